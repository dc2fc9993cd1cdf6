package search

import (
	"context"
	"math"
	"slices"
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

// MeltingPoint returns the temperature at which calibration would have a cooling start.
func (s *Search) MeltingPoint() float64 {
	return s.plan.heat.from
}

// IsStubborn reports whether calibration was left with many violations.
func (s *Search) IsStubborn() bool {
	return s.plan.isStubborn
}

func (s *Search) calibratedRun(ctx context.Context, budget Budget) *run {
	r := s.newRun(ctx, budget)
	r.calibrateOnce()
	return r
}

func (r *run) calibrateOnce() {
	if r.plan == (cooling{}) {
		r.calibrate(r.Plan.Calibration)
	}
}

func (r *run) calibrate(until float64) {
	const growth = 10
	ends := []float64{until}
	for r.isLongEnough(ends[0]/growth, r.Plan.ShortestPass/2) {
		ends = slices.Insert(ends, 0, ends[0]/growth)
	}
	wide := r.widest()
	for _, end := range ends {
		var seen trace
		steps, last := r.steps, 0.0
		record := func(fraction float64) {
			if r.steps > steps {
				seen.record(last, r.total.soft-r.missedSoftCost(), r.penalties.violated, r.steps-steps, &r.uphill)
			}
			steps, last, r.uphill = r.steps, fraction, sizes{}
		}
		r.follow(walk{policy: r.gentle(1), until: end, isAlone: true, schedule: func(s *Search, fraction float64) float64 {
			record(fraction)
			return s.steer(wide.heat.at(fraction), fraction, wide.violations.at(fraction))
		}})
		record(1)
		r.plan = r.narrow(wide, &seen, r.tolerance.floor > 0)
		r.report()
	}
}

// isLongEnough reports whether a fraction of the budget is worth so many seconds.
func (r *run) isLongEnough(fraction, seconds float64) bool {
	timed, counted := !r.budget.Deadline.IsZero(), r.budget.Steps > 0
	return (timed || counted) &&
		(!timed || fraction*r.budget.Deadline.Sub(r.began).Seconds() >= seconds) &&
		(!counted || fraction*float64(r.budget.Steps) >= seconds*StepsPerSecond)
}

// Calibration's trace is kept in this many stages of equal length.
const stages = 40

// trace sums up what happened at each stage of a cooling.
type trace [stages]struct {
	rounds, soft, violated, steps float64
	uphill                        sizes
}

func (t *trace) record(fraction float64, soft int64, violated int, steps int64, uphill *sizes) {
	stage := &t[min(int(fraction*stages), stages-1)]
	stage.rounds++
	stage.soft += float64(soft)
	stage.violated += float64(violated)
	stage.steps += float64(steps)
	for class, count := range uphill {
		stage.uphill[class] += count
	}
}

// sizes counts moves by their energies, in classes of half a power of 2.
type sizes [48]int32

func (s *sizes) count(energy float64) {
	fraction, exponent := math.Frexp(energy)
	s[min(max(2*exponent-2+int(bit(fraction > math.Sqrt2/2)), 0), len(s)-1)]++
}

// uphillRate is the share of moves that go uphill at a temperature, by more than a negligible energy. A quick cooling sees too few of them when
// it is cool, so this goes back until it has enough, and weighs each by how much less likely it would now be.
func (t *trace) uphillRate(at, negligible float64, temperature func(stage int) float64) float64 {
	const enough = 30
	seen, moves, steps := int32(0), 0.0, 0.0
	for stage := stages - 1; stage >= 0 && seen < enough; stage-- {
		if temperature(stage) < at {
			continue
		}
		for class, count := range t[stage].uphill {
			if size := math.Exp2(float64(class) / 2); count > 0 && size > negligible/math.Sqrt2 {
				seen, moves = seen+count, moves+float64(count)*math.Exp(size*(1/temperature(stage)-1/at))
			}
		}
		steps += t[stage].steps
	}
	return moves / max(steps, 1)
}

// HasSoftRules reports whether there is anything to cool.
func (m *Model) HasSoftRules() bool {
	return len(m.problem.SoftPrices) > 0 || m.choosing != nil
}

// softWeights returns the least and the greatest, or 1 if there are none.
func (m *Model) softWeights() (least, greatest float64) {
	for _, rule := range m.problem.SoftPrices {
		weight := float64(rule.Weight)
		greatest = max(greatest, weight)
		if least == 0 || weight < least {
			least = weight
		}
	}
	return max(least, 1), max(greatest, 1)
}

// widest runs from where every soft constraint is broken freely to where none is.
func (m *Model) widest() cooling {
	least, greatest := m.softWeights()
	return cooling{heat: ramp{m.Cooling.WidestHeat * greatest, 0.1 * least}, violations: ramp{m.Steering.First, m.Steering.Last}}
}

// narrow cuts calibration's cooling to where slow cooling pays.
//
// It starts where the soft cost is a few times what calibration ended with:
// hotter than that, the timetable keeps nothing of what it finds. It ends
// where hardly a move goes uphill any more. If calibration was left with
// violations, it starts with many more, so that they too are cooled slowly.
func (m *Model) narrow(wide cooling, t *trace, hasCore bool) cooling {
	var seen []int
	for stage := range t {
		if t[stage].rounds > 0 {
			seen = append(seen, stage)
		}
	}
	if len(seen) < 3 {
		return wide
	}
	soft := func(stage int) float64 { return t[stage].soft / t[stage].rounds }
	temperature := func(stage int) float64 { return wide.heat.at((float64(stage) + 0.5) / stages) }
	last := seen[len(seen)-1]
	molten := min(m.Cooling.MeltedCost*soft(last), (soft(last)+soft(seen[1]))/2)

	plan := wide
	for _, stage := range seen {
		if soft(stage) > molten {
			plan.heat.from = temperature(stage)
		} else if stage > seen[1] {
			break
		}
	}
	steps := 1.0
	for _, stage := range seen {
		steps += t[stage].steps
	}
	frozen := max(m.Cooling.FrozenRate, m.Cooling.FrozenMoves*float64(len(m.pieces))/steps)
	for stage := 0; stage < stages && t.uphillRate(temperature(stage), soft(last)/float64(len(m.pieces)), temperature) > frozen; stage++ {
		plan.heat.to = max(temperature(stage+1), wide.heat.to)
	}
	plan.heat.from = max(plan.heat.from, m.Cooling.LeastRange*plan.heat.to)
	kept := t[last].violated / t[last].rounds
	plan.violations.from = max(plan.violations.from, 2*kept)
	// A core leaves the rest no slack, even where calibration was lucky.
	plan.isStubborn = kept > m.Steering.Stubborn || hasCore
	if plan.isStubborn {
		plan.heat.from = math.Sqrt(plan.heat.from * wide.heat.from)
	}
	return plan
}
