package search

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

func (c *compiler) addBundles() {
	spreadsOn := make([][]int, len(c.problem.Bundles))
	for index, point := range c.problem.Counts {
		for _, b := range sorted.Distinct(point.Bundles) {
			spreadsOn[b] = append(spreadsOn[b], index)
		}
	}
	tied, locked := c.findTied()
	c.bundles = make([]bundle, len(c.problem.Bundles))
	for index := range c.bundles {
		source, b := &c.problem.Bundles[index], &c.bundles[index]
		*b = bundle{glue: noRow, demands: source.Demands, tasks: source.Tasks, fixed: source.Time != xhstt.NoTime}
		for _, actor := range source.Actors {
			if c.open[actor] == nil {
				b.rows = append(b.rows, rowIndex(actor))
			}
		}
		c.addRules(b, source.Rules)
		c.chooseShape(b, source, len(spreadsOn[index]) > 0 || locked[index])
		c.findStarts(b, source)
		if b.reshapable && !tied[index] && c.suitsGlue(b, source, spreadsOn[index]) {
			c.glue(b, index, spreadsOn[index])
		}
		if b.glue == noRow {
			b.point = c.addPoint(bundlePoint, index, 1, source.Rules.Bases()...)
		}
		c.points[b.point].floor = b.cutFloor
		c.leastHardCost += b.cutFloor
		for _, starts := range b.starts {
			b.startSets = append(b.startSets, c.setOf(starts))
		}
		c.addPieces(b, index)
	}
}

// findTied marks the bundles at points that are costed afresh from their meets,
// which must not be glued, and those of them that are locked.
func (c *compiler) findTied() (tied, locked []bool) {
	p := c.problem
	tied, locked = make([]bool, len(p.Bundles)), make([]bool, len(p.Bundles))
	for b, bundle := range p.Bundles {
		tied[b] = bundle.Rules.Watched()
	}
	tie := func(bundles []presolve.BundleIndex) {
		for _, b := range bundles {
			tied[b] = true
		}
	}
	for _, count := range p.Counts {
		if count.Rule.IsWatch() || !count.Rule.IsPlain() {
			tie(count.Bundles)
		}
	}
	for _, link := range p.Links {
		tie(link.Bundles)
	}
	for _, order := range p.Orders {
		tie(order.Bundles)
	}
	for _, pair := range p.Pairs {
		tie(presolve.BundlesOfMembers(pair.Members[:]...))
	}
	for _, labels := range p.Labels {
		tie(presolve.BundlesOfMembers(labels.Members...))
	}
	for _, lock := range p.Locks {
		tied[lock.Bundle], locked[lock.Bundle] = true, true
	}
	return tied, locked
}

func (c *compiler) addRules(b *bundle, rules presolve.MeetRules) {
	for _, rule := range rules {
		if at := slices.IndexFunc(b.rules, func(r eventRule) bool { return r.Meets == rule }); at >= 0 {
			b.rules[at].copies++
		} else {
			b.rules = append(b.rules, eventRule{rule, 1})
		}
		if rule.WantsTimes() {
			b.unplacing = b.unplacing.plus(price(&rule.Price, 1))
		}
		b.startsMatter = b.startsMatter || rule.Sees == primitive.Start && (!rule.Required || c.problem.Level == presolve.Lossless)
	}
}

// chooseShape picks the cheapest way to cut the bundle, into as many meets as
// possible, and decides whether the search may cut it otherwise.
func (c *compiler) chooseShape(b *bundle, source *presolve.Bundle, meetsCount bool) {
	shapes, _ := presolve.Shapes(source.Duration)
	costs := make([]cost, len(shapes))
	placeable := map[int]bool{}
	best := 0
	for i, shape := range shapes {
		costs[i] = shapeCost(source.Rules, shape)
		if i == 0 || costs[i].hard < b.cutFloor {
			b.cutFloor = costs[i].hard
		}
		for _, length := range shape {
			if _, known := placeable[length]; !known {
				placeable[length] = len(source.Starts(length)) > 0
			}
			if !placeable[length] {
				costs[i].hard += int64(length)
			}
		}
		// The meets of a preassigned event all start together, so fewer are better.
		if costs[i].less(costs[best]) || costs[i] == costs[best] && (len(shape) > len(shapes[best])) != b.fixed {
			best = i
		}
	}
	b.shape, b.cut = shapes[best], shapes[best]
	choices := 0
	for i, shape := range shapes {
		if costs[i].hard == costs[best].hard || c.problem.Level == presolve.Lossless {
			b.longest = max(b.longest, int32(shape[0]))
			choices++
		}
	}
	matters := meetsCount || slices.ContainsFunc(source.Rules, func(rule *primitive.Meets) bool { return !rule.WantsTimes() })
	b.reshapable = choices > 1 && (matters && !b.fixed || c.problem.Level == presolve.Lossless)
	if !b.reshapable {
		b.longest = int32(b.shape[0])
	}
	b.longest = min(b.longest, int32(c.times))
}

// findStarts allows the starts without a hard cost of their own. A meet of the
// first shape must go somewhere, so if it has no such start, it gets them all.
func (c *compiler) findStarts(b *bundle, source *presolve.Bundle) {
	b.allowed = make([]bool, int(b.longest)*c.times)
	for length := 1; length <= int(b.longest); length++ {
		starts := c.withoutTraps(source, source.Starts(length), length)
		if c.problem.Level == presolve.Lossless || len(starts) == 0 && slices.Contains(b.shape, length) {
			b.startsMatter = b.startsMatter || slices.ContainsFunc(source.Rules.Hard(), func(rule *primitive.Meets) bool { return rule.Sees == primitive.Start })
			starts = starts[:0]
			for start := range xhstt.TimeIndex(c.times - length + 1) {
				if !b.fixed || start == source.Time {
					starts = append(starts, start)
				}
			}
		}
		for _, start := range starts {
			b.allowed[(length-1)*c.times+int(start)] = true
		}
		b.starts = append(b.starts, starts)
	}
}

// suitsGlue holds where meets gain nothing from being adjacent yet apart:
// a spread rule wants at most a few a day, or the longest cut is a cheapest one.
func (c *compiler) suitsGlue(b *bundle, source *presolve.Bundle, spreads []int) bool {
	longest := gluedLongest(b, source)
	if c.problem.Level < presolve.Heuristic || !c.wholeRuns || len(b.tasks) > 0 || longest < 2 ||
		len(b.starts[0]) < source.Duration || !source.Apart {
		return false
	}
	for _, rule := range source.Rules {
		if rule.Lengths.Min > 1 && !rule.IsLinear() {
			return false
		}
	}
	if len(spreads) == 0 {
		cut := slices.Repeat(presolve.Shape{longest}, source.Duration/longest)
		if rest := source.Duration % longest; rest > 0 {
			cut = append(cut, rest)
		}
		return !shapeCost(source.Rules, b.shape).less(shapeCost(source.Rules, cut))
	}
	return slices.ContainsFunc(spreads, func(index int) bool {
		return slices.ContainsFunc(c.problem.Counts[index].Rule.Groups, func(group primitive.CountGroup) bool { return group.Limits.Max < source.Duration })
	})
}

// gluedLongest returns the longest meet that no rule objects to.
func gluedLongest(b *bundle, source *presolve.Bundle) int {
	longest := int(b.longest)
	for _, rule := range source.Rules {
		longest = min(longest, rule.Lengths.Max)
	}
	return longest
}

func shapeCost(rules presolve.MeetRules, shape presolve.Shape) cost {
	var total cost
	for _, rule := range rules {
		total = total.plus(price(&rule.Price, rule.CutDeviation(shape)))
	}
	return total
}

func (c *compiler) glue(b *bundle, index int, spreads []int) {
	source := &c.problem.Bundles[index]
	rules := source.Rules.Bases()
	longest := gluedLongest(b, source)
	key := fmt.Sprint("glued", source.Duration, longest, source.Rules.Key())
	var own []countPoint
	spreads = slices.DeleteFunc(slices.Clone(spreads), func(at int) bool {
		point := c.problem.Counts[at]
		return len(sorted.Distinct(point.Bundles)) > 1 || !c.isDaily(point.Rule)
	})
	for _, at := range spreads {
		point := c.problem.Counts[at]
		own, rules = append(own, point), append(rules, point.Rule.Base())
		key += fmt.Sprintf(" %p %d", point.Rule, len(point.Bundles))
	}
	if _, tried := c.profiles[key]; !tried {
		c.profiles[key] = c.tables.gluedProfile(source, longest, own)
	}
	if c.profiles[key] == nil {
		return
	}
	for _, at := range spreads {
		c.absorbed[at] = true
	}
	b.glue, b.point = rowIndex(len(c.rows)), c.addPoint(rowPoint, len(c.rows), 1, rules...)
	b.reshapable, b.longest, b.shape = false, 1, slices.Repeat(presolve.Shape{1}, source.Duration)
	// A period may also lie within a longer meet that starts earlier.
	for length, starts := range b.starts[:longest] {
		for _, start := range starts {
			for time := int(start); time <= int(start)+length && c.moments[time].segment == c.moments[start].segment; time++ {
				b.allowed[time] = true
			}
		}
	}
	b.starts = [][]xhstt.TimeIndex{nil}
	for time, allowed := range b.allowed[:c.times] {
		if allowed {
			b.starts[0] = append(b.starts[0], xhstt.TimeIndex(time))
		}
	}
	c.rows = append(c.rows, row{
		profile: c.profiles[key], copies: 1, point: b.point, duration: int32(source.Duration),
		bundles: []presolve.BundleIndex{presolve.BundleIndex(index)},
	})
}

func (c *compiler) addPieces(b *bundle, index int) {
	slots := len(b.shape)
	if b.reshapable {
		slots = c.problem.Bundles[index].Duration
	}
	b.first = pieceIndex(len(c.pieces))
	b.end = b.first + pieceIndex(slots)
	for p := b.first; p < b.end; p++ {
		c.pieces = append(c.pieces, piece{of: b, staff: int32(c.staffSize)})
		c.staffSize += len(b.tasks)
		if !b.fixed {
			c.movable = append(c.movable, p)
		}
		if b.reshapable {
			c.reshapable = append(c.reshapable, p)
		}
		for _, task := range b.tasks {
			if len(c.problem.Tasks[task].Domain) > 0 {
				c.staffed = append(c.staffed, p)
			}
		}
	}
}
