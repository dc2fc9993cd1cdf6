package localsearch

import (
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// busyRule is a rule on the times at which a resource is busy.
type busyRule struct {
	*xhstt.Constraint
	groups   []timeSet
	sequence *sequence // in place of groups, for a rule of that type
}

var busyKinds = []xhstt.Kind{xhstt.AvoidUnavailableTimes, xhstt.LimitIdleTimes, xhstt.ClusterBusyTimes, xhstt.LimitBusyTimes, xhstt.SequenceRule}

func (c *calendar) newBusyRule(in *xhstt.Instance, constraint *xhstt.Constraint) busyRule {
	rule := busyRule{Constraint: constraint}
	switch rule.Kind {
	case xhstt.SequenceRule:
		rule.sequence = c.newSequence(rule.Sequence)
	case xhstt.AvoidUnavailableTimes:
		rule.groups = []timeSet{c.setOf(rule.Times)}
	default:
		for _, group := range rule.TimeGroups {
			rule.groups = append(rule.groups, c.setOf(in.TimeGroups[group].Times))
		}
	}
	return rule
}

// busyProfile tabulates a resource's rules, as far as they fit.
func (t *tabulator) busyProfile(in *xhstt.Instance, rules presolve.Rules) *profile {
	p, affordable := t.newProfile()
	for _, constraint := range rules {
		if rule := t.newBusyRule(in, constraint); !affordable || !t.addBusyRule(p, rule) {
			p.direct = append(p.direct, rule)
		}
	}
	t.share(p)
	return p
}

// addBusyRule needs each time group of a limit to lie within one segment.
func (t *tabulator) addBusyRule(p *profile, rule busyRule) bool {
	if rule.sequence != nil {
		return t.addSequence(p, rule)
	}
	local := rule.Kind == xhstt.AvoidUnavailableTimes || !slices.ContainsFunc(rule.groups, func(group timeSet) bool { return t.segmentsMet(group) > 1 })
	// A huge minimum would need a huge table of prices.
	return local && rule.Limits.Min <= 64 && p.add(t.busyMeasure(rule))
}

func (t *tabulator) busyMeasure(rule busyRule) measure {
	return measure{
		price: rule.price,
		part: func(segment int) func(uint64) int {
			groups := t.patternsIn(rule.groups, segment)
			if !slices.ContainsFunc(groups, func(group uint64) bool { return group != 0 }) {
				return nil
			}
			groups = slices.DeleteFunc(groups, func(group uint64) bool { return group == 0 })
			return func(pattern uint64) int {
				total := 0
				for _, group := range groups {
					busy := pattern & group
					total += rule.value(bits.OnesCount64(busy), bits.OnesCount64(between(busy)&group))
				}
				return total
			}
		},
	}
}

func (c *calendar) patternsIn(sets []timeSet, segment int) []uint64 {
	patterns := make([]uint64, len(sets))
	for i, set := range sets {
		patterns[i] = c.patternOf(set, segment)
	}
	return patterns
}

// value is what one time group adds to the rule's total, given its busy times
// and its times from the first busy one to the last.
func (r *busyRule) value(busy, spanned int) int {
	switch {
	case busy == 0:
		return 0
	case r.Kind == xhstt.AvoidUnavailableTimes:
		return busy
	case r.Kind == xhstt.LimitIdleTimes:
		return spanned - busy
	case r.Kind == xhstt.ClusterBusyTimes:
		return 1
	default:
		return term(r.Constraint, r.Limits.Deviation(busy))
	}
}

func (r busyRule) price(total int) cost {
	switch r.Kind {
	case xhstt.AvoidUnavailableTimes:
		return price(r.Constraint, total)
	case xhstt.LimitBusyTimes:
		return priceSum(r.Constraint, total)
	default:
		return price(r.Constraint, r.Limits.Deviation(total))
	}
}

// cost prices the rule without tables.
func (r *busyRule) cost(week timeSet) cost {
	if r.sequence != nil {
		return price(r.Constraint, r.sequence.deviation(week))
	}
	total := 0
	for _, group := range r.groups {
		busy, spanned, trailing := 0, 0, 0
		for w, members := range group {
			here := week[w] & members
			if here == 0 {
				trailing += bits.OnesCount64(members)
				continue
			}
			if busy > 0 {
				spanned += trailing + bits.OnesCount64(members&(here&-here-1))
			}
			busy += bits.OnesCount64(here)
			spanned += bits.OnesCount64(members & between(here))
			trailing = bits.OnesCount64(members >> bits.Len64(here))
		}
		total += r.value(busy, spanned)
	}
	return r.price(total)
}
