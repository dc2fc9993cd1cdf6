package search

import (
	"math"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// move is a proposed change: built by a neighbourhood, costed by evaluate,
// and then either committed or discarded. Its lists keep their capacity, so
// the inner loop does not allocate.
type move struct {
	next   timetable // equals the current one outside the edited pieces
	edited []pieceIndex
	sides  []side // by piece

	limit      float64 // the most energy that the move may add
	mostGain   float64 // the hard energy that its pieces might remove
	sureEnergy float64 // the energy that it is already known to add

	isGiven bool // it is to be made as it is, without other sets for the pupils whom it hits
	retries bool // those who lack a choice try the sets that it shifts
	planned int  // the effort that has gone into pupils

	change     cost
	hardEnergy float64 // change.hard, weighted by penalties
	softEnergy float64
	guidance   float64
	charges    []charge
	pooled     int // how many edited pieces the pools have been charged for

	touched        []rowIndex
	costedDirectly []rowIndex
	stale          []pointIndex // to be costed afresh
	isStale        []bool       // by point
	trodden        []*trail
	tallyLog       []tallyEntry
	pending        []int32 // by row*times + time: changes in use, at crowded times only
	pendingAt      []int32
	sumLog         []sumEntry

	scratch scratch
}

// side says whether a piece is edited, and which way a chain shifts it.
type side uint8

const (
	unedited side = iota
	forward
	backward
	aside // edited, but a chain need not clear its way
)

type charge struct {
	point  pointIndex
	change cost
}

type tallyEntry struct {
	index, before int32
}

type sumEntry struct {
	index sumIndex
	added int64
}

func (m *Model) newMove() move {
	return move{
		next:    m.newTimetable(),
		sides:   make([]side, len(m.pieces)),
		isStale: make([]bool, len(m.points)),
		pending: make([]int32, len(m.rows)*m.times),
		scratch: m.newScratch(),
	}
}

// edit brings a piece into the move.
func (s *state) edit(p pieceIndex, way side) {
	if s.move.sides[p] == unedited {
		s.move.sides[p] = way
		s.move.edited = append(s.move.edited, p)
		s.move.mostGain += float64(s.blamed[p])
	}
}

// place proposes a new place for a piece, whatever lies there.
func (s *state) place(p pieceIndex, at placement) {
	s.edit(p, aside)
	s.move.next.places[p] = at
}

// charge adds to the move a change in the cost of a point.
func (s *state) charge(at pointIndex, change cost) {
	m := &s.move
	m.change = m.change.plus(change)
	m.hardEnergy += float64(s.penalties.weights[at].hard) * float64(change.hard)
	m.softEnergy += float64(s.penalties.weights[at].soft) * float64(change.soft)
	m.charges = append(m.charges, charge{at, change})
}

// addToTally changes a tally until the move is discarded, and returns its old value.
func (s *state) addToTally(index, added int32) int32 {
	before := s.tally[index]
	s.tally[index] = before + added
	s.move.tallyLog = append(s.move.tallyLog, tallyEntry{index, before})
	return before
}

// addToSum changes a sum until the move is discarded.
func (s *state) addToSum(index sumIndex, added int64) {
	s.sums[index] += added
	s.move.sumLog = append(s.move.sumLog, sumEntry{index, added})
}

// energy is what the move adds, as far as it is costed.
func (s *state) energy() float64 {
	m := &s.move
	return m.hardEnergy + m.softEnergy + s.penalties.softWeight*m.guidance
}

const unlimited = math.MaxFloat64

// force makes the move whatever it costs, if it is possible at all.
func (s *state) force() {
	s.move.limit, s.move.isGiven = unlimited, true
	if s.evaluate() {
		s.commit()
	} else {
		s.discard()
	}
}

// commit makes the evaluated move.
func (s *state) commit() {
	m := &s.move
	for _, p := range m.edited {
		s.occupy(p, s.current, -1)
		s.occupy(p, m.next, 1)
		s.current.copyPiece(s.model, m.next, p)
	}
	for _, r := range m.touched {
		state := &s.rowStates[r]
		state.counters, state.load, state.touched = state.trialCounters, state.trialLoad, false
		state.distance = state.trialDistance
		s.lookAtCounters(r)
		for w := int(r) * s.words; w < int(r+1)*s.words; w++ {
			s.lookAtWeek(r, w-int(r)*s.words, s.busy[w]^s.trial[w])
			s.busy[w] = s.trial[w]
		}
	}
	for _, p := range m.edited {
		s.lookAtPiece(p)
	}
	for _, r := range m.costedDirectly {
		s.direct[r].current = s.direct[r].trial
	}
	for _, c := range m.charges {
		s.costs[c.point] = s.costs[c.point].plus(c.change)
	}
	if s.seating != nil {
		s.commitSeating()
	}
	s.total = s.total.plus(m.change)
	m.reset()
}

// discard forgets the move, however far its costing got.
func (s *state) discard() {
	m := &s.move
	for _, p := range m.edited {
		m.next.places[p] = s.current.places[p]
	}
	for i := 0; s.staffSize > 0 && i < len(m.edited); i++ {
		copy(m.next.staffOf(s.model, m.edited[i]), s.current.staffOf(s.model, m.edited[i]))
	}
	for _, r := range m.touched {
		state := &s.rowStates[r]
		state.trialCounters, state.trialLoad, state.touched = state.counters, state.load, false
		state.trialDistance = state.distance
		for w := int(r) * s.words; w < int(r+1)*s.words; w++ {
			s.trial[w] = s.busy[w]
		}
	}
	for _, entry := range slices.Backward(m.tallyLog) {
		s.tally[entry.index] = entry.before
	}
	for _, entry := range m.sumLog {
		s.sums[entry.index] -= entry.added
	}
	if s.seating != nil {
		s.discardSeating()
	}
	m.reset()
}

func (m *move) reset() {
	for _, p := range m.edited {
		m.sides[p] = unedited
	}
	for _, at := range m.stale {
		m.isStale[at] = false
	}
	for _, at := range m.pendingAt {
		m.pending[at] = 0
	}
	m.edited, m.charges, m.touched, m.stale = m.edited[:0], m.charges[:0], m.touched[:0], m.stale[:0]
	m.tallyLog, m.pendingAt, m.sumLog, m.costedDirectly = m.tallyLog[:0], m.pendingAt[:0], m.sumLog[:0], m.costedDirectly[:0]
	m.softEnergy, m.isGiven, m.retries, m.planned = 0, false, false, 0
	m.change, m.hardEnergy, m.guidance, m.mostGain, m.sureEnergy, m.pooled = cost{}, 0, 0, 0, 0, 0
}

// occupy adds a piece to the cells of its rows, or takes it out.
func (s *state) occupy(p pieceIndex, t timetable, uses int32) {
	at, b := t.places[p], s.bundleOf(p)
	for time := at.start; at.timed() && time < at.end(); time++ {
		cells := s.cellsAt(time)
		for _, r := range b.rows {
			s.use(cells, r, time, p, uses)
		}
		if b.glue != noRow {
			s.use(cells, b.glue, time, p, uses)
		}
		for _, r := range t.staffOf(s.model, p) {
			if r != noRow {
				s.use(cells, r, time, p, uses)
			}
		}
	}
}

func (s *state) use(cells []cell, r rowIndex, time xhstt.TimeIndex, p pieceIndex, uses int32) {
	c := &cells[r]
	c.owner ^= p
	c.uses += uses
	// Between one use and two, in either direction.
	if 2*c.uses-uses == 3 {
		s.toggleCrowded(r, time)
	}
}

func (s *state) toggleCrowded(r rowIndex, time xhstt.TimeIndex) {
	if s.rows[r].clashes == nil {
		at := &s.moments[time]
		s.crowded[int(r)*s.words+int(at.word)] ^= 1 << at.bit
	}
}

func (s *state) energyOf(at pointIndex, c cost) float64 {
	return s.penalties.weights[at].of(c)
}

func (w weight) of(c cost) float64 {
	return float64(w.hard)*float64(c.hard) + float64(w.soft)*float64(c.soft)
}
