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
	var values []number
	for i := range comparison.Sides {
		values = append(values, e.valueOf(comparison.Rule, &comparison.Sides[i]))
	}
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

func (e *encoder) valueOf(rule *xhstt.Constraint, side *presolve.Side) number {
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
	sum := e.sum(rule, terms)
	for i := range sum {
		sum[i].value = side.Value(sum[i].value)
	}
	return slices.CompactFunc(sum, func(a, b threshold) bool { return a.value == b.value })
}
