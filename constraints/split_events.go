package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

func (e *encoder) splitEvents(bundle *presolve.Bundle, vars *bundleVars, at point) {
	outOfRange := func(c candidate) bool { return at.rule.Durations.Deviation(c.duration) > 0 }
	parts := []count{none(e.meetsIf(vars, outOfRange), bundle.Duration)}
	if e.mayBreak(bundle, at.rule) {
		parts = append(parts, count{lits: e.meetsIf(vars, anyMeet), limits: at.rule.Limits, bound: bundle.Duration})
	}
	e.charge(at, parts...)
}

// mayBreak reports whether some way to cut the bundle into possible meets breaks the rule.
func (e *encoder) mayBreak(bundle *presolve.Bundle, rule *xhstt.Constraint) bool {
	shapes, complete := presolve.Shapes(bundle.Duration)
	durations := bundle.Durations()
	return !complete || e.Options.Relax || slices.ContainsFunc(shapes, func(shape presolve.Shape) bool {
		return shape.Deviation(rule) > 0 && !slices.ContainsFunc(shape, func(duration int) bool { return !slices.Contains(durations, duration) })
	})
}
