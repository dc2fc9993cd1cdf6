package constraints

import (
	"math/bits"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/sat"
)

// binary is a number as its bits, the lowest first. It propagates far worse than
// a number in unary, but its size does not grow with the values that it can have.
type binary []sat.Lit

func (e *encoder) constant(value int64) binary {
	var number binary
	for ; value > 0; value >>= 1 {
		number = append(number, e.truth^sat.Lit(^value&1))
	}
	return number
}

func (e *encoder) bit(number binary, position int) sat.Lit {
	if position < len(number) {
		return number[position]
	}
	return e.truth.Not()
}

func (e *encoder) choose(condition, then, otherwise sat.Lit) sat.Lit {
	return e.or(e.and(condition, then), e.and(condition.Not(), otherwise))
}

func (e *encoder) addBits(a, b, c sat.Lit) (sum, carry sat.Lit) {
	differ := e.choose(a, b.Not(), b)
	return e.choose(differ, c.Not(), c), e.choose(differ, c, a)
}

// binarySum adds up the terms' bits column by column.
func (e *encoder) binarySum(terms []cardenc.Term) binary {
	var sum binary
	var column []sat.Lit
	for position := range bits.Len64(totalWeight(terms)) {
		for _, term := range terms {
			if term.Weight>>position&1 == 1 && term.Lit != e.truth.Not() {
				column = append(column, term.Lit)
			}
		}
		var carries []sat.Lit
		for len(column) > 1 {
			rest, carry := e.addBits(column[0], column[1], e.bit(column, 2))
			column, carries = append(column[min(3, len(column)):], rest), append(carries, carry)
		}
		sum, column = append(sum, e.bit(column, 0)), carries
	}
	return sum
}

// subtract returns a - b, which means nothing if that is negative.
func (e *encoder) subtract(a, b binary) (difference binary, negative sat.Lit) {
	difference, carry := make(binary, max(len(a), len(b))), e.truth
	for i := range difference {
		difference[i], carry = e.addBits(e.bit(a, i), e.bit(b, i).Not(), carry)
	}
	return difference, carry.Not()
}

func (e *encoder) isBelow(a, b binary) sat.Lit {
	below := e.truth.Not()
	for i := range max(len(a), len(b)) {
		below = e.choose(below, e.or(e.bit(a, i).Not(), e.bit(b, i)), e.and(e.bit(a, i).Not(), e.bit(b, i)))
	}
	return below
}

// binaryExtreme returns the highest or the lowest of some numbers.
func (e *encoder) binaryExtreme(numbers []binary, highest bool) binary {
	if len(numbers) == 1 {
		return numbers[0]
	}
	a, b := e.binaryExtreme(numbers[:len(numbers)/2], highest), e.binaryExtreme(numbers[len(numbers)/2:], highest)
	takeA, extreme := e.isBelow(a, b), make(binary, max(len(a), len(b)))
	if highest {
		takeA = takeA.Not()
	}
	for i := range extreme {
		extreme[i] = e.choose(takeA, e.bit(a, i), e.bit(b, i))
	}
	return extreme
}
