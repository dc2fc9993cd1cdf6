package hybrid_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/engine/tuning"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func TestThePhasesAccountForTheWholeGain(t *testing.T) {
	school := example(t, "town", bytes.Clone)
	result := solve(t, school, hybrid.Options{Steps: 300_000, Threads: 2, Set: []string{"use.opening=off"}})
	cost := testenv.Cost(t, school, &xhstt.Solution{})
	var names []string
	for _, phase := range result.Phases {
		cost.Hard -= phase.HardGain
		cost.Soft -= phase.SoftGain
		names = append(names, phase.Name)
		if hasEfforts := len(phase.Efforts) > 0; hasEfforts != (phase.Name == "improving") {
			t.Errorf("%s has the efforts %v", phase.Name, phase.Efforts)
		}
	}
	if cost != result.Evaluation.Cost || !slices.Contains(names, "cooling") || slices.Contains(names, "opening") {
		t.Errorf("%v lead to %v, and the cost is %v", names, cost, result.Evaluation.Cost)
	}
}

func TestARunEndsWithAValidTimetableAtTheEndsOfAllRanges(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for seed, school := range rulestest.Schools(t, testenv.Scale[uint64](10, 40), testenv.Scale[uint64](5, 20)) {
		var set []string
		for _, row := range tuning.Rows() {
			ends := []string{fmt.Sprint(row.Least), fmt.Sprint(row.Most)}
			if row.Kind == reflect.Bool {
				ends = []string{"on", "off"}
			}
			set = append(set, row.Name+"="+ends[random.IntN(2)])
		}
		if result := solve(t, school, hybrid.Options{Steps: 20_000, Seed: seed, Threads: 1 + int(seed%2), Set: set}); len(result.Phases) == 0 {
			t.Errorf("seed %d has no phases under %v", seed, set)
		}
	}
}
