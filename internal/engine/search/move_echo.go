package search

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// Lessons that should have the same slots in each week echo each other. A chain
// in one week alone would part them, so most chains are repeated in the others.

// findEchoes looks for markers that may be busy in only so many slots, each of which recurs on several days.
func (c *compiler) findEchoes() {
	for i := range c.problem.Actors {
		actor := &c.problem.Actors[i]
		for j := 0; actor.Clashes == nil && j < len(actor.Weeks); j++ {
			if slots := c.problem.RecurringSlots(actor.Weeks[j]); slots != nil {
				c.addEchoes(slots, sorted.Distinct(slices.Clone(actor.Bundles)))
			}
		}
	}
}

func (c *compiler) addEchoes(slots []xhstt.Slot, bundles []presolve.BundleIndex) {
	const mostEchoes = 12
	if len(bundles) > mostEchoes {
		return
	}
	if c.recurrences == nil {
		c.recurrences = make([]xhstt.Slot, c.times)
	}
	for _, slot := range slots {
		for _, time := range slot {
			c.recurrences[time] = slot
		}
	}
	for i, index := range bundles {
		b := &c.bundles[index]
		b.echoes = sorted.Distinct(slices.Concat(b.echoes, bundles[:i], bundles[i+1:]))
	}
}

// echo shifts the echoes of a chain's pieces as those are shifted, and clears their way in turn.
func (s *mover) echo(c chain) bool {
	m := &s.move
	c.rotates, c.rehires, c.most = false, false, len(m.edited)+echoPieces
	for done := 0; done < len(m.edited); {
		cleared := len(m.edited)
		for ; done < cleared; done++ {
			s.pullEchoes(&c, m.edited[done])
		}
		if done = len(m.edited); cleared == done {
			break
		}
		c.most += done - cleared
		if !s.followAfter(&c, cleared) {
			return false
		}
	}
	return true
}

// echoPlaces repeats in other weeks a move that has given its pieces any places, or none.
func (s *mover) echoPlaces() {
	m := &s.move
	for _, p := range m.edited { // as they are before this adds any
		to := m.next.places[p]
		for _, index := range s.bundleOf(p).echoes {
			q, exists := s.echoIn(&s.bundles[index], p)
			if exists && !to.timed() {
				s.eject(q)
			}
			for i := 0; exists && to.timed() && i < len(s.recurrences[to.start]); i++ {
				if at := (placement{s.recurrences[to.start][i], to.length}); at != to && s.allows(s.bundleOf(q), at) && m.sides[q] == unedited {
					s.place(q, at)
					s.shareStaff(p, q)
				}
			}
		}
	}
}

// echoIn returns an unedited piece of a bundle that has the slot and the length that another has.
func (s *mover) echoIn(b *bundle, p pieceIndex) (pieceIndex, bool) {
	at := s.current.places[p]
	for q := b.first; q < b.end; q++ {
		other := s.current.places[q]
		if s.move.sides[q] == unedited && other.length == at.length && other.timed() == at.timed() &&
			(!at.timed() || slices.Contains(s.recurrences[at.start], other.start)) {
			return q, true
		}
	}
	return 0, false
}

func (s *mover) echoes() bool { return s.recurrences != nil && s.random.chance(s.Moves.Echoing) }

func (s *mover) pullEchoes(c *chain, p pieceIndex) {
	way := s.move.sides[p]
	for _, index := range s.bundleOf(p).echoes {
		switch q, exists := s.echoIn(&s.bundles[index], p); {
		case !exists:
		case way == aside:
			s.eject(q)
		case s.pull(c, q, way):
			s.shareStaff(p, q)
		}
	}
}

// shareStaff gives a piece the resources that another is to have, if the two have the same now and it may.
func (s *mover) shareStaff(p, q pieceIndex) {
	now, next := s.current.staffOf(s.model, p), s.move.next.staffOf(s.model, p)
	if !slices.Equal(now, s.current.staffOf(s.model, q)) {
		return
	}
	for position, r := range next {
		if r != now[position] && slices.Contains(s.tasks[s.bundleOf(q).tasks[position]].candidates, r) {
			s.move.next.staffOf(s.model, q)[position] = r
		}
	}
}
