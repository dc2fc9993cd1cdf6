package cardenc_test

import (
	"math/rand/v2"
	"testing"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/sat"
)

// checkModels tries every assignment of the first variables, and expects the
// formula to allow just those whose sum is in range.
func checkModels(t *testing.T, solver *sat.Solver, variables int, terms []cardenc.Term, least, most int64) {
	t.Helper()
	for values := range 1 << variables {
		assumed := make([]sat.Lit, variables)
		for v := range assumed {
			if assumed[v] = sat.Var(v).Lit(); values>>v&1 == 0 {
				assumed[v] = assumed[v].Not()
			}
		}
		sum := int64(0)
		for _, term := range terms {
			if assumed[term.Lit.Var()] == term.Lit {
				sum += term.Weight
			}
		}
		got := solver.Solve(t.Context(), assumed...) == sat.Satisfiable
		if want := least <= sum && sum <= most; got != want {
			t.Fatalf("%v in %d..%d: sum %d allowed = %t", terms, least, most, sum, got)
		}
	}
}

func newSolver(variables int) *sat.Solver {
	solver := sat.New(1)
	for range variables {
		solver.NewVar()
	}
	return solver
}

func TestEveryRangeAllowsExactlyItsModels(t *testing.T) {
	for n := range 10 {
		var lits []sat.Lit
		var terms []cardenc.Term
		for v := range sat.Var(n) {
			lits, terms = append(lits, v.Lit()), append(terms, cardenc.Term{Lit: v.Lit(), Weight: 1})
		}
		for least := -1; least <= n+1; least++ {
			for most := least - 1; most <= n+1; most++ {
				solver := newSolver(n)
				cardenc.Encoder{Sink: solver}.Range(lits, least, most)
				checkModels(t, solver, n, terms, int64(least), int64(most))
			}
		}
	}
}

func TestWeightsAndRepeatedLiterals(t *testing.T) {
	const variables = 5
	random := rand.New(rand.NewPCG(1, 2))
	for range 400 {
		var terms []cardenc.Term
		var repeated []sat.Lit
		for range random.IntN(7) {
			term := cardenc.Term{Lit: sat.Lit(random.IntN(2 * variables)), Weight: random.Int64N(9)}
			terms = append(terms, term)
			for range term.Weight {
				repeated = append(repeated, term.Lit)
			}
		}
		least := random.Int64N(16) - 2
		most := least + random.Int64N(12) - 1

		solver := newSolver(variables)
		cardenc.Encoder{Sink: solver}.WeightedRange(terms, least, most)
		checkModels(t, solver, variables, terms, least, most)

		solver = newSolver(variables)
		cardenc.Encoder{Sink: solver}.AtLeast(repeated, int(least))
		cardenc.Encoder{Sink: solver}.AtMost(repeated, int(most))
		checkModels(t, solver, variables, terms, least, most)
	}
}
