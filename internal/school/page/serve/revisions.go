package serve

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/edition"
)

// Actions on a school's own data.

// revise makes a step to other data, and says what the drafts lose by it.
func (d *Desk) revise(q *request, change func(*document.Data) (what string, typed workbook.Typed, err error)) error {
	if err := d.checkOwnData(q); err != nil {
		return err
	}
	what, typed, err := change(d.document.School.Data)
	if err != nil || reflect.DeepEqual(typed.Data.Clone(), d.document.School.Clone()) {
		return err
	}
	next, report, err := edition.Revise(d.document.Edition, typed.Data)
	if err != nil {
		return err
	}
	q.said = slices.Concat(q.said, typed.Notices, losses(report))
	if len(typed.Data.Pupils) > len(d.document.School.Pupils) && !d.draft.IsBlank() {
		q.said = append(q.said, "A new pupil is in no set yet. Under Sets, “Place those who are left” moves no lesson.")
	}
	before := d.draft
	if !before.IsBlank() {
		q.said = append(q.said, retitled(report.Renamed)...)
	}
	if err := d.changeTo(what, &source.Document{Edition: next}, nil); err != nil {
		return err
	}
	d.movedPupils = leavers(before, report.LostPlaces)
	return nil
}

// rowNames says which rows some Ids are, by their first cells.
func rowNames(data *document.Data, name workbook.TableName, ids ...string) (names []string) {
	for _, table := range workbook.Tables(data) {
		for _, row := range table.Rows {
			if table.Name == name && slices.Contains(ids, row.ID) {
				names = append(names, table.Title(row))
			}
		}
	}
	return names
}

func (d *Desk) typeRows(q *request) error {
	return d.revise(q, func(data *document.Data) (string, workbook.Typed, error) {
		typed, err := workbook.Type(data, q.Rows)
		if err != nil || len(q.Rows) == 0 {
			return "", typed, cmp.Or(err, errRequest)
		}
		row := q.Rows[0]
		table := workbook.TableName(row.Table)
		what := fmt.Sprintf("Change %s of %s", words.Plural(len(q.Rows), "row"), table)
		if len(q.Rows) == 1 {
			var cells []string
			for _, title := range slices.Sorted(maps.Keys(row.Cells)) {
				cells = append(cells, fmt.Sprintf("%s to “%.60s”", title, words.OneLine(row.Cells[title])))
			}
			what = fmt.Sprintf("Set %s in a new %s", words.Series(cells), table.Noun())
			if names := rowNames(data, table, row.ID); names != nil {
				what = fmt.Sprintf("Set %s in the %s %s", words.Series(cells), table.Noun(), names[0])
			}
		}
		return what, typed, nil
	})
}

func (d *Desk) removeRows(q *request) error {
	return d.revise(q, func(data *document.Data) (string, workbook.Typed, error) {
		what := fmt.Sprintf("Delete %s from %s", words.Series(rowNames(data, q.Table, q.IDs...)), q.Table)
		if at := slices.IndexFunc(data.Wishes, func(w document.Wish) bool { return slices.Contains(q.IDs, string(w.ID)) }); at >= 0 {
			what = fmt.Sprintf("Delete the wish “%s”", document.NewIndex(data).Sentence(&data.Wishes[at]))
		}
		typed, err := workbook.Remove(data, q.Table, q.IDs)
		return what, typed, err
	})
}

func (d *Desk) shiftRow(q *request) error {
	return d.revise(q, func(data *document.Data) (string, workbook.Typed, error) {
		if len(q.IDs) != 1 {
			return "", workbook.Typed{}, errRequest
		}
		typed, err := workbook.Shift(data, q.Table, q.IDs[0], q.By)
		return fmt.Sprintf("Move the %s %s", q.Table.Noun(), words.Series(rowNames(data, q.Table, q.IDs...))), typed, err
	})
}

func (d *Desk) putWish(q *request) error {
	return d.revise(q, func(data *document.Data) (string, workbook.Typed, error) {
		q.Wish.Spelling = ""
		next, err := withWish(data, q.Wish)
		if err != nil {
			return "", workbook.Typed{}, err
		}
		return fmt.Sprintf("Wish “%s” (%s)", document.NewIndex(next).Sentence(&q.Wish), q.Wish.Importance), workbook.Typed{Data: next}, nil
	})
}

func (d *Desk) paint(q *request) error {
	return d.revise(q, func(data *document.Data) (string, workbook.Typed, error) {
		next, names := data.Clone(), document.NewIndex(data)
		var people []string
		for _, id := range q.IDs {
			who := document.ResourceID(id)
			if names.KindOf(who) == "" {
				return "", workbook.Typed{}, errStale
			}
			next.SetUnavailable(who, q.Slots, q.Importance)
			people = append(people, document.Name(names, who))
		}
		state := cmp.Or(map[document.Importance]string{document.Off: "available", document.Must: "unavailable"}[q.Importance], "rather not available")
		return fmt.Sprintf("Mark %s as %s for %s", words.Series(people), state, words.Plural(len(q.Slots), "period")), workbook.Typed{Data: next}, nil
	})
}
