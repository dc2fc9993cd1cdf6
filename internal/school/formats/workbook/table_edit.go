package workbook

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// editor takes what is typed into the tables.
type editor struct {
	*reader
	things map[TableName]map[string]map[string]string // the cells of each row, by its Id
	// mayMerge is the row in which a name that is taken makes two things one. In a paste, that could be an accident.
	mayMerge string
	notices  []string
	renamed  []renaming
	pasted   map[document.ResourceID]bool // the pupils whom a new row has stood for
}

// renaming is of a thing that courses name in some columns.
type renaming struct{ column, from, to string }

var nameBreak = regexp.MustCompile(`\s*;\s*|\s+or\s+`)

// followRenamings keeps unfinished courses from bringing an old name back.
func (e *editor) followRenamings() {
	for _, r := range e.data.Unfinished {
		for title, text := range r.Cells {
			for _, change := range e.renamed {
				isNamed := strings.HasPrefix(title, change.column) || title == "Reserve" && change.column == "Subject"
				if isNamed && !TableName(r.Table).hasNames() {
					text = change.in(text)
				}
			}
			r.Cells[title] = text
		}
	}
}

func (r renaming) in(text string) (changed string) {
	breaks := append(nameBreak.FindAllString(text, -1), "")
	for i, name := range nameBreak.Split(text, -1) {
		if fold(name) == fold(r.from) {
			name = r.to
		}
		changed += name + breaks[i]
	}
	return changed
}

// typedRow has all of a row's cells, some of which have been typed.
type typedRow struct {
	row
	id    string
	isNew bool
	typed map[string]string
}

func (t typedRow) changes(columns ...string) bool {
	return t.isNew || slices.ContainsFunc(columns, func(column string) bool {
		_, isTyped := t.typed[column]
		return isTyped
	})
}

// Typed is what typing has led to.
type Typed struct {
	Data     *document.Data
	Problems []Problem // with the rows that were typed, or are still unfinished
	Notices  []string  // of what has happened elsewhere
}

var (
	errNoSuchCell = errors.New("the school's tables have no such cell")
	rowID         = regexp.MustCompile(`^[^\x00-\x1f]{1,200}$`)
)

// Type puts text into some rows. One with a fault has no effect, but is kept as unfinished, and tried again at each later change.
func Type(data *document.Data, rows []document.Row) (Typed, error) {
	pending, err := merged(data.Unfinished, rows)
	if err != nil {
		return Typed{}, err
	}
	e := &editor{}
	if len(rows) == 1 && len(rows[0].Cells) == 1 {
		e.mayMerge = rows[0].ID
	}
	e.takeAll(data, pending, false)
	if faultOf(e.data) != "" { // it is rare, so rows are checked one by one only now
		e.takeAll(data, pending, true)
	}
	e.followRenamings()
	e.colourSubjects()
	e.data.DropUnused()
	return Typed{e.data, e.problems, e.notices}, nil
}

// merged returns the unfinished rows with some more text.
func merged(unfinished, rows []document.Row) ([]document.Row, error) {
	var all []document.Row
	positions := map[string]int{}
	for _, r := range slices.Concat(unfinished, rows) {
		t, exists := tableNamed(TableName(r.Table))
		at, isKnown := positions[r.ID]
		if !isKnown {
			at, positions[r.ID] = len(all), len(all)
			all = append(all, document.Row{Table: r.Table, ID: r.ID, Cells: map[string]string{}})
		}
		if !exists || !rowID.MatchString(r.ID) || all[at].Table != r.Table || len(all) > maxRows {
			return nil, errNoSuchCell
		}
		for title, text := range r.Cells {
			if !slices.ContainsFunc(t.columns, func(c Column) bool { return c.Title == title }) {
				return nil, errNoSuchCell
			}
			if len(text) > maxCellBytes {
				return nil, fmt.Errorf("a cell may have %d bytes at most", maxCellBytes)
			}
			all[at].Cells[title] = tidyLines(text)
		}
	}
	return all, nil
}

// takeAll goes round again while that helps, since one row may add what an earlier one names.
func (e *editor) takeAll(data *document.Data, pending []document.Row, checksEach bool) {
	e.reader, e.things, e.notices, e.renamed = newReader(&notes{isOnPage: true}, data.Clone()), nil, nil, nil
	e.pasted = map[document.ResourceID]bool{}
	e.learn(pending)
	for {
		var left []document.Row
		for _, r := range pending {
			if !e.take(r, checksEach) {
				left = append(left, r)
			}
		}
		if len(left) == len(pending) || left == nil {
			e.data.Unfinished = left
			return
		}
		e.problems = collect.Where(e.problems, func(p Problem) bool {
			return !slices.ContainsFunc(left, func(r document.Row) bool { return r.ID == p.Row })
		})
		pending = left
	}
}

// learn notes the names that stand alone in some new cells, so that others can be cut at them.
func (e *editor) learn(rows []document.Row) {
	for i := 0; len(rows) > 1 && i < len(rows); i++ {
		if cells := rows[i].Cells; rows[i].Table == string(Courses) {
			e.names.learn(document.ClassKind, cells["Class"])
			e.names.learn(document.TeacherKind, cells["Teacher"])
		}
	}
}

func (e *editor) cellsOf(t table, id string) map[string]string {
	if e.things == nil {
		e.things = map[TableName]map[string]map[string]string{}
	}
	if e.things[t.name] == nil {
		e.things[t.name] = map[string]map[string]string{}
		for _, own := range t.things(newExporter(e.data)) {
			e.things[t.name][own.id] = own.cells
		}
	}
	return e.things[t.name][id]
}

func (e *editor) typedRow(t table, r document.Row) typedRow {
	present := e.cellsOf(t, r.ID)
	maps.DeleteFunc(r.Cells, func(title, text string) bool { return text == present[title] })
	typed := typedRow{row: row{cells: map[string]cell{}}, id: r.ID, isNew: present == nil, typed: r.Cells}
	for _, column := range t.columns {
		text, isTyped := r.Cells[column.Title]
		if !isTyped {
			text = present[column.Title]
		}
		c := cell{notes: e.notes, sheet: string(t.name), id: r.ID, title: column.Title, content: content{text: tidy(text)}}
		if c.text != text {
			c.lines = text
		}
		typed.cells[column.Title] = c
	}
	return typed
}

// take reports whether a row has been dealt with. If not, it has changed nothing.
func (e *editor) take(r document.Row, isChecked bool) bool {
	t, _ := tableNamed(TableName(r.Table))
	typed := e.typedRow(t, r)
	if len(typed.typed) == 0 {
		return true
	}
	before, notices := e.snapshot(t, r.ID), len(e.notices)
	e.faults, e.warnings, e.hasGaps = nil, nil, false
	first := t.columns[0].Title
	oldName := e.cellsOf(t, r.ID)[first]
	t.set(e, typed)
	if e.faults == nil && isChecked {
		if fault := faultOf(e.data); fault != "" {
			typed.cell(slices.Sorted(maps.Keys(typed.typed))[0]).fail("%s", fault)
		}
	}
	if e.faults != nil {
		e.data, e.notices = before, e.notices[:notices]
	} else if t.name.hasNames() && !typed.isNew && typed.changes(first) {
		e.renamed = append(e.renamed, renaming{first, oldName, typed.text(first)})
	}
	if e.faults != nil || t.name.hasNames() { // names may have changed
		alone := e.names.alone
		e.reader = newReader(e.notes, e.data)
		for kind, names := range alone {
			maps.Copy(e.names.alone[kind], names)
		}
	}
	if e.faults == nil && t.name.hasNames() {
		e.things = map[TableName]map[string]map[string]string{t.name: e.things[t.name]}
	}
	return e.faults == nil
}

// snapshot is the data to go back to. A row of the longest tables can change only a few lists in place, so just those are copied.
func (e *editor) snapshot(t table, id string) *document.Data {
	if t.name.hasNames() && t.name != Teachers || id == e.mayMerge {
		return e.data.Clone()
	}
	saved := *e.data
	saved.Courses, saved.Teachers, saved.Wishes = slices.Clone(saved.Courses), slices.Clone(saved.Teachers), slices.Clone(saved.Wishes)
	saved.Classes = slices.Clone(saved.Classes)
	if t.name == Choices {
		saved.Pupils = slices.Clone(saved.Pupils)
	}
	for i := range saved.Classes {
		saved.Classes[i].Divisions = slices.Clone(saved.Classes[i].Divisions)
	}
	return &saved
}

var coursePointer = regexp.MustCompile(`^/courses/(\d+)(/rooms)?`)

// faultOf says in a school's words what keeps some data from being compiled. It is empty if nothing does.
func faultOf(data *document.Data) string {
	faults := (&document.School{Name: "school", Data: data}).Check()
	if faults == nil {
		return ""
	}
	match := coursePointer.FindStringSubmatch(faults[0].Pointer)
	if match == nil || strings.Contains(faults[0].Cause, " Id ") {
		return faults[0].Cause
	}
	position, _ := strconv.Atoi(match[1]) // it has matched
	title := document.NewIndex(data).Title(&data.Courses[position])
	if match[2] != "" {
		return title + " would be left without a room that suits it"
	}
	return title + ": " + faults[0].Cause
}

// Remove takes some rows out of a table, with what has no meaning without them.
func Remove(data *document.Data, name TableName, ids []string) (Typed, error) {
	next := data.Clone()
	if name == Periods {
		ids = removeBells(&next.Cycle, ids)
	}
	next.Remove(ids...)
	if len(next.Cycle.Weeks) == 1 {
		next.Cycle.Weeks[0].Name = ""
	}
	if t, _ := tableNamed(name); t.isOrdered {
		next.Cycle.IsGuessed = false
	}
	if len(next.Cycle.Slots()) == 0 {
		return Typed{}, errors.New("a school needs a week with at least one day and one period")
	}
	if fault := faultOf(next); fault != "" {
		return Typed{}, errors.New(fault)
	}
	typed, err := Type(next, nil)
	typed.Notices = append(sideEffects(data, next, name), typed.Notices...)
	return typed, err
}

// sideEffects names what has gone or changed with some rows of a table.
func sideEffects(before, after *document.Data, name TableName) (notices []string) {
	was, is := document.NewIndex(before), document.NewIndex(after)
	var gone, changed, wishes []string
	for i := range before.Courses {
		c := &before.Courses[i]
		if now := is.Course[c.ID]; now == nil && name != Courses {
			gone = append(gone, was.Title(c))
		} else if now != nil && fmt.Sprint(*now) != fmt.Sprint(*c) {
			changed = append(changed, was.Title(c))
		}
	}
	for i, wish := range before.Wishes {
		if name != Wishes && !slices.ContainsFunc(after.Wishes, func(w document.Wish) bool { return w.ID == wish.ID }) {
			wishes = append(wishes, "“"+was.Sentence(&before.Wishes[i])+"”")
		}
	}
	lacking := "These courses are now without that " + name.Noun() + ": "
	if name == Weeks {
		lacking = "These courses have lost the periods that they had in only some weeks: "
	}
	for i, list := range [][]string{gone, changed, wishes} {
		if list != nil {
			notices = append(notices, []string{"These courses have gone too: ", lacking, "These wishes have gone too: "}[i]+words.Series(list)+".")
		}
	}
	if changed := changedPupils(was, is); changed != nil {
		notices = append(notices, "These pupils are now without that "+name.Noun()+": "+words.Series(changed)+".")
	}
	return notices
}

func changedPupils(was, is *document.Index) (names []string) {
	for _, p := range was.Pupils {
		if now := is.Pupil[p.ID]; now != nil && fmt.Sprint(*now) != fmt.Sprint(p) {
			names = append(names, p.Name)
		}
	}
	return names
}

// Shift moves a row of the weeks, the days or the periods up or down.
func Shift(data *document.Data, name TableName, id string, by int) (Typed, error) {
	t, _ := tableNamed(name)
	if !t.isOrdered {
		return Typed{}, errNoSuchCell
	}
	next, things := data.Clone(), t.things(newExporter(data))
	from := slices.IndexFunc(things, func(t thing) bool { return t.id == id })
	to := min(max(from+by, 0), len(things)-1)
	switch cycle := &next.Cycle; {
	case from < 0:
		return Typed{}, errors.New("finish that row first")
	case name == Weeks:
		cycle.Weeks = shifted(cycle.Weeks, from, to)
	case name == Days:
		cycle.Days = shifted(cycle.Days, from, to)
	default:
		cycle.Bells = shifted(cycle.Bells, from, to)
	}
	next.Cycle.IsGuessed = false
	return Type(next, nil)
}

func shifted[Thing any](list []Thing, from, to int) []Thing {
	moved := list[from]
	return slices.Insert(slices.Delete(list, from, from+1), to, moved)
}
