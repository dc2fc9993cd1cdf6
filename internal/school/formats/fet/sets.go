package fet

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints on two sets of activities, and on sets of slots that exclude each other.

// twoSets returns a constraint's first and second sets of activities.
func (t *translator) twoSets(e entry) (first, second []xhstt.EventIndex) {
	in := func(tag string) []xhstt.EventIndex {
		if sets := e.all(tag); len(sets) == 1 {
			return t.listed(entry{node: sets[0]}, "Activity_Id")
		}
		e.fail("<%s> needs one <%s>", e.Tag, tag)
		return nil
	}
	return in("First_Activities_Ids_Set"), in("Second_Activities_Ids_Set")
}

func (t *translator) twoSetsOrdered(e entry) {
	first, second := t.twoSets(e)
	for i := 0; i < len(first) && t.references <= maxReferences; i++ {
		for _, later := range second {
			t.order(e, "be in that order", []xhstt.EventIndex{first[i], later})
		}
	}
}

// partners returns, for each of the first set, the one of the second that has its students. Those with the same students pair up in order.
func (t *translator) partners(e entry) (first, second []xhstt.EventIndex) {
	first, left := t.twoSets(e)
	for _, event := range first {
		at := slices.IndexFunc(left, func(other xhstt.EventIndex) bool {
			return slices.Equal(sorted.Distinct(t.activities[other].sets), sorted.Distinct(t.activities[event].sets))
		})
		if at < 0 {
			t.refusedByFET(e.node, "activity %d has no partner with the same students in the second set", t.activities[event].id)
			return nil, nil
		}
		second, left = append(second, left[at]), slices.Delete(left, at, at+1)
	}
	return first, second
}

// sameSections says of every two: they and their partners start together, or neither do, or one of the four is excepted.
func (t *translator) sameSections(e entry) {
	first, second := t.partners(e)
	part := func(r relation, pairs ...xhstt.EventPair) xhstt.Constraint {
		r.grid = t.grid
		return xhstt.Constraint{Definition: r, EventPairs: pairs}
	}
	exceptions := t.slots(e, "Exception_Time_Slot")
	for j := 0; j < len(first) && t.references <= maxReferences; j++ {
		for i := range j {
			ours, theirs := xhstt.EventPair{First: first[i], Second: first[j]}, xhstt.EventPair{First: second[i], Second: second[j]}
			rule := anyRule{lists: [][]xhstt.Constraint{{part(relation{kind: sameStart}, ours, theirs)}, {part(relation{kind: otherStart}, ours, theirs)}}}
			if exceptions != nil {
				excepted := relation{kind: eitherStartsAt, times: exceptions}
				rule.lists = append(rule.lists, []xhstt.Constraint{part(excepted, ours)}, []xhstt.Constraint{part(excepted, theirs)})
			}
			t.add(e, "start together in the first set just if they do in the second", xhstt.Constraint{Definition: rule, Function: xhstt.Step, EventGroups: t.groupOf("", first[i], first[j], second[i], second[j])})
		}
	}
}

// exclusion is some sets of slots, of which only so many may be used.
type exclusion struct {
	sets []xhstt.Slot
	most int
	// partsActivities is set if no one activity may cover slots of two sets.
	partsActivities bool
}

func (t *translator) exclusionOf(e entry) exclusion {
	if e.all("First_Time_Slot") != nil {
		return exclusion{sets: []xhstt.Slot{t.slots(e, "First_Time_Slot"), t.slots(e, "Second_Time_Slot")}, most: 1}
	}
	if e.all("Maximum_Number_of_Occupied_Sets", "Selected_Set_of_Time_Slots") == nil {
		return exclusion{sets: []xhstt.Slot{t.slots(e, "Selected_Time_Slot_in_First_Set"), t.slots(e, "Selected_Time_Slot_in_Second_Set")}, most: 1}
	}
	x := exclusion{most: e.number("Maximum_Number_of_Occupied_Sets"), partsActivities: true}
	for _, set := range e.all("Selected_Set_of_Time_Slots") {
		x.sets = append(x.sets, t.slots(entry{node: set}, "Selected_Time_Slot"))
	}
	return x
}

func (x exclusion) duty() string {
	return fmt.Sprintf("use at most %d of %s of slots", x.most, words.Plural(len(x.sets), "selected set"))
}

// straddles reports whether an activity that starts then covers slots of two sets.
func (x exclusion) straddles(start xhstt.TimeIndex, duration int) bool {
	isCovered := func(set xhstt.Slot) bool { return covered(set, start, duration) > 0 }
	at := slices.IndexFunc(x.sets, isCovered)
	return x.partsActivities && at >= 0 && slices.ContainsFunc(x.sets[at+1:], isCovered)
}

const withinOneSet = "not cover slots of two selected sets"

func (t *translator) keepWithinSets(e entry, x exclusion, events []xhstt.EventIndex) {
	for duration, alike := range t.byDuration(events) {
		if starts := t.where(func(start xhstt.TimeIndex) bool { return !x.straddles(start, duration) }); len(starts) < len(t.instance.Times) {
			t.add(e, withinOneSet, xhstt.Constraint{Kind: xhstt.PreferTimes, Events: alike, Times: starts})
		}
	}
}

func (t *translator) excludeForActivities(e entry) {
	x, events := t.exclusionOf(e), t.listed(e, "Activity_Id")
	t.limitSpans(e, x.duty(), x.sets, atMost(x.most), events)
	t.keepWithinSets(e, x, events)
}

func (w week) exclude() {
	x := w.exclusionOf(w.entry)
	w.limit(x.duty(), xhstt.ClusterBusyTimes, x.sets, atMost(x.most))
	if w.instance.Resources[w.resource].Type != roomType {
		w.keepWithinSets(w.entry, x, w.eventsOf[w.resource])
		return
	}
	for duration, events := range w.byDuration(w.usersOf(w.resource)) {
		starts := w.where(func(start xhstt.TimeIndex) bool { return x.straddles(start, duration) })
		for i := 0; starts != nil && i < len(events); i++ {
			closed := relation{kind: roomClosedToStarts, room: w.resource, times: starts, roles: [2]string{roomRole}}
			w.relatePairs(w.entry, withinOneSet+" in "+w.title(), closed, []xhstt.EventPair{{First: events[i], Second: events[i]}})
		}
	}
}
