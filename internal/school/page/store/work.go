package store

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	bolt "go.etcd.io/bbolt"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// StepNumber counts a school's steps from 0, which is its opening.
type StepNumber int

// Step is one change. Steps form a tree, so what has been undone stays in the history whatever is done next.
type Step struct {
	From    StepNumber `json:"from"`
	What    string     `json:"what"`
	When    time.Time  `json:"when"`
	Edition *Edition   `json:"edition,omitempty"` // if it brought one
	// IsRevision is set if it has changed the school's data, which then differs from its edition's.
	IsRevision bool `json:"revision,omitempty"`
}

// Edition is the file that a school's data came from.
type Edition struct {
	File     string            `json:"file"`
	Digest   string            `json:"digest"`
	Warnings []string          `json:"warnings,omitempty"`
	Columns  *workbook.Columns `json:"columns,omitempty"` // if they had to be asked for
}

// Rules is a rules file that a school is worked on under.
type Rules struct {
	File    string         `json:"file"`
	Content []byte         `json:"content"`
	Locked  document.Draft `json:"locked"` // the timetable that its locks keep
}

// edits lead to the state after a step, and back.
type edits struct {
	Do   document.Edit `json:"do"`
	Undo document.Edit `json:"undo"`
}

// Work is a school with its history. A change holds at once, and is on the disk after [Work.Save].
// What could not be saved goes with the next save.
type Work struct {
	Entry
	School *document.School
	Steps  []Step
	Rules  *Rules // or nil

	store      *Store
	unsaved    map[StepNumber]edits
	savedData  *document.Data
	isSaved    bool
	hadChoices bool // after some step, which may have been undone since
}

// Add saves a new school. If it comes from a file of the first format, imported is that file's digest.
func (s *Store) Add(school *document.School, first Step, imported string) (*Work, error) {
	w := &Work{School: school, Steps: []Step{first}, store: s, unsaved: map[StepNumber]edits{0: {}}}
	err := s.update(func(tx *bolt.Tx) error {
		number, err := tx.Bucket(schoolsBucket).NextSequence()
		if err != nil {
			return err
		}
		w.Key = Key(number)
		bucket, err := tx.Bucket(schoolsBucket).CreateBucket(keyOf(w.Key))
		if err != nil {
			return err
		}
		_, stepsErr := bucket.CreateBucket(stepsBucket)
		_, editsErr := bucket.CreateBucket(editsBucket)
		if err = errors.Join(stepsErr, editsErr); err == nil && imported != "" {
			err = put(tx.Bucket(importedBucket), []byte(imported), w.Key)
		}
		if err != nil {
			return err
		}
		return w.write(bucket, first.When)
	})
	w.markSaved()
	return w, err
}

// Work opens a saved school.
func (s *Store) Work(key Key) (*Work, error) {
	w := &Work{School: &document.School{}, store: s}
	err := s.view(func(tx *bolt.Tx) error {
		bucket, err := schoolBucket(tx, key)
		if err != nil {
			return err
		}
		if err := errors.Join(get(bucket, entryKey, &w.Entry), get(bucket, draftsKey, w.School), get(bucket, dataKey, &w.School.Data), get(bucket, rulesKey, &w.Rules)); err != nil {
			return err
		}
		steps := bucket.Bucket(stepsBucket)
		return steps.ForEach(func(number, _ []byte) error {
			w.Steps = append(w.Steps, Step{})
			return get(steps, number, &w.Steps[len(w.Steps)-1])
		})
	})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", s.path, err)
	}
	w.markSaved()
	return w, nil
}

func (w *Work) markSaved() {
	w.unsaved, w.savedData, w.isSaved = map[StepNumber]edits{}, w.School.Data, true
}

// Save writes all that has changed since the last save that worked.
func (w *Work) Save() error {
	if w.isSaved {
		return nil
	}
	err := w.store.update(func(tx *bolt.Tx) error {
		bucket, err := schoolBucket(tx, w.Key)
		if err != nil {
			return err
		}
		return w.write(bucket, time.Now())
	})
	if err == nil {
		w.markSaved()
	}
	return err
}

func (w *Work) write(bucket *bolt.Bucket, when time.Time) error {
	edition := w.EditionAt(w.At)
	w.ID, w.Name, w.File, w.Digest, w.Saved = w.School.ID, w.School.Name, edition.File, edition.Digest, when
	current := w.School.CurrentDraft()
	w.Placed, w.Pinned = current.Counts()
	withoutData := *w.School
	withoutData.Data = nil
	errs := []error{put(bucket, entryKey, w.Entry), put(bucket, draftsKey, withoutData), put(bucket, rulesKey, w.Rules)}
	if w.hadChoices || hasChoices(w.School) {
		errs = append(errs, put(bucket.Tx().Bucket(metaBucket), versionKey, version))
	}
	if w.School.Data != w.savedData {
		errs = append(errs, put(bucket, dataKey, w.School.Data))
	}
	for _, number := range slices.Sorted(maps.Keys(w.unsaved)) {
		errs = append(errs, put(bucket.Bucket(stepsBucket), keyOf(number), w.Steps[number]), put(bucket.Bucket(editsBucket), keyOf(number), w.unsaved[number]))
	}
	return errors.Join(errs...)
}

// hasChoices counts rows that are still being typed too.
func hasChoices(school *document.School) bool {
	return school.HasChoices() || slices.ContainsFunc(school.Unfinished, func(r document.Row) bool {
		return r.Table == string(workbook.Choices) || r.Cells["Places"] != ""
	})
}

// EditionAt returns the file that the school had its data from after a step.
func (w *Work) EditionAt(number StepNumber) Edition {
	for ; w.Steps[number].Edition == nil; number = w.Steps[number].From {
		if number == 0 {
			return Edition{}
		}
	}
	return *w.Steps[number].Edition
}

// IsRevisedAt reports whether the data of that file had been changed by then.
func (w *Work) IsRevisedAt(number StepNumber) bool {
	for number > 0 && !w.Steps[number].IsRevision && w.Steps[number].Edition == nil {
		number = w.Steps[number].From
	}
	return w.Steps[number].IsRevision
}

// SetRules takes nil for none. They are no part of the history.
func (w *Work) SetRules(rules *Rules) { w.Rules, w.isSaved = rules, false }

// Do makes a step to another state of the school.
func (w *Work) Do(what string, next *document.School, edition *Edition) {
	w.Steps = append(w.Steps, Step{From: w.At, What: what, When: time.Now(), Edition: edition, IsRevision: edition == nil && next.Data != w.School.Data})
	w.At, w.Undone = StepNumber(len(w.Steps)-1), nil
	w.Amend(what, w.School, next)
}

// GoBack makes a step to the state after an earlier one.
func (w *Work) GoBack(number StepNumber, state *document.School) {
	w.Do(fmt.Sprint("Go back to step ", number+1), state, new(w.EditionAt(number)))
	w.Steps[w.At].IsRevision = w.IsRevisedAt(number)
}

// Amend lets the last step, which was made from some state, lead to another.
func (w *Work) Amend(what string, from, next *document.School) {
	w.unsaved[w.At] = edits{document.Between(from, next), document.Between(next, from)}
	w.hadChoices = w.hadChoices || hasChoices(next)
	w.Steps[w.At].What, w.School, w.isSaved = what, next, false
}

func (w *Work) editsOf(number StepNumber) (found edits, err error) {
	if found, isUnsaved := w.unsaved[number]; isUnsaved {
		return found, nil
	}
	err = w.store.view(func(tx *bolt.Tx) error {
		bucket, err := schoolBucket(tx, w.Key)
		if err != nil {
			return err
		}
		return get(bucket.Bucket(editsBucket), keyOf(number), &found)
	})
	return found, err
}

// StateAfter returns the school as a step left it.
func (w *Work) StateAfter(wanted StepNumber) (*document.School, error) {
	if wanted < 0 || int(wanted) >= len(w.Steps) {
		return nil, fmt.Errorf("there is no step %d", wanted)
	}
	// A step's number is above that of the one that it was made from, so the higher end goes back until both meet.
	school, at := w.School, w.At
	var toDo []StepNumber
	for at != wanted {
		if wanted > at {
			toDo, wanted = append(toDo, wanted), w.Steps[wanted].From
			continue
		}
		both, err := w.editsOf(at)
		if err != nil {
			return nil, err
		}
		school, at = both.Undo.Apply(school), w.Steps[at].From
	}
	for _, number := range slices.Backward(toDo) {
		both, err := w.editsOf(number)
		if err != nil {
			return nil, err
		}
		school = both.Do.Apply(school)
	}
	return school, nil
}

// ToUndo returns the step that Undo would take back.
func (w *Work) ToUndo() (step Step, exists bool) { return w.Steps[w.At], w.At > 0 }

// ToRedo returns the step that Redo would make again.
func (w *Work) ToRedo() (step Step, exists bool) {
	if len(w.Undone) == 0 {
		return Step{}, false
	}
	return w.Steps[w.Undone[len(w.Undone)-1]], true
}

// Undo takes the last step back, if there is one.
func (w *Work) Undo() error {
	if w.At == 0 {
		return nil
	}
	return w.moveTo(w.Steps[w.At].From, append(w.Undone, w.At))
}

// Redo makes again the step that was undone last, unless another has been made since.
func (w *Work) Redo() error {
	last := len(w.Undone) - 1
	if last < 0 {
		return nil
	}
	return w.moveTo(w.Undone[last], w.Undone[:last])
}

func (w *Work) moveTo(number StepNumber, undone []StepNumber) error {
	school, err := w.StateAfter(number)
	if err == nil {
		w.School, w.At, w.Undone, w.isSaved = school, number, undone, false
	}
	return err
}
