package fet

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// A kind that is made of others. Each part is a constraint with a Definition, and each of its points either holds or fails.

// failures counts the points of some parts that fail.
func failures(t xhstt.Timetable, parts []xhstt.Constraint) (count int) {
	for i := range parts {
		for point := range parts[i].Points() {
			deviations := parts[i].Definition.Deviations(t, &parts[i], point)
			count += primitive.OneIf(slices.ContainsFunc(deviations, func(deviation int) bool { return deviation > 0 }))
		}
	}
	return count
}

func failuresAsSide(s kinds.Source, parts []xhstt.Constraint) (side primitive.Side) {
	for i := range parts {
		parts[i].Kind, parts[i].Gloss = xhstt.Defined, s.Gloss
		for point := range parts[i].Points() {
			side.Terms = append(side.Terms, primitive.Term{Watch: s.Watch(&parts[i], point), Weight: 1})
		}
	}
	return side
}

// anyRule holds if all the parts of some list do. It goes with a step for its cost function.
type anyRule struct {
	glossed
	lists [][]xhstt.Constraint
}

func (anyRule) Type() string { return "Any" }

func (r anyRule) Deviations(t xhstt.Timetable, _ *xhstt.Constraint, _ int) []int {
	var counts []int
	for _, parts := range r.lists {
		counts = append(counts, failures(t, parts))
	}
	return []int{slices.Min(counts)}
}

func (r anyRule) Lower(s kinds.Source) primitive.Primitive {
	rule := &primitive.Compare{Rule: s.Rule, Of: primitive.Lowest, Worth: float64(s.Weight)}
	for _, parts := range r.lists {
		rule.Sides = append(rule.Sides, failuresAsSide(s, slices.Clone(parts)))
	}
	return rule
}
