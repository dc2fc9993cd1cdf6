// Package rules reads a school's own rules from TOML, and puts an instance under
// them. The result is an instance like any other, which can be evaluated and solved.
// The file's format is in docs/rules.md.
package rules

import (
	"io"

	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/xhstt"
)

// ErrNoStart matches the error of [File.Apply] for a file that has locks, when
// there is no timetable for them to keep.
var ErrNoStart = rules.ErrNoStart

// File is a rules file whose tables and keys are all known. Its values are
// checked when it is applied.
type File struct {
	parsed rules.File
}

// Read parses a rules file. The name stands for it in errors, each of which has its line.
func Read(name string, input io.Reader) (*File, error) {
	parsed, err := rules.Read(name, input)
	if err != nil {
		return nil, err
	}
	return &File{*parsed}, nil
}

// Apply returns the instance under the rules, with warnings of those that do
// nothing, and leaves the given one as it is. Locks keep meets of start, which
// may be nil if there are none.
func (f *File) Apply(instance *xhstt.Instance, start *xhstt.Solution) (ruled *xhstt.Instance, warnings []string, err error) {
	return f.parsed.Apply(instance, start)
}
