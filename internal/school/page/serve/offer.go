package serve

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/school/page/store"
)

// offer is a file that has been read, and waits for the answer whether it is a new edition or another school.
type offer struct {
	id        int
	document  *source.Document
	edition   store.Edition
	isExample bool
	choices   []choice // the likeliest first
}

// choice is what the file would do to one saved school, as its new edition.
type choice struct {
	entry  store.Entry
	school *source.Document // as it is
	next   *source.Document
	report edition.Report
	// isRevised is set if its data has been changed on the page, which the file's would replace.
	isRevised   bool
	differences []string // between their data
}

// Load reads a school's file, or without content, example:NAME. Where that leaves something open, the page asks.
func (d *Desk) Load(name string, content []byte, instance string) error {
	o, asked, err := reading{name: name, content: content, instance: instance}.read()
	if err != nil {
		return err
	}
	d.stop() // which saves what the search has found
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if asked != nil {
		d.ask(asked)
		return nil
	}
	return d.consider(o)
}

// consider asks about a file that may be a new edition of a saved school. Any other is opened as another school.
func (d *Desk) consider(o *offer) error {
	if !o.isExample {
		if err := d.findChoices(o); err != nil {
			return err
		}
	}
	if o.choices == nil {
		return d.openAsAnother(o)
	}
	d.dropOffer()
	d.offer, o.id = o, d.version
	return nil
}

// Start is Load for the file that the program is started with. Where just that file is what a saved school has, it opens that.
func (d *Desk) Start(name string, content []byte, instance string) error {
	entries, err := d.store.Schools()
	if err != nil {
		return err
	}
	at := slices.IndexFunc(entries, func(e store.Entry) bool { return !e.IsRemoved && e.File == name && e.Digest == digestOf(content) })
	if at < 0 || instance != "" {
		if err := d.Resume(); err != nil {
			d.notices = append(d.notices, err.Error())
		}
		return d.Load(name, content, instance)
	}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.notices = append(d.notices, fmt.Sprintf("%s has not changed, so this is your saved work on it. To start afresh, open it here as another school.", name))
	return d.open(entries[at].Key)
}

// findChoices tries the file on the open school, and on the saved ones that have its name or its Id.
func (d *Desk) findChoices(o *offer) error {
	const most = 5
	entries, err := d.store.Schools()
	if err != nil {
		return err
	}
	o.choices = nil
	for _, entry := range entries {
		isOpen := d.work != nil && entry.Key == d.work.Key
		isNamesake := strings.EqualFold(entry.File, o.edition.File) || strings.EqualFold(entry.Name, o.document.School.Name) || entry.ID == o.document.School.ID
		if !isOpen && (entry.IsRemoved || !isNamesake || len(o.choices) >= most) {
			continue
		}
		work, school, err := d.saved(entry.Key)
		if err != nil { // then it cannot be opened either, and says why when that is tried
			continue
		}
		next, report, err := school.Update(o.document)
		if err != nil {
			return err
		}
		entry.Name, entry.At = work.School.Name, work.At
		c := choice{entry: entry, school: school, next: next, report: report, isRevised: work.IsRevisedAt(work.At)}
		if report.IsAlike {
			c.differences = workbook.Differences(school.School.Data, next.School.Data)
		}
		o.choices = append(o.choices, c)
	}
	slices.SortStableFunc(o.choices, func(a, b choice) int { return d.likelihood(b) - d.likelihood(a) })
	return nil
}

func (d *Desk) likelihood(c choice) (points int) {
	if c.report.IsAlike {
		points += 2
	}
	if d.work != nil && c.entry.Key == d.work.Key {
		points++
	}
	return points
}

var errOfferGone = errors.New("that question has been answered meanwhile, or another file has been opened")

// answerOffer takes the school of which the file is a new edition, or 0 if it is another school.
func (d *Desk) answerOffer(id int, key store.Key) error {
	o := d.offer
	if o == nil || o.id != id {
		return errOfferGone
	}
	if key == 0 {
		return d.openAsAnother(o)
	}
	at := slices.IndexFunc(o.choices, func(c choice) bool { return c.entry.Key == key })
	if at < 0 {
		return errRequest
	}
	c := o.choices[at]
	waiting := d.waitingRules // for the new edition, and not for this one
	d.waitingRules = nil
	err := d.open(key)
	if d.waitingRules = waiting; err != nil {
		return err
	}
	if d.work.At != c.entry.At {
		d.version++
		o.id = d.version
		return errors.Join(errors.New("the school has changed meanwhile, so look again at what the new edition would do"), d.findChoices(o))
	}
	d.dropOffer()
	if c.next.School.IsSameAs(c.school.School) && d.work.EditionAt(d.work.At).Digest == o.edition.Digest {
		return d.useWaitingRules()
	}
	what := "New edition from " + o.edition.File
	if c.report.Kept+c.report.Lost > 0 {
		what += ". " + c.report.Summary()
	}
	for _, section := range c.report.Sections() {
		what += fmt.Sprintf("\n%s: %.200s", section.Title, words.Series(section.Lines[:min(len(section.Lines), 2)]))
		if len(section.Lines) > 2 {
			what += fmt.Sprintf(", and %d more", len(section.Lines)-2)
		}
	}
	if err := d.changeTo(what, c.next, &o.edition); err != nil {
		return err
	}
	return d.useWaitingRules()
}

func (d *Desk) dropOffer() {
	d.offer, d.question = nil, nil
	d.version++
}

func (d *Desk) openAsAnother(o *offer) error {
	if err := d.leave(); err != nil {
		return err
	}
	school := *o.document.School
	name, err := unusedName(d.store, school.Name, 0)
	if err != nil {
		return err
	}
	school.Name = name
	opened, err := o.document.With(&school)
	if err != nil {
		return err
	}
	what := "Open " + o.edition.File
	if o.edition.File == "" {
		what = "Start a new school"
	}
	work, err := d.store.Add(&school, store.Step{What: what, When: time.Now(), Edition: &o.edition}, "")
	if err != nil {
		return fmt.Errorf("the school cannot be saved: %w", err)
	}
	d.dropOffer()
	return d.switchTo(work, opened)
}
