package logic

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

// unary is a number in the order encoding. Its values ascend from 0, and each has a literal that says it is reached.
type unary struct {
	values  []int64
	reached []sat.Lit // the first is True
}

func (u unary) top() int64 { return u.values[len(u.values)-1] }

func (u unary) atLeast(value int64) sat.Lit {
	if at, _ := slices.BinarySearch(u.values, value); at < len(u.values) {
		return u.reached[at]
	}
	return False
}

type partID int64

// part is a unary number that sums can share.
type part struct {
	unary
	id partID
}

func (f *Formula) newPart(u unary) *part {
	f.parts++
	return &part{u, f.parts}
}

// newUnary makes a literal for each value, each of which implies the one before.
func (f *Formula) newUnary(values []int64) unary {
	u := unary{values, []sat.Lit{True}}
	for i := range values[1:] {
		u.reached = append(u.reached, f.NewVar().Lit())
		f.AddClause(u.reached[i+1].Not(), u.reached[i])
	}
	return u
}

// multiple is a part times a factor that is not 0.
type multiple struct {
	*part
	factor int64
}

// raised returns how far the multiple is above the least that it can be.
func (m multiple) raised() unary {
	if m.factor == 1 {
		return m.unary
	}
	u, last := unary{[]int64{0}, []sat.Lit{True}}, len(m.values)-1
	for i := 1; i <= last; i++ {
		if m.factor > 0 {
			u.values, u.reached = append(u.values, m.factor*m.values[i]), append(u.reached, m.reached[i])
		} else {
			u.values, u.reached = append(u.values, -m.factor*(m.top()-m.values[last-i])), append(u.reached, m.reached[last-i+1].Not())
		}
	}
	return u
}

// Int is a whole number that may depend on variables: a constant and some multiples. The zero value is 0.
type Int struct {
	constant  int64
	multiples []multiple // in the order of their parts
	// It keeps to these in every model, which its parts alone may not show.
	least, most int64
}

// Number returns a constant.
func Number(value int64) Int { return Int{constant: value, least: value, most: value} }

func (p *part) asInt() Int { return Int{multiples: []multiple{{p, 1}}, most: p.top()} }

// Truth is 1 if a literal holds, and otherwise 0.
func (f *Formula) Truth(lit sat.Lit) Int {
	switch {
	case lit == True:
		return Number(1)
	case lit.Negated():
		return Number(1).Minus(f.Truth(lit.Not()))
	case f.truths[lit.Var()] == nil:
		f.truths[lit.Var()] = f.newPart(unary{[]int64{0, 1}, []sat.Lit{True, lit}})
	}
	return f.truths[lit.Var()].asInt()
}

// Range is the numbers from one to another.
type Range struct {
	Least, Most int64
}

// mostUnary is the largest domain that gets a literal for each value. Larger ones are in binary.
const mostUnary = 1024

// NewInt returns a variable. Its ranges must ascend, not overlap, and not be empty.
func (f *Formula) NewInt(domain ...Range) Int {
	least, most := domain[0].Least, domain[len(domain)-1].Most
	span := Add(most, -least)
	if span == 0 {
		return Number(least)
	}
	var values []int64
	for _, r := range domain {
		for value := r.Least; value <= r.Most && len(values) <= mostUnary; value++ {
			values = append(values, value-least)
		}
	}
	if len(values) <= mostUnary {
		p := f.newPart(f.newUnary(values))
		for _, lit := range p.reached[1:] {
			f.owners[lit.Var()] = p
		}
		return Sum(Number(least), p.asInt())
	}
	digits := []Int{Number(least)}
	for digit := range bits.Len64(uint64(span)) {
		digits = append(digits, f.Truth(f.NewVar().Lit()).Times(1<<digit))
	}
	return f.Confined(Sum(digits...), domain...)
}

// Confined requires a number to be in a domain, and returns it with that known.
func (f *Formula) Confined(x Int, domain ...Range) Int {
	least, most := domain[0].Least, domain[len(domain)-1].Most
	if least == most {
		f.RequireEqual(x, Number(least))
		return Number(least)
	}
	f.RequireAtMost(Number(least), x)
	f.RequireAtMost(x, Number(most))
	for i, r := range domain[1:] {
		f.AddClause(f.AtMost(x, Number(domain[i].Most)), f.AtMost(Number(r.Least), x))
	}
	return x.within(least, most)
}

// within takes limits that hold in every model. If they leave nothing, there is no model, and any will do.
func (x Int) within(least, most int64) Int {
	if max(x.least, least) > min(x.most, most) {
		return Number(least)
	}
	x.least, x.most = max(x.least, least), min(x.most, most)
	return x
}

// Range returns limits that the number keeps to.
func (x Int) Range() Range { return Range{x.least, x.most} }

// floor is the least that the parts allow.
func (x Int) floor() int64 {
	floor := x.constant
	for _, m := range x.multiples {
		floor = Add(floor, min(Multiply(m.factor, m.top()), 0))
	}
	return floor
}

func (x Int) ceiling() int64 { return -x.Times(-1).floor() }

// Sum adds numbers up.
func Sum(addends ...Int) (sum Int) {
	var all []multiple
	for _, x := range addends {
		sum.constant, sum.least, sum.most = Add(sum.constant, x.constant), Add(sum.least, x.least), Add(sum.most, x.most)
		all = append(all, x.multiples...)
	}
	slices.SortFunc(all, func(a, b multiple) int { return cmp.Compare(a.id, b.id) })
	for _, m := range all {
		if last := len(sum.multiples) - 1; last >= 0 && sum.multiples[last].part == m.part {
			m.factor, sum.multiples = Add(m.factor, sum.multiples[last].factor), sum.multiples[:last]
		}
		if m.factor != 0 {
			sum.multiples = append(sum.multiples, m)
		}
	}
	return sum.within(sum.floor(), sum.ceiling())
}

// Minus subtracts.
func (x Int) Minus(y Int) Int { return Sum(x, y.Times(-1)) }

// Times multiplies by a constant.
func (x Int) Times(factor int64) Int {
	a, b := Multiply(x.least, factor), Multiply(x.most, factor)
	product := Int{constant: Multiply(x.constant, factor), least: min(a, b), most: max(a, b)}
	for i := 0; factor != 0 && i < len(x.multiples); i++ {
		product.multiples = append(product.multiples, multiple{x.multiples[i].part, Multiply(x.multiples[i].factor, factor)})
	}
	return product
}

// Terms returns the number as a base, and the weights that true literals add to it.
func (x Int) Terms() (base int64, terms []cardenc.Term) {
	base = x.floor()
	for _, m := range x.multiples {
		u := m.raised()
		for i, lit := range u.reached[1:] {
			terms = append(terms, cardenc.Term{Lit: lit, Weight: uint64(u.values[i+1] - u.values[i])})
		}
	}
	return base, terms
}

// In returns the value in a model.
func (x Int) In(model maxsat.Model) int64 {
	value, terms := x.Terms()
	for _, t := range terms {
		if model.Holds(t.Lit) {
			value += int64(t.Weight)
		}
	}
	return value
}
