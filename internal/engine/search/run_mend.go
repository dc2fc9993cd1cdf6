package search

import (
	"context"
	"slices"
)

// mending is what a search has learnt from its attempts on the hard cost.
type mending struct {
	attempts int
	freezing float64 // the share of the next
	isVain   bool    // the last gained nothing
}

// Mend goes on from the current timetable, ignoring soft costs, until the hard cost is 0.
//
// It begins by pressing on violations, which is quickest where they are few. On other schools
// changing penalties are mere noise, and freezing does better. So later attempts have both, with
// more of what did better. The first call makes ever longer attempts, and any other makes one.
func (s *Search) Mend(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	s.doubtTolerance()
	ends := []float64{1}
	for s.mending.attempts == 0 && r.isLongEnough(ends[0]/s.Plan.MendGrowth, s.Plan.ShortestPass) {
		ends = slices.Insert(ends, 0, ends[0]/s.Plan.MendGrowth)
	}
	for _, end := range ends {
		r.attempt(end)
	}
	return r.finish()
}

func (r *run) attempt(until float64) {
	m, tuned, before := &r.mending, &r.Mending, r.bestCost.hard
	after := func(share float64) float64 { return (1-share)*r.progress() + share*until }
	if m.isVain && r.Use.Afresh {
		r.pressAfresh(after(tuned.Afresh))
	}
	frozen := r.follow(r.freezing(after(m.freezing)))
	pressed := r.follow(r.pressingUntil(until))
	switch {
	case !r.Use.Freezing:
	case m.attempts == 0 || pressed < frozen:
		m.freezing = 1 - tuned.Lead
	default:
		m.freezing = tuned.Lead
	}
	m.attempts, m.isVain = m.attempts+1, r.bestCost.hard == before
}

func isMended(s *Search) bool {
	return !s.NeedsRepair()
}

func (m *Model) pressingUntil(until float64) walk {
	return walk{policy: m.pressing(0), schedule: fixed(constant(1), constant(m.Mending.Base)), until: until, isOver: isMended}
}

// freezing raises the base penalty at a temperature of 1, which is the same as cooling.
func (m *Model) freezing(until float64) walk {
	const drive = 2.5
	w := m.pressingUntil(until)
	w.policy.waitsForFew = true
	w.policy.rise, w.policy.fall, w.policy.spread = w.policy.rise*drive, w.policy.fall*drive, w.policy.spread/drive
	w.schedule = fixed(constant(1), ramp{m.Mending.FirstBase, m.Mending.Base})
	return w
}

// pressAfresh gives new timetables a short time each, since a trap may lie too deep for a freezing to melt it.
// Unless one of them does better, the walk goes on as it was.
func (r *run) pressAfresh(until float64) {
	const timetables = 4
	kept, best := r.current.clone(), r.bestCost.hard
	var keptPenalties penalties
	keptPenalties.copyFrom(&r.penalties)
	each := (until - r.progress()) / timetables
	for r.progress() < until && r.NeedsRepair() && r.bestCost.hard == best {
		r.jumpTo(r.firstTimetable())
		r.follow(r.pressingUntil(min(r.progress()+each, until)))
	}
	if r.bestCost.hard == best {
		r.jumpTo(kept)
		r.penalties.copyFrom(&keptPenalties)
	}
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
