package presolve

import "github.com/bellsat/bellsat/xhstt"

// WatchIndex indexes Problem.Watches.
type WatchIndex int32

// ComparisonPoint is a point of a rule on other constraints.
type ComparisonPoint struct {
	Rule  *xhstt.Constraint
	Limit int64
	Sides []Side
	// Worth is about the soft cost that goes with one unit of a side's value.
	Worth float64
}

// Side is a sum over watches.
type Side struct {
	Terms []Term
	whole int64 // if positive, the value is the sum's percentage of this
}

// Term is what a watch adds to a side.
type Term struct {
	Watch  WatchIndex
	Weight int64
	// PerUnit makes the weight count for each unit of the watch's cost function,
	// and not just once if it is violated.
	PerUnit bool
}

// Value is what a side is compared by, given the sum of its terms.
func (s Side) Value(sum int64) int64 {
	if s.IsPercentage() {
		return 100 * sum / s.whole
	}
	return sum
}

// IsPercentage reports whether a side's value is other than its sum.
func (s Side) IsPercentage() bool {
	return s.whole > 0
}

// LeastSum is the one that reaches a percentage.
func (s Side) LeastSum(percent int64) int64 {
	return (percent*s.whole + 99) / 100
}

// IsWatch reports whether one of a problem's rules costs nothing, and is there to
// be looked at. As a soft rule, it keeps reductions away from what it is about.
func IsWatch(rule *xhstt.Constraint) bool {
	return rule.Weight == 0
}

func (p *Problem) findComparisons() {
	known := map[xhstt.Point]WatchIndex{}
	watch := func(point xhstt.Point) WatchIndex {
		if _, made := known[point]; !made {
			rule := AtPoint(*point.Constraint, point.Position)
			rule.Required, rule.Weight = false, 0
			known[point], p.Watches = WatchIndex(len(p.Watches)), append(p.Watches, &rule)
		}
		return known[point]
	}
	for rule := range p.active {
		for _, comparison := range rule.Comparisons {
			point := ComparisonPoint{Rule: rule, Limit: int64(comparison.Limit)}
			for _, side := range comparison.Sides {
				point.Sides = append(point.Sides, newSide(side, comparison.Measure, watch))
				point.Worth = max(point.Worth, worth(side, comparison.Measure))
			}
			if point.Sides != nil {
				p.Comparisons = append(p.Comparisons, point)
			}
		}
	}
}

func newSide(source xhstt.Side, measure xhstt.Measure, watch func(xhstt.Point) WatchIndex) Side {
	var side Side
	for _, point := range source.Points {
		term := Term{Weight: 1, PerUnit: measure == xhstt.ByCost}
		if measure == xhstt.ByCost || measure == xhstt.ByPercentCost {
			term.Weight = int64(point.Constraint.Weight)
		}
		if measure == xhstt.ByPercentCount || measure == xhstt.ByPercentCost {
			side.whole += term.Weight
		}
		if term.Weight > 0 {
			term.Watch = watch(point)
			side.Terms = append(side.Terms, term)
		}
	}
	return side
}

func worth(side xhstt.Side, measure xhstt.Measure) float64 {
	heaviest, all := 1.0, 0.0
	for _, point := range side.Points {
		heaviest, all = max(heaviest, float64(point.Constraint.Weight)), all+float64(point.Constraint.Weight)
	}
	switch measure {
	case xhstt.ByCount:
		return heaviest
	case xhstt.ByPercentCount:
		return heaviest * float64(len(side.Points)) / 100
	case xhstt.ByPercentCost:
		return all / 100
	default:
		return 1
	}
}
