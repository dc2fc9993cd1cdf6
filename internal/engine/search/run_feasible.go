package search

import (
	"context"
	"math"
	"slices"
)

// FindFeasible goes on from the current timetable, ignoring soft costs, until the hard cost is 0.
//
// It begins by pressing on violations, which is quickest where they are few. On other
// schools changing penalties are mere noise, and slow cooling does better. So
// ever longer attempts follow, each a cooling and then pressing, with more of what did better.
func (s *Search) FindFeasible(ctx context.Context, budget Budget) error {
	r, p := s.newRun(ctx, budget), &s.Feasibility
	r.hardOnly = true
	s.doubtTolerance()
	ends, given := []float64{1}, r.bestCost.hard
	for r.isWorthCooling(ends[0] / p.Growth / 3) {
		ends = slices.Insert(ends, 0, ends[0]/p.Growth)
	}
	r.pressOnViolations(ends[0])
	share, before := (p.LeastCooling+p.MostCooling)/2, given
	for _, end := range ends[1:] {
		if len(ends) > 2 && r.bestCost.hard == before && (before <= p.AfreshCost || r.penalties.violations >= p.TrappedViolations) {
			r.pressAfresh(r.progress()+p.Afresh*(end-r.progress()), ends[0]/2)
		}
		before = r.bestCost.hard
		if end == 1 && r.bestCost.hard == given && r.IsStuck() {
			break
		}
		from := r.progress()
		if cooled := r.coolHardCost(from + share*(end-from)); r.pressOnViolations(end) < cooled {
			share = p.LeastCooling
		} else {
			share = p.MostCooling
		}
	}
	return r.finish()
}

// pressAfresh gives new timetables a short time each, since a trap may lie too deep for a cooling to melt it.
// Unless one of them does better, the walk goes on as it was.
func (r *run) pressAfresh(until, each float64) {
	kept, best := r.current.clone(), r.bestCost.hard
	var keptPenalties penalties
	keptPenalties.copyFrom(&r.penalties)
	for r.progress() < until && !r.isDone() && r.bestCost.hard == best {
		r.jumpTo(r.firstTimetable())
		r.pressOnViolations(min(r.progress()+each, until))
	}
	if r.bestCost.hard == best {
		r.jumpTo(kept)
		r.penalties.copyFrom(&keptPenalties)
	}
}

// IsStuck reports whether pressing has failed to move the best timetable's violations, which are then most likely unavoidable.
func (s *Search) IsStuck() bool {
	return s.penalties.saturated > 0
}

// pressOnViolations returns the fewest that it saw.
func (r *run) pressOnViolations(until float64) float64 {
	r.resetPenalties(pressing, r.Feasibility.LastBase)
	return r.raceOnHardCost(until, func(*penalties, float64) {})
}

// coolHardCost raises the base penalty at a temperature of 1, which is the same as cooling. It returns the fewest violations that it saw.
func (r *run) coolHardCost(until float64) float64 {
	r.resetPenalties(freezing, r.Feasibility.FirstBase)
	return r.raceOnHardCost(until, func(p *penalties, fraction float64) {
		violated := float64(max(p.violated, 1))
		p.base, p.rise = interpolate(r.Feasibility.FirstBase, r.Feasibility.LastBase, fraction), freezing.rise/(violated*violated)
	})
}

// raceOnHardCost returns the fewest violations that r's own walk had in the later half.
func (r *run) raceOnHardCost(until float64, adjust func(p *penalties, fraction float64)) float64 {
	fewest := math.Inf(1)
	r.race(until, func(walker *run, fraction float64) {
		adjust(&walker.penalties, fraction)
		walker.hardCostRound()
		if walker == r && fraction > 0.5 {
			fewest = min(fewest, r.penalties.violations)
		}
	})
	return fewest
}

func (r *run) hardCostRound() {
	r.adaptPenalties(1)
	r.round(1)
}

// Oscillate lowers the soft cost where hard cost 0 is too difficult for a cooling to reach.
// It goes on from the current timetable, and presses on violations as FindFeasible does. While
// there are some, soft costs count for ever less. Whenever there are none, they count for more.
// After a share of the budget, it goes on only as long as it gains.
func (s *Search) Oscillate(ctx context.Context, budget Budget, share float64) error {
	r, p := s.newRun(ctx, budget), &s.Feasibility
	least, greatest := s.softWeights()
	policy := pressing
	policy.softWeight = 1
	r.resetPenalties(policy, p.LastBase*greatest*p.FirstHeat)
	round := func(walker *run, _ float64) {
		temperature := walker.penalties.base / p.LastBase
		walker.adaptPenalties(temperature)
		walker.round(temperature)
		if walker.IsViolated() {
			temperature = min(temperature*p.Warming, 4*greatest)
		} else {
			temperature = max(temperature*p.Chilling, 0.1*least)
		}
		walker.penalties.base = p.LastBase * temperature
	}
	r.race(share/p.Patience, round)
	for end := share; r.progress() < 1; end *= p.Patience {
		before := r.bestCost
		r.race(min(end, 1), round)
		if r.bestCost == before {
			break
		}
	}
	return r.finish()
}

// IsMisled reports whether the search takes its best timetable for feasible, though that
// has a hard cost: the pools' counts were kept, but the resources could not be handed out.
func (s *Search) IsMisled() (bool, error) {
	if len(s.pools) == 0 || s.bestCost.hard > 0 {
		return false, nil
	}
	evaluation, err := s.problem.Instance.Evaluate(s.Best())
	return err == nil && evaluation.Cost.Hard > 0, err
}
