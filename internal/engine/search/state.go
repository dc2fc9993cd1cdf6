package search

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// placement is where a piece lies. A piece of length 0 is an unused slot.
type placement struct {
	start  xhstt.TimeIndex // or NoTime
	length int32
}

var unused = placement{xhstt.NoTime, 0}

func (p placement) end() xhstt.TimeIndex { return p.start + xhstt.TimeIndex(p.length) }
func (p placement) timed() bool          { return p.start >= 0 }

// periods returns how many times the piece occupies.
func (p placement) periods() int32 {
	if p.timed() {
		return p.length
	}
	return 0
}

// timetable is all that the search decides.
type timetable struct {
	places []placement   // by piece
	staff  []rowIndex    // by piece.staff + the task's position; noRow if empty
	taken  []optionIndex // by choice
}

func (m *Model) newTimetable() timetable {
	t := timetable{places: slices.Repeat([]placement{unused}, len(m.pieces)), staff: slices.Repeat([]rowIndex{noRow}, m.staffSize)}
	if m.choosing != nil {
		t.taken = slices.Repeat([]optionIndex{noOption}, len(m.choices))
	}
	return t
}

func (t timetable) clone() timetable {
	return timetable{slices.Clone(t.places), slices.Clone(t.staff), slices.Clone(t.taken)}
}

func (t timetable) copyFrom(other timetable) {
	copy(t.places, other.places)
	copy(t.staff, other.staff)
	copy(t.taken, other.taken)
}

func (t timetable) copyPiece(m *Model, other timetable, p pieceIndex) {
	t.places[p] = other.places[p]
	if m.staffSize > 0 {
		copy(t.staffOf(m, p), other.staffOf(m, p))
	}
}

// cell is the use of one row at one time.
type cell struct {
	uses  int32
	owner pieceIndex // the XOR of all its users, so the user if there is just one
}

// rowState is the changing part of a row. The trial fields hold the values
// after the move being costed, and equal the others between moves.
type rowState struct {
	counters, trialCounters uint64
	load, trialLoad         int32 // periods of use, clashing ones too
	distance, trialDistance int32 // by its guide
	touched                 bool
}

// directCosts are those of a row's rules that its tables cannot hold: now, and after the last move that costed them.
type directCosts struct {
	current, trial cost
}

// model lets a state embed its Model without exporting the field.
type model = Model

// state is a timetable with its costs, and one move that is being built or
// costed. It has no say in which move that is.
type state struct {
	*model
	current timetable
	total   cost
	costs   []cost // by point

	// What follows from the current timetable.
	rowStates []rowState
	direct    []directCosts // by row
	busy      []uint64      // by row*words + word
	trial     []uint64      // busy after the move being costed
	crowded   []uint64      // times at which a single bit cannot tell the uses
	cells     []cell        // by time*len(rows) + row
	tally     []int32
	sums      []int64
	outlook   outlook
	exchange  exchange
	seating   *seating // nil unless some pupil has a choice

	move move

	// What turns costs into energy. The layers above set these between rounds.
	penalties  penalties
	guideSlope float64
	blamed     []float32 // by piece: the energy of the violations that another time for it might remove
}

func (m *Model) newState() state {
	return state{
		model: m, current: m.newTimetable(), move: m.newMove(), outlook: m.newOutlook(), exchange: m.newExchange(),
		penalties: m.newPenalties(), blamed: make([]float32, len(m.pieces)),
	}
}

// startEmpty costs the timetable in which no piece is used. Every real one is
// reached from it by a move.
func (s *state) startEmpty() {
	s.costs = make([]cost, len(s.points))
	s.rowStates = make([]rowState, len(s.rows))
	s.direct = make([]directCosts, len(s.rows))
	s.busy = make([]uint64, len(s.rows)*s.words)
	s.trial = make([]uint64, len(s.busy))
	s.crowded = make([]uint64, len(s.busy))
	s.cells = make([]cell, s.times*len(s.rows))
	s.tally = slices.Clone(s.tallies)
	s.sums = slices.Clone(s.firstSums)
	for r, row := range s.rows {
		idle, counters := row.profile.idle(s.words)
		s.costs[row.point] = idle.times(row.copies)
		s.rowStates[r] = rowState{counters: counters, trialCounters: counters}
		s.lookAtCounters(rowIndex(r))
		s.direct[r].current = row.profile.directCost(s.busy[:s.words])
		for w := 0; row.clashes != nil && w < s.words; w++ {
			s.crowded[r*s.words+w] = ^uint64(0)
		}
	}
	for _, spread := range s.spreads {
		sum := s.tally[spread.tally]
		s.costs[spread.point] = priceSum(&spread.rule.Price, int(sum)).times(spread.copies)
		if spread.rule.linear {
			s.costs[spread.point] = spread.each.times(int64(sum))
		}
	}
	for index, w := range s.watches {
		if w.cost != nil {
			s.refresh(watchIndex(index))
		}
	}
	s.move.reset()
	if s.choosing != nil {
		s.startUnseated()
	}
	s.total = s.constant
	for index, point := range s.points {
		if point.kind.isCostedAfresh() {
			s.costs[index] = s.costAfresh(point)
		}
		s.total = s.total.plus(s.costs[index])
	}
}

// jumpTo makes another timetable the current one.
func (s *state) jumpTo(t timetable) {
	for p := range pieceIndex(len(t.places)) {
		if t.places[p] != s.current.places[p] || !slices.Equal(t.staffOf(s.model, p), s.current.staffOf(s.model, p)) {
			s.edit(p, aside)
			s.move.next.copyPiece(s.model, t, p)
		}
	}
	for c, o := range t.taken {
		s.seat(choiceIndex(c), o)
	}
	s.markShapes()
	s.force()
}

// markShapes has the edited bundles costed afresh. Unlike a move, another
// timetable may use starts that are not allowed.
func (s *state) markShapes() {
	for _, p := range s.move.edited {
		if b := s.bundleOf(p); b.glue == noRow {
			s.markStale(b.point)
		}
	}
}

func (t timetable) staffOf(m *Model, p pieceIndex) []rowIndex {
	at := m.pieces[p]
	return t.staff[at.staff:][:len(at.of.tasks)]
}

func (s *state) cellsAt(time xhstt.TimeIndex) []cell {
	return s.cells[int(time)*len(s.rows):][:len(s.rows)]
}

func (p placement) within(region placement) bool {
	return p.start >= region.start && p.end() <= region.end()
}

func (p placement) covers(time xhstt.TimeIndex) bool {
	return p.timed() && uint32(time-p.start) < uint32(p.length)
}

func (p placement) overlaps(other placement) bool {
	return p.covers(other.start) || other.covers(p.start)
}
