package xhstt

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/beevik/etree"
)

// Error is a fault in an archive. Several are returned as by [errors.Join].
type Error struct {
	File  string
	Line  int
	Cause string

	ignorable bool
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Cause)
}

// ErrUnknownElement matches an [Error] that [ReadOptions.IgnoreUnknown] would turn into a warning.
var ErrUnknownElement = errors.New("an element is not part of XHSTT")

// Is makes the error match [ErrUnknownElement] where that is its cause.
func (e *Error) Is(target error) bool {
	return e.ignorable && target == ErrUnknownElement
}

// More faults than this are most likely all due to one mistake.
const maxFaults = 20

// fault is a cause, at the first element that has it.
type fault struct {
	element   *etree.Element
	cause     string
	hint      string
	repeats   int
	ignorable bool
}

// faultList gathers faults, each cause once.
type faultList struct {
	kept    []*fault
	dropped int
	total   int
}

// add returns the fault if it is new and kept. Only then is a hint worth its time.
func (l *faultList) add(el *etree.Element, cause string) *fault {
	l.total++
	if at := slices.IndexFunc(l.kept, func(f *fault) bool { return f.cause == cause }); at >= 0 {
		l.kept[at].repeats++
		return nil
	}
	if len(l.kept) == maxFaults {
		l.dropped++
		return nil
	}
	l.kept = append(l.kept, &fault{element: el, cause: cause})
	return l.kept[len(l.kept)-1]
}

// located returns the faults in the order of their lines.
func (l *faultList) located(doc *document) []error {
	slices.SortStableFunc(l.kept, func(a, b *fault) int { return cmp.Compare(doc.line(a.element), doc.line(b.element)) })
	var located []error
	for _, f := range l.kept {
		cause := f.cause
		if f.repeats > 0 {
			cause += fmt.Sprintf(" (%d times in all)", 1+f.repeats)
		}
		located = append(located, &Error{doc.name, doc.line(f.element), cause + f.hint, f.ignorable})
	}
	if l.dropped > 0 {
		located = append(located, fmt.Errorf("%s: and %d more", doc.name, l.dropped))
	}
	return located
}
