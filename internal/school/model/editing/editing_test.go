package editing_test

import (
	"math/rand/v2"
	"reflect"
	"testing"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func solved(tb testing.TB, in *xhstt.Instance, steps int64) *editing.Draft {
	tb.Helper()
	result := must(hybrid.Solve(tb.Context(), in, hybrid.Options{Mode: hybrid.LocalSearch, Steps: steps, Threads: 1}))
	return must(must(editing.NewDraft(in, nil, nil)).With(result.Solution))
}

func pickUp(d *editing.Draft, random *rand.Rand) *editing.Drag {
	lesson, within := random.IntN(len(d.Lessons)), xhstt.NoResource
	if resources := d.Lessons[lesson].Resources; len(resources) > 0 {
		within = resources[random.IntN(len(resources))]
	}
	return d.Drag(editing.LessonIndex(lesson), within)
}

func TestADragCostsWhatItsDropDoes(t *testing.T) {
	for seed := range testenv.Scale[uint64](40, 200) {
		in, random := testenv.RandomSchool(seed), rand.New(rand.NewPCG(seed, 0))
		if seed == 0 {
			in = must(instances.Instance("town"))
		}
		d := solved(t, in, 2000)
		for range 3 {
			drag, before := pickUp(d, random), d.Evaluation.Cost
			for start, cost := range must(drag.Costs()) {
				next, _, err := drag.Drop(xhstt.TimeIndex(start))
				if (err != nil) != (cost == nil) {
					t.Fatalf("seed %d, time %d: the cost is %v, and dropping gives %v", seed, start, cost, err)
				}
				if cost == nil {
					continue
				}
				if d = next; d.Evaluation.Cost != (xhstt.Cost{Hard: before.Hard + cost.Hard, Soft: before.Soft + cost.Soft}) {
					t.Fatalf("seed %d, time %d: %v and %v do not make %v", seed, start, before, cost, d.Evaluation.Cost)
				}
			}
		}
	}
}

func TestReplanningKeepsPinsAndAbsences(t *testing.T) {
	d := solved(t, must(instances.Instance("village")), 300_000)
	teacher, last := d.Lessons[0].Resources[1], editing.LessonIndex(len(d.Lessons)-1)
	d = must(d.WithAbsence(editing.Absence{Resource: teacher, Times: []xhstt.TimeIndex{d.Lessons[0].Start}})).Pinned([]editing.LessonIndex{last}, true)
	if _, _, err := d.Drag(last, xhstt.NoResource).Drop(0); d.Evaluation.Cost.Hard != 1 || err == nil {
		t.Fatalf("the absence costs %v, and moving a pinned lesson gives %v", d.Evaluation.Cost, err)
	}
	next := must(d.With(must(hybrid.Solve(t.Context(), d.ToSolve(true), hybrid.Options{Start: d.Solution(), Steps: 500_000, Threads: 1})).Solution))
	if moved := len(next.Since(d)); next.Evaluation.Cost.Hard != 0 || !next.Lessons[last].IsPinned || moved < 1 || moved > 12 {
		t.Errorf("re-planning moved %d lessons, to a cost of %v", moved, next.Evaluation.Cost)
	}
	again, lost, err := next.Stored().On(next.Instance)
	if err != nil || lost > 0 || !reflect.DeepEqual(again.Lessons, next.Lessons) || !reflect.DeepEqual(again.Absences, next.Absences) {
		t.Errorf("storing lost %d lessons, or changed some (%v)", lost, err)
	}
}

func BenchmarkDrag(b *testing.B) {
	in := testenv.Archive(b, testenv.Data(b, "xhstt2014", "DK-HG-12.xml.gz")).Instances[0]
	_, solution, err := testenv.Archive(b, "../../../../results/records/DK-HG-12.xml").Solutions[0].Load(in)
	d, random := must(must(editing.NewDraft(in, nil, nil)).With(must(solution, err))), rand.New(rand.NewPCG(1, 1))
	var longest time.Duration
	for b.Loop() {
		start := time.Now()
		must(pickUp(d, random).Costs())
		longest = max(longest, time.Since(start))
	}
	b.ReportMetric(float64(longest.Milliseconds()), "longest-ms")
}
