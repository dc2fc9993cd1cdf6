package constraints

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// Literals returns the values that a timetable gives to the variables for meets
// and roles. They determine the formula's cost. It is an error if the formula
// has no variable for one of its meets, as for a hard violation.
func (e *Encoding) Literals(solution *xhstt.Solution) ([]sat.Lit, error) {
	meets, err := e.instance.MeetsByEvent(solution)
	if err != nil {
		return nil, err
	}
	var lits []sat.Lit
	litOf := make([][]sat.Lit, len(meets)) // by event and meet
	for event := range meets {
		litOf[event] = slices.Repeat([]sat.Lit{always}, len(meets[event]))
	}
	for _, fact := range e.meets {
		value := fact.lit.Not()
		for _, event := range fact.events {
			for i, meet := range meets[event] {
				if meet.Start == fact.start && meet.Duration == fact.duration && litOf[event][i] == always {
					litOf[event][i], value = fact.lit, fact.lit
					break
				}
			}
		}
		lits = append(lits, value)
	}
	for event := range meets {
		if slices.Contains(litOf[event], always) {
			return nil, fmt.Errorf("the formula cannot express a meet of event %q", e.instance.Events[event].ID)
		}
	}
	meetWith := func(event xhstt.EventIndex, lit sat.Lit) *xhstt.Meet {
		if at := slices.Index(litOf[event], lit); at >= 0 || lit == always {
			return &meets[event][max(at, 0)]
		}
		return nil
	}
	for _, s := range e.symmetries {
		for _, lit := range litOf[s.roles[0].Event] {
			if !slices.ContainsFunc(s.roles, func(role presolve.Task) bool { return meetWith(role.Event, lit) == nil }) {
				s.sort(func(event xhstt.EventIndex) *xhstt.Meet { return meetWith(event, lit) })
			}
		}
	}
	for _, section := range e.sections {
		lits = append(lits, section.literals(e.instance, meets)...)
	}
	for _, fact := range e.roles {
		if fact.lit == always {
			continue
		}
		if meet := meetWith(fact.event, fact.meet); meet != nil && slices.Contains(fact.from, meet.Resources[fact.role]) {
			lits = append(lits, fact.lit)
		} else {
			lits = append(lits, fact.lit.Not())
		}
	}
	return lits, nil
}
