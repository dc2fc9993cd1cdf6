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

// cool follows a schedule, and then settles the best timetable with hard costs
// weighed as the instance weighs them.
func (r *run) cool(plan schedule) error {
	before := r.bestCost
	r.doubtTolerance()
	r.resetPenalties(cooling, r.Penalties.FirstBase*plan.hot)
	r.race(r.Cooling.End, func(walker *run, fraction float64) {
		walker.coolingRound(plan, fraction)
	})
	if r.bestCost == before && !r.NeedsRepair() && r.IsViolated() {
		return r.finish() // and leave Oscillate this timetable, which has the better soft cost
	}
	r.jumpTo(r.best)
	for r.progress() < 1 {
		r.strictRound(plan.cold)
	}
	return r.finish()
}

// Press goes on from a cooling that has left violations, until they are gone. It keeps the temperature
// low, so that the soft cost suffers little, and lets the penalties outweigh it ever more.
func (s *Search) Press(ctx context.Context, budget Budget) error {
	r := s.calibratedRun(ctx, budget)
	r.hardOnly = true
	r.jumpTo(r.best)
	r.resetPenalties(cooling, 0)
	r.race(1, func(walker *run, fraction float64) {
		temperature := interpolate(s.plan.cold, s.plan.hot, s.Penalties.PressingHeat*(1+fraction)/2)
		walker.penalties.base, walker.penalties.pace = s.Penalties.PressingBase*temperature, s.Penalties.PressingPace
		walker.adaptPenalties(temperature)
		walker.round(temperature)
	})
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
