package search

import (
	"context"
	"math"
)

// schedule is one cooling.
type schedule struct {
	hot, cold float64
	// The number of violated points to steer for, at the start and at the end.
	// A few wandering violations open ways between feasible timetables.
	loose, tight float64
}

func interpolate(from, to, fraction float64) float64 {
	return from * math.Pow(to/from, fraction)
}

func (m *Model) temperature(plan schedule, fraction float64) float64 {
	quenched := max(fraction-m.Cooling.QuenchFrom, 0) / (1 - m.Cooling.QuenchFrom)
	return m.Cooling.Heat * interpolate(plan.hot, plan.cold, math.Pow(fraction, m.Cooling.Curve)) * math.Pow(m.Cooling.QuenchDepth, quenched)
}

func (p schedule) violations(fraction float64) float64 {
	return interpolate(p.loose, p.tight, fraction)
}

// Anneal searches afresh: it melts the current timetable and cools it once,
// slowly. It calibrates first, unless that is done. Without soft constraints
// there is nothing to cool, and it is LowerHardCost.
func (s *Search) Anneal(ctx context.Context, budget Budget) error {
	if !s.hasSoftRules() {
		return s.LowerHardCost(ctx, budget)
	}
	r := s.calibratedRun(ctx, budget)
	return r.cool(s.plan)
}

// AnnealFromBest is Anneal for a timetable worth keeping: it goes back to the best one,
// and cools it over the lower half of the temperatures.
func (s *Search) AnnealFromBest(ctx context.Context, budget Budget) error {
	r := s.calibratedRun(ctx, budget)
	plan := s.plan
	plan.hot, plan.loose = interpolate(plan.hot, plan.cold, 0.5), s.Penalties.FirstViolations
	s.jumpTo(s.best)
	return r.cool(plan)
}

func (s *Search) calibratedRun(ctx context.Context, budget Budget) *run {
	r := s.newRun(ctx, budget)
	if s.plan == (schedule{}) {
		r.calibrate(s.Cooling.CalibrationEnd)
	}
	return r
}

func (m *Model) policyFor(plan schedule) policy {
	if plan.loose > m.Penalties.DrivenViolations {
		return driving
	}
	return cooling
}

// cool follows a schedule, and then settles the best timetable with hard costs weighed as the instance
// weighs them. If the walk ended in violations, it is left there, since it may be worth mending.
func (r *run) cool(plan schedule) error {
	r.doubtTolerance()
	r.resetPenalties(r.policyFor(r.plan), r.Penalties.FirstBase*plan.hot)
	r.race(r.Cooling.End, func(walker *run, fraction float64) {
		walker.coolingRound(plan, fraction)
	})
	last, violated := r.current.clone(), r.IsViolated()
	r.jumpTo(r.best)
	for r.progress() < 1 {
		r.strictRound(plan.cold)
	}
	if violated {
		r.jumpTo(last)
	}
	return r.finish()
}

// IsWorthPressing reports whether a cooling has left violations in a timetable that would be the best without them.
func (s *Search) IsWorthPressing() bool {
	return s.NeedsRepair() || s.IsViolated() && float64(s.total.soft) < s.Penalties.PressingGain*float64(s.bestCost.soft)
}

// Press goes on from such a cooling until the violations are gone, and then cools again. It keeps the
// temperature low, so that the soft cost suffers little, and lets the penalties outweigh it ever more.
func (s *Search) Press(ctx context.Context, budget Budget) error {
	r, tuned := s.calibratedRun(ctx, budget), &s.Penalties
	best, bestCost := s.best.clone(), s.bestCost
	s.keepAsBest()
	heat := func(fraction float64) float64 {
		return interpolate(s.plan.cold, s.plan.hot, tuned.PressingHeat*(1+fraction)/2)
	}
	r.hardOnly = true
	r.resetPenalties(driving, 0)
	r.race(tuned.PressingEnd, func(walker *run, fraction float64) {
		walker.penalties.base, walker.penalties.pace = tuned.PressingBase*heat(fraction), tuned.PressingPace
		walker.adaptPenalties(heat(fraction))
		walker.round(heat(fraction))
	})
	r.hardOnly = false
	if !s.NeedsRepair() {
		plan := schedule{hot: heat(r.progress()), cold: s.plan.cold, loose: s.plan.tight, tight: s.plan.tight}
		s.jumpTo(s.best)
		r.race(1, func(walker *run, fraction float64) { walker.coolingRound(plan, fraction) })
	}
	if bestCost.less(s.bestCost) {
		s.best, s.bestCost = best, bestCost
	}
	return r.finish()
}

func (r *run) coolingRound(plan schedule, fraction float64) {
	r.steeredRound(r.temperature(plan, fraction), plan, fraction)
}

func (r *run) steeredRound(temperature float64, plan schedule, fraction float64) {
	r.steerPenalties(temperature, fraction, plan.violations(fraction))
	r.adaptPenalties(temperature)
	r.round(temperature)
}

func (r *run) strictRound(temperature float64) {
	r.harden()
	r.round(temperature)
}
