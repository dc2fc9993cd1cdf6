package leasthard_test

import (
	"testing"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/engine/leasthard"
	"github.com/bellsat/bellsat/internal/testenv/optima"
	"github.com/bellsat/bellsat/xhstt"
)

func TestTheBoundAtTheLeastHardCostNeverPassesATinyOptimum(t *testing.T) {
	optima.Run(t, func(t *testing.T, schools []optima.School) {
		impossible, bounded := 0, 0
		for _, school := range schools {
			if school.Optimum.Hard == 0 || impossible == 12 {
				continue
			}
			impossible++
			_, least, err := leasthard.Bound(t.Context(), school.Instance, hybrid.Options{Time: time.Second, Threads: 1})
			if err != nil || least != nil && school.Optimum.Less(xhstt.Cost{Hard: least.Hard, Soft: least.Soft}) {
				t.Errorf("%s: %+v, %v, but the optimum is %v", school.Instance.ID, least, err, school.Optimum)
			}
			if least != nil {
				bounded++
			}
		}
		if impossible > 0 && bounded == 0 {
			t.Errorf("none of %d impossible schools got a bound", impossible)
		}
	})
}
