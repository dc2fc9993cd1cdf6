package search

import (
	"math"

	"github.com/bellsat/bellsat/internal/core/primitive"
)

// comparison is a point of a rule on other constraints.
type comparison struct {
	*primitive.Compare
	sides sumIndex // the first of them
	point pointIndex
}

func (c *compiler) addComparisons() {
	for index := range c.problem.Comparisons {
		source := c.problem.Comparisons[index]
		made := comparison{source, c.addSums(len(source.Sides)), c.addPoint(comparisonPoint, index, 1, &source.Rule)}
		for i, side := range source.Sides {
			for _, term := range side.Terms {
				w := &c.watches[c.watchOf[term.Watch.Base()]]
				w.uses = append(w.uses, watchUse{term, index, i})
			}
		}
		c.comparisons = append(c.comparisons, made)
	}
}

func (s *state) sideValue(c *comparison, side int) int64 {
	return c.Sides[side].Value(s.sums[c.sides+sumIndex(side)])
}

func (s *state) extremes(c *comparison) (lowest, highest int64) {
	lowest = math.MaxInt64
	for side := range c.Sides {
		value := s.sideValue(c, side)
		lowest, highest = min(lowest, value), max(highest, value)
	}
	return lowest, highest
}

func (s *state) comparisonCost(c *comparison) cost {
	return price(&c.Price, int(min(c.Deviation(s.extremes(c)), maxUnits)))
}

// comparisonsAtStake is about the most that a move gains from them. It is known only for a few soft ones that lower a highest side.
func (s *state) comparisonsAtStake() (energy float64) {
	const few = 4
	if len(s.comparisons) > few {
		return unlimited / 2
	}
	for i := range s.comparisons {
		c := &s.comparisons[i]
		if c.Required || c.Sides[len(c.Sides)-1].Terms != nil {
			return unlimited / 2
		}
		energy += s.energyOf(c.point, cost{soft: min(s.costs[c.point].soft, 2*int64(c.Weight))})
	}
	return energy
}
