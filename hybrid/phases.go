package hybrid

import (
	"context"
	"errors"
	"slices"
	"time"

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
	lastShare   = 0.18
	pressShare  = 0.11 // out of that at most, if annealing leaves violations
	repairShare = 0.06 // out of that, if those outlast the pressing
	rescueShare = 0.16 // out of that, if annealing never gets back to hard cost 0
	polishShare = 0.02 // out of that, in mode Goal
)

// A pass is so many times as long as all before it, and the first is no shorter than this.
const (
	passGrowth   = 6
	shortestPass = 300 * time.Millisecond
)

// What a large school needs of a short run.
const (
	calibrationEach = 120 * time.Microsecond // for each piece
	mostCalibration = 0.2
)

// Setting up gains nothing from a limit above this, or above so much for each piece of a large school.
const longestSetUpLimit, setUpLimitEach = time.Minute, 40 * time.Millisecond

// setUp cuts the share of a phase that sets the passes up, so that a long run has a good timetable as
// early as a shorter one. Where the hard cost is the difficulty, those phases do the real work.
func (r *run) setUp(share float64) float64 {
	if cut := r.shareFor(max(longestSetUpLimit, setUpLimitEach*time.Duration(r.model().Pieces()))); cut < 1 && !isMostlyRequired(r.instance) {
		return share * cut
	}
	return share
}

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
	if err != nil {
		return err
	}
	for _, end := range r.passEnds() {
		if ctx.Err() != nil {
			return nil
		}
		if err := r.pass(ctx, walk, end); err != nil {
			return err
		}
		r.hasCooled = true
	}
	return nil
}

// passEnds divides what is left among passes, each many times as long as all before it. So a run that is
// stopped early has about what a shorter one would give, and the last pass still has most of the time.
func (r *run) passEnds() []float64 {
	ends := []float64{1}
	for r.options.Start == nil && r.options.Mode != Goal && !r.hasInsisted && !isSmall(r.instance) {
		earlier := ends[0] / passGrowth
		if earlier-r.dealt < max(r.dealt, r.shareFor(shortestPass)) {
			break
		}
		ends = slices.Insert(ends, 0, earlier)
	}
	return ends
}

// pass is a cooling and then the improvement of the best timetable, until a fraction of the budget.
func (r *run) pass(ctx context.Context, plain *search.Search, end float64) error {
	walk, err := r.tighten(ctx, plain)
	if err != nil {
		return err
	}
	var beside errgroup.Group
	if end == 1 {
		r.boundInSpareTime(ctx, &beside)
	}
	if err := errors.Join(r.anneal(ctx, walk, end), beside.Wait()); err != nil || ctx.Err() != nil {
		return err
	}
	if walk != plain {
		if walk, err = r.loosen(ctx, walk, plain, end); err != nil {
			return err
		}
	}
	// Where annealing had nothing to move, only the polish might.
	if r.options.Mode != Goal && walk.Steps() > 0 {
		return r.improve(ctx, walk, r.until(end))
	}
	budget, rest, forks := r.until(end-polishShare), r.until(end), r.forks(walk)
	return r.inParallel(ctx, len(forks), func(ctx context.Context, r *run, worker int) error {
		forks[worker].Improved = r.incumbent.offer
		return errors.Join(forks[worker].Iterate(ctx, budget), r.polish(ctx, worker, rest))
	})
}

func (r *run) forks(walk *search.Search) (forks []*search.Search) {
	for range r.options.Threads {
		forks = append(forks, walk.Fork())
	}
	return forks
}

// prepare finds a first timetable, and returns a calibrated search.
func (r *run) prepare(ctx context.Context) (*search.Search, error) {
	opens := r.options.Mode == Hybrid && r.options.Start == nil
	insists := opens && isMostlyRequired(r.instance)
	var opening *search.Search
	if opens {
		var err error
		if opening, err = r.open(ctx, insists); err != nil || ctx.Err() != nil {
			return nil, err
		}
	}
	opened := r.incumbent.result().Evaluation.Cost
	walk, err := r.startAndCalibrate(ctx, opening)
	if err != nil || ctx.Err() != nil {
		return nil, err
	}
	if best := r.incumbent.result(); insists && best.Status != Infeasible && (best.Status == Unknown || best.Evaluation.Cost == opened) {
		if walk, err = r.insistOnFeasible(ctx, walk); err != nil || ctx.Err() != nil {
			return nil, err
		}
	}
	return walk, nil
}

// startAndCalibrate runs the mode's SAT start, unless there is a timetable to start from. A second
// thread lets mode Hybrid calibrate at the same time. It goes on from the opening, if there was one.
func (r *run) startAndCalibrate(ctx context.Context, walk *search.Search) (_ *search.Search, err error) {
	start, workers := r.options.Start, 1
	switch mode := r.options.Mode; {
	case start != nil:
	case mode == Goal:
		start, err = r.satStart(ctx, r.next(goalSATShare))
	case mode != Hybrid || r.isFeasible():
	case r.options.Threads > 1:
		workers++
	default:
		r.leastHard, start, err = r.decide(ctx, r.next(hybridSATShare))
		if !r.isFeasible() {
			start = nil
		}
	}
	if err == nil && (walk == nil || start != nil) {
		walk, err = r.newWalk(r.model(), start)
	}
	if err != nil {
		return nil, err
	}
	budget, leastHard := r.nextCalibration(), r.leastHard
	err = r.inParallel(ctx, workers, func(ctx context.Context, r *run, worker int) (err error) {
		if worker == 0 {
			return walk.Calibrate(ctx, budget)
		}
		leastHard, _, err = r.decide(ctx, budget)
		return err
	})
	if err != nil || ctx.Err() != nil {
		return nil, err
	}
	r.leastHard = leastHard
	if dropped, err := r.dropPools(walk); !dropped {
		walk.Tolerate(leastHard)
		return walk, err
	}
	return r.calibrated(ctx, r.model(), walk.Best())
}

func (r *run) calibrated(ctx context.Context, model *search.Model, start *xhstt.Solution) (*search.Search, error) {
	walk, err := r.newWalk(model, start)
	if err != nil {
		return nil, err
	}
	return walk, walk.Calibrate(ctx, r.nextCalibration())
}

// nextCalibration gives a large school more of a short run, or it would not get as far as cool timetables.
func (r *run) nextCalibration() search.Budget {
	return r.next(min(max(r.setUp(calibrationShare), r.shareFor(calibrationEach*time.Duration(r.model().Pieces()))), mostCalibration))
}

// anneal cools on all threads, and repairs what that leaves violated, in a pass that ends at a fraction of the budget.
func (r *run) anneal(ctx context.Context, walk *search.Search, end float64) error {
	quick := r.incumbent.result().Evaluation.Cost
	if err := r.prepareCooling(ctx, walk); err != nil {
		return err
	}
	cool := walk.Anneal
	if r.options.Start != nil && isMostlyLocked(r.reduced()) {
		cool = walk.AnnealFromBest
	}
	if err := cool(ctx, r.until(end*(1-lastShare))); err != nil {
		return err
	}
	switch {
	case r.options.Mode == Goal:
	case !walk.NeedsRepair() && r.incumbent.result().Evaluation.Cost == quick && r.options.Start == nil && walk.IsViolated() && isMostlyRequired(r.instance):
		return walk.Oscillate(ctx, r.next(end*rescueShare), 1)
	case walk.IsWorthPressing():
		if err := walk.Press(ctx, r.next(end*pressShare)); err != nil || !walk.NeedsRepair() || walk == r.tight {
			return err
		}
		return walk.LowerHardCost(ctx, r.next(end*repairShare))
	}
	return nil
}

// prepareCooling spares a given timetable full heat at first, since it may be better than the time allows.
func (r *run) prepareCooling(ctx context.Context, walk *search.Search) error {
	switch {
	case r.options.Start == nil:
		return r.annealUnbundled(ctx)
	case isMostlyLocked(r.reduced()):
		return r.mend(ctx, walk, replanShare)
	default:
		return errors.Join(r.mend(ctx, walk, mendShare), walk.AnnealFromBest(ctx, r.next(refineShare)))
	}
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

// newWalk returns a search on all threads.
func (r *run) newWalk(model *search.Model, start *xhstt.Solution) (*search.Search, error) {
	walk, err := r.newSearch(model, 0, start)
	walk.Threads = r.options.Threads
	walk.Tolerate(r.leastHard)
	return walk, err
}

func (r *run) newSearch(model *search.Model, worker int, start *xhstt.Solution) (*search.Search, error) {
	walk := model.NewSearch(r.options.Seed + uint64(worker)<<32)
	walk.Improved = r.incumbent.offer
	if start == nil {
		return walk, nil
	}
	return walk, walk.Start(start)
}
