package search

import (
	"slices"
)

// seatAnew costs the touched pupils. Those to whom the move brings a hard cost look for other sets, if they are few or the move retries.
func (s *state) seatAnew() bool {
	g, m, l := s.seating, &s.move, &s.seating.planner
	gain := m.mostGain + s.comparisonsAtStake()
	for _, index := range g.recosted {
		gain += s.pupilEnergy(index)
	}
	touched := len(g.recosted)
	if m.retries {
		gain += s.findHopeful()
	}
	if s.isHopeless(gain) {
		return false
	}
	plans := true
	for _, index := range g.recosted[:touched] {
		was := g.paid[index]
		gain -= s.pupilEnergy(index)
		s.pay(index, paid{s.weekCost(&s.pupils[index]), was.choices})
		m.planned++
		if plans && (g.paid[index].week.hard > was.week.hard || m.retries && g.rank[index] > 0) {
			l.upset, gain = append(l.upset, index), gain+s.pupilEnergy(index)
			plans = m.retries || len(l.upset) <= s.Choices.Few
		}
		if !plans && s.isHopeless(gain-s.upsetEnergy()) {
			return false
		}
	}
	if !plans {
		return true
	}
	if !s.mayRecover(gain) {
		return false
	}
	for _, index := range l.upset {
		s.dropClashes(index)
	}
	l.upset = append(l.upset, g.recosted[touched:]...)
	s.settleUpset(s.Choices.Ejections * (len(l.upset) + 1))
	return true
}

func (s *state) pupilEnergy(index pupilIndex) float64 {
	p, own := &s.pupils[index], &s.seating.paid[index]
	return s.energyOf(s.rows[p.row].point, own.week) + s.energyOf(p.point, own.choices)
}

func (s *state) upsetEnergy() (energy float64) {
	for _, index := range s.seating.planner.upset {
		energy += s.pupilEnergy(index)
	}
	return energy
}

// findHopeful touches those who lack something that a shifted set might give them, and returns the energy at stake.
func (s *state) findHopeful() (energy float64) {
	g := s.seating
	isShifted := func(o option) bool { return slices.Contains(g.shifted, o.set) }
	for _, index := range g.wanting {
		p := &s.pupils[index]
		if !g.isRecosted[index] && slices.ContainsFunc(s.choices[p.first:p.end], func(c choice) bool { return slices.ContainsFunc(c.options, isShifted) }) {
			s.touchPupil(index)
			energy += s.pupilEnergy(index)
		}
	}
	s.move.planned += len(g.wanting)
	return energy
}

// mayRecover reports false as soon as the upset pupils whom no room could help outweigh all that the move might gain.
func (s *state) mayRecover(gain float64) bool {
	for _, index := range s.seating.planner.upset {
		best, _ := s.plan(index, noToll, 0)
		gain -= best
		if best > 0 && s.isHopeless(gain) {
			return false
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
		if common(s.weekOf(own), p.absent) > 0 || common(s.weekOf(own), week) > 0 {
			s.seat(c, noOption)
		} else {
			s.addSet(week, own)
		}
	}
	s.chargePupil(index)
}

// settleUpset plans each upset pupil in turn, and then those whom that ejects, for so many plans at most.
func (s *state) settleUpset(most int) {
	const successRate = 0.1
	l := &s.seating.planner
	first := len(l.upset)
	for done := 0; done < len(l.upset) && done < most; done++ {
		s.replan(l.upset[done])
		// Once all whom the move itself upset have had a turn, few further plans succeed.
		if done >= first && s.energy()-s.move.limit > successRate*l.weight.of(s.choices[l.pupil.first].lost)*float64(most-done) {
			return
		}
	}
}

// replan gives a pupil the best plan, unless that is worse than what they have. With a choice held, it may be so by the move's limit.
func (s *state) replan(index pupilIndex) (isChanged bool) {
	g, l, p := s.seating, &s.seating.planner, &s.pupils[index]
	slack := 0.0
	if l.held != noChoice {
		slack = s.move.limit + s.move.mostGain
	}
	// A full set that nobody can leave would spoil every plan that tries for all of them at once.
	if l.random.chance(s.Choices.Modest) {
		l.ejecting = p.first + choiceIndex(l.random.below(int(p.end-p.first)+1))
	}
	_, isFound := s.plan(index, lowToll+toll(l.random.below(2)), slack)
	l.ejecting = noChoice
	if !isFound {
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
	s.chargePupil(s.choices[other].pupil)
	return s.replanWith(c, to) && s.replanWith(other, optionIndex(back))
}
