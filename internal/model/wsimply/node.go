package wsimply

import (
	"github.com/bellsat/bellsat/internal/model/logic"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

// operation is what a node does with its arguments.
type operation uint8

const (
	constant operation = iota // its number
	variable                  // its number indexes Model.variables
	labelled                  // its label's formula
	sum
	product   // of two
	quotient  // by its number
	remainder // by its number
	absolute
	least
	greatest
	choice  // the second if the first holds, or else the third
	element // the first counts from 1 among the others
	count   // how many of the others equal the first
	equal   // this and those after it are formulas
	atMost
	not
	and
	or
	different
	near // no two differ by more than its number
)

// node is an expression without loops, arrays or data. A formula is a number too: 1 if it holds, and otherwise 0.
type node struct {
	operation operation
	isFormula bool
	number    int64
	args      []*node
	label     *label
	at        *syntax.Place
}

// label names a constraint. It may be used before that is posted.
type label struct {
	name       string
	firstUse   syntax.Place
	constraint *constraint
}

type constraint struct {
	at      syntax.Place
	formula *node
	weight  *node // nil if it is hard
	isOpen  bool  // priorities settle its weight
	label   string
}

// unknown is one decision variable.
type unknown struct {
	name   string // with its indices
	domain []logic.Range
	at     syntax.Place
}

// value is what an expression unrolls to: a node, or if that is nil a list.
type value struct {
	*node
	items []value
}

type array struct {
	name string
	value
}

// Model is one that has been unrolled.
type Model struct {
	variables   []unknown
	arrays      []array // the variables as they were declared
	constraints []*constraint
}

func number(n int64) *node { return &node{number: n} }

func truth(holds bool) *node { return &node{isFormula: true, number: oneIf(holds)} }

func oneIf(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

func (n *node) isConstant() bool { return n.operation == constant }
