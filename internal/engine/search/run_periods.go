package search

import (
	"context"
	"math/rand/v2"

	"github.com/bellsat/bellsat/internal/base/partition"
	"github.com/bellsat/bellsat/xhstt"
)

// Where classes, teachers and rooms are all busy all week, a walk is left with a few clashes that it hardly ever
// gets rid of. But few sets of lessons can then share a time, so an exact search can choose whole times.

// CanFillPeriods reports whether all lessons are single periods that may be at any time.
func (s *Search) CanFillPeriods() bool {
	for p, at := range s.current.places {
		if b := s.bundleOf(pieceIndex(p)); at.length != 1 || b.fixed || b.tasks != nil || len(b.starts[0]) < s.times {
			return false
		}
	}
	return s.choosing == nil
}

// FillPeriods is for such a school. It goes on from the result if that is the best so far.
func (s *Search) FillPeriods(ctx context.Context, budget Budget) error {
	const branchesPerCheck = 256
	var lessons [][]int
	for p := range pieceIndex(len(s.pieces)) {
		b := s.bundleOf(p)
		var rows []int
		for _, r := range s.exclusiveRows(b) {
			rows = append(rows, int(r))
		}
		if b.glue != noRow {
			rows = append(rows, int(b.glue))
		}
		lessons = append(lessons, rows)
	}
	r, spent := s.newRun(ctx, budget), false
	times := partition.Find(lessons, s.times, rand.New(rand.NewPCG(s.random.next(), 0)), func() bool {
		s.steps++
		spent = spent || s.steps%branchesPerCheck == 0 && r.progress() >= 1
		return !spent
	})
	if times == nil {
		return nil
	}
	filled := s.newTimetable()
	for p, time := range times {
		filled.places[p] = placement{xhstt.TimeIndex(time), 1}
	}
	s.jumpTo(filled)
	s.noteBest()
	s.jumpTo(s.best)
	return r.finish()
}
