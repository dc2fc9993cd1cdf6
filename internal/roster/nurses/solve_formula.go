package nurses

import (
	"context"

	"github.com/bellsat/bellsat/internal/roster"
	"github.com/bellsat/bellsat/maxsat"
)

// FormulaOptions configure [Ward.SolveFormula].
type FormulaOptions struct {
	roster.Options
	Algorithm maxsat.Algorithm
	// Outside, if set, solves the formula. Its models are checked, and its proofs are not believed.
	Outside *maxsat.Outside
}

// SolveFormula solves the ward as MaxSAT. Until there is a model, the roster is the empty one.
func (w *Ward) SolveFormula(ctx context.Context, options FormulaOptions) (result roster.Result, err error) {
	const stepsPerConflict = 500
	formula := w.Formula(false)
	result.Roster = w.newSolution()
	result.Evaluation = result.Roster.Evaluate()
	note := func(found maxsat.Result) {
		if found.HasModel() && (result.Evaluation.Hard > 0 || int64(found.Cost) < result.Evaluation.Soft) {
			result.Roster = w.Decode(found.Model)
			result.Evaluation = result.Roster.Evaluate()
		}
		if options.Outside == nil {
			result.LowerBound, result.Impossible = int64(found.LowerBound), found.Status == maxsat.Unsatisfiable
		}
		if options.Progress != nil {
			options.Progress(result)
		}
	}
	if options.Outside != nil {
		found, _, err := options.Outside.Solve(ctx, formula)
		note(found)
		return result, err
	}
	_, err = maxsat.Solve(ctx, formula, maxsat.Options{
		Algorithm: options.Algorithm, Threads: options.Threads, Seed: options.Seed, Conflicts: (options.Steps + stepsPerConflict - 1) / stepsPerConflict, Progress: note,
	})
	return result, err
}
