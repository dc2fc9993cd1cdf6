package compile

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// parallel is courses that run together.
type parallel struct {
	document.Parallel
	key     string
	courses []*course
	frame   *course // nil if they share no pupils
}

func (k *compiler) gatherParallels() {
	members := map[document.CourseID][]*course{}
	for _, c := range k.courses {
		if !c.takesTurns() {
			members[c.Together] = append(members[c.Together], c)
		}
	}
	byKey := map[string]*parallel{}
	for _, source := range k.Parallels {
		for tier, courses := range tiersOf(members[source.ID]) {
			p := &parallel{Parallel: source, key: document.Fold(source.Name), courses: courses}
			if tier > 0 {
				p.ID, p.key = p.ID+document.CourseID(fmt.Sprint("/", tier+1)), fmt.Sprint(p.key, "\t", tier+1)
			}
			byKey[p.key] = p
		}
	}
	for _, key := range slices.Sorted(maps.Keys(byKey)) {
		p := byKey[key]
		k.parallels = append(k.parallels, p)
		for _, c := range p.courses {
			c.parallel = p
		}
		k.frame(p)
	}
}

// tiersOf sets a teacher's further rows of a course apart, since they cannot run with the first. They run with each other.
func tiersOf(courses []*course) [][]*course {
	longestFirst := slices.SortedStableFunc(slices.Values(courses), func(a, b *course) int { return b.Periods - a.Periods })
	tierOf := map[*course]int{}
	for i, c := range longestFirst {
		for _, longer := range longestFirst[:i] {
			if longer.Subject == c.Subject && len(c.Teachers) > 0 && slices.Equal(longer.Teachers, c.Teachers) && longer.sharesWeekWith(c) {
				tierOf[c] = max(tierOf[c], tierOf[longer]+1)
			}
		}
	}
	var tiers [][]*course
	for _, c := range courses {
		for len(tiers) <= tierOf[c] {
			tiers = append(tiers, nil)
		}
		tiers[tierOf[c]] = append(tiers[tierOf[c]], c)
	}
	return tiers
}

// allWeeks has that of the extra lessons last.
func (k *compiler) allWeeks() (all []*week) {
	for i := range k.weeks {
		all = append(all, &k.weeks[i])
	}
	return append(all, &k.anyWeek)
}

// eventsIn returns those of a week, the longest first. It leaves out extra lessons for which a longer course leaves room.
func (k *compiler) eventsIn(p *parallel, w *week) (events []*weekEvent) {
	for _, c := range p.courses {
		if l := c.eventIn(w); l != nil && !k.fitsWithin(p, l) {
			events = append(events, l)
		}
	}
	slices.SortStableFunc(events, func(a, b *weekEvent) int { return b.periods - a.periods })
	return events
}

func (k *compiler) fitsWithin(p *parallel, extra *weekEvent) bool {
	if !extra.isExtra() {
		return false
	}
	needed := extra.of.Periods + document.Sum(extra.lengths[:k.extrasPerWeek(extra)])
	for i := range k.weeks {
		if events := k.eventsIn(p, &k.weeks[i]); extra.mayRunIn(&k.weeks[i]) && (events == nil || events[0].periods < needed) {
			return false
		}
	}
	return true
}

// frame makes one if two of a parallel's courses would clash in a class. It has the lessons of the longest.
func (k *compiler) frame(p *parallel) {
	clashes := false
	for i, c := range p.courses {
		clashes = clashes || slices.ContainsFunc(p.courses[:i], func(other *course) bool { return c.sharesWeekWith(other) && k.sharePupils(c, other) })
	}
	if !clashes {
		return
	}
	f := &course{Course: p.courses[0].Course, id: p.ID, title: p.Name, subject: p.Name, parallel: p, isFrame: true}
	for _, c := range p.courses {
		f.classes, c.attending = append(f.classes, c.classes...), c.attending[len(c.classes):]
	}
	f.classes = sorted.Distinct(f.classes)
	f.attending, f.groups = f.classes, k.groupsOfAll(p.courses, f.classes)
	for _, w := range k.allWeeks() {
		if events := k.eventsIn(p, w); events != nil {
			f.plan(w, events[0].lengths).framed = events
		}
		if l := f.eventIn(w); l != nil && l.isExtra() {
			f.Course = l.framed[0].of.Course // whose weeks they are picked from
		}
	}
	p.frame, k.courses = f, append(k.courses, f)
}

// link makes the courses of each week that are equally long run at the same times.
func (k *compiler) link(rules *gathered) {
	linked := map[string][]xhstt.EventIndex{}
	for _, p := range k.parallels {
		for _, w := range k.allWeeks() {
			events := k.eventsIn(p, w)
			if events != nil && p.frame != nil {
				events = append(events, p.frame.eventIn(w))
			}
			for _, l := range events {
				key := joined(words.OneLine(p.key), w.Name)
				if l.periods < events[0].periods {
					key += ", " + words.Plural(l.periods, "period")
				}
				linked[key] = append(linked[key], l.event)
			}
		}
		k.showTogether(p)
	}
	links := rules.get("Lessons that run together", xhstt.Constraint{Kind: xhstt.LinkEvents})
	for _, key := range slices.Sorted(maps.Keys(linked)) {
		links.EventGroups = append(links.EventGroups, k.eventGroup(key, linked[key]...))
	}
}

func (k *compiler) showTogether(p *parallel) {
	events := eventsOf(p.courses...)
	if p.frame != nil {
		events = append(events, eventsOf(p.frame)...)
	}
	for _, e := range events {
		shown := &k.view.Courses[e]
		shown.Together = [][]xhstt.EventIndex{events}
		shown.Beside = shown.Together
	}
}

// nest keeps a parallel's shorter courses within its longest.
func (k *compiler) nest(p *parallel) {
	var longest []*weekEvent // of each week
	var parts []xhstt.Constraint
	within := func(l *weekEvent, outer ...*weekEvent) { parts = append(parts, k.inside([]*weekEvent{l}, outer)) }
	for _, w := range k.allWeeks() {
		events := k.eventsIn(p, w)
		for i, l := range events {
			if i == 0 && !l.isExtra() {
				longest = append(longest, l)
			} else if i > 0 && l.periods < events[i-1].periods {
				within(l, events[0])
			}
		}
	}
	for _, c := range p.courses {
		if l := c.eventIn(&k.anyWeek); l != nil && k.fitsWithin(p, l) {
			within(l, longest...)
		}
	}
	k.add("Within the longest: "+p.Name, essential, append(parts, k.keptApart(p, len(parts) > 0)...)...)
	k.shareSlots(p, longest)
}

// inside lets some lessons run only while some others do.
func (k *compiler) inside(inner, outer []*weekEvent) xhstt.Constraint {
	title, events := k.view.Courses[inner[0].event].Title, indicesOf(slices.Concat(outer, inner))
	return xhstt.Constraint{
		Kind: xhstt.LimitBusyTimes, TimeGroups: []xhstt.TimeGroupIndex{k.span("the cycle", k.timesAt(document.When{}))}, Limits: xhstt.Range{Max: periodsOf(outer)},
		EventGroups: []xhstt.EventGroupIndex{k.marker(title, xhstt.NoResource, events)},
		Gloss:       xhstt.Gloss{Duty: "run within the lessons of " + outer[0].of.title},
	}
}

// keptApart is for courses whose own lessons nothing else keeps from running at once.
func (k *compiler) keptApart(p *parallel, isNested bool) []xhstt.Constraint {
	rule := xhstt.Constraint{Kind: xhstt.AvoidClashes, Gloss: xhstt.Gloss{Duty: "have one lesson at a time"}}
	for _, c := range p.courses {
		if isNested && len(c.attending) == 0 {
			rule.EventGroups = append(rule.EventGroups, k.marker(c.title, xhstt.NoResource, eventsOf(c)))
		}
	}
	return []xhstt.Constraint{rule}
}

// shareSlots is for a parallel whose courses run in different weeks.
func (k *compiler) shareSlots(p *parallel, longest []*weekEvent) {
	weeks := k.WeeksOf(p.courses[0].Course)
	if len(longest) > 1 && slices.ContainsFunc(p.courses, func(c *course) bool { return !slices.Equal(k.WeeksOf(c.Course), weeks) }) {
		k.add("Same slots in each week: "+p.Name, essential, k.inSameSlots(p.Name, longest))
	}
}
