package localsearch

import (
	"context"
	"math"
	"slices"
)

// schedule is one geometric cooling.
type schedule struct {
	hot, cold float64
	// The number of violated points to steer for, at the start and at the end.
	// A few wandering violations open ways between feasible timetables.
	loose, tight float64
}

func interpolate(from, to, fraction float64) float64 {
	return from * math.Pow(to/from, fraction)
}

// Where each part of a run ends, as a fraction of its budget.
const (
	pilotEnd   = 0.05
	coolingEnd = 0.99
)

// Anneal searches afresh: it melts the current timetable and cools it once,
// slowly, after quick pilot runs that find the temperatures that matter.
// It stops early at cost 0, and returns the first error of Improved.
func (s *Search) Anneal(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	plan := r.pilot()
	r.cool(plan, coolingEnd)
	return r.settle(plan.cold)
}

// Refine is Anneal for a timetable worth keeping: after the pilot runs it goes
// back to the best one, and cools it over the lower half of the temperatures.
func (s *Search) Refine(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	plan := r.pilot()
	plan.hot, plan.loose = interpolate(plan.hot, plan.cold, 0.5), looseViolations
	s.jumpTo(s.best)
	r.cool(plan, coolingEnd)
	return r.settle(plan.cold)
}

// pilot cools over all temperatures and returns the schedule that this
// suggests. A long budget starts with shorter pilots, each a tenth of the
// next, so that a run that is interrupted early has a fair timetable too.
func (r *run) pilot() schedule {
	ends := []float64{pilotEnd}
	for r.isWorthCooling(ends[0] / 10) {
		ends = slices.Insert(ends, 0, ends[0]/10)
	}
	wide := r.widestSchedule()
	var seen *trace
	for _, end := range ends {
		seen = r.cool(wide, end)
		r.report()
	}
	return seen.calibrate(wide)
}

// isWorthCooling reports whether a fraction of the budget is enough for a rough timetable.
func (r *run) isWorthCooling(fraction float64) bool {
	const leastSeconds, leastSteps = 0.2, 400_000
	timed, counted := !r.budget.Deadline.IsZero(), r.budget.Steps > 0
	return (timed || counted) &&
		(!timed || fraction*r.budget.Deadline.Sub(r.began).Seconds() >= leastSeconds) &&
		(!counted || fraction*float64(r.budget.Steps) >= leastSteps)
}

// cool follows a schedule until a fraction of the budget is spent.
func (r *run) cool(plan schedule, until float64) *trace {
	seen := &trace{}
	from := r.progress()
	r.resetPenalties(startingPenalty * plan.hot)
	for spent := from; spent < until; spent = r.progress() {
		fraction := (spent - from) / (until - from)
		temperature := interpolate(plan.hot, plan.cold, fraction)
		r.adaptPenalties(temperature, interpolate(plan.loose, plan.tight, fraction))
		steps, uphill := r.steps, r.uphill
		r.round(temperature)
		seen.record(fraction, r.total.soft, r.penalties.violated, r.steps-steps, r.uphill-uphill)
		r.tether(fraction, temperature)
	}
	return seen
}

// tether takes the search back to the best timetable of this cooling when it
// has strayed further above it than the temperature explains. That happens
// when a violation settles in, and is then driven out at any price.
func (r *run) tether(fraction, temperature float64) {
	const meltedAt, reach = 0.2, 2
	switch slack := reach * temperature * math.Sqrt(float64(len(r.pieces))); {
	case fraction < meltedAt || r.total.less(r.anchorCost) || r.total == r.anchorCost:
		r.anchor.copyFrom(r.current)
		r.anchorCost = r.total
	case r.total.hard == r.anchorCost.hard && float64(r.total.soft-r.anchorCost.soft) > slack:
		r.jumpTo(r.anchor)
	}
}

// settle spends the rest of the budget on the best timetable, with hard costs
// weighed as the instance weighs them.
func (r *run) settle(temperature float64) error {
	r.jumpTo(r.best)
	for r.progress() < 1 {
		r.harden()
		r.round(temperature)
	}
	return r.finish()
}
