package editing

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/seats"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// A draft knows who is in each set. It seats them alike in all the set's lessons, whatever seats they came in.

// seating is where a school's seats are.
type seating struct {
	types     seats.Types
	sectionOf []view.SectionIndex // by event
	seatsOf   [][]int             // by event: its roles, first those that should not stay empty
	capacity  []int               // by section
}

func seatingOf(school *compile.Compiled) *seating {
	in := school.Instance
	s := &seating{
		types: seats.TypesOf(in), sectionOf: slices.Repeat([]view.SectionIndex{view.NoSection}, len(in.Events)),
		seatsOf: make([][]int, len(in.Events)), capacity: make([]int, len(school.View.Sections)),
	}
	if len(s.capacity) == 0 {
		return s
	}
	isNeeded := neededRoles(in)
	for i, section := range school.View.Sections {
		for n, e := range in.EventGroups[section.Group].Events {
			var needed, spare []int
			for at, role := range in.Events[e].Roles {
				switch {
				case !s.types.IsSeat(role):
				case isNeeded[eventRole{e, role.Name}]:
					needed = append(needed, at)
				default:
					spare = append(spare, at)
				}
			}
			s.sectionOf[e], s.seatsOf[e] = view.SectionIndex(i), append(needed, spare...)
			if n == 0 || len(s.seatsOf[e]) < s.capacity[i] {
				s.capacity[i] = len(s.seatsOf[e])
			}
		}
	}
	return s
}

type eventRole struct {
	event xhstt.EventIndex
	name  string
}

// neededRoles returns those that cost something while they are empty, as the seats of a set's least size do in an archive.
func neededRoles(in *xhstt.Instance) map[eventRole]bool {
	isNeeded := map[eventRole]bool{}
	for i := range in.Constraints {
		c := &in.Constraints[i]
		for j := 0; c.Kind == xhstt.AssignResource && j < len(c.Events); j++ {
			isNeeded[eventRole{c.Events[j], c.Role}] = true
		}
	}
	return isNeeded
}

// IsSeat reports whether a role is a place in a set, and so no post.
func (d *Draft) IsSeat(e xhstt.EventIndex, role int) bool {
	return d.seating.types.IsSeat(d.Instance.Events[e].Roles[role])
}

// SectionOf returns the set that an event is of, or view.NoSection.
func (d *Draft) SectionOf(e xhstt.EventIndex) view.SectionIndex { return d.seating.sectionOf[e] }

// unseated returns a meet with nobody in its seats.
func (d *Draft) unseated(meet xhstt.Meet) xhstt.Meet {
	if d.seating.types == nil {
		return meet
	}
	return d.seating.types.Emptied(d.Instance, meet)
}

// rollsIn returns who has a seat in any of each set's meets.
func (d *Draft) rollsIn(meets []xhstt.Meet) []Roll {
	rolls := make([]Roll, len(d.View.Sections))
	for _, meet := range meets {
		for _, role := range d.seating.seatsOf[meet.Event] {
			if role < len(meet.Resources) && meet.Resources[role] != xhstt.NoResource {
				own := &rolls[d.SectionOf(meet.Event)]
				own.Pupils = append(own.Pupils, meet.Resources[role])
			}
		}
	}
	for i := range rolls {
		rolls[i].Pupils = slices.Clip(sorted.Distinct(rolls[i].Pupils))
	}
	return rolls
}

// seat puts the rolls' pupils into lessons whose resources are filled in and the draft's own.
// Where a set has too many, those who are pinned stay.
func (d *Draft) seat() {
	for i := range d.Rolls {
		roll := &d.Rolls[i]
		if len(roll.Pupils) > d.seating.capacity[i] {
			loose := collect.Where(roll.Pupils, func(r xhstt.ResourceIndex) bool { return !sorted.Has(roll.Pinned, r) })
			roll.Pupils = sorted.Distinct(slices.Concat(roll.Pinned, loose)[:d.seating.capacity[i]])
		}
		roll.Pinned = collect.Where(roll.Pinned, roll.Has)
	}
	for _, l := range d.Lessons {
		for n, role := range d.seating.seatsOf[l.Event] {
			l.Resources[role] = xhstt.NoResource
			if pupils := d.Rolls[d.SectionOf(l.Event)].Pupils; n < len(pupils) {
				l.Resources[role] = pupils[n]
			}
		}
	}
}

// isAboutSeats reports whether a constraint depends on nothing but who is in which set.
func (d *Draft) isAboutSeats(c *xhstt.Constraint) bool {
	if c.Kind == xhstt.StudentChoice || c.Kind == xhstt.BalanceClassSize {
		return true
	}
	events := c.Events
	if len(c.EventGroups) > 0 {
		events = d.Instance.EventGroups[c.EventGroups[0]].Events
	}
	if c.Role == "" || len(events) == 0 {
		return false
	}
	role := d.Instance.Events[events[0]].RoleNamed(c.Role)
	return role >= 0 && d.IsSeat(events[0], role)
}

// forMoves returns the instance with no weight on what no move of a lesson can change.
func (d *Draft) forMoves() *xhstt.Instance {
	if d.seating.types == nil {
		return d.Instance
	}
	constraints := slices.Clone(d.Instance.Constraints)
	for i := range constraints {
		if d.isAboutSeats(&constraints[i]) {
			constraints[i].Weight = 0
		}
	}
	return d.Instance.With(constraints)
}

// withSeatsTaken returns an instance with some constraints, in which each pupil's seats are preassigned.
func (d *Draft) withSeatsTaken(constraints []xhstt.Constraint) *xhstt.Instance {
	if d.seating.types == nil {
		return d.Instance.With(constraints)
	}
	in := *d.Instance
	in.Constraints = collect.Where(constraints, func(c xhstt.Constraint) bool { return !d.isAboutSeats(&c) })
	in.Events = slices.Clone(in.Events)
	for e, own := range d.seating.seatsOf {
		first, _ := d.lessonsOf(xhstt.EventIndex(e))
		in.Events[e].Roles = slices.Clone(in.Events[e].Roles)
		for _, role := range own {
			in.Events[e].Roles[role].Resource = d.Lessons[first].Resources[role]
		}
	}
	return &in
}
