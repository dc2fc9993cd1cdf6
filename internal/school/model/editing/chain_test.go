package editing_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/xhstt"
)

func solvedSchool(tb testing.TB, name string, content []byte, steps int64) *editing.Draft {
	tb.Helper()
	blank := source.DraftOf(must(source.OpenContent(name, content)))
	result := must(hybrid.Solve(tb.Context(), blank.Instance, hybrid.Options{Mode: hybrid.LocalSearch, Steps: steps, Threads: 1}))
	return must(blank.With(result.Solution))
}

// smallSchool has four classes with all but full weeks, doubles, scarce labs, and requirements beyond clashes.
func smallSchool(random *rand.Rand) []byte {
	var lessons strings.Builder
	for class := range 4 {
		for subject, periods := range []int{4, 4, 3, 3, 3, 2 + random.IntN(2)} {
			room := map[int]string{0: "Lab", 2: "Lab"}[subject]
			fmt.Fprintf(&lessons, "C%d|S%d|T%d|%d|%d|%s\n", class, subject, (subject+class/2*random.IntN(2))%7, periods, periods/4*random.IntN(2), room)
		}
	}
	return []byte(testenv.Workbook(
		"Lessons\nClass|Subject|Teacher|Periods|Doubles|Room\n"+lessons.String(), "Week\nPeriod\n1\n2\nBreak\n3\n4",
		"Rooms\nRoom|Kind\nLab 1|Lab\nLab 2|Lab", "Unavailable\nWho|Days|Periods\nT1|Mon|1-2\nLab 2|Fri|",
		"Limits\nWho|Most days\nT5|4", "Wishes\nWish|Importance\nSubjects spread over the week|must"))
}

// fewestMoves asks MaxSAT how many other lessons must change for one to start at some time. It is -1 if that cannot be.
func fewestMoves(t *testing.T, d *editing.Draft, lesson editing.LessonIndex, start xhstt.TimeIndex) int {
	t.Helper()
	l := d.Lessons[lesson]
	others := d.Pinned([]editing.LessonIndex{lesson}, true).Lock(false)
	others.ID, others.Weight = "others", 1
	there := xhstt.Constraint{Label: xhstt.Label{ID: "there"}, Kind: xhstt.LockRule, Required: true, Weight: 1, Events: []xhstt.EventIndex{l.Event}}
	there.Lock = &xhstt.Lock{Meets: make([][]xhstt.Meet, len(d.Instance.Events))}
	anyone := slices.Repeat([]xhstt.ResourceIndex{xhstt.NoResource}, len(l.Resources))
	there.Lock.Meets[l.Event] = []xhstt.Meet{{Event: l.Event, Duration: l.Duration, Start: start, Resources: anyone}}
	required := slices.DeleteFunc(slices.Clone(d.Instance.Constraints), func(c xhstt.Constraint) bool { return !c.Required })
	var formula maxsat.Formula
	must(constraints.Encode(t.Context(), d.Instance.With(append(required, others, there)), &formula, constraints.Options{}))
	result := must(maxsat.Solve(t.Context(), &formula, maxsat.Options{Algorithm: maxsat.OLL}))
	if !result.HasModel() {
		return -1
	}
	return int(result.Cost)
}

func TestAChainIsAsShortAsMaxSATProvesPossible(t *testing.T) {
	lengths := map[int]int{}
	for seed := range testenv.Scale[uint64](12, 80) {
		random := rand.New(rand.NewPCG(seed, 0))
		d := solvedSchool(t, "small.xlsx", smallSchool(random), 100_000)
		for try := 0; try < 8 && d.Evaluation.Cost.Hard == 0; try++ {
			lesson, start := editing.LessonIndex(random.IntN(len(d.Lessons))), xhstt.TimeIndex(random.IntN(len(d.Instance.Times)-1))
			l := d.Lessons[lesson]
			if slices.ContainsFunc(d.Lessons, func(other editing.Lesson) bool { return other.Event == l.Event && other.Start == start }) {
				continue // a lock could take that one for this
			}
			chain, err := d.PutAt(t.Context(), lesson, start)
			want := fewestMoves(t, d, lesson, start)
			if lengths[want]++; len(chain.Steps)-1 != want {
				t.Errorf("seed %d: lesson %d at %d takes %d moves (%v), and %d would do", seed, lesson, start, len(chain.Steps)-1, err, want)
			}
			if err == nil && (chain.Draft.Evaluation.Cost.Hard > 0 || chain.Draft.Lessons[chain.Draft.Find(l, start)].Start != start) {
				t.Fatalf("seed %d: lesson %d is not at %d, or the cost is %v", seed, lesson, start, chain.Draft.Evaluation.Cost)
			}
		}
	}
	if t.Log(lengths); lengths[3]+lengths[4]+lengths[5] < 5 {
		t.Errorf("too few chains are long: %v", lengths)
	}
}

func TestAChainKeepsPinsAndBreaksNothingInAnySchool(t *testing.T) {
	found := 0
	for seed := range testenv.Scale[uint64](25, 200) {
		d, random := solved(t, testenv.RandomSchool(seed), 2000), rand.New(rand.NewPCG(seed, 0))
		d = d.Pinned([]editing.LessonIndex{editing.LessonIndex(random.IntN(len(d.Lessons)))}, true)
		chain, err := d.PutAt(t.Context(), editing.LessonIndex(random.IntN(len(d.Lessons))), xhstt.TimeIndex(random.IntN(len(d.Instance.Times))))
		if err != nil {
			continue
		}
		if found++; chain.Draft.Evaluation.Cost.Hard > d.Evaluation.Cost.Hard || !d.KeepsPins(chain.Draft.Solution()) {
			t.Errorf("seed %d: %v became %v, or a pin has moved", seed, d.Evaluation.Cost, chain.Draft.Evaluation.Cost)
		}
	}
	if found == 0 {
		t.Error("no chain was found")
	}
}

func TestABarredPeriodSaysWhyAndAPlacedLessonGetsARoom(t *testing.T) {
	book := testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Doubles|Room\n7A|Science|Kim|2|1|Lab\n7B|Science|Lee|2|1|Lab",
		"Week\nPeriod\n1\n2\nBreak\n3\n4", "Rooms\nRoom|Kind\nLab 1|Lab\nLab 2|Lab", "Unavailable\nWho|Days\nKim|Tue")
	d := source.DraftOf(must(source.OpenContent("school.xlsx", []byte(book))))
	targets := must(must(d.Drag(0, 0)).Targets())
	for start, want := range []string{"", "it would cross a break", "", "it would run past the end of the day", "Kim is not available then"} {
		if targets[start].Bar != want {
			t.Errorf("time %d is barred since %q, want %q", start, targets[start].Bar, want)
		}
	}
	for lesson := range editing.LessonIndex(2) {
		d = must(must(d.Drag(lesson, xhstt.NoResource)).Drop(0))
	}
	if rooms := fmt.Sprint(d.View.Lesson(d.Lessons[0].Meet).Rooms, d.View.Lesson(d.Lessons[1].Meet).Rooms); rooms != "[Lab 1] [Lab 2]" || d.Evaluation.Cost.Hard != 0 {
		t.Errorf("the rooms are %s, at %v", rooms, d.Evaluation.Cost)
	}
}

func BenchmarkPutAt(b *testing.B) {
	for _, name := range []string{"example:gymnasium", "example:comprehensive", "100 classes.csv"} {
		b.Run(name, func(b *testing.B) {
			var content []byte
			if !strings.HasPrefix(name, source.ExamplePrefix) {
				content = testenv.LargeSchool(100, "C", "T")
			}
			d, random := solvedSchool(b, name, content, 3_000_000), rand.New(rand.NewPCG(1, 1))
			var longest time.Duration
			var found, missed, moves float64
			for b.Loop() {
				began := time.Now()
				chain, err := d.PutAt(b.Context(), editing.LessonIndex(random.IntN(len(d.Lessons))), xhstt.TimeIndex(random.IntN(len(d.Instance.Times))))
				longest = max(longest, time.Since(began))
				if err == nil {
					found, moves = found+1, moves+float64(len(chain.Steps)-1)
				} else if errors.Is(err, editing.ErrNoChain) {
					missed++
				}
			}
			b.ReportMetric(float64(longest.Milliseconds()), "longest-ms")
			b.ReportMetric(100*found/(found+missed), "%-found")
			b.ReportMetric(moves/found, "moves")
		})
	}
}
