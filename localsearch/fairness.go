package localsearch

import (
	"math"

	"github.com/bellsat/bellsat/xhstt"
)

// The true cost of fairness sees only the two extremes, and traps a hot walk: the
// nearest fair timetable is one that is bad for all, and no side can leave it
// alone. So a cooling ignores that cost. It presses the worst-off below the best
// level that they have had, and only late does it raise the others to that level.
// A soft rule waits out the heat first, when pressure can bar the worse timetables
// that lie between a side and a better one.

const (
	pressureRise, pressureFall = 0.002, 0.01 // in an unfair round, and in a fair one
	// Over the worth of a unit: the least for all sides together, and the most for one.
	leastPressure, steepestPressure = 0.5, 10
	// A cooling is past its heat, and then late, once it steers for fewer violated points than these.
	hotViolations, lateViolations = 0.72, 0.6
	// After so many rounds of raising the others in vain, a higher level is tried.
	levelPatience = 100
)

// pressure is the energy that stands in for one fairness rule.
type pressure struct {
	// The least hard cost of other points so far, and with it the least value of the worst-off.
	record  cost
	lift    int64   // of the late level over that value
	stalled int     // rounds at that level
	total   float64 // shared among the sides beyond each end of the window

	// For this round: the window of values that have no energy, and that of each unit beyond it.
	top, bottom  int64
	above, below float64
}

var noPressure = pressure{record: cost{hard: math.MaxInt64}}

func (p *pressure) energy(value int64) float64 {
	return p.above*float64(max(value-p.top, 0)) + p.below*float64(max(p.bottom-value, 0))
}

// press sets the pressures for the next round.
func (s *Search) press() {
	otherHard := s.total.hard
	for i := range s.comparisons {
		if c := &s.comparisons[i]; c.Rule.Kind == xhstt.FairRule {
			otherHard -= s.costs[c.point].hard
		}
	}
	for i := range s.comparisons {
		switch c, p := &s.comparisons[i], &s.penalties.pressures[i]; {
		case s.isPressed(c.point):
			s.penalties.weights[c.point] = 0
			s.adaptPressure(c, p, otherHard)
		case c.Rule.Kind == xhstt.FairRule:
			// The true cost counts, and this only shows the way to a lower one.
			lowest, highest := s.extremes(c)
			p.top, p.bottom = lowest+c.Limit, highest-c.Limit
			p.above = float64(min(s.costs[c.point].hard, int64(c.Rule.Weight))) * s.penalties.weights[c.point] / float64(len(c.Sides))
			p.below = p.above
		}
	}
}

func (s *Search) adaptPressure(c *comparison, p *pressure, otherHard int64) {
	lowest, highest := s.extremes(c)
	if now := (cost{otherHard, highest}); now.less(p.record) {
		p.record, p.lift = now, 0
	}
	if !c.Rule.Required && s.penalties.aim > hotViolations {
		p.above, p.below = 0, 0
		return
	}
	p.top, p.bottom = max(p.record.soft-1, lowest+c.Limit), 0
	if s.penalties.aim < lateViolations {
		p.top = max(p.record.soft+p.lift, c.Limit)
		p.bottom = p.top - c.Limit
	}
	tooHigh, tooLow := 0.0, 0.0
	for side := range c.Sides {
		value := s.sideValue(c, side)
		tooHigh, tooLow = tooHigh+float64(bit(value > p.top)), tooLow+float64(bit(value < p.bottom))
	}
	if highest-lowest > c.Limit {
		p.total *= 1 + pressureRise*float64(s.team.size)
	} else if otherHard == p.record.hard {
		p.total *= 1 - pressureFall*float64(s.team.size)
	}
	steepest := steepestPressure * c.Worth
	if p.total = min(max(p.total, leastPressure*c.Worth), steepest*float64(len(c.Sides))); !c.Rule.Required {
		p.total = min(p.total, float64(c.Rule.Weight))
	}
	p.above, p.below = min(p.total/max(tooHigh, 1), steepest), min(p.total/max(tooLow, 1), steepest)
	if p.stalled++; p.below < steepest || tooLow == 0 || !c.Rule.Required {
		p.stalled = 0
	} else if p.stalled > levelPatience {
		p.lift, p.stalled = p.lift+1+p.top/8, 0
	}
}

// isCooling is false in strict rounds, and while soft costs are ignored.
func (p *penalties) isCooling() bool {
	return p.temper != strict && p.softWeight > 0
}

// chargePressure is called for a side whose sum changes.
func (s *Search) chargePressure(use *watchUse, added int64) {
	c, p := &s.comparisons[use.comparison], &s.penalties.pressures[use.comparison]
	side, sum := c.Sides[use.side], s.sums[c.sides+sumIndex(use.side)]
	if energy := p.energy(side.Value(sum+added)) - p.energy(side.Value(sum)); s.penalties.isCooling() {
		s.move.guidance += energy
	} else {
		s.move.hardEnergy += energy
	}
}

// waiveFairness takes the true cost of soft fairness out of a move's energy.
func (s *Search) waiveFairness() {
	for _, charged := range s.move.charges {
		if s.isPressed(charged.point) {
			s.move.guidance -= float64(charged.change.soft)
		}
	}
}

// isPressed reports whether a pressure stands in for a point's cost.
func (s *Search) isPressed(at pointIndex) bool {
	return s.points[at].kind == comparisonPoint && s.comparisons[s.points[at].subject].Rule.Kind == xhstt.FairRule && s.penalties.isCooling()
}
