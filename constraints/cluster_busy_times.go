package constraints

import "github.com/bellsat/bellsat/internal/presolve"

func (e *encoder) clusterBusyTimes(actor presolve.ActorIndex, at point) {
	busyGroups := count{limits: at.rule.Limits}
	for _, group := range at.rule.TimeGroups {
		busyGroups.lits = append(busyGroups.lits, e.or(e.busyAt(actor, e.instance.TimeGroups[group].Times)...))
	}
	e.charge(at, busyGroups)
}
