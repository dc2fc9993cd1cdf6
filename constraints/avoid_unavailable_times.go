package constraints

import "github.com/bellsat/bellsat/internal/presolve"

func (e *encoder) avoidUnavailableTimes(actor presolve.ActorIndex, at point) {
	if !e.enforces(at.rule) {
		e.charge(at, none(e.busyAt(actor, at.rule.Times), 0))
		return
	}
	for _, time := range at.rule.Times {
		e.charge(at, none(e.uses[actor][time], 0))
	}
}
