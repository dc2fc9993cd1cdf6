package search

import (
	"testing"

	"github.com/bellsat/bellsat/internal/testenv"
)

func TestCostFollowsEveryMoveWherePupilsChoose(t *testing.T) {
	choosing, totals := 0, 0
	for seed := range testenv.Scale[uint64](120, 600) {
		instance := testenv.ChoosingSchool(seed)
		model := Compile(instance)
		checkWalk(t, model, seed, 600, 3)
		checkWalk(t, CompileUnreduced(instance), seed, 300, 5)
		if model.choosing != nil {
			choosing, totals = choosing+1, totals+len(model.pupils[0].totals)
		}
	}
	if choosing < 100 || totals == 0 {
		t.Errorf("only %d schools have choices, with %d totals", choosing, totals)
	}
}

func TestPupilsKeepTheirSetsThroughEveryWayToRun(t *testing.T) {
	budget := Budget{Steps: 4000}
	for seed := range testenv.Scale[uint64](40, 200) {
		instance := testenv.ChoosingSchool(seed)
		s := Compile(instance).NewSearch(seed)
		s.Threads = 2
		s.SettleSets(t.Context(), budget)
		checkAgainstEvaluator(t, s)
		for _, err := range []error{
			s.MendOrRestart(t.Context(), budget), s.Cool(t.Context(), budget, Melted),
			s.Repeat(t.Context(), budget, Kicking), s.Reseat(t.Context(), budget, 1),
		} {
			if err != nil {
				t.Fatal(err)
			}
		}
		checkAgainstEvaluator(t, s)
		if !testenv.SeatsWhole(instance, s.Best()) {
			t.Errorf("seed %d: a seat is filled in only some meets", seed)
		}
		best := s.bestCost
		if err := s.Start(s.Best()); err != nil || s.total != best && len(s.pools) == 0 {
			t.Errorf("seed %d: a timetable of cost %v came back at %v: %v", seed, best, s.total, err)
		}
	}
}

func TestMovingPupilsDoesNotAllocate(t *testing.T) {
	for seed := range uint64(10) {
		s := Compile(testenv.ChoosingSchool(seed)).NewSearch(seed)
		moves := func() {
			s.steer(1, 0.5, 1)
			s.adaptPenalties(1)
			for range 2000 {
				s.step(3)
			}
		}
		for range 10 {
			moves()
		}
		if allocations := testing.AllocsPerRun(10, moves); allocations > 0 {
			t.Errorf("seed %d: %v allocations in 2000 moves", seed, allocations)
		}
	}
}
