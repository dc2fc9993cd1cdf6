package localsearch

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
	stubborn     bool // a quick cooling does not get rid of violations
}

const (
	// Below 1, cooling lingers at the lower temperatures.
	coolingCurve = 0.8
	// Over the last part of a cooling, the temperature falls on to this share of cold.
	quenchFrom  = 0.95
	quenchDepth = 0.4
)

func interpolate(from, to, fraction float64) float64 {
	return from * math.Pow(to/from, fraction)
}

func (p schedule) temperature(fraction float64) float64 {
	quenched := max(fraction-quenchFrom, 0) / (1 - quenchFrom)
	return interpolate(p.hot, p.cold, math.Pow(fraction, coolingCurve)) * math.Pow(quenchDepth, quenched)
}

func (p schedule) violations(fraction float64) float64 {
	return interpolate(p.loose, p.tight, fraction)
}

// Where each part of a run ends, as a fraction of its budget.
const (
	calibrationEnd = 0.05
	coolingEnd     = 0.99
	// A retentive walk meets its least hard cost in passing, long before the soft cost is cool.
	retentiveEnd = 0.75
)

// Anneal searches afresh: it melts the current timetable and cools it once,
// slowly. It calibrates first, unless that is done. Without soft constraints
// there is nothing to cool, and it is Repair.
func (s *Search) Anneal(ctx context.Context, budget Budget) error {
	if !s.hasSoftRules() {
		return s.Repair(ctx, budget)
	}
	r := s.calibratedRun(ctx, budget)
	return r.cool(s.plan)
}

// Refine is Anneal for a timetable worth keeping: it goes back to the best one,
// and cools it over the lower half of the temperatures.
func (s *Search) Refine(ctx context.Context, budget Budget) error {
	r := s.calibratedRun(ctx, budget)
	plan := s.plan
	plan.hot, plan.loose = interpolate(plan.hot, plan.cold, 0.5), looseViolations
	s.jumpTo(s.best)
	return r.cool(plan)
}

func (s *Search) calibratedRun(ctx context.Context, budget Budget) *run {
	r := s.newRun(ctx, budget)
	if s.plan == (schedule{}) {
		r.calibrate(calibrationEnd)
	}
	return r
}

// cool follows a schedule, and then settles the best timetable with hard costs
// weighed as the instance weighs them.
func (r *run) cool(plan schedule) error {
	chosen, end := r.temperFor(plan), coolingEnd
	if chosen == retentive {
		end = retentiveEnd
	}
	r.resetPenalties(chosen, startingPenalty*plan.hot)
	r.race(end, func(walker *run, fraction float64) {
		walker.steeredRound(plan.temperature(fraction), plan.violations(fraction))
	})
	if chosen == retentive {
		r.repair()
	}
	r.jumpTo(r.best)
	for r.progress() < 1 {
		r.strictRound(plan.cold)
	}
	return r.finish()
}

func (r *run) steeredRound(temperature, violations float64) {
	r.steerPenalties(temperature, violations)
	r.adaptPenalties(temperature)
	r.round(temperature)
}

func (r *run) strictRound(temperature float64) {
	r.harden()
	r.round(temperature)
}

// Reheat warms the best timetable a little and cools it quickly, again and
// again, and goes on from each result that is no worse.
func (s *Search) Reheat(ctx context.Context, budget Budget) error {
	const fewestRounds, mostRounds, mostHeat, firstPenalty, lastPenalty = 10, 120, 0.6, 6, 60
	r := s.calibratedRun(ctx, budget)
	for r.progress() < 1 {
		s.jumpTo(s.best)
		plan := s.plan
		plan.hot = interpolate(plan.cold, plan.hot, mostHeat*s.random.fraction())
		rounds, hardened := interpolate(fewestRounds, mostRounds, s.random.fraction()), s.random.chance(30)
		s.resetPenalties(calm, 0)
		for round := 0.0; round < rounds && r.progress() < 1; round++ {
			temperature := plan.temperature(round / rounds)
			if hardened {
				r.strictRound(temperature)
				continue
			}
			s.penalties.base = temperature * interpolate(firstPenalty, lastPenalty, round/rounds)
			s.adaptPenalties(temperature)
			r.round(temperature)
		}
		if s.total == s.bestCost {
			s.keepAsBest()
		}
	}
	return r.finish()
}
