package localsearch

import (
	"context"
	"math"
)

// remedy is a way to search for a lower hard cost, with no thought of the soft cost.
type remedy struct {
	temper
	base float64 // over the temperature
}

// No one of these serves every school.
var remedies = []remedy{
	// For a few points that are always in the way: their penalties are never forgotten.
	{temper{rise: 0.02, fall: 0.0002, spread: 30, mostFocused: 140}, 7},
	// For violations that must wander until they meet: penalties hardly disturb them.
	{temper{rise: 0.0007, fall: 0.0003, spread: 4, mostFocused: 200}, 11},
	// For many violations that settle: each is soon driven on.
	{temper{rise: 0.015, fall: 0.007, spread: 20, mostFocused: 200}, 13},
}

// Where each part of a repair ends, as a fraction of its budget.
const (
	trialsEnd = 0.15
	repairEnd = 0.7
)

// Repair searches for a lower hard cost than the best timetable's, ignoring
// soft costs. If it finds one, it spends the rest of the budget on the soft cost
// at that hard cost.
func (s *Search) Repair(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	before, end := s.bestCost.hard, 1.0
	if s.hasSoftRules() {
		end = repairEnd
	}
	r.hardOnly = true
	cure := r.tryRemedies()
	s.jumpTo(s.best)
	s.resetPenalties(cure.temper, cure.base)
	r.race(end, func(walker *run, _ float64) {
		walker.adaptPenalties(1)
		walker.round(1)
	})
	if r.hardOnly = false; s.bestCost.hard == before {
		return r.finish()
	}
	plan := s.plan
	if plan == (schedule{}) {
		plan = s.widestSchedule()
	}
	s.jumpTo(s.best)
	for from := r.progress(); r.progress() < 1; {
		r.strictRound(plan.temperature((r.progress() - from) / (1 - from)))
	}
	return r.finish()
}

// tryRemedies returns the one that does best once it has had time to stray from the best timetable.
func (r *run) tryRemedies() remedy {
	best, lowest := remedies[0], int64(math.MaxInt64)
	share := trialsEnd / float64(len(remedies))
	for i, trial := range remedies {
		r.jumpTo(r.best)
		r.resetPenalties(trial.temper, trial.base)
		for end := float64(i+1) * share; r.progress() < end; {
			r.adaptPenalties(1)
			if r.round(1); r.progress() > end-share/2 && r.total.hard < lowest {
				best, lowest = trial, r.total.hard
			}
		}
	}
	return best
}
