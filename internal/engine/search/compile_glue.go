package search

import (
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// A glued bundle is moved period by period, and its meets follow from the
// pattern of each day: runs of periods, cut into the longest meets allowed.
// Splitting and merging then happen as a side effect of every move, and its
// rules are looked up like a resource's. The price is that two meets cannot be
// kept apart where they could be one, so it is a heuristic.

// gluedProfile tabulates a bundle's own rules, and the spread rules on it
// alone. It returns nil if they do not fit the tables.
func (t *tabulator) gluedProfile(bundle *presolve.Bundle, longest int, spreads []countPoint) *profile {
	p, fits := t.newProfile()
	if !fits {
		return nil
	}
	p.unplaced = make([]entry, bundle.Duration+1)
	for i := range t.segments {
		p.starts = append(p.starts, cutPatterns(&t.segments[i], bundle.Rules, longest))
	}
	for _, rule := range bundle.Rules {
		// If more than one sum can deviate, suitsGlue has made sure that the rule is linear.
		for _, sum := range rule.Sums {
			fits = fits && p.add(t.meetMeasure(p, sum.Value, func(total int) cost { return price(&rule.Price, sum.Limits.Deviation(total)) }))
		}
	}
	for _, point := range spreads {
		fits = fits && p.add(t.spreadMeasure(p, point))
	}
	if !fits {
		return nil
	}
	t.share(p)
	return p
}

// cutPatterns returns, for each pattern of a day, the bits at which meets start.
func cutPatterns(day *segment, rules presolve.MeetRules, longest int) []uint16 {
	allowed := make([]uint16, day.length) // by first bit: a bit for each length
	for bit := range allowed {
		for length := 1; length <= min(longest, day.length); length++ {
			if length == 1 || presolve.AllowsStart(rules, day.start+xhstt.TimeIndex(bit), length) {
				allowed[bit] |= 1 << length
			}
		}
	}
	starts := make([]uint16, 1<<day.length)
	for pattern := 1; pattern < len(starts); pattern++ {
		first := bits.TrailingZeros(uint(pattern))
		run := bits.TrailingZeros(^uint(pattern >> first))
		length := bits.Len16(allowed[first]&(2<<run-1)) - 1
		starts[pattern] = 1<<first | starts[pattern&^(1<<(first+length)-1)]
	}
	return starts
}

// meetLength returns the length of the meet that starts at a bit.
func meetLength(pattern uint64, starts uint16, bit int) int {
	return 1 + bits.TrailingZeros64(^((pattern &^ uint64(starts)) >> (bit + 1)))
}

// meetMeasure adds up a value over the meets. A period without a time is a meet of its own.
func (t *tabulator) meetMeasure(p *profile, value func(start xhstt.TimeIndex, length int) int, price func(int) cost) measure {
	m := measure{price: price, part: func(segment int) column {
		day := &t.segments[segment]
		var values [maxSegmentLength][maxSegmentLength + 1]int
		for first := range day.length {
			for length := 1; first+length <= day.length; length++ {
				values[first][length] = value(day.start+xhstt.TimeIndex(first), length)
			}
		}
		sums := make(column, len(p.starts[segment]))
		for pattern := 1; pattern < len(sums); pattern++ {
			first := bits.TrailingZeros(uint(pattern))
			length := meetLength(uint64(pattern), p.starts[segment][pattern], first)
			sums[pattern] = int32(values[first][length]) + sums[pattern&^(1<<(first+length)-1)]
		}
		if slices.Max(sums) == 0 {
			return nil
		}
		return sums
	}}
	if each := value(xhstt.NoTime, 1); each > 0 {
		m.unplaced = func(periods int) int { return periods * each }
	}
	return m
}

// isDaily reports whether each time group of a spread rule lies within one day.
func (c *calendar) isDaily(rule *primitive.Count) bool {
	return !slices.ContainsFunc(rule.Groups, func(group primitive.CountGroup) bool {
		_, local := c.segmentOf(group.Times)
		return !local || len(group.Times) == 0 || group.Limits.Min > maxTabulatedMinimum
	})
}

func (t *tabulator) spreadMeasure(p *profile, point countPoint) measure {
	rule := point.Rule
	var sets []timeSet
	for _, group := range rule.Groups {
		sets = append(sets, t.setOf(group.Times))
	}
	return measure{
		price: func(total int) cost { return priceSum(&rule.Price, total) },
		part: func(segment int) column {
			groups := t.patternsIn(sets, segment)
			return newColumn(len(p.starts[segment]), func(pattern int) int {
				total := 0
				for i, group := range groups {
					if group != 0 {
						starts := len(point.Bundles) * bits.OnesCount64(uint64(p.starts[segment][pattern])&group)
						total += term(&rule.Price, rule.Groups[i].Limits.Deviation(starts))
					}
				}
				return total
			})
		},
	}
}
