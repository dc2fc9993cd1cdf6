package hybrid_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// openSchool takes an example, the name of a FET file, or that of a benchmark in its folder.
func openSchool(t *testing.T, name string) *xhstt.Instance {
	t.Helper()
	switch {
	case filepath.Ext(name) == ".fet":
		name = testenv.FETExample(t, name)
	case !strings.HasPrefix(name, source.ExamplePrefix):
		name = testenv.Data(t, name+".xml.gz")
	}
	school, err := source.Open(name, xhstt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return school.Instances()[0]
}

// Heat, scouts and penalties are guarded by the search's own ceilings, and techniques that end in a proof by the tests of that proof.
func TestEachTechniqueLowersTheCostOfSomeSchool(t *testing.T) {
	alone := []string{"plan.improving=0.6", "use.reheats=off", "use.polish=off", "use.parts=off"}
	cases := []struct {
		technique, school string
		steps             int64
		others            []string
	}{
		{"reheats", "example:town", 300_000, alone},
		{"polish", "example:town", 300_000, alone},
		{"parts", "example:village", 300_000, alone},
		{"rescue", "xhstt2014/FI-PB-98", 500_000, nil},
		{"stress", "xhstt2014/ZA-LW-09", 2_000_000, nil},
		{"pulls", "xhstt2014/NL-KP-03", 3_000_000, nil},
		{"tolerance", "xhstt2014/DK-VG-09", 2_000_000, []string{"use.deciding=off"}},
		{"core", "xhstt2014/UK-SP-06", 6_000_000, nil},
		{"heavy", "xhstt2014/NL-KP-09", 5_000_000, nil},
		{"driving", "xhstt2014/AU-BG-98", 3_000_000, nil},
		{"sets", "example:sixthform", 4_000_000, nil},
		{"calm", "../modular/RHPF3", 3_000_000, nil},
		{"filling", "extra/ArtificialAbramson15", 20_000_000, nil},
		{"insisting", "FET-5-mornings-afternoons/Morocco-old-format/5/Sample-Morocco-2018.fet", 2_000_000, nil},
		{"restarts", "FET-5-official/Saudi-Arabia/may-not-solve/Arabic_Saudi_Examination.fet", 500_000, nil},
	}
	for _, c := range cases[:testenv.Scale(4, len(cases))] {
		t.Run(c.technique, func(t *testing.T) {
			t.Parallel()
			school := openSchool(t, c.school)
			total := func(state string) (sum xhstt.Cost) {
				set := append(slices.Clone(c.others), "use."+c.technique+"="+state)
				for seed := uint64(1); seed <= 3; seed++ {
					cost := solve(t, school, hybrid.Options{Steps: c.steps, Seed: seed, Set: set}).Evaluation.Cost
					sum.Hard += cost.Hard
					sum.Soft += cost.Soft
				}
				return sum
			}
			if with, without := total("on"), total("off"); !with.Less(without) {
				t.Errorf("three runs on %s cost %v with it, and %v without", c.school, with, without)
			}
		})
	}
}

func TestALongRunHasAGoodTimetableEarly(t *testing.T) {
	result := solve(t, openSchool(t, "example:town"), hybrid.Options{Steps: 10_000_000, Set: []string{"plan.shortest-pass=0.05"}})
	cost := result.Evaluation.Cost
	after := map[string]xhstt.Cost{} // the first phase of each name
	coolings := 0
	for _, phase := range slices.Backward(result.Phases) {
		after[phase.Name] = cost
		cost.Hard += phase.HardGain
		cost.Soft += phase.SoftGain
		if phase.Name == "cooling" {
			coolings++
		}
	}
	if opened, hasOpened := after["opening"]; !hasOpened || opened.Hard > 0 {
		t.Errorf("the opening leaves a hard cost: %v", result.Phases)
	}
	if coolings < 2 || after["cooling"].Soft > 3*result.Evaluation.Cost.Soft {
		t.Errorf("the first of %d coolings leaves %v, and the run %v", coolings, after["cooling"], result.Evaluation.Cost)
	}
}
