package workbook

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
)

// The tables of classes, teachers, rooms and subjects.

// named returns the position of a row's thing in its list, and gives it the row's name. It is -1 if there is no more to do.
// A new row with a known name stands for that thing, so that a pasted list fills in the details.
func named[Thing any, ID ~string](e *editor, t *typedRow, title string, list *[]Thing, label func(*Thing) (*ID, *string)) int {
	at := t.cell(title)
	name, _ := e.names.unquoted(at.text)
	position, namesake := -1, -1
	for i := range *list {
		switch id, own := label(&(*list)[i]); {
		case string(*id) == t.id:
			position = i
		case fold(*own) == fold(name):
			namesake = i
		}
	}
	switch {
	case name == "":
		at.fail("the %s needs a name", fold(title))
		return -1
	case namesake >= 0 && position >= 0:
		id, _ := label(&(*list)[namesake])
		e.merge(at, t.id, string(*id))
		return -1
	case namesake >= 0:
		id, _ := label(&(*list)[namesake])
		at.warn("%.100q is there already, so this row stands for that one", name)
		e.fillIn(t, string(*id))
		position = namesake
	case position < 0:
		position, *list = len(*list), append(*list, *new(Thing))
		fallthrough
	default:
		id, own := label(&(*list)[position])
		*id, *own = ID(t.id), name
	}
	e.data.Implied = collect.Where(e.data.Implied, func(id string) bool { return id != t.id })
	return position
}

// fillIn makes a new row that of a known thing.
func (e *editor) fillIn(t *typedRow, id string) {
	t.id, t.isNew = id, false
	for title, c := range t.cells {
		if c.text == "" {
			c.text = e.things[TableName(c.sheet)][id][title]
			t.cells[title] = c
		}
	}
}

func (e *editor) merge(at cell, id, into string) {
	hasGroups := slices.ContainsFunc(e.data.Classes, func(c document.Class) bool { return string(c.ID) == id && c.Divisions != nil })
	if e.mayMerge != id || hasGroups || at.sheet == string(Weeks) || at.sheet == string(Days) {
		at.fail("%.100q is there already", at.text)
		return
	}
	at.warn("%.100q is there already, so the two will become one", at.text)
	e.notices = append(e.notices, fmt.Sprintf("%s and %s are now one %s.", e.things[TableName(at.sheet)][id][at.title], at.text, fold(at.title)))
	e.data.Merge(id, into)
}

// ownLimit returns the position of the wish that is just one person's plain limit, or -1.
func ownLimit(data *document.Data, who document.ResourceID, kind document.WishKind) int {
	return slices.IndexFunc(data.Wishes, func(w document.Wish) bool {
		return w.Kind == kind && len(w.Who.Named) == 1 && w.Who.Named[0] == who && w.Who.All == nil && w.Course == "" &&
			w.Parts()&^document.NumberPart == document.WhoPart
	})
}

func (e *exporter) withLimits(who document.ResourceID, cells map[string]string) thing {
	for _, column := range limitColumns {
		if at := ownLimit(e.Data, who, document.WishKind(column.Title)); at >= 0 {
			cells[column.Title] = strconv.Itoa(e.Wishes[at].Number)
		}
	}
	return thing{string(who), cells}
}

func (e *editor) setLimits(t typedRow) {
	for _, column := range limitColumns {
		if _, isTyped := t.typed[column.Title]; !isTyped {
			continue
		}
		who, kind := document.ResourceID(t.id), document.WishKind(column.Title)
		number, isGiven := t.cell(column.Title).undashed().number(document.MostTimes)
		switch at := ownLimit(e.data, who, kind); {
		case at >= 0 && isGiven:
			e.data.Wishes[at].Number = number
		case at >= 0:
			e.data.Wishes = slices.Delete(e.data.Wishes, at, at+1)
		case isGiven:
			e.data.PutWish(document.Wish{Kind: kind, Importance: document.Must, Who: document.Who{Named: []document.ResourceID{who}}, Number: number})
		}
	}
}

func teacherThings(e *exporter) (things []thing) {
	for _, t := range e.Teachers {
		things = append(things, e.withLimits(t.ID, map[string]string{"Teacher": t.Name, "Short": t.Short}))
	}
	return things
}

func (e *editor) setTeacher(t typedRow) {
	at := named(e, &t, "Teacher", &e.data.Teachers, func(p *document.Teacher) (*document.ResourceID, *string) { return &p.ID, &p.Name })
	if at >= 0 {
		e.data.Teachers[at].Short = t.text("Short")
		e.setLimits(t)
	}
}

func classThings(e *exporter) (things []thing) {
	for _, c := range e.Classes {
		var divisions []string
		for _, division := range c.Divisions {
			divisions = append(divisions, division.Name+": "+strings.Join(namesOf(division.Groups, groupLabel), ", "))
		}
		cells := map[string]string{"Class": c.Name, "Year": c.Year, "Size": unlessZero(c.Size), "Groups": strings.Join(divisions, "; ")}
		things = append(things, e.withLimits(c.ID, cells))
	}
	return things
}

func groupLabel(g document.Group) (document.GroupID, string) { return g.ID, g.Name }

func (e *editor) setClass(t typedRow) {
	at := named(e, &t, "Class", &e.data.Classes, func(p *document.Class) (*document.ResourceID, *string) { return &p.ID, &p.Name })
	if at < 0 {
		return
	}
	class := &e.data.Classes[at]
	class.Year = t.text("Year")
	class.Size, _ = t.cell("Size").undashed().number(document.MostPupils)
	if t.changes("Groups") {
		e.setDivisions(class, t.cell("Groups").undashed())
	}
	e.setLimits(t)
}

// setDivisions takes a name that stands where one has gone for that one's new name.
func (e *editor) setDivisions(class *document.Class, at cell) {
	var typed []document.Division
	for _, item := range splitAt(semicolon, strings.ReplaceAll(at.withLines(), "\n", ";")) {
		division := document.Division{Name: plainDivision}
		if parts := splitAt(colon, item); len(parts) == 2 {
			division.Name, item = parts[0], parts[1]
		} else if colon.MatchString(item) {
			at.fail("write a division and then its groups, as in Languages: French, German, and not %.100q", item)
		}
		for _, name := range splitAt(listBreak, item) {
			division.Groups = append(division.Groups, document.Group{Name: name})
		}
		typed = append(typed, division)
	}
	kept := map[document.GroupID]bool{}
	for i, was := range counterparts(class.Divisions, typed, func(d document.Division) string { return d.Name }) {
		for j, earlier := range counterparts(was.Groups, typed[i].Groups, func(g document.Group) string { return g.Name }) {
			if earlier.ID == "" {
				earlier.ID = document.NewID[document.GroupID](e.data, "group")
			}
			typed[i].Groups[j].ID, kept[earlier.ID] = earlier.ID, true
		}
	}
	names := document.NewIndex(e.data)
	for i, c := range e.data.Courses {
		for _, id := range c.Groups {
			if group := names.Group[id]; group.Class.ID == class.ID && !kept[id] && e.faults == nil {
				at.fail("the group %.100s still has the course %s; change that first", group.Name, names.Title(&e.data.Courses[i]))
			}
		}
	}
	for _, p := range e.data.Pupils {
		gone := slices.IndexFunc(p.Groups, func(id document.GroupID) bool { return !kept[id] })
		if p.Class == class.ID && gone >= 0 && e.faults == nil {
			at.fail("the group %.100s still has the pupil %.100s; change that first", names.Group[p.Groups[gone]].Name, p.Name)
		}
	}
	class.Divisions = typed
}

// counterparts returns for each later thing the earlier one of its name, or else the one that it stands in place of, or else nothing.
func counterparts[Thing any](earlier, later []Thing, name func(Thing) string) []Thing {
	find := func(list []Thing, wanted Thing) int {
		return slices.IndexFunc(list, func(t Thing) bool { return fold(name(t)) == fold(name(wanted)) })
	}
	found := make([]Thing, len(later))
	for i, own := range later {
		if at := find(earlier, own); at >= 0 && find(later, own) == i {
			found[i] = earlier[at]
		} else if i < len(earlier) && find(later, earlier[i]) < 0 {
			found[i] = earlier[i]
		}
	}
	return found
}

func roomThings(e *exporter) (things []thing) {
	for i, room := range e.Rooms {
		cells := roomCells(&e.Rooms[i])
		cells[notesColumn] = notesOf(room.Origin)
		things = append(things, thing{string(room.ID), cells})
	}
	return things
}

func (e *editor) setRoom(t typedRow) {
	at := named(e, &t, "Room", &e.data.Rooms, func(r *document.Room) (*document.ResourceID, *string) { return &r.ID, &r.Name })
	if at < 0 {
		return
	}
	room := &e.data.Rooms[at]
	e.readRoom(room, t.row)
	if t.changes(notesColumn) {
		setNotes(&room.Origin, t.text(notesColumn))
	}
	e.data.RoomsAreListed = e.data.RoomsAreListed || t.isNew || room.Kinds != nil
	if e.faults == nil && t.changes("Kind") {
		e.widenToKinds(room)
	}
}

// widenToKinds lets the courses in a room use all of the kind that has its name, as they would in a workbook.
func (e *editor) widenToKinds(room *document.Room) {
	for _, kind := range room.Kinds {
		namesake := e.names.ids[document.RoomKind][fold(kind)]
		if namesake != "" && namesake != room.ID && e.data.WidenRoom(namesake, kind) {
			e.notices = append(e.notices, fmt.Sprintf("%s is now a kind of room too, so its courses may use %s.", kind, room.Name))
		}
	}
}

func subjectThings(e *exporter) (things []thing) {
	for _, s := range e.Subjects {
		things = append(things, thing{string(s.ID), map[string]string{"Subject": s.Name, "Short": s.Short, "Colour": s.Colour}})
	}
	return things
}

func (e *editor) setSubject(t typedRow) {
	at := named(e, &t, "Subject", &e.data.Subjects, func(s *document.Subject) (*document.SubjectID, *string) { return &s.ID, &s.Name })
	if at < 0 {
		return
	}
	subject, typed := &e.data.Subjects[at], t.cell("Colour")
	subject.Short, subject.Colour = t.text("Short"), ""
	if colour, isValid := view.ParseColour(strings.ReplaceAll(typed.text, " ", "")); isValid {
		subject.Colour = colour.String()
	} else if typed.text != "" {
		typed.fail("a colour is written as #8ab6f9, or has an English name such as gold, and %.40q is neither", typed.text)
	}
}
