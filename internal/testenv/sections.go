package testenv

import (
	"fmt"

	"github.com/bellsat/bellsat/xhstt"
)

// Section is one of [Sections]: a lesson of one period with some seats.
type Section struct {
	Time   xhstt.TimeIndex
	Seats  int
	Seated []xhstt.ResourceIndex
}

// Sections makes a school of four times in which no pupil may clash, and its timetable. Event and group i are section i.
func Sections(pupils int, sections ...Section) (*xhstt.Instance, *xhstt.Solution) {
	s := choosingSchool{randomSchool: randomSchool{Instance: &xhstt.Instance{Times: make([]xhstt.Time, 4)}}}
	for r := range xhstt.ResourceIndex(pupils) {
		s.pupils, s.Resources = append(s.pupils, r), append(s.Resources, xhstt.Resource{})
	}
	s.ResourceTypes = []xhstt.ResourceType{{Resources: s.pupils}}
	s.Constraints = []xhstt.Constraint{{Kind: xhstt.AvoidClashes, Required: true, Weight: 1, Resources: s.pupils}}
	solution := &xhstt.Solution{}
	for e, section := range sections {
		event := xhstt.Event{Duration: 1, Time: section.Time}
		meet := xhstt.Meet{Event: xhstt.EventIndex(e), Duration: 1, Start: section.Time}
		for seat := range section.Seats {
			event.Roles = append(event.Roles, xhstt.Role{Name: fmt.Sprint("Seat ", seat), Resource: xhstt.NoResource})
			meet.Resources = append(meet.Resources, xhstt.NoResource)
		}
		copy(meet.Resources, section.Seated)
		s.Events, solution.Meets = append(s.Events, event), append(solution.Meets, meet)
		s.EventGroups = append(s.EventGroups, xhstt.EventGroup{Events: []xhstt.EventIndex{meet.Event}})
	}
	return s.named("sections"), solution
}

// Choice asks some pupils to attend one of some sections. It is required if its weight is 1.
func Choice(weight int, pupils []xhstt.ResourceIndex, sections ...xhstt.EventGroupIndex) xhstt.Constraint {
	return xhstt.Constraint{
		Label: xhstt.Label{ID: fmt.Sprint("Choice", pupils, sections)}, Kind: xhstt.StudentChoice, Required: weight == 1, Weight: weight,
		Resources: pupils, Sections: sections, Limits: xhstt.Range{Min: 1, Max: 1},
	}
}
