package search

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	// A scan over several segments is tabulated by the set of its busy slots, which takes 2^n prices.
	maxTabulatedSlots = 12
	// A higher minimum would need a huge table of prices.
	maxTabulatedMinimum = 64
)

// weekProfile tabulates a resource's rules, as far as they fit.
func (t *tabulator) weekProfile(rules primitive.List[*primitive.Week]) *profile {
	p, affordable := t.newProfile()
	for _, source := range rules {
		rule := t.newWeekRule(source)
		switch {
		case !affordable:
		case len(rule.checks) == 1 || rule.price.AddsUp():
			rule.checks = slices.DeleteFunc(rule.checks, func(c check) bool { return t.addCheck(p, rule.price, c) })
		case t.addTerms(p, &rule):
			rule.checks = nil
		}
		if len(rule.checks) > 0 {
			p.direct = append(p.direct, rule)
		}
	}
	t.share(p)
	return p
}

// addCheck puts a check that has a price of its own into the tables, and reports whether it fitted.
func (t *tabulator) addCheck(p *profile, rule *primitive.Price, c check) bool {
	priceOf := func(sum int) cost { return price(rule, c.Deviation(sum)) }
	if parts, local := t.cutBySegment(c); local {
		return p.add(measure{price: priceOf, part: func(segment int) column { return t.sumIn(segment, parts[segment]) }})
	}
	var sources []xhstt.Slot
	for _, scanned := range c.Scans {
		sources = append(sources, scanned.Slots...)
	}
	if len(sources) > maxTabulatedSlots || !t.areLocal(sources) {
		return false
	}
	priceOfSet := func(set int) cost {
		sum := 0
		for _, scanned := range c.Scans {
			sum += scanned.Value(func(position int) bool { return set>>position&1 == 1 })
			set >>= len(scanned.Slots)
		}
		return priceOf(sum)
	}
	all := t.newScan(primitive.Scan{Slots: sources})
	return p.add(measure{price: priceOfSet, part: func(segment int) column {
		if t.patternOf(all.times, segment) == 0 {
			return nil
		}
		return t.weekColumn(segment, func(week timeSet) (set int) {
			for position, slot := range all.slots {
				set |= primitive.OneIf(slot.isBusy(week)) << position
			}
			return set
		})
	}})
}

// addTerms tabulates a rule that prices the sum of its checks' terms, if each check lies within a segment.
func (t *tabulator) addTerms(p *profile, rule *weekRule) bool {
	within := make([][]check, len(t.segments))
	for _, c := range rule.checks {
		var times []xhstt.TimeIndex
		for _, scanned := range c.Scans {
			times = append(times, scanned.Times()...)
		}
		segment, local := t.segmentOf(times)
		if !local || c.Limits.Min > maxTabulatedMinimum {
			return false
		}
		within[segment] = append(within[segment], c)
	}
	return p.add(measure{price: func(sum int) cost { return priceSum(rule.price, sum) }, part: func(segment int) (terms column) {
		for _, c := range within[segment] {
			sums := t.sumIn(segment, c.scans)
			terms = terms.plus(newColumn(1<<t.segments[segment].length, func(pattern int) int { return term(rule.price, c.Deviation(sums.at(pattern))) }))
		}
		return terms
	}})
}

// cutBySegment restates a check's scans as some for each segment, if it can. A
// count can be cut between any two slots.
func (c *calendar) cutBySegment(whole check) (parts [][]scan, local bool) {
	if len(c.segments) == 0 {
		return nil, true
	}
	parts = make([][]scan, len(c.segments))
	for i, source := range whole.Scans {
		if segment, local := c.segmentOf(source.Times()); local {
			parts[segment] = append(parts[segment], whole.scans[i])
			continue
		}
		if source.Reader != (primitive.Busy{}) || !c.areLocal(source.Slots) {
			return nil, false
		}
		slots := make([][]xhstt.Slot, len(c.segments))
		for _, slot := range source.Slots {
			segment, _ := c.segmentOf(slot)
			slots[segment] = append(slots[segment], slot)
		}
		for segment := range slots {
			if len(slices.Concat(slots[segment]...)) > 0 {
				parts[segment] = append(parts[segment], c.newScan(primitive.Scan{Slots: slots[segment], Reader: source.Reader}))
			}
		}
	}
	return parts, true
}

// segmentOf reports whether one segment has all of some times. If there are none, the first has.
func (c *calendar) segmentOf(times []xhstt.TimeIndex) (segment int, local bool) {
	if len(times) == 0 {
		return 0, len(c.segments) > 0
	}
	first := c.moments[times[0]].segment
	return int(first), !slices.ContainsFunc(times, func(time xhstt.TimeIndex) bool { return c.moments[time].segment != first })
}

// areLocal reports whether each slot lies within one segment.
func (c *calendar) areLocal(slots []xhstt.Slot) bool {
	return !slices.ContainsFunc(slots, func(slot xhstt.Slot) bool {
		_, local := c.segmentOf(slot)
		return !local
	})
}
