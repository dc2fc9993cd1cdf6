package constraints

import (
	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// limitWorkload bounds what the actor's tasks may add to its preassigned roles.
func (e *encoder) limitWorkload(actor presolve.ActorIndex, rule *xhstt.Constraint) {
	scale, fixed := e.workloads.Scale, e.workloads.Fixed[actor]
	e.count.WeightedRange(e.loads[actor], int64(rule.Limits.Min)*scale-fixed, int64(rule.Limits.Max)*scale-fixed)
}
