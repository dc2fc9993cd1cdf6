package localsearch

import (
	"cmp"
	"context"
)

// Where each part of a repair ends, as a fraction of its budget.
const (
	remediesEnd = 0.15
	repairEnd   = 0.6
)

// Repair searches for a lower hard cost than the best timetable's, ignoring
// soft costs. Then it anneals the soft cost at the least hard cost that it found.
func (s *Search) Repair(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	r.repair()
	return r.finish()
}

// repair spends the rest of the budget.
func (r *run) repair() {
	from, end := r.progress(), 1.0
	if r.hasSoftRules() {
		end = from + repairEnd*(1-from)
	}
	round := func(walker *run, _ float64) {
		walker.adaptPenalties(1)
		walker.round(1)
	}
	begin := func(walker *run, remedy int) {
		walker.jumpTo(walker.best)
		walker.resetPenalties(remedies[remedy].temper, remedies[remedy].base)
	}
	r.hardOnly = true
	best := r.audition(len(remedies), from+remediesEnd*(1-from), begin, round)
	begin(r, best)
	r.race(end, round)
	r.hardOnly = false

	plan := cmp.Or(r.plan, r.widestSchedule())
	r.jumpTo(r.best)
	r.harden()
	r.race(1, func(walker *run, fraction float64) { walker.strictRound(plan.temperature(fraction)) })
}
