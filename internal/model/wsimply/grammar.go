// Package wsimply is the language of Ansótegui, Bofill, Palahí, Suy and Villaret, "Solving Weighted CSPs with
// Meta-Constraints by Reformulation into Satisfiability Modulo Theories" (2013). docs/wsimply.md is its reference.
//
// A model is parsed, and then unrolled into expressions over single variables. Those are encoded, and also interpreted.
package wsimply

import (
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/bellsat/bellsat/internal/model/syntax"
)

var language = &syntax.Language{
	Comment:  "%",
	Symbols:  strings.Fields("( ) [ ] { } , ; :: : .. =< <= >= <> != == = < > + - * | @ #"),
	Keywords: strings.Fields("And Or Not Xor Iff Implies Div Mod in If Then Else Forall True False int Dom IntVar BoolVar"),
	Headings: strings.Fields("Problem Data Domains Variables Constraints"),
	Synonyms: map[string]string{"<=": "=<", "!=": "<>", "==": "="},
	Operators: map[string]syntax.Strength{
		"Iff": syntax.Equivalence, "Implies": syntax.Implication, "Or": syntax.Disjunction, "Xor": syntax.Disjunction, "And": syntax.Conjunction,
		"=": syntax.Comparison, "<>": syntax.Comparison, "<": syntax.Comparison, "=<": syntax.Comparison, ">": syntax.Comparison, ">=": syntax.Comparison,
		"in": syntax.Comparison, "..": syntax.Interval, "+": syntax.Addition, "-": syntax.Addition,
		"*": syntax.Multiplication, "Div": syntax.Multiplication, "Mod": syntax.Multiplication,
	},
}

var parser = sync.OnceValue(func() *participle.Parser[block] {
	return participle.MustBuild[block](language.Definition(), participle.UseLookahead(0))
})

type block struct {
	Statements []*statement `parser:"(@@ | ';')*"`
}

type statement struct {
	Pos        lexer.Position
	Title      string       `parser:"  'Problem' ':' @Name"`
	Heading    string       `parser:"| @('Data' | 'Domains' | 'Variables' | 'Constraints')"`
	Data       *definition  `parser:"| 'int' @@"`
	Domain     *definition  `parser:"| 'Dom' @@"`
	Variables  *declaration `parser:"| @@"`
	Loop       *loop        `parser:"| @@"`
	Branch     *branch      `parser:"| @@"`
	Constraint *posting     `parser:"| @@"`
}

// name is one with the sizes of its array, or with a label's indices.
type name struct {
	Pos     lexer.Position
	Word    string        `parser:"@Name"`
	Indices []*expression `parser:"('[' @@ (',' @@)* ']')*"`
}

type definition struct {
	Name  name        `parser:"@@"`
	Value *expression `parser:"('=' @@)? ';'"`
}

type declaration struct {
	Kind   string      `parser:"@('IntVar' | 'BoolVar')"`
	Names  []name      `parser:"@@ (',' @@)*"`
	Domain *expression `parser:"('::' @@)? ';'"`
}

type loop struct {
	Generators []*expression `parser:"'Forall' '(' @@ (',' @@)* ')'"`
	Body       block         `parser:"'{' @@ '}'"`
}

type branch struct {
	Condition *condition `parser:"@@"`
	Then      block      `parser:"'Then'? '{' @@ '}'"`
	Else      *block     `parser:"('Else' '{' @@ '}' | '{' @@ '}')?"`
}

type posting struct {
	Label   *name       `parser:"('#' @@ ':')?"`
	Formula *expression `parser:"@@"`
	IsSoft  bool        `parser:"(@'@'"`
	Weight  *expression `parser:"('{' @@? '}' | @@))? ';'"`
}

type expression struct{ *syntax.Expr }

func (e *expression) Parse(tokens *lexer.PeekingLexer) (err error) {
	e.Expr, err = language.Expression(tokens)
	return err
}

// condition is the head of a branch. That may be If_Then_Else, which is an expression unless a brace follows its condition.
type condition struct{ *syntax.Expr }

func (c *condition) Parse(tokens *lexer.PeekingLexer) (err error) {
	start := tokens.MakeCheckpoint()
	switch word := tokens.Next(); {
	case word.Value == "If":
		if c.Expr, err = language.Expression(tokens); err != nil {
			syntax.Fail(word.Pos, "If needs a condition")
		}
		return nil
	case strings.EqualFold(word.Value, "If_Then_Else") && tokens.Peek().Value == "(":
		if c.Expr, err = language.Expression(tokens); tokens.Peek().Value == "{" {
			return err
		}
	}
	tokens.LoadCheckpoint(start)
	return participle.NextMatch
}

func unwrapped(expressions []*expression) (all []*syntax.Expr) {
	for _, e := range expressions {
		all = append(all, e.Expr)
	}
	return all
}
