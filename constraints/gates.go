package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

func (e *encoder) newLit() sat.Lit {
	return e.sink.NewVar().Lit()
}

// possible drops the literals that are false by construction.
func (e *encoder) possible(lits []sat.Lit) []sat.Lit {
	return slices.DeleteFunc(slices.Clone(lits), func(lit sat.Lit) bool { return lit == e.truth.Not() })
}

// or returns a literal that is true exactly when one of the given ones is.
func (e *encoder) or(lits ...sat.Lit) sat.Lit {
	lits = slices.Compact(e.possible(lits))
	switch {
	case len(lits) == 0:
		return e.truth.Not()
	case len(lits) == 1:
		return lits[0]
	case slices.Contains(lits, e.truth):
		return e.truth
	}
	gate := e.newLit()
	for _, lit := range lits {
		e.sink.AddClause(lit.Not(), gate)
	}
	e.sink.AddClause(append(lits, gate.Not())...)
	return gate
}

// and returns a literal that is true exactly when all the given ones are.
func (e *encoder) and(lits ...sat.Lit) sat.Lit {
	opposite := make([]sat.Lit, len(lits))
	for i, lit := range lits {
		opposite[i] = lit.Not()
	}
	return e.or(opposite...).Not()
}

// limit keeps the number of true literals within the limits.
func (e *encoder) limit(lits []sat.Lit, limits xhstt.Range) {
	e.count.Range(e.possible(lits), limits.Min, limits.Max)
}
