package hybrid

import (
	"context"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/bellsat/bellsat/internal/engine/search"
)

// scheduler decides which strategy has the next share of a run. It sets a search up, and then makes ever longer passes.
type scheduler struct {
	*run
	tightening
	compiled   *search.Model
	isPoolless bool  // pools have misled a search, so searches choose every resource themselves
	leastHard  int64 // that counting has proved

	plain   *search.Search // of the instance itself
	cooled  *search.Search // that of the latest cooling: the plain one, or the tight one
	passes  int
	insists bool // the next pass puts hard cost first
	canCool bool // a cooling has given a timetable of hard cost 0

	failure error // the first, which ends the run
}

// strategy is one way to spend a budget. One that may end early returns the steps that it took, and any other returns all.
type strategy func(ctx context.Context, budget search.Budget) (steps int64, err error)

// search runs the mode.
func (r *run) search(ctx context.Context) error {
	if r.options.Mode == MaxSAT {
		return r.timed("formula", func(*Phase) error { return r.solveFormula(ctx) })
	}
	if r.options.Mode == Hybrid && r.tuning.Use.Formula && isSmall(r.instance) {
		solved := false
		err := r.timed("formula", func(*Phase) (err error) {
			solved, err = r.solveSmall(ctx)
			return err
		})
		if solved {
			return err
		}
	}
	return r.searchLocally(ctx)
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
	opens := s.options.Mode == Hybrid && start == nil
	if opens && use.Opening {
		s.spend(ctx, "opening", s.setUpShare(plan.Opening), s.mend)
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
	if opened.Hard == 0 {
		s.canCool = s.cost() != opened || !s.plain.IsStubborn()
	}
	s.judgeCooling(opened.Hard, s.cost() != opened)
}

// setUpShare is a share of a minute at most, so that a long run has a good timetable as early as a shorter one.
// But a large school gets more of a short run, or it would not get as far as cool timetables.
func (s *scheduler) setUpShare(share float64) float64 {
	const mostGrowth = 5
	plan := &s.tuning.Plan
	need := time.Duration(plan.SetUpEach*float64(s.model().Pieces())) * time.Microsecond
	return share * min(max(min(s.shareFor(time.Minute), 1), s.shareFor(need)/plan.Calibration), mostGrowth)
}

// judgeCooling lets cooling lead while it lowers the hard cost, and for good once it has got that to 0.
func (s *scheduler) judgeCooling(hardBefore int64, hasGained bool) {
	s.canCool = s.canCool || hasGained && s.cost().Hard == 0
	isHopeless := s.incumbent.result().Status == Infeasible || s.plain.HasUnavoidableCost()
	mayInsist := s.tuning.Use.Insisting && s.options.Mode == Hybrid && s.options.Start == nil && !isHopeless
	s.insists = mayInsist && !s.canCool && s.cost().Hard == hardBefore
}

// passEnd makes each pass many times as long as all before it. So a run that is stopped
// early has about what a shorter one would give, and the last pass still has most of the time.
func (s *scheduler) passEnd() float64 {
	plan := &s.tuning.Plan
	if !s.tuning.Use.Passes || s.options.Start != nil || s.options.Mode == Goal || isSmall(s.instance) {
		return 1
	}
	end, growth := 1.0, plan.Growth
	if s.cost().Hard > s.leastHard && s.plain.NeedsRepair() {
		growth = plan.MendGrowth
	}
	shortest := max(s.dealt, s.shareFor(time.Duration(plan.ShortestPass*float64(time.Second))))
	for end/growth-s.dealt >= shortest {
		end /= growth
	}
	return end
}

// pass works until a fraction of the run, and reports whether that is over. It ends early if it mends the hard cost.
func (s *scheduler) pass(ctx context.Context, end float64) (isLast bool) {
	use, plan := &s.tuning.Use, &s.tuning.Plan
	share := func(fraction float64) float64 { return fraction * max(end-s.dealt, 0) }
	switch hasSoftRules := s.plain.HasSoftRules(); {
	case s.cost().Hard > 0 && (s.insists || !hasSoftRules):
		if use.Filling && s.plain.CanFillPeriods() {
			s.spend(ctx, "filling", share(1.0/3), s.fillPeriods)
		}
		s.spend(ctx, "mending", share(plan.Insisting), s.mend)
		if s.cost().Hard == 0 {
			return s.dealt >= 1
		}
	case s.insists:
		s.spend(ctx, "oscillation", share(plan.Insisting), s.oscillate)
	}
	s.cooled = s.plain
	if use.Heavy {
		s.do(ctx, "heavy", func(*Phase) error { return s.tighten(ctx) })
	}
	var beside errgroup.Group
	if end == 1 && use.Bound {
		s.boundInSpareTime(ctx, &beside)
	}
	before := s.cost()
	s.cool(ctx, end)
	s.judgeCooling(before.Hard, s.cost() != before)
	_ = beside.Wait() // a bound has no error
	s.do(ctx, "improving", func(phase *Phase) error { return s.finishPass(ctx, end, phase) })
	return end == 1
}

// cool anneals on all threads, and rescues what that leaves violated. A given timetable
// is spared full heat at first, since it may be better than the time allows.
func (s *scheduler) cool(ctx context.Context, end float64) {
	use, plan := &s.tuning.Use, &s.tuning.Plan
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
