package search

import (
	"math/bits"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// evaluate costs the move and reports whether it is within its limit. The
// cheap parts come first, and it gives up at the first hard excess that the
// moved pieces' own violations could not make up for.
func (s *state) evaluate() bool {
	m := &s.move
	glued := false
	for _, p := range m.edited {
		b, from, to := s.bundleOf(p), s.current.places[p], m.next.places[p]
		if b.glue != noRow {
			s.vacate(from, b.glue)
			glued = true
			continue
		}
		s.moveStart(b.spreads, from, to)
		if b.startsMatter || from.length != to.length || from.start|to.start < 0 || s.costs[b.point].hard != 0 {
			s.markStale(b.point)
		}
		for _, tie := range b.ties {
			s.markStale(tie)
		}
	}
	if glued && !s.chargeGlued() {
		return false
	}
	s.chargePools()
	if m.hardEnergy > m.limit+m.mostGain {
		return false
	}
	s.chargeActors()
	for i := 0; s.staffSize > 0 && i < len(m.edited); i++ {
		s.noteStaffing(m.edited[i])
	}
	if s.seating != nil && !s.chargePupils() {
		return false
	}
	// Trails and watches are dear, and seldom make up for much.
	if (s.hasTrails || s.comparisons != nil) && s.isHopeless(m.mostGain+s.comparisonsAtStake()) {
		return false
	}
	if s.hasTrails {
		s.chargeTrails()
	}
	if s.amounts != nil {
		s.followAmounts()
	}
	if s.comparisons != nil {
		s.updateWatches()
	} else if s.isHopeless(0) {
		return false
	}
	if !s.chargeStale() {
		return false
	}
	if s.comparisons != nil {
		s.waiveFairness()
	}
	return s.energy() <= m.limit
}

// chargeStale stops at a rise that the points still to be costed could not make up for.
func (s *state) chargeStale() bool {
	m := &s.move
	for done, at := range m.stale {
		change := s.costAfresh(s.points[at]).minus(s.costs[at])
		if change == (cost{}) {
			continue
		}
		if s.charge(at, change); change.hard > 0 && s.isBeyondReach(m.stale[done+1:], s.comparisonsAtStake()) {
			return false
		}
	}
	return true
}

// isHopeless reports whether the move would be over its limit even if all the points still to be costed fell to 0, and it gained so much more.
func (s *state) isHopeless(gain float64) bool { return s.isBeyondReach(s.move.stale, gain) }

func (s *state) isBeyondReach(uncosted []pointIndex, gain float64) bool {
	energy := s.energy() - gain
	for i := 0; energy > s.move.limit && i < len(uncosted); i++ {
		energy -= s.energyOf(uncosted[i], s.costs[uncosted[i]])
	}
	return energy > s.move.limit
}

// chargeGlued reports false if two periods of a glued bundle would coincide.
func (s *state) chargeGlued() bool {
	m := &s.move
	for _, p := range m.edited {
		if glue := s.bundleOf(p).glue; glue != noRow {
			s.fill(m.next.places[p], glue)
		}
	}
	for _, r := range m.touched {
		if !s.chargeRow(r) {
			return false
		}
	}
	return true
}

// chargeActors takes every edited piece out before it puts any back, so that
// a bit can be cleared without asking who else is coming.
func (s *state) chargeActors() {
	m := &s.move
	charged := len(m.touched)
	for _, p := range m.edited {
		s.vacate(s.current.places[p], s.bundleOf(p).rows...)
	}
	for i := 0; s.staffSize > 0 && i < len(m.edited); i++ {
		s.vacate(s.current.places[m.edited[i]], s.current.staffOf(s.model, m.edited[i])...)
	}
	for _, p := range m.edited {
		s.fill(m.next.places[p], s.bundleOf(p).rows...)
	}
	for i := 0; s.staffSize > 0 && i < len(m.edited); i++ {
		s.fill(m.next.places[m.edited[i]], m.next.staffOf(s.model, m.edited[i])...)
	}
	for _, r := range m.touched[charged:] {
		s.chargeRow(r)
	}
}

// vacate takes one use off the rows' trial weeks.
func (s *state) vacate(at placement, rows ...rowIndex) {
	for time, end := at.start, at.end(); time >= 0 && time < end; {
		here := &s.moments[time]
		count := min(end, here.wordEnd) - time
		mask := ^uint64(0) >> ((64 - uint(count)) & 63) << (here.bit & 63)
		for _, r := range rows {
			if r == noRow {
				continue
			}
			s.touch(r).trialLoad -= int32(count)
			w := int(r)*s.words + int(here.word)
			s.trial[w] &^= mask
			if s.crowded[w]&mask != 0 {
				s.recount(r, here.word, mask, -1)
			}
		}
		time += count
	}
}

// fill adds one use to the rows' trial weeks.
func (s *state) fill(at placement, rows ...rowIndex) {
	for time, end := at.start, at.end(); time >= 0 && time < end; {
		here := &s.moments[time]
		count := min(end, here.wordEnd) - time
		mask := ^uint64(0) >> ((64 - uint(count)) & 63) << (here.bit & 63)
		for _, r := range rows {
			if r == noRow {
				continue
			}
			s.touch(r).trialLoad += int32(count)
			w := int(r)*s.words + int(here.word)
			s.trial[w] |= mask
			if s.crowded[w]&mask != 0 {
				s.recount(r, here.word, mask, 1)
			}
		}
		time += count
	}
}

func (s *state) touch(r rowIndex) *rowState {
	state := &s.rowStates[r]
	if !state.touched {
		state.touched = true
		s.move.touched = append(s.move.touched, r)
	}
	return state
}

// recount follows the uses at crowded times, and keeps their bits set while any is left.
func (s *state) recount(r rowIndex, word int32, mask uint64, uses int32) {
	m := &s.move
	w := int(r)*s.words + int(word)
	for mask &= s.crowded[w]; mask != 0; mask &= mask - 1 {
		time := s.timeAt[64*int(word)+bits.TrailingZeros64(mask)]
		at := int(r)*s.times + int(time)
		m.pending[at] += uses
		m.pendingAt = append(m.pendingAt, int32(at))
		if s.cellsAt(time)[r].uses+m.pending[at] > 0 {
			s.trial[w] |= mask & -mask
		}
	}
}

// chargeRow charges the difference between a row's trial week and its current
// one. It reports false if the row is a glued bundle's and has a clash.
func (s *state) chargeRow(r rowIndex) bool {
	state, row := &s.rowStates[r], &s.rows[r]
	profile := row.profile
	first := int(r) * s.words
	clashes := int64(state.trialLoad - state.load)
	counters := state.counters
	var change cost
	changed := false
	for w := range s.words {
		before, after := s.busy[first+w], s.trial[first+w]
		for differing := before ^ after; differing != 0; {
			index := s.segmentAt[64*w+bits.TrailingZeros64(differing)]
			day, table := &s.segments[index], profile.tables[index]
			was, is := day.pattern(before), day.pattern(after)
			old, fresh := &table[was], &table[is]
			change = change.plus(fresh.cost().minus(old.cost()))
			counters += fresh.counters - old.counters
			clashes += int64(bits.OnesCount64(was) - bits.OnesCount64(is))
			differing &^= day.field << (day.shift & 63)
			changed = true
			if row.spreads != nil {
				s.moveGluedStarts(row.spreads, day.start, profile.starts[index][was], profile.starts[index][is])
			}
		}
	}
	if !changed && clashes == 0 && row.clashes == nil {
		return true
	}
	if row.duration > 0 {
		if clashes != 0 {
			return false
		}
		old, fresh := &profile.unplaced[row.duration-state.load], &profile.unplaced[row.duration-state.trialLoad]
		change = change.plus(fresh.cost().minus(old.cost()))
		counters += fresh.counters - old.counters
	}
	if counters != state.counters {
		change = change.plus(profile.counterChange(state.counters, counters))
	}
	state.trialCounters = counters
	if profile.direct != nil {
		change = change.plus(s.directChange(r))
	}
	if row.clashes == nil {
		change = change.times(row.copies).plus(row.clash.times(clashes))
	} else {
		change = change.plus(s.clashChange(r)).times(row.copies)
	}
	s.charge(row.point, change)
	if row.pulled && s.Use.Pulls {
		s.chargePull(r)
	} else if row.guides != nil {
		s.chargeGuides(r, row.guides, s.costs[row.point].plus(change))
	}
	return true
}

// directChange costs the rules that a row's tables cannot hold.
func (s *state) directChange(r rowIndex) cost {
	direct := &s.direct[r]
	direct.trial = s.rows[r].profile.directCost(s.trial[int(r)*s.words:][:s.words])
	s.move.costedDirectly = append(s.move.costedDirectly, r)
	return direct.trial.minus(direct.current)
}

func (s *state) moveGluedStarts(uses []spreadUse, day xhstt.TimeIndex, before, after uint16) {
	for left := before &^ after; left != 0; left &= left - 1 {
		s.moveStart(uses, placement{day + xhstt.TimeIndex(bits.TrailingZeros16(left)), 1}, unused)
	}
	for entered := after &^ before; entered != 0; entered &= entered - 1 {
		s.moveStart(uses, unused, placement{day + xhstt.TimeIndex(bits.TrailingZeros16(entered)), 1})
	}
}

// clashChange prices clashes that do not simply add up, time by time.
func (s *state) clashChange(r rowIndex) cost {
	var change cost
	for _, rule := range s.rows[r].clashes {
		before, after := s.clashCosts(r, &rule.Price)
		change = change.plus(after.minus(before))
	}
	return change
}

func (s *state) clashCosts(r rowIndex, rule *primitive.Price) (before, after cost) {
	was, is := 0, 0
	for time := range xhstt.TimeIndex(s.times) {
		uses := int(s.cellsAt(time)[r].uses)
		was += term(rule, max(uses-1, 0))
		is += term(rule, max(uses+int(s.move.pending[int(r)*s.times+int(time)])-1, 0))
	}
	return priceSum(rule, was), priceSum(rule, is)
}

// chargePools brings the pools up to date with the pieces edited so far.
func (s *state) chargePools() {
	m := &s.move
	for ; len(s.pools) > 0 && m.pooled < len(m.edited); m.pooled++ {
		p := m.edited[m.pooled]
		from, to := s.current.places[p], m.next.places[p]
		for _, demand := range s.bundleOf(p).demands {
			pool, count := &s.pools[demand.Pool], int32(demand.Count)
			if excess := s.freePlaces(pool, from, count) + s.freePlaces(pool, to, -count); excess != 0 {
				s.charge(pool.point, cost{hard: int64(excess) * pool.weight})
			}
		}
	}
}

// freePlaces adds to a pool's free places, and returns the change in its excess.
func (s *state) freePlaces(pool *pool, at placement, added int32) int32 {
	excess := int32(0)
	for i := range at.periods() {
		free := s.addToTally(pool.tally+int32(at.start)+i, added)
		excess += min(free, 0) - min(free+added, 0)
	}
	return excess
}
