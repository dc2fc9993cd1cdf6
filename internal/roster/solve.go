package roster

import (
	"context"

	"github.com/bellsat/bellsat/internal/roster/engine"
)

// Result is the best roster, costed by the reference evaluator, and what is proved.
type Result struct {
	Roster     Roster
	Evaluation Evaluation
	LowerBound int64
	Impossible bool // no roster keeps the hard rules
}

// Status is as for a school.
func (r *Result) Status() string {
	switch {
	case r.Impossible:
		return "infeasible"
	case r.Evaluation.Hard > 0:
		return "unknown"
	case r.Evaluation.Soft == r.LowerBound:
		return "optimal"
	}
	return "feasible"
}

// Options configure [Solve].
type Options struct {
	Threads int
	Seed    uint64
	Steps   int64
	// Progress gets each better roster or bound. Calls do not overlap.
	Progress func(Result)
}

// Solve searches until it has proved a roster best, the context ends, or the steps run out.
func Solve(ctx context.Context, p Problem, options Options) (result Result, err error) {
	lowered, possible, err := p.Lower()
	if err != nil {
		return result, err
	}
	result.Impossible = !possible
	var cost int64
	engine.Solve(ctx, lowered, engine.Options{Threads: options.Threads, Seed: options.Seed, Steps: options.Steps, Progress: func(found engine.Result) {
		if result.Roster == nil || found.Plan.Cost() < cost {
			result.Roster, cost = p.RosterOf(found.Plan), found.Plan.Cost()
			result.Evaluation = result.Roster.Evaluate()
		}
		if possible {
			result.LowerBound = found.Bound
		}
		if options.Progress != nil {
			options.Progress(result)
		}
	}})
	return result, nil
}
