package search

import "github.com/bellsat/bellsat/xhstt"

// Search is one walk through the timetables of a Model. It is not safe for
// concurrent use.
//
// It has three layers, each of which sees only those below it: a state that
// costs moves, a mover that proposes them, and the search itself, which decides.
type Search struct {
	// Improved, if set, is given the best timetable now and then as it gets
	// better, and at the end of a run. An error from it ends the run.
	Improved func(*xhstt.Solution) error
	// Threads is how many goroutines a cooling, a mending or an oscillation uses.
	// With more than one, a seed settles the result only if the budget is in steps alone.
	Threads int

	mover
	team      membership
	plan      cooling   // from Calibrate
	tolerance tolerance // from the coolings so far

	best     timetable
	bestCost cost
	rounds   int64
	uphill   sizes // of the moves that were accepted at a higher soft cost alone
}

// NewSearch starts a search from a rough, random timetable.
func (m *Model) NewSearch(seed uint64) *Search {
	s := m.newEmptySearch(seed)
	s.jumpTo(s.firstTimetable())
	if s.choosing != nil {
		s.seatAll()
	}
	s.keepAsBest()
	return s
}

func (m *Model) newEmptySearch(seed uint64) *Search {
	s := &Search{mover: mover{state: m.newState(), random: random{seed}, mix: m.newMix()}, team: membership{size: 1}, best: m.newTimetable()}
	s.random.state = s.random.next()
	s.probe.reachedBy = make([]uint32, len(m.pieces))
	s.startEmpty()
	if s.seating != nil {
		s.seating.planner.random.state = s.random.next()
	}
	return s
}

// Fork returns another search on one thread, with the same timetables and temperatures.
func (s *Search) Fork() *Search {
	fork := s.newEmptySearch(s.random.next())
	fork.plan, fork.mix, fork.keepsBlocks = s.plan, s.mix, s.keepsBlocks
	fork.continueFrom(s)
	fork.keepAsBest()
	fork.takeBest(s)
	return fork
}

// continueFrom goes on from where another search is.
func (s *Search) continueFrom(other *Search) {
	s.jumpTo(other.current)
	s.penalties.copyFrom(&other.penalties)
	s.tolerance = other.tolerance
}

// takeBest keeps another search's best timetable, if that is better.
func (s *Search) takeBest(other *Search) {
	if other.bestCost.less(s.bestCost) {
		s.best.copyFrom(other.best)
		s.bestCost = other.bestCost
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

// Best returns the best timetable that the search has seen.
func (s *Search) Best() *xhstt.Solution {
	return s.solutionOf(s.best)
}

// Current returns the timetable at which the last walk ended.
func (s *Search) Current() *xhstt.Solution {
	return s.solutionOf(s.current)
}

// Start makes the search go on from a timetable, or from the nearest one that
// its model can express, and forget its best. An invalid one gives an error.
func (s *Search) Start(solution *xhstt.Solution) error {
	t, err := s.timetableOf(solution)
	if err == nil {
		s.jumpTo(t)
		s.keepAsBest()
	}
	return err
}
