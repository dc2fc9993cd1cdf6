package sat

import "fmt"

// Var is a Boolean variable. Variables are numbered from 0.
type Var int32

// Lit is a variable or its negation. It equals 2*variable, plus 1 if negated,
// so it can index a slice.
type Lit int32

const (
	noVar Var = -1
	noLit Lit = -1

	maxVars = 1 << 30
)

// Lit returns the positive literal of v.
func (v Var) Lit() Lit { return Lit(v << 1) }

// Not returns the negation of l.
func (l Lit) Not() Lit { return l ^ 1 }

// Var returns the variable of l.
func (l Lit) Var() Var { return Var(l >> 1) }

// Negated reports whether l is the negation of its variable.
func (l Lit) Negated() bool { return l&1 != 0 }

// Dimacs returns l as DIMACS files write it: variable 0 is 1, and its negation -1.
func (l Lit) Dimacs() int {
	if l.Negated() {
		return -int(l.Var()) - 1
	}
	return int(l.Var()) + 1
}

// FromDimacs is the inverse of [Lit.Dimacs]. It panics if number is 0 or its
// magnitude exceeds 2³⁰.
func FromDimacs(number int) Lit {
	if number == 0 || number > maxVars || number < -maxVars {
		panic(fmt.Sprintf("sat: %d is not a DIMACS literal", number))
	}
	if number < 0 {
		return Var(-number - 1).Lit().Not()
	}
	return Var(number - 1).Lit()
}

// truth is the value of a literal under a partial assignment.
type truth int8

const (
	isFalse truth = -1
	isOpen  truth = 0
	isTrue  truth = 1
)
