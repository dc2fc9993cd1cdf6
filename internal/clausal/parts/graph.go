// Package parts cuts parts out of a model of a MaxSAT formula, for large-neighbourhood search.
//
// Most variables of an encoded problem follow from a few, so freeing some variables and
// fixing the rest frees nothing. The package keeps a reason for every value: it is a
// choice, or unit propagation derives it from choices. A part is what no longer follows
// once some choices are taken back. All work is in proportion to the part, not to the formula.
package parts

import (
	"github.com/bellsat/bellsat/internal/clausal"
	"github.com/bellsat/bellsat/sat"
)

// Graph says in which clauses each literal is. It is read-only.
type Graph struct {
	formula *clausal.Formula
	implied clausal.Lists[sat.Lit, sat.Lit] // by the hard binary clauses
	long    clausal.Clauses                 // the other hard clauses
	inLong  clausal.Occurrences
	inSoft  clausal.Occurrences
}

// NewGraph indexes a formula.
func NewGraph(f *clausal.Formula) *Graph {
	g := &Graph{formula: f, inSoft: clausal.OccurrencesIn(&f.Soft, f.Variables)}
	g.implied = clausal.Group(2*f.Variables, func(add func(sat.Lit, sat.Lit)) {
		for c := range f.Hard.Len() {
			if clause := f.Hard.Of(c); len(clause) == 2 {
				add(clause[0].Not(), clause[1])
				add(clause[1].Not(), clause[0])
			}
		}
	})
	for c := range f.Hard.Len() {
		if clause := f.Hard.Of(c); len(clause) != 2 {
			g.long.Add(clause...)
		}
	}
	g.inLong = clausal.OccurrencesIn(&g.long, f.Variables)
	return g
}
