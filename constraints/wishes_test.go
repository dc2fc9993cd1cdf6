package constraints_test

import (
	"math/rand/v2"
	"testing"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/sat"
)

func TestEveryModelCostsWhatItsTimetableDoesUnderEveryKindOfWish(t *testing.T) {
	random, models := rand.New(rand.NewPCG(5, 6)), 0
	for seed, school := range workbooktest.Schools(t, testenv.Scale[uint64](80, 240)) {
		instance := compile.School(school).Instance
		encoding, solver := encode(t, instance, constraints.Options{})
		for range 4 {
			for v := range sat.Var(solver.NumVars()) {
				solver.SetPhase(v.Lit() ^ sat.Lit(min(random.IntN(4), 1)))
			}
			if solver.Solve(t.Context()) != sat.Satisfiable {
				break
			}
			models++
			if cost := testenv.Cost(t, instance, encoding.Decode(solver.Value)); solver.cost() != formulaCost(encoding, cost) || cost.Hard > 0 {
				t.Fatalf("seed %d: the model costs %d, its timetable %v", seed, solver.cost(), cost)
			}
		}
	}
	if models < 100 {
		t.Errorf("only %d models were checked", models)
	}
}
