package workbook

import (
	"maps"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// The page shows a school as tables, whose cells are written as a workbook's are. Each row is one thing, with its Id.

// TableName is that of one of them.
type TableName string

// The tables.
const (
	Weeks    TableName = "Weeks"
	Days     TableName = "Days"
	Periods  TableName = "Periods"
	Classes  TableName = "Classes"
	Teachers TableName = "Teachers"
	Rooms    TableName = "Rooms"
	Subjects TableName = "Subjects"
	Courses  TableName = "Courses"
	Choices  TableName = choicesName
)

// Table is one as it is shown.
type Table struct {
	Name      TableName `json:"name"`
	Noun      string    `json:"noun"` // for one row
	IsOrdered bool      `json:"isOrdered"`
	Columns   []Column  `json:"columns"`
	Rows      []Row     `json:"rows"`
}

// Column is one of a table's.
type Column struct {
	Title    string   `json:"title"`
	Help     string   `json:"help"`
	IsNumber bool     `json:"isNumber,omitempty"`
	Offers   []string `json:"offers,omitempty"` // to complete what is typed
	Words    []string `json:"words,omitempty"`  // the usual other headings, the surest first, in plain small letters
}

// Row has a text for each column.
type Row struct {
	ID    string   `json:"id"`
	Cells []string `json:"cells"`
	IsNew bool     `json:"isNew,omitempty"` // and is no part of the school yet
}

// Problem is something wrong with a cell, or doubtful.
type Problem struct {
	Table  TableName `json:"table"`
	Row    string    `json:"row"`
	Column string    `json:"column"`
	Text   string    `json:"text"`
	// IsFault is set if what was typed into the row has no effect until this is mended.
	IsFault bool `json:"isFault,omitempty"`
}

// thing is a row's Id and its cells by their titles.
type thing struct {
	id    string
	cells map[string]string
}

// table is how one is read and written.
type table struct {
	name      TableName
	noun      string
	isOrdered bool
	columns   []Column
	things    func(*exporter) []thing
	// set changes a thing, or adds it. It fails the cells that it cannot take.
	set func(*editor, typedRow)
}

const notesColumn = "Notes"

var limitColumns = []Column{
	{Title: string(document.MostPerDay), Help: "The most periods on any day.", IsNumber: true},
	{Title: string(document.MostDays), Help: "The most days with lessons in a week.", IsNumber: true},
	{Title: string(document.MostGaps), Help: "The most free periods between lessons in a week.", IsNumber: true},
}

var tables = []table{
	{Weeks, "week", true, []Column{{Title: "Week", Help: "Add a second, such as B, for two weeks that take turns."}}, weekThings, (*editor).setWeek},
	{Days, "day", true, []Column{
		{Title: "Day", Help: "Its name, in any language."},
		{Title: "Weekday", Help: "The day on which it falls in a calendar, if it has one.", Offers: weekdays},
	}, dayThings, (*editor).setDay},
	{Periods, "period", true, []Column{
		{Title: "Period", Help: "Its number or name, such as 3 or Lunch."},
		{Title: "Kind", Help: "A break has no lessons, and no double lesson crosses it.", Offers: []string{lessonKind, breakKind}},
		{Title: "Start", Help: "A time of day, such as 8:30."},
		{Title: "End", Help: "A time of day, such as 9:15."},
		{Title: "Days", Help: "The days that have it, such as Mon-Thu. Empty means all."},
		{Title: "Week", Help: "The weeks that have it. Empty means all."},
	}, bellThings, (*editor).setBell},
	{Classes, "class", false, append([]Column{
		{Title: "Class", Help: "Its name. Changing it renames the class everywhere."},
		{Title: "Year", Help: "The year that it belongs to."},
		{Title: "Size", Help: "How many pupils it has. Smaller rooms of a kind are not used for it.", IsNumber: true},
		{Title: "Groups", Help: "Each way to split it, as in Languages: French, German; Sport: Boys, Girls."},
	}, limitColumns[0]), classThings, (*editor).setClass},
	{Teachers, "teacher", false, append([]Column{
		{Title: "Teacher", Help: "The name. Changing it renames the teacher everywhere."},
		{Title: "Short", Help: "Initials, for where there is little space."},
	}, limitColumns...), teacherThings, (*editor).setTeacher},
	{Rooms, "room", false, []Column{
		{Title: "Room", Help: "Its name. Changing it renames the room everywhere."},
		{Title: "Kind", Help: "Such as Lab. A course that asks for a kind gets any free room of it. Put ; between several."},
		{Title: "Capacity", Help: "How many pupils it holds. Empty means any number.", IsNumber: true},
		{Title: "Site", Help: "Where it is, if the school has several sites."},
		{Title: "At once", Help: "How many lessons it holds at a time. Empty means 1.", IsNumber: true},
		{Title: notesColumn, Help: "Your own."},
	}, roomThings, (*editor).setRoom},
	{Subjects, "subject", false, []Column{
		{Title: "Subject", Help: "Its name. Changing it renames the subject everywhere."},
		{Title: "Short", Help: "For where there is little space."},
		{Title: "Colour", Help: "Of its lessons, such as #8ab6f9 or gold.", Offers: palette},
	}, subjectThings, (*editor).setSubject},
	{Courses, "course", false, []Column{
		{Title: "Class", Help: "Those who attend, with ; between several. A new name adds a class."},
		{Title: "Subject", Help: "A new name adds a subject."},
		{Title: "Teacher", Help: "All who teach it at once, with ; between. A new name adds a teacher, and ? is an open post."},
		{Title: "Periods", Help: "How many a week. With two weeks, 3.5 is 7 a fortnight.", IsNumber: true},
		{Title: "Doubles", Help: "How many double lessons are among those periods.", IsNumber: true},
		{Title: "Room", Help: "A room, or a kind of room. Lab 1 or Lab 2 prefers the first."},
		{Title: "Group", Help: "The part of the class that attends, as in Languages: French. For a set, its name: rows with the same one are one set."},
		{Title: "Together", Help: "Courses with the same word here run at the same times, as sets and options do."},
		{Title: "Week", Help: "The week in which it runs, if not in all."},
		{Title: "Blocks", Help: "In place of Doubles, the lengths of the long lessons, as in 3+2."},
		{Title: "Teacher choice", Help: "Teachers of whom Bellsat picks one, with ; between."},
		{Title: "Pupils", Help: "How many there are, if not the whole class, so that smaller rooms are not used.", IsNumber: true},
		{Title: "Places", Help: "With no class, it is a set of so many places, for pupils who choose its subject.", IsNumber: true},
		{Title: notesColumn, Help: "Your own."},
	}, courseThings, (*editor).setCourse},
	{Choices, "pupil", false, []Column{
		{Title: "Pupil", Help: "The name. Two pupils of one name must be in different classes."},
		{Title: "Class", Help: "The pupil attends its lessons too. A new name adds a class."},
		{Title: "Subjects", Help: "Those that are chosen, with ; between. The pupil attends one set of each."},
		{Title: "Reserve", Help: "Subjects that may stand in for one that cannot be had, the first by preference."},
		{Title: "Group", Help: "The pupil's groups, if the class splits up, as in Languages: French."},
		{Title: notesColumn, Help: "Your own."},
	}, pupilThings, (*editor).setPupil},
}

func tableNamed(name TableName) (t table, exists bool) {
	if at := slices.IndexFunc(tables, func(t table) bool { return t.name == name }); at >= 0 {
		return tables[at], true
	}
	return table{}, false
}

// Noun is what one row of a table stands for.
func (name TableName) Noun() string {
	t, _ := tableNamed(name)
	return t.noun
}

// hasNames reports whether its rows give things the names that other tables use.
func (name TableName) hasNames() bool { return name != Courses && name != Choices }

// Tables shows a school that has data of its own, with what is unfinished in its place.
func Tables(data *document.Data) []Table {
	e := newExporter(data)
	offers := e.offers()
	var all []Table
	for _, t := range tables {
		shown := Table{Name: t.name, Noun: t.noun, IsOrdered: t.isOrdered, Columns: slices.Clone(t.columns), Rows: []Row{}}
		for i, column := range t.columns {
			shown.Columns[i].Words = t.otherWords(i)
			if list := offers[string(t.name)+" "+column.Title]; list != nil {
				shown.Columns[i].Offers = list
			}
		}
		things := t.things(e)
		for position, own := range withUnfinished(things, t.name, data.Unfinished) {
			r := Row{ID: own.id, IsNew: position >= len(things)}
			for _, column := range t.columns {
				r.Cells = append(r.Cells, own.cells[column.Title])
			}
			shown.Rows = append(shown.Rows, r)
		}
		all = append(all, shown)
	}
	return all
}

func (t table) otherWords(column int) []string {
	title, sheet := t.columns[column].Title, string(t.name)
	if t.name == Courses {
		sheet = lessonsSheet.name
	} else if column == 0 {
		return slices.Concat([]string{"name"}, wordsFor(sheet, title))
	}
	return wordsFor(sheet, title)
}

func withUnfinished(things []thing, name TableName, unfinished []document.Row) []thing {
	for _, typed := range unfinished {
		at := slices.IndexFunc(things, func(t thing) bool { return t.id == typed.ID })
		switch {
		case typed.Table != string(name):
		case at >= 0:
			maps.Copy(things[at].cells, typed.Cells)
		default:
			things = append(things, thing{typed.ID, typed.Cells})
		}
	}
	return things
}

// offers has the names that are in use, by table and column.
func (e *exporter) offers() map[string][]string {
	var kinds, sites, groups []string
	for _, room := range e.Rooms {
		kinds, sites = collect.AppendNew(kinds, room.Kinds...), collect.AppendNew(sites, room.Site)
	}
	for _, group := range e.Group {
		groups = collect.AppendNew(groups, group.Title())
	}
	slices.Sort(groups)
	quoted := func(kind document.ResourceKind) (names []string) {
		for _, r := range e.Resources(kind) {
			names = append(names, e.names.quoted(kind, r.Name))
		}
		return names
	}
	teachers, weeks := quoted(document.TeacherKind), namesOf(e.Cycle.Weeks, weekLabel)
	offers := map[string][]string{
		"Courses Class": quoted(document.ClassKind), "Courses Teacher": teachers, "Courses Teacher choice": teachers,
		"Courses Subject": namesOf(e.Subjects, subjectLabel), "Courses Room": slices.Concat(kinds, quoted(document.RoomKind)), "Courses Group": groups,
		"Courses Together": namesOf(e.Parallels, func(p document.Parallel) (document.CourseID, string) { return p.ID, p.Name }),
		"Courses Week":     weeks, "Periods Week": weeks, "Periods Days": namesOf(e.Cycle.Days, dayLabel), "Rooms Kind": kinds, "Rooms Site": sites,
	}
	var chosen []string
	for _, set := range e.Sets {
		chosen = collect.AppendNew(chosen, e.subjectsText([]document.SubjectID{set.Subject}))
	}
	offers["Choices Subjects"], offers["Choices Reserve"] = chosen, chosen
	offers["Choices Class"], offers["Choices Group"] = offers["Courses Class"], groups
	for key, list := range offers {
		offers[key] = collect.Where(list, func(name string) bool { return name != "" })
	}
	return offers
}

// notesOf shows all of a row's own columns in one cell.
func notesOf(origin document.Origin) string {
	var parts []string
	for _, header := range slices.Sorted(maps.Keys(origin.Notes)) {
		if text := oneLine(origin.Notes[header]); isNoteHeader(header) {
			parts = append(parts, text)
		} else {
			parts = append(parts, header+": "+text)
		}
	}
	return strings.Join(parts, "; ")
}

// setNotes keeps a header of the school's own, if it has just one.
func setNotes(origin *document.Origin, text string) {
	header := notesColumn
	if headers := slices.Collect(maps.Keys(origin.Notes)); len(headers) == 1 && isNoteHeader(headers[0]) {
		header = headers[0]
	}
	origin.Notes = nil
	if text != "" {
		origin.Notes = map[string]string{header: text}
	}
}
