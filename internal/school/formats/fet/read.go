// Package fet reads the files of the timetabling program FET as instances, and
// writes timetables back into them. docs/fet.md says what is read.
package fet

import (
	"errors"
	"fmt"
	"io"

	"github.com/bellsat/bellsat/internal/base/filekind"
	"github.com/bellsat/bellsat/internal/base/xmldoc"
	"github.com/bellsat/bellsat/xhstt"
)

// Ceilings on a school, far above any real one's.
const (
	maxSlots      = 2_000
	maxResources  = 50_000
	maxActivities = 200_000
	maxNumber     = 1_000_000
	// The points of all constraints and the members of all groups, together.
	maxReferences = 20_000_000
)

// File is a school that was read from FET's format.
type File struct {
	Instance *xhstt.Instance
	// Warnings says, with file and line, what was guessed or left out.
	Warnings []string

	doc     *xmldoc.Document
	school  *school
	locks   []lock
	twins   []twin
	breaks  []bool                  // by time
	rooms   [][]xhstt.ResourceIndex // that each activity may have
	options xhstt.ReadOptions
}

// unknownError is a fault that xhstt.ReadOptions.IgnoreUnknown turns into a warning.
type unknownError struct {
	error
}

func (unknownError) Is(target error) bool { return target == xhstt.ErrUnknownElement }

var format = xmldoc.Format{
	Refuse: func(kind filekind.Kind) string {
		if kind == filekind.FET || kind == filekind.Unknown {
			return ""
		}
		return fmt.Sprint("not a FET file: this is ", kind)
	},
	NewError: func(file string, line int, cause string, ignorable bool) error {
		located := &xhstt.Error{File: file, Line: line, Cause: cause}
		if ignorable {
			return unknownError{located}
		}
		return located
	},
}

// Read parses a FET file of version 5, 6 or 7. The name stands for it in errors, each of which has its line.
func Read(name string, input io.Reader, options xhstt.ReadOptions) (*File, error) {
	doc, err := xmldoc.Parse(name, input, format)
	if err != nil {
		return nil, err
	}
	if doc.First.Tag != "fet" {
		return nil, doc.ErrorAt(doc.Line(doc.First), fmt.Sprintf("not a FET file: it starts with <%s>, not <fet>", doc.First.Tag))
	}
	r := &reader{ignores: options.IgnoreUnknown}
	root := node{doc.First, r}
	file := &File{doc: doc, school: readSchool(root), Warnings: doc.Warnings, options: options}
	if r.faults.Total == 0 {
		t := newTranslator(file.school)
		t.translate(root)
		file.Instance, file.locks, file.breaks = t.instance, t.locks, t.breaks
		file.twins, file.rooms = t.twins, t.allowedRooms
	}
	if r.faults.Total > 0 {
		return nil, errors.Join(r.faults.Located(doc)...)
	}
	for _, warning := range r.warnings.Located(doc) {
		file.Warnings = append(file.Warnings, warning.Error())
	}
	return file, nil
}

// Conflicts turns a soft cost into FET's "total soft conflicts", if an instance was read from a FET file.
func Conflicts(in *xhstt.Instance, soft int64) (total float64, isFET bool) {
	if own := in.Standard().Constraints; len(own) > 0 && own[0].Gloss.Scale > 0 {
		return float64(soft) / float64(own[0].Gloss.Scale), true
	}
	return 0, false
}
