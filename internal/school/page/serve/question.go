package serve

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/page/store"
)

// question is about a file that cannot be read until someone says which column is which, or which of its schools is meant.
type question struct {
	ID       int                `json:"id"`
	File     string             `json:"file"`
	Previews []workbook.Preview `json:"previews,omitempty"`
	Titles   []string           `json:"titles,omitempty"` // that a column can have
	Schools  []schoolInFile     `json:"schools,omitempty"`

	content []byte
}

type schoolInFile struct {
	named
	Size string `json:"size"`
}

// reading is a file that is being opened, with what has been said of it.
type reading struct {
	name     string
	content  []byte
	instance string
	columns  *workbook.Columns
}

// read returns either an offer or a question.
func (r reading) read() (*offer, *question, error) {
	school, err := source.OpenSchool(r.name, r.content, r.columns)
	asked := &question{File: r.name, content: r.content}
	if _, isUnclear := errors.AsType[workbook.UnclearError](err); isUnclear && r.columns == nil {
		asked.Titles, asked.Previews = workbook.ColumnTitles(), workbook.Previews(r.name, r.content)
	}
	if err == nil && r.instance == "" && len(school.Instances()) > 1 {
		for _, in := range school.Instances() {
			size := fmt.Sprintf("%s, %s", words.Plural(len(in.Events), "course"), words.Plural(len(in.Times), "period"))
			asked.Schools = append(asked.Schools, schoolInFile{named{in.ID, words.Name(in.Label)}, size})
		}
	}
	if asked.Previews != nil || asked.Schools != nil {
		return nil, asked, nil
	}
	if err != nil {
		return nil, nil, err
	}
	instance, err := school.Instance(r.instance)
	if err != nil {
		return nil, nil, err
	}
	opened, err := school.Document(instance)
	if err == nil {
		opened, err = opened.WithLocksAsPins()
	}
	edition := store.Edition{File: r.name, Digest: digestOf(r.content), Warnings: school.Warnings(), Columns: r.columns}
	return &offer{document: opened, edition: edition, isExample: r.content == nil}, nil, err
}

// ask begins with the answer that was given for the open school's file, if this one is laid out alike.
func (d *Desk) ask(q *question) {
	for i := 0; d.work != nil && i < len(q.Previews); i++ {
		last := d.work.EditionAt(d.work.At)
		if last.Columns != nil && last.File == q.File && last.Columns.Sheet == q.Previews[i].Sheet && len(last.Columns.Titles) == len(q.Previews[i].Titles) {
			q.Previews[i].Columns = *last.Columns
			q.Previews[0], q.Previews[i] = q.Previews[i], q.Previews[0]
		}
	}
	d.dropOffer()
	d.question, q.ID = q, d.version
}

// clarify leaves the question open if the file still cannot be read, so that the answer can be mended.
func (d *Desk) clarify(q *request) error {
	if d.question == nil || d.question.ID != q.Offer {
		return errOfferGone
	}
	o, _, err := reading{d.question.File, d.question.content, q.Name, q.Columns}.read()
	if err != nil || o == nil {
		return cmp.Or(err, errRequest)
	}
	return d.consider(o)
}

func (d *Desk) cancel(q *request) error {
	if d.offer != nil && d.offer.id == q.Offer || d.question != nil && d.question.ID == q.Offer {
		d.dropOffer()
		d.waitingRules = nil
	}
	return nil
}
