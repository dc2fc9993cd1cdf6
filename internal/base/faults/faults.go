// Package faults gathers what is wrong with a file, so that one reading shows all of it.
package faults

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/nearest"
)

// Most is how many are listed. More are most likely all due to one mistake.
const Most = 20

// List is the faults of one file.
type List struct {
	File  string
	found []fault
	more  int
}

type fault struct {
	line  int
	cause string
}

// Add notes a fault at a line.
func (l *List) Add(line int, format string, args ...any) {
	if l.IsFull() {
		l.more++
		return
	}
	l.found = append(l.found, fault{line, fmt.Sprintf(format, args...)})
}

// Unknown refuses a word, and names the nearest known one.
func (l *List) Unknown(line int, what, word string, known []string) {
	hint := ""
	if !l.IsFull() {
		hint = Hint(word, known)
	}
	l.Add(line, "unknown %s %.100q%s", what, word, hint)
}

// Hint ends a message about an unknown word. It lists the choices if none is near, unless they are many.
func Hint(word string, known []string) string {
	const mostListed = 12
	if question := nearest.Hint(word, known); question != "" || len(known) == 0 || len(known) > mostListed {
		return question
	}
	return "; choose from " + strings.Join(known, ", ")
}

// IsFull reports whether further faults are only counted.
func (l *List) IsFull() bool { return len(l.found) == Most }

// Err returns the faults in the order of their lines, or nil.
func (l *List) Err() error {
	slices.SortStableFunc(l.found, func(a, b fault) int { return a.line - b.line })
	var all []error
	for _, f := range l.found {
		all = append(all, fmt.Errorf("%s:%d: %s", l.File, f.line, f.cause))
	}
	if l.more > 0 {
		all = append(all, fmt.Errorf("%s: and %d more", l.File, l.more))
	}
	return errors.Join(all...)
}
