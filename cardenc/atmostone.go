package cardenc

import (
	"slices"

	"github.com/bellsat/bellsat/sat"
)

// Up to this many literals, forbidding each pair is the smallest encoding.
const maxPairwise = 6

// atMostOne stands one new literal in for each group of literals, until few
// enough are left to forbid in pairs (Klieber and Kwon's commander encoding).
func (e Encoder) atMostOne(lits []sat.Lit) {
	if len(lits) <= maxPairwise {
		for i, lit := range lits {
			for _, other := range lits[:i] {
				e.Sink.AddClause(lit.Not(), other.Not())
			}
		}
		return
	}
	var commanders []sat.Lit
	for group := range slices.Chunk(lits, maxPairwise-2) {
		commander := group[0]
		if len(group) > 1 {
			commander = e.newLit()
			e.atMostOne(group)
			for _, lit := range group {
				e.Sink.AddClause(lit.Not(), commander)
			}
		}
		commanders = append(commanders, commander)
	}
	e.atMostOne(commanders)
}
