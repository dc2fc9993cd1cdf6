package compile

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/xhstt"
)

// stream is the rows that pupils know as one course: those of a class, group and subject, shared between teachers or weeks.
type stream struct {
	title   string
	courses []*course
}

// audience is the same for the rows of one subject that have the same pupils.
func (c *course) audience() string {
	if c.set != nil {
		return string(c.set.ID())
	}
	who := c.Classes
	if who == nil {
		who = slices.Concat(c.Teachers, c.TeacherChoice)
	}
	return fmt.Sprint(c.Subject, slices.Sorted(slices.Values(who)), slices.Sorted(slices.Values(c.groups)))
}

func (k *compiler) gatherStreams() {
	known := map[string]*stream{}
	for _, c := range k.courses {
		key := string(c.id)
		if !c.isFrame && k.purpose != forFirstMaps {
			key = fmt.Sprint(c.audience(), k.setNumber(c))
		}
		if known[key] == nil {
			known[key] = &stream{title: c.title}
			k.streams = append(k.streams, known[key])
		}
		c.stream = known[key]
		c.stream.courses = append(c.stream.courses, c)
	}
}

// setNumber tells apart rows that are alike but run at the same times, and so have different pupils.
func (k *compiler) setNumber(c *course) int {
	if c.parallel == nil || c.set != nil {
		return 0
	}
	sets := collect.Where(c.parallel.courses, func(other *course) bool {
		return other.Subject == c.Subject && other.sharesWeekWith(c) && other.audience() == c.audience()
	})
	slices.SortStableFunc(sets, func(a, b *course) int {
		return slices.Compare(k.view.Names(k.indices(a.Teachers)), k.view.Names(k.indices(b.Teachers)))
	})
	return slices.Index(sets, c)
}

// weekOf is what a stream has in one week.
type weekOf struct {
	events      []*weekEvent
	least, most int // lessons
}

func (k *compiler) weekOf(s *stream, w *week) (own weekOf) {
	for _, c := range s.courses {
		for _, l := range collect.Where(c.events, func(l *weekEvent) bool { return l.mayRunIn(w) }) {
			own.events = append(own.events, l)
			if l.isExtra() {
				own.most += k.extrasPerWeek(l)
			} else {
				own.least, own.most = own.least+len(l.lengths), own.most+len(l.lengths)
			}
		}
	}
	return own
}

func (k *compiler) extrasPerWeek(l *weekEvent) int {
	return divideUp(len(l.lengths), len(k.WeeksOf(l.of.Course)))
}

func divideUp(a, b int) int { return (a + b - 1) / b }

func (k *compiler) groupOfWeek(s *stream, w *week, own weekOf) xhstt.EventGroupIndex {
	if len(own.events) == 1 {
		return own.events[0].group
	}
	return k.marker(k.inWeek(s.title, w), xhstt.NoResource, indicesOf(own.events))
}

func (k *compiler) inWeek(title string, w *week) string {
	if len(k.weeks) == 1 {
		return title
	}
	return title + " (" + w.Name + ")"
}

// sharing returns the events of the rows that choose for a role among the same resources as one of them does.
func (s *stream) sharing(need choice) (events []xhstt.EventIndex, first *course) {
	for _, c := range s.courses {
		if slices.ContainsFunc(c.choices, func(own choice) bool { return own.role == need.role && slices.Equal(own.among, need.among) }) {
			if events = append(events, eventsOf(c)...); first == nil {
				first = c
			}
		}
	}
	return sorted.Distinct(events), first
}
