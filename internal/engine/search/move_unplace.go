package search

import "github.com/bellsat/bellsat/xhstt"

// unplace proposes that a piece has no time.
func (s *mover) unplace(start origin) bool {
	p := start.piece
	if !s.current.places[p].timed() {
		return false
	}
	s.eject(p)
	return s.move.sureEnergy <= s.move.limit+s.move.mostGain
}

func (s *mover) eject(p pieceIndex) {
	s.place(p, placement{xhstt.NoTime, s.current.places[p].length})
	s.move.sureEnergy += s.ejectionEnergy(p)
}

func (s *mover) ejectionEnergy(p pieceIndex) float64 {
	b := s.bundleOf(p)
	return s.energyOf(b.point, b.unplacing.times(int64(s.current.places[p].length)))
}
