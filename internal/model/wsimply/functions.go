package wsimply

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

type function struct {
	name        string
	least, most int // arguments
	unroll      func(u *unroller, e *syntax.Expr) *node
	isPriority  bool
}

func functions() []function {
	return []function{
		{"If_Then_Else", 3, 3, (*unroller).choice, false},
		{"Sum", 1, 2, (*unroller).sum, false},
		{"Count", 2, 3, (*unroller).count, false},
		{"AllDifferent", 1, 1, func(u *unroller, e *syntax.Expr) *node { return u.make(different, u.flatList(e.Args[0], asNumber)...) }, false},
		{"Min", 1, 2, extreme(least), false},
		{"Max", 1, 2, extreme(greatest), false},
		{"Abs", 1, 1, (*unroller).abs, false},
		{"And", 1, 1, overFormulas(and), false},
		{"Or", 1, 1, overFormulas(or), false},
		{"samePriority", 1, 1, (*unroller).samePriority, true},
		{"priority", 1, 3, (*unroller).priority, true},
		{"multiLevel", 1, 1, (*unroller).multiLevel, true},
		{"atLeast", 2, 2, (*unroller).atLeast, false},
		{"homogeneousAbsoluteWeight", 2, 2, measure{byWeight: true}.homogeneous, false},
		{"homogeneousAbsoluteNumber", 2, 2, measure{}.homogeneous, false},
		{"homogeneousPercentWeight", 2, 2, measure{byWeight: true, inPercent: true}.homogeneous, false},
		{"homogeneousPercentNumber", 2, 2, measure{inPercent: true}.homogeneous, false},
	}
}

func (u *unroller) call(e *syntax.Expr, as role) *node {
	at := slices.IndexFunc(u.functions, func(f function) bool { return strings.EqualFold(f.name, e.Word) })
	if at < 0 {
		var known []string
		for _, f := range u.functions {
			known = append(known, f.name)
		}
		syntax.Fail(e.At, "unknown function %.100q%s", e.Word, nearest.Hint(e.Word, append(known, "Forall")))
	}
	f := u.functions[at]
	if len(e.Args) != f.least && len(e.Args) != f.most {
		wanted := fmt.Sprint(f.least)
		if f.most > f.least {
			wanted += fmt.Sprint(" or ", f.most)
		}
		syntax.Fail(e.At, "the number of arguments of %s must be %s, but is %d", f.name, wanted, len(e.Args))
	}
	if f.isPriority && (as != asStatement || u.guard != nil) {
		syntax.Fail(e.At, "%s settles weights before the search, so it must stand by itself, under no condition on variables", f.name)
	}
	u.at = e.At
	return f.unroll(u, e)
}

// choice leaves the other side alone if the condition is known, so that it can guard an index.
func (u *unroller) choice(e *syntax.Expr) *node {
	condition := u.formula(e.Args[0])
	if condition.isConstant() {
		return u.single(e.Args[2-condition.number], asNumber)
	}
	then, otherwise := u.single(e.Args[1], asNumber), u.single(e.Args[2], asNumber)
	return u.folded(&node{operation: choice, isFormula: then.isFormula && otherwise.isFormula, args: []*node{condition, then, otherwise}})
}

// equated is a number, or if there is an argument left, the constraint that it equals that.
func (u *unroller) equated(n *node, rest []*syntax.Expr) *node {
	if len(rest) == 0 {
		return n
	}
	return u.make(equal, u.single(rest[0], asNumber), n)
}

func (u *unroller) sum(e *syntax.Expr) *node {
	return u.equated(u.make(sum, u.flatList(e.Args[0], asNumber)...), e.Args[1:])
}

func (u *unroller) count(e *syntax.Expr) *node {
	wanted, as := u.single(e.Args[1], asNumber), asNumber
	if wanted.isFormula {
		as = asFormula
	}
	return u.equated(u.make(count, append([]*node{wanted}, u.flatList(e.Args[0], as)...)...), e.Args[2:])
}

// extreme takes a list, or two numbers.
func extreme(operation operation) func(*unroller, *syntax.Expr) *node {
	return func(u *unroller, e *syntax.Expr) *node {
		if len(e.Args) == 2 {
			return u.make(operation, u.single(e.Args[0], asNumber), u.single(e.Args[1], asNumber))
		}
		numbers := u.flatList(e.Args[0], asNumber)
		if len(numbers) == 0 {
			syntax.Fail(e.At, "an empty list has no %s", e.Word)
		}
		return u.make(operation, numbers...)
	}
}

func (u *unroller) abs(e *syntax.Expr) *node {
	return u.make(absolute, u.single(e.Args[0], asNumber))
}

func overFormulas(operation operation) func(*unroller, *syntax.Expr) *node {
	return func(u *unroller, e *syntax.Expr) *node {
		formulas := u.flatList(e.Args[0], asFormula)
		for _, n := range formulas {
			mustBeFormula(n, e.Args[0])
		}
		return u.make(operation, formulas...)
	}
}
