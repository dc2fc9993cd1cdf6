// Package cardenc encodes limits on how many literals are true as clauses. It
// knows nothing of timetables.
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

// A unary counter propagates best, but takes clauses in proportion to its
// literals times its limit. Past these sizes, the count is made in binary.
const (
	maxUnaryLimit = 12
	maxUnaryWork  = 10_000
)

// Encoder adds cardinality constraints to a sink.
type Encoder struct {
	Sink Sink
}

// AtMost allows no more than most of the literals to be true.
func (e Encoder) AtMost(lits []sat.Lit, most int) {
	e.Range(lits, 0, most)
}

// AtLeast requires least or more of the literals to be true.
func (e Encoder) AtLeast(lits []sat.Lit, least int) {
	e.Range(lits, least, len(lits))
}

// Range requires from least to most of the literals to be true.
func (e Encoder) Range(lits []sat.Lit, least, most int) {
	n := len(lits)
	least, most = max(least, 0), min(most, n)
	switch {
	case least > most:
		e.Sink.AddClause()
	case least+most > n:
		// Counting the false ones needs a smaller counter.
		e.Range(negated(lits), n-most, n-least)
	case most == n:
	case most == 0:
		for _, lit := range lits {
			e.Sink.AddClause(lit.Not())
		}
	case most == n-1 && least <= 1:
		e.Sink.AddClause(negated(lits)...)
		e.someIf(least == 1, lits)
	case most == 1:
		e.atMostOne(lits)
		e.someIf(least == 1, lits)
	case most > maxUnaryLimit && n*most > maxUnaryWork:
		terms := make([]Term, n)
		for i, lit := range lits {
			terms[i] = Term{lit, 1}
		}
		e.WeightedRange(terms, int64(least), int64(most))
	default:
		e.totalizerRange(lits, least, most)
	}
}

func (e Encoder) someIf(needed bool, lits []sat.Lit) {
	if needed {
		e.Sink.AddClause(lits...)
	}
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
