package search

import "context"

// Mend goes on from the current timetable, ignoring soft costs, until the hard cost is 0.
func (s *Search) Mend(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	s.doubtTolerance()
	r.follow(s.mendingUntil(1))
	return r.finish()
}

// MendOrRestart is Mend, but leaves a trap for a new timetable. It is in one if a whole stretch
// of the walk gains nothing, and ends with many violations, or one that the highest penalty does not move.
func (s *Search) MendOrRestart(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	s.doubtTolerance()
	for stretch := 1; stretch <= s.Mending.Stretches && r.progress() < 1 && s.NeedsRepair(); stretch++ {
		before := s.bestCost.hard
		r.follow(s.mendingUntil(float64(stretch) / float64(s.Mending.Stretches)))
		isTrapped := s.bestCost.hard == before && (s.IsStuck() || s.penalties.violations > s.Mending.Many)
		if isTrapped && s.Use.Restarts {
			s.jumpTo(s.anotherTimetable(s.best))
		}
	}
	return r.finish()
}

func isMended(s *Search) bool {
	return !s.NeedsRepair()
}

func (m *Model) mendingUntil(until float64) walk {
	return walk{policy: m.mending(), schedule: fixed(constant(1), constant(m.Mending.Base)), until: until, isOver: isMended}
}

// IsStuck reports whether pressing has failed to move the best timetable's violations, which are then most likely unavoidable.
func (s *Search) IsStuck() bool {
	return s.penalties.saturated > 0
}

// IsMisled reports whether the search takes its best timetable for feasible, though that
// has a hard cost: the pools' counts were kept, but the resources could not be handed out.
func (s *Search) IsMisled() (bool, error) {
	if len(s.pools) == 0 || s.bestCost.hard > 0 {
		return false, nil
	}
	evaluation, err := s.problem.Instance.Evaluate(s.Best())
	return err == nil && evaluation.Cost.Hard > 0, err
}
