package search

import (
	"math/bits"

	"github.com/bellsat/bellsat/internal/base/bitset"
	"github.com/bellsat/bellsat/xhstt"
)

// In a full week, sets fall into blocks that share all their times. One lesson cannot leave its block without
// clashing for most of its pupils. So a whole set changes blocks at once, and a chain takes a whole block along.

// adopt proposes that a set takes the times of another, which half of the time takes its times in turn.
func (s *mover) adopt(start origin) bool {
	own := pick(&s.random, s.bundleOf(start.piece).sets)
	if g := s.seating; len(g.wanting) > 0 && s.random.chance(50) {
		p := &s.pupils[pick(&s.random, g.wanting)]
		own = pick(&s.random, pick(&s.random, s.choices[p.first:p.end]).options).set
	}
	model := pick(&s.random, s.cohorts[s.sets[own].cohort])
	if !s.isSection(model) {
		return false
	}
	free, swaps := s.move.scratch.mine, s.random.chance(50)
	for w, word := range s.weekOf(model) {
		free[w] = word
	}
	for _, b := range s.sets[own].bundles {
		for _, at := range s.nextPlaces(&s.bundles[b]) {
			if s.liesWithin(at, s.weekOf(model)) {
				s.exclude(free, at)
			}
		}
	}
	c := chain{most: adoptedPieces, restaffs: s.random.chance(50)}
	// The long meets go first, while there are runs left for them.
	for _, isLong := range [...]bool{true, false} {
		for _, b := range s.sets[own].bundles {
			for p := s.bundles[b].first; p < s.bundles[b].end; p++ {
				if at := s.current.places[p]; at.length > 1 == isLong && !s.join(&c, p, model, swaps) {
					return false
				}
			}
		}
	}
	if c.restaffs {
		s.restaff()
	}
	s.move.retries = true
	return len(s.move.edited) > 0
}

// join takes a piece to a time of another set that is still free for it, if there is one, and clears its way.
func (s *mover) join(c *chain, p pieceIndex, model setIndex, swaps bool) bool {
	m, from := &s.move, s.current.places[p]
	if !s.canShift(p) || m.sides[p] != unedited || s.liesWithin(from, s.weekOf(model)) {
		return true
	}
	to := placement{s.startWithin(s.bundleOf(p), from.length, m.scratch.mine), from.length}
	if !to.timed() {
		return !s.keepsBlocks
	}
	s.exclude(m.scratch.mine, to)
	if !from.timed() {
		s.place(p, to)
		return true
	}
	cleared := len(m.edited)
	c.shift[forward], c.shift[backward] = to.start-from.start, from.start-to.start
	s.pull(c, p, forward)
	for time := to.start; swaps && time < to.end(); time++ {
		if other, isThere := s.pieceAt(model, time); isThere {
			s.pull(c, other, backward)
		}
	}
	for ; cleared < len(m.edited); cleared++ {
		if !s.clearWay(c, m.edited[cleared]) {
			return false
		}
	}
	return true
}

// startWithin picks an allowed start at which a meet has only some times, or NoTime.
func (s *mover) startWithin(b *bundle, length int32, times timeSet) xhstt.TimeIndex {
	first := s.random.below(s.words)
	for i := range s.words {
		w := (first + i) % s.words
		starts := times[w]
		for range length - 1 {
			starts &= starts >> 1
		}
		// A meet that starts where a run does leaves the most room for others.
		starts &= b.startSets[length-1][w]
		if heads := starts &^ (times[w] << 1); heads != 0 {
			starts = heads
		}
		if starts == 0 {
			continue
		}
		for skip := s.random.below(bits.OnesCount64(starts)); skip > 0; skip-- {
			starts &= starts - 1
		}
		return s.timeAt[64*w+bits.TrailingZeros64(starts)]
	}
	return xhstt.NoTime
}

func (c *calendar) liesWithin(at placement, times timeSet) bool {
	for time := at.start; at.covers(time); time++ {
		if !c.has(times, time) {
			return false
		}
	}
	return at.timed()
}

func (c *calendar) exclude(times timeSet, at placement) {
	for time := at.start; at.covers(time); time++ {
		times[c.moments[time].word] &^= 1 << c.moments[time].bit
	}
}

// shiftBlock proposes a chain that takes all the pupils' lessons at a time to another.
func (s *mover) shiftBlock(start origin) bool {
	p, from := start.piece, s.current.places[start.piece]
	if !s.canShift(p) || !from.timed() {
		return false
	}
	to := pick(&s.random, s.bundleOf(p).starts[from.length-1])
	c := s.randomChain(adoptedPieces, false)
	c.followsPupils, c.takesBlocks = true, true
	s.aim(&c, from, from.start, to)
	return to != from.start && s.pull(&c, p, forward) && s.follow(&c)
}

// followPupils sends the other way the pieces at a time whose pupils an arriving one needs, or else exchanges all that pupils attend.
func (s *mover) followPupils(c *chain, p pieceIndex, time xhstt.TimeIndex) {
	g, way := s.seating, s.move.sides[p]
	if c.takesBlocks && s.bundleOf(p).sets != nil {
		left := time - c.shift[way]
		s.pullSets(c, g.running[left], left, way)
		s.pullSets(c, g.running[time], time, forward+backward-way)
		return
	}
	for _, own := range s.bundleOf(p).sets {
		s.pullSets(c, g.rivals[own], time, forward+backward-way)
	}
}

// pullSets adds the pieces that some sets have at a time. They do not count towards the chain's length.
func (s *mover) pullSets(c *chain, sets bitset.Set, time xhstt.TimeIndex, way side) {
	for w, word := range s.seating.running[time] {
		for rest := word & sets[w] &^ s.seating.pulled[time][w]; rest != 0; rest &= rest - 1 {
			if p, isThere := s.pieceAt(setIndex(64*w+bits.TrailingZeros64(rest)), time); isThere && s.pull(c, p, way) {
				c.most++
			}
		}
		s.seating.pulled[time][w] |= word & sets[w]
	}
	s.seating.hasPulled = true
}
