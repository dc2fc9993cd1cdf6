package hybrid

import (
	"context"
	"slices"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/xhstt"
)

// A small school's whole formula is often solved in a moment, with a proof. So
// mode Hybrid tries that first, and anneals only if it does not succeed.
const (
	// A school is small if its periods times its times, and its formula's clauses, are at most these.
	smallSchool  = 3000
	smallFormula = 100_000
	// In such a formula, a conflict takes about as long as this many moves.
	stepsPerSmallConflict = 25
)

// solveSmall reports whether it has proved the incumbent best. If no timetable
// has hard cost 0, that means the least hard cost and then the least soft cost.
func (r *run) solveSmall(ctx context.Context) (solved bool, err error) {
	budget := r.budget(0, r.tuning.Plan.Formula)
	ctx, cancel := within(ctx, budget)
	defer cancel()
	exact := *r
	exact.options.Algorithm, exact.options.Steps = "", budget.Steps*(stepsPerConflict/stepsPerSmallConflict)
	if r.options.Threads == 1 {
		exact.options.Algorithm = maxsat.OLL
	}
	for _, relax := range []bool{false, true} {
		f := &formulaRun{run: &exact}
		if f.encoding, err = exact.encode(ctx, &f.formula, constraints.Options{Relax: relax}, smallFormula); err != nil {
			break // local search needs no formula
		}
		status, err := f.solve(ctx)
		if err == nil && !relax {
			err = exact.confirm(ctx, status, smallFormula)
		}
		if err != nil || status == maxsat.Optimum {
			return true, err
		}
		if status != maxsat.Unsatisfiable {
			break
		}
	}
	r.restart(r.tuning.Plan.Formula)
	return false, nil
}

// hasSmallBundles reports whether reductions have bundled events of a small school that the best timetable may part.
// The polish cannot part them where each step on the way costs more, since it only descends.
func (r *run) hasSmallBundles() bool {
	isBundling := func(found presolve.Reduction) bool { return found.Level == presolve.Bundled }
	return isSmall(r.instance) && slices.ContainsFunc(r.reduced().Reductions, isBundling)
}

// coolUnbundled anneals several times without reductions.
func (r *run) coolUnbundled(ctx context.Context) error {
	const share, coolings = 0.4, 8
	for cooling := range coolings {
		walk, err := r.newSearch(r.unreduced(), cooling, nil)
		if err == nil {
			err = walk.Cool(ctx, r.next(share/coolings), search.Melted)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func isSmall(instance *xhstt.Instance) bool {
	return periodsOf(instance)*len(instance.Times) <= smallSchool
}

func periodsOf(instance *xhstt.Instance) int {
	periods := 0
	for _, event := range instance.Events {
		periods += event.Duration
	}
	return periods
}
