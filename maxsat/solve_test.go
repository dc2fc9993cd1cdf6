package maxsat_test

import (
	"context"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

var algorithms = []maxsat.Algorithm{maxsat.Linear, maxsat.WPM1, maxsat.Binary, maxsat.OLL, maxsat.Anytime, ""}

func randomFormula(random *rand.Rand, variables int, heaviest uint64) *maxsat.Formula {
	clause := func(length int) []sat.Lit {
		lits := make([]sat.Lit, length)
		for i := range lits {
			lits[i] = sat.Lit(random.IntN(2 * variables))
		}
		return lits
	}
	f := &maxsat.Formula{}
	for range random.IntN(3 * variables) {
		f.AddClause(clause(2 + random.IntN(2))...)
	}
	for range random.IntN(3 * variables) {
		f.AddSoft(random.Uint64N(heaviest), clause((random.IntN(20)+9)/10)...)
	}
	return f
}

func bruteForce(f *maxsat.Formula) (optimum uint64, satisfiable bool) {
	model := make(maxsat.Model, f.Size().Variables)
	for values := range 1 << len(model) {
		for v := range model {
			model[v] = values>>v&1 == 1
		}
		if f.Allows(model) && (!satisfiable || f.Cost(model) < optimum) {
			optimum, satisfiable = f.Cost(model), true
		}
	}
	return optimum, satisfiable
}

func TestEveryAlgorithmAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 500 {
		f := randomFormula(random, 1+random.IntN(10), []uint64{2, 6, 1000, maxsat.MaxTotalWeight / 30}[round%4])
		optimum, satisfiable := bruteForce(f)
		for _, algorithm := range algorithms {
			var last maxsat.Result
			result, err := maxsat.Solve(t.Context(), f, maxsat.Options{Algorithm: algorithm, Threads: 1 + round%2, Progress: func(r maxsat.Result) {
				if satisfiable && (r.LowerBound > optimum || r.LowerBound < last.LowerBound || last.HasModel() && r.Cost > last.Cost) {
					t.Errorf("round %d, %q: %+v follows %+v, with optimum %d", round, algorithm, r, last, optimum)
				}
				last = r
			}})
			right := result.Status == maxsat.Unsatisfiable
			if satisfiable {
				right = result.Status == maxsat.Optimum && result.Cost == optimum && f.Allows(result.Model) && f.Cost(result.Model) == optimum
			}
			if err != nil || !right {
				t.Fatalf("round %d, %q: %+v, %v; want %d, %t", round, algorithm, result, err, optimum, satisfiable)
			}
		}
	}
}

// vertexCover is too large for brute force, and has many cores.
func vertexCover(vertices int) *maxsat.Formula {
	random, f := rand.New(rand.NewPCG(3, 4)), &maxsat.Formula{}
	for v := range sat.Var(vertices) {
		f.AddSoft(1+random.Uint64N(3), v.Lit().Not())
		for range 2 {
			f.AddClause(v.Lit(), sat.Var(random.IntN(vertices)).Lit())
		}
	}
	return f
}

func TestTheAlgorithmsAgreeOnALargerFormula(t *testing.T) {
	optima := map[uint64]bool{}
	for _, algorithm := range algorithms {
		result, _ := maxsat.Solve(t.Context(), vertexCover(36), maxsat.Options{Algorithm: algorithm})
		optima[result.Cost] = true
		if result.Status != maxsat.Optimum || len(optima) > 1 {
			t.Errorf("%q: %v at %d, of %v", algorithm, result.Status, result.Cost, optima)
		}
	}
}

func TestABudgetOrCancellingClaimsNoProof(t *testing.T) {
	f := vertexCover(2000)
	for _, algorithm := range algorithms {
		options := maxsat.Options{Algorithm: algorithm, Conflicts: 200}
		first, _ := maxsat.Solve(t.Context(), f, options)
		again, _ := maxsat.Solve(t.Context(), f, options)
		if first.Status != maxsat.Satisfiable || !reflect.DeepEqual(first, again) {
			t.Errorf("%q: %v at %d, then %v at %d", algorithm, first.Status, first.Cost, again.Status, again.Cost)
		}
		ctx, cancel := context.WithCancel(t.Context())
		stopped, _ := maxsat.Solve(ctx, f, maxsat.Options{Algorithm: algorithm, Progress: func(maxsat.Result) { cancel() }})
		cancel()
		if stopped.Status != maxsat.Satisfiable || !f.Allows(stopped.Model) {
			t.Errorf("%q: cancelled at %v", algorithm, stopped.Status)
		}
	}
}

func TestTheFirstModelFollowsAHintThatFits(t *testing.T) {
	f := vertexCover(50)
	var everyVertex, noVertex []sat.Lit
	for v := range sat.Var(50) {
		everyVertex, noVertex = append(everyVertex, v.Lit()), append(noVertex, v.Lit().Not())
	}
	if result, _ := maxsat.Solve(t.Context(), f, maxsat.Options{Hint: everyVertex, Conflicts: 1}); result.Cost != f.Size().Weight {
		t.Errorf("the hint gave cost %d, not %d", result.Cost, f.Size().Weight)
	}
	if result, _ := maxsat.Solve(t.Context(), f, maxsat.Options{Hint: noVertex, Conflicts: 100}); !result.HasModel() {
		t.Errorf("a hint without a model gave %v", result.Status)
	}
}
