package search

import (
	"math/bits"

	"github.com/bellsat/bellsat/xhstt"
)

// relocate proposes a random time for a piece, and a free one elsewhere for
// each piece that it lands on.
func (s *mover) relocate(start origin) bool {
	p := start.piece
	b, from := s.bundleOf(p), s.current.places[p]
	if !s.canShift(p) {
		return false
	}
	to := pick(&s.random, b.starts[from.length-1])
	return to != from.start && !s.isTwinAt(b, placement{to, from.length}) && s.insert(p, to)
}

// insert puts a piece at a time. Each one in its way goes to a time that is
// free for it, or else loses its time. Some moves let it clash instead where that is
// cheaper, or a meeting without a time could never get back in among wide lessons.
func (s *mover) insert(p pieceIndex, start xhstt.TimeIndex) bool {
	m := &s.move
	b, at := s.bundleOf(p), placement{start, s.current.places[p].length}
	mayClash := s.random.chance(s.Moves.Clashing)
	s.place(p, at)
	if s.focus.narrow {
		defer s.restaff()
	} else if len(b.tasks) > 0 {
		s.rehire(p, at)
	}
	for time := at.start; time < at.end(); time++ {
		cells := s.cellsAt(time)
		for _, rows := range [...][]rowIndex{b.clashRows, s.boundStaff(p)} {
			for _, r := range rows {
				if r == noRow || cells[r].uses != 1 || m.sides[cells[r].owner] != unedited {
					continue
				}
				other, clash := cells[r].owner, s.energyOf(s.rows[r].point, s.rows[r].clash)
				switch fixed := s.bundleOf(other).fixed; {
				case !fixed && s.moveToFreeTime(other):
				case fixed || mayClash && clash < s.ejectionEnergy(other):
					m.sureEnergy += clash
				default:
					s.eject(other)
				}
				if m.sureEnergy > m.limit+m.mostGain {
					return false
				}
			}
		}
	}
	if s.echoes() {
		s.echoPlaces()
	}
	return true
}

// boundStaff is the resources that a piece's tasks take along. Under a narrow
// focus they are chosen afterwards.
func (s *mover) boundStaff(p pieceIndex) []rowIndex {
	if s.focus.narrow {
		return nil
	}
	return s.move.next.staffOf(s.model, p)
}

// moveToFreeTime proposes a random start at which all of a piece's resources
// are free.
func (s *mover) moveToFreeTime(p pieceIndex) bool {
	b, length := s.bundleOf(p), s.current.places[p].length
	w := 0
	if s.words > 1 {
		w = int(s.moments[s.random.below(s.times)].word)
	}
	if length > b.longest {
		return false
	}
	taken := uint64(0)
	for _, r := range b.clashRows {
		taken |= s.busy[int(r)*s.words+w]
	}
	for _, r := range s.boundStaff(p) {
		if r != noRow {
			taken |= s.busy[int(r)*s.words+w]
		}
	}
	for range length - 1 {
		taken |= taken >> 1
	}
	free := b.startSets[length-1][w] &^ taken
	if free == 0 {
		return false
	}
	for skip := s.random.below(bits.OnesCount64(free)); skip > 0; skip-- {
		free &= free - 1
	}
	s.place(p, placement{s.timeAt[64*w+bits.TrailingZeros64(free)], length})
	return true
}
