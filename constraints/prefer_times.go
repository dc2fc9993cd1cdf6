package constraints

import "github.com/bellsat/bellsat/internal/presolve"

func (e *encoder) preferTimes(bundle *presolve.Bundle, vars *bundleVars, at point) {
	misplaced := func(c candidate) bool { return presolve.Misplaces(at.rule, c.start, c.duration) }
	e.charge(at, none(e.periodsIf(vars, misplaced), bundle.Duration))
}
