package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/softcard"
	"github.com/bellsat/bellsat/xhstt"
)

// Every constraint type comes down to counts of literals with limits. Here they
// become hard clauses, or soft ones under the rule's cost function.

// point is a rule at one point of application, or at several that cost the same.
type point struct {
	rule   *xhstt.Constraint
	copies int
}

// weight is what one unit of the cost function costs. A watch is counted in those units.
func (p point) weight() uint64 {
	return uint64(max(p.rule.Weight, 1)) * uint64(p.copies)
}

// count is a deviation: how far the number of true literals is outside the limits.
type count struct {
	lits   []sat.Lit
	limits xhstt.Range
	bound  int       // no more than this many can be true; 0 if that is unknown
	waiver []sat.Lit // soft counts only: a literal, if any, that waives a deviation from below
	excuse []sat.Lit // soft counts only: one that waives it from above
}

// none counts literals that should all be false.
func none(lits []sat.Lit, bound int) count {
	return count{lits: lits, bound: bound}
}

// charge encodes a point with one deviation, the sum of its parts.
func (e *encoder) charge(at point, parts ...count) {
	e.chargeUnder(ofOneDeviation(at.rule.Function), at, parts)
}

// chargeEach encodes a point that has a deviation for each count.
func (e *encoder) chargeEach(at point, counts ...count) {
	e.chargeUnder(at.rule.Function, at, counts)
}

// demand encodes a clause of a linear rule, which deviates by so much where that is false.
func (e *encoder) demand(at point, deviation uint64, clause ...sat.Lit) {
	switch cost := e.sink.product(at.weight(), deviation); {
	case e.enforces(at.rule):
		e.sink.AddClause(clause...)
	case at.rule.Required || presolve.IsWatch(at.rule):
		e.softCounter(at.rule).Sink.AddSoft(cost, e.or(clause...))
	default:
		e.sink.AddSoft(cost, clause...)
	}
}

func ofOneDeviation(function xhstt.CostFunction) xhstt.CostFunction {
	switch function {
	case xhstt.SumSquares:
		return xhstt.Quadratic
	case xhstt.SumSteps:
		return xhstt.Step
	default:
		return function
	}
}

func (e *encoder) chargeUnder(function xhstt.CostFunction, at point, counts []count) {
	var limits []softcard.Limit
	var kept []count
	for _, c := range counts {
		limit := e.limitOf(c)
		if e.enforces(at.rule) {
			e.enforce(at.rule, limit)
			continue
		}
		if e.sink.dropsConstants && !presolve.IsWatch(at.rule) && function == xhstt.Linear && c.waiver == nil && c.excuse == nil {
			limit.Least, limit.Most = min(limit.Least, len(limit.Lits)), max(limit.Most, 0)
		}
		if limit.Least > 0 || limit.Most < len(limit.Lits) {
			limits, kept = append(limits, limit), append(kept, c)
		}
	}
	soft, cost := e.softCounter(at.rule), e.costOf(function, at)
	ofTheSum := len(limits) > 1 && (function == xhstt.Quadratic || function == xhstt.Step)
	var units []sat.Lit
	for i, limit := range limits {
		switch c := kept[i]; {
		case c.waiver != nil || c.excuse != nil || ofTheSum && function == xhstt.Step:
			depth := xhstt.Unlimited
			if ofOneDeviation(function) == xhstt.Step {
				depth = 1
			}
			over, under := soft.Steps(limit, depth)
			over, under = e.unless(over, c.excuse), e.unless(under, c.waiver)
			if ofTheSum {
				units = append(append(units, over...), under...)
			} else {
				soft.Charge(over, cost)
				soft.Charge(under, cost)
			}
		case ofTheSum:
			units = append(units, soft.Units(limit)...)
		default:
			soft.Range(limit, cost)
		}
	}
	if ofTheSum {
		soft.Range(e.limitOf(none(units, 0)), cost)
	}
}

// limitOf folds a count's constants into its limits.
func (e *encoder) limitOf(c count) softcard.Limit {
	lits, alreadyTrue := e.variable(c.lits)
	return softcard.Limit{Lits: lits, Least: c.limits.Min - alreadyTrue, Most: c.limits.Max - alreadyTrue, Bound: c.bound}
}

func (e *encoder) enforce(rule *xhstt.Constraint, limit softcard.Limit) {
	if limit.Bound > 0 && limit.Most >= limit.Bound {
		limit.Most = len(limit.Lits)
	}
	e.counter(rule.Kind, rule).Range(limit.Lits, limit.Least, limit.Most)
}

// unless makes steps false while the literal in the list, if there is one, is true.
func (e *encoder) unless(steps, waiver []sat.Lit) []sat.Lit {
	if waiver == nil {
		return steps
	}
	waived := make([]sat.Lit, len(steps))
	for i, step := range steps {
		if i > 0 && step == steps[i-1] {
			waived[i] = waived[i-1]
		} else {
			waived[i] = e.and(step, waiver[0].Not())
		}
	}
	return waived
}

func (e *encoder) softCounter(rule *xhstt.Constraint) softcard.Encoder {
	soft := softcard.Encoder{Sink: e.sink, Method: e.methods.of(rule.Kind, rule), Backup: e.methods.backup}
	if rule.Required {
		soft.Sink = violationWriter{e.sink}
	} else if presolve.IsWatch(rule) {
		soft.Sink = watchWriter{e.sink, e.watched[rule]}
	}
	return soft
}

func (e *encoder) costOf(function xhstt.CostFunction, at point) softcard.Cost {
	return func(deviation int) uint64 {
		units := uint64(deviation)
		switch ofOneDeviation(function) {
		case xhstt.Quadratic:
			units *= units
		case xhstt.Step:
			units = min(units, 1)
		}
		return e.sink.product(at.weight(), units)
	}
}

// points merges the repeats in a list of rules, and drops those that are omitted.
func (e *encoder) points(rules []*xhstt.Constraint) []point {
	var points []point
	for _, rule := range rules {
		if at := slices.IndexFunc(points, func(p point) bool { return p.rule == rule }); at >= 0 {
			points[at].copies++
		} else if !e.omits(rule) {
			points = append(points, point{rule, 1})
		}
	}
	return points
}
