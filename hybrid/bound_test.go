package hybrid_test

import (
	"testing"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/internal/testenv/optima"
)

func TestBoundProvesTheTinyOptima(t *testing.T) {
	optima.Run(t, func(t *testing.T, schools []optima.School) {
		for i, school := range schools {
			instance, optimum := school.Instance, school.Optimum
			result, err := hybrid.Bound(t.Context(), instance, hybrid.Options{Time: time.Hour, Threads: 2, Seed: uint64(i)})
			if err != nil {
				t.Fatal(err)
			}
			if optimum.Hard == 0 {
				checkProved(t, instance.ID, result, optimum)
			} else if result.Status != hybrid.Infeasible {
				t.Errorf("%s is %s", instance.ID, result.Status)
			}
		}
	})
}

func TestTheDefaultModeProvesABound(t *testing.T) {
	instance, _, optimum := testenv.Best(t, testenv.Data(t, "extra", "ItalyInstance1.xml.gz"))
	if result := solve(t, instance, hybrid.Options{Steps: 20_000_000}); result.LowerBound != optimum.Soft {
		t.Errorf("bound %d, but the optimum is %v", result.LowerBound, optimum)
	}
}
