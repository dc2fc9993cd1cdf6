package presolve

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// RecurringSlots returns the slots of a rule that allows only so many, each of which recurs on several days. Otherwise it is nil.
func (p *Problem) RecurringSlots(rule *primitive.Week) []xhstt.Slot {
	if len(rule.Checks) != 1 || rule.Checks[0].Limits.Min > 0 {
		return nil
	}
	dayOf := func(time xhstt.TimeIndex) int {
		day, _ := slices.BinarySearchFunc(p.Days, time+1, func(day Span, next xhstt.TimeIndex) int { return int(day.Start - next) })
		return day
	}
	scan, counts := rule.Checks[0].Counted()
	recurs := false
	for i := 0; counts && i < len(scan.Slots); i++ {
		for at, slot := 1, scan.Slots[i]; at < len(slot); at++ {
			if recurs = true; dayOf(slot[at]) == dayOf(slot[at-1]) {
				return nil
			}
		}
	}
	if !recurs {
		return nil
	}
	return scan.Slots
}

// EchoRules returns the constraints that keep some lessons in the same slots of each week.
func (p *Problem) EchoRules() (origins []*xhstt.Constraint) {
	for i := range p.Actors {
		actor := &p.Actors[i]
		for j := 0; actor.Clashes == nil && j < len(actor.Weeks); j++ {
			if rule := actor.Weeks[j]; !slices.Contains(origins, rule.Origin) && p.RecurringSlots(rule) != nil {
				origins = append(origins, rule.Origin)
			}
		}
	}
	return origins
}
