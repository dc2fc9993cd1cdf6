package search

import (
	"context"
	"time"
)

// Budget says how long a search may run: until the deadline or for so many
// moves, whichever ends first. A zero field sets no limit, but with neither
// there is no budget at all.
type Budget struct {
	Deadline time.Time
	Steps    int64
}

// StepsPerSecond is a typical speed, by which steps are reckoned as time.
const StepsPerSecond = 5e6

const (
	// A round has as many moves as there are pieces, and this many at least.
	minRound = 500
	// Reporting a timetable takes milliseconds on a large school, so the next
	// report waits this many times as long as the last one took.
	reportPatience = 100
	reportRounds   = 2000
)

// run is a search with a budget.
type run struct {
	*Search
	ctx       context.Context
	budget    Budget
	began     time.Time
	firstStep int64
	isOver    func(*Search) bool // that of the walk under way, if it has one
	err       error

	reported   cost
	nextReport time.Time
}

func (s *Search) newRun(ctx context.Context, budget Budget) *run {
	return &run{Search: s, ctx: ctx, budget: budget, began: time.Now(), firstStep: s.steps, reported: cost{hard: -1}}
}

// progress returns how much of the budget is spent. It is 1 as soon as there
// is any other reason to stop.
func (r *run) progress() float64 {
	if r.isDone() || r.ctx.Err() != nil {
		return 1
	}
	spent := 0.0
	if r.budget.Steps > 0 {
		spent = float64(r.steps-r.firstStep) / float64(r.budget.Steps)
	}
	if !r.budget.Deadline.IsZero() {
		spent = max(spent, float64(time.Since(r.began)+1)/float64(max(r.budget.Deadline.Sub(r.began), 1)))
	}
	return min(spent, 1)
}

// isRepeatable reports whether the budget is in steps alone. Nothing may then depend on the clock, or on which thread is quicker.
func (r *run) isRepeatable() bool {
	return r.budget.Deadline.IsZero()
}

func (r *run) isDone() bool {
	return r.err != nil || r.isOver != nil && r.isOver(r.Search) || r.bestCost == (cost{}) || !r.canMove() || r.budget == (Budget{})
}

func (s *Search) roundLength() int64 {
	return int64(max(minRound, len(s.pieces)))
}

// makeMoves makes those between two updates of the penalties.
func (s *Search) makeMoves(temperature float64, moves int64) {
	if !s.Use.Heat {
		temperature = 0
	}
	s.guideSlope = s.Moves.Guide * temperature
	for end := s.steps + moves; s.steps < end; {
		s.step(temperature)
	}
	s.rounds++
	if s.rounds%4 == 0 || s.focus.narrow {
		s.findCostly()
	}
	if s.rounds%8 == 0 {
		s.mix.rebalance(&s.Moves)
	}
}

func (r *run) round(temperature float64) {
	moves := r.roundLength()
	if r.budget.Steps > 0 {
		moves = min(moves, r.firstStep+r.budget.Steps-r.steps)
	}
	r.direct(temperature)
	if r.team.sharedWalk == nil && r.team.size > 1 {
		steps := r.steps
		r.makeMoves(temperature, moves*int64(r.team.size))
		r.steps = steps + (r.steps-steps)/int64(r.team.size)
	} else {
		r.makeMoves(temperature, moves)
	}
	if r.bestCost != r.reported && r.isReportDue() {
		r.report()
	}
}

func (r *run) isReportDue() bool {
	if r.isRepeatable() {
		return r.rounds%reportRounds == 0
	}
	return time.Now().After(r.nextReport)
}

func (r *run) report() {
	if r.Improved == nil || r.err != nil || r.bestCost == r.reported {
		return
	}
	began := time.Now()
	r.err, r.reported = r.Improved(r.Best()), r.bestCost
	r.nextReport = time.Now().Add(reportPatience * time.Since(began))
}

// finish reports the best timetable, unless that is done already.
func (r *run) finish() error {
	r.report()
	return r.err
}

// Steps returns how many moves the search has tried.
func (s *Search) Steps() int64 {
	return s.steps
}

func (m *Model) canMove() bool {
	return len(m.movable)+len(m.staffed)+len(m.reshapable) > 0 || m.choosing != nil
}
