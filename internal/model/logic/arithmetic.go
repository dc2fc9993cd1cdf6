package logic

import (
	"maps"
	"slices"

	"github.com/bellsat/bellsat/sat"
)

// where is a number if a literal holds, and otherwise 0.
func (f *Formula) where(lit sat.Lit, x Int) Int {
	addends := []Int{f.Truth(lit).Times(x.floor())}
	for _, m := range x.multiples {
		u := m.raised()
		gated := []sat.Lit{True}
		for _, reached := range u.reached[1:] {
			gated = append(gated, f.And(lit, reached))
		}
		// A gate that is a constant cannot be in a part, so such a part falls into its steps.
		if !slices.ContainsFunc(gated[1:], func(gate sat.Lit) bool { return gate < 0 }) {
			addends = append(addends, f.newPart(unary{u.values, gated}).asInt())
			continue
		}
		for i, gate := range gated[1:] {
			addends = append(addends, f.Truth(gate).Times(u.values[i+1]-u.values[i]))
		}
	}
	return Sum(addends...).within(min(x.least, 0), max(x.most, 0))
}

// Select is the option whose condition holds. Exactly one must.
func (f *Formula) Select(conditions []sat.Lit, options []Int) Int {
	least, most := options[0].least, options[0].most
	for _, option := range options {
		least, most = min(least, option.least), max(most, option.most)
	}
	addends := []Int{Number(least)}
	for i, option := range options {
		addends = append(addends, f.where(conditions[i], option.Minus(Number(least))))
	}
	return Sum(addends...).within(least, most)
}

// Product multiplies.
func (f *Formula) Product(x, y Int) Int {
	if len(x.multiples) > len(y.multiples) {
		x, y = y, x
	}
	base, terms := x.Terms()
	addends := []Int{y.Times(base)}
	for _, t := range terms {
		addends = append(addends, f.where(t.Lit, y).Times(int64(t.Weight)))
	}
	corners := []int64{Multiply(x.least, y.least), Multiply(x.least, y.most), Multiply(x.most, y.least), Multiply(x.most, y.most)}
	return Sum(addends...).within(slices.Min(corners), slices.Max(corners))
}

// Division is as [Divide].
func (f *Formula) Division(x Int, divisor int64) (quotient, remainder Int) {
	size := max(divisor, -divisor)
	least, _ := Divide(x.least, size)
	most, _ := Divide(x.most, size)
	quotient = f.NewInt(Range{least, most})
	return quotient.Times(divisor / size), f.Confined(x.Minus(quotient.Times(size)), Range{0, size - 1})
}

// Max is the greatest of one or more numbers.
func (f *Formula) Max(numbers ...Int) Int {
	least, most := numbers[0].least, numbers[0].most
	for _, x := range numbers {
		least, most = max(least, x.least), max(most, x.most)
	}
	if at := slices.IndexFunc(numbers, func(x Int) bool { return x.least == least && x.most == most }); at >= 0 &&
		!slices.ContainsFunc(slices.Concat(numbers[:at], numbers[at+1:]), func(x Int) bool { return x.most > least }) {
		return numbers[at]
	}
	greatest := f.NewInt(Range{least, most})
	var reached []sat.Lit
	for _, x := range numbers {
		f.RequireAtMost(x, greatest)
		reached = append(reached, f.AtMost(greatest, x))
	}
	f.AddClause(reached...)
	return greatest
}

// Min is the least of one or more numbers.
func (f *Formula) Min(numbers ...Int) Int {
	opposite := make([]Int, len(numbers))
	for i, x := range numbers {
		opposite[i] = x.Times(-1)
	}
	return f.Max(opposite...).Times(-1)
}

// Different says that no two numbers are equal.
func (f *Formula) Different(numbers []Int) sat.Lit {
	if len(numbers)*len(numbers) > MostClauses {
		panic(tooLarge("clauses"))
	}
	var pairs []sat.Lit
	for i, x := range numbers {
		for _, y := range numbers[:i] {
			pairs = append(pairs, f.Equal(x, y).Not())
		}
	}
	return f.And(pairs...)
}

// RequireDifferent lets each value be taken once at most, and exactly once if there are just enough.
func (f *Formula) RequireDifferent(numbers []Int) {
	if slices.ContainsFunc(numbers, func(x Int) bool { return len(x.multiples) > 1 }) {
		f.AddClause(f.Different(numbers))
		return
	}
	takers := map[int64][]sat.Lit{}
	for _, x := range numbers {
		steps := []int64{0}
		if len(x.multiples) == 1 {
			steps = x.multiples[0].raised().values
		}
		for _, step := range steps {
			value := x.floor() + step
			takers[value] = append(takers[value], f.Equal(x, Number(value)))
		}
	}
	if len(takers) < len(numbers) {
		f.AddClause()
		return
	}
	for _, value := range slices.Sorted(maps.Keys(takers)) {
		var truths []Int
		for _, lit := range takers[value] {
			truths = append(truths, f.Truth(lit))
		}
		if len(takers) == len(numbers) {
			f.RequireEqual(Sum(truths...), Number(1))
		} else {
			f.RequireAtMost(Sum(truths...), Number(1))
		}
	}
}
