package hybrid

import (
	"context"
	"sync"
	"time"

	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/xhstt"
)

// scheduler decides which strategy has the next share of a run. It sets a search up, and then makes ever longer passes.
type scheduler struct {
	*run
	tightening
	compiled   *search.Model
	isPoolless bool              // pools have misled a search, so searches choose every resource themselves
	leastHard  int64             // that counting has proved
	calibrated *xhstt.Evaluation // of the timetable at which calibration ended

	plain   *search.Search // of the instance itself
	cooled  *search.Search // that of the latest cooling: the plain one, or the tight one
	passes  int
	balance balance

	failure error // the first, which ends the run
}

// strategy is one way to spend a budget. One that may end early returns the steps that it took, and any other returns all.
type strategy func(ctx context.Context, budget search.Budget) (steps int64, err error)

// search runs the mode.
func (r *run) search(ctx context.Context) error {
	if r.options.Mode == MaxSAT {
		if gaveUp, err := r.formulaPhase(ctx, r.solveFormula); !gaveUp {
			return err
		}
	}
	if r.options.Mode == Hybrid && r.tuning.Use.Formula && isSmall(r.instance) {
		if solved, err := r.formulaPhase(ctx, r.solveSmall); solved {
			return err
		}
	}
	return r.searchLocally(ctx)
}

// formulaPhase times some work on the whole formula, and passes on its answer.
func (r *run) formulaPhase(ctx context.Context, work func(context.Context) (bool, error)) (answer bool, err error) {
	err = r.timed("formula", func(*Phase) (err error) {
		answer, err = work(ctx)
		return err
	})
	return answer, err
}

// searchLocally is every mode but MaxSAT.
func (r *run) searchLocally(ctx context.Context) error {
	s := &scheduler{run: r}
	s.setUp(ctx)
	for isLast := false; !isLast && s.goesOn(ctx); s.passes++ {
		isLast = s.pass(ctx, s.passEnd())
	}
	return s.failure
}

func (s *scheduler) goesOn(ctx context.Context) bool {
	return s.failure == nil && ctx.Err() == nil
}

// do is a phase of the run, unless that is over.
func (s *scheduler) do(ctx context.Context, name string, work func(*Phase) error) {
	if s.goesOn(ctx) {
		s.failure = s.timed(name, work)
	}
}

// spend gives a strategy a share of the run, and takes back what it does not need.
func (s *scheduler) spend(ctx context.Context, name string, share float64, use strategy) {
	s.do(ctx, name, func(*Phase) error {
		steps, err := use(ctx, s.next(share))
		s.refund(share, steps)
		return err
	})
}

// setUp finds a first timetable, and leaves a calibrated search.
func (s *scheduler) setUp(ctx context.Context) {
	use, plan := &s.tuning.Use, &s.tuning.Plan
	start := s.options.Start
	if s.options.Mode == Goal && start == nil {
		s.do(ctx, "sat", func(*Phase) (err error) {
			start, err = s.satStart(ctx, s.next(goalSATShare))
			return err
		})
	}
	s.do(ctx, "compiling", func(*Phase) (err error) {
		s.plain, err = s.newWalk(s.model(), start)
		return err
	})
	if !s.goesOn(ctx) {
		return
	}
	if start == nil && use.Sets && s.model().HasChoices() {
		s.spend(ctx, "sets", s.tuning.Choices.Share, s.settleSets)
	}
	opens := s.options.Mode == Hybrid && start == nil
	if opens && use.Opening {
		s.spend(ctx, "opening", s.setUpShare(plan.Opening), s.mendBy((*search.Search).Mend))
	}
	if opens && use.Core && s.plain.NeedsRepair() {
		s.spend(ctx, "core", s.setUpShare(2*plan.Opening), s.settleCore)
	}
	decides := opens && use.Deciding && s.cost().Hard > 0
	if decides && s.options.Threads == 1 {
		s.do(ctx, "deciding", func(*Phase) error { return s.decideAlone(ctx) })
	}
	opened := s.cost()
	s.do(ctx, "calibration", func(*Phase) error { return s.calibrate(ctx, decides && s.options.Threads > 1) })
	canCool := s.cost().Hard == 0 && (s.cost() != opened || !s.plain.IsStubborn())
	isHopeless := s.incumbent.result().Status == Infeasible || s.plain.HasUnavoidableCost()
	if opens && use.Insisting && !canCool && !isHopeless {
		s.balance = newBalance(plan.Insisting, isMostlyRequired(s.instance), s.cost())
	}
}

// setUpShare is a share of a minute at most, so that a long run has a good timetable as early as a shorter one.
// But a large school gets more of a short run, or it would not get as far as cool timetables.
func (s *scheduler) setUpShare(share float64) float64 {
	const mostGrowth = 5
	plan := &s.tuning.Plan
	need := time.Duration(plan.SetUpEach*float64(s.model().Pieces())) * time.Microsecond
	return share * min(max(min(s.shareFor(time.Minute), 1), s.shareFor(need)/plan.Calibration), mostGrowth)
}

// passEnd makes each pass many times as long as all before it. So a run that is stopped
// early has about what a shorter one would give, and the last pass still has most of the time.
func (s *scheduler) passEnd() float64 {
	plan := &s.tuning.Plan
	if !s.tuning.Use.Passes || s.options.Start != nil || s.options.Mode == Goal || isSmall(s.instance) {
		return 1
	}
	end, growth := 1.0, plan.Growth
	if s.cost().Hard > s.leastHard && s.plain.NeedsRepair() && !s.plain.IsCalm() {
		growth = plan.MendGrowth
	}
	shortest := max(s.dealt, s.shareFor(time.Duration(plan.ShortestPass*float64(time.Second))))
	for end/growth-s.dealt >= shortest {
		end /= growth
	}
	if end == 1 && s.balance.isUntried && s.plain.HasSoftRules() {
		end = s.dealt + (1-s.dealt)/plan.MendGrowth
	}
	return end
}

// pass works until a fraction of the run, and reports whether that is over. It ends early if it mends the hard cost.
func (s *scheduler) pass(ctx context.Context, end float64) (isLast bool) {
	before := s.cost()
	insisting, cools := s.balance.share(end == 1, s.plain.HasSoftRules())
	if !cools {
		insisting = 1 - s.tuning.Plan.Improving/2
	}
	if insisting > 0 {
		s.insist(ctx, insisting*max(end-s.dealt, 0))
	}
	if before.Hard > 0 && s.cost().Hard == 0 && s.dealt < end {
		s.balance.mended()
		return false
	}
	s.cooled = s.plain
	if insisted := s.cost(); cools {
		s.cool(ctx, end)
		s.balance.judge(before, insisted, s.cost())
	}
	reseating := 0.0
	if s.model().HasChoices() {
		reseating = s.tuning.Choices.Reseating * max(end-s.dealt, 0)
	}
	s.do(ctx, "improving", func(phase *Phase) error { return s.finishPass(ctx, end-reseating, phase) })
	if reseating > 0 {
		s.do(ctx, "reseating", func(*Phase) error { return s.reseat(ctx, s.until(end)) })
	}
	return end == 1
}

// insist puts hard cost first, for a share of the run at most.
func (s *scheduler) insist(ctx context.Context, share float64) {
	if s.cost().Hard == 0 {
		s.spend(ctx, "oscillation", share, s.oscillate)
		return
	}
	end := s.dealt + share
	if s.tuning.Use.Filling && s.plain.CanFillPeriods() {
		s.spend(ctx, "filling", share/2, s.fillPeriods)
	}
	s.spend(ctx, "mending", end-s.dealt, s.mendBy((*search.Search).MendOrRestart))
}

// cool anneals on all threads, and rescues what that leaves violated. A given timetable
// is spared full heat at first, since it may be better than the time allows.
func (s *scheduler) cool(ctx context.Context, end float64) {
	use, plan := &s.tuning.Use, &s.tuning.Plan
	if use.Heavy {
		s.do(ctx, "heavy", func(*Phase) error { return s.tighten(ctx) })
	}
	var beside sync.WaitGroup
	defer beside.Wait()
	if end == 1 && use.Bound {
		s.boundInSpareTime(ctx, &beside)
	}
	improving, start := plan.Improving*max(end-s.dealt, 0), search.Melted
	switch {
	case s.options.Start == nil:
		if use.Unbundled && s.hasSmallBundles() {
			s.do(ctx, "unbundled", func(*Phase) error { return s.coolUnbundled(ctx) })
		}
	case isMostlyLocked(s.reduced()):
		s.repair(ctx, plan.Replanning)
		start = search.Kept
	default:
		s.repair(ctx, plan.Refining/3)
		s.do(ctx, "refining", func(*Phase) error { return s.cooled.Cool(ctx, s.next(plan.Refining), search.Kept) })
	}
	s.do(ctx, "cooling", func(*Phase) error { return s.cooled.Cool(ctx, s.until(end-improving), start) })
	if use.Rescue && s.options.Mode != Goal && s.cooled.IsWorthRescuing() {
		s.do(ctx, "rescue", func(*Phase) error { return s.rescue(ctx, plan.Rescue*improving) })
	}
}
