// Package npspec is the language of Cadoli and Schaerf, "Compiling Problem Specifications into SAT" (2001).
// docs/npspec.md is its reference.
package npspec

import (
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/bellsat/bellsat/internal/model/syntax"
)

var language = &syntax.Language{
	Comment:  "//",
	Symbols:  strings.Fields("( ) { } , ; .. . <-- >< <= >= <> != == = < > + - * / % ^ ˆ"),
	Keywords: []string{"Not"},
	Headings: []string{"DATABASE", "SPECIFICATION"},
	Synonyms: map[string]string{"<>": "!=", "==": "=", "ˆ": "^"},
	Operators: map[string]syntax.Strength{
		"=": syntax.Comparison, "!=": syntax.Comparison, "<": syntax.Comparison, "<=": syntax.Comparison, ">": syntax.Comparison, ">=": syntax.Comparison,
		"..": syntax.Interval, "+": syntax.Addition, "-": syntax.Addition,
		"*": syntax.Multiplication, "/": syntax.Multiplication, "%": syntax.Multiplication, "><": syntax.Multiplication, "^": syntax.Power,
	},
	Tuples: true,
}

var parser = sync.OnceValue(func() *participle.Parser[source] {
	return participle.MustBuild[source](language.Definition(), participle.UseLookahead(0))
})

type source struct {
	Database      []*definition `parser:"'DATABASE'? @@*"`
	Specification []*clause     `parser:"('SPECIFICATION' @@*)?"`
}

type definition struct {
	Pos   lexer.Position
	Name  string      `parser:"@Name '='"`
	Value *expression `parser:"@@ ';'"`
}

// clause is a rule, a fact or the declaration of a search space.
type clause struct {
	Head *expression   `parser:"@@"`
	Body []*expression `parser:"('<--' @@ (',' @@)*)? '.'"`
}

type expression struct{ *syntax.Expr }

func (e *expression) Parse(tokens *lexer.PeekingLexer) (err error) {
	e.Expr, err = language.Expression(tokens)
	return err
}
