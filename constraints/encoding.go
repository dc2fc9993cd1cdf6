package constraints

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// Encoding describes a formula, and says what its variables mean.
type Encoding struct {
	Options Options
	Size    Size
	// HardWeight is what one unit of hard cost weighs in a relaxed formula, whose
	// cost is HardWeight × hard + soft. It is 0 for any other.
	HardWeight   uint64
	SpecialCases []SpecialCase

	instance   *xhstt.Instance
	digest     uint64
	meets      []meetFact
	roles      []roleFact
	symmetries []symmetry
}

// Size is the size of a formula.
type Size struct {
	Variables  int
	Hard, Soft int    // clauses
	Weight     uint64 // of all soft clauses together
}

// SpecialCase is a feature of the instance that made the formula smaller.
type SpecialCase struct {
	Description string
	Count       int
	Exact       bool // false if it may lose the best timetable
}

func (e *Encoding) note(description string, count int, exact bool) {
	if at := slices.IndexFunc(e.SpecialCases, func(c SpecialCase) bool { return c.Description == description }); at >= 0 {
		e.SpecialCases[at].Count += count
	} else if count > 0 {
		e.SpecialCases = append(e.SpecialCases, SpecialCase{description, count, exact})
	}
}

// always stands in a fact for a literal that there is no need of.
const always sat.Lit = -1

// meetFact says that if a literal is true, each of the events has this meet.
type meetFact struct {
	lit      sat.Lit
	events   []xhstt.EventIndex
	start    xhstt.TimeIndex
	duration int
}

// roleFact says that if a literal is true, a role has one of these resources,
// in the meet with the given literal or in all.
type roleFact struct {
	lit, meet sat.Lit
	event     xhstt.EventIndex
	role      int
	from      []xhstt.ResourceIndex
}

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
	claimed := map[*xhstt.ResourceIndex]bool{}
	var claims []presolve.Claim
	for _, fact := range e.roles {
		for i := 0; i < len(meets[fact.event]) && (fact.lit == always || isTrue(fact.lit)); i++ {
			meet := &meets[fact.event][i]
			role := &meet.Resources[fact.role]
			if fact.meet != always && fact.meet != lits[fact.event][i] || claimed[role] {
				continue
			}
			if claimed[role] = true; len(fact.from) == 1 {
				*role = fact.from[0]
			} else {
				claims = append(claims, presolve.Claim{Meet: meet, Role: fact.role, From: fact.from})
			}
		}
	}
	presolve.HandOut(in, meets, claims)
	return &xhstt.Solution{Meets: slices.Concat(meets...)}
}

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
