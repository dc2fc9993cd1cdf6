package hybrid

import (
	"cmp"
	"context"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/engine/tuning"
	"github.com/bellsat/bellsat/xhstt"
)

// A soft rule that far outweighs the others is a higher wall to the search than
// any hard one, whose penalty adapts. So annealing does better on a copy of the
// instance that requires it, provided that it can be kept.

// tightening is what the latest pass has required.
type tightening struct {
	tight  *search.Search
	heavy  []xhstt.ConstraintIndex
	spared []xhstt.Violation // of those, that it lets be
}

// typical shows what soft costs a quick cooling leaves. The best timetable may not, since
// it may owe its place to hard cost alone, and then no rule would seem heavy.
func (s *scheduler) typical() *xhstt.Evaluation {
	best := s.incumbent.result().Evaluation
	if s.calibrated != nil && s.calibrated.Cost.Soft < best.Cost.Soft {
		return s.calibrated
	}
	return best
}

// tighten has the next cooling require the heavy rules, if there are any.
func (s *scheduler) tighten(ctx context.Context) error {
	typical := s.typical()
	if s.tight != nil && len(cheapAmong(s.spared, s.heavy, typical)) == len(s.spared) {
		s.cooled = s.tight
		return nil
	}
	heavy := heavyRules(s.instance, typical, s.plain.MeltingPoint(), s.tuning.Heavy)
	heavy = sorted.Distinct(append(heavy, s.rulesInStep()...))
	if len(heavy) == 0 {
		return nil
	}
	model := s.compile(requiring(s.instance, heavy, nil))
	trial, err := s.tryToKeep(ctx, model)
	if err != nil {
		return err
	}
	left, err := s.unavoidable(trial, heavy)
	spared := cheapAmong(left, heavy, typical)
	if err != nil || len(left)-len(spared) > s.tuning.Heavy.MostLeft {
		return err
	}
	if len(spared) > 0 {
		model = s.compile(requiring(s.instance, heavy, spared))
	}
	tight, err := s.newWalk(model, trial.Best())
	if err != nil {
		return err
	}
	err = tight.Calibrate(ctx, s.next(s.setUpShare(s.tuning.Plan.Calibration)))
	// Rules that can only just be kept, once pressed on, may break a hundred others for a whole cooling.
	s.cooled = cmp.Or(s.tight, s.plain)
	if s.passes == 0 || !tight.IsStubborn() || s.cooled.IsStubborn() {
		s.cooled, s.tightening = tight, tightening{tight, heavy, spared}
	}
	return err
}

// rulesInStep returns the soft ones that want weeks to be alike. However light, they cannot be met late
// in a cooling, when each week has set in its own way. Required, they halve what there is to decide.
// Lessons in step set early, so the spreads that outweigh those rules are returned too.
func (r *run) rulesInStep() (rules []xhstt.ConstraintIndex) {
	origins := r.reduced().EchoRules()
	for index := 0; origins != nil && index < len(r.instance.Constraints); index++ {
		rule := &r.instance.Constraints[index]
		if rule.Required || rule.Points() == 0 {
			continue
		}
		spread, isCount := kinds.LowerAt(r.instance, rule, 0).(*primitive.Count)
		if slices.Contains(origins, rule) || isCount && spread.IsPlain() && rule.Weight > origins[0].Weight {
			rules = append(rules, xhstt.ConstraintIndex(index))
		}
	}
	return rules
}

// tryToKeep makes a short search on the hard cost of a tight model.
func (s *scheduler) tryToKeep(ctx context.Context, tight *search.Model) (*search.Search, error) {
	trial, err := s.newWalk(tight, s.incumbent.result().Solution)
	if err != nil {
		return nil, err
	}
	share := s.setUpShare(s.tuning.Heavy.Trial)
	err = trial.Mend(ctx, s.next(share))
	s.refund(share, trial.Steps())
	return trial, err
}

// unavoidable returns the violations of heavy rules that a trial could not
// get rid of. Pressing on those for a whole cooling would only shake the timetable.
func (s *scheduler) unavoidable(trial *search.Search, heavy []xhstt.ConstraintIndex) ([]xhstt.Violation, error) {
	if !trial.NeedsRepair() {
		return nil, nil
	}
	left, err := s.instance.Evaluate(trial.Best())
	if err != nil {
		return nil, err
	}
	best := s.incumbent.result().Evaluation
	// If it broke hard rules in their place, it does not say which they are. They may be the best timetable's.
	isClear := left.Cost.Hard <= best.Cost.Hard
	if !isClear {
		left = best
	}
	// A trial that was still getting on is believed only where little is at stake.
	if found, cost := violationsOf(heavy, left); isClear && trial.IsStuck() || cost*3/2 <= mostCheap(heavy, s.typical()) {
		return found, nil
	}
	return nil, nil
}

func violationsOf(rules []xhstt.ConstraintIndex, evaluation *xhstt.Evaluation) (found []xhstt.Violation, cost int64) {
	for _, v := range evaluation.Violations {
		if slices.Contains(rules, v.Constraint) {
			found, cost = append(found, v), cost+v.Cost
		}
	}
	return found, cost
}

// mostCheap returns the highest cost that is little against all a timetable's lighter ones.
func mostCheap(heavy []xhstt.ConstraintIndex, best *xhstt.Evaluation) int64 {
	_, heavyCost := violationsOf(heavy, best)
	return (best.Cost.Soft - heavyCost) / 2
}

// cheapAmong returns the violations that may stay. Any other is worth pressing on, even if the chance to mend it is small.
func cheapAmong(violations []xhstt.Violation, heavy []xhstt.ConstraintIndex, best *xhstt.Evaluation) []xhstt.Violation {
	most := mostCheap(heavy, best)
	return slices.DeleteFunc(slices.Clone(violations), func(v xhstt.Violation) bool { return v.Cost > most })
}

// heavyRules returns the soft rules of which one violation would be a noticeable part
// of a quick timetable's cost, and much more than any lighter one that it has. A rule
// that a cooling starts by melting is no wall, unless one violation is a large part of that cost.
func heavyRules(instance *xhstt.Instance, quick *xhstt.Evaluation, meltingPoint float64, tuned tuning.Heavy) []xhstt.ConstraintIndex {
	const overMelting, largePart = 2, 8
	overLighter, noticeablePart := int64(tuned.OverLighter), int64(tuned.Noticeable)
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
	least, lighter := max(total/noticeablePart, min(int64(overMelting*meltingPoint), total/largePart), 1), int64(0)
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

// mayBeWall is false of fairness, whose cost a cooling ignores, of a choice, whose cost it caps,
// and of a lock, which must give way for a start to be mended.
func mayBeWall(instance *xhstt.Instance, rule *xhstt.Constraint) bool {
	if rule.Required || rule.Points() == 0 {
		return false
	}
	switch lowered := kinds.LowerAt(instance, rule, 0).(type) {
	case *primitive.Keep, *primitive.Choice:
		return false
	case *primitive.Compare:
		return lowered.Of != primitive.Difference
	}
	return true
}

// requiring returns a copy of an instance in which some soft rules are hard, but at the points of some violations.
func requiring(instance *xhstt.Instance, rules []xhstt.ConstraintIndex, spared []xhstt.Violation) *xhstt.Instance {
	tight := *instance
	tight.Constraints = slices.Clone(tight.Constraints)
	for _, index := range rules {
		isSpared := func(point int) bool {
			return slices.ContainsFunc(spared, func(v xhstt.Violation) bool { return v.Constraint == index && v.Point == point })
		}
		rule := instance.Constraints[index]
		if soft := atPoints(rule, isSpared); soft.Points() > 0 {
			tight.Constraints = append(tight.Constraints, soft)
			rule = atPoints(rule, func(point int) bool { return !isSpared(point) })
		}
		rule.Required, rule.Weight = true, 1
		tight.Constraints[index] = rule
	}
	return &tight
}
