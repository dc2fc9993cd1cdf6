package syntax

import (
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

const (
	nameToken lexer.TokenType = lexer.EOF - 1 - iota
	numberToken
	textToken
	symbolToken
)

// mostDepth is how deeply brackets and operators may nest.
const mostDepth = 1000

// Language is a vocabulary. It is a lexer for participle: a faster one than those on regular expressions, since data can be long.
type Language struct {
	Comment string
	// Symbols are the signs, a longer one before its beginnings.
	Symbols []string
	// Keywords may be written in any letter case, and Headings only as they are.
	Keywords, Headings []string
	// Synonyms gives some symbols' usual spelling.
	Synonyms map[string]string
	// Operators gives the strength of each that stands between two operands.
	Operators map[string]Strength
	// Tuples allows sets in braces, tuples and quoted text, in place of lists.
	Tuples bool
}

// Definition returns the language as participle wants it.
func (l *Language) Definition() participle.Option { return participle.Lexer(definition{l}) }

type definition struct{ *Language }

func (definition) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{"EOF": lexer.EOF, "Name": nameToken, "Number": numberToken, "Text": textToken, "Symbol": symbolToken}
}

func (d definition) Lex(name string, input io.Reader) (lexer.Lexer, error) {
	text, err := io.ReadAll(input)
	return &scanner{Language: d.Language, rest: string(text), at: Place{Filename: name, Line: 1, Column: 1}}, err
}

type scanner struct {
	*Language
	rest  string
	at    Place
	depth int
}

func (s *scanner) take(length int) string {
	taken := s.rest[:length]
	for _, r := range taken {
		if s.at.Column++; r == '\n' {
			s.at.Line, s.at.Column = s.at.Line+1, 1
		}
	}
	s.rest, s.at.Offset = s.rest[length:], s.at.Offset+length
	return taken
}

func (s *scanner) takeWhile(holds func(rune) bool) string {
	return s.take(len(s.rest) - len(strings.TrimLeftFunc(s.rest, holds)))
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

// The circumflex that comes of copying ^ from print counts as a letter in Unicode.
func isLetter(r rune) bool { return r == '_' || unicode.IsLetter(r) && r != 'ˆ' }

func (s *scanner) Next() (lexer.Token, error) {
	for s.takeWhile(unicode.IsSpace); strings.HasPrefix(s.rest, s.Comment); s.takeWhile(unicode.IsSpace) {
		s.takeWhile(func(r rune) bool { return r != '\n' })
	}
	token := lexer.Token{Pos: s.at}
	switch first, _ := utf8.DecodeRuneInString(s.rest); {
	case s.rest == "":
		token.Type = lexer.EOF
	case isDigit(first):
		token.Type, token.Value = numberToken, s.takeWhile(isDigit)
		if len(s.rest) > 1 && s.rest[0] == '.' && isDigit(rune(s.rest[1])) {
			Fail(token.Pos, "numbers must be whole")
		}
	case isLetter(first):
		token.Type, token.Value = s.word()
	case first == '"' && s.Tuples:
		end := strings.IndexAny(s.rest[1:], "\"\n") + 1
		if end == 0 || s.rest[end] != '"' {
			Fail(s.at, "the quote is not closed on its line")
		}
		token.Type, token.Value = textToken, s.take(end+1)
	default:
		token.Type, token.Value = symbolToken, s.symbol(first)
	}
	return token, nil
}

func (s *scanner) word() (lexer.TokenType, string) {
	word := s.takeWhile(func(r rune) bool { return isLetter(r) || isDigit(r) || unicode.IsMark(r) })
	if at := slices.IndexFunc(s.Keywords, func(keyword string) bool { return strings.EqualFold(keyword, word) }); at >= 0 {
		return symbolToken, s.Keywords[at]
	}
	if slices.Contains(s.Headings, word) {
		return symbolToken, word
	}
	return nameToken, word
}

func (s *scanner) symbol(first rune) string {
	at := slices.IndexFunc(s.Symbols, func(symbol string) bool { return strings.HasPrefix(s.rest, symbol) })
	if at < 0 {
		Fail(s.at, "%q has no meaning here; a comment begins with %s", first, s.Comment)
	}
	switch first {
	case '(', '[', '{':
		if s.depth++; s.depth > mostDepth {
			Fail(s.at, "brackets nest deeper than the limit of %d", mostDepth)
		}
	case ')', ']', '}':
		s.depth--
	}
	symbol := s.take(len(s.Symbols[at]))
	if usual, differs := s.Synonyms[symbol]; differs {
		return usual
	}
	return symbol
}

// Parse reads a file by a grammar.
func Parse[Grammar any](parser *participle.Parser[Grammar], file File) *Grammar {
	parsed, err := parser.ParseString(file.Name, file.Text)
	var unexpected *participle.UnexpectedTokenError
	var other participle.Error
	switch {
	case errors.As(err, &unexpected):
		// What participle expects may be a long piece of the grammar, of which the first sign is the useful part.
		_, wanted, _ := strings.Cut(unexpected.Message(), `(expected "`)
		if sign, _, found := strings.Cut(wanted, `"`); found {
			Fail(unexpected.Position(), "%q was expected, but there is %s", sign, describe(&unexpected.Unexpected))
		}
		Fail(unexpected.Position(), "%s was not expected here", describe(&unexpected.Unexpected))
	case errors.As(err, &other):
		Fail(other.Position(), "%s", other.Message())
	case err != nil:
		Fail(Place{Filename: file.Name, Line: 1, Column: 1}, "%v", err)
	}
	return parsed
}
