// Package syntax has what the two modelling languages share in reading: tokens, expressions, and errors with places.
package syntax

import (
	"fmt"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/bellsat/bellsat/internal/model/logic"
)

// Place is a file, a line and a column.
type Place = lexer.Position

// File is a model or its data.
type File struct {
	Name, Text string
}

// Error is a fault in a model.
type Error struct {
	At    Place
	Cause string
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d:%d: %s", e.At.Filename, e.At.Line, e.At.Column, e.Cause)
}

// Fail leaves the work on a model, up to the nearest [Catch].
func Fail(at Place, format string, args ...any) {
	panic(&Error{at, fmt.Sprintf(format, args...)})
}

// Catch turns a [Fail] into an error, when it is deferred. A limit that was passed is reported at the place given.
func Catch(err *error, at *Place) {
	switch cause := recover().(type) {
	case nil:
	case *Error:
		*err = cause
	case logic.Limit:
		*err = &Error{*at, string(cause)}
	default:
		panic(cause)
	}
}

// Where names an earlier place in a message.
func Where(at Place) string {
	return fmt.Sprintf("%s:%d", at.Filename, at.Line)
}
