package cardenc

import "github.com/bellsat/bellsat/sat"

// totalizerRange counts in unary up a binary tree (Bailleux and Boufkhad).
func (e Encoder) totalizerRange(lits []sat.Lit, least, most int) {
	capped := most < len(lits)
	limit := least
	if capped {
		limit = most + 1
	}
	count := e.totalize(lits, limit, capped, least > 0)
	if capped {
		e.Sink.AddClause(count[most].Not())
	}
	for _, reached := range count[:least] {
		e.Sink.AddClause(reached)
	}
}

// totalize returns literals of which the i-th stands for "more than i are
// true", up to a limit. Upward clauses make true inputs force them, and
// downward clauses make them force true inputs.
func (e Encoder) totalize(lits []sat.Lit, limit int, upward, downward bool) []sat.Lit {
	if len(lits) == 1 {
		return lits
	}
	left := e.totalize(lits[:len(lits)/2], limit, upward, downward)
	right := e.totalize(lits[len(lits)/2:], limit, upward, downward)
	sum := make([]sat.Lit, min(len(left)+len(right), limit))
	for i := range sum {
		sum[i] = e.newLit()
	}
	clause := make([]sat.Lit, 0, 3)
	for i := 0; i <= len(left); i++ {
		for j := 0; j <= len(right) && i+j <= len(sum); j++ {
			if upward && i+j > 0 {
				clause = append(clause[:0], sum[i+j-1])
				if i > 0 {
					clause = append(clause, left[i-1].Not())
				}
				if j > 0 {
					clause = append(clause, right[j-1].Not())
				}
				e.Sink.AddClause(clause...)
			}
			if downward && i+j < len(sum) {
				clause = append(clause[:0], sum[i+j].Not())
				clause = append(clause, left[i:min(i+1, len(left))]...)
				clause = append(clause, right[j:min(j+1, len(right))]...)
				e.Sink.AddClause(clause...)
			}
		}
	}
	return sum
}
