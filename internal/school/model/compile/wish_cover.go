package compile

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// addFreeForCover limits how many of some people teach at once. Those who must be free then cannot cover either.
func (k *compiler) addFreeForCover(wish *document.Wish) {
	who := k.who(wish, teacherType)
	rule := running{}
	for _, t := range k.timesAt(wish.When) {
		present := collect.Where(who, func(r xhstt.ResourceIndex) bool { return k.absent[r] == nil || !k.absent[r][t] })
		if len(present) < numberOf(wish) {
			k.doubt(wish, "fewer than %d of those are available at %s; the wish only keeps the rest free then", numberOf(wish), k.view.Times[t].Title)
		}
		rule.times, rule.most = append(rule.times, t), append(rule.most, max(len(present)-numberOf(wish), 0))
	}
	c := should(xhstt.Constraint{}, "have %s free for cover%s", words.Plural(numberOf(wish), "person"), k.whenText(wish.When))
	if numberOf(wish) > 1 {
		c = should(c, "have %d people free for cover%s", numberOf(wish), k.whenText(wish.When))
	}
	title := k.WhoText(wish.Who)
	if wish.Who.IsEmpty() {
		title = document.TeacherKind.Everyone()
	}
	if events, isSure := k.bookingsOf(who); !isSure {
		c.Kind, c.Comparisons = xhstt.AtLeastRule, k.countBusy(title, who, rule)
	} else if events != nil && rule.times != nil {
		c.Kind, c.Definition, c.EventGroups = xhstt.Defined, rule, []xhstt.EventGroupIndex{k.eventGroup(title, events...)}
	}
	k.add(k.nameOf(wish), wish, c)
}

// bookingsOf has each event once for each of some people whom it takes. That is not sure if a choice may fall on them or on others.
func (k *compiler) bookingsOf(who []xhstt.ResourceIndex) (events []xhstt.EventIndex, isSure bool) {
	isNamed := func(r xhstt.ResourceIndex) bool { return sorted.Has(who, r) }
	for _, c := range k.courses {
		taken := len(collect.Where(c.attending, isNamed))
		for _, need := range c.choices {
			if sorted.Includes(who, need.among) {
				taken++
			} else if slices.ContainsFunc(need.among, isNamed) {
				return nil, false
			}
		}
		events = append(events, slices.Repeat(eventsOf(c), taken)...)
	}
	slices.Sort(events)
	return events, true
}

// countBusy is the slower way, which looks at each one's week.
func (k *compiler) countBusy(title string, who []xhstt.ResourceIndex, rule running) (comparisons []xhstt.Comparison) {
	for i, t := range rule.times {
		free := &xhstt.Constraint{Label: k.in.Times[t].Label, Kind: xhstt.AvoidUnavailableTimes, Weight: 1, Resources: who, Times: []xhstt.TimeIndex{t}}
		side := xhstt.Side{Label: xhstt.Label{ID: title, Name: title}}
		for position := range who {
			side.Points = append(side.Points, xhstt.Point{Constraint: free, Position: position})
		}
		comparisons = append(comparisons, xhstt.Comparison{Sides: []xhstt.Side{side}, Limit: rule.most[i]})
	}
	return comparisons
}

// running limits the lessons of some events that run at each of some times.
type running struct {
	kinds.Shared
	times []xhstt.TimeIndex
	most  []int
}

func (running) Type() string               { return "Running" }
func (running) Duty(s kinds.Source) string { return s.Gloss.Duty }

func (r running) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) (deviations []int) {
	uses := t.Uses(c, point)
	for i, time := range r.times {
		deviations = append(deviations, max(uses[time]-r.most[i], 0))
	}
	return deviations
}

func (r running) Lower(s kinds.Source) primitive.Primitive {
	count := &primitive.Count{Rule: s.Rule, Covering: true}
	for i := range r.times {
		count.Groups = append(count.Groups, primitive.CountGroup{Times: r.times[i : i+1], Limits: xhstt.Range{Max: r.most[i]}})
	}
	return count
}
