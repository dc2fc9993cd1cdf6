package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// encodeSection has one variable for each pupil who may attend. Seats have none, since they are only counted.
func (e *encoder) encodeSection(index int) {
	section := &e.problem.Sections[index]
	fact := sectionFact{events: section.Events}
	for _, seat := range section.Seats {
		fact.seats = append(fact.seats, e.instance.Events[seat[0].Event].Roles[seat[0].Role].Name)
	}
	for _, pupil := range section.Settled {
		fact.pupils = append(fact.pupils, pupilFact{always, pupil})
	}
	for _, pupil := range section.Open {
		attends := e.newLit()
		e.enrolled[index], fact.pupils = append(e.enrolled[index], attends), append(fact.pupils, pupilFact{attends, pupil})
		e.addAttendance(section, e.problem.ActorOf[pupil], attends)
	}
	e.sections = append(e.sections, fact)
	e.counter(forRoles).AtMost(e.enrolled[index], section.Room())
	e.chargeVacancies(section, e.enrolled[index])
}

func (e *encoder) addAttendance(section *presolve.Section, actor presolve.ActorIndex, attends sat.Lit) {
	for _, event := range section.Events {
		for time, uses := range e.bundles[e.problem.BundleOf[event]].uses {
			for _, use := range uses {
				e.addUse(actor, time, e.and(attends, use))
			}
		}
	}
}

// chargeVacancies takes a seat for empty if there are fewer pupils than its number.
func (e *encoder) chargeVacancies(section *presolve.Section, enrolled []sat.Lit) {
	var size number
	for position, seat := range section.Seats[len(section.Settled):] {
		for _, v := range e.problem.Vacancies(seat) {
			if e.omits(v.Rule.Base()) {
				continue
			}
			if size == nil {
				size = e.countOf(v.Rule.Base(), enrolled)
			}
			e.demand(point{v.Rule.Base(), 1}, uint64(v.Rule.UnitsOf(v.Periods)), e.reaches(size, int64(position+1)))
		}
	}
}

// fill seats the pupils who attend, as far as there are seats.
func (s *sectionFact) fill(in *xhstt.Instance, byEvent [][]xhstt.Meet, isTrue func(sat.Lit) bool) {
	free := s.seats
	for _, fact := range s.pupils {
		if len(free) == 0 || fact.lit != always && !isTrue(fact.lit) {
			continue
		}
		for _, event := range s.events {
			role := in.Events[event].OpenRoleNamed(free[0])
			for _, meet := range byEvent[event] {
				meet.Resources[role] = fact.pupil
			}
		}
		free = free[1:]
	}
}

// literals returns the values that a timetable gives to the section's variables.
func (s *sectionFact) literals(in *xhstt.Instance, byEvent [][]xhstt.Meet) (lits []sat.Lit) {
	var seated []xhstt.ResourceIndex
	for _, seat := range s.seats {
		seated = append(seated, byEvent[s.events[0]][0].Resources[in.Events[s.events[0]].OpenRoleNamed(seat)])
	}
	for _, fact := range s.pupils {
		switch {
		case fact.lit == always:
		case slices.Contains(seated, fact.pupil):
			lits = append(lits, fact.lit)
		default:
			lits = append(lits, fact.lit.Not())
		}
	}
	return lits
}
