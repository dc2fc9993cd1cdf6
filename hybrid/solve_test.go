package hybrid_test

import (
	"bytes"
	"context"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/internal/testenv/optima"
	"github.com/bellsat/bellsat/xhstt"
)

var modes = []hybrid.Mode{hybrid.Hybrid, hybrid.LocalSearch, hybrid.Goal}

// someModes gives the quick suite one mode for each case of a test, in turn.
func someModes(turn int) []hybrid.Mode { return testenv.Scale(modes[turn%len(modes):][:1], modes) }

func example(t *testing.T, name string, edit func([]byte) []byte) *xhstt.Instance {
	t.Helper()
	content, err := instances.XML(name)
	if err != nil {
		t.Fatal(err)
	}
	archive, err := xhstt.Read(name, bytes.NewReader(edit(content)))
	if err != nil {
		t.Fatal(err)
	}
	return archive.Instances[0]
}

func solve(t *testing.T, instance *xhstt.Instance, options hybrid.Options) hybrid.Result {
	t.Helper()
	options.Threads = max(options.Threads, 1)
	result, err := hybrid.Solve(t.Context(), instance, options)
	if err != nil {
		t.Fatal(err)
	}
	if cost := testenv.Cost(t, instance, result.Solution); cost != result.Evaluation.Cost {
		t.Fatalf("%s: reported %v, but the cost is %v", instance.ID, result.Evaluation.Cost, cost)
	}
	return result
}

func TestEveryModeSolvesEveryExample(t *testing.T) {
	for i, school := range instances.Examples() {
		for _, mode := range someModes(i) {
			result := solve(t, example(t, school.Name, bytes.Clone), hybrid.Options{Mode: mode, Steps: 1_000_000, Threads: 2})
			if result.Evaluation.Cost.Hard != 0 || result.Status != hybrid.Feasible && result.Status != hybrid.Optimal {
				t.Errorf("%s in mode %s: %v, %s", school.Name, mode, result.Evaluation.Cost, result.Status)
			}
		}
	}
}

func TestTheSeedAloneDecidesTheTimetable(t *testing.T) {
	renamed := func(content []byte) []byte {
		return regexp.MustCompile(`(Id|Reference)="`).ReplaceAll(content, []byte(`$1="other-`))
	}
	for _, mode := range modes {
		options := hybrid.Options{Mode: mode, Steps: 100_000, Seed: 5}
		first := solve(t, example(t, "college", bytes.Clone), options)
		if again := solve(t, example(t, "college", renamed), options); !reflect.DeepEqual(first.Solution, again.Solution) {
			t.Errorf("mode %s: one seed gave two timetables", mode)
		}
		options.Seed++
		if other := solve(t, example(t, "college", bytes.Clone), options); reflect.DeepEqual(first.Solution, other.Solution) {
			t.Errorf("mode %s: two seeds gave one timetable", mode)
		}
	}
}

func TestStepsSettleTheTimetableOnAnyNumberOfThreads(t *testing.T) {
	for _, c := range []struct {
		school  string
		modes   []hybrid.Mode
		threads int
	}{
		{"college", someModes(0), 2},
		{"town-x2", someModes(1), 5}, // large enough for teams
		{"village", append(slices.Clone(someModes(2)), hybrid.MaxSAT), 3},
	} {
		instance := example(t, c.school, bytes.Clone)
		for _, mode := range c.modes {
			options := hybrid.Options{Mode: mode, Steps: 150_000, Seed: 3, Threads: c.threads}
			if first, again := solve(t, instance, options), solve(t, instance, options); !reflect.DeepEqual(first.Solution, again.Solution) {
				t.Errorf("%s in mode %s on %d threads: one seed gave two timetables", c.school, mode, c.threads)
			}
		}
	}
}

func TestTinySchoolsReachTheirOptimumWithAnHonestStatus(t *testing.T) {
	optima.Run(t, func(t *testing.T, schools []optima.School) {
		for _, school := range schools {
			instance, optimum := school.Instance, school.Optimum
			result := solve(t, instance, hybrid.Options{Steps: 200_000})
			if result.Evaluation.Cost != optimum || (result.Status == hybrid.Infeasible) != (optimum.Hard > 0) {
				t.Errorf("%s: %v (%s), but the optimum is %v", instance.ID, result.Evaluation.Cost, result.Status, optimum)
			}
		}
	})
}

func TestRandomSchoolsGetValidTimetablesThatOnlyImprove(t *testing.T) {
	for seed := range testenv.Scale[uint64](18, 150) {
		var reported []hybrid.Result
		instance := testenv.RandomSchool(seed)
		result := solve(t, instance, hybrid.Options{Mode: modes[seed%3], Steps: 5000, Threads: 2, Progress: func(r hybrid.Result) {
			reported = append(reported, r)
		}})
		for i := 1; i < len(reported); i++ {
			was, is := reported[i-1], reported[i]
			if !is.Evaluation.Cost.Less(was.Evaluation.Cost) && (is.Evaluation.Cost != was.Evaluation.Cost || is.LowerBound <= was.LowerBound) {
				t.Errorf("seed %d: progress from %v, bound %d, to %v, bound %d", seed, was.Evaluation.Cost, was.LowerBound, is.Evaluation.Cost, is.LowerBound)
			}
		}
		if again := solve(t, instance, hybrid.Options{Steps: 100, Start: result.Solution}); result.Evaluation.Cost.Less(again.Evaluation.Cost) {
			t.Errorf("seed %d: a start of %v ended at %v", seed, result.Evaluation.Cost, again.Evaluation.Cost)
		}
	}
}

func TestCancellingGivesTheBestSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	result, err := hybrid.Solve(ctx, example(t, "town", bytes.Clone), hybrid.Options{Steps: 1 << 60, Threads: 2, Progress: func(r hybrid.Result) {
		if r.Evaluation.Cost.Hard == 0 {
			cancel()
		}
	}})
	if err != nil || result.Evaluation.Cost.Hard != 0 {
		t.Errorf("got %+v, %v", result.Evaluation, err)
	}
}

func TestDegenerateSchools(t *testing.T) {
	noTimes := &xhstt.Instance{
		Events:      []xhstt.Event{{Duration: 2, Time: xhstt.NoTime}},
		Constraints: []xhstt.Constraint{{Kind: xhstt.AssignTime, Required: true, Weight: 1, Events: []xhstt.EventIndex{0}}},
	}
	tooLong := *noTimes
	tooLong.Times = make([]xhstt.Time, 1)
	tooLong.Constraints = append(tooLong.Constraints, xhstt.Constraint{
		Kind: xhstt.SplitEvents, Required: true, Weight: 5, Events: []xhstt.EventIndex{0}, Durations: xhstt.Range{Min: 2, Max: 2}, Limits: xhstt.Range{Max: 1},
	})
	for instance, want := range map[*xhstt.Instance]string{{}: "0/0 optimal", noTimes: "2/0 infeasible", &tooLong: "2/0 infeasible"} {
		result := solve(t, instance, hybrid.Options{Steps: 50_000})
		if got := fmt.Sprint(result.Evaluation.Cost, " ", result.Status); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
