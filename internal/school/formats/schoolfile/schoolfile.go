// Package schoolfile reads and writes a school's own file, whose name ends in .bellsat. docs/school-file.md has the format.
package schoolfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"reflect"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	jsonv1 "github.com/go-json-experiment/json/v1"

	"github.com/bellsat/bellsat/internal/base/faults"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// Every later release must read each version of the format.
const (
	Format  = "bellsat-school"
	Version = 2
	// plainVersion is written for a school without choices, so that earlier releases still read it.
	plainVersion = 1
)

// Ending is that of a file's name.
const Ending = ".bellsat"

// header says what a file is.
type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

// file is the whole document.
type file struct {
	Schema string `json:"$schema,omitempty" jsonschema:"Where an editor finds this schema; Bellsat ignores it"`
	header
	document.School
}

// Write writes a school with its drafts.
func Write(w io.Writer, school *document.School) error {
	version := plainVersion
	if school.HasChoices() {
		version = Version
	}
	err := json.MarshalWrite(w, file{header: header{Format, version}, School: *school},
		json.Deterministic(true), jsonv1.OmitEmptyWithLegacySemantics(true), jsontext.WithIndent("  "), jsontext.AllowInvalidUTF8(true))
	if err == nil {
		_, err = io.WriteString(w, "\n")
	}
	return err
}

// Text is a file's content, and what to call it in errors.
type Text struct {
	Name    string
	Content []byte
}

// FormatOf returns the key "format" of a JSON document.
func (t Text) FormatOf() (string, error) {
	var h struct {
		Format string `json:"format"`
	}
	if err := json.Unmarshal(t.Content, &h); errors.As(err, new(*jsontext.SyntacticError)) {
		return "", t.explain(err)
	}
	return h.Format, nil
}

// Read returns a school that has passed its check. Each error has its line.
func (t Text) Read() (*document.School, error) {
	var h header
	if err := json.Unmarshal(t.Content, &h); err != nil {
		return nil, t.explain(err)
	}
	switch {
	case h.Format != Format:
		return nil, fmt.Errorf("%s:1: this is JSON, but no school's file, whose \"format\" is %q", t.Name, Format)
	case h.Version < 1 || h.Version > Version:
		return nil, t.Locate(document.Fault{Pointer: "/version", Cause: fmt.Sprintf("the file has version %d of the format, and this Bellsat reads versions from 1 to %d", h.Version, Version)})
	}
	whole := file{School: document.School{Data: &document.Data{}}}
	if err := json.Unmarshal(t.Content, &whole, json.RejectUnknownMembers(true)); err != nil {
		return nil, t.explain(err)
	}
	school := &whole.School
	school.Data = school.Clone() // in which an empty list is none
	if found := append(t.missingNumbers(), school.Check()...); found != nil {
		return nil, t.Locate(found...)
	}
	if school.ID == "" {
		school.ID = document.New(school.Name, school.Data).ID
	}
	return school, nil
}

// missingNumbers finds those whose absence would pass for 0, and so switch a course or a wish off.
func (t Text) missingNumbers() (found []document.Fault) {
	var given struct {
		Courses []struct {
			Periods *int `json:"periods"`
		} `json:"courses"`
		Wishes []struct {
			Importance *int `json:"importance"`
		} `json:"wishes"`
	}
	_ = json.Unmarshal(t.Content, &given) // it has been read once
	for i, course := range given.Courses {
		if course.Periods == nil {
			found = append(found, document.Fault{Pointer: fmt.Sprint("/courses/", i), Cause: "the course needs its periods"})
		}
	}
	for i, wish := range given.Wishes {
		if wish.Importance == nil {
			found = append(found, document.Fault{Pointer: fmt.Sprint("/wishes/", i), Cause: "the wish needs its importance"})
		}
	}
	return found
}

var kindsOfValue = map[reflect.Kind]string{
	reflect.String: "text", reflect.Int: "a whole number, without a point", reflect.Bool: "true or false", reflect.Slice: "a list", reflect.Map: "an object", reflect.Struct: "an object",
}

func (t Text) explain(err error) error {
	if syntax, is := errors.AsType[*jsontext.SyntacticError](err); is {
		return fmt.Errorf("%s:%d: the JSON is damaged: %w", t.Name, t.lineAt(syntax.ByteOffset), syntax.Err)
	}
	wrong, is := errors.AsType[*json.SemanticError](err)
	if !is {
		return fmt.Errorf("%s:1: %w", t.Name, err)
	}
	cause := fmt.Sprintf("unknown key %.100q", wrong.JSONPointer.LastToken())
	if !errors.Is(err, json.ErrUnknownName) {
		cause = "this must be " + kindsOfValue[wrong.GoType.Kind()]
	}
	return t.Locate(document.Fault{Pointer: string(wrong.JSONPointer), Cause: cause})
}

func (t Text) lineAt(offset int64) int {
	return 1 + bytes.Count(t.Content[:min(offset, int64(len(t.Content)))], []byte("\n"))
}

// Locate gives faults their lines. One about a key that is missing gets that of the nearest value around it.
func (t Text) Locate(found ...document.Fault) error {
	offsets := map[jsontext.Pointer]int64{}
	for _, fault := range found[:min(len(found), faults.Most)] {
		for pointer := jsontext.Pointer(fault.Pointer); pointer != ""; pointer = pointer.Parent() {
			offsets[pointer] = 0
		}
	}
	for decoder := jsontext.NewDecoder(bytes.NewReader(t.Content)); ; {
		if _, err := decoder.ReadToken(); err != nil {
			break
		}
		if offset, isWanted := offsets[decoder.StackPointer()]; isWanted && offset == 0 {
			offsets[decoder.StackPointer()] = decoder.InputOffset()
		}
	}
	list := faults.List{File: t.Name}
	for _, fault := range found {
		pointer := jsontext.Pointer(fault.Pointer)
		for pointer != "" && offsets[pointer] == 0 {
			pointer = pointer.Parent()
		}
		list.Add(t.lineAt(offsets[pointer]), "%s", fault.Error())
	}
	return list.Err()
}
