package model

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

// Status is what is known of a problem.
type Status string

// The statuses.
const (
	Optimal    Status = "optimal"
	Feasible   Status = "feasible"
	Infeasible Status = "infeasible"
	Unknown    Status = "unknown"
)

var statuses = map[maxsat.Status]Status{maxsat.Optimum: Optimal, maxsat.Satisfiable: Feasible, maxsat.Unsatisfiable: Infeasible, maxsat.Unknown: Unknown}

// Result is what a search has found and proved.
type Result struct {
	Status     Status
	Solutions  []Solution // the cheapest first
	LowerBound int64
	Warnings   []string
}

// Options configure [Solve].
type Options struct {
	maxsat.Options
	// Outside, if set, solves the formula. A proof that it claims counts only if our own search repeats it.
	Outside *maxsat.Outside
}

// Solve looks for a cheapest solution. It uses the problem's formula up.
func Solve(ctx context.Context, p Problem, options Options) (result Result, err error) {
	options.Hint = p.Formula().Relax(ctx)
	formula := p.Formula().Finish()
	var found maxsat.Result
	if options.Outside != nil {
		found, result.Warnings, err = solveOutside(ctx, formula, options)
	} else {
		found, err = maxsat.Solve(ctx, formula, options.Options)
	}
	result.Status, result.LowerBound = statuses[found.Status], int64(found.LowerBound)
	if err != nil || !found.HasModel() {
		return result, err
	}
	solution, err := checked(p, formula, found.Model)
	if result.Solutions = []Solution{solution}; solution.Cost == result.LowerBound {
		result.Status = Optimal
	}
	return result, err
}

func solveOutside(ctx context.Context, formula *maxsat.Formula, options Options) (_ maxsat.Result, warnings []string, _ error) {
	start := time.Now()
	found, claim, err := options.Outside.Solve(ctx, formula)
	if err != nil || claim != maxsat.Optimum && claim != maxsat.Unsatisfiable {
		return found, nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, 2*time.Since(start)+2*time.Second)
	defer cancel()
	options.Hint = nil
	for v := 0; found.HasModel() && v < min(len(found.Model), formula.Size().Variables); v++ {
		options.Hint = append(options.Hint, trueIn(found.Model, sat.Var(v).Lit()))
	}
	own, err := maxsat.Solve(ctx, formula, options.Options)
	if own.Status != claim {
		warnings = []string{"the outside solver claims a proof, which Bellsat's own search could not repeat"}
	}
	if found.HasModel() && (!own.HasModel() || found.Cost <= own.Cost) {
		found.LowerBound = own.LowerBound
		return found, warnings, err
	}
	return own, warnings, err
}

func trueIn(model maxsat.Model, lit sat.Lit) sat.Lit {
	if model.Holds(lit) {
		return lit
	}
	return lit.Not()
}

func checked(p Problem, formula *maxsat.Formula, model maxsat.Model) (Solution, error) {
	solution, err := p.Interpret(model)
	if cost := formula.Cost(model); err == nil && uint64(solution.Cost) != cost {
		err = fmt.Errorf("it costs %d, where the formula says %d", solution.Cost, cost)
	}
	if err != nil {
		return solution, fmt.Errorf("the solver's answer failed its check: %w", err)
	}
	return solution, nil
}

// MostSolutions is how many [All] lists.
const MostSolutions = 100_000

// All lists every solution of the hard constraints. The status is Feasible or Unknown if it stopped early.
func All(ctx context.Context, p Problem, seed uint64) (result Result, err error) {
	formula, solver, decisions := p.Formula().Finish(), sat.New(seed), p.Decisions()
	formula.CopyTo(hardOnly{solver})
	model, status := make(maxsat.Model, solver.NumVars()), solver.Solve(ctx)
	for ; status == sat.Satisfiable && len(result.Solutions) < MostSolutions && ctx.Err() == nil; status = solver.Solve(ctx) {
		for v := range model {
			model[v] = solver.Value(sat.Var(v).Lit())
		}
		solution, err := checked(p, formula, model)
		if err != nil {
			return result, err
		}
		result.Solutions = append(result.Solutions, solution)
		other := make([]sat.Lit, len(decisions))
		for i, lit := range decisions {
			other[i] = trueIn(model, lit).Not()
		}
		solver.AddClause(other...)
	}
	slices.SortStableFunc(result.Solutions, func(a, b Solution) int { return cmp.Compare(a.Cost, b.Cost) })
	switch complete := status == sat.Unsatisfiable; {
	case result.Solutions == nil && complete:
		result.Status = Infeasible
	case result.Solutions == nil:
		result.Status = Unknown
	case complete:
		result.Status, result.LowerBound = Optimal, result.Solutions[0].Cost
	default:
		result.Status, result.Warnings = Feasible, []string{fmt.Sprintf("the list was stopped after %d solutions, and there may be more", len(result.Solutions))}
	}
	return result, nil
}

type hardOnly struct{ *sat.Solver }

func (hardOnly) AddSoft(uint64, ...sat.Lit) {}
