package search

import (
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

func (m *Model) solutionOf(t timetable) *xhstt.Solution {
	meets := make(presolve.Timetable, len(m.bundles))
	for index := range m.bundles {
		b := &m.bundles[index]
		if b.glue != noRow {
			meets[index] = m.gluedMeets(b, t.places[b.first:b.end])
			continue
		}
		for p := b.first; p < b.end; p++ {
			meet := presolve.Meet{Start: t.places[p].start, Duration: int(t.places[p].length)}
			for _, r := range t.staffOf(m, p) {
				meet.Resources = append(meet.Resources, m.resourceOf(r))
			}
			if meet.Duration > 0 {
				meets[index] = append(meets[index], meet)
			}
		}
	}
	return m.problem.ExpandWith(meets, m.enrolmentOf(t))
}

func (m *Model) enrolmentOf(t timetable) presolve.Enrolment {
	enrolment := make(presolve.Enrolment, len(m.problem.Sections))
	for c, o := range t.taken {
		if o != noOption {
			own := &m.choices[c]
			index := own.options[o].set
			enrolment[index] = append(enrolment[index], m.resourceOf(m.pupils[own.pupil].row))
		}
	}
	return enrolment
}

// enrol gives each choice the first of its options that the pupil attends.
func (m *Model) enrol(t timetable, enrolment presolve.Enrolment) {
	for c := range t.taken {
		own := &m.choices[c]
		pupil := m.resourceOf(m.pupils[own.pupil].row)
		t.taken[c] = optionIndex(slices.IndexFunc(own.options, func(o option) bool { return slices.Contains(enrolment[o.set], pupil) }))
	}
}

func (m *Model) gluedMeets(b *bundle, periods []placement) []presolve.Meet {
	var meets []presolve.Meet
	week := m.setOf(nil)
	for _, at := range periods {
		if at.timed() {
			m.include(week, at.start)
		} else {
			meets = append(meets, presolve.Meet{Start: xhstt.NoTime, Duration: 1})
		}
	}
	for index, day := range m.segments {
		pattern := m.patternOf(week, index)
		starts := m.rows[b.glue].profile.starts[index][pattern]
		for rest := starts; rest != 0; rest &= rest - 1 {
			bit := bits.TrailingZeros16(rest)
			meets = append(meets, presolve.Meet{Start: day.start + xhstt.TimeIndex(bit), Duration: meetLength(pattern, starts, bit)})
		}
	}
	return meets
}

func (s *mover) timetableOf(solution *xhstt.Solution) (timetable, error) {
	given, err := s.problem.Contract(solution)
	if err != nil {
		return timetable{}, err
	}
	t := s.newTimetable()
	s.enrol(t, s.problem.EnrolmentOf(solution))
	for index, meets := range given {
		b := &s.bundles[index]
		if !b.reshapable {
			meets = recut(meets, b)
		}
		for i, meet := range meets {
			p := b.first + pieceIndex(i)
			at := placement{meet.Start, int32(meet.Duration)}
			if b.fixed {
				at.start = s.problem.Bundles[index].Time
			} else if int(at.end()) > s.times || b.glue != noRow && slices.Contains(t.places[b.first:p], at) {
				at.start = xhstt.NoTime
			}
			t.places[p] = at
			for position, resource := range meet.Resources {
				if resource != xhstt.NoResource && sorted.Has(s.problem.Tasks[b.tasks[position]].Domain, resource) {
					t.staffOf(s.model, p)[position] = rowIndex(s.problem.ActorOf[resource])
				}
			}
		}
	}
	return t, nil
}

// recut lays the bundle's one shape over the meets, longest first. Meets that
// already have that shape come back as they are.
func recut(meets []presolve.Meet, b *bundle) []presolve.Meet {
	slices.SortStableFunc(meets, func(x, y presolve.Meet) int { return y.Duration - x.Duration })
	var periods []presolve.Meet
	for _, meet := range meets {
		for range meet.Duration {
			periods = append(periods, meet)
			if meet.Start != xhstt.NoTime {
				meet.Start++
			}
		}
	}
	var cut []presolve.Meet
	for _, length := range b.shape {
		cut = append(cut, presolve.Meet{Start: periods[0].Start, Duration: length, Resources: periods[0].Resources})
		periods = periods[length:]
	}
	return cut
}
