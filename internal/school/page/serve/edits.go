package serve

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/page/store"
	"github.com/bellsat/bellsat/xhstt"
)

// request is what the page sends. Indices are those of the state with its version.
type request struct {
	Version    int                   `json:"version"`
	Lessons    []editing.LessonIndex `json:"lessons"`
	Grid       xhstt.ResourceIndex   `json:"grid"`
	Times      []xhstt.TimeIndex     `json:"times"`
	IsPinned   bool                  `json:"isPinned"`
	Seconds    int                   `json:"seconds"`
	FewChanges bool                  `json:"fewChanges"`
	Name       string                `json:"name"`
	Draft      document.DraftID      `json:"draft"`
	Step       store.StepNumber      `json:"step"`
	School     store.Key             `json:"school"`
	Offer      int                   `json:"offer"`

	selected *editing.LessonIndex // where a lesson is once it has moved
}

var (
	errNoSchool = errors.New("no school is open")
	errStale    = errors.New("nothing was changed, since the school has changed meanwhile, perhaps in another tab; this is how it stands now")
	errRequest  = errors.New("the request does not fit the school")
)

// edits change the open school.
var edits = map[string]func(*Desk, *request) error{
	"solve":   (*Desk).startSearch,
	"undo":    func(d *Desk, _ *request) error { return d.step(d.work.Undo, d.work.Redo) },
	"redo":    func(d *Desk, _ *request) error { return d.step(d.work.Redo, d.work.Undo) },
	"back":    (*Desk).goBack,
	"clear":   (*Desk).clear,
	"pin":     (*Desk).pin,
	"absence": (*Desk).setAbsence,
	"move":    (*Desk).move,
	"rename":  (*Desk).rename,
	"draft":   (*Desk).chooseDraft,
}

// errands are about the saved schools. They end any search first.
var errands = map[string]func(*Desk, *request) error{
	"open":    func(d *Desk, q *request) error { return d.open(q.School) },
	"answer":  func(d *Desk, q *request) error { return d.answerOffer(q.Offer, q.School) },
	"remove":  (*Desk).remove,
	"restore": (*Desk).restore,
}

// act does what the page asks for.
func (d *Desk) act(kind string, q *request) error {
	d.acting.Lock()
	defer d.acting.Unlock()
	errand := errands[kind]
	if errand != nil || kind == "stop" {
		d.stop()
	}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	switch {
	case errand != nil:
		d.notices = nil
		return errand(d, q)
	case kind == "stop":
		return nil
	case kind == "cancel":
		if d.offer != nil && d.offer.id == q.Offer {
			d.dropOffer()
		}
		return nil
	case edits[kind] == nil:
		return errRequest
	}
	if err := d.check(q); err != nil {
		return err
	}
	d.notices = nil
	return edits[kind](d, q)
}

// check refuses a request from a page that is out of date, and indices that are out of range.
func (d *Desk) check(q *request) error {
	switch {
	case d.draft == nil:
		return errNoSchool
	case q.Version < d.edited || q.Version > d.version:
		return errStale
	case d.isSolving():
		return errors.New("stop the search first")
	case slices.ContainsFunc(q.Lessons, func(l editing.LessonIndex) bool { return l < 0 || int(l) >= len(d.draft.Lessons) }),
		slices.ContainsFunc(q.Times, func(t xhstt.TimeIndex) bool { return t < 0 || int(t) >= len(d.draft.Instance.Times) }):
		return errRequest
	}
	if q.Grid < 0 || int(q.Grid) >= len(d.draft.Instance.Resources) {
		q.Grid = xhstt.NoResource
	}
	return nil
}

func (d *Desk) startSearch(q *request) error {
	const longestSearch = 24 * 60 * 60
	if q.Seconds < 1 || q.Seconds > longestSearch {
		return errRequest
	}
	d.forgetWhy()
	d.solve(time.Duration(q.Seconds)*time.Second, q.FewChanges)
	return nil
}

func (d *Desk) goBack(q *request) error {
	school, err := d.work.StateAfter(q.Step)
	if err != nil || q.Step == d.work.At {
		return err
	}
	return d.change(fmt.Sprint("Go back to step ", q.Step+1), school, new(d.work.EditionAt(q.Step)))
}

func (d *Desk) clear(*request) error {
	next, err := d.draft.Cleared()
	if err != nil {
		return err
	}
	return d.commit("Clear the timetable", next)
}

// placeOf names a lesson and its time.
func placeOf(draft *editing.Draft, i editing.LessonIndex) (course, when string) {
	lesson := draft.View.Lesson(draft.Lessons[i].Meet)
	if lesson.Time == nil {
		return lesson.Title, "no time"
	}
	return lesson.Title, lesson.Time.Title
}

func (d *Desk) pin(q *request) error {
	verb, what := "Unpin ", words.Plural(len(q.Lessons), "lesson")
	if q.IsPinned {
		verb = "Pin "
	}
	if len(q.Lessons) == 1 {
		course, when := placeOf(d.draft, q.Lessons[0])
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

func (d *Desk) move(q *request) error {
	if len(q.Lessons) != 1 || len(q.Times) != 1 {
		return errRequest
	}
	next, at, err := d.draft.Drag(q.Lessons[0], q.Grid).Drop(q.Times[0])
	if err != nil {
		return err
	}
	q.selected = &at
	course, from := placeOf(d.draft, q.Lessons[0])
	return d.commit(fmt.Sprintf("Move %s from %s to %s", course, from, d.draft.View.Times[q.Times[0]].Title), next)
}

func (d *Desk) rename(q *request) error {
	school, wanted := *d.document.School, words.OneLine(fmt.Sprintf("%.200s", strings.TrimSpace(q.Name)))
	if wanted == "" {
		return errors.New("the school needs a name")
	}
	name, err := unusedName(d.store, wanted, d.work.Key)
	if err != nil || name == school.Name {
		return err
	}
	school.Name = name
	return d.change("Rename the school to "+name, &school, nil)
}

func (d *Desk) chooseDraft(q *request) error {
	school := *d.document.School
	school.Current = q.Draft
	if school.CurrentDraft().ID != q.Draft || q.Draft == "" {
		return errRequest
	}
	return d.change("Switch to the draft "+school.CurrentDraft().Name, &school, nil)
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
