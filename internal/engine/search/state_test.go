package search

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet/fettest"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// checkAgainstEvaluator compares the search's cost with the reference. A pool
// only counts, so its hard cost is an estimate unless nothing is violated.
func checkAgainstEvaluator(t *testing.T, s *Search) {
	t.Helper()
	instance := s.problem.Instance
	want := testenv.Cost(t, instance, s.solutionOf(s.current))
	got := xhstt.Cost{Hard: s.total.hard, Soft: s.total.soft}
	if len(s.pools) > 0 && (got.Hard > 0 && want.Hard > 0 || got.Hard == 0 && hasLongMeets(s)) {
		got.Hard = want.Hard
	}
	if got != want {
		t.Fatalf("%s at level %d: the search has cost %v, the evaluator %v", instance.ID, s.problem.Level, got, want)
	}
}

func hasLongMeets(s *Search) bool {
	return slices.ContainsFunc(s.solutionOf(s.current).Meets, func(meet xhstt.Meet) bool { return meet.Duration > 1 })
}

// checkWalk makes moves of every kind, hot enough that most are accepted and cool
// enough that some are abandoned half-way, and checks the cost as it goes.
func checkWalk(t *testing.T, model *Model, seed uint64, moves, checkEvery int) {
	t.Helper()
	s := model.NewSearch(seed)
	checkAgainstEvaluator(t, s)
	for move := 1; move <= moves && s.canMove(); move++ {
		if move%20 == 1 {
			s.steer(1, 0.5, 1)
			s.adaptPenalties(1)
		}
		s.step([]float64{0.5, 5, 500}[move/50%3])
		if move%checkEvery == 0 {
			checkAgainstEvaluator(t, s)
		}
	}
}

func TestCostFollowsEveryMoveOnRandomSchools(t *testing.T) {
	glued, pooled, wide := 0, 0, 0
	for seed, instance := range rulestest.Schools(t, testenv.Scale[uint64](60, 300), testenv.Scale[uint64](80, 400)) {
		model := Compile(instance)
		checkWalk(t, model, seed, 450, 3)
		checkWalk(t, CompileUnreduced(instance), seed, 450, 5)
		glued += min(len(model.rows)-len(model.problem.Actors), 1)
		pooled += min(len(model.pools), 1)
		wide += min(model.words-1, 1)
	}
	if min(glued, pooled, wide) < testenv.Scale(2, 10) {
		t.Errorf("too few schools have glue (%d), pools (%d) or several words (%d)", glued, pooled, wide)
	}
}

func TestCostFollowsMovesOnBenchmarkSchools(t *testing.T) {
	for _, path := range testenv.DataFiles(t, testenv.Scale("xhstt2014/*-[ST][AE]-*.xml.gz", "*/*.xml.gz")) {
		instance := testenv.Archive(t, path).Instances[0]
		checkWalk(t, Compile(instance), 1, 3000, 1000)
	}
}

// checkStart starts from a timetable, which the unreduced model must hold at its own cost.
func checkStart(t *testing.T, instance *xhstt.Instance, solution *xhstt.Solution) {
	t.Helper()
	for _, model := range []*Model{Compile(instance), CompileUnreduced(instance)} {
		s := model.NewSearch(1)
		if err := s.Start(solution); err != nil {
			t.Fatal(err)
		}
		checkAgainstEvaluator(t, s)
		if got, want := testenv.Cost(t, instance, s.Best()), testenv.Cost(t, instance, solution); model.problem.Level == 0 && got != want {
			t.Errorf("%s: a timetable of cost %v came back at %v", instance.ID, want, got)
		}
		for range 200 {
			s.step(5)
		}
		checkAgainstEvaluator(t, s)
	}
}

func TestUnreducedModelHoldsAnyTimetableOfARandomSchool(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, instance := range rulestest.Schools(t, testenv.Scale[uint64](40, 200), testenv.Scale[uint64](20, 100)) {
		checkStart(t, instance, rulestest.Timetable(instance, random))
	}
}

func TestUnreducedModelHoldsAnyTimetable(t *testing.T) {
	for _, path := range testenv.DataFiles(t, testenv.Scale("random/*0.xml.gz", "random/*.xml.gz")) {
		archive := testenv.Archive(t, path)
		for _, stored := range archive.Solutions {
			instance, solution, err := stored.Load(archive.Instances...)
			if err != nil {
				t.Fatal(err)
			}
			checkStart(t, instance, solution)
		}
	}
}

func TestInnerLoopDoesNotAllocate(t *testing.T) {
	for seed, instance := range rulestest.Schools(t, testenv.Scale[uint64](4, 20), testenv.Scale[uint64](6, 20)) {
		s := Compile(instance).NewSearch(seed)
		moves := func() {
			s.steer(1, 0.5, 1)
			s.adaptPenalties(1)
			for range 2000 {
				s.step(3)
			}
		}
		for range 10 {
			moves() // the lists of a move grow to their working size
		}
		if allocations := testing.AllocsPerRun(10, moves); allocations > 0 {
			t.Errorf("seed %d: %v allocations in 2000 moves", seed, allocations)
		}
	}
}

func TestCostFollowsEveryMoveUnderEachOfFETsTypes(t *testing.T) {
	for _, name := range fettest.Types() {
		t.Run(name, func(t *testing.T) {
			for seed := range testenv.Scale[uint64](1, 3) {
				checkWalk(t, Compile(fettest.Read(t, fettest.OfType(name, seed)).Instance), seed, 200, 10)
			}
		})
	}
}
