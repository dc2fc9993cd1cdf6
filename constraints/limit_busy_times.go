package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

func (e *encoder) limitBusyTimes(actor presolve.ActorIndex, at point) {
	var groups []xhstt.Slot
	for _, group := range at.rule.TimeGroups {
		groups = append(groups, e.instance.TimeGroups[group].Times)
	}
	e.limitBusyGroups(actor, at, at.rule.Limits, groups)
}

// limitBusyGroups holds each group to the maximum, and to the minimum unless the
// actor is free throughout.
func (e *encoder) limitBusyGroups(actor presolve.ActorIndex, at point, limits xhstt.Range, groups []xhstt.Slot) {
	var counts []count
	for _, group := range groups {
		busy := count{lits: e.busyAt(actor, group), limits: limits}
		switch least := busy.limits.Min; {
		case least < 2:
			busy.limits.Min = 0
		case e.enforces(at.rule):
			// Being free counts as a minimum's worth of busy times.
			least, busy.limits.Min = min(least, len(busy.lits)+1), 0
			free := slices.Repeat([]sat.Lit{e.or(busy.lits...).Not()}, least)
			counts = append(counts, count{lits: append(free, busy.lits...), limits: xhstt.Range{Min: least, Max: xhstt.Unlimited}})
		default:
			busy.waiver = []sat.Lit{e.or(busy.lits...).Not()}
		}
		counts = append(counts, busy)
	}
	e.chargeEach(at, counts...)
}
