package maxsat

import (
	"github.com/bellsat/bellsat/internal/clausal"
	"github.com/bellsat/bellsat/internal/clausal/weighting"
)

// The first suits covering and packing, and the second formulas whose hard clauses are few.
var weightingPolicies = []weighting.Policy{
	{HardRise: 0.1, SoftRise: 0.1, SoftCeiling: 1000},
	{HardRise: 1, SoftRise: 1, SoftCeiling: 20},
}

// weightingSearch returns the turns of clause-weighting local search. When a policy
// has long gained nothing, the next starts from the best model, with a longer patience.
func (t *task) weightingSearch() func(work int64) bool {
	var walk *weighting.Search
	starts, patience := 0, 0
	return func(work int64) bool {
		before := int64(0)
		if walk == nil {
			walk = weighting.New(t.bounds.formula, t.random)
		} else {
			before = walk.Work
		}
		best := t.bounds.result()
		if patience == 0 {
			walk.Start(clausal.Model(best.Model), weightingPolicies[starts%len(weightingPolicies)])
			starts++
			patience = 4 * starts
		}
		patience--
		if model := walk.Run(work, best.Cost); model != nil {
			t.bounds.offer(Model(model))
			patience = 4 * starts
		}
		t.charge(walk.Work - before)
		return true
	}
}
