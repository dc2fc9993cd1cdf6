package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// limitIdleTimes counts the free times that have a busy one before and after
// them, which running ORs from both ends of each group tell.
func (e *encoder) limitIdleTimes(actor presolve.ActorIndex, rule *xhstt.Constraint) {
	var idle []sat.Lit
	for _, group := range rule.TimeGroups {
		busy := e.busyIn(actor, group)
		if len(busy) < 3 {
			continue
		}
		before := e.runningOr(busy[:len(busy)-2])
		later := slices.Clone(busy[2:])
		slices.Reverse(later)
		after := e.runningOr(later)
		slices.Reverse(after)
		for i, now := range busy[1 : len(busy)-1] {
			idle = append(idle, e.and(before[i], now.Not(), after[i]))
		}
	}
	e.limit(idle, rule.Limits)
}

// runningOr returns, for each literal, whether it or an earlier one is true.
func (e *encoder) runningOr(lits []sat.Lit) []sat.Lit {
	ors, sofar := make([]sat.Lit, len(lits)), e.truth.Not()
	for i, lit := range lits {
		sofar = e.or(sofar, lit)
		ors[i] = sofar
	}
	return ors
}
