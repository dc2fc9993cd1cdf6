package hybrid

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"sync"
	"time"

	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	mostPartConflicts = 50_000

	// A turn of local search has this many steps, or fewer if they are scarce.
	turnSteps  = 200_000
	leastTurns = 30
	// Reheats gain about as much as all neighbourhoods together, so they have several arms.
	reheatArms = 4
	// How often the threads of a repeatable run compare their timetables.
	repeatableMeetings = 8
)

// improver is one thread's work on the best timetable. Its efforts take turns,
// and each goes on from what any of them, on any thread, has found.
type improver struct {
	*run
	current  *candidate
	random   *rand.Rand
	efforts  []effort
	shares   bandit
	failures int64 // turns since the last improvement
	steps    int64 // so far
}

// effort is a strategy that takes short turns.
type effort struct {
	Phase
	turn turn
}

// turn returns the steps that it was worth.
type turn func(ctx context.Context) (steps int64, err error)

// improve has all threads work on the best timetable. In a repeatable run, they compare theirs only now and then.
func (r *run) improve(ctx context.Context, walk *search.Search, budget search.Budget, phase *Phase) error {
	ctx, cancel := within(ctx, budget)
	defer cancel()
	var improvers []*improver
	for worker, fork := range r.forks(walk) {
		m := &improver{run: r, current: &candidate{instance: r.instance}, random: rand.New(rand.NewPCG(r.options.Seed, uint64(walk.Steps())+uint64(worker)))}
		m.addEfforts(fork, budget)
		improvers = append(improvers, m)
	}
	meetings := int64(1)
	if r.isRepeatable() {
		meetings = repeatableMeetings
	}
	for meeting := range meetings {
		part := search.Budget{Deadline: budget.Deadline, Steps: budget.Steps - budget.Steps/meetings*(meetings-1-meeting)}
		err := r.inParallel(ctx, len(improvers), func(ctx context.Context, r *run, worker int) error {
			improvers[worker].run = r
			return improvers[worker].work(ctx, part)
		})
		if err != nil {
			return err
		}
	}
	for _, m := range improvers {
		for _, e := range m.efforts {
			phase.include(e.Phase)
		}
	}
	return nil
}

// work shares a budget among the efforts by what they gain. Its steps include those so far.
func (m *improver) work(ctx context.Context, budget search.Budget) error {
	for len(m.efforts) > 0 && ctx.Err() == nil && (budget.Steps == 0 || m.steps < budget.Steps) {
		if best := m.incumbent.result(); m.current.solution == nil || best.Evaluation.Cost.Less(m.current.evaluation.Cost) {
			m.current.solution, m.current.evaluation = best.Solution, best.Evaluation
		}
		arm, began := m.shares.choose(m.random), time.Now()
		steps, reward, err := m.takeTurn(ctx, &m.efforts[arm])
		if err != nil {
			return err
		}
		seconds := time.Since(began).Seconds()
		m.steps += steps
		if budget.Deadline.IsZero() {
			seconds = float64(steps) / search.StepsPerSecond
		}
		m.shares.pay(arm, reward, seconds)
	}
	return nil
}

// takeTurn passes on any improvement, and says what that is worth.
func (m *improver) takeTurn(ctx context.Context, e *effort) (steps int64, reward float64, err error) {
	const hardReward = 3
	before, began := m.current.evaluation.Cost, time.Now()
	steps, err = e.turn(ctx)
	after := m.current.evaluation.Cost
	e.add(time.Since(began), before, after)
	m.failures++
	if !after.Less(before) {
		return steps, 0, err
	}
	m.failures = 0
	m.incumbent.keep(m.current.solution, m.current.evaluation)
	if after.Hard < before.Hard {
		return steps, hardReward, err
	}
	return steps, 1, err
}

func (m *improver) addEfforts(walk *search.Search, budget search.Budget) {
	use, short := &m.tuning.Use, search.Budget{Steps: turnSteps}
	if budget.Steps > 0 {
		short.Steps = min(short.Steps, 1+budget.Steps/leastTurns)
	}
	add := func(name string, arms int, work turn) {
		m.efforts = append(m.efforts, slices.Repeat([]effort{{Phase{Name: name}, work}}, arms)...)
	}
	if use.Reheats {
		add("reheat", reheatArms, m.locally(func() *search.Search { return walk }, search.Reheating, short))
	}
	// The unreduced model can do what the reductions withhold: break a link on
	// purpose, say, or free one room for a whole double lesson.
	if use.Polish {
		unreduced := sync.OnceValue(func() *search.Search { return m.unreduced().NewSearch(m.random.Uint64()) })
		add("polish", 1, m.locally(unreduced, search.Kicking, short))
	}
	parts := newReoptimiser(m.current, m.reduced(), m.options.Encodings, m.random)
	for kind := range neighbourhoods {
		if use.Parts && m.options.Mode == Hybrid && kind.suits(m.reduced()) {
			// Parts grow once small ones are exhausted.
			add(neighbourhoodNames[kind], 1, func(ctx context.Context) (int64, error) {
				return parts.try(ctx, kind, min(int64(m.tuning.Parts.Conflicts)+m.failures, mostPartConflicts))
			})
		}
	}
	m.shares = newBandit(len(m.efforts))
}

// locally makes a turn of some restarts.
func (m *improver) locally(searchOf func() *search.Search, restart search.Restart, budget search.Budget) turn {
	var known *xhstt.Solution // the current timetable when the search last had a turn
	return func(ctx context.Context) (int64, error) {
		walk := searchOf()
		if known != m.current.solution {
			if err := walk.Start(m.current.solution); err != nil {
				return 0, err
			}
		}
		err := errors.Join(walk.Repeat(ctx, budget, restart), m.current.consider(walk.Best()))
		known = m.current.solution
		return budget.Steps, err
	}
}

// candidate is the timetable that a thread is working on: as good as the
// incumbent, but free to drift among those of equal cost.
type candidate struct {
	instance   *xhstt.Instance
	solution   *xhstt.Solution
	evaluation *xhstt.Evaluation
}

// consider goes on from a timetable unless it is worse.
func (c *candidate) consider(solution *xhstt.Solution) error {
	evaluation, err := c.instance.Evaluate(solution)
	if err == nil && !c.evaluation.Cost.Less(evaluation.Cost) {
		c.solution, c.evaluation = solution, evaluation
	}
	return err
}
