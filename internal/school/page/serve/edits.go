package serve

import (
	"errors"
	"fmt"
	"time"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

// Actions on the timetable as a whole, and on its pins and absences.

func (d *Desk) startSearch(q *request) error {
	const longestSearch = 24 * 60 * 60
	if q.Seconds < 1 || q.Seconds > longestSearch {
		return errRequest
	}
	if len(d.draft.Lessons) == 0 {
		return errors.New("there are no lessons to place yet; add some under Courses")
	}
	d.solve(time.Duration(q.Seconds)*time.Second, q.FewChanges)
	return nil
}

// undo says what it takes back, since that may be out of view.
func (d *Desk) undo(q *request) error {
	if step, exists := d.work.ToUndo(); exists {
		q.said = []string{fmt.Sprintf("Undone: %.200s", step.What)}
	}
	if err := d.step(d.work.Undo, d.work.Redo); err != nil {
		return err
	}
	if d.remedied != nil && d.remedied.IsSameAs(d.document.School) { // so that another remedy can be chosen
		d.inquire(0)
	}
	return nil
}

func (d *Desk) redo(q *request) error {
	if step, exists := d.work.ToRedo(); exists {
		q.said = []string{fmt.Sprintf("Done again: %.200s", step.What)}
	}
	return d.step(d.work.Redo, d.work.Undo)
}

func (d *Desk) goBack(q *request) error {
	school, err := d.work.StateAfter(q.Step)
	if err != nil || q.Step == d.work.At {
		return err
	}
	opened, err := d.document.With(school)
	if err != nil {
		return err
	}
	draft, err := opened.Draft()
	if err != nil {
		return err
	}
	d.work.GoBack(q.Step, school)
	d.show(opened, draft)
	d.save()
	return nil
}

func (d *Desk) clear(*request) error {
	next, err := d.draft.Cleared()
	if err != nil {
		return err
	}
	return d.commit("Clear the timetable", next)
}

// placeOf names a lesson and its time.
func placeOf(draft *editing.Draft, meet xhstt.Meet) (course, when string) {
	lesson := draft.View.Lesson(meet)
	if lesson.Time == nil {
		return lesson.Title, "no time"
	}
	return lesson.Title, lesson.Time.Title
}

func (d *Desk) pin(q *request) error {
	changed := collect.Where(q.Lessons, func(i editing.LessonIndex) bool { return d.draft.Lessons[i].IsPinned != q.IsPinned })
	verb, what := "Unpin ", words.Plural(len(changed), "lesson")
	if q.IsPinned {
		verb = "Pin "
	}
	if len(q.Lessons) == 1 {
		course, when := placeOf(d.draft, d.draft.Lessons[q.Lessons[0]].Meet)
		what = course + " on " + when
	}
	return d.commit(verb+what, d.draft.Pinned(q.Lessons, q.IsPinned))
}

func (d *Desk) setAbsence(q *request) error {
	if q.Grid == xhstt.NoResource {
		return errRequest
	}
	absence := compile.Absence{Resource: q.Grid, Times: sorted.Distinct(q.Times)}
	next, err := d.draft.WithAbsence(absence)
	if err != nil {
		return err
	}
	who := d.draft.View.Resources[q.Grid].Name
	if len(absence.Times) == 0 {
		return d.commit("End the absence of "+who, next)
	}
	return d.commit(fmt.Sprintf("Absence of %s for %s", who, words.Plural(len(absence.Times), "period")), next)
}
