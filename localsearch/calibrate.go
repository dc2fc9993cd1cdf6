package localsearch

import (
	"context"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Calibrate finds the temperatures that matter, by a quick cooling over all of
// them on one thread. A long budget starts with shorter coolings, each a tenth
// of the next, so that an early interruption leaves a fair timetable too.
//
// Like every run, it stops early at cost 0, and returns the first error of Improved.
func (s *Search) Calibrate(ctx context.Context, budget Budget) error {
	r := s.newRun(ctx, budget)
	r.calibrate(1)
	return r.finish()
}

func (r *run) calibrate(until float64) {
	ends := []float64{until}
	for r.isWorthCooling(ends[0] / 10) {
		ends = slices.Insert(ends, 0, ends[0]/10)
	}
	wide := r.widestSchedule()
	for _, end := range ends {
		var seen trace
		r.resetPenalties(hasty, startingPenalty*wide.hot)
		for from, spent := r.progress(), 0.0; r.progress() < end; spent = (r.progress() - from) / (end - from) {
			steps, uphill := r.steps, r.uphill
			r.steeredRound(interpolate(wide.hot, wide.cold, spent), wide.violations(spent))
			seen.record(spent, r.total.soft, r.penalties.violated, r.steps-steps, r.uphill-uphill)
		}
		r.plan = seen.calibrate(wide)
		r.report()
	}
}

// isWorthCooling reports whether a fraction of the budget is enough for a rough timetable.
func (r *run) isWorthCooling(fraction float64) bool {
	const leastSeconds, leastSteps = 0.15, 400_000
	timed, counted := !r.budget.Deadline.IsZero(), r.budget.Steps > 0
	return (timed || counted) &&
		(!timed || fraction*r.budget.Deadline.Sub(r.began).Seconds() >= leastSeconds) &&
		(!counted || fraction*float64(r.budget.Steps) >= leastSteps)
}

const (
	// The pilot run's trace is kept in this many stages of equal length.
	stages = 40

	moltenFactor = 4    // the soft cost at the start, over the pilot's last
	frozenRate   = 3e-6 // the share of moves that go uphill at the end
	leastRange   = 4    // the first temperature over the last

	// The violated points to steer for, at the start and at the end.
	looseViolations = 2
	tightViolations = 0.25
	// After a pilot that kept violations, the start has this many times as many.
	stubbornFactor = 4
	// A pilot that kept more than this many calls for trials of other tempers.
	stubbornViolations = 1.5
)

// trace sums up what happened at each stage of a cooling.
type trace [stages]struct {
	rounds, soft, violated, steps, uphill float64
}

func (t *trace) record(fraction float64, soft int64, violated int, steps, uphill int64) {
	stage := &t[min(int(fraction*stages), stages-1)]
	stage.rounds++
	stage.soft += float64(soft)
	stage.violated += float64(violated)
	stage.steps += float64(steps)
	stage.uphill += float64(uphill)
}

func (m *Model) hasSoftRules() bool {
	return slices.ContainsFunc(m.problem.Instance.Constraints, isSoft)
}

func isSoft(rule xhstt.Constraint) bool {
	return !rule.Required && rule.Weight > 0 && rule.Points() > 0
}

// softWeights returns the least and the greatest, or 1 if there are none.
func (m *Model) softWeights() (least, greatest float64) {
	for _, rule := range m.problem.Instance.Constraints {
		if weight := float64(rule.Weight); isSoft(rule) {
			if greatest = max(greatest, weight); least == 0 || weight < least {
				least = weight
			}
		}
	}
	return max(least, 1), max(greatest, 1)
}

// widestSchedule runs from where every soft constraint is broken freely to
// where none is.
func (m *Model) widestSchedule() schedule {
	least, greatest := m.softWeights()
	return schedule{hot: 4 * greatest, cold: 0.1 * least, loose: looseViolations, tight: tightViolations}
}

// calibrate narrows the pilot's schedule to where slow cooling pays.
//
// It starts where the soft cost is a few times what the pilot ended with:
// hotter than that, the timetable keeps nothing of what it finds. It ends
// where hardly a move goes uphill any more. If the pilot was left with
// violations, it starts with many more, so that they too are cooled slowly.
func (t *trace) calibrate(pilot schedule) schedule {
	var seen []int
	for stage := range t {
		if t[stage].rounds > 0 {
			seen = append(seen, stage)
		}
	}
	if len(seen) < 3 {
		return pilot
	}
	soft := func(stage int) float64 { return t[stage].soft / t[stage].rounds }
	temperature := func(stage int) float64 { return interpolate(pilot.hot, pilot.cold, (float64(stage)+0.5)/stages) }
	last := seen[len(seen)-1]
	molten := min(moltenFactor*soft(last), (soft(last)+soft(seen[1]))/2)

	plan := pilot
	for _, stage := range seen {
		if soft(stage) > molten {
			plan.hot = temperature(stage)
		}
		if t[stage].uphill > frozenRate*t[stage].steps {
			plan.cold = max(temperature(stage+1), pilot.cold)
		}
	}
	plan.hot = max(plan.hot, leastRange*plan.cold)
	kept := t[last].violated / t[last].rounds
	plan.loose, plan.stubborn = max(plan.loose, stubbornFactor*kept), kept > stubbornViolations
	return plan
}
