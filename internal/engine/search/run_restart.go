package search

import (
	"context"
	"math"

	"github.com/bellsat/bellsat/xhstt"
)

// Restart is a short walk from a good timetable. It is told how many went
// before it, and how many of the last of those in a row gained nothing.
type Restart func(r *run, walks, failures int)

// Repeat makes such walks again and again, and keeps each result that is no worse than the best.
func (s *Search) Repeat(ctx context.Context, budget Budget, restart Restart) error {
	r := s.newRun(ctx, budget)
	for walks, failures := 0, 0; r.progress() < 1; walks++ {
		before := s.bestCost
		restart(r, walks, failures)
		failures++
		if s.bestCost.less(before) {
			failures = 0
		}
		if s.total == s.bestCost {
			s.keepAsBest()
		}
	}
	return r.finish()
}

// Reheating warms the best timetable a little and cools it quickly.
func Reheating(r *run, _, _ int) {
	const strictPercent, tenfold = 30, 10
	r.calibrateOnce()
	r.jumpTo(r.best)
	tuned, random := &r.Restarts, &r.random
	heat := ramp{r.plan.heat.at(1 - tuned.Heat*random.fraction()), r.plan.heat.to}
	base := ramp{tuned.Base, tenfold * tuned.Base}
	w := walk{policy: r.gentle(1), rounds: ramp{tuned.Rounds / tenfold, tuned.Rounds}.at(random.fraction())}
	w.schedule = func(s *Search, fraction float64) float64 {
		temperature := s.temperature(heat, fraction)
		s.penalties.base = base.at(fraction) * temperature
		return temperature
	}
	if random.chance(strictPercent) {
		w.policy = strict
	}
	r.follow(w)
}

// Kicking is iterated local search: it forces a few Kempe chains and
// permutations on the best timetable, and then makes only moves that do not go uphill.
func Kicking(r *run, walks, failures int) {
	const failuresPerSize = 4
	r.jumpTo(r.best)
	if walks > 0 {
		r.kick(1 + failures/failuresPerSize%r.Restarts.Kick)
	}
	lowest, gained := r.total, r.rounds
	r.follow(walk{policy: strict, schedule: fixed(ramp{}, ramp{}), rounds: math.Inf(1), isOver: func(s *Search) bool {
		if s.total.less(lowest) {
			lowest, gained = s.total, s.rounds
		}
		return s.rounds-gained >= int64(s.Restarts.Patience)
	}})
}

// Repairing looks for the cheapest repair of a timetable that has a hard cost. A strict search would take the first
// that it met, however much that upset. So the base penalty rises from about one soft cost until no violation
// is left, and then a strict walk takes back what changes it can. Until a repair succeeds, each is longer and steeper.
func (s *Search) Repairing(broken *xhstt.Solution) (Restart, error) {
	const growth, mostSteepness, settlingRounds = 1.3, 60, 4
	given, err := s.timetableOf(broken)
	rounds, steepness := s.Restarts.Rounds/2, 3.0
	return func(r *run, _, _ int) {
		r.calibrateOnce()
		r.jumpTo(given)
		r.focus.narrow = r.locked != nil
		cold, began := constant(r.plan.heat.to), r.rounds
		lowest := r.steepestSoftCost() / cold.to
		w := walk{policy: r.pressing(), schedule: fixed(cold, ramp{lowest, steepness * lowest}), rounds: rounds}
		w.policy.rise = r.Restarts.RepairRise
		w.isOver = func(s *Search) bool { return s.rounds > began && s.total.hard == 0 }
		r.follow(w)
		r.follow(walk{policy: strict, schedule: fixed(cold, ramp{}), rounds: settlingRounds})
		r.focus.narrow = false
		if r.bestCost.hard > 0 {
			rounds, steepness = growth*rounds, min(growth*steepness, mostSteepness)
		}
	}, err
}
