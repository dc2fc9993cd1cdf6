package npspec

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/bellsat/bellsat/internal/model/logic"
	"github.com/bellsat/bellsat/internal/model/syntax"
)

// Limits on a program.
const (
	mostAtoms      = 2_000_000
	mostPredicates = 10_000
	mostArity      = 32
	mostLiterals   = 200 // in a rule
)

// value is a number, or from firstSymbol on, an index into Program.symbols.
type value int64

const firstSymbol value = 2 * logic.Largest

type tuple []value

func (t tuple) key() string {
	key := make([]byte, 0, 32)
	for _, v := range t {
		key = binary.AppendVarint(key, int64(v))
	}
	return string(key)
}

// Program is a specification with its database.
type Program struct {
	symbols []string
	guessed []*predicate
	fail    *predicate
}

type predicate struct {
	name  string
	at    syntax.Place
	arity int // -1 for an empty relation that is not used yet
	facts []tuple
	guess *guess
	rules []*rule
	// isOpen says that it depends on a guess. Otherwise the database settles it.
	isOpen bool
	// together is it and the predicates that it is defined in a circle with.
	together    []*predicate
	isRecursive bool
}

// space is a kind of search space.
type space uint8

const (
	subset space = iota
	permutation
	function // IntFunc and Partition
)

// guess gives each element of a domain a number in a range, or for a subset, takes it or not.
type guess struct {
	space       space
	domain      []tuple
	least, most value
}

// atoms returns all that can be guessed, element by element.
func (g *guess) atoms() (atoms []tuple) {
	if g.space == subset {
		return g.domain
	}
	for _, element := range g.domain {
		for v := g.least; v <= g.most; v++ {
			atoms = append(atoms, append(element[:len(element):len(element)], v))
		}
	}
	return atoms
}

type rule struct {
	at        syntax.Place
	head      []*term
	body      []*literal
	variables int
}

// test is what a literal asks.
type test uint8

const (
	holds    test = iota // an atom, whose arguments are constants and variables
	fails                // a negated atom
	compares             // two terms
	// ranges is added for a variable that only a negated atom has: it takes each value that the predicate can have in a column.
	ranges
)

type literal struct {
	test      test
	predicate *predicate
	args      []*term
	operator  string
	column    int
}

// variableIndex counts a rule's variables from 0.
type variableIndex int

const noVariable variableIndex = -1

// term is a variable, a constant, or an operator with two operands. Under NOT, nil stands for any value.
type term struct {
	variable    variableIndex
	value       value
	operator    byte
	left, right *term
}

// in reports false where arithmetic has no result: on a symbol, for a divisor of 0, and for a negative power.
func (t *term) in(bindings []value) (result value, exists bool) {
	switch {
	case t.variable != noVariable:
		return bindings[t.variable], true
	case t.left == nil:
		return t.value, true
	}
	a, hasLeft := t.left.in(bindings)
	b, hasRight := t.right.in(bindings)
	if !hasLeft || !hasRight || max(a, b) >= firstSymbol {
		return 0, false
	}
	return calculate(t.operator, int64(a), int64(b))
}

func calculate(operator byte, a, b int64) (_ value, exists bool) {
	var result int64
	switch {
	case operator == '+':
		result = logic.Add(a, b)
	case operator == '-':
		result = logic.Add(a, -b)
	case operator == '*':
		result = logic.Multiply(a, b)
	case operator == '/' && b != 0:
		result, _ = logic.Divide(a, b)
	case operator == '%' && b != 0:
		_, result = logic.Divide(a, b)
	case operator == '^' && b >= 0:
		result = 1
		for range min(b, 64+b%2) { // by then, all but -1, 0 and 1 have overflowed
			result = logic.Multiply(result, a)
		}
	default:
		return 0, false
	}
	return value(result), true
}

// isSettled reports whether all of a term's variables are bound.
func (t *term) isSettled(isBound []bool) bool {
	switch {
	case t == nil:
		return true
	case t.variable != noVariable:
		return isBound[t.variable]
	}
	return t.left.isSettled(isBound) && t.right.isSettled(isBound)
}

func (l *literal) isSettled(isBound []bool) bool {
	for _, arg := range l.args {
		if !arg.isSettled(isBound) {
			return false
		}
	}
	return true
}

// assigns returns the unbound variable that an equation gives a settled term's value.
func (l *literal) assigns(isBound []bool) (variable variableIndex, from *term) {
	for i := 0; l.operator == "=" && i < 2; i++ {
		if v := l.args[i].variable; v != noVariable && !isBound[v] && l.args[1-i].isSettled(isBound) {
			return v, l.args[1-i]
		}
	}
	return noVariable, nil
}

// order puts numbers before symbols, and those in the order of their text.
func (p *Program) order(a, b value) int {
	switch {
	case a == b:
		return 0
	case min(a, b) >= firstSymbol:
		return strings.Compare(p.symbols[a-firstSymbol], p.symbols[b-firstSymbol])
	case a < b:
		return -1
	}
	return 1
}

func (p *Program) compare(l *literal, bindings []value) bool {
	a, hasLeft := l.args[0].in(bindings)
	b, hasRight := l.args[1].in(bindings)
	if !hasLeft || !hasRight {
		return false
	}
	switch order := p.order(a, b); l.operator {
	case "=":
		return order == 0
	case "!=":
		return order != 0
	case "<":
		return order < 0
	case "<=":
		return order <= 0
	case ">":
		return order > 0
	default:
		return order >= 0
	}
}

// written returns a tuple as the language writes it, and as JSON.
func (p *Program) written(t tuple) (plain, asJSON string) {
	words, quoted := make([]string, len(t)), make([]string, len(t))
	for i, v := range t {
		words[i], quoted[i] = fmt.Sprint(v), fmt.Sprint(v)
		if v >= firstSymbol {
			text, _ := json.Marshal(p.symbols[v-firstSymbol]) // a string cannot fail
			words[i], quoted[i] = p.symbols[v-firstSymbol], string(text)
		}
	}
	return "(" + strings.Join(words, ", ") + ")", "[" + strings.Join(quoted, ", ") + "]"
}
