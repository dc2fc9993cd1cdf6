package presolve

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// seatJudge says what is lost by treating some seats as a section.
type seatJudge struct {
	*Problem
	coursesOf map[roleKey][]primitive.Point
}

func (p *Problem) newSeatJudge() seatJudge {
	j := seatJudge{p, map[roleKey][]primitive.Point{}}
	for _, at := range p.courses {
		for _, e := range at.Events {
			key := roleKey{e, p.Instance.Events[e].RoleNamed(at.Primitive.(*primitive.Distinct).Role)}
			j.coursesOf[key] = append(j.coursesOf[key], at)
		}
	}
	return j
}

// areAlike reports whether the cost depends only on who attends, once the dearest seats are filled first.
func (j seatJudge) areAlike(section *Section, seatsOf [][]Task) bool {
	hasMore := func(e xhstt.EventIndex) bool { return len(seatsOf[e]) > len(section.Seats) }
	hasLoad := func(pupil xhstt.ResourceIndex) bool { return j.resourceRules[pupil].Loads != nil }
	if slices.ContainsFunc(section.Events, hasMore) || slices.ContainsFunc(section.Open, hasLoad) {
		return false
	}
	for _, seat := range section.Seats {
		for _, task := range seat {
			if j.roleName(task) != j.roleName(seat[0]) || !j.isPlain(section, task) {
				return false
			}
		}
	}
	return true
}

func (j seatJudge) isPlain(section *Section, task Task) bool {
	minds := func(rule *primitive.Role) bool {
		return rule.IsWatch() || !rule.Required && rule.Restricted && slices.ContainsFunc(section.Open, rule.Objects)
	}
	reachesOut := func(at primitive.Point) bool {
		role := at.Primitive.(*primitive.Distinct).Role
		return slices.ContainsFunc(at.Events, func(e xhstt.EventIndex) bool {
			return !sorted.Has(section.Events, e) && j.Instance.Events[e].RoleNamed(role) >= 0
		})
	}
	return slices.Equal(task.Domain, section.Open) && !j.IsTied(task) && !slices.ContainsFunc(task.Rules, minds) &&
		!slices.ContainsFunc(j.coursesOf[roleKey{task.Event, task.Role}], reachesOut)
}

// isClosed reports whether some best timetable of hard cost 0 has each of the section's pupils in one seat throughout.
func (j seatJudge) isClosed(section *Section) bool {
	first := section.Events[0]
	shapes, isComplete := AllowedShapes(j.eventRules[first], j.Instance.Events[first].Duration)
	isOneMeet := len(section.Events) == 1 && isComplete && len(shapes) == 1 && len(shapes[0]) == 1
	isWanted := false
	for _, seat := range section.Seats {
		if !isOneMeet && !j.isKept(section, seat) {
			return false
		}
		isWanted = isWanted || j.Vacancies(seat) != nil
	}
	return !isWanted || j.barsSecondSeats(section)
}

// isKept reports whether a hard rule has the seat keep one pupil, or none.
func (j seatJudge) isKept(section *Section, seat Seat) bool {
	if slices.ContainsFunc(seat, func(task Task) bool { return j.roleName(task) != j.roleName(seat[0]) }) {
		return false
	}
	isFilled := !slices.ContainsFunc(seat, func(task Task) bool { return !task.MustBeFilled() })
	return slices.ContainsFunc(j.coursesOf[roleKey{seat[0].Event, seat[0].Role}], func(at primitive.Point) bool {
		rule := at.Primitive.(*primitive.Distinct)
		return rule.Required && rule.Most == 1 && (rule.CountsNobody || isFilled) && sorted.Includes(at.Events, section.Events)
	})
}

// barsSecondSeats reports whether a pupil who filled two of the seats would have a hard cost.
func (j seatJudge) barsSecondSeats(section *Section) bool {
	first := section.Events[0]
	isTimed := j.Instance.Events[first].Time != xhstt.NoTime || slices.ContainsFunc(j.eventRules[first].Hard(), (*primitive.Meets).WantsTimes)
	mayClash := func(pupil xhstt.ResourceIndex) bool { return !j.resourceRules[pupil].IsExclusive() }
	return isTimed && !slices.ContainsFunc(section.Open, mayClash)
}
