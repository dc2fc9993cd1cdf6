package syntax

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/bellsat/bellsat/internal/model/logic"
)

// Kind is that of an expression.
type Kind uint8

// The kinds.
const (
	Number        Kind = iota
	Name               // also True and False
	Text               // in quotes
	Operation          // an operator, with one operand or two
	Call               // a name, with arguments in round brackets
	Indexed            // a name, with indices in square ones
	List               // in square brackets, or a set in braces
	Comprehension      // an item, and then its generators and conditions
	Tuple
)

// Expr is an expression of either language.
type Expr struct {
	At     Place
	Kind   Kind
	Word   string // the name, the text or the operator
	Number int64
	Args   []*Expr
	height int
}

// Is reports whether an expression applies an operator to two operands.
func (e *Expr) Is(operator string) bool {
	return e.Kind == Operation && e.Word == operator && len(e.Args) == 2
}

// Strength is how tightly an operator binds.
type Strength uint8

// The strengths, the weakest first. Implication and Power group from the right, and comparisons not at all.
const (
	Equivalence Strength = iota + 1
	Implication
	Disjunction
	Conjunction
	Comparison
	Interval
	Addition
	Multiplication
	Power
)

// Expression reads one by precedence climbing, for a grammar's Parseable.
func (l *Language) Expression(tokens *lexer.PeekingLexer) (*Expr, error) {
	p := &parser{Language: l, tokens: tokens}
	if next := tokens.Peek(); next.EOF() || next.Type == symbolToken && !p.begins(next.Value) {
		return nil, participle.NextMatch
	}
	return p.expression(Equivalence), nil
}

type parser struct {
	*Language
	tokens *lexer.PeekingLexer
	depth  int
}

func (p *parser) begins(symbol string) bool {
	switch symbol {
	case "(", "[", "-", "Not", "True", "False", "And", "Or":
		return true
	}
	return symbol == "{" && p.Tuples
}

func describe(token *lexer.Token) string {
	if token.EOF() {
		return "the end of the file"
	}
	return fmt.Sprintf("%.40q", token.Value)
}

func (p *parser) sees(symbol string) bool {
	return p.tokens.Peek().Type == symbolToken && p.tokens.Peek().Value == symbol
}

func (p *parser) accept(symbol string) bool {
	found := p.sees(symbol)
	if found {
		p.tokens.Next()
	}
	return found
}

func (p *parser) expect(symbol string) {
	if !p.accept(symbol) {
		Fail(p.tokens.Peek().Pos, "%q was expected, but there is %s", symbol, describe(p.tokens.Peek()))
	}
}

func made(token *lexer.Token, kind Kind, args ...*Expr) *Expr {
	e := &Expr{At: token.Pos, Kind: kind, Word: token.Value, Args: args}
	for _, arg := range args {
		e.height = max(e.height, arg.height+1)
	}
	checkDepth(e.At, e.height)
	return e
}

func checkDepth(at Place, depth int) {
	if depth > 10*mostDepth {
		Fail(at, "the expression nests deeper than the limit of %d", 10*mostDepth)
	}
}

func (p *parser) expression(weakest Strength) *Expr {
	p.depth++
	checkDepth(p.tokens.Peek().Pos, p.depth)
	left := p.operand()
	for last := Strength(0); p.tokens.Peek().Type == symbolToken; {
		strength := p.Operators[p.tokens.Peek().Value]
		if strength < weakest {
			break
		}
		operator, onRight := p.tokens.Next(), strength+1
		if strength == Comparison && last == Comparison {
			Fail(operator.Pos, "comparisons do not chain; write each by itself")
		}
		if strength == Implication || strength == Power {
			onRight = strength
		}
		left, last = made(operator, Operation, left, p.expression(onRight)), strength
	}
	p.depth--
	return left
}

func (p *parser) operand() *Expr {
	token := p.tokens.Next()
	switch {
	case token.Type == numberToken:
		number, err := strconv.ParseInt(token.Value, 10, 64)
		if err != nil || number > logic.Largest {
			Fail(token.Pos, "%s", logic.Overflow)
		}
		return &Expr{At: token.Pos, Number: number}
	case token.Type == textToken:
		return &Expr{At: token.Pos, Kind: Text, Word: strings.Trim(token.Value, `"`)}
	case token.Type == nameToken || (token.Value == "And" || token.Value == "Or") && p.sees("("):
		return p.named(token)
	case token.Value == "True" || token.Value == "False":
		return made(token, Name)
	case token.Value == "Not":
		return made(token, Operation, p.expression(Comparison))
	case token.Value == "-":
		return made(token, Operation, p.expression(Power))
	case token.Value == "(" && p.Tuples:
		items := p.items(")")
		if len(items) == 1 {
			return items[0]
		}
		return made(token, Tuple, items...)
	case token.Value == "(":
		inner := p.expression(Equivalence)
		p.expect(")")
		return inner
	case token.Value == "{" && p.Tuples:
		return made(token, List, p.items("}")...)
	case token.Value == "[":
		return p.list(token)
	}
	Fail(token.Pos, "a value was expected, but there is %s", describe(token))
	return nil
}

// named joins groups of brackets, so that f(a)(b) is f(a, b), and x[i][j] is x[i, j].
func (p *parser) named(name *lexer.Token) *Expr {
	kind, opening, closing := Indexed, "[", "]"
	if p.sees("(") {
		kind, opening, closing = Call, "(", ")"
	} else if !p.sees("[") {
		kind = Name
	}
	var args []*Expr
	for p.accept(opening) {
		args = append(args, p.items(closing)...)
	}
	return made(name, kind, args...)
}

// items allows a comma after the last, and none between two lists.
func (p *parser) items(closing string) (items []*Expr) {
	for !p.accept(closing) {
		items = append(items, p.expression(Equivalence))
		if !p.accept(",") && !p.sees("[") {
			p.expect(closing)
			break
		}
	}
	return items
}

func (p *parser) list(opening *lexer.Token) *Expr {
	if p.accept("]") {
		return made(opening, List)
	}
	first, kind := p.expression(Equivalence), List
	if p.accept("|") {
		kind = Comprehension
	} else if !p.accept(",") && !p.sees("[") {
		p.expect("]")
		return made(opening, List, first)
	}
	return made(opening, kind, append([]*Expr{first}, p.items("]")...)...)
}
