package search

import (
	"math/bits"

	"github.com/bellsat/bellsat/xhstt"
)

// Estimates read the outlook. They are exact for a Kempe chain of single
// periods under linear rules, and leave out pools, ties, guides and the rules on
// tasks. They only choose which moves to cost, so an error loses a chance at most.
// Their loops have no branches, since one that is mispredicted costs more than a row does.

// spreadEstimate is the energy that a piece's spreads gain if it starts elsewhere.
func (s *state) spreadEstimate(p *pieceBrief, from, to xhstt.TimeIndex) (energy float32) {
	leftGroups, enteredGroups := s.brief.groups[min(int(from), len(s.brief.groups)):], s.brief.groups[min(int(to), len(s.brief.groups)):]
	for _, index := range s.brief.lists[p.spreads:p.end] {
		o := &s.outlook.spreads[index]
		left, entered := leftGroups[o.groups], enteredGroups[o.groups]
		change := uint64(entered&^left) | uint64(left&^entered)<<32
		w := s.penalties.weights[o.point]
		energy += float32(bits.OnesCount64(change&o.worse)-bits.OnesCount64(change&o.better)) * (o.hard*w.hard + o.soft*w.soft)
	}
	return energy
}

// rowEstimate is the energy of a change in a row's entries.
func (s *state) rowEstimate(row *rowOutlook, change packed) float32 {
	change += s.brief.prices[row.price+change.counters()] - row.paid
	return change.soft()*row.soft + change.hard()*row.hard
}

// weekEstimate is the energy that a piece's rows gain if they exchange the
// times of a meet for those of another place.
func (s *state) weekEstimate(p *pieceBrief, from placement, to xhstt.TimeIndex) (energy float32) {
	first, length := from.start, from.length
	if distance := int32(max(to-first, first-to)); distance < length {
		// Of overlapping places, only the ends are exchanged.
		first = min(first, to)
		to, length = first+xhstt.TimeIndex(length), distance
	}
	here, there := &s.moments[first], &s.moments[to]
	if length > int32(min(here.rest, there.rest)) {
		return 0
	}
	rows, entries := s.outlook.rows, s.brief.entries
	leftDay, enteredDay := s.outlook.days[int(here.segment)*len(rows):][:len(rows)], s.outlook.days[int(there.segment)*len(rows):][:len(rows)]
	leftAt, enteredAt, mask := here.offset&15, there.offset&15, entryIndex(1)<<(length&31)-1
	leftFlip, enteredFlip := entryIndex(1)<<leftAt, entryIndex(1)<<enteredAt
	if here.segment == there.segment {
		leftFlip, enteredFlip = leftFlip|enteredFlip, 0
	}
	for _, r := range s.brief.lists[p.priced:p.spreads] {
		left, entered := leftDay[r], enteredDay[r]
		differing := (left>>leftAt ^ entered>>enteredAt) & mask
		energy += s.rowEstimate(&rows[r], entries[left^differing*leftFlip]-entries[left]+entries[entered^differing*enteredFlip]-entries[entered])
	}
	return energy
}

// screening is the estimates of one block for many starts, by their bits in a word.
type screening [64]float32

// screen estimates a block for all of some starts in a word at once, and returns those that are within a limit.
// It gives a start up as soon as that is over a higher limit.
func (s *state) screen(estimates *screening, p *pieceBrief, from placement, word int, starts uint64, limit, hopeless float32) uint64 {
	times := s.timeAt[64*word:][:64]
	for rest := starts; rest != 0; {
		time := times[bits.TrailingZeros64(rest)&63]
		energy, alike := s.spreadEstimate(p, from.start, time), rest&s.brief.alike[time]
		if rest &^= alike; energy > hopeless {
			starts &^= alike
			continue
		}
		for ; alike != 0; alike &= alike - 1 {
			estimates[bits.TrailingZeros64(alike)&63] = energy
		}
	}
	if from.length == 1 {
		for _, r := range s.brief.lists[p.priced:p.spreads] {
			starts &^= s.screenRow(estimates, r, from.start, word, starts&^s.busy[int(r)*s.words+word], hopeless)
		}
	}
	within := uint64(0)
	for ; starts != 0; starts &= starts - 1 {
		at := bits.TrailingZeros64(starts) & 63
		if from.length > 1 {
			estimates[at] += s.weekEstimate(p, from, times[at])
		}
		within |= bit(estimates[at] <= limit) << at
	}
	return within
}

// screenRow adds what a row gains from moving a single period to each of its free times, and returns those that are then over a limit.
func (s *state) screenRow(estimates *screening, r int32, from xhstt.TimeIndex, word int, free uint64, limit float32) (over uint64) {
	here, row, entries, days := &s.moments[from], &s.outlook.rows[r], s.brief.entries, s.outlook.days[r:]
	day, flip := &days[int(here.segment)*len(s.rows)], entryIndex(1)<<(here.offset&15)
	if *day&flip == 0 {
		return 0
	}
	// The row is left for the while, which makes its own day like any other.
	leaving := entries[*day^flip] - entries[*day]
	*day ^= flip
	for spots := (*[64]spot)(s.outlook.spots[64*word:]); free != 0; free &= free - 1 {
		at := bits.TrailingZeros64(free) & 63
		entered := days[spots[at].day]
		energy := estimates[at] + s.rowEstimate(row, leaving+entries[entered^spots[at].flip]-entries[entered])
		estimates[at] = energy
		over |= free & -free & -bit(energy > limit)
	}
	*day ^= flip
	return over
}
