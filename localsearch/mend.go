package localsearch

import (
	"context"

	"github.com/bellsat/bellsat/xhstt"
)

// Mend looks for the cheapest repair of a timetable that has a hard cost. A strict
// search would take the first repair that it met, however much that upset. So
// penalties rise from about one soft cost, again and again from the same timetable.
// The best timetable so far stays, unless a repair is better.
func (s *Search) Mend(ctx context.Context, broken *xhstt.Solution, budget Budget) error {
	const firstRounds, roundsGrowth, mostHeat = 20, 1.1, 0.4
	origin, err := s.timetableOf(broken)
	if err != nil {
		return err
	}
	r := s.calibratedRun(ctx, budget)
	lowest, highest := s.steepestSoftCost(), s.penalties.ceiling
	for rounds := float64(firstRounds); r.progress() < 1; rounds *= roundsGrowth {
		s.jumpTo(origin)
		plan := s.plan
		plan.hot = interpolate(plan.cold, plan.hot, mostHeat*s.random.fraction())
		s.resetPenalties(hasty, 0)
		for round := 0.0; round < rounds && r.progress() < 1; round++ {
			temperature := plan.temperature(round / rounds)
			s.penalties.base = interpolate(lowest, highest, round/rounds)
			s.adaptPenalties(temperature)
			r.round(temperature)
		}
	}
	return r.finish()
}
