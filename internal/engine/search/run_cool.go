package search

import (
	"context"
	"math"
)

// cooling is the plan of one annealing.
type cooling struct {
	heat ramp
	// The number of violated points to steer for. A few wandering violations open ways between feasible timetables.
	violations ramp
	isStubborn bool // calibration was left with many
}

// temperature lingers at the lower end, and at the last falls below it.
func (m *Model) temperature(heat ramp, fraction float64) float64 {
	const quenchDepth = 0.4
	quenched := max(1-(1-fraction)/m.Cooling.Quench, 0)
	return heat.at(math.Pow(fraction, m.Cooling.Curve)) * math.Pow(quenchDepth, quenched)
}

// Start says from where a cooling sets out.
type Start uint8

const (
	// Melted is the current timetable at full heat, which keeps nothing of it.
	Melted Start = iota
	// Kept is the best timetable, at the lower half of the temperatures.
	Kept
)

// Cool anneals once, slowly. It calibrates first, unless that is done. If it ends in violations, the
// search is left there, since that may be worth mending. Without soft constraints, it is MendOrRestart.
func (s *Search) Cool(ctx context.Context, budget Budget, start Start) error {
	if !s.HasSoftRules() && start == Melted {
		return s.MendOrRestart(ctx, budget)
	}
	const settlingFrom = 0.99
	r := s.calibratedRun(ctx, budget)
	plan, pressing := s.plan, s.gentle(1)
	switch {
	case s.IsCalm():
		// Calibration's soft costs were its penalties' noise, and say nothing of where a timetable melts.
		_, heaviest := s.softWeights()
		pressing, plan.heat.from = s.calm(), max(s.Calm.Heat*heaviest, s.Cooling.LeastRange*plan.heat.to)
	case plan.isStubborn && s.Use.Driving:
		pressing = s.gentle(s.Penalties.Drive)
	}
	if start == Kept {
		plan.heat.from, plan.violations.from = plan.heat.at(0.5), s.Steering.First
		s.jumpTo(s.best)
	}
	s.doubtTolerance()
	r.follow(walk{policy: pressing, until: settlingFrom, schedule: func(s *Search, fraction float64) float64 {
		return s.steer(s.temperature(plan.heat, fraction), fraction, plan.violations.at(fraction))
	}})
	last, isViolated := s.current.clone(), s.IsViolated()
	s.jumpTo(s.best)
	r.follow(walk{policy: strict, schedule: fixed(constant(plan.heat.to), ramp{}), until: 1, isAlone: true})
	if isViolated {
		s.jumpTo(last)
	}
	return r.finish()
}

// IsCalm reports whether a cooling takes its violations for unavoidable, and does not press on them.
func (s *Search) IsCalm() bool {
	return s.Use.Calm && s.plan.isStubborn && (s.excesses != nil || s.leastHardCost > 0)
}

// IsWorthRescuing reports whether a cooling has left violations in a timetable that would well be the best without them.
func (s *Search) IsWorthRescuing() bool {
	const margin = 0.85
	return s.NeedsRepair() || s.IsViolated() && float64(s.total.soft) < margin*float64(s.bestCost.soft)
}
