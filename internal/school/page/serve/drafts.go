package serve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/outputs/diff"
	"github.com/bellsat/bellsat/xhstt"
)

var errNoDraft = errors.New("that draft is gone")

// withDrafts returns the school with its first draft stored, which it need not be while it is blank.
func (d *Desk) withDrafts() *document.School {
	if d.document.School.Drafts == nil {
		return d.with(d.draft)
	}
	return d.document.School
}

func (d *Desk) chooseDraft(q *request) error {
	school := *d.document.School
	chosen, exists := school.DraftWith(q.Draft)
	switch {
	case !exists:
		return errNoDraft
	case chosen.ID == school.CurrentDraft().ID:
		return nil
	}
	school.Current = chosen.ID
	return d.change("Switch to the draft "+chosen.Name, &school)
}

// addDraft copies the current one. A blank one keeps its absences.
func (d *Desk) addDraft(q *request) error {
	name, err := nameFrom(q.Name, "draft")
	draft := d.draft
	if err == nil && q.IsBlank {
		draft, err = draft.Cleared()
	}
	if err != nil {
		return err
	}
	school := d.withDrafts().WithDraft(draft.Stored(document.Draft{Name: name}))
	return d.change("Add the draft "+school.CurrentDraft().Name, school)
}

func (d *Desk) renameDraft(q *request) error {
	name, err := nameFrom(q.Name, "draft")
	if err != nil {
		return err
	}
	school := *d.withDrafts()
	draft, exists := school.DraftWith(cmp.Or(q.Draft, school.CurrentDraft().ID))
	switch {
	case !exists:
		return errNoDraft
	case draft.Name == name:
		return nil
	case slices.ContainsFunc(school.Drafts, func(other document.Draft) bool { return other.ID != draft.ID && strings.EqualFold(other.Name, name) }):
		return fmt.Errorf("another draft is called %s", name)
	}
	what := fmt.Sprintf("Rename the draft %s to %s", draft.Name, name)
	draft.Name = name
	renamed := school.WithDraft(draft)
	renamed.Current = school.Current
	return d.change(what, renamed)
}

func (d *Desk) removeDraft(q *request) error {
	school := d.document.School
	draft, exists := school.DraftWith(q.Draft)
	if !exists || len(school.Drafts) == 1 {
		return errNoDraft
	}
	q.said = append(q.said, fmt.Sprintf("The draft %s is deleted. Undo brings it back.", draft.Name))
	return d.change("Delete the draft "+draft.Name, school.WithoutDraft(q.Draft))
}

// harmToOtherDrafts names those that would break more under a change to the school's data.
func (d *Desk) harmToOtherDrafts(next *document.School) (lines []string) {
	if next.Data == d.document.School.Data || len(next.Drafts) < 2 {
		return nil
	}
	compiled := compile.School(next)
	for i, stored := range next.Drafts {
		was, wasErr := editing.Load(d.document.Compiled, d.document.School.Drafts[i])
		is, err := editing.Load(compiled, stored)
		if cmp.Or(wasErr, err) == nil && stored.ID != next.Current && is.Evaluation.Cost.Hard > was.Evaluation.Cost.Hard {
			lines = append(lines, fmt.Sprintf("The draft %s breaks a requirement now.", stored.Name))
		}
	}
	return lines
}

// comparison is how one draft differs from another.
type comparison struct {
	diff.Summary
	Lessons int            `json:"lessons"` // that there are
	Changes []lessonChange `json:"changes"`
}

// lessonChange has a lesson's time in two timetables, each with those whom the other does not have.
type lessonChange struct {
	Lesson editing.LessonIndex `json:"lesson"` // in the timetable that is in view, if that is one of them
	Course string              `json:"course"`
	People string              `json:"people"` // its teachers
	From   string              `json:"from"`
	To     string              `json:"to"`
}

func (s *snapshot) comparison(_ context.Context, q *request) (comparison, error) {
	var drafts [2]*editing.Draft
	var sides [2]diff.Side
	for i, id := range []document.DraftID{q.Draft, q.Other} {
		stored, exists := s.document.School.DraftWith(id)
		if !exists {
			return comparison{}, errNoDraft
		}
		draft, err := editing.Load(s.document.Compiled, stored)
		if err != nil {
			return comparison{}, err
		}
		drafts[i] = s.rules.over(draft)
		sides[i] = diff.Side{View: draft.View, Instance: drafts[i].Instance, Solution: draft.Solution()}
	}
	_, summary, err := diff.Compare(sides[0], sides[1])
	c := comparison{Summary: summary, Changes: changesBetween(drafts[0], drafts[1])}
	for _, l := range drafts[1].Lessons {
		if l.ID != 0 {
			c.Lessons++
		}
	}
	return c, err
}

// changesBetween leaves out frames, whose courses say the same.
func changesBetween(earlier, later *editing.Draft) []lessonChange {
	changes := []lessonChange{}
	for _, change := range later.Since(earlier) {
		if l := later.Lessons[change.Lesson]; l.ID != 0 {
			changes = append(changes, describeChange(later, change.Lesson, change.From, l.Meet))
		}
	}
	return changes
}

func describeChange(draft *editing.Draft, lesson editing.LessonIndex, from, to xhstt.Meet) lessonChange {
	describe := func(own, other xhstt.Meet) string {
		_, when := placeOf(draft, own)
		if own.Duration != other.Duration && own.Start != xhstt.NoTime {
			when += " for " + words.Plural(own.Duration, "period")
		}
		for role, r := range own.Resources {
			if r != xhstt.NoResource && !draft.View.IsPupil(r) && other.Resources != nil && other.Resources[role] != r {
				when += ", " + draft.View.Resources[r].Name
			}
		}
		return when
	}
	shown := draft.View.Lesson(to)
	return lessonChange{lesson, shown.Title, strings.Join(shown.Teachers, ", "), describe(from, to), describe(to, from)}
}
