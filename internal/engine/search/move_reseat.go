package search

import (
	"math"
	"slices"
)

// seatAnew finds other sets for the pupils to whom the shifted lessons would bring a hard cost.
func (s *state) seatAnew() bool {
	g, m := s.seating, &s.move
	gain := m.mostGain + s.comparisonsAtStake()
	for _, index := range g.recosted {
		p := &s.pupils[index]
		gain += s.energyOf(s.rows[p.row].point, g.paid[index].week) + s.energyOf(p.point, g.paid[index].choices)
	}
	touched := len(g.recosted)
	if m.retries {
		gain += s.findHopeful()
	}
	if s.isHopeless(gain) || !s.findHit(touched, gain) {
		return false
	}
	for _, index := range g.planner.upset {
		s.dropClashes(index)
	}
	g.planner.upset = append(g.planner.upset, g.recosted[touched:]...)
	s.settleUpset(s.Choices.Ejections * (len(g.planner.upset) + 1))
	return true
}

// findHopeful touches those who lack something that a shifted set might give them, and returns the energy at stake.
func (s *state) findHopeful() (energy float64) {
	g := s.seating
	isShifted := func(o option) bool { return slices.Contains(g.shifted, o.set) }
	for _, index := range g.wanting {
		p := &s.pupils[index]
		if !g.isRecosted[index] && slices.ContainsFunc(s.choices[p.first:p.end], func(c choice) bool { return slices.ContainsFunc(c.options, isShifted) }) {
			s.touchPupil(index)
			energy += s.energyOf(p.point, g.paid[index].choices)
		}
	}
	s.move.planned += len(g.wanting)
	return energy
}

// findHit costs the first so many touched pupils, and lists as upset those who should be planned anew. It reports false
// as soon as those whom no room could help outweigh all that the move might gain.
func (s *state) findHit(touched int, gain float64) bool {
	g := s.seating
	for _, index := range g.recosted[:touched] {
		p, was := &s.pupils[index], g.paid[index]
		week := s.weekCost(p)
		s.move.planned++
		if week.hard <= was.week.hard {
			gain -= s.energyOf(s.rows[p.row].point, was.week)
			s.pay(index, paid{week, was.choices})
			if g.rank[index] > 0 && s.move.retries {
				g.planner.upset = append(g.planner.upset, index)
			}
			continue
		}
		g.planner.upset = append(g.planner.upset, index)
		if best := s.plan(p, noToll); best > 0 {
			gain -= s.energyOf(p.point, best.cost())
			if s.isHopeless(gain) {
				return false
			}
		}
	}
	return true
}

// dropClashes takes a pupil out of the sets that run at a time which is not free, which leaves their places to others.
func (s *state) dropClashes(index pupilIndex) {
	p, week := &s.pupils[index], s.seating.planner.week
	s.sureWeek(p, week)
	for c := p.first; c < p.end; c++ {
		o := s.move.next.taken[c]
		if o == noOption {
			continue
		}
		own := s.choices[c].options[o].set
		if common(s.weekOf(own), p.absent) > 0 || p.isExclusive && common(s.weekOf(own), week) > 0 {
			s.seat(c, noOption)
		} else {
			s.addSet(week, own)
		}
	}
	s.chargePupil(index)
}

// settleUpset plans each upset pupil in turn, and then those whom that ejects, for so many plans at most.
func (s *state) settleUpset(most int) {
	l := &s.seating.planner
	for done := 0; done < len(l.upset) && done < most; done++ {
		s.replan(l.upset[done])
	}
}

// replan gives a pupil the best plan, unless that is worse than what they have and no choice is held.
func (s *state) replan(index pupilIndex) (isChanged bool) {
	g, l, p := s.seating, &s.seating.planner, &s.pupils[index]
	present := scoreOf(g.paid[index].choices.minus(p.constant)) + scoreOf(cost{hard: g.paid[index].week.hard})
	best := s.plan(p, lowToll+toll(l.random.below(2)))
	if best == math.MaxInt64 || best > present && l.held == noChoice {
		return false
	}
	for c := p.first; c < p.end; c++ {
		o := l.best[c-p.first]
		if o == s.move.next.taken[c] {
			continue
		}
		if o != noOption && s.isFull(s.choices[c].options[o].set) {
			other := pick(&l.random, g.members[s.choices[c].options[o].set])
			s.seat(other, noOption)
			s.chargePupil(s.choices[other].pupil)
			l.upset = append(l.upset, s.choices[other].pupil)
		}
		s.seat(c, o)
		isChanged = true
	}
	s.chargePupil(index)
	return isChanged
}

// replanWith holds one of a pupil's choices to an option.
func (s *state) replanWith(c choiceIndex, o optionIndex) bool {
	l := &s.seating.planner
	l.held, l.heldTo = c, o
	isChanged := s.replan(s.choices[c].pupil)
	l.held = noChoice
	return isChanged
}

// reseat proposes other sets for some pupils, and moves no lesson.
func (s *mover) reseat(origin) bool {
	g := s.seating
	isChanged := false
	if len(g.wanting) > 0 && s.random.chance(s.Choices.Wanting) {
		isChanged = s.replan(pick(&s.random, g.wanting))
	} else {
		isChanged = s.changeSet(choiceIndex(s.random.below(len(s.choices))))
	}
	s.settleUpset(s.Choices.Ejections)
	return isChanged
}

// changeSet takes a choice to another option. Half of the time, someone there goes the other way, which keeps the sizes.
func (s *mover) changeSet(c choiceIndex) bool {
	own, from := &s.choices[c], s.current.taken[c]
	to := optionIndex(s.random.below(len(own.options)))
	if to == from {
		return s.random.chance(10) && s.replanWith(c, noOption)
	}
	members := s.seating.members[own.options[to].set]
	if from == noOption || len(members) == 0 || s.random.chance(50) {
		return s.replanWith(c, to)
	}
	other := pick(&s.random, members)
	back := slices.IndexFunc(s.choices[other].options, func(o option) bool { return o.set == own.options[from].set })
	if back < 0 {
		return false
	}
	s.seat(other, noOption)
	return s.replanWith(c, to) && s.replanWith(other, optionIndex(back))
}
