package constraints

import (
	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// busyIn returns, for each time of a group, whether the actor is busy then.
func (e *encoder) busyIn(actor presolve.ActorIndex, group xhstt.TimeGroupIndex) []sat.Lit {
	if e.busy[actor] == nil {
		for _, uses := range e.uses[actor] {
			e.busy[actor] = append(e.busy[actor], e.or(uses...))
		}
	}
	var busy []sat.Lit
	for _, time := range e.problem.Instance.TimeGroups[group].Times {
		busy = append(busy, e.busy[actor][time])
	}
	return busy
}

func (e *encoder) avoidUnavailableTimes(actor presolve.ActorIndex, rule *xhstt.Constraint) {
	for _, time := range rule.Times {
		e.count.AtMost(e.uses[actor][time], 0)
	}
}

func (e *encoder) clusterBusyTimes(actor presolve.ActorIndex, rule *xhstt.Constraint) {
	var busyGroups []sat.Lit
	for _, group := range rule.TimeGroups {
		busyGroups = append(busyGroups, e.or(e.busyIn(actor, group)...))
	}
	e.limit(busyGroups, rule.Limits)
}

// limitBusyTimes holds each group to the maximum, and to the minimum unless the
// actor is free throughout. Being free then counts as a minimum's worth.
func (e *encoder) limitBusyTimes(actor presolve.ActorIndex, rule *xhstt.Constraint) {
	for _, group := range rule.TimeGroups {
		busy := e.busyIn(actor, group)
		e.limit(busy, xhstt.Range{Max: rule.Limits.Max})
		if rule.Limits.Min < 2 {
			continue
		}
		least, free := min(rule.Limits.Min, len(busy)+1), e.or(busy...).Not()
		for range least {
			busy = append(busy, free)
		}
		e.limit(busy, xhstt.Range{Min: least, Max: xhstt.Unlimited})
	}
}
