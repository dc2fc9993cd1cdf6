package search

import (
	"math"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// A row with more periods than times must leave some without a time. Pressing on those would only push them about.
// So they are excused, if they are among the lessons that relieve the most such rows at once.

// excess is some periods that must go without a time, in any of some bundles.
type excess struct {
	points []pointIndex // of those bundles
	hard   int64        // the least that this costs
}

func (c *compiler) findExcesses() {
	over := make([]int, len(c.problem.Actors))
	for r := range over {
		over[r] = c.periodsOver(&c.rows[r])
	}
	left := make([]int, len(c.bundles))
	for b := range left {
		left[b] = c.periodsToPlace(presolve.BundleIndex(b))
	}
	for slices.Max(append(over, 0)) > 0 {
		rows, bundles := c.widestRelief(over, left)
		periods, cheapest := math.MaxInt, int64(math.MaxInt64)
		for _, r := range rows {
			periods = min(periods, over[r])
		}
		var made excess
		taken := 0
		for _, b := range bundles {
			own := min(left[b], periods-taken)
			left[b], taken = left[b]-own, taken+own
			made.points, cheapest = append(made.points, c.bundles[b].point), min(cheapest, c.bundles[b].unplacing.hard)
		}
		if taken == 0 { // the rows are in some bundles twice
			return
		}
		for _, r := range rows {
			over[r] -= taken
		}
		made.hard = int64(taken) * cheapest
		c.excesses = append(c.excesses, made)
	}
}

func (c *compiler) periodsToPlace(b presolve.BundleIndex) int {
	return c.problem.Bundles[b].Duration * int(bit(c.bundles[b].unplacing.hard > 0))
}

// periodsOver counts the periods that a row must have against the times at which any of them may be.
func (c *compiler) periodsOver(r *row) int {
	periods, usable := 0, c.setOf(nil)
	for _, index := range r.bundles {
		periods += c.periodsToPlace(index)
		for length, starts := range c.bundles[index].starts {
			for _, start := range starts {
				for time := start; time <= start+xhstt.TimeIndex(length); time++ {
					c.include(usable, time)
				}
			}
		}
	}
	return (periods - common(usable, usable)) * int(bit(r.clash.hard > 0))
}

// widestRelief returns the most overfull rows that one bundle with periods left has, and all bundles that have those.
func (c *compiler) widestRelief(over, left []int) (rows []rowIndex, bundles []presolve.BundleIndex) {
	for b := range c.bundles {
		own := collect.AppendNew(nil, collect.Where(c.bundles[b].rows, func(r rowIndex) bool { return over[r] > 0 })...)
		if left[b] > 0 && len(own) > len(rows) {
			rows = own
		}
	}
	for b := range c.bundles {
		lacks := func(r rowIndex) bool { return !slices.Contains(c.bundles[b].rows, r) }
		if rows != nil && c.bundles[b].unplacing.hard > 0 && !slices.ContainsFunc(rows, lacks) {
			bundles = append(bundles, presolve.BundleIndex(b))
		}
	}
	return rows, bundles
}
