package hybrid_test

import (
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/internal/testenv/optima"
	"github.com/bellsat/bellsat/xhstt"
)

func bruteForce(t *testing.T, instance *xhstt.Instance) xhstt.Cost {
	t.Helper()
	school, err := optima.BruteForce(instance)
	if err != nil {
		t.Fatal(err)
	}
	return school.Optimum
}

func TestEveryModeFindsTheOptimumOfBruteForceUnderEveryKindOfRule(t *testing.T) {
	for i, kind := range rulestest.Kinds {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			// Only a rule that changes the optimum shows that it is obeyed.
			for seed, telling := uint64(0), 0; telling < testenv.Scale(1, 2); seed++ {
				instance := rulestest.Tiny(t, seed, kind)
				optimum := bruteForce(t, instance)
				exact := solve(t, instance, hybrid.Options{Mode: hybrid.MaxSAT})
				checkProved(t, instance.ID, exact, optimum)
				if solve(t, instance.Standard(), hybrid.Options{Mode: hybrid.MaxSAT}).Evaluation.Cost == optimum {
					if seed > 150 {
						t.Fatal("the rules never matter")
					}
					continue
				}
				telling++
				for _, mode := range someModes(i) {
					result := solve(t, instance, hybrid.Options{Mode: mode, Steps: 100_000})
					if cost := result.Evaluation.Cost; optimum.Hard == 0 && (cost != optimum || result.LowerBound > optimum.Soft || result.Status == hybrid.Infeasible) {
						t.Errorf("mode %s: %v (%s, bound %d), but the optimum is %v in %s", mode, cost, result.Status, result.LowerBound, optimum, instance.ID)
					}
				}
			}
		})
	}
}

func TestNoModeClaimsMoreThanAnotherFindsUnderRules(t *testing.T) {
	for seed, instance := range rulestest.Schools(t, 0, testenv.Scale[uint64](30, 150)) {
		if len(instance.Times) > 12 {
			continue
		}
		found := solve(t, instance, hybrid.Options{Mode: modes[1+seed%2], Steps: 20_000})
		cost := testenv.Cost(t, instance, found.Solution)
		for _, mode := range []hybrid.Mode{hybrid.Hybrid, hybrid.MaxSAT} {
			if other := solve(t, instance, hybrid.Options{Mode: mode, Steps: 30_000}); cost.Hard == 0 && (other.Status == hybrid.Infeasible || other.LowerBound > cost.Soft) {
				t.Errorf("mode %s: %s with bound %d, but a timetable costs %v in %s", mode, other.Status, other.LowerBound, cost, instance.ID)
			}
		}
	}
}
