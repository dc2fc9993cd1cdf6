package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/sat"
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
		for i := 0; !e.omits(&comparison.Rule) && i < len(comparison.Sides); i++ {
			for _, term := range comparison.Sides[i].Terms {
				e.watched[term.Watch.Base()] = new([]cardenc.Term)
			}
		}
	}
}

func (e *encoder) compare(index int) {
	comparison := e.problem.Comparisons[index]
	if e.omits(&comparison.Rule) {
		return
	}
	var sides [][]cardenc.Term
	size := 0.0
	for i := range comparison.Sides {
		sides = append(sides, e.termsOf(&comparison.Sides[i]))
		size += e.sumSize(sides[i])
	}
	if size > maxUnaryClauses && !slices.ContainsFunc(comparison.Sides, primitive.Side.IsPercentage) {
		e.compareInBinary(comparison, sides)
		return
	}
	var values []number
	for i, terms := range sides {
		if size > maxUnaryClauses {
			values = append(values, e.percentage(comparison.Sides[i], e.binarySum(terms)))
		} else {
			values = append(values, valueOf(comparison.Sides[i], e.sum(&comparison.Rule, terms)))
		}
	}
	e.compareInUnary(comparison, values)
}

func (e *encoder) compareInBinary(comparison *primitive.Compare, sides [][]cardenc.Term) {
	var values []binary
	for _, terms := range sides {
		values = append(values, e.binarySum(terms))
	}
	measured := e.binaryExtreme(values, false)
	if comparison.Of == primitive.Difference {
		measured, _ = e.subtract(e.binaryExtreme(values, true), measured)
	}
	deviation, within := e.subtract(measured, e.constant(comparison.Limit))
	if comparison.IsStep() {
		e.demand(point{&comparison.Rule, 1}, 1, within, e.or(deviation...).Not())
		return
	}
	for position, bit := range deviation {
		e.demand(point{&comparison.Rule, 1}, 1<<position, within, bit.Not())
	}
}

// compareInUnary takes the deviation as a count of the whole numbers that pass some test.
func (e *encoder) compareInUnary(comparison *primitive.Compare, values []number) {
	at, limit, lowest := point{&comparison.Rule, 1}, comparison.Limit, e.extreme(values, e.and)
	if comparison.Of == primitive.Lowest {
		e.demandAtLevels(at, limit, lowest.values(0), func(level int64) []sat.Lit { return []sat.Lit{e.reaches(lowest, level).Not()} })
		return
	}
	highest := e.extreme(values, e.or)
	e.demandAtLevels(at, limit, slices.Concat(highest.values(0), lowest.values(limit)), func(level int64) []sat.Lit {
		return []sat.Lit{e.reaches(highest, level).Not(), e.reaches(lowest, level-limit)}
	})
}

// demandAtLevels demands a clause for each whole number above a floor. The
// clause may change only just above one of the levels, and holds above the last.
func (e *encoder) demandAtLevels(at point, floor int64, levels []int64, clause func(level int64) []sat.Lit) {
	slices.Sort(levels)
	var breaches []sat.Lit
	for _, level := range levels {
		switch {
		case level <= floor:
			continue
		case at.rule.IsStep():
			breaches = append(breaches, e.or(clause(level)...).Not())
		default:
			e.demand(at, uint64(level-floor), clause(level)...)
		}
		floor = level
	}
	if breaches != nil {
		e.demand(at, 1, e.or(breaches...).Not())
	}
}

func (e *encoder) termsOf(side *primitive.Side) []cardenc.Term {
	var terms []cardenc.Term
	for _, term := range side.Terms {
		var breaches []sat.Lit
		for _, unit := range *e.watched[term.Watch.Base()] {
			breaches = append(breaches, unit.Lit)
			if term.PerUnit {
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

func valueOf(side primitive.Side, sum number) number {
	for i := range sum {
		sum[i].value = side.Value(sum[i].value)
	}
	return slices.CompactFunc(sum, func(a, b threshold) bool { return a.value == b.value })
}

// percentage is a side's value, given its sum.
func (e *encoder) percentage(side primitive.Side, sum binary) number {
	value := number{{0, e.truth}}
	for percent := int64(1); percent <= 100 && side.IsPercentage(); percent++ {
		value = append(value, threshold{percent, e.isBelow(sum, e.constant(side.LeastSum(percent))).Not()})
	}
	return value
}
