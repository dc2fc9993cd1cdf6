package editing

import (
	"context"
	"slices"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/xhstt"
)

// mostLessonsForMaxSAT is about the size at which a school's formula takes longer to make than a person will wait.
const mostLessonsForMaxSAT = 600

// fewestChanges asks MaxSAT for a timetable with a move that keeps every requirement, and as many other lessons as can be.
// It returns all that changes, or nil if it has found none.
func (d *Draft) fewestChanges(ctx context.Context, own move) move {
	const mostConflicts = 200_000
	wanted := *d
	wanted.Lessons = slices.Clone(d.Lessons)
	for i, meet := range own {
		meet.Resources = slices.Clone(meet.Resources)
		for role := range meet.Resources {
			if d.isOpenRole(meet.Event, role) {
				meet.Resources[role] = xhstt.NoResource
			}
		}
		wanted.Lessons[i].Meet, wanted.Lessons[i].IsPinned = meet, true
	}
	held, kept := wanted.Lock(true), wanted.Lock(false)
	held.Required, held.Weight, kept.Weight = true, 1, 1
	required := collect.Where(d.Instance.Constraints, func(c xhstt.Constraint) bool { return c.Required })
	in := d.withSeatsTaken(append(required, held, kept))
	var formula maxsat.Formula
	encoding, err := constraints.Encode(ctx, in, &formula, constraints.Options{})
	if err != nil {
		return nil
	}
	result, err := maxsat.Solve(ctx, &formula, maxsat.Options{Algorithm: maxsat.OLL, Conflicts: mostConflicts})
	if err != nil || !result.HasModel() {
		return nil
	}
	meets, err := in.MeetsByEvent(encoding.Decode(result.Model.Holds))
	if err != nil {
		return nil
	}
	return d.moveInto(wanted.Lessons, meets)
}

// moveInto pairs some meets with the lessons that they are most like. It returns nil if a course has been cut anew.
func (d *Draft) moveInto(lessons []Lesson, byEvent [][]xhstt.Meet) move {
	m := move{}
	lengthOf := func(meet xhstt.Meet) int { return meet.Duration }
	for e, all := range byEvent {
		first, end := d.lessonsOf(xhstt.EventIndex(e))
		for _, meets := range collect.GroupBy(all, lengthOf) {
			var indices []LessonIndex
			var alike []Lesson
			for i := first; i < end; i++ {
				if lessons[i].Duration == meets[0].Duration {
					indices, alike = append(indices, i), append(alike, lessons[i])
				}
			}
			if len(alike) != len(meets) {
				return nil
			}
			for at, partner := range partners(alike, meets) {
				if i := indices[partner]; !isSame(meets[at], d.Lessons[i].Meet) {
					m[i] = meets[at]
				}
			}
		}
	}
	return m
}

// offerMove takes a chain that was found in another way.
func (s *chainSearch) offerMove(m move) {
	var placed []placement
	for _, i := range slices.Concat(s.units[s.first].lessons, m.lessons()) {
		index := s.unitOf[i]
		if slices.ContainsFunc(placed, func(p placement) bool { return p.unit == index }) {
			continue
		}
		p := placement{unit: index, meets: slices.Clone(s.units[index].meets)}
		for at, lesson := range s.units[index].lessons {
			if meet, isMoved := m[lesson]; isMoved {
				p.meets[at] = meet
			}
		}
		placed = append(placed, p)
	}
	if m != nil && s.costs.Broken(s.changes(placed), 1) == nil {
		s.offer(placed)
	}
}
