package constraints

import (
	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
)

func (e *encoder) preferResources(id presolve.TaskIndex, at point, duration int) {
	e.charge(at, none(e.periodsOfShares(id, func(s share) sat.Lit {
		var others []sat.Lit
		for i, resource := range e.problem.Tasks[id].Domain {
			if !presolve.Has(at.rule.Preferred, resource) {
				others = append(others, s.given[i])
			}
		}
		return e.or(others...)
	}), duration))
}
