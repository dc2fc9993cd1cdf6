package localsearch

import "math"

// Rates are per round. Penalties are those of a point's least violation.
const (
	steeringRate = 0.002  // of the base
	riseRate     = 0.015  // of a violated point's weight
	fallRate     = 0.0018 // of any other's

	startingPenalty = 4  // over the first temperature
	widestSpread    = 20 // a point's penalty over the base
	ceilingFactor   = 60 // the ceiling over the heaviest soft weight, or the temperature
	baseHeadroom    = 15 // the ceiling over the highest base
)

// penalties turn hard costs into energy, with a weight for each point.
//
// All weights follow a base, which is steered so that about a given number of
// points are violated. On top of that, a point's weight grows while it is
// violated and sinks back afterwards, so no violation can settle for good.
type penalties struct {
	weights  []float64    // by point: the energy of one unit of hard cost
	hard     []pointIndex // the points that can have a hard cost
	base     float64      // the energy of the least violation of a point that gives no trouble
	ceiling  float64      // on every weight; those that reach it weigh as in the instance
	violated int          // points, as of the last round
}

func (m *Model) newPenalties() penalties {
	_, heaviest := m.softWeights()
	p := penalties{weights: make([]float64, len(m.points)), ceiling: ceilingFactor * heaviest}
	for index, point := range m.points {
		if point.share > 0 {
			p.hard = append(p.hard, pointIndex(index))
		}
	}
	return p
}

func (s *Search) resetPenalties(base float64) {
	p := &s.penalties
	p.base = base
	for _, at := range p.hard {
		p.weights[at] = base * s.points[at].share
	}
}

// adaptPenalties updates the weights after a round, aiming for so many violated points.
func (s *Search) adaptPenalties(temperature, aim float64) {
	p := &s.penalties
	s.findSuspects()
	ceiling := max(p.ceiling, ceilingFactor*temperature)
	base := p.base * math.Exp(steeringRate*min(1, (float64(p.violated)-aim)/max(aim, 1)))
	base = min(max(base, temperature), ceiling/baseHeadroom)
	drift := 1.0
	if p.base > 0 {
		drift = base / p.base
	}
	p.base = base
	rise, fall := drift*(1+riseRate), drift*(1-fallRate)
	for _, at := range p.hard {
		least, weight := base*s.points[at].share, p.weights[at]*fall
		if s.costs[at].hard > 0 {
			weight = min(p.weights[at]*rise, widestSpread*least, ceiling)
		}
		if weight < least {
			weight = least
		}
		p.weights[at] = weight
	}
}

// harden weighs hard costs as the instance does, and far above soft ones.
func (s *Search) harden() {
	const strictness = 1 << 10
	p := &s.penalties
	for _, at := range p.hard {
		p.weights[at] = strictness * p.ceiling
	}
	s.findSuspects()
}
