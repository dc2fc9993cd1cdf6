package solving_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/solving"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func solved(t *testing.T, in *xhstt.Instance, steps int64) *editing.Draft {
	t.Helper()
	result := must(hybrid.Solve(t.Context(), in, hybrid.Options{Mode: hybrid.LocalSearch, Steps: steps, Threads: 1}))
	return must(must(editing.NewDraft(compile.Foreign(in, view.Guess(in)), nil, nil)).With(result.Solution))
}

// improve requires that every timetable on the way keeps the pins, and is costed by the school.
func improve(t *testing.T, task solving.Task, start *xhstt.Solution, steps int64) hybrid.Result {
	t.Helper()
	check := func(result hybrid.Result) {
		if !task.Draft.KeepsPins(result.Solution) || result.Evaluation.Cost != testenv.Cost(t, task.Instance, result.Solution) {
			t.Errorf("%s: a timetable at %v has moved a pin, or costs otherwise", task.Instance.ID, result.Evaluation.Cost)
		}
	}
	result := must(task.Solve(t.Context(), hybrid.Options{Start: start, Steps: steps, Threads: 1, Progress: check}))
	check(result)
	return result
}

func TestAPinThatBreaksARequirementStaysAndTheRestIsSolved(t *testing.T) {
	good := solved(t, must(instances.Instance("village")), 300_000)
	single := editing.LessonIndex(slices.IndexFunc(good.Lessons, func(l editing.Lesson) bool { return l.Duration == 1 }))
	lesson := good.Lessons[single]
	absent := must(good.WithAbsence(compile.Absence{Resource: lesson.Resources[1], Times: []xhstt.TimeIndex{lesson.Start}})).Pinned([]editing.LessonIndex{single}, true)

	other := slices.IndexFunc(good.Lessons, func(l editing.Lesson) bool {
		return l.Duration == 1 && l.Event != lesson.Event && l.Resources[0] == lesson.Resources[0]
	})
	clashing, err := must(good.Pinned([]editing.LessonIndex{single}, true).Drag(editing.LessonIndex(other), xhstt.NoResource)).Drop(lesson.Start)
	moved := must(clashing, err).Find(good.Lessons[other], lesson.Start)
	if err != nil {
		t.Fatal(err)
	}
	for name, d := range map[string]*editing.Draft{"an absence": absent, "a clash": clashing.Pinned([]editing.LessonIndex{moved}, true)} {
		for _, start := range []*xhstt.Solution{d.Solution(), nil} {
			result := improve(t, solving.Task{Draft: d, Instance: d.Instance}, start, 1_000_000)
			if cost := result.Evaluation.Cost; cost.Hard != 1 || cost.Soft > good.Evaluation.Cost.Soft+20 || result.Status != hybrid.Unknown {
				t.Errorf("%s: %v (%s), where the school alone costs %v", name, cost, result.Status, good.Evaluation.Cost)
			}
		}
	}
}

func TestReplanningMovesFewAndProvesNothing(t *testing.T) {
	d := solved(t, must(instances.Instance("village")), 300_000)
	absence := compile.Absence{Resource: d.Lessons[0].Resources[1], Times: []xhstt.TimeIndex{d.Lessons[0].Start}}
	d = must(d.WithAbsence(absence)).Pinned([]editing.LessonIndex{editing.LessonIndex(len(d.Lessons) - 1)}, true)
	result := improve(t, solving.Task{Draft: d, Instance: d.Instance, FewChanges: true}, d.Solution(), 500_000)
	if moved := len(must(d.With(result.Solution)).Since(d)); result.Status != hybrid.Feasible || result.LowerBound != 0 || moved < 1 || moved > 12 {
		t.Errorf("re-planning moved %d lessons, to a cost of %v (%s)", moved, result.Evaluation.Cost, result.Status)
	}
}

func TestNoPinIsEverTraded(t *testing.T) {
	for seed := range testenv.Scale[uint64](40, 200) {
		d, random := solved(t, testenv.RandomSchool(seed), 5), rand.New(rand.NewPCG(seed, 0))
		for range 3 {
			d = d.Pinned([]editing.LessonIndex{editing.LessonIndex(random.IntN(len(d.Lessons)))}, true)
		}
		if result := improve(t, solving.Task{Draft: d, Instance: d.Instance}, d.Solution(), 5000); d.Evaluation.Cost.Less(result.Evaluation.Cost) {
			t.Errorf("seed %d: %v became %v", seed, d.Evaluation.Cost, result.Evaluation.Cost)
		}
	}
}
