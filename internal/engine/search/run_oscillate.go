package search

import (
	"context"
	"math"
)

// Oscillate lowers the soft cost where a cooling cannot end at hard cost 0. It goes on from the current timetable,
// and presses on violations as Mend does. While there are some, soft costs count for ever less. Whenever there are none,
// they count for more. It starts hot from a timetable without violations, and cool from one that a cooling has left with some.
func (s *Search) Oscillate(ctx context.Context, budget Budget) error {
	const cool = 0.75
	r, tuned := s.calibratedRun(ctx, budget), &s.Mending
	first, coldest := s.plan.heat.from, s.widest().heat.to
	if s.IsViolated() {
		first = s.plan.heat.at(cool)
	}
	r.follow(walk{policy: s.pressing(), until: 1, schedule: func(s *Search, fraction float64) float64 {
		p := &s.penalties
		switch {
		case p.temperature == 0:
			p.temperature = first
		case s.IsViolated():
			p.temperature *= math.Pow(tuned.Warming, fraction-p.walked)
		default:
			p.temperature = max(p.temperature*(1-tuned.Chilling), coldest)
		}
		p.base, p.walked = tuned.Base*p.temperature, fraction
		return p.temperature
	}})
	return r.finish()
}
