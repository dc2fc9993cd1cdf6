package wsimply

import (
	"maps"
	"slices"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

// role is what an expression is wanted as. It settles a name that is both data and a label.
type role uint8

const (
	asNumber role = iota
	asFormula
	asStatement // a hard constraint, or a priority
)

func (v value) flat(nodes []*node) []*node {
	if v.node != nil {
		return append(nodes, v.node)
	}
	for _, item := range v.items {
		nodes = item.flat(nodes)
	}
	return nodes
}

// make works a node out at once if its arguments are known.
func (u *unroller) make(operation operation, args ...*node) *node {
	return u.folded(&node{operation: operation, isFormula: operation >= equal, args: args})
}

func (u *unroller) folded(n *node) *node {
	u.spend(int64(len(n.args)))
	if slices.ContainsFunc(n.args, func(arg *node) bool { return !arg.isConstant() }) {
		at := u.at
		n.at = &at
		return n
	}
	numbers := make([]int64, len(n.args))
	for i, arg := range n.args {
		numbers[i] = arg.number
	}
	return &node{isFormula: n.isFormula, number: apply(n, numbers)}
}

func (u *unroller) single(e *syntax.Expr, as role) *node {
	v := u.unroll(e, as)
	if v.node == nil {
		syntax.Fail(e.At, "one value was expected here, but this is a list")
	}
	return v.node
}

func (u *unroller) list(e *syntax.Expr, as role) []value {
	v := u.unroll(e, as)
	if v.node != nil {
		syntax.Fail(e.At, "a list was expected here, but this is one value")
	}
	return v.items
}

// flatList joins the rows of an array too.
func (u *unroller) flatList(e *syntax.Expr, as role) []*node {
	return value{items: u.list(e, as)}.flat(nil)
}

func mustBeFormula(n *node, from *syntax.Expr) *node {
	if !n.isFormula {
		syntax.Fail(from.At, "a formula was expected here, but this is a number")
	}
	return n
}

func (u *unroller) formula(e *syntax.Expr) *node { return mustBeFormula(u.single(e, asFormula), e) }

func (u *unroller) known(n *node, from *syntax.Expr, what string) int64 {
	if !n.isConstant() {
		syntax.Fail(from.At, "%s cannot depend on variables or labels", what)
	}
	return n.number
}

func (u *unroller) constant(e *syntax.Expr, what string) int64 {
	return u.known(u.single(e, asNumber), e, what)
}

func (u *unroller) unroll(e *syntax.Expr, as role) (v value) {
	u.spend(1)
	switch {
	case e.Kind == syntax.Number:
		v.node = number(e.Number)
	case e.Kind == syntax.Name || e.Kind == syntax.Indexed:
		v = u.named(e, as)
	case e.Kind == syntax.Call:
		v.node = u.call(e, as)
	case e.Kind == syntax.Comprehension:
		u.generate(e.Args[1:], func() { v.items = append(v.items, u.unroll(e.Args[0], as)) })
	case e.Kind == syntax.List:
		for _, item := range e.Args {
			if unrolled := u.unroll(item, as); item.Is("..") {
				v.items = append(v.items, unrolled.items...)
			} else {
				v.items = append(v.items, unrolled)
			}
		}
	case e.Is(".."):
		v = u.members(e)
	default:
		v.node = u.operation(e)
	}
	return v
}

// members spells a domain out.
func (u *unroller) members(e *syntax.Expr) (v value) {
	for _, r := range u.domain(e) {
		u.at = e.At
		u.spend(r.Most - r.Least + 1)
		for n := r.Least; n <= r.Most; n++ {
			v.items = append(v.items, value{node: number(n)})
		}
	}
	return v
}

func (u *unroller) named(e *syntax.Expr, as role) value {
	if e.Word == "True" || e.Word == "False" {
		return value{node: truth(e.Word == "True")}
	}
	for _, b := range slices.Backward(u.turning) {
		if b.name == e.Word {
			return u.indexed(e, b.value)
		}
	}
	if u.labelNames[e.Word] && (as != asNumber || u.lookUp(e.Word) == nil) {
		return value{node: &node{operation: labelled, isFormula: true, label: u.label(e.At, e.Word, e.Args), at: &e.At}}
	}
	found := u.lookUp(e.Word)
	if found == nil {
		known := slices.Concat(slices.Sorted(maps.Keys(u.names)), slices.Sorted(maps.Keys(u.labelNames)), u.unusedData())
		for _, b := range u.turning {
			known = append(known, b.name)
		}
		syntax.Fail(e.At, "unknown name %.100q%s", e.Word, nearest.Hint(e.Word, known))
	}
	if found.isDomain {
		return u.indexed(e, u.members(&syntax.Expr{At: e.At, Kind: syntax.Name, Word: e.Word}))
	}
	return u.indexed(e, found.value)
}

func (u *unroller) indexed(e *syntax.Expr, v value) value {
	indices := make([]*node, len(e.Args))
	for i, arg := range e.Args {
		indices[i] = u.single(arg, asNumber)
	}
	v = u.pick(e, v, indices)
	if v.node == nil {
		u.spend(int64(len(v.flat(nil))))
	}
	return v
}

func (u *unroller) pick(e *syntax.Expr, v value, indices []*node) value {
	if len(indices) == 0 {
		return v
	}
	index, from := indices[0], e.Args[len(e.Args)-len(indices)]
	switch {
	case v.node != nil:
		syntax.Fail(from.At, "%s has no more than %d indices", e.Word, len(e.Args)-len(indices))
	case len(v.items) == 0:
		syntax.Fail(from.At, "the index is out of range, since %s is empty", e.Word)
	case index.isConstant() && (index.number < 1 || index.number > int64(len(v.items))):
		syntax.Fail(from.At, "the index %d is out of range for %s, where it goes from 1 to %d", index.number, e.Word, len(v.items))
	case index.isConstant():
		return u.pick(e, v.items[index.number-1], indices[1:])
	}
	picked := &node{operation: element, isFormula: true, args: []*node{index}, at: &from.At}
	for _, item := range v.items {
		option := u.pick(e, item, indices[1:]).node
		if option == nil {
			syntax.Fail(from.At, "an index that depends on variables must lead to one value, and not to a list")
		}
		picked.args, picked.isFormula = append(picked.args, option), picked.isFormula && option.isFormula
	}
	u.spend(int64(len(v.items)))
	return value{node: picked}
}

func (u *unroller) operation(e *syntax.Expr) *node {
	switch e.Word {
	case "Not":
		return u.make(not, u.formula(e.Args[0]))
	case "And", "Or", "Implies":
		return u.connective(e)
	case "Iff":
		return u.make(equal, u.formula(e.Args[0]), u.formula(e.Args[1]))
	case "Xor":
		return u.make(not, u.make(equal, u.formula(e.Args[0]), u.formula(e.Args[1])))
	case "in":
		return u.make(atMost, number(1), u.make(count, append([]*node{u.single(e.Args[0], asNumber)}, u.flatList(e.Args[1], asNumber)...)...))
	}
	a, b := number(0), u.single(e.Args[0], asNumber)
	if len(e.Args) == 2 {
		a, b = b, u.single(e.Args[1], asNumber)
	}
	u.at = e.At
	switch e.Word {
	case "+":
		return u.make(sum, a, b)
	case "-":
		return u.make(sum, a, u.make(product, number(-1), b))
	case "*":
		return u.make(product, a, b)
	case "Div":
		return u.folded(&node{operation: quotient, number: u.divisor(b, e.Args[1]), args: []*node{a}})
	case "Mod":
		return u.folded(&node{operation: remainder, number: u.divisor(b, e.Args[1]), args: []*node{a}})
	case "=":
		return u.make(equal, a, b)
	case "<>":
		return u.make(not, u.make(equal, a, b))
	case "=<":
		return u.make(atMost, a, b)
	case ">=":
		return u.make(atMost, b, a)
	case "<":
		return u.make(not, u.make(atMost, b, a))
	default:
		return u.make(not, u.make(atMost, a, b))
	}
}

func (u *unroller) divisor(n *node, from *syntax.Expr) int64 {
	if u.known(n, from, "a divisor") == 0 {
		syntax.Fail(from.At, "this divides by 0")
	}
	return n.number
}

// connective leaves the right side alone if the left settles it, so that the left can guard an index.
func (u *unroller) connective(e *syntax.Expr) *node {
	left, operation := u.formula(e.Args[0]), or
	switch e.Word {
	case "And":
		operation = and
	case "Implies":
		left = u.make(not, left)
	}
	if left.isConstant() && left.number == oneIf(operation == or) {
		return left
	}
	return u.make(operation, left, u.formula(e.Args[1]))
}
