package cardenc

import (
	"slices"

	"github.com/bellsat/bellsat/sat"
)

// forbidSubsets lets no subset of that size be all true, unless one of the
// excuses is.
func (e Encoder) forbidSubsets(lits []sat.Lit, size int, excuses ...sat.Lit) {
	var extend func(clause, rest []sat.Lit, missing int)
	extend = func(clause, rest []sat.Lit, missing int) {
		if missing == 0 {
			e.Sink.AddClause(clause...)
			return
		}
		for i := 0; i+missing <= len(rest); i++ {
			extend(append(clause, rest[i].Not()), rest[i+1:], missing-1)
		}
	}
	extend(slices.Grow(slices.Clone(excuses), size), lits, size)
}
