package hybrid

import (
	"context"
	"math/rand/v2"
	"time"

	"github.com/bellsat/bellsat/localsearch"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	// A part gets this many conflicts, and more for each try in a row that finds
	// nothing better, so that the parts grow once the small ones are exhausted.
	leastPartConflicts  = 700
	conflictsPerFailure = 1
	mostPartConflicts   = 50_000

	reheatSteps = 200_000
	// Without a clock, efforts are timed by their steps, at about this speed.
	stepsPerSecond = 5e6
)

// improver is one thread's work on the best timetable: MaxSAT on parts of it, and
// short reheats. Each goes on from what the other, or another thread, has found.
type improver struct {
	*run
	random   *rand.Rand
	parts    *reoptimiser
	search   *localsearch.Search
	searched *xhstt.Solution // the last that the search started from or gave
	failures int64           // tries since the last improvement
}

// improve shares the budget among reheats and neighbourhoods by what they gain.
func (r *run) improve(ctx context.Context, search *localsearch.Search, worker int, budget localsearch.Budget) error {
	if !budget.Deadline.IsZero() {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, budget.Deadline)
		defer cancel()
	}
	random := rand.New(rand.NewPCG(r.options.Seed, uint64(worker)))
	m := &improver{run: r, random: random, search: search, parts: newReoptimiser(r.instance, r.reduced(), r.options.Encodings, random)}
	efforts := []func(context.Context) (steps int64, err error){m.reheat}
	for kind := range neighbourhoods {
		if kind.suits(r.reduced()) {
			efforts = append(efforts, func(ctx context.Context) (int64, error) { return m.reoptimise(ctx, kind) })
		}
	}
	shares := newBandit(len(efforts))
	for left := budget.Steps; ctx.Err() == nil && (budget.Steps == 0 || left > 0); {
		if best := r.incumbent.result(); m.parts.solution == nil || best.Evaluation.Cost.Less(m.parts.evaluation.Cost) {
			m.parts.adopt(best.Solution, best.Evaluation)
		}
		arm, before, began := shares.choose(random), m.parts.evaluation.Cost, time.Now()
		steps, err := efforts[arm](ctx)
		if err != nil {
			return err
		}
		seconds := time.Since(began).Seconds()
		if left -= steps; budget.Deadline.IsZero() {
			seconds = float64(steps) / stepsPerSecond
		}
		shares.pay(arm, m.reward(before), seconds)
	}
	return nil
}

// reward passes on any improvement on a cost, and says what it is worth.
func (m *improver) reward(before xhstt.Cost) float64 {
	const hardReward = 3
	after := m.parts.evaluation.Cost
	if m.failures++; !after.Less(before) {
		return 0
	}
	m.failures = 0
	m.incumbent.keep(m.parts.solution, m.parts.evaluation)
	if after.Hard < before.Hard {
		return hardReward
	}
	return 1
}

func (m *improver) reoptimise(ctx context.Context, kind neighbourhood) (steps int64, err error) {
	conflicts := min(leastPartConflicts+conflictsPerFailure*m.failures, mostPartConflicts)
	// Most parts need a fraction of their conflicts.
	return conflicts * stepsPerConflict / 4, m.parts.try(ctx, kind, conflicts)
}

func (m *improver) reheat(ctx context.Context) (steps int64, err error) {
	if m.searched != m.parts.solution {
		if err := m.search.Start(m.parts.solution); err != nil {
			return 0, err
		}
	}
	if err := m.search.Reheat(ctx, localsearch.Budget{Steps: reheatSteps}); err != nil {
		return 0, err
	}
	err = m.parts.consider(m.search.Best())
	m.searched = m.parts.solution
	return reheatSteps, err
}
