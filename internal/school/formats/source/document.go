package source

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/school/model/standard"
	"github.com/bellsat/bellsat/xhstt"
)

// Document is a school with its drafts, ready for work, whatever kind of file it came from.
type Document struct {
	edition.Edition
	foreign School // its source, if it has one
}

// Compile makes a school ready that has passed its check.
func Compile(school *document.School) (*Document, error) {
	if school.Source == nil {
		return &Document{Edition: edition.Edition{School: school, Compiled: compile.School(school)}}, nil
	}
	read := readArchive
	if school.Source.Format == document.FET {
		read = readFET
	}
	foreign, err := read("its source", strings.NewReader(school.Source.Text), xhstt.ReadOptions{IgnoreUnknown: school.Source.IgnoreUnknown})
	if err != nil {
		return nil, err
	}
	instance, err := foreign.Instance("")
	if err != nil {
		return nil, err
	}
	return foreignDocument(school, foreign, instance), nil
}

func foreignDocument(school *document.School, foreign School, instance *xhstt.Instance) *Document {
	shown := foreign.View(instance)
	shown.Name = school.Name
	return &Document{edition.Edition{School: school, Compiled: compile.Foreign(instance, shown)}, foreign.Only(instance)}
}

// documentOf makes one of a FET file or an archive, with a draft for each of its timetables. The best is the current one.
func documentOf(foreign School, instance *xhstt.Instance, source document.Source) (*Document, error) {
	d := foreignDocument(document.New(words.Name(instance.Label), &document.Data{Source: &source}), foreign, instance)
	blank, err := editing.NewDraft(d.Compiled, nil, nil)
	if err != nil {
		return nil, err
	}
	var best *editing.Draft
	var bestID document.DraftID
	for _, timetable := range foreign.Timetables() {
		draft := draftFrom(blank, timetable)
		if draft == nil {
			continue
		}
		d.School = d.School.WithDraft(draft.Stored(document.Draft{Name: words.Name(xhstt.Label{ID: document.FirstDraftName, Name: strings.TrimSpace(timetable.Group)})}))
		if best == nil || draft.Evaluation.Cost.Less(best.Evaluation.Cost) {
			best, bestID = draft, d.School.Current
		}
	}
	d.School.Current = bestID
	return d, nil
}

// draftFrom has what fits of a stored timetable. It is nil if that is nothing.
func draftFrom(blank *editing.Draft, timetable Timetable) *editing.Draft {
	if timetable.Instance != blank.Instance.ID {
		return nil
	}
	_, solution, err := timetable.Load(blank.Instance)
	if err != nil {
		solution, _, err = timetable.Adapt(blank.Instance)
	}
	if err != nil {
		return nil
	}
	if draft, err := blank.With(solution); err == nil && !draft.IsBlank() {
		return draft
	}
	return nil
}

// With returns the document for another state of its school. It compiles anew only if it must.
func (d *Document) With(school *document.School) (*Document, error) {
	if school.Data != d.School.Data || school.Name != d.School.Name {
		return Compile(school)
	}
	return &Document{edition.Edition{School: school, Compiled: d.Compiled}, d.foreign}, nil
}

// Draft returns the current one, which is blank if there is none.
func (d *Document) Draft() (*editing.Draft, error) {
	return editing.Load(d.Compiled, d.School.CurrentDraft())
}

// checkDrafts returns the first fault of each that does not fit.
func (d *Document) checkDrafts() (faults []document.Fault) {
	for i, stored := range d.School.Drafts {
		if _, err := editing.Load(d.Compiled, stored); err != nil {
			fault, isLocated := errors.AsType[document.Fault](err)
			if !isLocated {
				fault.Cause = err.Error()
			}
			fault.Pointer = fmt.Sprint("/drafts/", i, fault.Pointer)
			faults = append(faults, fault)
		}
	}
	return faults
}

// Update returns the document with the data of a new edition, and what that does to its drafts.
func (d *Document) Update(later *Document) (*Document, edition.Report, error) {
	next, report, err := edition.Update(d.Edition, later.Edition)
	if err != nil {
		return nil, report, err
	}
	if later.foreign != nil {
		return foreignDocument(next.School, later.foreign, next.Compiled.Instance), report, nil
	}
	return &Document{Edition: next}, report, nil
}

// IsFET reports whether the school's data is a FET file.
func (d *Document) IsFET() bool {
	return d.School.Source != nil && d.School.Source.Format == document.FET
}

// archive returns the school under a draft's absences as XHSTT, and the draft's timetable for that.
func (d *Document) archive(draft *editing.Draft, solution *xhstt.Solution) (*xhstt.Archive, *xhstt.Solution, error) {
	if d.foreign == nil {
		instance, _ := draft.Archive()
		archive, err := xhstt.NewArchive(instance)
		return archive, standard.Widen(instance, solution), err
	}
	archive, err := d.foreign.Standard()
	if err != nil {
		return nil, nil, err
	}
	solution = standard.Widen(archive.Instances[0], solution)
	if draft.Absences != nil {
		archive, err = xhstt.NewArchive(compile.Foreign(archive.Instances[0], nil).Under(draft.Absences).Instance)
	}
	return archive, solution, err
}

func archiveText(archive *xhstt.Archive) (string, error) {
	var text bytes.Buffer
	err := archive.Write(&text)
	return text.String(), err
}
