package localsearch

import (
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// A glued bundle is moved period by period, and its meets follow from the
// pattern of each day: runs of periods, cut into the longest meets allowed.
// Splitting and merging then happen as a side effect of every move, and its
// rules are looked up like a resource's. The price is that two meets cannot be
// kept apart where they could be one, so it is a heuristic.

// gluedProfile tabulates a bundle's own rules, and the spread rules on it
// alone. It returns nil if they do not fit the tables.
func (t *tabulator) gluedProfile(in *xhstt.Instance, bundle *presolve.Bundle, longest int, spreads []presolve.BundlePoint) *profile {
	p, fits := t.newProfile()
	if !fits {
		return nil
	}
	p.unplaced = make([]entry, bundle.Duration+1)
	for i := range t.segments {
		p.starts = append(p.starts, cutPatterns(&t.segments[i], bundle.Rules, longest))
	}
	for _, rule := range bundle.Rules {
		fits = fits && p.add(t.ruleMeasure(p, rule))
		if rule.Kind == xhstt.SplitEvents && rule.Durations.Min > 1 {
			// The rule is linear, so its two deviations can be priced apart.
			tooShort := func(_ xhstt.TimeIndex, length int) int { return min(rule.Durations.Deviation(length), 1) }
			fits = fits && p.add(t.meetMeasure(p, tooShort, func(total int) cost { return price(rule, total) }))
		}
	}
	for _, point := range spreads {
		fits = fits && p.add(t.spreadMeasure(p, in, point))
	}
	if !fits {
		return nil
	}
	t.share(p)
	return p
}

// cutPatterns returns, for each pattern of a day, the bits at which meets start.
func cutPatterns(day *segment, rules presolve.Rules, longest int) []uint16 {
	allowed := make([]uint16, day.length) // by first bit: a bit for each length
	for bit := range allowed {
		for length := 1; length <= min(longest, day.length); length++ {
			if length == 1 || rules.AllowsStart(day.start+xhstt.TimeIndex(bit), length) {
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

// ruleMeasure restates a rule on an event as a sum over its meets. Of
// SplitEvents it covers the number of meets.
func (t *tabulator) ruleMeasure(p *profile, rule *xhstt.Constraint) measure {
	value := func(start xhstt.TimeIndex, length int) int {
		switch {
		case rule.Kind == xhstt.AssignTime && start == xhstt.NoTime, presolve.Misplaces(rule, start, length):
			return length
		case rule.Kind == xhstt.SplitEvents, rule.Kind == xhstt.DistributeSplitEvents && rule.Duration == length:
			return 1
		default:
			return 0
		}
	}
	return t.meetMeasure(p, value, func(total int) cost {
		if rule.Kind == xhstt.SplitEvents || rule.Kind == xhstt.DistributeSplitEvents {
			total = rule.Limits.Deviation(total)
		}
		return price(rule, total)
	})
}

// meetMeasure adds up a value over the meets. A period without a time is a meet of its own.
func (t *tabulator) meetMeasure(p *profile, value func(start xhstt.TimeIndex, length int) int, price func(int) cost) measure {
	m := measure{price: price, part: func(segment int) func(uint64) int {
		day := &t.segments[segment]
		var values [maxSegmentLength][maxSegmentLength + 1]int
		for first := range day.length {
			for length := 1; first+length <= day.length; length++ {
				values[first][length] = value(day.start+xhstt.TimeIndex(first), length)
			}
		}
		sums := make([]int, len(p.starts[segment]))
		for pattern := 1; pattern < len(sums); pattern++ {
			first := bits.TrailingZeros(uint(pattern))
			length := meetLength(uint64(pattern), p.starts[segment][pattern], first)
			sums[pattern] = values[first][length] + sums[pattern&^(1<<(first+length)-1)]
		}
		if slices.Max(sums) == 0 {
			return nil
		}
		return func(pattern uint64) int { return sums[pattern] }
	}}
	if each := value(xhstt.NoTime, 1); each > 0 {
		m.unplaced = func(periods int) int { return periods * each }
	}
	return m
}

// isDaily reports whether each time group of a spread rule lies within one day.
func (c *calendar) isDaily(in *xhstt.Instance, rule *xhstt.Constraint) bool {
	return !slices.ContainsFunc(rule.TimeGroups, func(group xhstt.TimeGroupIndex) bool {
		return c.segmentsMet(c.setOf(in.TimeGroups[group].Times)) != 1
	}) && !slices.ContainsFunc(rule.GroupLimits, func(limits xhstt.Range) bool { return limits.Min > 64 })
}

func (t *tabulator) spreadMeasure(p *profile, in *xhstt.Instance, point presolve.BundlePoint) measure {
	rule := point.Rule
	var sets []timeSet
	for _, group := range rule.TimeGroups {
		sets = append(sets, t.setOf(in.TimeGroups[group].Times))
	}
	return measure{
		price: func(total int) cost { return priceSum(rule, total) },
		part: func(segment int) func(uint64) int {
			groups := t.patternsIn(sets, segment)
			return func(pattern uint64) int {
				total := 0
				for i, group := range groups {
					if group != 0 {
						starts := len(point.Bundles) * bits.OnesCount64(uint64(p.starts[segment][pattern])&group)
						total += term(rule, rule.GroupLimits[i].Deviation(starts))
					}
				}
				return total
			}
		},
	}
}
