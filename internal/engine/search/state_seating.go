package search

import (
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/internal/base/bitset"
	"github.com/bellsat/bellsat/xhstt"
)

// seating is what follows from a timetable for its pupils. The first fields hold the values after the move being costed.
type seating struct {
	weeks    []uint64        // by set*words + word
	periods  []int32         // by set: those that have a time
	members  [][]choiceIndex // by set
	position []int32         // by choice: among its set's members
	paid     []paid          // by pupil
	wanting  []pupilIndex    // those whose choices cost something, or whose week has a hard cost
	rank     []int32         // by pupil: its position there

	// Of the current timetable, for chains.
	shared  []int32      // by set*len(sets) + set: their common pupils
	rivals  []bitset.Set // by set: those that have any
	running []bitset.Set // by time: the sets that have a meet

	pulled    []bitset.Set // by time: those that the move's chain has dealt with
	hasPulled bool

	// What the move has changed.
	shifted    []setIndex
	oldWeeks   []uint64
	oldPeriods []int32
	reseated   []choiceIndex
	isReseated []bool
	recosted   []pupilIndex
	isRecosted []bool

	planner planner
}

// paid is what a pupil costs.
type paid struct {
	week, choices cost
}

func (m *Model) newSeating() *seating {
	sets, pupils := len(m.sets), len(m.pupils)
	g := &seating{
		weeks: make([]uint64, sets*m.words), periods: make([]int32, sets), members: make([][]choiceIndex, sets),
		position: make([]int32, len(m.choices)), paid: make([]paid, pupils), rank: make([]int32, pupils),
		shared: make([]int32, sets*sets), isReseated: make([]bool, len(m.choices)), isRecosted: make([]bool, pupils),
		planner: m.newPlanner(),
	}
	for range sets {
		g.rivals = append(g.rivals, bitset.New(sets))
	}
	for range m.times {
		g.running, g.pulled = append(g.running, bitset.New(sets)), append(g.pulled, bitset.New(sets))
	}
	for _, p := range m.pupils {
		for i, index := range p.sure {
			for _, other := range p.sure[:i] {
				g.share(index, other, 1)
			}
		}
	}
	return g
}

// startUnseated costs the pupils before any has a lesson.
func (s *state) startUnseated() {
	s.seating = s.newSeating()
	for index := range pupilIndex(len(s.pupils)) {
		p := &s.pupils[index]
		s.costs[p.point] = s.choicesCost(p)
		s.notePaid(index, paid{s.costs[s.rows[p.row].point], s.costs[p.point]})
	}
}

func (g *seating) share(a, b setIndex, pupils int32) {
	for _, pair := range [...][2]setIndex{{a, b}, {b, a}} {
		count := &g.shared[int(pair[0])*len(g.rivals)+int(pair[1])]
		*count += pupils
		if *count > 0 {
			g.rivals[pair[0]].Add(int(pair[1]))
		} else {
			g.rivals[pair[0]].Remove(int(pair[1]))
		}
	}
}

func (s *state) weekOf(index setIndex) timeSet {
	return s.seating.weeks[int(index)*s.words:][:s.words]
}

func (s *state) isFull(index setIndex) bool {
	return len(s.seating.members[index]) >= s.sets[index].room
}

// followSet brings a set's week up to date with the move.
func (s *state) followSet(index setIndex) {
	g, week := s.seating, s.weekOf(index)
	if slices.Contains(g.shifted, index) {
		return
	}
	g.shifted, g.oldWeeks, g.oldPeriods = append(g.shifted, index), append(g.oldWeeks, week...), append(g.oldPeriods, g.periods[index])
	clear(week)
	g.periods[index] = 0
	for _, b := range s.sets[index].bundles {
		for _, at := range s.nextPlaces(&s.bundles[b]) {
			g.periods[index] += at.periods()
			for time := at.start; at.covers(time); time++ {
				s.include(week, time)
			}
		}
	}
}

// seat proposes an option for a choice. The pupil has yet to be costed.
func (s *state) seat(c choiceIndex, o optionIndex) {
	g, own, was := s.seating, &s.choices[c], s.move.next.taken[c]
	if o == was {
		return
	}
	if !g.isReseated[c] {
		g.isReseated[c], g.reseated = true, append(g.reseated, c)
	}
	for _, changed := range [...]optionIndex{was, o} {
		if changed == noOption {
			continue
		}
		for _, at := range s.sets[own.options[changed].set].points {
			s.markStale(at)
		}
	}
	s.changeSeat(c, o)
}

func (s *state) changeSeat(c choiceIndex, o optionIndex) {
	g, own := s.seating, &s.choices[c]
	if was := s.move.next.taken[c]; was != noOption {
		members := &g.members[own.options[was].set]
		last := (*members)[len(*members)-1]
		(*members)[g.position[c]], g.position[last] = last, g.position[c]
		*members = (*members)[:len(*members)-1]
	}
	s.move.next.taken[c] = o
	if o != noOption {
		members := &g.members[own.options[o].set]
		g.position[c], *members = int32(len(*members)), append(*members, c)
	}
}

func (s *state) notePaid(index pupilIndex, now paid) {
	g, free := s.seating, s.pupils[index].constant
	was, is := g.rank[index] > 0, now.choices != free || now.week.hard > 0
	g.paid[index] = now
	if is && !was {
		g.wanting = append(g.wanting, index)
		g.rank[index] = int32(len(g.wanting))
	} else if was && !is {
		last := g.wanting[len(g.wanting)-1]
		g.wanting[g.rank[index]-1], g.rank[last] = last, g.rank[index]
		g.wanting, g.rank[index] = g.wanting[:len(g.wanting)-1], 0
	}
}

func (s *state) commitSeating() {
	g := s.seating
	for i, index := range g.shifted {
		for w, word := range s.weekOf(index) {
			for differing := word ^ g.oldWeeks[i*s.words+w]; differing != 0; differing &= differing - 1 {
				g.running[s.timeAt[64*w+bits.TrailingZeros64(differing)]][index>>6] ^= 1 << (index & 63)
			}
		}
	}
	for _, c := range g.reseated {
		s.shareSeat(c, -1)
		s.current.taken[c] = s.move.next.taken[c]
		s.shareSeat(c, 1)
	}
	g.reset()
}

// shareSeat counts a choice's present set against its pupil's other sets.
func (s *state) shareSeat(c choiceIndex, pupils int32) {
	if s.current.taken[c] == noOption {
		return
	}
	own, p := s.choices[c].options[s.current.taken[c]].set, &s.pupils[s.choices[c].pupil]
	for _, other := range p.sure {
		s.seating.share(own, other, pupils)
	}
	for other := p.first; other < p.end; other++ {
		if o := s.current.taken[other]; o != noOption && other != c {
			s.seating.share(own, s.choices[other].options[o].set, pupils)
		}
	}
}

func (s *state) discardSeating() {
	g := s.seating
	for i, index := range g.shifted {
		copy(s.weekOf(index), g.oldWeeks[i*s.words:])
		g.periods[index] = g.oldPeriods[i]
	}
	for _, c := range g.reseated {
		s.changeSeat(c, s.current.taken[c])
	}
	for _, index := range g.recosted {
		p := &s.pupils[index]
		s.notePaid(index, paid{s.costs[s.rows[p.row].point], s.costs[p.point]})
	}
	g.reset()
}

func (g *seating) reset() {
	if g.hasPulled {
		for _, sets := range g.pulled {
			clear(sets)
		}
		g.hasPulled = false
	}
	for _, c := range g.reseated {
		g.isReseated[c] = false
	}
	for _, index := range g.recosted {
		g.isRecosted[index] = false
	}
	g.shifted, g.oldWeeks, g.oldPeriods = g.shifted[:0], g.oldWeeks[:0], g.oldPeriods[:0]
	g.reseated, g.recosted, g.planner.upset = g.reseated[:0], g.recosted[:0], g.planner.upset[:0]
}

// pieceAt returns an unedited piece of a set that runs at a time.
func (s *state) pieceAt(index setIndex, time xhstt.TimeIndex) (pieceIndex, bool) {
	for _, b := range s.sets[index].bundles {
		for p := s.bundles[b].first; p < s.bundles[b].end; p++ {
			if s.current.places[p].covers(time) && s.move.sides[p] == unedited {
				return p, true
			}
		}
	}
	return 0, false
}
