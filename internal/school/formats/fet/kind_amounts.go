package fet

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// amountRule limits, in each span, the activities in each of some sets of rooms, or else the students of all that run.
type amountRule struct {
	glossed
	spans   []xhstt.Slot
	limits  xhstt.Range
	byStart bool // an activity counts once, and not for each hour

	sets  [][]xhstt.ResourceIndex
	sizes map[xhstt.EventIndex]int
}

func (amountRule) Type() string { return "Amounts" }

func (r amountRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) (deviations []int) {
	meets := timedMeets(t, c, point)
	amountOf := func(span xhstt.Slot, weight func(xhstt.Meet) int) (amount int) {
		for _, meet := range meets {
			length := meet.Duration
			if r.byStart {
				length = 1
			}
			amount += weight(meet) * covered(span, meet.Start, length)
		}
		return amount
	}
	for _, span := range r.spans {
		if r.sets == nil {
			deviations = append(deviations, r.limits.Deviation(amountOf(span, func(meet xhstt.Meet) int { return r.sizes[meet.Event] })))
		}
		for _, rooms := range r.sets {
			isThere := func(meet xhstt.Meet) int { return primitive.OneIf(slices.Contains(rooms, t.Holder(meet, roomRole))) }
			deviations = append(deviations, r.limits.Deviation(amountOf(span, isThere)))
		}
	}
	return deviations
}

func (r amountRule) Lower(s kinds.Source) primitive.Primitive {
	amounts := &primitive.Amounts{Labels: max(len(r.sets), 1), Limits: r.limits, ByStart: r.byStart, Weights: r.sizes}
	rule := &primitive.Labels{Rule: s.Rule, Spans: r.spans, Amounts: amounts}
	if r.sets == nil {
		rule.Of = func(xhstt.EventIndex, xhstt.ResourceIndex) primitive.Label { return 0 }
		return rule
	}
	labels := slices.Repeat([]primitive.Label{primitive.NoLabel}, 1+len(s.In.Resources))
	for position, rooms := range r.sets {
		for _, room := range rooms {
			labels[room-xhstt.NoResource] = primitive.Label(position)
		}
	}
	rule.Role, rule.Of = roomRole, func(_ xhstt.EventIndex, room xhstt.ResourceIndex) primitive.Label {
		return labels[room-xhstt.NoResource]
	}
	return rule
}

// roomTagsRule limits how many of some tags the activities in one room have in each span.
type roomTagsRule struct {
	glossed
	room   xhstt.ResourceIndex
	labels map[xhstt.EventIndex]primitive.Label
	spans  []xhstt.Slot
	most   int
}

func (roomTagsRule) Type() string { return "TagsInRoom" }

func (r roomTagsRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) (deviations []int) {
	for _, span := range r.spans {
		tags := map[primitive.Label]bool{}
		for _, meet := range timedMeets(t, c, point) {
			if t.Holder(meet, roomRole) == r.room && covered(span, meet.Start, meet.Duration) > 0 {
				tags[r.labels[meet.Event]] = true
			}
		}
		deviations = append(deviations, max(len(tags)-r.most, 0))
	}
	return deviations
}

func (r roomTagsRule) Lower(s kinds.Source) primitive.Primitive {
	of := func(e xhstt.EventIndex, room xhstt.ResourceIndex) primitive.Label {
		if room != r.room {
			return primitive.NoLabel
		}
		return r.labels[e]
	}
	return &primitive.Labels{Rule: s.Rule, Role: roomRole, Of: of, Spans: r.spans, Count: primitive.Variety, Most: r.most}
}

// tagChangesRule limits how often an activity shares no tag with the one before it.
type tagChangesRule struct {
	glossed
	labels map[xhstt.EventIndex]primitive.Label
	tags   [][]int // by label
	days   []xhstt.Slot
	most   int
	inAll  bool
	// onlyUpwards counts no change to a lower label.
	onlyUpwards bool
}

func (tagChangesRule) Type() string { return "TagChanges" }

func (r tagChangesRule) isNoChange(a, b primitive.Label) bool {
	return r.onlyUpwards && a > b || slices.ContainsFunc(r.tags[a], func(tag int) bool { return slices.Contains(r.tags[b], tag) })
}

func (r tagChangesRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) (deviations []int) {
	meets, total := timedMeets(t, c, point), 0
	for _, day := range r.days {
		last, changes := primitive.NoLabel, 0
		for _, time := range day {
			var here []primitive.Label
			for _, meet := range meets {
				if covered(xhstt.Slot{time}, meet.Start, meet.Duration) > 0 {
					here = append(here, r.labels[meet.Event])
				}
			}
			if here != nil {
				changes += primitive.OneIf(last != primitive.NoLabel && !r.isNoChange(last, slices.Min(here)))
				last = slices.Min(here)
			}
		}
		total, deviations = total+changes, append(deviations, max(changes-r.most, 0))
	}
	if r.inAll {
		return []int{max(total-r.most, 0)}
	}
	return deviations
}

func (r tagChangesRule) Lower(s kinds.Source) primitive.Primitive {
	of := func(e xhstt.EventIndex, _ xhstt.ResourceIndex) primitive.Label { return r.labels[e] }
	return &primitive.Labels{Rule: s.Rule, Of: of, Alike: r.isNoChange, Spans: r.days, Most: r.most, InAll: r.inAll}
}
