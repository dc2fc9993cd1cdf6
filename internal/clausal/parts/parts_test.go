package parts_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/internal/clausal"
	"github.com/bellsat/bellsat/internal/clausal/parts"
	"github.com/bellsat/bellsat/sat"
)

func allows(f *clausal.Formula, model clausal.Model) bool {
	for c := range f.Hard.Len() {
		if !slices.ContainsFunc(f.Hard.Of(c), model.Holds) {
			return false
		}
	}
	return true
}

func randomModel(random *rand.Rand, variables int) clausal.Model {
	model := make(clausal.Model, variables)
	for v := range model {
		model[v] = random.IntN(3) == 0
	}
	return model
}

// plantedFormula has hard clauses that a model keeps.
func plantedFormula(random *rand.Rand, model clausal.Model) *clausal.Formula {
	f := &clausal.Formula{Variables: len(model)}
	for i := range 3 * len(model) {
		var clause []sat.Lit
		for _, v := range random.Perm(len(model))[:1+(random.IntN(40)+18)/20] {
			clause = append(clause, sat.Var(v).Lit()|sat.Lit(random.IntN(2)))
		}
		if i%3 == 0 {
			f.Soft.Add(clause...)
			f.Weights = append(f.Weights, 1+random.Uint64N(5))
		} else if slices.ContainsFunc(clause, model.Holds) {
			f.Hard.Add(clause...)
		}
	}
	return f
}

func TestAnyModelOfAPartFitsTheWholeAtTheSameChangeInCost(t *testing.T) {
	random, changed := rand.New(rand.NewPCG(1, 2)), 0
	for round := range 60 {
		model := randomModel(random, 40)
		f := plantedFormula(random, model)
		walk := parts.NewGraph(f).NewWalk(model, random)
		for range 30 {
			part := walk.Cut(parts.Growth{Samples: round % 3, Seeds: 2}, 4)
			values := slices.Clone(part.Present)
			for try := 0; try < 20 && len(values) > 0; try++ {
				v := random.IntN(len(values))
				if values[v] = !values[v]; !allows(&part.Formula, values) {
					values[v] = !values[v]
				}
			}
			if !slices.Equal(values, part.Present) {
				changed++
			}
			want := walk.Cost() + part.Cost(values) - part.Cost(part.Present)
			walk.Paste(values)
			if !allows(f, walk.Model()) || walk.Cost() != want || f.Cost(walk.Model()) != want {
				t.Fatalf("round %d: allowed %t, cost %d, truly %d; want %d", round, allows(f, walk.Model()), walk.Cost(), f.Cost(walk.Model()), want)
			}
		}
	}
	if changed < 500 {
		t.Errorf("only %d parts had another model", changed)
	}
}
