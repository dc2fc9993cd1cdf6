package fet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints on the times of single activities, and the closed times.

func (t *translator) breakTimes(e entry) {
	breaks := t.slots(e, "Break_Time")
	for _, time := range breaks {
		t.breaks[time] = true
	}
	if len(breaks) == 0 {
		return
	}
	for duration, events := range t.byDuration(t.allEvents()) {
		unbroken := t.where(func(start xhstt.TimeIndex) bool { return covered(breaks, start, duration) == 0 })
		t.add(e, "not run during a break", xhstt.Constraint{Kind: xhstt.PreferTimes, Events: events, Times: unbroken})
	}
}

func (t *translator) notAvailable(e entry) {
	times, resources := t.slots(e, "Not_Available_Time"), t.subjectsOf(e)
	if len(times) == 0 {
		return
	}
	for _, r := range resources {
		t.close(r, times)
	}
	t.add(e, "be free at "+words.Times(t.instance, times), xhstt.Constraint{Kind: xhstt.AvoidUnavailableTimes, Resources: resources, Times: times})
}

func (t *translator) close(r xhstt.ResourceIndex, times []xhstt.TimeIndex) {
	if t.absent[r] == nil {
		t.absent[r] = make([]bool, len(t.breaks))
	}
	for _, time := range times {
		t.absent[r][time] = true
	}
}

// open returns some spans without the breaks and a resource's own absences.
func (t *translator) open(r xhstt.ResourceIndex, spans []xhstt.Slot) []xhstt.Slot {
	if t.absent[r] != nil {
		spans = without(spans, t.absent[r])
	}
	return without(spans, t.breaks)
}

// chosen returns the one activity that a constraint names, or those that pass its filter.
func (t *translator) chosen(e entry) []xhstt.EventIndex {
	if !strings.Contains(strings.ToLower(e.name), "activities") {
		return t.listed(e, "Activity_Id")
	}
	teacher, set := t.teachers.optional(e.node, "Teacher_Name", "Teacher"), t.setNames.optional(e.node, "Students_Name", "Students")
	subject, tag := t.subjects.optional(e.node, "Subject_Name", "Subject"), t.tags.optional(e.node, "Activity_Tag_Name", "Activity_Tag")
	duration, component := e.numberOr(none, "Duration"), none
	if strings.HasPrefix(e.name, "Sub") {
		component = e.number("Component_Number")
	}
	if e.faults.Total > 0 {
		return nil
	}
	return t.eventsWhere(func(a *activity) bool {
		return (teacher == none || slices.Contains(a.teachers, teacher)) && (subject == none || a.subject == subject) &&
			(tag == none || slices.Contains(a.tags, tag)) && (duration == none || a.duration == duration) && (component == none || a.component == component) &&
			(set == none || slices.ContainsFunc(a.leaves, func(leaf xhstt.ResourceIndex) bool { return sorted.Has(t.sets[set].leaves, leaf) }))
	})
}

func (t *translator) preferredStart(e entry) {
	day, hour := t.school.days.optional(e.node, "Preferred_Day", "Day"), t.school.hours.optional(e.node, "Preferred_Hour", "Hour")
	starts := t.where(func(time xhstt.TimeIndex) bool {
		return (day == none || t.day(time) == day) && (hour == none || t.hour(time) == hour)
	})
	events := t.chosen(e)
	if e.isHard() && day != none && hour != none && len(events) == 1 {
		t.locks = append(t.locks, lock{node: e.node, event: events[0], start: t.time(day, hour), room: xhstt.NoResource})
	}
	t.startAmong(e, events, starts)
}

func (t *translator) preferredStarts(e entry) {
	t.startAmong(e, t.chosen(e), t.slots(e, "Preferred_Starting_Time"))
}

func (t *translator) startAmong(e entry, events []xhstt.EventIndex, starts []xhstt.TimeIndex) {
	duty := "start at " + cmp.Or(words.Times(t.instance, starts), "no time")
	if len(starts) > 1 {
		duty = "start at one of " + words.Times(t.instance, starts)
	}
	t.add(e, duty, xhstt.Constraint{Kind: xhstt.PreferTimes, Function: xhstt.Step, Events: events, Times: starts})
}

// preferredSlots costs each hour outside the slots: the first, the second, and so on.
func (t *translator) preferredSlots(e entry) {
	slots := t.slots(e, "Preferred_Time_Slot")
	duty := "lie within " + cmp.Or(words.Times(t.instance, slots), "no time")
	for duration, events := range t.byDuration(t.chosen(e)) {
		for outside := 0; outside < duration && (outside == 0 || !e.isHard()); outside++ {
			starts := t.where(func(start xhstt.TimeIndex) bool { return duration-covered(slots, start, duration) <= outside })
			t.add(e, duty, xhstt.Constraint{Kind: xhstt.PreferTimes, Function: xhstt.Step, Events: events, Times: starts})
		}
	}
}
