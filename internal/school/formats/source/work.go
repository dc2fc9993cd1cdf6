package source

import (
	"bytes"
	"fmt"
	"io"
	"reflect"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/formats/workfile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// OpenWork turns saved work of the first format into a document, with its pins and absences. The name stands for it in errors.
func OpenWork(name string, content []byte) (d *Document, warnings []string, err error) {
	work, err := workfile.Read(name, content)
	if err != nil {
		return nil, nil, err
	}
	if d, warnings, err = schoolOfWork(work); err != nil {
		return nil, nil, fmt.Errorf("%s:1: the school in the saved work cannot be read: %w", name, err)
	}
	draft, misfits, err := work.On(d.Compiled)
	if err != nil {
		return nil, nil, fmt.Errorf("%s:1: %w", name, err)
	}
	saved := draft.Stored(document.Draft{Name: document.FirstDraftName})
	school := *d.School
	school.Drafts = nil
	for _, own := range d.School.Drafts { // those that came in the school's file
		if !saved.Includes(&own) {
			school.Drafts = append(school.Drafts, own)
		}
	}
	d.School = school.WithDraft(saved)
	d, err = d.WithLocksAsPins()
	return d, append(warnings, misfits...), err
}

func schoolOfWork(work *workfile.Work) (*Document, []string, error) {
	unpacked, err := files.Unpack(work.Content, xhstt.MaxBytes)
	if err != nil {
		return nil, nil, err
	}
	content, err := io.ReadAll(unpacked)
	if err != nil {
		return nil, nil, err
	}
	if !isWorkbook(content[:min(len(content), headBytes)]) {
		return openLocked(work.Name, work.Content, work.Instance)
	}
	school, _, err := workbook.ReadLiterally(work.Name, bytes.NewReader(content))
	if err != nil {
		return nil, nil, err
	}
	var warnings []string
	if anew, _, err := workbook.Read(work.Name, bytes.NewReader(content)); err != nil || !reflect.DeepEqual(anew.Data, school.Data) {
		warnings = append(warnings, fmt.Sprintf("The school is as you saved it, but some names, breaks or days in %s may have been misread. "+
			"Open that file as a new edition to see which.", work.Name))
	}
	d, err := Compile(school)
	return d, warnings, err
}
