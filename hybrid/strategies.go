package hybrid

import (
	"context"
	"errors"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/engine/search"
)

// Mode Goal keeps to the plan of the paper's experiment: SAT for a share of the run, and at the last a polish for another.
const goalSATShare, goalPolishShare = 0.2, 0.02

// mendBy searches on hard cost alone, and again without pools if those mislead it.
func (s *scheduler) mendBy(mend func(*search.Search, context.Context, search.Budget) error) strategy {
	return func(ctx context.Context, budget search.Budget) (steps int64, err error) {
		for isMisled := true; isMisled && err == nil; {
			before := s.plain.Steps()
			if err := mend(s.plain, ctx, budget); err != nil {
				return 0, err
			}
			taken := s.plain.Steps() - before
			steps += taken
			if budget.Steps > 0 {
				budget.Steps = max(budget.Steps-taken, 1)
			}
			isMisled, err = s.dropPools()
		}
		return steps, err
	}
}

func (s *scheduler) settleCore(ctx context.Context, budget search.Budget) (int64, error) {
	before := s.plain.Steps()
	s.plain.SettleCore(ctx, budget)
	return s.plain.Steps() - before, nil
}

func (s *scheduler) fillPeriods(ctx context.Context, budget search.Budget) (int64, error) {
	before := s.plain.Steps()
	err := s.plain.FillPeriods(ctx, budget)
	return s.plain.Steps() - before, err
}

// oscillate goes on from the best timetable.
func (s *scheduler) oscillate(ctx context.Context, budget search.Budget) (int64, error) {
	if err := s.plain.Start(s.incumbent.result().Solution); err != nil {
		return 0, err
	}
	return budget.Steps, s.plain.Oscillate(ctx, budget)
}

// decideAlone goes on from SAT's timetable, if that has hard cost 0.
func (s *scheduler) decideAlone(ctx context.Context) error {
	leastHard, found, err := s.decide(ctx, s.next(s.tuning.Plan.Calibration))
	s.leastHard = leastHard
	s.plain.Tolerate(leastHard)
	if err != nil || found == nil || s.cost().Hard > 0 {
		return err
	}
	return s.plain.Start(found)
}

// calibrate needs only one thread, so a second may decide whether hard cost 0 is possible.
func (s *scheduler) calibrate(ctx context.Context, decides bool) error {
	budget, workers := s.next(s.setUpShare(s.tuning.Plan.Calibration)), 1
	if decides {
		workers++
	}
	err := s.inParallel(ctx, workers, func(ctx context.Context, r *run, worker int) (err error) {
		if worker == 0 {
			return s.plain.Calibrate(ctx, budget)
		}
		s.leastHard, _, err = r.decide(ctx, budget)
		return err
	})
	if err != nil || ctx.Err() != nil {
		return err
	}
	s.plain.Tolerate(s.leastHard)
	if s.calibrated, err = s.instance.Evaluate(s.plain.Current()); err != nil {
		return err
	}
	if dropped, err := s.dropPools(); !dropped || err != nil {
		return err
	}
	return s.calibrate(ctx, false)
}

// repair is for a given timetable that has a hard cost. Otherwise calibration's
// timetable, which has nothing in common with it, would take its place.
func (s *scheduler) repair(ctx context.Context, share float64) {
	if s.isStartFeasible {
		return
	}
	s.do(ctx, "repair", func(*Phase) error {
		repairing, err := s.cooled.Repairing(s.options.Start)
		if err != nil {
			return err
		}
		return s.cooled.Repeat(ctx, s.next(share), repairing)
	})
}

// isMostlyLocked reports whether soft locks keep over half of all periods.
func isMostlyLocked(p *presolve.Problem) bool {
	kept := 0
	for _, lock := range p.Locks {
		if lock.Rule.Required || lock.Rule.IsWatch() {
			continue
		}
		for _, meet := range lock.Kept {
			kept += meet.Duration * meet.Copies
		}
	}
	return 2*kept > periodsOf(p.Instance)
}

// rescue oscillates from where a cooling ended. While even the best timetable is violated, the plain
// search takes over, which tells required rules from heavy ones, and at the last it gives up the soft cost.
func (s *scheduler) rescue(ctx context.Context, share float64) error {
	if err := s.cooled.Oscillate(ctx, s.next(share/2)); err != nil || !s.cooled.NeedsRepair() {
		return err
	}
	if s.cooled != s.plain {
		best := s.cooled.Best()
		s.cooled = s.plain
		if err := s.plain.Start(best); err != nil || !s.plain.NeedsRepair() {
			return err
		}
		if err := s.plain.Oscillate(ctx, s.next(share/4)); err != nil {
			return err
		}
	}
	return s.plain.Mend(ctx, s.next(share/4))
}

// finishPass improves the best timetable until a fraction of the run.
func (s *scheduler) finishPass(ctx context.Context, end float64, phase *Phase) error {
	// Where annealing had nothing to move, only the polish might.
	if s.options.Mode != Goal && s.cooled.Steps() > 0 {
		return s.improve(ctx, s.cooled, s.until(end), phase)
	}
	budget, rest, forks := s.until(end-goalPolishShare), s.until(end), s.forks(s.cooled)
	return s.inParallel(ctx, len(forks), func(ctx context.Context, r *run, worker int) error {
		forks[worker].Improved = r.incumbent.offer
		return errors.Join(forks[worker].Repeat(ctx, budget, search.Kicking), r.polish(ctx, worker, rest))
	})
}

// polish iterates on the best timetable without reductions.
func (r *run) polish(ctx context.Context, worker int, budget search.Budget) error {
	return r.fromBest(ctx, worker, budget, func(walk *search.Search) error { return walk.Repeat(ctx, budget, search.Kicking) })
}

// fromBest works on the best timetable without reductions, if there is time left.
func (r *run) fromBest(ctx context.Context, worker int, budget search.Budget, work func(*search.Search) error) error {
	if ctx.Err() != nil || isPast(budget) {
		return nil
	}
	walk, err := r.newSearch(r.unreduced(), worker, r.incumbent.result().Solution)
	if err != nil {
		return err
	}
	return work(walk)
}
