package search

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// spreadRule is a rule on starts, indexed by time.
type spreadRule struct {
	*primitive.Count
	classAt  []int32         // by (length-1)*stride + start+1; places in the same groups share a class
	stride   int32           // 0 if the length does not matter
	classes  [][]spreadGroup // the groups that each class is in
	groupsAt []uint32        // by time: a bit for each of the first groups that it is in
	groups   int32           // where a copy of those starts in the brief
	linear   bool
}

type spreadGroup struct {
	offset   int32 // of its count, from a point's first tally
	min, max int32
}

// spread is a point of a spreadRule. Its tallies are the sum of its terms,
// then the starts in each time group.
type spread struct {
	rule    *spreadRule
	tally   int32
	point   pointIndex
	copies  int64
	each    cost // of one unit of the sum, if the rule is linear
	bundles []presolve.BundleIndex
}

// spreadUse says that each meet of a bundle counts so many times in a spread.
type spreadUse struct {
	spread int32
	count  int32
}

func (c *compiler) addSpreads() {
	rules := map[*primitive.Count]*spreadRule{}
	twins := map[string]int{}
	for index, source := range c.problem.Counts {
		if c.absorbed[index] || !c.canDeviate(source) {
			continue
		}
		key := fmt.Sprintf("%p %v", source.Rule, slices.Sorted(slices.Values(source.Bundles)))
		if twin, known := twins[key]; known {
			c.spreads[twin].copies++
			continue
		}
		twins[key] = len(c.spreads)
		if rules[source.Rule] == nil {
			rules[source.Rule] = c.indexSpreadRule(source.Rule)
		}
		c.addSpread(rules[source.Rule], source.Bundles)
	}
	for index := range c.spreads {
		s := &c.spreads[index]
		s.each = priceSum(&s.rule.Price, 1).times(s.copies)
		s.point = c.addPoint(spreadPoint, index, s.copies, s.rule.Base())
	}
}

func (c *compiler) canDeviate(point countPoint) bool {
	meets := 0
	for _, b := range point.Bundles {
		meets += int(c.bundles[b].end - c.bundles[b].first)
	}
	return point.Rule.CanDeviate(meets)
}

func (c *compiler) indexSpreadRule(source *primitive.Count) *spreadRule {
	rule := &spreadRule{Count: source, linear: source.IsLinear() && !source.UnlessZero, groupsAt: make([]uint32, c.times)}
	longest := 1
	for i := 0; source.Covering && i < len(c.problem.Bundles); i++ {
		longest, rule.stride = max(longest, min(c.problem.Bundles[i].Duration, c.times)), int32(c.times+1)
	}
	groupsAt := make([][]spreadGroup, longest*(c.times+1))
	for i, group := range source.Groups {
		counted := spreadGroup{int32(i + 1), int32(group.Limits.Min), int32(group.Limits.Max)}
		for _, time := range group.Times {
			rule.groupsAt[time] |= 1 << i
			for length := 1; length <= longest; length++ {
				for start := max(int(time)-length+1, 0); start <= int(time); start++ {
					groups := &groupsAt[(length-1)*(c.times+1)+start+1]
					if !slices.Contains(*groups, counted) {
						*groups = append(*groups, counted)
					}
				}
			}
		}
	}
	for _, groups := range groupsAt {
		class := slices.IndexFunc(rule.classes, func(other []spreadGroup) bool { return slices.Equal(other, groups) })
		if class < 0 {
			class, rule.classes = len(rule.classes), append(rule.classes, groups)
		}
		rule.classAt = append(rule.classAt, int32(class))
	}
	return rule
}

func (r *spreadRule) classOf(at placement) int32 {
	if !at.timed() {
		return r.classAt[0]
	}
	return r.classAt[(at.length-1)*r.stride+int32(at.start)+1]
}

func (c *compiler) addSpread(rule *spreadRule, members []presolve.BundleIndex) {
	s := spread{rule: rule, tally: int32(len(c.tallies)), copies: 1, bundles: sorted.Distinct(members)}
	c.tallies = append(c.tallies, make([]int32, 1+len(rule.Groups))...)
	for _, group := range rule.Groups {
		c.tallies[s.tally] += int32(term(&rule.Price, rule.Deviation(group.Limits, 0)))
	}
	for _, index := range s.bundles {
		use := spreadUse{spread: int32(len(c.spreads))}
		for _, member := range members {
			if member == index {
				use.count++
			}
		}
		if b := &c.bundles[index]; b.glue == noRow {
			b.spreads = append(b.spreads, use)
		} else {
			c.rows[b.glue].spreads = append(c.rows[b.glue].spreads, use)
		}
	}
	c.spreads = append(c.spreads, s)
}

// moveStart charges the spreads for a meet that starts at another time.
func (s *state) moveStart(uses []spreadUse, from, to placement) {
	for _, use := range uses {
		point := &s.spreads[use.spread]
		rule := point.rule
		left, entered := rule.classOf(from), rule.classOf(to)
		if left == entered {
			continue
		}
		change := s.countStarts(point, rule.classes[left], -use.count) + s.countStarts(point, rule.classes[entered], use.count)
		if change == 0 {
			continue
		}
		if rule.linear {
			s.charge(point.point, point.each.times(int64(change)))
			continue
		}
		sum := int(s.addToTally(point.tally, change))
		s.charge(point.point, priceSum(&rule.Price, sum+int(change)).minus(priceSum(&rule.Price, sum)).times(point.copies))
	}
}

// countStarts adds to the starts in the groups, and returns the change in the sum of terms.
func (s *state) countStarts(point *spread, groups []spreadGroup, added int32) int32 {
	change := int32(0)
	for _, group := range groups {
		count := s.addToTally(point.tally+group.offset, added)
		before := max(group.min-count, count-group.max, 0)
		after := max(group.min-count-added, count+added-group.max, 0)
		if !point.rule.linear {
			limits := xhstt.Range{Min: int(group.min), Max: int(group.max)}
			before = int32(term(&point.rule.Price, point.rule.Deviation(limits, int(count))))
			after = int32(term(&point.rule.Price, point.rule.Deviation(limits, int(count+added))))
		}
		change += after - before
	}
	return change
}
