package search

import (
	"cmp"
	"context"
)

// LowerHardCost searches for a lower hard cost than the best timetable's, ignoring
// soft costs. Then it anneals the soft cost at the least hard cost that it found.
func (s *Search) LowerHardCost(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	r.lowerHardCost()
	return r.finish()
}

// lowerHardCost spends the rest of the budget.
func (r *run) lowerHardCost() {
	from, end := r.progress(), 1.0
	if r.hasSoftRules() {
		end = from + r.Penalties.HardSearchEnd*(1-from)
	}
	round := func(walker *run, _ float64) { walker.hardCostRound() }
	begin := func(walker *run, candidate int) {
		walker.jumpTo(walker.best)
		walker.resetPenalties(hardOnlyPolicies[candidate].policy, hardOnlyPolicies[candidate].base)
	}
	r.hardOnly = true
	r.doubtTolerance()
	best := r.tryEach(len(hardOnlyPolicies), from+r.Penalties.HardTrialsEnd*(1-from), begin, round)
	begin(r, best)
	r.race(end, round)
	r.hardOnly = false

	plan := cmp.Or(r.plan, r.widestSchedule())
	r.jumpTo(r.best)
	r.harden()
	r.race(1, func(walker *run, fraction float64) { walker.strictRound(r.temperature(plan, fraction)) })
}
