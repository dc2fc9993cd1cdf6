package cardenc

import (
	"math/bits"

	"github.com/bellsat/bellsat/sat"
)

// Term is a literal that adds its weight, which must not be negative, to a sum.
type Term struct {
	Lit    sat.Lit
	Weight int64
}

// WeightedRange requires the weights of the true literals to add up to a number
// from least to most. All the weights together must fit in 63 bits.
func (e Encoder) WeightedRange(terms []Term, least, most int64) {
	total := int64(0)
	for _, term := range terms {
		total += term.Weight
	}
	least, most = max(least, 0), min(most, total)
	if least > most {
		e.Sink.AddClause()
		return
	}
	if least == 0 && most == total {
		return
	}
	sum := e.add(terms)
	e.atMostBinary(sum, uint64(most))
	// A number is at least x if its complement is at most that of x.
	e.atMostBinary(negated(sum), ^uint64(least))
}

// add returns the sum in binary, lowest bit first, from a network of adders.
func (e Encoder) add(terms []Term) []sat.Lit {
	var columns [][]sat.Lit
	put := func(position int, lit sat.Lit) {
		for len(columns) <= position {
			columns = append(columns, nil)
		}
		columns[position] = append(columns[position], lit)
	}
	for _, term := range terms {
		for rest := uint64(term.Weight); rest != 0; rest &= rest - 1 {
			put(bits.TrailingZeros64(rest), term.Lit)
		}
	}
	var sum []sat.Lit
	for position := 0; position < len(columns); position++ {
		column := columns[position]
		for len(column) > 1 {
			taken := min(len(column), 3)
			low, carry := e.addBits(column[:taken])
			column = append(column[taken:], low)
			put(position+1, carry)
		}
		if len(column) == 0 {
			column = append(column, e.newLit())
			e.Sink.AddClause(column[0].Not())
		}
		sum = append(sum, column[0])
	}
	return sum
}

// addBits is a half adder for two inputs and a full adder for three.
func (e Encoder) addBits(inputs []sat.Lit) (low, carry sat.Lit) {
	low, carry = e.newLit(), e.newLit()
	clause := make([]sat.Lit, len(inputs)+1)
	for values := range uint(1) << len(inputs) {
		for i, lit := range inputs {
			clause[i] = unless(lit, values>>i&1 == 1)
		}
		clause[len(inputs)] = unless(low, bits.OnesCount(values)%2 == 0)
		e.Sink.AddClause(clause...)
	}
	for i, lit := range inputs {
		for _, other := range inputs[:i] {
			e.Sink.AddClause(lit.Not(), other.Not(), carry)
		}
		// Without this input, a carry needs one of the others.
		clause = append(append(append(clause[:0], inputs[:i]...), inputs[i+1:]...), carry.Not())
		e.Sink.AddClause(clause...)
	}
	return low, carry
}

// unless returns the literal, or its opposite if flipped.
func unless(lit sat.Lit, flipped bool) sat.Lit {
	if flipped {
		return lit.Not()
	}
	return lit
}

// atMostBinary forbids the number to have a 1 where the limit has a 0 and
// every higher 1 of the limit too.
func (e Encoder) atMostBinary(number []sat.Lit, limit uint64) {
	var higher []sat.Lit
	for position := len(number) - 1; position >= 0; position-- {
		if limit>>position&1 == 1 {
			higher = append(higher, number[position].Not())
		} else {
			e.Sink.AddClause(append(higher, number[position].Not())...)
		}
	}
}
