package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// A watch is encoded as a soft rule of weight 1, whose soft clauses are kept
// back. Since every model pays exactly its cost, they give that as a sum.

// A comparison whose sums would take more clauses in unary has them in binary.
// Tests lower it.
var maxUnaryClauses float64 = 1 << 18

// watchWriter takes the soft clauses of a watch, which are all units.
type watchWriter struct {
	*writer
	cost *[]cardenc.Term
}

func (w watchWriter) AddSoft(weight uint64, lits ...sat.Lit) {
	*w.cost = append(*w.cost, cardenc.Term{Lit: lits[0].Not(), Weight: weight})
}

// findWatches makes room for those that the formula's comparisons look at.
func (e *encoder) findWatches() {
	for _, comparison := range e.problem.Comparisons {
		for i := 0; !e.omits(comparison.Rule) && i < len(comparison.Sides); i++ {
			for _, term := range comparison.Sides[i].Terms {
				e.watched[e.problem.Watches[term.Watch]] = new([]cardenc.Term)
			}
		}
	}
}

func (e *encoder) compare(index int) {
	comparison := &e.problem.Comparisons[index]
	if e.omits(comparison.Rule) {
		return
	}
	var sides [][]cardenc.Term
	size := 0.0
	for i := range comparison.Sides {
		sides = append(sides, e.termsOf(&comparison.Sides[i]))
		size += e.sumSize(sides[i])
	}
	if size > maxUnaryClauses && !slices.ContainsFunc(comparison.Sides, presolve.Side.IsPercentage) {
		e.compareInBinary(comparison, sides)
		return
	}
	var values []number
	for i, terms := range sides {
		if size > maxUnaryClauses {
			values = append(values, e.percentage(comparison.Sides[i], e.binarySum(terms)))
		} else {
			values = append(values, valueOf(comparison.Sides[i], e.sum(comparison.Rule, terms)))
		}
	}
	e.compareInUnary(comparison, values)
}

func (e *encoder) compareInBinary(comparison *presolve.ComparisonPoint, sides [][]cardenc.Term) {
	var values []binary
	for _, terms := range sides {
		values = append(values, e.binarySum(terms))
	}
	measured, limit := values[0], comparison.Limit
	switch comparison.Rule.Kind {
	case xhstt.FairRule:
		measured, _ = e.subtract(e.binaryExtreme(values, true), e.binaryExtreme(values, false))
	case xhstt.DependRule:
		measured, limit = e.binaryExtreme(values, false), 0
	}
	deviation, within := e.subtract(measured, e.constant(limit))
	for position, bit := range deviation {
		e.demand(point{comparison.Rule, 1}, 1<<position, within, bit.Not())
	}
}

func (e *encoder) compareInUnary(comparison *presolve.ComparisonPoint, values []number) {
	at := point{comparison.Rule, 1}
	// Each rule's deviation is a count of the whole numbers that pass some test.
	switch limit := comparison.Limit; at.rule.Kind {
	case xhstt.FairRule:
		highest, lowest := e.extreme(values, e.or), e.extreme(values, e.and)
		e.demandAtLevels(at, limit, slices.Concat(highest.values(0), lowest.values(limit)), func(level int64) []sat.Lit {
			return []sat.Lit{e.reaches(highest, level).Not(), e.reaches(lowest, level-limit)}
		})
	case xhstt.AtLeastRule:
		e.demandAtLevels(at, limit, values[0].values(0), func(level int64) []sat.Lit { return []sat.Lit{e.reaches(values[0], level).Not()} })
	default:
		lowest := e.extreme(values, e.and)
		e.demandAtLevels(at, 0, lowest.values(0), func(level int64) []sat.Lit { return []sat.Lit{e.reaches(lowest, level).Not()} })
	}
}

// demandAtLevels demands a clause for each whole number above a floor. The
// clause may change only just above one of the levels, and holds above the last.
func (e *encoder) demandAtLevels(at point, floor int64, levels []int64, clause func(level int64) []sat.Lit) {
	slices.Sort(levels)
	for _, level := range levels {
		if level > floor {
			e.demand(at, uint64(level-floor), clause(level)...)
			floor = level
		}
	}
}

func (e *encoder) termsOf(side *presolve.Side) []cardenc.Term {
	var terms []cardenc.Term
	for _, term := range side.Terms {
		var breaches []sat.Lit
		for _, unit := range *e.watched[e.problem.Watches[term.Watch]] {
			if breaches = append(breaches, unit.Lit); term.PerUnit {
				terms = append(terms, cardenc.Term{Lit: unit.Lit, Weight: e.sink.product(unit.Weight, uint64(term.Weight))})
			}
		}
		if !term.PerUnit {
			terms = append(terms, cardenc.Term{Lit: e.or(breaches...), Weight: uint64(term.Weight)})
		}
	}
	totalWeight(terms) // refuses a sum that would overflow
	return terms
}

func valueOf(side presolve.Side, sum number) number {
	for i := range sum {
		sum[i].value = side.Value(sum[i].value)
	}
	return slices.CompactFunc(sum, func(a, b threshold) bool { return a.value == b.value })
}

// percentage is a side's value, given its sum.
func (e *encoder) percentage(side presolve.Side, sum binary) number {
	value := number{{0, e.truth}}
	for percent := int64(1); percent <= 100 && side.IsPercentage(); percent++ {
		value = append(value, threshold{percent, e.isBelow(sum, e.constant(side.LeastSum(percent))).Not()})
	}
	return value
}
