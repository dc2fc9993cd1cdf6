package hybrid

import (
	"context"
	"time"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/xhstt"
)

// The phases on hard cost, as shares of the whole budget. All but the first are for a school that isMostlyRequired.
const (
	openingShare     = 0.02
	longOpeningShare = 0.07
	periodsShare     = 0.3
	feasibilityShare = 0.82
	feasibilityEnd   = 0.93
	// Of what is left then: the least for an oscillation, and the most.
	oscillationShare, longestOscillation = 0.4, 0.95
)

// openingEach is what each piece of a large school needs of the opening, even in a short run.
const openingEach = 40 * time.Microsecond

func (r *run) isFeasible() bool {
	return r.incumbent.result().Evaluation.Cost.Hard == 0
}

// compile makes the model of an instance, or of a tighter version of it.
func (r *run) compile(instance *xhstt.Instance) *search.Model {
	if r.poolless {
		return search.CompileWithoutPools(instance)
	}
	if instance == r.instance {
		return search.CompileReduced(r.reduced())
	}
	return search.Compile(instance)
}

// open looks for an early first timetable.
func (r *run) open(ctx context.Context, long bool) (*search.Search, error) {
	share := min(max(r.setUp(openingShare), r.shareFor(openingEach*time.Duration(r.model().Pieces()))), longOpeningShare)
	if long {
		share = longOpeningShare
	}
	walk, err := r.findFeasible(ctx, share, nil)
	if err != nil || !walk.NeedsRepair() || ctx.Err() != nil {
		return walk, err
	}
	before := walk.Steps()
	if long {
		share, err = periodsShare, walk.FillPeriods(ctx, r.next(periodsShare))
	} else {
		share *= 2
		walk.SettleCore(ctx, r.next(share))
	}
	r.refund(share, walk.Steps()-before)
	return walk, err
}

// findFeasible searches on hard cost alone, for a share of the budget at most.
func (r *run) findFeasible(ctx context.Context, share float64, start *xhstt.Solution) (*search.Search, error) {
	for {
		walk, err := r.newWalk(r.model(), start)
		if err != nil {
			return nil, err
		}
		before := r.dealt
		if err := walk.FindFeasible(ctx, r.next(share)); err != nil {
			return nil, err
		}
		r.refund(share, walk.Steps())
		if misled, err := r.dropPools(walk); !misled {
			return walk, err
		}
		share, start = share-(r.dealt-before), walk.Best()
	}
}

// dropPools gives pools up for the rest of the run, if they have misled a search.
func (r *run) dropPools(walk *search.Search) (dropped bool, err error) {
	if dropped, err = walk.IsMisled(); dropped {
		r.poolless, r.compiled = true, nil
	}
	return dropped, err
}

// insistOnFeasible is for a school on which calibration could not reach hard cost 0. It spends up to most of the
// budget on that, and then oscillates. It returns a calibrated search, for which the rest counts as the whole budget.
func (r *run) insistOnFeasible(ctx context.Context, walk *search.Search) (_ *search.Search, err error) {
	calibrated := r.model()
	r.hasInsisted = true
	if !r.isFeasible() {
		if _, err := r.findFeasible(ctx, min(feasibilityShare, feasibilityEnd-r.dealt), walk.Best()); err != nil || ctx.Err() != nil {
			return walk, err
		}
	}
	if r.model() != calibrated {
		if walk, err = r.calibrated(ctx, r.model(), nil); err != nil {
			return nil, err
		}
	}
	r.restart(r.dealt)
	if err := walk.Start(r.incumbent.result().Solution); err != nil || !r.isFeasible() {
		return walk, err
	}
	before := walk.Steps()
	err = walk.Oscillate(ctx, r.next(longestOscillation), oscillationShare/longestOscillation)
	r.refund(longestOscillation, walk.Steps()-before)
	r.restart(r.dealt)
	return walk, err
}

// model is that of the instance itself.
func (r *run) model() *search.Model {
	if r.compiled == nil {
		r.compiled = r.compile(r.instance)
	}
	return r.compiled
}

// isMostlyRequired reports whether most limits on resources' weeks are hard, as in FET's schools. The hard cost
// is then the difficulty, and worth most of the time. Where they are soft, one long cooling does better on both costs.
func isMostlyRequired(instance *xhstt.Instance) bool {
	hard, soft := 0, 0
	for index := range instance.Constraints {
		rule := &instance.Constraints[index]
		if rule.Points() == 0 || rule.Weight == 0 {
			continue
		}
		switch kinds.LowerAt(instance, rule, 0).(type) {
		case *primitive.Week, *primitive.Distinct:
			if rule.Required {
				hard += rule.Points()
			} else {
				soft += rule.Points()
			}
		}
	}
	return hard >= soft
}
