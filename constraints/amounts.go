package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// limitAmounts encodes a rule on how much of each label there is in each span.
func (e *encoder) limitAmounts(at *presolve.LabelPoint) {
	rule := at.Rule
	terms := make([][]cardenc.Term, len(rule.Spans)*rule.Amounts.Labels)
	for _, member := range at.Members {
		weight := uint64(rule.Amounts.WeightOf(member.Event))
		for position, span := range rule.Spans {
			ways := e.amountsIn(rule, member, span)
			for _, label := range ways.labels() {
				cell := &terms[position*rule.Amounts.Labels+int(label)]
				for i := 0; weight > 0 && i < len(ways[label]); i++ {
					*cell = append(*cell, cardenc.Term{Lit: ways[label][i], Weight: weight})
				}
			}
		}
	}
	if rule.Amounts.Weights != nil {
		e.limitWeighted(rule, terms)
		return
	}
	counts := make([]count, len(terms))
	for i, cell := range terms {
		counts[i].limits = rule.Amounts.Limits
		for _, term := range cell {
			counts[i].lits = append(counts[i].lits, term.Lit)
		}
	}
	e.chargeEach(point{rule.Base(), 1}, counts...)
}

// amountsIn has, by label, a literal for each unit that a member may add to a span.
func (e *encoder) amountsIn(rule *primitive.Labels, member presolve.Member, span xhstt.Slot) byLabel {
	vars, ways := &e.bundles[member.Bundle], byLabel{}
	units := func(c candidate) int {
		if c.untimed() {
			return 0
		}
		return rule.Amounts.Units(span, c.start, c.duration)
	}
	add := func(candidate int, lits []sat.Lit) {
		if len(lits) == 0 {
			return
		}
		carried := e.labelsOf(rule, member, candidate)
		for _, label := range carried.labels() {
			has := e.gate(vars, carried[label])
			for _, lit := range lits {
				ways[label] = append(ways[label], e.gate(vars, []sat.Lit{lit.Not(), has.Not()}).Not())
			}
		}
	}
	if vars.whole {
		add(0, e.unitsOf(vars, units))
		return ways
	}
	for i, c := range vars.candidates {
		add(i, slices.Repeat([]sat.Lit{c.chosen}, units(c)))
	}
	return ways
}

// limitWeighted adds up in binary, since weights such as the sizes of classes are too large to count in units.
func (e *encoder) limitWeighted(rule *primitive.Labels, cells [][]cardenc.Term) {
	for _, terms := range cells {
		excess, isWithin := e.subtract(e.binarySum(terms), e.constant(int64(rule.Amounts.Limits.Max)))
		for position, bit := range excess {
			e.demand(point{rule.Base(), 1}, 1<<position, isWithin, bit.Not())
		}
	}
}
