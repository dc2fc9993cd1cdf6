package search

import (
	"math"
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
)

// penalties turn hard costs into energy. A point's penalty is the energy of its
// least violation.
//
// All penalties follow a base, which is steered so that about a given number of
// points are violated. On top of that, a point's penalty grows while it is
// violated and sinks back afterwards, so no violation can settle for good.
type penalties struct {
	policy
	weights   []weight     // by point
	hard      []pointIndex // the points that can have a hard cost
	own       []float64    // for each of those, its penalty over the base
	shares    []float64    // the weight of a unit of its cost, over its penalty
	tolerated []int64      // and the hard cost up to which it does not count as violated
	floors    []int64      // by point: the hard cost that it cannot be rid of, unless another takes it over
	base      float64      // the penalty of a point that gives no trouble
	steepest  float64      // soft cost

	pulls     []pull       // by row
	stressed  []pointIndex // those whose soft weights are raised
	pressures []pressure   // by comparison

	cooled      float64 // how far the cooling has come, or 1 outside a cooling
	walked      float64 // how far an oscillation has come
	temperature float64 // of the last round of either
	hottest     float64 // and of a cooling's first
	pace        float64 // how many times faster than usual penalties rise, since it has few rounds

	// The violated points as of the last round, and those of them whose penalty can rise no further.
	violated, saturated int
	violations          float64 // the hard cost then, in least violations
}

// weight is the energy of one unit of a point's hard cost, and of its soft cost.
type weight struct {
	hard, soft float32
}

func (m *Model) newPenalties() penalties {
	p := penalties{
		policy: m.gentle(1), cooled: 1, pace: 1, steepest: m.steepestSoftCost(),
		weights: slices.Repeat([]weight{{soft: 1}}, len(m.points)), pulls: make([]pull, len(m.rows)), pressures: slices.Repeat([]pressure{noPressure}, len(m.comparisons)),
	}
	for index, point := range m.points {
		p.floors = append(p.floors, point.floor)
		if point.share > 0 {
			p.hard, p.shares = append(p.hard, pointIndex(index)), append(p.shares, point.share)
		}
	}
	p.own, p.tolerated = make([]float64, len(p.hard)), make([]int64, len(p.hard))
	return p
}

// steepestSoftCost is about the most that one more violation of a soft rule can add.
func (m *Model) steepestSoftCost() float64 {
	steepest := 1
	for _, rule := range m.problem.SoftPrices {
		steepest = max(steepest, rule.Weight*max(rule.UnitsOf(3)-rule.UnitsOf(2), 1))
	}
	return float64(steepest)
}

func (p *penalties) copyFrom(other *penalties) {
	*p = *other
	p.weights, p.own, p.shares, p.tolerated = slices.Clone(p.weights), slices.Clone(p.own), slices.Clone(p.shares), slices.Clone(p.tolerated)
	p.floors = slices.Clone(p.floors)
	p.pulls, p.stressed, p.pressures = slices.Clone(p.pulls), slices.Clone(p.stressed), slices.Clone(p.pressures)
}

func (s *Search) resetPenalties(t policy) {
	p := &s.penalties
	p.policy, p.cooled, p.temperature, p.pace = t, 1, 0, 1
	if t == strict {
		return
	}
	for i := range p.own {
		p.own[i] = math.Pow(p.own[i], 0.5)
	}
	clear(p.pulls)
	s.resetSoftWeights()
	for i, at := range p.hard {
		point := s.points[at]
		p.shares[i] = point.share
		if point.kind == bundlePoint || point.kind == rowPoint && s.rows[point.subject].duration > 0 {
			p.shares[i] *= 1 + t.unplacedExtra
		}
		if point.kind == choicePoint {
			p.shares[i] *= t.missed
		}
		if t.byWidth {
			p.shares[i] *= s.widths()[at]
		}
	}
}

func (m *Model) widthFactors() (factors []float64) {
	for _, point := range m.points {
		factors = append(factors, math.Pow(m.widthAt(point), m.Penalties.Width))
	}
	return factors
}

// widthAt is the mean number of resources in the meets of a point. A wide meet can only move
// by upsetting as many other points, so an ordinary penalty would leave it stuck.
func (m *Model) widthAt(at point) float64 {
	var bundles []presolve.BundleIndex
	switch {
	case at.kind == bundlePoint:
		bundles = append(bundles, presolve.BundleIndex(at.subject))
	case at.kind == rowPoint && m.rows[at.subject].tasks == nil:
		bundles = m.rows[at.subject].bundles
	}
	resources, meets := 1, 1
	for _, index := range bundles {
		b := &m.bundles[index]
		resources, meets = resources+len(b.shape)*(len(b.clashRows)+len(b.tasks)), meets+len(b.shape)
	}
	return float64(resources) / float64(meets)
}

// steer is the schedule of a cooling, given a round's temperature. It moves the base so as to aim for
// so many violated points. A short cooling has few rounds to get where it must, so each goes further.
func (s *Search) steer(temperature, cooled, aim float64) float64 {
	// The base stays between these, in temperatures or for the second in soft costs.
	const lowest, highest, fastest = 0.4, 4, 0.05
	p, tuned, team := &s.penalties, &s.Steering, float64(s.team.size)
	haste := max(cooled-p.cooled, 0) * tuned.Unhurried / team
	if p.temperature == 0 {
		p.hottest, p.base = temperature, tuned.FirstBase*temperature
	} else {
		p.base *= math.Pow(temperature/p.temperature, tuned.Following)
	}
	p.cooled, p.temperature, p.pace = cooled, temperature, min(max(haste, 1), tuned.MostPace)
	if p.isCalm {
		p.base = temperature * ramp{s.Calm.FirstBase, s.Calm.LastBase}.at(cooled)
		return temperature
	}
	if s.Use.Penalties {
		rate := team * min(tuned.Rate*max(0.6*haste, 1), fastest)
		p.base *= math.Exp(rate * min(1, (float64(p.violated)-aim)/max(aim, 1)))
	}
	p.base = min(max(p.base, lowest*temperature), highest*max(p.steepest, temperature), p.highestBase*math.Sqrt(temperature*p.hottest))
	return temperature
}

// rates returns the factors for a violated point's penalty and for any other's. A team's
// walk gets further in a round, so its rates are higher.
func (s *Search) rates() (rise, fall float64) {
	p, team, violated := &s.penalties, float64(s.team.size), float64(max(s.penalties.violated, 1))
	rise = p.pace * p.rise
	if p.sharesRise {
		rise /= violated
	}
	if !s.Use.Penalties {
		rise = 0
	}
	givingWay := p.yielding * p.rise * float64(p.saturated) / violated
	return 1 + team*rise, 1 - team*(p.fall+givingWay)
}

// adaptPenalties updates the weights and the violating pieces before a round.
func (s *Search) adaptPenalties(temperature float64) {
	p := &s.penalties
	if p.policy == strict {
		s.harden()
		return
	}
	rise, fall := s.rates()
	s.clearViolating()
	s.updateTolerance()
	p.violated, p.saturated, p.violations = 0, 0, 0
	for i, at := range p.hard {
		own, violated := p.own[i]*fall, s.costs[at].hard > p.tolerated[i] && s.costs[at].hard > p.floors[at] && !s.isPressed(at)
		if violated {
			own = min(p.own[i]*rise, p.spread)
		}
		// Comparisons are much quicker than min and max, which take care over NaN.
		if own < 1 {
			own = 1
		}
		p.own[i], p.weights[at].hard = own, float32(own*p.base*p.shares[i])
		if violated {
			p.violated, p.violations = p.violated+1, p.violations+float64(s.costs[at].hard-max(p.tolerated[i], p.floors[at]))*s.points[at].share
			p.saturated += int(bit(own == p.spread))
			s.blamePoint(at)
		}
	}
	s.adaptStress()
	if s.choosing != nil {
		s.weighChoices(temperature)
	}
	s.adaptPulls(temperature)
	s.press()
	s.lookAtWeights()
}

// harden is adaptPenalties for a strict round.
func (s *Search) harden() {
	const strictness = 1 << 16
	p := &s.penalties
	p.policy, p.base = strict, strictness*p.steepest
	if s.choosing != nil {
		p.base = max(p.base, strictness*s.heaviest)
	}
	p.violations = float64(s.total.hard)
	s.clearViolating()
	s.resetSoftWeights()
	for i, at := range p.hard {
		p.weights[at].hard = float32(p.base)
		if s.costs[at].hard > max(p.tolerated[i], p.floors[at]) {
			s.blamePoint(at)
		}
	}
	s.adaptPulls(0)
	s.press()
	s.lookAtWeights()
}
