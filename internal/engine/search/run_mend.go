package search

import (
	"context"
	"slices"
)

// Mend goes on from the current timetable, ignoring soft costs, until the hard cost is 0. It is quickest where violations are few.
func (s *Search) Mend(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	s.doubtTolerance()
	r.follow(s.mendingUntil(1))
	return r.finish()
}

// Freeze is a cooling on hard cost alone, for a school that Mend cannot settle. It starts from a new timetable, since
// a trap may lie too deep to melt. The first call makes ever longer coolings, in case a short one is enough.
func (s *Search) Freeze(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	s.doubtTolerance()
	ends := []float64{1}
	for !s.hasFrozen && r.isLongEnough(ends[0]/s.Plan.MendGrowth, s.Plan.ShortestPass) {
		ends = slices.Insert(ends, 0, ends[0]/s.Plan.MendGrowth)
	}
	s.hasFrozen = true
	for _, end := range ends {
		if isMended(s) {
			break
		}
		s.jumpTo(s.firstTimetable())
		w := s.mendingUntil(end)
		// A rising penalty at a fixed temperature is the same as a falling temperature.
		w.schedule = fixed(constant(1), ramp{s.Mending.FirstBase, s.Mending.Base})
		r.follow(w)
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
