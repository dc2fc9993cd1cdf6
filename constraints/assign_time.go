package constraints

import "github.com/bellsat/bellsat/internal/presolve"

func (e *encoder) assignTime(bundle *presolve.Bundle, vars *bundleVars, at point) {
	e.charge(at, none(e.periodsIf(vars, candidate.untimed), bundle.Duration))
}
