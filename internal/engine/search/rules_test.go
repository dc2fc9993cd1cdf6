package search

import (
	"math/rand/v2"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
)

func TestAnyTimetableKeepsItsCostUnderEveryKindOfRule(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, kind := range rulestest.Kinds {
		for seed := range testenv.Scale[uint64](2, 6) {
			instance := rulestest.Tiny(t, seed, kind)
			model := CompileUnreduced(instance)
			checkWalk(t, model, seed, 200, 1)
			for range 20 {
				s, solution := model.NewSearch(seed), rulestest.Timetable(instance, random)
				if err := s.Start(solution); err != nil {
					t.Fatal(err)
				}
				if want := testenv.Cost(t, instance, solution); s.total != (cost{want.Hard, want.Soft}) {
					t.Fatalf("the search has cost %v, the evaluator %v, in %s", s.total, want, instance.ID)
				}
			}
		}
	}
}
