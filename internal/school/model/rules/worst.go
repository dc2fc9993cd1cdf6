package rules

import (
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// capped keeps a number small enough to multiply with another, and still too large for a weight.
func capped(n int64) int64 {
	return min(n, primitive.MostUnits)
}

// worstCost bounds what a constraint can cost in any timetable.
func worstCost(in *xhstt.Instance, c *xhstt.Constraint) int64 {
	units := int64(0)
	for _, point := range kinds.LowerOne(in, c) {
		units = capped(units + primitive.WorstUnits(in, point))
	}
	return capped(units * int64(c.Weight))
}
