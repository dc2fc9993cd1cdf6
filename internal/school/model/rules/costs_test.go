package rules_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// A has runs of 3, 1, 1, 2 and 1 with gaps of 1 and 2, and 4, 3, 0 and 1 lessons on the days.
func TestWhatASequenceCosts(t *testing.T) {
	for keys, want := range map[string]int64{
		`max_consecutive=1`: 3, `max_consecutive=3`: 0, `min_consecutive=2`: 3, `min_consecutive=3`: 7,
		`max_between=0`: 3, `max_between=1`: 1, `min_between=2`: 1, `min_between=3`: 3,
		`max_total=5`: 3, `min_total=9`: 1, `max_per_day=2`: 3, `min_per_day=4`: 4,
		`max_consecutive=2;max_between=1;max_total=7`: 3,

		`over="days";max_consecutive=1`: 1, `over="days";min_consecutive=2`: 1, `over="days";max_between=0`: 1,
		`over="days";min_between=3`: 2, `over="days";max_total=1`: 2, `over="days";min_total=4`: 1,
		`over="days";max_per_slot=3`: 1, `over="days";times="Last";max_consecutive=1`: 1, `over="days";times="Last";min_total=3`: 1,

		`over=["Mon5","Tue1"];max_consecutive=1`:                         1,
		`over=[["Mon1","Mon2"],"Wed",["Tue2","Tue4"]];max_between=0`:     1,
		`over=[["Mon1","Mon2"],"Wed",["Tue2","Tue4"]];min_per_slot=2`:    1,
		`times=["Mon1","Mon2","Mon3","Mon4","Tue1"];max_per_day=1`:       2,
		`times=["Mon1","Mon3"];max_consecutive=1;min_between=1;name="n"`: 0,
	} {
		if got := shareOf(t, usual, `[[sequence]];resources="A";weight=10;`+keys).Cost; got != (xhstt.Cost{Soft: 10 * want}) {
			t.Errorf("%s: cost %v, want %d", keys, got, 10*want)
		}
	}
}

func TestWhatALockCosts(t *testing.T) {
	// A has gone from Monday to Wednesday once, B has changed a room, and C has gone from Tuesday to Monday.
	changed := weeks{"xxx.. x..xx x.... .x...", "x.h.. ..... xx... .....", "...x. ..x.. ..... ....."}
	for keys, want := range map[string]int64{
		``: 3, `times_only=true`: 2, `events="OfB"`: 1, `events=["OfA","OfB"];times_only=true`: 1,
		`resources="Seniors"`: 2, `resources="Teacher";except="A"`: 2, `resources="Hall"`: 1, `resources="Lab"`: 3,
		`days="Thu"`: 0, `days="Wed"`: 1, `days="Mon"`: 3, `days=["Mon","Tue"];resources="C"`: 1,
	} {
		text := `[[lock]];` + keys
		if got := shareOf(t, changed, text).Cost; got != (xhstt.Cost{Hard: want}) {
			t.Errorf("%s: cost %v, want hard %d", keys, got, want)
		}
		if got := shareOf(t, usual, text).Cost; got != (xhstt.Cost{}) {
			t.Errorf("%s: the start itself costs %v", keys, got)
		}
	}
}

func TestWhatAComparisonCosts(t *testing.T) {
	const fair, runs = `[[fair]];resources="Teacher";`, `[[sequence]];id="runs";resources="Teacher";max_consecutive=1;weight=0;`
	for _, c := range []struct {
		text   string
		values []int64 // of the first point's sides
		cost   int64
	}{
		{fair + `spread=4`, []int64{13, 2, 0}, 9},
		{fair + `spread=13`, []int64{13, 2, 0}, 0},
		{fair + `spread=1;except="C"`, []int64{13, 2}, 10},
		{fair + `spread=1;constraints="idle"`, []int64{6, 2, 0}, 5},
		{fair + `spread=1;measure="count"`, []int64{3, 1, 0}, 2},
		{fair + `spread=50;measure="percent_count";except="A"`, []int64{33, 0}, 0},
		{fair + `spread=30;measure="percent_cost";except="C";constraints=["idle","late"]`, []int64{100, 40}, 30},
		{runs + fair + `spread=0;measure="count";constraints="runs"`, []int64{1, 1, 1}, 0},
		{`[[fair]];among=[["idle"],["late","days"]];spread=0`, []int64{8, 7}, 1},
		{`[[at_least]];constraints="idle";percent=33`, []int64{2}, 0},
		{`[[at_least]];constraints="idle";percent=34`, []int64{2}, 1},
		{`[[at_least]];resources="Seniors";percent=100`, []int64{4}, 4},
		{`[[depend]];if_violated="idle";then=["late","days"]`, []int64{2, 2}, 2},
		{`[[depend]];if_violated="idle";then="late";resources="B"`, []int64{1, 0}, 0},
		{runs + `[[depend]];if_violated="idle";then="runs";resources="Teacher"`, []int64{1, 1}, 2},
	} {
		share := shareOf(t, usual, c.text)
		if got := share.Standings[0].Values; !slices.Equal(got, c.values) || share.Cost != (xhstt.Cost{Hard: c.cost}) {
			t.Errorf("%s: sides %v and cost %v, want %v and hard %d", c.text, got, share.Cost, c.values, c.cost)
		}
	}
}

func TestAChangeCountsUnderTheRulesAlone(t *testing.T) {
	const text = `[[change]];constraints="idle";weight=10;[[change]];constraints="late";required=true`
	if got := shareOf(t, usual, text).Cost; got != (xhstt.Cost{Hard: 6, Soft: 40}) {
		t.Errorf("the rules cost %v", got)
	}
	in, solution := school(usual)
	ruled, _, _ := apply(in, text)
	if whole, standard := testenv.Cost(t, ruled, solution), testenv.Cost(t, ruled.Standard(), solution); whole.String() != "6/41" || standard.String() != "0/15" {
		t.Errorf("the whole cost is %v and the standard one %v", whole, standard)
	}
}

func TestPrioritiesGetTheLeastWeights(t *testing.T) {
	for text, want := range map[string]string{ // of idle, late and days, which had 2, 3 and 1
		`[[priority]];same=["idle","days"]`:                                                "[2 3 2]",
		`[[priority]];order=["late","idle"]`:                                               "[2 3 1]",
		`[[priority]];order=["days","idle","late"]`:                                        "[4 3 5]",
		`[[priority]];order=["days","idle","late"];factor=10`:                              "[30 3 300]",
		`[[priority]];order=["days","late"];[[priority]];same=["idle","days"]`:             "[4 3 4]",
		`[[priority]];order=["days","late"];[[change]];constraints="days";weight=2`:        "[2 1 2]",
		`[[priority]];levels=[["idle"],["days"]]`:                                          "[7 3 1]",
		`[[priority]];levels=[["days","idle"],["late"]]`:                                   "[37 3 37]",
		`[[priority]];levels=[["idle"],["late"],["days"]]`:                                 "[91 7 1]",
		`[[lock]];id="keep";[[priority]];order=["keep","late"];factor=2`:                   "[2 3 1 6]",
		`[[lock]];id="keep";events="OfC";[[priority]];levels=[["days"],["keep"]]`:          "[2 3 3 1]",
		`[[change]];constraints="clash";required=false;[[priority]];same=["clash","late"]`: "[2 3 1]",
	} {
		in, _ := school(usual)
		ruled, _, err := apply(in, text)
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		var weights []int
		for _, c := range ruled.Constraints[1:] {
			weights = append(weights, c.Weight)
			if c.Required {
				t.Errorf("%s: %s is required", text, c.ID)
			}
		}
		if got := fmt.Sprint(weights); got != want {
			t.Errorf("%s: weights %s, want %s", text, got, want)
		}
	}
}

func TestALevelOutweighsAllThatALowerOneCanCost(t *testing.T) {
	checked := map[xhstt.Kind]bool{}
	for seed, in := range rulestest.Schools(t, 0, 150) {
		random := rand.New(rand.NewPCG(seed, 0))
		for lower, c := range in.Constraints {
			// The probe is a rule that is never broken, and that only a priority gives a weight.
			ruled, _, err := applyTo(in, nil, fmt.Sprintf(`[[sequence]];id="probe";resources="R0";min_total=0;[[priority]];levels=[["probe"],[%q]]`, c.ID))
			if err != nil {
				continue // it is required, or too costly
			}
			for range 4 {
				evaluation, err := ruled.Evaluate(rulestest.Timetable(in, random))
				if err != nil {
					t.Fatal(err)
				}
				cost := int64(0)
				for _, violation := range evaluation.Violations {
					if int(violation.Constraint) == lower {
						cost, checked[c.Kind] = cost+violation.Cost, true
					}
				}
				if weight := ruled.Constraints[len(in.Constraints)].Weight; int64(weight) <= cost {
					t.Fatalf("seed %d: %s (%v) costs %d, and the level above it weighs %d", seed, c.ID, c.Kind, cost, weight)
				}
			}
		}
	}
	if len(checked) != int(xhstt.Defined)+1 {
		t.Errorf("only %v were broken", checked)
	}
}
