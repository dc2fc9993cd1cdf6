package localsearch

import (
	"math"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// comparison is a point of a rule on other constraints.
type comparison struct {
	*presolve.ComparisonPoint
	sides sumIndex // the first of them
	point pointIndex
}

func (c *compiler) addComparisons() {
	for index := range c.problem.Comparisons {
		source := &c.problem.Comparisons[index]
		made := comparison{source, c.addSums(len(source.Sides)), c.addPoint(comparisonPoint, index, 1, source.Rule)}
		for i, side := range source.Sides {
			for _, term := range side.Terms {
				w := &c.watches[term.Watch]
				w.uses = append(w.uses, watchUse{term, index, i})
			}
		}
		c.comparisons = append(c.comparisons, made)
	}
}

func (s *Search) sideValue(c *comparison, side int) int64 {
	return c.Sides[side].Value(s.sums[c.sides+sumIndex(side)])
}

func (s *Search) extremes(c *comparison) (lowest, highest int64) {
	lowest = math.MaxInt64
	for side := range c.Sides {
		value := s.sideValue(c, side)
		lowest, highest = min(lowest, value), max(highest, value)
	}
	return lowest, highest
}

func (s *Search) comparisonCost(c *comparison) cost {
	var deviation int64
	switch lowest, highest := s.extremes(c); c.Rule.Kind {
	case xhstt.FairRule:
		deviation = highest - lowest - c.Limit
	case xhstt.AtLeastRule:
		deviation = s.sideValue(c, 0) - c.Limit
	default:
		deviation = lowest
	}
	return price(c.Rule, int(min(max(deviation, 0), maxUnits)))
}

// blameComparison blames the violated points of the sides that are too high.
func (s *Search) blameComparison(c *comparison, energy float32) {
	allowed := int64(0)
	if c.Rule.Kind == xhstt.FairRule {
		lowest, _ := s.extremes(c)
		allowed = lowest + c.Limit
	}
	for side := range c.Sides {
		for i := 0; s.sideValue(c, side) > allowed && i < len(c.Sides[side].Terms); i++ {
			w := &s.watches[c.Sides[side].Terms[i].Watch]
			if s.sums[w.units] == 0 {
				continue
			}
			if w.row != noRow {
				s.blameRow(w.row, energy)
			}
			s.blameWhole(energy, w.bundles...)
		}
	}
}
