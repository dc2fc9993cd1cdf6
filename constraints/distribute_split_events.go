package constraints

import "github.com/bellsat/bellsat/internal/presolve"

func (e *encoder) distributeSplitEvents(bundle *presolve.Bundle, vars *bundleVars, at point) {
	if e.mayBreak(bundle, at.rule) {
		matching := e.meetsIf(vars, func(c candidate) bool { return c.duration == at.rule.Duration })
		e.charge(at, count{lits: matching, limits: at.rule.Limits, bound: bundle.Duration / at.rule.Duration})
	}
}
