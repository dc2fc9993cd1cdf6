package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/xhstt"
)

var sequenceLimits = []string{
	"min_consecutive", "max_consecutive", "min_between", "max_between", "min_total", "max_total",
	"min_per_day", "max_per_day", "min_per_slot", "max_per_slot",
}

func (a *applier) sequence(t table, c *xhstt.Constraint) {
	if !t.need("resources") {
		return
	}
	if len(t.given(sequenceLimits...)) == 0 {
		t.fail(t.line, "[[sequence]] needs one or more of the keys %s", strings.Join(sequenceLimits, ", "))
	}
	s := &xhstt.Sequence{
		Numberings: a.numberings(t), Consecutive: t.limits("consecutive"), Between: t.limits("between"), Total: t.limits("total"),
		PerGroup: t.limits("per_day"),
	}
	switch perDay, perSlot := t.given("min_per_day", "max_per_day"), t.given("min_per_slot", "max_per_slot"); {
	case len(perDay) > 0 && len(perSlot) > 0:
		t.fail(t.lineOf(perSlot[0]), "%s and %s need a [[sequence]] each", perDay[0], perSlot[0])
	case len(perDay) > 0:
		s.Groups = a.days(t, perDay[0])
	case len(perSlot) > 0:
		s.PerGroup, s.Groups = t.limits("per_slot"), slices.Concat(s.Numberings...)
	}
	a.keepCountedTimes(t, append([][]xhstt.Slot{s.Groups}, s.Numberings...)...)
	c.Resources, c.Sequence = a.resourcesOf(t), s
}

// keepCountedTimes takes out of each slot what the key "times" does not list, if it is given.
func (a *applier) keepCountedTimes(t table, rows ...[]xhstt.Slot) {
	counted := a.times.set(t, "times")
	for _, slots := range rows {
		for i := 0; counted != nil && i < len(slots); i++ {
			slots[i] = slices.DeleteFunc(slices.Clone(slots[i]), func(time xhstt.TimeIndex) bool { return !sorted.Has(counted, time) })
		}
	}
}

// numberings are the times of each day, the days of each week, or the slots that the file lists.
func (a *applier) numberings(t table) [][]xhstt.Slot {
	if over, _ := t.get("over"); over.kind == unstable.Array {
		return [][]xhstt.Slot{a.listedSlots(t, over)}
	}
	if t.choice("over", "times", "days") == 1 {
		return a.within(xhstt.Week, a.days(t, "over"))
	}
	var times []xhstt.Slot
	for time := range a.instance.Times {
		times = append(times, xhstt.Slot{xhstt.TimeIndex(time)})
	}
	return a.within(xhstt.Day, times)
}

func (a *applier) listedSlots(t table, over value) []xhstt.Slot {
	if len(over.items) == 0 {
		t.fail(over.line, "over has an empty list")
	}
	var slots []xhstt.Slot
	taken := make([]bool, len(a.instance.Times))
	for _, item := range over.items {
		slot := sorted.Distinct(a.times.all(t, t.idsIn("over", item)))
		if at := slices.IndexFunc(slot, func(time xhstt.TimeIndex) bool { return taken[time] }); at >= 0 {
			t.fail(item.line, "the time %q is in two slots of over", a.instance.Times[slot[at]].ID)
		}
		for _, time := range slot {
			taken[time] = true
		}
		slots = append(slots, slot)
	}
	return slots
}

// days returns them in order. The key is the one that needs them.
func (a *applier) days(t table, key string) []xhstt.Slot {
	var days []xhstt.Slot
	for _, group := range a.instance.TimeGroups {
		if group.Kind == xhstt.Day && len(group.Times) > 0 {
			days = append(days, group.Times)
		}
	}
	if days == nil {
		t.fail(t.lineOf(key), "the archive has no days; list time groups in over instead")
	}
	slices.SortFunc(days, func(x, y xhstt.Slot) int { return cmp.Compare(x[0], y[0]) })
	return days
}

// within sorts slots by the day or week that they begin in. Those in none stay together.
func (a *applier) within(kind xhstt.TimeGroupKind, slots []xhstt.Slot) [][]xhstt.Slot {
	var numberings [][]xhstt.Slot
	positions := map[int]int{}
	for _, slot := range slots {
		group := slices.IndexFunc(a.instance.TimeGroups, func(g xhstt.TimeGroup) bool { return g.Kind == kind && sorted.Has(g.Times, slot[0]) })
		if _, known := positions[group]; !known {
			positions[group], numberings = len(numberings), append(numberings, nil)
		}
		numberings[positions[group]] = append(numberings[positions[group]], slot)
	}
	return numberings
}
