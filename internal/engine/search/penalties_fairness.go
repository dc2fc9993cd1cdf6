package search

import "github.com/bellsat/bellsat/internal/core/primitive"

// The true cost of fairness sees only the two extremes, and traps a hot walk: the
// nearest fair timetable is one that is bad for all, and no side can leave it
// alone. So a cooling ignores that cost. It presses the worst-off below the best
// level that they have had, and only late does it raise the others to that level.
// A soft rule waits out the heat first, when pressure can bar the worse timetables
// that lie between a side and a better one.

// press sets the pressures for the next round.
func (s *Search) press() {
	otherHard := s.total.hard
	for i := range s.comparisons {
		if c := &s.comparisons[i]; c.Of == primitive.Difference {
			otherHard -= s.costs[c.point].hard
		}
	}
	for i := range s.comparisons {
		switch c, p := &s.comparisons[i], &s.penalties.pressures[i]; {
		case s.isPressed(c.point):
			s.penalties.weights[c.point].hard = 0
			s.adaptPressure(c, p, otherHard)
		case c.Of == primitive.Difference:
			// The true cost counts, and this only shows the way to a lower one.
			lowest, highest := s.extremes(c)
			p.top, p.bottom = lowest+c.Limit, highest-c.Limit
			p.above = float64(min(s.costs[c.point].hard, int64(c.Weight))) * float64(s.penalties.weights[c.point].hard) / float64(len(c.Sides))
			p.below = p.above
		}
	}
}

func (s *Search) adaptPressure(c *comparison, p *pressure, otherHard int64) {
	// The best-off are raised so much later in a cooling. After so many rounds of that in vain, a higher level is tried.
	const raisingDelay, patience = 0.09, 100
	lowest, highest := s.extremes(c)
	if now := (cost{otherHard, highest}); now.less(p.record) {
		p.record, p.lift = now, 0
	}
	if !c.Required && s.penalties.cooled < s.Fairness.From {
		p.above, p.below = 0, 0
		return
	}
	p.top, p.bottom = max(p.record.soft-1, lowest+c.Limit), 0
	if s.penalties.cooled > s.Fairness.From+raisingDelay {
		p.top = max(p.record.soft+p.lift, c.Limit)
		p.bottom = p.top - c.Limit
	}
	tooHigh, tooLow := 0.0, 0.0
	for side := range c.Sides {
		value := s.sideValue(c, side)
		tooHigh, tooLow = tooHigh+float64(bit(value > p.top)), tooLow+float64(bit(value < p.bottom))
	}
	if highest-lowest > c.Limit {
		p.total *= 1 + s.Fairness.Rise*float64(s.team.size)
	} else if otherHard == p.record.hard {
		p.total *= 1 - 5*s.Fairness.Rise*float64(s.team.size)
	}
	steepest := s.Fairness.Steepest * c.Worth
	p.total = min(max(p.total, c.Worth/2), steepest*float64(len(c.Sides)))
	if !c.Required {
		p.total = min(p.total, float64(c.Weight))
	}
	p.above, p.below = min(p.total/max(tooHigh, 1), steepest), min(p.total/max(tooLow, 1), steepest)
	p.stalled++
	if p.below < steepest || tooLow == 0 || !c.Required {
		p.stalled = 0
	} else if p.stalled > patience {
		p.lift, p.stalled = p.lift+1+p.top/8, 0
	}
}
