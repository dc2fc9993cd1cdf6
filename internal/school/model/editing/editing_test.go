package editing_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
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
	return must(must(editing.NewDraft(compile.Foreign(in, view.Guess(in)), nil, nil)).With(result.Solution))
}

func pickUp(d *editing.Draft, random *rand.Rand) *editing.Drag {
	lesson, within := random.IntN(len(d.Lessons)), xhstt.NoResource
	if resources := d.Lessons[lesson].Resources; len(resources) > 0 {
		within = resources[random.IntN(len(resources))]
	}
	return must(d.Drag(editing.LessonIndex(lesson), within))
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
			for start, target := range must(drag.Targets()) {
				cost := target.Cost
				next, err := drag.Drop(xhstt.TimeIndex(start))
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

func TestAnyDraftIsStoredWhole(t *testing.T) {
	for seed := range testenv.Scale[uint64](40, 200) {
		in, random := testenv.RandomSchool(seed), rand.New(rand.NewPCG(seed, 0))
		testenv.GiveIDs(in)
		d := solved(t, in, 200)
		d = d.Pinned([]editing.LessonIndex{editing.LessonIndex(random.IntN(len(d.Lessons)))}, true)
		d = must(d.WithAbsence(compile.Absence{Resource: 1, Times: []xhstt.TimeIndex{0, 2}}))
		again := must(editing.Load(d.Under(nil), d.Stored(document.Draft{})))
		if !reflect.DeepEqual(again.Lessons, d.Lessons) || !reflect.DeepEqual(again.Absences, d.Absences) || again.Evaluation.Cost != d.Evaluation.Cost {
			t.Fatalf("seed %d: %v became %v", seed, d.Lessons, again.Lessons)
		}
	}
}

func TestAnotherTimetableLeavesPinsAndIdsAlone(t *testing.T) {
	in := must(instances.Instance("village"))
	d := solved(t, in, 50_000).Pinned([]editing.LessonIndex{0, 7, 20}, true)
	if _, err := must(d.Drag(7, xhstt.NoResource)).Drop(0); !strings.HasSuffix(fmt.Sprint(err), "is pinned") {
		t.Error("a pinned lesson can be dragged")
	}
	next := must(d.With(solved(t, in, 500).Solution()))
	byID := map[document.LessonID]editing.Lesson{}
	for _, l := range next.Lessons {
		byID[l.ID] = l
	}
	for _, l := range d.Lessons {
		if now, exists := byID[l.ID]; exists && now.Event != l.Event || l.IsPinned && !reflect.DeepEqual(now, l) {
			t.Errorf("%v became %v", l, now)
		}
	}
	if len(byID) != len(next.Lessons) || len(next.Since(d)) < len(d.Lessons)/2 {
		t.Errorf("%d lessons have %d Ids, and %d moved", len(next.Lessons), len(byID), len(next.Since(d)))
	}
}

func BenchmarkDrag(b *testing.B) {
	in := testenv.Archive(b, testenv.Data(b, "xhstt2014", "DK-HG-12.xml.gz")).Instances[0]
	_, solution, err := testenv.Archive(b, "../../../../results/records/DK-HG-12.xml").Solutions[0].Load(in)
	d, random := must(must(editing.NewDraft(compile.Foreign(in, view.Guess(in)), nil, nil)).With(must(solution, err))), rand.New(rand.NewPCG(1, 1))
	var longest time.Duration
	for b.Loop() {
		start := time.Now()
		must(pickUp(d, random).Targets())
		longest = max(longest, time.Since(start))
	}
	b.ReportMetric(float64(longest.Milliseconds()), "longest-ms")
}
