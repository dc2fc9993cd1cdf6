package rules

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/base/weights"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// priority is one table, as inequalities on weights.
type priority struct {
	line   int
	ranked []xhstt.ConstraintIndex
	needs  []weights.Need[xhstt.ConstraintIndex]
}

// readPriorities also makes soft the file's rules that have no strength of their own.
func (a *applier) readPriorities() []priority {
	var priorities []priority
	for _, t := range a.named("priority") {
		kinds := t.given("same", "order", "levels")
		if len(kinds) != 1 {
			t.fail(t.line, "[[priority]] needs exactly one of the keys same, order and levels")
			continue
		}
		if t.has("factor") && kinds[0] != "order" {
			t.fail(t.lineOf("factor"), "factor goes with order")
		}
		levels := a.readLevels(t, kinds[0])
		p := priority{line: t.line, ranked: slices.Concat(levels...)}
		switch kinds[0] {
		case "same":
			p.needs = a.weights().Same(p.ranked)
		case "order":
			p.needs = a.weights().Ordered(p.ranked, int64(t.number("factor", 2, maxWeight, 0)))
		default:
			p.needs = a.weights().Levelled(levels)
		}
		priorities = append(priorities, p)
	}
	return priorities
}

func (a *applier) readLevels(t table, key string) [][]xhstt.ConstraintIndex {
	var lists [][]value
	if key == "levels" {
		lists = t.lists(key)
	} else if lists = [][]value{t.ids(key)}; len(lists[0]) == 1 {
		t.fail(t.lineOf(key), "%s needs two or more Ids", key)
	}
	levels, seen := make([][]xhstt.ConstraintIndex, len(lists)), map[xhstt.ConstraintIndex]bool{}
	for level, ids := range lists {
		for _, id := range ids {
			for _, index := range a.constraints.resolve(t, id) {
				c := &a.all[index]
				if own := int(index) - len(a.instance.Constraints); own >= 0 && !a.own[own].has("required") {
					c.Required = false
				}
				if _, fixed := a.fixed[index]; !fixed {
					c.Weight = max(c.Weight, 1)
				}
				if a.isSoft(t, id, c) && seen[index] {
					t.fail(id.line, "%q comes twice in this priority", c.ID)
				}
				levels[level], seen[index] = append(levels[level], index), true
			}
		}
	}
	return levels
}

func (a *applier) weights() weights.Solver[xhstt.ConstraintIndex] {
	return weights.Solver[xhstt.ConstraintIndex]{
		Weight:  func(index xhstt.ConstraintIndex) int64 { return int64(a.all[index].Weight) },
		Set:     func(index xhstt.ConstraintIndex, weight int64) { a.all[index].Weight = int(weight) },
		IsFixed: func(index xhstt.ConstraintIndex) bool { return a.fixed[index] > 0 },
		Worst:   func(index xhstt.ConstraintIndex) int64 { return worstCost(a.instance, &a.all[index]) },
		Most:    maxWeight,
	}
}

// weigh finds the least weights that keep all priorities. None is below what it
// was, unless the weights that the file gives leave no other way.
func (a *applier) weigh(priorities []priority) {
	var open []xhstt.ConstraintIndex
	for _, p := range priorities {
		open = append(open, p.ranked...)
	}
	open = slices.DeleteFunc(sorted.Distinct(open), func(index xhstt.ConstraintIndex) bool { return a.fixed[index] > 0 })
	were, floors := make([]int, len(open)), slices.Repeat([]int{1}, len(open))
	for i, index := range open {
		were[i] = a.all[index].Weight
	}
	solve := func(priorities []priority) (xhstt.ConstraintIndex, weights.Obstacle) {
		for i, index := range open {
			a.all[index].Weight = floors[i]
		}
		var needs []weights.Need[xhstt.ConstraintIndex]
		for _, p := range priorities {
			needs = append(needs, p.needs...)
		}
		return a.weights().Raise(needs, len(open))
	}
	if _, found := solve(priorities); found != weights.None {
		a.refuse(priorities, solve)
		return
	}
	for i, was := range were {
		floors[i] = was
		if _, found := solve(priorities); found != weights.None {
			floors[i] = 1
		}
	}
	solve(priorities)
}

// refuse names a least set of priorities that cannot all hold.
func (a *applier) refuse(priorities []priority, solve func([]priority) (xhstt.ConstraintIndex, weights.Obstacle)) {
	for i := len(priorities) - 1; i >= 0; i-- {
		others := slices.Delete(slices.Clone(priorities), i, i+1)
		if _, found := solve(others); found != weights.None {
			priorities = others
		}
	}
	var lines []string
	for _, p := range priorities {
		lines = append(lines, fmt.Sprint(p.line))
	}
	subject := "this priority"
	if len(lines) > 1 {
		subject = "the priorities at lines " + words.Series(lines)
	}
	line := priorities[len(priorities)-1].line
	switch index, found := solve(priorities); found {
	case weights.FixedWeight:
		a.fail(line, "the weight of %d that line %d gives to %q is too low for %s", a.all[index].Weight, a.fixed[index], a.all[index].ID, subject)
	case weights.Circle:
		a.fail(line, "there is a contradiction in %s: %q would have to outweigh itself", subject, a.all[index].ID)
	default:
		a.fail(line, "for %s, %q would need a weight above the limit of %d; use fewer levels, or order with a factor", subject, a.all[index].ID, maxWeight)
	}
}
