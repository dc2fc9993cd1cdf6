// Package cardenc encodes limits on how many literals are true, and on their
// weighted sum, as clauses. It knows nothing of timetables.
//
// A literal may be listed more than once, and then counts each time.
package cardenc

import "github.com/bellsat/bellsat/sat"

// Sink receives a formula. A [*sat.Solver] is one.
type Sink interface {
	NewVar() sat.Var
	// AddClause must not keep the slice.
	AddClause(lits ...sat.Lit)
}

// Encoder adds cardinality constraints to a sink.
type Encoder struct {
	Sink   Sink
	Method Method
	// Backup takes over where Combinatorial would need too many clauses.
	Backup Method
}

// AtMost allows no more than most of the literals to be true.
func (e Encoder) AtMost(lits []sat.Lit, most int) {
	e.Range(lits, 0, most)
}

// AtLeast requires least or more of the literals to be true.
func (e Encoder) AtLeast(lits []sat.Lit, least int) {
	e.Range(lits, least, len(lits))
}

// Range requires from least to most of the literals to be true. With every
// method, it uses unit clauses or a single clause where those will do, counts
// the false literals if they are fewer, and shares one counter between the limits.
func (e Encoder) Range(lits []sat.Lit, least, most int) {
	n := len(lits)
	least, most = max(least, 0), min(most, n)
	switch {
	case least > most:
		e.Sink.AddClause()
	case least == 0 && most == n:
	case most == 0:
		for _, lit := range lits {
			e.Sink.AddClause(lit.Not())
		}
	case least == 1:
		e.Sink.AddClause(lits...)
		e.Range(lits, 0, most)
	case most == n-1:
		e.Sink.AddClause(negated(lits)...)
		e.Range(lits, least, n)
	case counterSize(n, n-most, n-least) < counterSize(n, least, most):
		e.Range(negated(lits), n-most, n-least)
	default:
		e.limit(e.choose(task{n: n, from: least, to: most}), lits, least, most)
	}
}

// counterSize is how far a counter must count to enforce the limits.
func counterSize(n, least, most int) int {
	if most < n {
		return most
	}
	return least
}

func (e Encoder) limit(method Method, lits []sat.Lit, least, most int) {
	n := len(lits)
	switch method {
	case Combinatorial:
		e.forbidSubsets(lits, most+1)
		e.forbidSubsets(negated(lits), n-least+1)
	case Adder:
		e.WeightedRange(unitTerms(lits), uint64(least), uint64(most))
	case commander:
		e.atMostOne(lits)
	default:
		c := counter{Encoder: e, upward: most < n, downward: least > 0, capped: most < n, size: counterSize(n, least, most)}
		for _, reached := range c.count(method, lits)[:least] {
			e.Sink.AddClause(reached)
		}
	}
}

// Count returns a literal for each number k in from..to, which is true exactly
// when at least k of the given ones are. It needs 1 <= from and to <= len(lits).
func (e Encoder) Count(lits []sat.Lit, from, to int) []sat.Lit {
	n := len(lits)
	switch {
	case from > to:
		return nil
	case n == 1:
		return []sat.Lit{lits[0]}
	case to == 1:
		return []sat.Lit{e.Or(lits...)}
	case n-from+1 < to:
		// At least k are true unless more than n-k are false.
		fewer := e.Count(negated(lits), n-to+1, n-from+1)
		reached := make([]sat.Lit, len(fewer))
		for i, lit := range fewer {
			reached[len(fewer)-1-i] = lit.Not()
		}
		return reached
	default:
		return e.thresholds(e.choose(task{n: n, from: from, to: to, counting: true}), lits, from, to)
	}
}

func (e Encoder) thresholds(method Method, lits []sat.Lit, from, to int) []sat.Lit {
	var reached []sat.Lit
	switch method {
	case Combinatorial:
		for k := from; k <= to; k++ {
			lit := e.newLit()
			e.forbidSubsets(lits, k, lit)
			e.forbidSubsets(negated(lits), len(lits)-k+1, lit.Not())
			reached = append(reached, lit)
		}
	case Adder:
		sum := e.Sum(unitTerms(lits))
		for k := from; k <= to; k++ {
			reached = append(reached, sum.AtLeast(uint64(k)))
		}
	default:
		reached = counter{Encoder: e, upward: true, downward: true, size: to}.count(method, lits)[from-1:]
	}
	return reached
}

// Or returns a literal that is true exactly when one of the given ones is.
func (e Encoder) Or(lits ...sat.Lit) sat.Lit {
	if len(lits) == 1 {
		return lits[0]
	}
	gate := e.newLit()
	clause := make([]sat.Lit, len(lits)+2)
	for _, lit := range lits {
		clause[0], clause[1] = lit.Not(), gate
		e.Sink.AddClause(clause[:2]...)
	}
	e.Sink.AddClause(append(append(clause[:0], lits...), gate.Not())...)
	return gate
}

func (e Encoder) newLit() sat.Lit {
	return e.Sink.NewVar().Lit()
}

func negated(lits []sat.Lit) []sat.Lit {
	opposite := make([]sat.Lit, len(lits))
	for i, lit := range lits {
		opposite[i] = lit.Not()
	}
	return opposite
}
