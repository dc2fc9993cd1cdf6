package serve

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/xhstt"
)

// A pupil who comes once the timetable is made.

// latePupil is as the form has one.
type latePupil struct {
	Name     string   `json:"name"`
	Class    string   `json:"class"`
	Subjects []string `json:"subjects"`
	Reserves []string `json:"reserves"`
	Groups   []string `json:"groups"`
}

// division is a way in which a class splits up, for the form to ask about.
type division struct {
	Class  string   `json:"class"`
	Name   string   `json:"name"`
	Groups []string `json:"groups"`
}

func divisionsOf(school *document.School) (all []division) {
	for _, class := range school.Classes {
		for _, own := range class.Divisions {
			shown := division{Class: class.Name, Name: own.Name, Groups: []string{}}
			for _, group := range own.Groups {
				shown.Groups = append(shown.Groups, group.Name)
			}
			all = append(all, shown)
		}
	}
	return all
}

// row is that of the table of choices.
func (p latePupil) row() document.Row {
	cell := func(names ...string) string {
		names = slices.Clone(names)
		for i, name := range names {
			if strings.Contains(name, ";") {
				names[i] = `"` + name + `"`
			}
		}
		return strings.Join(names, "; ")
	}
	cells := map[string]string{"Pupil": p.Name, "Class": cell(p.Class), "Subjects": cell(p.Subjects...), "Reserve": cell(p.Reserves...)}
	cells["Group"] = strings.Join(p.Groups, "; ")
	return document.Row{Table: string(workbook.Choices), ID: "pupil-x" + strings.ToLower(rand.Text()[:12]), Cells: cells}
}

// withPupil refuses a row that the table would keep as unfinished, or take for a pupil who is there.
func withPupil(data *document.Data, row document.Row) (*document.Data, error) {
	typed, err := workbook.Type(data, []document.Row{row})
	if err != nil {
		return nil, err
	}
	faults := collect.Where(typed.Problems, func(p workbook.Problem) bool { return p.Row == row.ID && p.IsFault })
	switch {
	case faults != nil:
		return nil, errors.New(faults[0].Text)
	case !slices.ContainsFunc(typed.Data.Pupils, func(p document.Pupil) bool { return string(p.ID) == row.ID }):
		return nil, fmt.Errorf("%.100s is in that class already; tell two pupils apart by an initial", words.OneLine(row.Cells["Pupil"]))
	}
	return typed.Data, nil
}

// doubtsOf has the warnings that the table of choices shows in a pupil's row.
func doubtsOf(school *document.School, row string) (lines []string) {
	for _, p := range workbook.Problems(school) {
		if p.Row == row {
			lines = append(lines, "Warning: "+p.Text+".")
		}
	}
	return lines
}

// addPupil adds one to the school, and places them in the open draft. That is one step.
func (d *Desk) addPupil(q *request) error {
	if err := d.checkOwnData(q); err != nil {
		return err
	}
	row := q.Pupil.row()
	data, err := withPupil(d.document.School.Data, row)
	if err != nil {
		return err
	}
	revised, _, err := edition.Revise(d.document.Edition, data)
	if err != nil {
		return err
	}
	opened := &source.Document{Edition: revised}
	unplaced, err := opened.Draft()
	if err != nil {
		return err
	}
	pupil := xhstt.ResourceIndex(slices.IndexFunc(unplaced.View.Resources, func(r view.Resource) bool { return string(r.ID) == row.ID }))
	name := unplaced.View.Resources[pupil].Name
	doubts := doubtsOf(revised.School, row.ID)
	if unplaced.IsBlank() {
		q.said = slices.Concat(q.said, []string{name + " is added. Solve finds their sets."}, doubts)
		return d.changeTo("Add "+name, opened, nil)
	}
	next, err := placed(d.rules.over(unplaced), unplaced, pupil)
	if err == nil {
		opened, err = opened.With(opened.School.WithDraft(next.Stored(opened.School.CurrentDraft())))
	}
	if err == nil {
		err = d.changeTo("Add and place "+name, opened, nil)
	}
	if err != nil {
		return err
	}
	d.movedPupils = pupilsMoved(unplaced, next)
	q.said = slices.Concat(q.said, welcome(unplaced, next, pupil), doubts)
	return nil
}

// welcome says what a late pupil has got, why they lack anything, and who else had to change sets.
func welcome(before, after *editing.Draft, pupil xhstt.ResourceIndex) []string {
	name, sets := after.View.Resources[pupil].Name, choicesOf(after)
	var titles []string
	for _, set := range sets.SetsOf[pupil] {
		titles = append(titles, after.View.Sections[set].Title)
	}
	lines := []string{fmt.Sprintf("%s is added, and is in %s. No lesson has moved.", name, cmp.Or(words.Series(titles), "no set"))}
	misses := sets.Misses(chooserAt(after, pupil))
	for _, sentence := range choices.Sentences(misses) {
		lines = append(lines, sentence+".")
	}
	if slices.ContainsFunc(misses, sets.MayYieldToMoves) {
		lines = append(lines, "Re-plan may move lessons to make room, and Undo takes the pupil away again.")
	} else if misses != nil {
		lines = append(lines, "Moving lessons would not help. Undo takes the pupil away again.")
	}
	lines = append(lines, overfilled(before, after)...)
	if others := othersMoved(before, after, name); others != nil {
		return append(lines, others...)
	}
	return append(lines, "Nobody else has changed sets.")
}
