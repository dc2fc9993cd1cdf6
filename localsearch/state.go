package localsearch

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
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
	places []placement // by piece
	staff  []rowIndex  // by piece.staff + the task's position; noRow if empty
}

func (m *Model) newTimetable() timetable {
	return timetable{slices.Repeat([]placement{unused}, len(m.pieces)), slices.Repeat([]rowIndex{noRow}, m.staffSize)}
}

func (t timetable) copyFrom(other timetable) {
	copy(t.places, other.places)
	copy(t.staff, other.staff)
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

// model lets a Search embed its Model without exporting the field.
type model = Model

// Search is one walk through the timetables of a Model. It is not safe for
// concurrent use.
type Search struct {
	// Improved, if set, is given the best timetable now and then as it gets
	// better, and at the end of a run. An error from it ends the run.
	Improved func(*xhstt.Solution) error
	// Threads is how many goroutines Anneal, Refine and Repair use. With more
	// than one, a seed no longer settles the result.
	Threads int

	*model
	team   membership
	plan   schedule // from Calibrate
	random random

	current timetable
	total   cost
	costs   []cost // by point

	// What follows from the current timetable.
	rowStates []rowState
	busy      []uint64 // by row*words + word
	trial     []uint64 // busy after the move being costed
	crowded   []uint64 // times at which a single bit cannot tell the uses
	cells     []cell   // by time*len(rows) + row
	tally     []int32
	sums      []int64

	outlook    outlook
	scout      scout
	move       move
	penalties  penalties
	mix        mix
	focus      focus
	guideSlope float64

	best          timetable
	bestCost      cost
	steps, rounds int64
	uphill        int64 // moves accepted at a higher soft cost alone
}

// NewSearch starts a search from a random timetable.
func (m *Model) NewSearch(seed uint64) *Search {
	s := &Search{model: m, team: membership{size: 1}, random: random{seed}, current: m.newTimetable(), best: m.newTimetable()}
	s.random.state = s.random.next()
	s.move = m.newMove()
	s.outlook = m.newOutlook()
	s.scout.reachedBy = make([]int64, len(m.pieces))
	s.penalties = m.newPenalties()
	s.focus.blame = make([]float32, len(m.pieces))
	s.mix = m.newMix()
	s.startEmpty()
	s.jumpTo(s.randomTimetable())
	s.keepAsBest()
	return s
}

// Fork returns another search on one thread, with the same timetables and temperatures.
func (s *Search) Fork() *Search {
	fork := s.NewSearch(s.random.next())
	fork.plan = s.plan
	fork.imitate(s)
	fork.keepAsBest()
	fork.takeBest(s)
	return fork
}

// imitate goes on from where another search is.
func (s *Search) imitate(other *Search) {
	s.jumpTo(other.current)
	s.penalties.copyFrom(&other.penalties)
}

// startEmpty costs the timetable in which no piece is used. Every real one is
// reached from it by a move.
func (s *Search) startEmpty() {
	s.costs = make([]cost, len(s.points))
	s.rowStates = make([]rowState, len(s.rows))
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
		for w := 0; row.clashes != nil && w < s.words; w++ {
			s.crowded[r*s.words+w] = ^uint64(0)
		}
	}
	for _, spread := range s.spreads {
		sum := s.tally[spread.tally]
		s.costs[spread.point] = priceSum(spread.rule.Constraint, int(sum)).times(spread.copies)
		if spread.rule.linear {
			s.costs[spread.point] = spread.each.times(int64(sum))
		}
	}
	for index, w := range s.watches {
		if w.cost != nil {
			s.refresh(presolve.WatchIndex(index))
		}
	}
	s.move.reset()
	for index, point := range s.points {
		if point.kind >= bundlePoint {
			s.costs[index] = s.costAfresh(point)
		}
		s.total = s.total.plus(s.costs[index])
	}
}

func (s *Search) randomTimetable() timetable {
	t := s.newTimetable()
	for index := range s.bundles {
		b := &s.bundles[index]
		for i, length := range b.shape {
			p := b.first + pieceIndex(i)
			t.places[p] = placement{s.problem.Bundles[index].Time, int32(length)}
			if !b.fixed && int32(length) <= b.longest {
				at := placement{pick(&s.random, b.starts[length-1]), int32(length)}
				for b.glue != noRow && slices.Contains(t.places[b.first:p], at) {
					at.start = pick(&s.random, b.starts[0])
				}
				t.places[p] = at
			}
		}
		for position, task := range b.tasks {
			if candidates := s.tasks[task].candidates; len(candidates) > 0 {
				chosen := pick(&s.random, candidates)
				for p := b.first; p < b.end; p++ {
					t.staff[int(s.pieces[p].staff)+position] = chosen
				}
			}
		}
	}
	return t
}

// jumpTo makes another timetable the current one.
func (s *Search) jumpTo(t timetable) {
	for p, at := range t.places {
		s.place(pieceIndex(p), at)
	}
	copy(s.move.next.staff, t.staff)
	s.markShapes()
	s.force()
}

// takeBest keeps another search's best timetable, if that is better.
func (s *Search) takeBest(other *Search) {
	if other.bestCost.less(s.bestCost) {
		s.best.copyFrom(other.best)
		s.bestCost = other.bestCost
	}
}

// markShapes has the edited bundles costed afresh. Unlike a move, another
// timetable may use starts that are not allowed.
func (s *Search) markShapes() {
	for _, p := range s.move.edited {
		if b := s.bundleOf(p); b.glue == noRow {
			s.markStale(b.point)
		}
	}
}

func (s *Search) noteBest() {
	if s.total.less(s.bestCost) {
		s.keepAsBest()
	}
}

func (s *Search) keepAsBest() {
	s.best.copyFrom(s.current)
	s.bestCost = s.total
}

func (t timetable) staffOf(m *Model, p pieceIndex) []rowIndex {
	at := m.pieces[p]
	return t.staff[at.staff:][:len(at.of.tasks)]
}

func (s *Search) cellsAt(time xhstt.TimeIndex) []cell {
	return s.cells[int(time)*len(s.rows):][:len(s.rows)]
}
