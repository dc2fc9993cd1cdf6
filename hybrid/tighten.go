package hybrid

import (
	"context"
	"slices"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/xhstt"
)

// A soft rule that far outweighs the others is a higher wall to the search than
// any hard one, whose penalty adapts. So annealing does better on a copy of the
// instance that requires it, provided that it can be kept.

// tighten returns a search that requires the heavy rules, or the plain one if there are none.
func (r *run) tighten(ctx context.Context, plain *search.Search) (_ *search.Search, err error) {
	best := r.incumbent.result()
	if r.tight != nil {
		return r.tight, nil
	}
	heavy := heavyRules(r.instance, best.Evaluation)
	if heavy == nil {
		return plain, nil
	}
	r.tight, err = r.calibrated(ctx, r.compile(requiring(r.instance, heavy)), best.Solution)
	return r.tight, err
}

// loosen gives the plain search a timetable in which the heavy rules could not all be kept. That
// search tells them from the hard ones, and mends the hard ones first.
func (r *run) loosen(ctx context.Context, tight, plain *search.Search, end float64) error {
	if err := plain.Start(tight.Best()); err != nil || !plain.NeedsRepair() {
		return err
	}
	return plain.Press(ctx, r.next(end*repairShare))
}

// heavyRules returns the soft rules of which one violation would be a good part
// of a quick timetable's cost, and much more than any lighter one that it has.
func heavyRules(instance *xhstt.Instance, quick *xhstt.Evaluation) []xhstt.ConstraintIndex {
	const overLighter, underTotal = 5, 8
	total := quick.Cost.Soft
	walls := make([]bool, len(instance.Constraints))
	for index := range walls {
		walls[index] = mayBeWall(instance, &instance.Constraints[index])
	}
	var broken []int64
	for _, violation := range quick.Violations {
		if rule := &instance.Constraints[violation.Constraint]; walls[violation.Constraint] {
			broken = append(broken, int64(rule.Weight))
		} else if !rule.Required {
			total -= violation.Cost
		}
	}
	least, lighter := max(total/underTotal, 1), int64(0)
	slices.Sort(broken)
	for _, weight := range broken {
		if lighter == 0 || weight < max(least, overLighter*lighter) {
			lighter = weight
		}
	}
	var heavy []xhstt.ConstraintIndex
	for index, rule := range instance.Constraints {
		if walls[index] && lighter > 0 && int64(rule.Weight) >= max(least, overLighter*lighter) {
			heavy = append(heavy, xhstt.ConstraintIndex(index))
		}
	}
	return heavy
}

// mayBeWall is false of fairness, whose cost a cooling ignores, and of a lock,
// which must give way for a start to be mended.
func mayBeWall(instance *xhstt.Instance, rule *xhstt.Constraint) bool {
	if rule.Required || rule.Points() == 0 {
		return false
	}
	switch lowered := kinds.LowerAt(instance, rule, 0).(type) {
	case *primitive.Keep:
		return false
	case *primitive.Compare:
		return lowered.Of != primitive.Difference
	}
	return true
}

// requiring returns a copy of an instance in which some soft rules are hard.
func requiring(instance *xhstt.Instance, rules []xhstt.ConstraintIndex) *xhstt.Instance {
	tight := *instance
	tight.Constraints = slices.Clone(tight.Constraints)
	for _, index := range rules {
		tight.Constraints[index].Required, tight.Constraints[index].Weight = true, 1
	}
	return &tight
}
