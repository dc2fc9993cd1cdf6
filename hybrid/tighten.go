package hybrid

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// tighten returns a copy of the instance that requires the soft rules which a
// good timetable plainly keeps, or nil if there are none. As soft rules they are
// higher walls than any hard one, whose penalty adapts.
//
// They are the ones that a quick, feasible timetable keeps, and that far outweigh
// those it breaks. That is a guess, so only annealing works on the copy.
func tighten(instance *xhstt.Instance, quick *xhstt.Evaluation) *xhstt.Instance {
	const overBroken, underTotal = 5, 8
	if quick.Cost.Hard > 0 {
		return nil
	}
	heavy := quick.Cost.Soft / underTotal
	for _, violation := range quick.Violations {
		heavy = max(heavy, overBroken*int64(instance.Constraints[violation.Constraint].Weight))
	}
	tight, changed := *instance, false
	tight.Constraints = slices.Clone(tight.Constraints)
	for i := range tight.Constraints {
		if rule := &tight.Constraints[i]; !rule.Required && rule.Points() > 0 && int64(rule.Weight) >= max(heavy, 1) {
			rule.Required, rule.Weight, changed = true, 1, true
		}
	}
	if !changed {
		return nil
	}
	return &tight
}
