package constraints_test

import (
	"errors"
	"testing"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/xhstt"
)

func TestAFormulaPastTheLimitsIsRefused(t *testing.T) {
	instance := &xhstt.Instance{Times: make([]xhstt.Time, 2000), Events: []xhstt.Event{{Duration: 1000, Time: xhstt.NoTime}}}
	instance.Constraints = []xhstt.Constraint{
		{Kind: xhstt.AssignTime, Required: true, Weight: 1, Events: []xhstt.EventIndex{0}},
		{Kind: xhstt.DistributeSplitEvents, Weight: 1, Events: []xhstt.EventIndex{0}, Duration: 500, Limits: xhstt.Range{Min: 1, Max: 1}},
	}
	formula := &maxsat.Formula{}
	if _, err := constraints.Encode(t.Context(), instance, formula, constraints.Options{}); !errors.Is(err, constraints.ErrTooLarge) {
		t.Errorf("got %v, with a formula of %+v", err, formula.Size())
	}
}
