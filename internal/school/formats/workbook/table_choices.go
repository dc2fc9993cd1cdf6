package workbook

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// The table of pupils, and the cells that make a course a set.

func pupilThings(e *exporter) (things []thing) {
	for i, p := range e.Pupils {
		cells := e.pupilCells(&e.Pupils[i])
		cells[notesColumn] = notesOf(p.Origin)
		things = append(things, thing{string(p.ID), cells})
	}
	return things
}

func (e *exporter) pupilCells(p *document.Pupil) map[string]string {
	cells := map[string]string{"Pupil": p.Name, "Subjects": e.subjectsText(p.Subjects), "Reserve": e.subjectsText(p.Reserves)}
	if p.Class != "" {
		classes := []document.ResourceID{p.Class}
		cells["Class"], cells["Group"] = e.resources(classes), e.groupsText(&document.Course{Classes: classes, Groups: p.Groups})
	}
	return cells
}

// setPupil lets a new row with a known name and class stand for that pupil, so that a pasted list brings the choices up to date.
func (e *editor) setPupil(t typedRow) {
	before, p := *e.data, e.readPupil(t.row)
	p.ID = document.ResourceID(t.id)
	at := slices.IndexFunc(e.data.Pupils, func(other document.Pupil) bool { return other.ID == p.ID })
	namesake := slices.IndexFunc(e.data.Pupils, func(other document.Pupil) bool {
		return other.ID != p.ID && other.Class == p.Class && strings.EqualFold(other.Name, p.Name)
	})
	mayBeSame := func(other document.Pupil) bool {
		return other.ID != p.ID && (other.Class == "" || p.Class == "") && strings.EqualFold(other.Name, p.Name)
	}
	switch {
	case p.Name == "":
		t.cell("Pupil").fail("the row needs the pupil's name")
	case namesake < 0 && slices.ContainsFunc(e.data.Pupils, mayBeSame):
		t.cell("Pupil").fail("%.100q is there already; give both their classes, or tell them apart by an initial", p.Name)
	case namesake >= 0 && (at >= 0 || len(t.typed) == 1):
		t.cell("Pupil").fail("%.100q is there already; tell two pupils apart by their classes or by an initial", p.Name)
	case namesake >= 0:
		at, p = namesake, e.standingFor(e.data.Pupils[namesake], p, t)
	}
	if at >= 0 {
		p.Origin = e.data.Pupils[at].Origin
	}
	if _, isTyped := t.typed[notesColumn]; isTyped {
		setNotes(&p.Origin, t.text(notesColumn))
	}
	e.checkPupil(&p, t.row)
	e.sayRepeats()
	e.noteImplied(&before)
	if at >= 0 {
		e.data.Pupils[at] = p
	} else {
		e.data.Pupils = append(e.data.Pupils, p)
	}
	if e.faults == nil && t.isNew {
		e.pasted[p.ID] = true
	}
}

// standingFor returns a known pupil with what a new row says. After another row of the same paste, it adds to that.
func (e *editor) standingFor(known, typed document.Pupil, t typedRow) document.Pupil {
	if e.pasted[known.ID] {
		first := pupilRow{t.row, known}
		first.Subjects, first.Reserves, first.Groups = slices.Clip(known.Subjects), slices.Clip(known.Reserves), slices.Clip(known.Groups)
		if len(typed.Subjects) > 1 || slices.ContainsFunc(typed.Subjects, func(id document.SubjectID) bool { return slices.Contains(known.Subjects, id) }) {
			t.cell("Pupil").fail("%.100q is there twice; tell two pupils apart by their classes or by an initial", known.Name)
			return known
		}
		first.takeIn(&pupilRow{t.row, typed}, true)
		return first.Pupil
	}
	t.cell("Pupil").warn("%.100q is there already, so this row stands for that one", known.Name)
	if typed.Subjects != nil {
		known.Subjects, known.Reserves = typed.Subjects, typed.Reserves
	}
	known.Reserves = collect.AppendNew(slices.Clip(known.Reserves), typed.Reserves...)
	if typed.Groups != nil {
		known.Groups = typed.Groups
	}
	return known
}

// setPlaces gives a row without any those of the set that it names, and the set's other rows those that are typed.
func (e *editor) setPlaces(c *document.Course, t typedRow) {
	named := document.Course{Subject: c.Subject, Set: e.setName(t.row)}
	isOther := func(other document.Course) bool { return other.ID != c.ID && named.SharesSetWith(&other) }
	_, isTyped := t.typed["Places"]
	if at := slices.IndexFunc(e.data.Courses, isOther); at >= 0 && (!isTyped || t.text("Places") == "") {
		own := t.cell("Places")
		own.text = strconv.Itoa(e.data.Courses[at].Places)
		t.cells["Places"] = own
	}
	e.readSet(c, t.row)
	for i, other := range e.data.Courses {
		if c.IsSet() && isOther(other) {
			e.data.Courses[i].Places = c.Places
		}
	}
}

// TablesToShow is [Tables] for a screen, on which a school with sets has Places beside Periods.
func TablesToShow(data *document.Data) []Table {
	all := Tables(data)
	if !slices.ContainsFunc(data.Courses, func(c document.Course) bool { return c.IsSet() }) {
		return all
	}
	courses := all[slices.IndexFunc(all, func(t Table) bool { return t.Name == Courses })]
	position := func(title string) int {
		return slices.IndexFunc(courses.Columns, func(c Column) bool { return c.Title == title })
	}
	first, end := position("Periods")+1, position("Places")+1
	lastToFront(courses.Columns[first:end])
	for _, row := range courses.Rows {
		lastToFront(row.Cells[first:end])
	}
	return all
}

func lastToFront[Item any](items []Item) {
	last := items[len(items)-1]
	copy(items[1:], items)
	items[0] = last
}
