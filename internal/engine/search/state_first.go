package search

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// firstTimetable places the widest bundles first, each meet where it clashes least. That takes a
// moment, and spares the search the thousands of violations that wholly random times would have.
func (s *mover) firstTimetable() timetable {
	t := s.newTimetable()
	if s.choosing == nil {
		return s.completed(t, nil)
	}
	return s.completed(t, s.placeInBlocks(t))
}

// anotherTimetable is a first one that keeps the pupils' lessons and sets as they are in a given one.
func (s *mover) anotherTimetable(given timetable) timetable {
	return s.completed(s.withoutOthers(given), nil)
}

// completed places the meets that a timetable lacks. It keeps pupils' other lessons out of the blocks, which it may be given by cohort.
func (s *mover) completed(t timetable, blocks []timeSet) timetable {
	busy := make([]uint64, len(s.rows)*s.words)
	isBegun := func(b *bundle) bool {
		return slices.ContainsFunc(t.places[b.first:b.end], func(at placement) bool { return at.length > 0 })
	}
	order := make([]*bundle, len(s.bundles))
	for index := range order {
		order[index] = &s.bundles[index]
		other := s.random.below(index + 1)
		order[index], order[other] = order[other], order[index]
		if b := &s.bundles[index]; b.fixed {
			t.places[b.first].start = s.problem.Bundles[index].Time
		}
	}
	width := func(b *bundle) int {
		return len(b.clashRows)*b.shape[0] + int(bit(b.fixed || isBegun(b)))*len(s.rows)*s.times
	}
	slices.SortStableFunc(order, func(a, b *bundle) int { return cmp.Compare(width(b), width(a)) })
	week := func(r rowIndex) timeSet { return busy[int(r)*s.words:][:s.words] }
	for _, b := range order {
		if !isBegun(b) {
			for i, length := range b.shape {
				t.places[b.first+pieceIndex(i)] = placement{t.places[b.first].start, int32(length)}
			}
		}
		var blocked timeSet
		if blocks != nil && b.sets != nil {
			blocked = blocks[s.sets[b.sets[0]].cohort]
		}
		own := s.placeRest(b, t.places[b.first:b.end], week, blocked)
		rows := slices.Clone(b.rows)
		for position, task := range b.tasks {
			if r := t.staffOf(s.model, b.first)[position]; r != noRow && b.sets != nil {
				rows = append(rows, r)
				continue
			}
			r := s.freestCandidate(s.tasks[task].candidates, week, own, rows)
			for p := b.first; r != noRow && p < b.end; p++ {
				t.staffOf(s.model, p)[position], rows = r, append(rows, r)
			}
		}
		for _, r := range rows {
			for w := range own {
				week(r)[w] |= own[w]
			}
		}
	}
	return t
}

// placeRest finds times for those of a bundle's meets that have none, and returns the times of all.
func (s *mover) placeRest(b *bundle, places []placement, week func(rowIndex) timeSet, blocked timeSet) timeSet {
	own, days := s.setOf(nil), map[int32]bool{}
	note := func(at placement) {
		for time := at.start; at.covers(time) && int(time) < s.times; time++ {
			s.include(own, time)
			days[s.moments[time].day] = true
		}
	}
	for _, at := range places {
		note(at)
	}
	for i, at := range places {
		if at.length > 0 && !at.timed() && !b.fixed {
			places[i].start = s.freestStart(b, at.length, week, own, blocked, days)
			note(places[i])
		}
	}
	return own
}

// freestStart keeps clear of the bundle's own times, and if it can, of their days.
func (s *mover) freestStart(b *bundle, length int32, week func(rowIndex) timeSet, own, blocked timeSet, days map[int32]bool) xhstt.TimeIndex {
	if length > b.longest {
		return xhstt.NoTime
	}
	best, least, starts := xhstt.NoTime, 0, b.starts[length-1]
	for i, first := 0, s.random.below(len(starts)); i < len(starts) && (best == xhstt.NoTime || least > 0); i++ {
		start := starts[(first+i)%len(starts)]
		at := &s.moments[start]
		mask := (uint64(1)<<min(length, 63) - 1) << at.bit
		clashes := int(bit(days[at.day]))
		for _, r := range b.clashRows {
			clashes += 2 * bits.OnesCount64(week(r)[at.word]&mask)
		}
		if blocked != nil {
			clashes += 4 * bits.OnesCount64(blocked[at.word]&mask)
		}
		if isOwn := own[at.word]&mask != 0; isOwn && b.glue != noRow {
			continue
		} else if isOwn {
			clashes += 2 * len(b.clashRows)
		}
		if best == xhstt.NoTime || clashes < least {
			best, least = start, clashes
		}
	}
	return best
}

// freestCandidate has the fewest of some times taken, and then the fewest of all.
func (s *mover) freestCandidate(candidates []rowIndex, week func(rowIndex) timeSet, times timeSet, taken []rowIndex) rowIndex {
	best, least := noRow, 0
	for i, first := 0, s.random.below(len(candidates)); i < len(candidates); i++ {
		r := candidates[(first+i)%len(candidates)]
		load := (common(week(r), times)+s.times*int(bit(slices.Contains(taken, r))))*s.times + common(week(r), week(r))
		if best == noRow || load < least {
			best, least = r, load
		}
	}
	return best
}
