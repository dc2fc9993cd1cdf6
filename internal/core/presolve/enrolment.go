package presolve

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/xhstt"
)

// Enrolment has, by section, those of its open pupils who attend it.
type Enrolment [][]xhstt.ResourceIndex

// EnrolmentOf takes a valid timetable. Whoever has a seat in any meet attends, as far as there is room.
func (p *Problem) EnrolmentOf(solution *xhstt.Solution) Enrolment {
	enrolment := make(Enrolment, len(p.Sections))
	for _, meet := range solution.Meets {
		index := p.sectionOf[meet.Event]
		if index == noSection {
			continue
		}
		section, pupils := &p.Sections[index], &enrolment[index]
		for role, pupil := range meet.Resources {
			isSeat := p.Instance.Events[meet.Event].Roles[role].Resource == xhstt.NoResource
			if isSeat && len(*pupils) < section.Room() && sorted.Has(section.Open, pupil) && !slices.Contains(*pupils, pupil) {
				*pupils = append(*pupils, pupil)
			}
		}
	}
	return enrolment
}

// Enrolled returns the problem with every pupil settled as in an enrolment.
func (p *Problem) Enrolled(enrolment Enrolment) *Problem {
	if p.Sections == nil {
		return p
	}
	next := *p
	next.Sections, next.Bundles, next.Actors = slices.Clone(p.Sections), slices.Clone(p.Bundles), slices.Clone(p.Actors)
	next.Choices, next.Balances = nil, nil
	for index, pupils := range enrolment {
		section := &next.Sections[index]
		section.Settled, section.Open = slices.Concat(section.Settled, pupils), nil
		for _, e := range section.Events {
			b := p.BundleOf[e]
			bundle := &next.Bundles[b]
			bundle.Actors = slices.Clone(bundle.Actors)
			for _, pupil := range pupils {
				actor := &next.Actors[p.ActorOf[pupil]]
				bundle.Actors, actor.Bundles = append(bundle.Actors, p.ActorOf[pupil]), append(slices.Clip(actor.Bundles), b)
			}
		}
	}
	return &next
}

// fillSeats names the seats of the settled pupils and of any that are enrolled.
func (p *Problem) fillSeats(byEvent [][]xhstt.Meet, enrolment Enrolment) {
	for index, section := range p.Sections {
		pupils := slices.Clone(section.Settled)
		if enrolment != nil {
			pupils = append(pupils, enrolment[index]...)
		}
		slices.Sort(pupils)
		for position, seat := range matchSeats(section.Seats, pupils) {
			for _, task := range seat {
				for _, meet := range byEvent[task.Event] {
					meet.Resources[task.Role] = pupils[position]
				}
			}
		}
	}
}

// matchSeats returns each pupil's seat, or nil. It fills the earliest seats that it can, by augmenting paths.
func matchSeats(all []Seat, pupils []xhstt.ResourceIndex) []Seat {
	held, tried := make([]Seat, len(pupils)), make([]bool, len(pupils))
	var fill func(Seat) bool
	fill = func(seat Seat) bool {
		for _, isFreeWanted := range [...]bool{true, false} {
			for i, pupil := range pupils {
				if tried[i] || (held[i] == nil) != isFreeWanted || !seat.admits(pupil) {
					continue
				}
				tried[i] = true
				if isFreeWanted || fill(held[i]) {
					held[i] = seat
					return true
				}
			}
		}
		return false
	}
	left := len(pupils)
	for i := 0; i < len(all) && left > 0; i++ {
		clear(tried)
		if fill(all[i]) {
			left--
		}
	}
	return held
}

func (s Seat) admits(pupil xhstt.ResourceIndex) bool {
	return !slices.ContainsFunc(s, func(task Task) bool { return !sorted.Has(task.Domain, pupil) })
}
