package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// Decode turns the literals that are true into a timetable. It gives a valid
// one for any assignment, a partial one too: meets beyond an event's duration
// are dropped, and what is missing is left without a time.
func (e *Encoding) Decode(isTrue func(sat.Lit) bool) *xhstt.Solution {
	in := e.instance
	meets, lits := make([][]xhstt.Meet, len(in.Events)), make([][]sat.Lit, len(in.Events))
	placed := make([]int, len(in.Events))
	add := func(event xhstt.EventIndex, start xhstt.TimeIndex, duration int, lit sat.Lit) {
		meet := xhstt.Meet{Event: event, Duration: duration, Start: start}
		for _, role := range in.Events[event].Roles {
			meet.Resources = append(meet.Resources, role.Resource)
		}
		meets[event], lits[event], placed[event] = append(meets[event], meet), append(lits[event], lit), placed[event]+duration
	}
	for _, fact := range e.meets {
		for i := 0; i < len(fact.events) && isTrue(fact.lit); i++ {
			if event := fact.events[i]; placed[event]+fact.duration <= in.Events[event].Duration {
				add(event, fact.start, fact.duration, fact.lit)
			}
		}
	}
	for index, event := range in.Events {
		if left := event.Duration - placed[index]; left > 0 {
			add(xhstt.EventIndex(index), event.Time, left, always)
		}
	}
	for _, section := range e.sections {
		section.fill(in, meets, isTrue)
	}
	claimed := map[*xhstt.ResourceIndex]bool{}
	var claims []presolve.Claim
	for _, fact := range e.roles {
		for i := 0; i < len(meets[fact.event]) && (fact.lit == always || isTrue(fact.lit)); i++ {
			meet := &meets[fact.event][i]
			role := &meet.Resources[fact.role]
			if fact.meet != always && fact.meet != lits[fact.event][i] || claimed[role] {
				continue
			}
			claimed[role] = true
			if len(fact.from) == 1 {
				*role = fact.from[0]
			} else {
				claims = append(claims, presolve.Claim{Meet: meet, Role: fact.role, From: fact.from})
			}
		}
	}
	presolve.HandOut(in, e.absent, meets, claims)
	return &xhstt.Solution{Meets: slices.Concat(meets...)}
}
