package search

import "math/bits"

// chargePupils costs the pupils of the sets that the move shifts, and seats anew those whom it hits.
// It reports false if they are likely to put the move over its limit.
func (s *state) chargePupils() bool {
	g, m := s.seating, &s.move
	for _, p := range m.edited {
		for _, index := range s.bundleOf(p).sets {
			s.followSet(index)
		}
	}
	for _, c := range g.reseated {
		s.touchPupil(s.choices[c].pupil)
	}
	for _, index := range g.shifted {
		for _, c := range g.members[index] {
			s.touchPupil(s.choices[c].pupil)
		}
		for _, p := range s.sets[index].sure {
			s.touchPupil(p)
		}
	}
	if m.isGiven {
		for _, index := range g.recosted {
			s.chargePupil(index)
		}
		return true
	}
	return len(g.shifted) == 0 || s.seatAnew()
}

func (s *state) touchPupil(index pupilIndex) {
	if g := s.seating; !g.isRecosted[index] {
		g.isRecosted[index], g.recosted = true, append(g.recosted, index)
	}
}

// chargePupil charges what a pupil's cost has changed by since it was last charged.
func (s *state) chargePupil(index pupilIndex) {
	p := &s.pupils[index]
	s.touchPupil(index)
	s.pay(index, paid{s.weekCost(p), s.choicesCost(p)})
}

func (s *state) pay(index pupilIndex, now paid) {
	p, was := &s.pupils[index], s.seating.paid[index]
	if now.week != was.week {
		s.charge(s.rows[p.row].point, now.week.minus(was.week))
	}
	if now.choices != was.choices {
		s.charge(p.point, now.choices.minus(was.choices))
	}
	s.notePaid(index, now)
}

func (s *state) choicesCost(p *pupil) cost {
	total, taken := p.constant, s.move.next.taken[p.first:p.end]
	for position, o := range taken {
		total = total.plus(s.choices[p.first+choiceIndex(position)].costOf(o))
	}
	for i := range p.totals {
		total = total.plus(p.totals[i].costOf(taken))
	}
	return total
}

// weekCost is that of a pupil's clashes, and of the rules on their week.
func (s *state) weekCost(p *pupil) (total cost) {
	week := s.seating.planner.week
	clashes := s.sureWeek(p, week)
	for c := p.first; c < p.end; c++ {
		if o := s.move.next.taken[c]; o != noOption {
			clashes += s.addSet(week, s.choices[c].options[o].set)
		}
	}
	for _, word := range week {
		clashes -= bits.OnesCount64(word)
	}
	row := &s.rows[p.row]
	if row.clashes == nil {
		total = row.clash.times(int64(clashes))
	}
	for _, rule := range row.clashes {
		total = total.plus(priceSum(&rule.Price, clashes))
	}
	if p.hasRules {
		total = total.plus(s.patternCost(row.profile, week))
	}
	return total
}

// sureWeek finds the times of the lessons that a pupil has in any case, and returns their periods.
func (s *state) sureWeek(p *pupil, week timeSet) (periods int) {
	clear(week)
	for _, index := range p.sure {
		periods += s.addSet(week, index)
	}
	return periods
}

func (s *state) addSet(week timeSet, index setIndex) (periods int) {
	for w, word := range s.weekOf(index) {
		week[w] |= word
	}
	return int(s.seating.periods[index])
}

// patternCost looks a whole week up in a profile.
func (c *calendar) patternCost(p *profile, week timeSet) cost {
	total, counters := p.constant, uint64(0)
	for index := range c.segments {
		e := &p.tables[index][c.patternOf(week, index)]
		total, counters = total.plus(e.cost()), counters+e.counters
	}
	for _, own := range p.counters {
		total = total.plus(own.prices[counters>>own.shift&own.field])
	}
	return total.plus(p.directCost(week))
}

func (a *audience) size(members [][]choiceIndex) int {
	size := a.sure
	for _, index := range a.sets {
		size += len(members[index])
	}
	return size
}

func (b *balance) cost(members [][]choiceIndex) cost {
	own, widest := b.groups[0].size(members), 0
	for i := range b.groups {
		size := b.groups[i].size(members)
		widest = max(widest, own-size, size-own)
	}
	return price(&b.rule.Price, max(widest-b.rule.Most, 0))
}

// missedSoftCost is what the pupils' choices have of the soft cost.
func (s *state) missedSoftCost() (soft int64) {
	if s.choosing == nil {
		return 0
	}
	for _, index := range s.seating.wanting {
		soft += s.seating.paid[index].choices.soft
	}
	return soft
}
