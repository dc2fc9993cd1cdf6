package search

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// A walk under locks leaves cycles of displaced meets behind, which no move of
// one or two could undo.

// restore proposes that a piece goes back to where a lock wants it, and likewise
// each piece in its way. One that has nowhere to go back to changes resources.
func (s *mover) restore(start origin) bool {
	p := start.piece
	m := &s.move
	if !s.sendBack(p) {
		return false
	}
	for i := 0; i < len(m.edited) && len(m.edited) < restoredPieces; i++ {
		arriving := m.edited[i]
		for time := m.next.places[arriving].start; m.next.places[arriving].covers(time); time++ {
			cells := s.cellsAt(time)
			for _, r := range s.bundleOf(arriving).clashRows {
				if used := cells[r]; used.uses == 1 && m.sides[used.owner] == unedited && !s.sendBack(used.owner) && !s.moveToFreeTime(used.owner) {
					return false
				}
			}
			for _, r := range m.next.staffOf(s.model, arriving) {
				if r == noRow || cells[r].uses != 1 || m.sides[cells[r].owner] != unedited {
					continue
				}
				if holder := cells[r].owner; s.random.chance(50) || !s.sendBack(holder) {
					s.giveUp(holder, r)
				}
			}
		}
	}
	s.restaff()
	return true
}

// sendBack gives a piece the place and resources of a kept meet that is gone,
// by preference one at its own time.
func (s *mover) sendBack(p pieceIndex) bool {
	b, at := s.bundleOf(p), s.current.places[p]
	if len(b.locks) == 0 || at.length == 0 {
		return false
	}
	lock := pick(&s.random, b.locks)
	var home *presolve.KeptMeet
	for i, first := 0, s.random.below(len(lock.Kept)); i < len(lock.Kept); i++ {
		kept := &lock.Kept[(first+i)%len(lock.Kept)]
		switch {
		case kept.Duration != int(at.length):
		case kept.Start == at.start && s.isStaffedAs(p, kept.Resources):
			return false
		case (home == nil || kept.Start == at.start) && s.allows(b, placement{kept.Start, at.length}) && s.missing(b, kept) > 0:
			home = kept
		}
	}
	if home == nil {
		return false
	}
	s.place(p, placement{home.Start, at.length})
	for position, resource := range home.Resources {
		if resource != xhstt.NoResource && sorted.Has(s.problem.Tasks[b.tasks[position]].Domain, resource) {
			s.move.next.staffOf(s.model, p)[position] = rowIndex(s.problem.ActorOf[resource])
		}
	}
	return true
}

// giveUp has a piece take a free resource in place of one that a task of its holds.
func (s *mover) giveUp(p pieceIndex, r rowIndex) {
	staff := s.move.next.staffOf(s.model, p)
	if position := slices.Index(staff, r); position >= 0 {
		if free := s.freeCandidate(&s.tasks[s.bundleOf(p).tasks[position]], s.current.places[p]); free != noRow {
			s.edit(p, aside)
			staff[position] = free
		}
	}
}

// isDisplaced reports whether a piece is none of the meets that its locks keep.
func (s *mover) isDisplaced(p pieceIndex) bool {
	at := s.current.places[p]
	return at.length > 0 && !slices.ContainsFunc(s.bundleOf(p).locks, func(lock *presolve.LockPoint) bool {
		return slices.ContainsFunc(lock.Kept, func(kept presolve.KeptMeet) bool {
			return at == placement{kept.Start, int32(kept.Duration)} && s.isStaffedAs(p, kept.Resources)
		})
	})
}
