package constraints_test

import (
	"math/rand/v2"
	"testing"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

func TestTheModelsAreTheFeasibleTimetablesUnderEveryKindOfRule(t *testing.T) {
	for i, kind := range rulestest.Kinds {
		seeds := []uint64{0, 1, 2, 3}
		for _, seed := range testenv.Scale(seeds[i%4:][:1], seeds) {
			constraints.ForceBinary(t, seed%2 == 1)
			instance := rulestest.Tiny(t, seed, kind)
			encoding, solver := encode(t, instance, constraints.Options{Encodings: encodings[seed*2:][:1]})
			hard, hardSolver := encode(t, instance, constraints.Options{HardOnly: true})
			for solution := range rulestest.AllTimetables(instance) {
				if !isComplete(solution) {
					continue
				}
				want := testenv.Cost(t, instance, solution)
				if holds(t, hard, hardSolver, solution) != (want.Hard == 0) || holds(t, encoding, solver, solution) != (want.Hard == 0) ||
					want.Hard == 0 && solver.cost() != uint64(want.Soft) {
					t.Fatalf("the formula is wrong about %v, which costs %v in %s", solution, want, instance.ID)
				}
			}
		}
	}
}

// isComplete passes over timetables that the formula has no variables for.
func isComplete(solution *xhstt.Solution) bool {
	taken := map[xhstt.TimeIndex]bool{xhstt.NoTime: true}
	for _, meet := range solution.Meets {
		if taken[meet.Start] {
			return false
		}
		taken[meet.Start] = true
	}
	return true
}

func holds(t *testing.T, encoding *constraints.Encoding, solver *solverSink, solution *xhstt.Solution) bool {
	lits, err := encoding.Literals(solution)
	return err == nil && solver.Solve(t.Context(), lits...) == sat.Satisfiable
}

func TestTheRelaxedFormulaHoldsAnyTimetableUnderRules(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	check := func(instance *xhstt.Instance, seed uint64) {
		var solutions []*xhstt.Solution
		for range 8 {
			solutions = append(solutions, rulestest.Timetable(instance, random))
		}
		checkFixed(t, instance, constraints.Options{Relax: true, Encodings: encodings[seed%8:][:1]}, solutions...)
	}
	for seed, instance := range rulestest.Schools(t, 0, testenv.Scale[uint64](54, 300)) {
		constraints.ForceBinary(t, seed%2 == 1)
		check(rulestest.Tiny(t, seed, rulestest.Kinds[int(seed)%len(rulestest.Kinds)]), seed)
		if len(instance.Times) <= 6 {
			check(instance, seed)
		}
	}
}
