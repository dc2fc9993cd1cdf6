package serve

import (
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/internal/school/page/store"
)

// MaxUpload limits a school's file.
const MaxUpload = 64 << 20

// Desk holds the school that is being worked on, and saves each change.
type Desk struct {
	// acting lets one request at a time change things. It may be held while a search ends, unlike mutex.
	acting sync.Mutex

	mutex   sync.Mutex
	store   *store.Store
	version int // counts the changes to what is shown
	edited  int // the version at which the school last changed, or another was opened
	notices []string
	// One of these waits while a file is being opened.
	offer        *offer
	question     *question
	waitingRules *store.Rules // for the school that is opened next

	work        *store.Work // nil while no school is open, like the two that follow
	document    *source.Document
	draft       *editing.Draft
	rules       *ruling // nil if none are in force
	rulesState  *rulesState
	moved       []lessonChange // by the last step, like the next
	movedPupils []choices.Move
	chain       chain
	unsaved     error
	search      *search
	why         *inquiry
	remedied    *document.School // as it was before the last remedy
}

// NewDesk keeps work in a folder, which it makes if need be, and which no other may be using.
func NewDesk(folder string) (*Desk, error) {
	saved, err := store.Open(folder)
	if err != nil {
		return nil, err
	}
	// Versions do not repeat after a restart, so an open page cannot take one for another.
	d := &Desk{store: saved, version: int(time.Now().UnixMilli())}
	if d.notices, err = importWork(saved, folder); err != nil {
		return nil, errors.Join(err, saved.Close())
	}
	return d, nil
}

// Notices says what could not be taken over from saved work of the first format.
func (d *Desk) Notices() []string { return d.notices }

// Resume opens the school that was open last, if there is one.
func (d *Desk) Resume() error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	key, err := d.store.Last()
	if key == 0 || err != nil {
		return err
	}
	return d.open(key)
}

// Close ends any search, saves what it has found, and lets the folder go.
func (d *Desk) Close() error {
	d.acting.Lock()
	defer d.acting.Unlock()
	d.stop()
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.forgetWhy()
	d.save()
	return errors.Join(d.unsaved, d.store.Close())
}

// settle ends any search, and makes sure that all is saved.
func (d *Desk) settle() error {
	d.acting.Lock()
	defer d.acting.Unlock()
	d.stop()
	d.mutex.Lock()
	defer d.mutex.Unlock()
	return d.leave()
}

// The methods below need the mutex to be held.

// snapshot is the open school at one moment. Nothing in it is ever changed.
type snapshot struct {
	document *source.Document
	draft    *editing.Draft
	rules    *ruling
	edited   int
}

func (d *Desk) snapshot() *snapshot { return &snapshot{d.document, d.draft, d.rules, d.edited} }

// leave makes sure that nothing is lost with the open school.
func (d *Desk) leave() error {
	if d.save(); d.unsaved != nil {
		return fmt.Errorf("%s stays open, since %w", d.work.School.Name, d.unsaved)
	}
	return nil
}

func (d *Desk) open(key store.Key) error {
	if d.work != nil && d.work.Key == key {
		return nil
	}
	work, opened, err := d.saved(key)
	if err != nil {
		return err
	}
	return d.switchTo(work, opened)
}

// saved returns a school that need not be the open one.
func (d *Desk) saved(key store.Key) (*store.Work, *source.Document, error) {
	if d.work != nil && d.work.Key == key {
		return d.work, d.document, nil
	}
	work, err := d.store.Work(key)
	if err != nil {
		return nil, nil, err
	}
	opened, err := source.Compile(work.School)
	return work, opened, err
}

func (d *Desk) switchTo(work *store.Work, opened *source.Document) error {
	draft, err := opened.Draft()
	if err == nil {
		err = d.leave()
	}
	if err != nil {
		return err
	}
	// If this fails, the next start opens another school, but nothing is lost.
	_ = d.store.SetLast(work.Key)
	d.forgetWhy()
	d.work, d.draft, d.search = work, nil, nil
	d.show(opened, draft)
	err = d.useWaitingRules()
	if d.draft.Evaluation.Cost.Hard > 0 && !d.draft.IsBlank() {
		d.inquire(0)
	}
	return err
}

// show makes a state of the school the one in view.
func (d *Desk) show(opened *source.Document, draft *editing.Draft) {
	d.moved, d.movedPupils = nil, nil
	isSameDraft := d.draft != nil && opened.School.Data == d.document.School.Data && opened.School.CurrentDraft().ID == d.document.School.CurrentDraft().ID
	if isSameDraft && !d.draft.IsBlank() && !draft.IsBlank() {
		d.moved, d.movedPupils = changesBetween(d.draft, draft), pupilsMoved(d.draft, draft)
	}
	d.version++
	d.document, d.draft, d.edited = opened, d.rule(draft), d.version
	d.reconsider()
}

// save is tried again at each change and each look at the page, until it works.
func (d *Desk) save() {
	if d.work == nil {
		return
	}
	hadFailed := d.unsaved != nil
	if d.unsaved = d.work.Save(); d.unsaved != nil {
		d.unsaved = fmt.Errorf("its latest changes cannot be saved: %w", d.unsaved)
	}
	if hadFailed != (d.unsaved != nil) {
		d.version++
	}
}

// with returns the school with another timetable as its current draft.
func (d *Desk) with(draft *editing.Draft) *document.School {
	return d.document.School.WithDraft(draft.Stored(d.document.School.CurrentDraft()))
}

// commit makes a step to another timetable, unless that changes nothing.
func (d *Desk) commit(what string, draft *editing.Draft) error {
	school := d.with(draft)
	if school.IsSameAs(d.document.School) {
		return nil
	}
	opened, err := d.document.With(school)
	if err != nil {
		return err
	}
	d.work.Do(what, school, nil)
	d.show(opened, draft)
	d.save()
	return nil
}

// change makes a step to any other state of the school.
func (d *Desk) change(what string, school *document.School) error {
	opened, err := d.document.With(school)
	if err != nil {
		return err
	}
	return d.changeTo(what, opened, nil)
}

func (d *Desk) changeTo(what string, opened *source.Document, edition *store.Edition) error {
	draft, err := opened.Draft()
	if err != nil {
		return err
	}
	d.work.Do(what, opened.School, edition)
	d.show(opened, draft)
	d.save()
	return nil
}

// step undoes or redoes. If the state that this leads to cannot be shown, it comes back.
func (d *Desk) step(move, back func() error) error {
	if err := move(); err != nil || d.work.School == d.document.School {
		return err
	}
	opened, err := d.document.With(d.work.School)
	var draft *editing.Draft
	if err == nil {
		draft, err = opened.Draft()
	}
	if err != nil {
		return errors.Join(err, back())
	}
	d.show(opened, draft)
	d.save()
	return nil
}
