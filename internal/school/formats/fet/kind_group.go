package fet

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// runningRule limits how many of some activities run in each of some spans.
type runningRule struct {
	glossed
	spans      []xhstt.Slot
	limits     xhstt.Range
	unlessZero bool
}

func (runningRule) Type() string { return "Running" }

func (r runningRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) (deviations []int) {
	for _, span := range r.spans {
		running := 0
		for _, meet := range timedMeets(t, c, point) {
			if covered(span, meet.Start, meet.Duration) > 0 {
				running++
			}
		}
		if running > 0 || !r.unlessZero {
			deviations = append(deviations, r.limits.Deviation(running))
		}
	}
	return deviations
}

func (r runningRule) Lower(s kinds.Source) primitive.Primitive {
	count := &primitive.Count{Rule: s.Rule, Covering: true, UnlessZero: r.unlessZero}
	for _, span := range r.spans {
		count.Groups = append(count.Groups, primitive.CountGroup{Times: span, Limits: r.limits})
	}
	return count
}

func timedMeets(t xhstt.Timetable, c *xhstt.Constraint, point int) []xhstt.Meet {
	var meets []xhstt.Meet
	for _, e := range t.EventsAt(c, point) {
		meets = append(meets, t.MeetsOf(e)...)
	}
	return slices.DeleteFunc(meets, func(meet xhstt.Meet) bool { return meet.Start == xhstt.NoTime })
}

// roomsRule limits the different rooms of some activities.
type roomsRule struct {
	glossed
	most int
}

func (roomsRule) Type() string { return "DifferentRooms" }

func (r roomsRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	rooms := map[xhstt.ResourceIndex]bool{}
	for _, e := range t.EventsAt(c, point) {
		for _, meet := range t.MeetsOf(e) {
			rooms[t.Holder(meet, roomRole)] = true
		}
	}
	delete(rooms, xhstt.NoResource)
	return []int{max(len(rooms)-r.most, 0)}
}

func (r roomsRule) Lower(s kinds.Source) primitive.Primitive {
	return &primitive.Distinct{Rule: s.Rule, Role: roomRole, Most: r.most}
}

// labelRule limits the changes or the variety of labels, as [primitive.Labels] says.
type labelRule struct {
	glossed
	// An activity's label is its own, or else that of its room.
	byEvent   map[xhstt.EventIndex]primitive.Label
	byRoom    []primitive.Label
	firstRoom xhstt.ResourceIndex

	spans        []xhstt.Slot
	count        primitive.LabelCount
	within, most int
	inAll        bool
}

func (labelRule) Type() string { return "Labels" }

func (r labelRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) (deviations []int) {
	labelsAt := map[xhstt.TimeIndex][]primitive.Label{}
	for _, meet := range timedMeets(t, c, point) {
		label, labelled := r.byEvent[meet.Event]
		if room := t.Holder(meet, roomRole); r.byRoom != nil && room != xhstt.NoResource {
			label = r.byRoom[room-r.firstRoom]
			labelled = label != primitive.NoLabel
		}
		for offset := 0; labelled && offset < meet.Duration; offset++ {
			time := meet.Start + xhstt.TimeIndex(offset)
			labelsAt[time] = append(labelsAt[time], label)
		}
	}
	total := 0
	for _, span := range r.spans {
		count := r.countIn(span, labelsAt)
		total, deviations = total+count, append(deviations, max(count-r.most, 0))
	}
	if r.inAll {
		return []int{max(total-r.most, 0)}
	}
	return deviations
}

func (r labelRule) countIn(span xhstt.Slot, labelsAt map[xhstt.TimeIndex][]primitive.Label) int {
	labelled := slices.DeleteFunc(slices.Clone(span), func(time xhstt.TimeIndex) bool { return labelsAt[time] == nil })
	var all []primitive.Label
	changes := 0
	for i, time := range labelled {
		all = append(all, labelsAt[time]...)
		if i > 0 && slices.Min(labelsAt[time]) != slices.Min(labelsAt[labelled[i-1]]) && (r.within == 0 || int(time-labelled[i-1])-1 < r.within) {
			changes++
		}
	}
	if r.count == primitive.Variety {
		return len(sorted.Distinct(all))
	}
	return changes
}

func (r labelRule) Lower(s kinds.Source) primitive.Primitive {
	rule := &primitive.Labels{Rule: s.Rule, Spans: r.spans, Count: r.count, Within: r.within, Most: r.most, InAll: r.inAll}
	if r.byRoom != nil {
		rule.Role = roomRole
		rule.Of = func(_ xhstt.EventIndex, room xhstt.ResourceIndex) primitive.Label {
			if room == xhstt.NoResource {
				return primitive.NoLabel
			}
			return r.byRoom[room-r.firstRoom]
		}
		return rule
	}
	labels := slices.Repeat([]primitive.Label{primitive.NoLabel}, len(s.In.Events))
	for e, label := range r.byEvent {
		labels[e] = label
	}
	rule.Of = func(e xhstt.EventIndex, _ xhstt.ResourceIndex) primitive.Label { return labels[e] }
	return rule
}
