package constraints

import (
	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

type actorGroup struct {
	actor presolve.ActorIndex
	group xhstt.TimeGroupIndex
}

func (e *encoder) limitIdleTimes(actor presolve.ActorIndex, at point) {
	idle := count{limits: at.rule.Limits}
	for _, group := range at.rule.TimeGroups {
		key := actorGroup{actor, group}
		if _, made := e.idle[key]; !made {
			e.idle[key] = e.idleIn(e.busyAt(actor, e.instance.TimeGroups[group].Times))
		}
		idle.lits = append(idle.lits, e.idle[key]...)
	}
	e.charge(at, idle)
}

// idleIn marks the free times that have a busy one before and after them,
// which running ORs from both ends tell.
func (e *encoder) idleIn(busy []sat.Lit) []sat.Lit {
	if len(busy) < 3 {
		return nil
	}
	before, after := e.runningOr(busy[:len(busy)-2]), e.remainingOr(busy[2:])
	var idle []sat.Lit
	for i, now := range busy[1 : len(busy)-1] {
		idle = append(idle, e.and(before[i], now.Not(), after[i]))
	}
	return idle
}
