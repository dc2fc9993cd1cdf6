package localsearch

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// Moves start more often from the pieces that have a part in some cost.

// Out of 256 moves.
const (
	focusPerSuspect = 12
	softFocus       = 80
)

// focus holds those pieces, as of the last round.
type focus struct {
	blame    []float32    // by piece: the energy of the hard violations that it is part of
	suspects []pieceIndex // the pieces with some blame
	costly   []pieceIndex // the pieces behind the soft cost, while they are few
}

// focused returns the pieces that a move should start from, given 16 random
// bits, or nil for any piece.
func (s *Search) focused(draw uint16) []pieceIndex {
	switch f := &s.focus; {
	case int(uint8(draw)) < min(s.penalties.mostFocused, focusPerSuspect*len(f.suspects)):
		return f.suspects
	case draw>>8 < softFocus:
		return f.costly
	default:
		return nil
	}
}

func (s *Search) clearSuspects() {
	f := &s.focus
	for _, suspect := range f.suspects {
		f.blame[suspect] = 0
	}
	f.suspects = f.suspects[:0]
}

// blamePoint makes suspects of the pieces of a violated point.
func (s *Search) blamePoint(at pointIndex) {
	point := s.points[at]
	energy := float32(s.penalties.weights[at] * float64(s.costs[at].hard))
	all := func(pieceIndex) bool { return true }
	switch point.kind {
	case rowPoint:
		s.blameRow(rowIndex(point.subject), energy)
	case workloadPoint:
		s.blameHolders(rowIndex(point.subject), energy, all)
	case spreadPoint:
		s.blameBundles(energy, all, s.spreads[point.subject].bundles...)
	case poolPoint:
		pool := &s.pools[point.subject]
		for _, p := range pool.users {
			if at := s.current.places[p]; at.timed() && slices.Min(s.tally[pool.tally:][at.start:at.end()]) < 0 {
				s.blame(p, energy)
			}
		}
	case bundlePoint:
		s.blameShape(presolve.BundleIndex(point.subject), energy)
	case taskPoint:
		s.blameBundles(energy, all, s.tasks[point.subject].bundle)
	case coursePoint:
		for _, id := range s.problem.Courses[point.subject].Tasks {
			s.blameBundles(energy, all, s.tasks[id].bundle)
		}
	case linkPoint:
		s.blameBundles(energy, all, s.problem.Links[point.subject].Bundles...)
	case orderPoint:
		s.blameBundles(energy, all, s.problem.Orders[point.subject].First, s.problem.Orders[point.subject].Second)
	}
}

// blameShape blames a bundle's meets without a time, or else all of them.
func (s *Search) blameShape(index presolve.BundleIndex, energy float32) {
	b := &s.bundles[index]
	complete := !slices.ContainsFunc(s.current.places[b.first:b.end], func(at placement) bool { return at.length > at.periods() })
	s.blameBundles(energy, func(p pieceIndex) bool { return complete || !s.current.places[p].timed() }, index)
}

// blameRow blames a row's clashing pieces, or else all of them.
func (s *Search) blameRow(r rowIndex, energy float32) {
	if s.rows[r].duration > 0 {
		s.blameShape(s.rows[r].bundles[0], energy)
		return
	}
	clashes := func(time xhstt.TimeIndex) bool { return s.cellsAt(time)[r].uses > 1 }
	clashFree := s.rows[r].clashes != nil || !slices.ContainsFunc(s.crowded[int(r)*s.words:][:s.words], func(word uint64) bool { return word != 0 })
	guilty := func(p pieceIndex) bool {
		at := s.current.places[p]
		for time := at.start; !clashFree && at.covers(time); time++ {
			if clashes(time) {
				return true
			}
		}
		return clashFree
	}
	s.blameBundles(energy, guilty, s.rows[r].bundles...)
	s.blameHolders(r, energy, guilty)
}

func (s *Search) blameHolders(r rowIndex, energy float32, guilty func(pieceIndex) bool) {
	for _, id := range s.rows[r].tasks {
		s.blameBundles(energy, func(p pieceIndex) bool { return s.holds(p, id, r) && guilty(p) }, s.tasks[id].bundle)
	}
}

func (s *Search) blameBundles(energy float32, guilty func(pieceIndex) bool, bundles ...presolve.BundleIndex) {
	for _, index := range bundles {
		for p := s.bundles[index].first; p < s.bundles[index].end; p++ {
			if s.current.places[p].length > 0 && guilty(p) {
				s.blame(p, energy)
			}
		}
	}
}

func (s *Search) blame(p pieceIndex, energy float32) {
	if s.focus.blame[p] == 0 && energy > 0 {
		s.focus.suspects = append(s.focus.suspects, p)
	}
	s.focus.blame[p] += energy
}

// findCostly lists the pieces behind the soft cost. If that is half of them,
// the cost is everywhere and the list is left empty.
func (s *Search) findCostly() {
	f := &s.focus
	if f.costly = f.costly[:0]; s.penalties.softWeight == 0 {
		return
	}
	add := func(bundles ...presolve.BundleIndex) {
		for _, b := range bundles {
			for p := s.bundles[b].first; p < s.bundles[b].end; p++ {
				f.costly = append(f.costly, p)
			}
		}
	}
	for at, point := range s.points {
		switch {
		case s.costs[at].soft <= 0:
		case point.kind == rowPoint:
			add(s.rows[point.subject].bundles...)
		case point.kind == spreadPoint:
			add(s.spreads[point.subject].bundles...)
		case point.kind == bundlePoint:
			add(presolve.BundleIndex(point.subject))
		case point.kind == coursePoint:
			for _, id := range s.problem.Courses[point.subject].Tasks {
				add(s.tasks[id].bundle)
			}
		}
		if len(f.costly) > len(s.pieces)/2 {
			f.costly = f.costly[:0]
			return
		}
	}
}
