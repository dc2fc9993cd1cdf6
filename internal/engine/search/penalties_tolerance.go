package search

// Some schools have violations that no timetable avoids. Pressing on those only pushes them about, at a soft
// cost each time, and draws the moves away from the rest. So a hard cost that is proved, or that a cooling sits at
// without getting below it, is tolerated: its violations keep their penalties, but are not pressed.

// tolerance is what a search has learnt of its least hard cost.
type tolerance struct {
	floor  int64 // that of a settled core
	level  int64 // that at which it sits, or 0 until it does
	proved int64 // one that no timetable gets below

	// The rounds of this cooling, and those of them that ended at the best hard cost.
	rounds, dwelt float64
	best          int64
}

// Tolerate tells the search of a hard cost that is proved of every timetable.
func (s *Search) Tolerate(leastHard int64) {
	s.tolerance.proved = leastHard
}

// doubtTolerance has the violations pressed again, until they have shown once more that they stay.
func (s *Search) doubtTolerance() {
	t := &s.tolerance
	if t.level, t.rounds = 0, 0; s.excesses == nil {
		t.dwelt = 0
	}
	if t.floor == 0 && s.bestCost.hard > t.proved {
		clear(s.penalties.tolerated)
	}
}

func (s *Search) updateTolerance() {
	t, p := &s.tolerance, &s.penalties
	s.excuseExcesses()
	if s.bestCost.hard < t.level {
		s.doubtTolerance()
	}
	if t.best != s.bestCost.hard {
		t.best, t.dwelt = s.bestCost.hard, 0
	}
	pace := p.pace * float64(s.team.size)
	t.rounds, t.dwelt = t.rounds+pace, t.dwelt+pace*float64(bit(s.total.hard == t.best))
	isSettled := p.isCooling() && p.cooled > 0.1 && t.dwelt > max(s.Penalties.Dwelling, t.rounds/2)
	// Where some resource has too many lessons, a hard cost is certain, and a few rounds show how high.
	isCertain := s.excesses != nil && !s.plan.isStubborn && t.dwelt > s.Penalties.Dwelling/15
	if s.Use.Tolerance && p.softWeight > 0 && t.floor == 0 && (isSettled || isCertain) {
		t.level = t.best
	}
	if s.total.hard > 0 && !s.IsViolated() {
		s.tolerateViolations()
	}
}

// excuseExcesses leaves alone the periods without a time that a row has to have, whichever of its lessons they are.
// A tolerated level takes its place, since with both, twice as many would go unpressed.
func (s *Search) excuseExcesses() {
	floors := s.penalties.floors
	for _, own := range s.excesses {
		for _, at := range own.points {
			floors[at] = s.points[at].floor
		}
	}
	if s.tolerance.level > 0 {
		return
	}
	for _, own := range s.excesses {
		left := own.hard
		for _, at := range own.points {
			excused := min(max(s.costs[at].hard-floors[at], 0), left)
			floors[at], left = floors[at]+excused, left-excused
		}
	}
}

func (s *Search) tolerateViolations() {
	for i, at := range s.penalties.hard {
		s.penalties.tolerated[i] = s.costs[at].hard
	}
}

// leastHard is the hard cost that the search has given up getting below.
func (s *Search) leastHard() int64 {
	return max(s.tolerance.floor, s.tolerance.level, s.tolerance.proved, s.leastHardCost)
}

// HasUnavoidableCost reports whether some resource has too many lessons, or a core has clashes.
func (s *Search) HasUnavoidableCost() bool {
	return s.excesses != nil || s.tolerance.floor > 0
}

// IsViolated reports whether the current timetable, which need not be the best, has a hard cost that might be avoided.
func (s *Search) IsViolated() bool {
	return s.total.hard > s.leastHard()
}

// NeedsRepair reports whether even the best timetable has.
func (s *Search) NeedsRepair() bool {
	return s.bestCost.hard > s.leastHard()
}
