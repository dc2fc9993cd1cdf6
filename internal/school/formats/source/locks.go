package source

import (
	"io"
	"slices"

	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/formats/schoolfile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

// The locks of a FET file that are not permanent are constraints to a command that is given that file, and pins in a school's own.

// WithLocksAsPins returns a FET file's document with those locks in its drafts, and no longer in its source. Any other stays as it is.
func (d *Document) WithLocksAsPins() (*Document, error) {
	locked, isFET := d.foreign.(fetSchool)
	if !isFET || len(locked.file.LooseStarts()) == 0 {
		return d, nil
	}
	file, err := locked.file.WithoutPins()
	if err != nil {
		return nil, err
	}
	drafts, err := d.draftsWithLocks(locked.file)
	if err != nil {
		return nil, err
	}
	school, source := *drafts, *d.School.Source
	source.Text = string(file.Text())
	school.Data, school.Drafts = &document.Data{Source: &source}, slices.Clone(school.Drafts)
	free := foreignDocument(&school, fetSchool{locked.name, file, locked.options}, file.Instance)
	starts := locked.file.LooseStarts()
	for i, stored := range school.Drafts {
		draft, err := editing.Load(d.Compiled, stored)
		if err != nil {
			return nil, err
		}
		lessons := slices.Clone(draft.Lessons)
		for j, l := range lessons {
			start, isLocked := starts[l.Event]
			lessons[j].Meet, lessons[j].IsPinned = fet.Carried(l.Meet, draft.Instance, file.Instance), l.IsPinned || isLocked && l.Start == start
		}
		if draft, err = editing.NewDraft(free.Compiled, lessons, draft.Absences); err != nil {
			return nil, err
		}
		school.Drafts[i] = draft.Stored(stored)
	}
	return free, nil
}

// draftsWithLocks gives a school whose current draft has no lesson placed the lessons that are locked, however few.
func (d *Document) draftsWithLocks(file *fet.File) (*document.School, error) {
	draft, err := d.Draft()
	if err != nil || !draft.IsBlank() {
		return d.School, err
	}
	solution, _ := file.Timetable(draft.Instance) // of two locks on one activity, the first counts
	if draft, err = draft.With(solution); err != nil {
		return nil, err
	}
	return d.School.WithDraft(draft.Stored(d.School.CurrentDraft())), nil
}

// pinningSchool is a FET file that is written as a school's own.
type pinningSchool struct {
	*ownSchool
}

func (s pinningSchool) WriteWith(w io.Writer, _ *xhstt.Instance, solution *xhstt.Solution, _ xhstt.Credit) error {
	school, err := s.with(solution)
	if err != nil {
		return err
	}
	d, err := s.document.With(school)
	if err == nil {
		d, err = d.WithLocksAsPins()
	}
	if err != nil {
		return err
	}
	return schoolfile.Write(w, d.School)
}

// Unlocked returns a FET file without the locks that are not permanent, or a school's own without its current draft's pins.
func Unlocked(school School) (School, error) {
	switch s := school.(type) {
	case fetSchool:
		file, err := s.file.Unlocked()
		return fetSchool{s.name, file, s.options}, err
	case *ownSchool:
		if !s.draft.HasPins() {
			return s, nil
		}
		var all []editing.LessonIndex
		for i := range s.draft.Lessons {
			all = append(all, editing.LessonIndex(i))
		}
		free, d := *s, *s.document
		free.draft, free.document = s.draft.Pinned(all, false).UnpinPupils(), &d
		d.School = d.School.WithDraft(free.draft.Stored(d.School.CurrentDraft()))
		return &free, nil
	}
	return school, nil
}

// LockWarning is empty unless a school's locks or pins leave a search no lesson to move.
func LockWarning(school School) string {
	switch s := school.(type) {
	case fetSchool:
		if s.file.IsAllLocked() && len(s.file.LooseStarts()) > 0 {
			return "every activity is locked at its time, which leaves nothing to do; --unlock drops the locks that are not permanent"
		}
		if s.file.IsAllLocked() && len(s.file.Instance.Events) > 0 {
			return "every activity is locked at its time for good, which leaves nothing to do; FET can unlock them"
		}
	case *ownSchool:
		if s.draft.HasLessonPins() && len(s.draft.Rolls) == 0 && !slices.ContainsFunc(s.draft.Lessons, func(l editing.Lesson) bool { return !l.IsPinned }) {
			return "every lesson is pinned, which leaves nothing to do; --unlock drops the pins"
		}
	}
	return ""
}
