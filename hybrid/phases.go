package hybrid

import (
	"context"
	"errors"

	"golang.org/x/sync/errgroup"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/xhstt"
)

// The phases, as shares of the whole budget.
const (
	hybridSATShare   = 0.03
	goalSATShare     = 0.2
	calibrationShare = 0.035
	mendShare        = 0.1 // with a timetable to start from that has a hard cost
	replanShare      = 0.7 // in place of that, if most of it is locked
	refineShare      = 0.3 // with any timetable to start from
	// The last phase: improving the best timetable, or in mode Goal iterated local search.
	lastShare   = 0.2
	repairShare = 0.07 // out of that, if annealing leaves violations
	rescueShare = 0.16 // out of that, if annealing never gets back to hard cost 0
	polishShare = 0.02 // out of that, in mode Goal
)

// search runs the mode.
func (r *run) search(ctx context.Context) error {
	if r.options.Mode == MaxSAT {
		return r.solveFormula(ctx)
	}
	if r.options.Mode == Hybrid {
		if solved, err := r.solveIfSmall(ctx); solved {
			return err
		}
	}
	return r.searchLocally(ctx)
}

// searchLocally is every mode but MaxSAT.
func (r *run) searchLocally(ctx context.Context) error {
	walk, err := r.prepare(ctx)
	if err != nil || ctx.Err() != nil {
		return err
	}
	if err := r.annealAndBound(ctx, walk); err != nil || ctx.Err() != nil {
		return err
	}
	// Where annealing had nothing to move, only the polish might.
	iterates := r.options.Mode == Goal || walk.Steps() == 0
	var budget search.Budget
	if iterates {
		budget = r.until(1 - polishShare)
	}
	rest := r.until(1)
	workers, ctx := errgroup.WithContext(ctx)
	for worker := range r.options.Threads {
		fork := walk.Fork()
		workers.Go(func() error {
			if !iterates {
				return r.improve(ctx, fork, worker, rest)
			}
			fork.Improved = r.incumbent.offer
			return errors.Join(fork.Iterate(ctx, budget), r.polish(ctx, worker, rest))
		})
	}
	return workers.Wait()
}

// prepare finds a first timetable, and returns a calibrated search.
func (r *run) prepare(ctx context.Context) (*search.Search, error) {
	opens := r.options.Mode == Hybrid && r.options.Start == nil
	insists := opens && isMostlyRequired(r.instance)
	if opens {
		if err := r.open(ctx, insists); err != nil || ctx.Err() != nil {
			return nil, err
		}
	}
	opened := r.incumbent.result().Evaluation.Cost
	walk, err := r.startAndCalibrate(ctx)
	if err != nil || ctx.Err() != nil {
		return nil, err
	}
	if best := r.incumbent.result(); insists && best.Status != Infeasible && (best.Status == Unknown || best.Evaluation.Cost == opened) {
		if walk, err = r.insistOnFeasible(ctx, walk); err != nil || ctx.Err() != nil {
			return nil, err
		}
	}
	return r.tighten(ctx, walk)
}

// startAndCalibrate runs the mode's SAT start, unless there is a timetable to start
// from. A second thread lets mode Hybrid calibrate at the same time.
func (r *run) startAndCalibrate(ctx context.Context) (*search.Search, error) {
	start := r.options.Start
	var beside errgroup.Group
	var err error
	switch mode := r.options.Mode; {
	case start != nil:
	case mode == Hybrid && r.isFeasible():
		start = r.incumbent.result().Solution
	case mode == Goal:
		start, err = r.satStart(ctx, r.next(goalSATShare))
	case mode == Hybrid && r.options.Threads == 1:
		start, err = r.satStart(ctx, r.next(hybridSATShare))
	case mode == Hybrid:
		budget := r.budget(r.dealt, r.dealt+calibrationShare)
		beside.Go(func() error {
			_, err := r.satStart(ctx, budget)
			return err
		})
	}
	if err != nil {
		return nil, err
	}
	walk, err := r.calibrated(ctx, r.model(), start)
	if err = errors.Join(err, beside.Wait()); err != nil || ctx.Err() != nil {
		return nil, err
	}
	if dropped, err := r.dropPools(walk); !dropped {
		return walk, err
	}
	return r.calibrated(ctx, r.model(), walk.Best())
}

// tighten returns a search that requires the heavy soft rules, if there are
// some and its calibration keeps them. Otherwise it returns the plain one.
func (r *run) tighten(ctx context.Context, plain *search.Search) (*search.Search, error) {
	best := r.incumbent.result()
	heavy := heavyRules(r.instance, best.Evaluation)
	if heavy == nil {
		return plain, nil
	}
	tight, err := r.calibrated(ctx, r.compile(requiring(r.instance, heavy)), best.Solution)
	if err != nil {
		return nil, err
	}
	evaluation, err := r.instance.Evaluate(tight.Best())
	if err != nil || breaksAny(evaluation, heavy) {
		return plain, err
	}
	return tight, nil
}

func (r *run) calibrated(ctx context.Context, model *search.Model, start *xhstt.Solution) (*search.Search, error) {
	walk, err := r.newSearch(model, 0, start)
	if err != nil {
		return nil, err
	}
	walk.Threads = r.options.Threads
	return walk, walk.Calibrate(ctx, r.next(calibrationShare))
}

func (r *run) annealAndBound(ctx context.Context, walk *search.Search) error {
	var beside errgroup.Group
	r.boundInSpareTime(ctx, &beside)
	return errors.Join(r.anneal(ctx, walk), beside.Wait())
}

// anneal cools on all threads, and repairs what that leaves violated.
func (r *run) anneal(ctx context.Context, walk *search.Search) error {
	quick := r.incumbent.result().Evaluation.Cost
	if err := r.cool(ctx, walk); err != nil {
		return err
	}
	switch cooled := r.incumbent.result().Evaluation.Cost; {
	case r.options.Mode == Goal:
	// A hard cost that a long cooling could not lower is most likely the least there is.
	case cooled.Hard > 0 && cooled.Hard < quick.Hard:
		return walk.LowerHardCost(ctx, r.next(repairShare))
	case cooled == quick && cooled.Hard == 0 && r.options.Start == nil && walk.IsViolated():
		return walk.Oscillate(ctx, r.next(rescueShare), 1)
	}
	return nil
}

// cool spares a given timetable full heat at first, since it may be better than
// the time allows, and altogether if most of it is locked.
func (r *run) cool(ctx context.Context, walk *search.Search) error {
	switch {
	case r.options.Start == nil:
		if err := r.annealUnbundled(ctx); err != nil {
			return err
		}
	case isMostlyLocked(r.reduced()):
		return errors.Join(r.mend(ctx, walk, replanShare), walk.AnnealFromBest(ctx, r.until(1-lastShare)))
	default:
		if err := errors.Join(r.mend(ctx, walk, mendShare), walk.AnnealFromBest(ctx, r.next(refineShare))); err != nil {
			return err
		}
	}
	return walk.Anneal(ctx, r.until(1-lastShare))
}

// isMostlyLocked reports whether soft locks keep over half of all periods.
func isMostlyLocked(p *presolve.Problem) bool {
	kept := 0
	for _, lock := range p.Locks {
		for i := 0; !lock.Rule.Required && !lock.Rule.IsWatch() && i < len(lock.Kept); i++ {
			kept += lock.Kept[i].Duration * lock.Kept[i].Copies
		}
	}
	return 2*kept > periodsOf(p.Instance)
}

// mend repairs a given timetable that has a hard cost. Otherwise the pilot's
// timetable, which has nothing in common with it, would take its place.
func (r *run) mend(ctx context.Context, walk *search.Search, share float64) error {
	given, err := r.instance.Evaluate(r.options.Start)
	if err != nil || given.Cost.Hard == 0 {
		return err
	}
	return walk.RepairNear(ctx, r.options.Start, r.next(share))
}

// polish iterates on the best timetable without reductions.
func (r *run) polish(ctx context.Context, worker int, budget search.Budget) error {
	if ctx.Err() != nil || isPast(budget) {
		return nil
	}
	walk, err := r.newSearch(r.unreduced(), worker, r.incumbent.result().Solution)
	if err != nil {
		return err
	}
	return walk.Iterate(ctx, budget)
}

func (r *run) newSearch(model *search.Model, worker int, start *xhstt.Solution) (*search.Search, error) {
	walk := model.NewSearch(r.options.Seed + uint64(worker)<<32)
	walk.Improved = r.incumbent.offer
	if start == nil {
		return walk, nil
	}
	return walk, walk.Start(start)
}
