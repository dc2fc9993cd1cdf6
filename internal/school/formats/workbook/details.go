package workbook

import (
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// The sheet Names has what the lessons cannot say of a class, a teacher or a subject, and those that have no lessons.

const subjectKind = "subject"

var namedKinds = []string{string(document.ClassKind), string(document.TeacherKind), string(document.RoomKind), subjectKind}

func (r *reader) readNames(rows []row) {
	for _, line := range rows {
		at, kind := line.cell("Name"), fold(line.text("Kind"))
		switch {
		case at.text == "":
			at.fail("the row needs a name")
		case !slices.Contains(namedKinds, kind):
			line.cell("Kind").unknown("kind", line.text("Kind"), namedKinds)
		case kind == subjectKind:
			r.readSubject(&document.Course{}, at)
			r.data.Subjects[r.subjects[fold(at.text)]].Short = line.text("Short")
		default:
			name, _ := r.names.unquoted(at.text)
			r.readDetails(r.resource(document.ResourceKind(kind), name, at), line)
		}
	}
	r.colourSubjects()
}

func (r *reader) readDetails(id document.ResourceID, line row) {
	if at := slices.IndexFunc(r.data.Teachers, func(t document.Teacher) bool { return t.ID == id }); at >= 0 {
		r.data.Teachers[at].Short = line.text("Short")
	}
	if at := slices.IndexFunc(r.data.Classes, func(c document.Class) bool { return c.ID == id }); at >= 0 {
		r.data.Classes[at].Year = line.text("Year")
		r.data.Classes[at].Size, _ = line.cell("Size").undashed().number(document.MostPupils)
		for _, isBare := range []bool{false, true} {
			r.readGroupsOf(&document.Course{Classes: []document.ResourceID{id}}, line.cell("Groups"), isBare, r.classesByID())
		}
	}
}

func (e *exporter) addNames() {
	isUsed := e.namedByCourses()
	add := func(kind, id, name string, details map[string]string) {
		if !isUsed[id] || details["Short"]+details["Year"]+details["Size"]+details["Groups"] != "" {
			details["Kind"], details["Name"] = kind, name
			e.add(namesSheet, document.Origin{}, details)
		}
	}
	addResource := func(id document.ResourceID, details map[string]string) {
		add(string(e.KindOf(id)), string(id), e.resources([]document.ResourceID{id}), details)
	}
	for _, class := range e.Classes {
		idle := document.Course{Classes: []document.ResourceID{class.ID}}
		for _, division := range class.Divisions {
			for _, group := range division.Groups {
				if !isUsed[string(group.ID)] {
					idle.Groups = append(idle.Groups, group.ID)
				}
			}
		}
		addResource(class.ID, map[string]string{"Year": class.Year, "Size": unlessZero(class.Size), "Groups": e.groupsText(&idle)})
	}
	for _, teacher := range e.Teachers {
		addResource(teacher.ID, map[string]string{"Short": teacher.Short})
	}
	for i := 0; !e.listsRooms() && i < len(e.Rooms); i++ {
		addResource(e.Rooms[i].ID, map[string]string{})
	}
	for _, subject := range e.Subjects {
		add(subjectKind, string(subject.ID), subject.Name, map[string]string{"Short": subject.Short})
	}
}

// namedByCourses has their Ids.
func (e *exporter) namedByCourses() map[string]bool {
	isUsed := map[string]bool{}
	for _, c := range e.Courses {
		isUsed[string(c.Subject)] = true
		for _, id := range slices.Concat(c.Classes, c.Teachers, c.TeacherChoice) {
			isUsed[string(id)] = true
		}
		for _, id := range c.Groups {
			isUsed[string(id)] = true
		}
		for _, need := range c.Rooms {
			for _, choice := range need.Choices() {
				isUsed[string(choice.Room)] = true
			}
		}
	}
	return isUsed
}
