package hybrid

import (
	"context"
	"time"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	// A formula past this size would take more memory than a start is worth.
	maxStartClauses = 4_000_000
	// However long the run, SAT seldom succeeds later than this.
	maxStartTime      = 10 * time.Second
	maxStartConflicts = 100_000
	// A conflict takes about as long as this many moves.
	stepsPerConflict = 500
)

// hardSolver is a SAT solver as a sink for hard clauses alone.
type hardSolver struct {
	*sat.Solver
}

func (hardSolver) AddSoft(uint64, ...sat.Lit) {}

// satStart looks for a timetable of hard cost 0. When the budget runs out it
// returns the fullest partial one that the solver saw, and nil if it has none.
func (r *run) satStart(ctx context.Context, budget search.Budget) (*xhstt.Solution, error) {
	if !budget.Deadline.IsZero() {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, min(time.Until(budget.Deadline), maxStartTime))
		defer cancel()
	}
	solver := sat.New(r.options.Seed)
	encoding, err := r.encode(ctx, hardSolver{solver}, constraints.Options{HardOnly: true}, maxStartClauses)
	if err != nil {
		// Local search needs no formula, but a part of one may already be contradictory.
		solver.SetConflictBudget(0)
		if solver.Solve(ctx) == sat.Unsatisfiable && !r.isRestricted() {
			r.incumbent.provedInfeasible()
		}
		return nil, nil
	}
	if budget.Steps > 0 {
		solver.SetConflictBudget(min(budget.Steps/stepsPerConflict, maxStartConflicts))
	}
	var start *xhstt.Solution
	switch solver.Solve(ctx) {
	case sat.Unsatisfiable:
		if !r.isRestricted() {
			r.incumbent.provedInfeasible()
		}
		return nil, nil
	case sat.Satisfiable:
		start = encoding.Decode(solver.Value)
	default:
		start = encoding.Decode(func(lit sat.Lit) bool {
			value, assigned := solver.Closest(lit)
			return value && assigned
		})
	}
	return start, r.incumbent.offer(start)
}
