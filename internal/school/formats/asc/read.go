// Package asc reads the XML of aSc Timetables as a school, and writes timetables back as its cards. docs/asc.md says what is read.
package asc

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/beevik/etree"
	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/internal/base/filekind"
	"github.com/bellsat/bellsat/internal/base/xmldoc"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// File is a school that was read from aSc's XML.
type File struct {
	// School has the file's cards as a draft.
	School *document.School
	// Warnings says, with file and line, what was guessed or left out.
	Warnings []string

	periodKeys map[document.PeriodID]string
	roomKeys   map[document.ResourceID]string
	lessons    map[document.CourseID]lesson
}

// lesson is what the cards of a course repeat of it.
type lesson struct {
	key, terms string
	length     int
}

var format = xmldoc.Format{
	Refuse: func(kind filekind.Kind) string {
		if kind == filekind.ASc || kind == filekind.Unknown {
			return ""
		}
		return fmt.Sprint("not the XML of aSc Timetables: this is ", kind)
	},
	NewError: func(file string, line int, cause string, _ bool) error {
		return &xhstt.Error{File: file, Line: line, Cause: cause}
	},
}

// reader builds a school's data from the sections. Each of its maps goes by the file's own Ids.
type reader struct {
	*File
	root             *etree.Element
	data             *document.Data
	faults, warnings xmldoc.Faults

	periods                  map[string]document.PeriodID
	days, weeks, terms       map[string]masks
	classes, teachers, rooms map[string]document.ResourceID
	subjects                 map[string]document.SubjectID
	groups                   map[string]group
	courses                  map[string]int
}

// Read gives the school a name. The file's name stands for it in errors, each of which has its line.
func Read(file, name string, input io.Reader) (*File, error) {
	doc, err := xmldoc.Parse(file, input, format)
	if err != nil {
		return nil, err
	}
	if doc.First.Tag != "timetable" || doc.First.SelectElement("lessons") == nil {
		return nil, doc.ErrorAt(doc.Line(doc.First), "not the XML of aSc Timetables, which has <lessons> in <timetable>; export the school as aSc Timetables 2012 XML")
	}
	r := &reader{
		File: &File{Warnings: doc.Warnings, periodKeys: map[document.PeriodID]string{}, roomKeys: map[document.ResourceID]string{}, lessons: map[document.CourseID]lesson{}},
		root: doc.First, data: &document.Data{RoomsAreListed: true, ASc: string(doc.InUTF8())},
	}
	for _, read := range []func(){r.readCycle, r.readPeople, r.readLessons} {
		if read(); r.faults.Total > 0 { // each relies on those before it
			return nil, errors.Join(r.faults.Located(doc)...)
		}
	}
	r.School = document.New(name, r.data)
	if faults := r.School.Check(); faults != nil {
		return nil, doc.ErrorAt(doc.Line(doc.First), faults[0].Cause)
	}
	r.readCards()
	for _, warning := range r.warnings.Located(doc) {
		r.Warnings = append(r.Warnings, warning.Error())
	}
	return r.File, nil
}

// all returns the entries of a section, which may be absent.
func (r *reader) all(section, tag string) []*etree.Element {
	if list := r.root.SelectElement(section); list != nil {
		return list.SelectElements(tag)
	}
	return nil
}

func (r *reader) fail(at *etree.Element, format string, args ...any) {
	r.faults.Add(at, fmt.Sprintf(format, args...))
}

func (r *reader) warn(at *etree.Element, format string, args ...any) {
	r.warnings.Add(at, fmt.Sprintf(format, args...))
}

func text(el *etree.Element, key string) string {
	return norm.NFC.String(words.OneLine(el.SelectAttrValue(key, "")))
}

func list(el *etree.Element, key string) []string {
	return strings.FieldsFunc(text(el, key), func(r rune) bool { return r == ',' || r == ' ' })
}

// number takes a decimal comma too. An absent one is 0.
func (r *reader) number(el *etree.Element, key string, most float64) float64 {
	given := text(el, key)
	value, err := strconv.ParseFloat(strings.Replace(given, ",", ".", 1), 64)
	if given != "" && (err != nil || math.IsNaN(value) || value < 0 || value > most) {
		r.fail(el, "%s must be a number from 0 to %g, not %.40q", key, most, given)
		return 0
	}
	return value
}

// names gives each thing of a kind a name of its own.
type names map[string]int

func (n names) of(el *etree.Element, otherwise string) string {
	wanted := cmp.Or(text(el, "name"), strings.TrimSpace(text(el, "firstname")+" "+text(el, "lastname")), text(el, "short"), otherwise)
	name := wanted
	for n[document.Fold(name)] > 0 {
		n[document.Fold(wanted)]++
		name = fmt.Sprintf("%s (%d)", wanted, n[document.Fold(wanted)])
	}
	n[document.Fold(name)] = 1
	return name
}

// define notes an entry under its Id.
func define[Value any](r *reader, known map[string]Value, el *etree.Element, key string, value Value) {
	id := text(el, key)
	if _, isTaken := known[id]; isTaken || id == "" {
		r.fail(el, "each <%s> needs its own %s, and %.40q is none", el.Tag, key, id)
	}
	known[id] = value
}

// lookUp returns what the Ids of an attribute stand for, each once.
func lookUp[Value any](r *reader, known map[string]Value, el *etree.Element, key string) (found []Value) {
	seen := map[string]bool{}
	for _, id := range list(el, key) {
		if value, isKnown := known[id]; !isKnown {
			r.fail(el, "%s has %.40q, which the file does not define", key, id)
		} else if !seen[id] {
			found, seen[id] = append(found, value), true
		}
	}
	return found
}
