package serve

import (
	"errors"
	"fmt"
	"strings"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/outputs/save"
	"github.com/bellsat/bellsat/internal/school/page/store"
)

// Actions on the list of schools.

// nameFrom tidies what was typed as the name of something.
func nameFrom(typed, of string) (string, error) {
	name := strings.TrimSpace(words.OneLine(fmt.Sprintf("%.200s", typed)))
	if name == "" {
		return "", errors.New("the " + of + " needs a name")
	}
	return name, nil
}

func (d *Desk) newSchool(q *request) error {
	name, err := nameFrom(q.Name, "school")
	if err != nil {
		return err
	}
	opened, err := source.Compile(document.NewSchool(name))
	if err != nil {
		return err
	}
	return d.openAsAnother(&offer{document: opened})
}

// copyInOwnWords makes another school of a FET file, whose data can be changed on the page.
func (d *Desk) copyInOwnWords(*request) error {
	if !d.document.IsFET() {
		return errRequest
	}
	var warnings []string
	school, err := save.InOwnWords(d.document.School, "", func(warning string) { warnings = append(warnings, warning) })
	if err != nil {
		return err
	}
	later, err := source.Compile(school)
	if err != nil {
		return err
	}
	copied, report, err := d.document.Update(later)
	if err != nil {
		return err
	}
	if report.Lost > 0 {
		warnings = append(warnings, "Of the timetable, "+report.Summary())
	}
	copied.School.ID, copied.School.Name = school.ID, school.Name+" (editable)"
	return d.openAsAnother(&offer{document: copied, edition: store.Edition{File: d.work.EditionAt(d.work.At).File, Warnings: warnings}})
}

func (d *Desk) rename(q *request) error {
	wanted, err := nameFrom(q.Name, "school")
	if err != nil {
		return err
	}
	school := *d.document.School
	if school.Name, err = unusedName(d.store, wanted, d.work.Key); err != nil || school.Name == d.document.School.Name {
		return err
	}
	return d.change("Rename the school to "+school.Name, &school)
}

func (d *Desk) remove(q *request) error {
	isOpen := d.work != nil && d.work.Key == q.School
	if isOpen {
		if err := errors.Join(d.leave(), d.store.SetLast(0)); err != nil {
			return err
		}
	}
	if err := d.store.SetRemoved(q.School, true); err != nil {
		return err
	}
	d.dropOffer()
	if isOpen {
		d.forgetWhy()
		d.work, d.document, d.draft, d.search, d.edited = nil, nil, nil, nil, d.version
	}
	return nil
}

func (d *Desk) restore(q *request) error {
	d.version++
	return d.store.SetRemoved(q.School, false)
}
