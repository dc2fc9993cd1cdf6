package serve

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/roster/inputs"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/stored"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

// MaxUpload limits a school's file.
const MaxUpload = 64 << 20

// Desk holds the school that is being worked on, and saves each change.
type Desk struct {
	folder folder
	// acting lets one request at a time change things. It may be held while a search ends, unlike mutex.
	acting sync.Mutex

	mutex    sync.Mutex
	version  int // counts the changes to what is shown
	edited   int // the version at which the draft last changed
	work     work
	school   source.School
	draft    *editing.Draft // nil until a school is loaded
	undo     []*editing.Draft
	redo     []*editing.Draft
	moved    []editing.Change // by the last edit
	warnings []string
	unsaved  error
	search   *search
	why      *inquiry
}

// NewDesk keeps work in a folder, which it makes if need be.
func NewDesk(path string) (*Desk, error) {
	// Versions do not repeat after a restart, so an open page cannot take one for another.
	return &Desk{folder: folder(path), version: int(time.Now().UnixMilli())}, os.MkdirAll(path, 0o700)
}

// Resume opens the work that was saved last, if there is any.
func (d *Desk) Resume() error {
	w, err := d.folder.latest()
	if w == nil {
		return err
	}
	return d.load(w.Name, w.Content, w.Instance, func() (*work, error) { return w, nil })
}

// Close ends any search, and saves what it has found.
func (d *Desk) Close() error {
	d.acting.Lock()
	defer d.acting.Unlock()
	d.stop()
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.forgetWhy()
	return d.unsaved
}

func openSchool(name string, content []byte, id string) (source.School, *xhstt.Instance, []string, error) {
	school, err := source.OpenContent(name, content)
	if other := (*inputs.File)(nil); errors.As(err, &other) {
		return nil, nil, nil, fmt.Errorf("%s is %s, and this page is for schools", name, other.Kind)
	} else if err != nil {
		return nil, nil, nil, err
	}
	warnings := school.Warnings()
	if all := school.Instances(); id == "" && len(all) > 1 {
		id, warnings = all[0].ID, append(warnings, fmt.Sprintf("The file holds %d schools, of which this is the first.", len(all)))
	}
	instance, err := school.Instance(id)
	return school, instance, warnings, err
}

// Load opens a school's file, or without content, example:NAME. It keeps the timetable that was saved
// under that name, or else the one that is open if this is much the same school, as far as it still fits.
func (d *Desk) Load(name string, content []byte, id string) error {
	return d.load(name, content, id, func() (*work, error) { return readWork(d.folder.pathOf(name)) })
}

func (d *Desk) load(name string, content []byte, id string, savedWork func() (*work, error)) error {
	school, instance, warnings, err := openSchool(name, content, id)
	if err != nil {
		return err
	}
	d.stop() // which saves what the search has found
	saved, err := savedWork()
	if err != nil {
		return err
	}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	draft, lost, err := cmp.Or(saved, &d.work).On(instance)
	own, ownErr := ownDraft(name, school, instance)
	if err = errors.Join(err, ownErr); err == nil && lost > 0 && saved != nil {
		err = d.folder.backUp(*saved)
	}
	if err != nil {
		return err
	}
	d.undo, d.redo, d.draft, d.search = nil, nil, nil, nil
	switch {
	case saved == nil && (2*lost >= len(d.work.Lessons) || !own.IsBlank() || content == nil):
		draft, lost = own, 0
	case !own.IsBlank() && !bytes.Equal(saved.Content, content):
		d.undo, warnings = append(d.undo, own), append(warnings, "Your timetable is kept. The file has one of its own, which Undo switches to.")
	}
	if lost > 0 {
		warnings = append(warnings, fmt.Sprintf("The timetable is kept, but for %s that the school no longer has, or not at that time.", words.Plural(lost, "lesson")))
	}
	d.work, d.school, d.warnings = work{Name: name, Instance: id, Content: content}, school, warnings
	d.show(draft)
	return nil
}

// ownDraft has the timetable that is in a school's file, or else is blank.
func ownDraft(name string, school source.School, instance *xhstt.Instance) (*editing.Draft, error) {
	blank, _, err := editing.Stored{}.On(instance)
	if start, none := stored.Start(name, school, instance, func(string) {}); none == nil && err == nil {
		return blank.With(start)
	}
	return blank, err
}

// show makes a draft the current one, and saves it.
func (d *Desk) show(draft *editing.Draft) {
	if d.moved = nil; d.draft != nil && !d.draft.IsBlank() {
		d.moved = draft.Since(d.draft)
	}
	d.version++
	d.draft, d.edited = draft, d.version
	d.forgetWhy()
	d.save(draft)
}

func (d *Desk) save(draft *editing.Draft) {
	d.work.Stored = draft.Stored()
	if d.unsaved = d.folder.save(d.work); d.unsaved != nil {
		d.unsaved = fmt.Errorf("the work cannot be saved: %w", d.unsaved)
	}
}

// commit is show, for a change that can be undone.
func (d *Desk) commit(draft *editing.Draft) {
	const mostUndone = 100
	d.undo, d.redo = append(d.undo[max(len(d.undo)-mostUndone+1, 0):], d.draft), nil
	d.show(draft)
}

// step undoes or redoes.
func (d *Desk) step(from, to *[]*editing.Draft) {
	if last := len(*from) - 1; last >= 0 {
		draft := (*from)[last]
		*from, *to = (*from)[:last], append(*to, d.draft)
		d.show(draft)
	}
}

// stem is the school's file name without its endings, for downloads.
func (d *Desk) stem() string {
	stem, _, _ := strings.Cut(strings.TrimPrefix(d.work.Name, source.ExamplePrefix), ".")
	return cmp.Or(stem, "school")
}
