package workbook

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

func courseThings(e *exporter) (things []thing) {
	for i := range e.Courses {
		cells := e.courseRows(&e.Courses[i], false)[0]
		cells[notesColumn] = notesOf(e.Courses[i].Origin)
		things = append(things, thing{string(e.Courses[i].ID), cells})
	}
	return things
}

// setCourse reads only the cells that have changed, so that all else stays just as it is.
func (e *editor) setCourse(t typedRow) {
	before, c := *e.data, document.Course{ID: document.CourseID(t.id)}
	at := slices.IndexFunc(e.data.Courses, func(other document.Course) bool { return other.ID == c.ID })
	if at >= 0 {
		c = e.data.Courses[at]
	}
	if t.changes("Subject") {
		c.Subject, c.Spelling = "", ""
		e.readSubject(&c, t.cell("Subject"))
		c.Spelling = ""
	}
	e.setAttendance(&c, t)
	if t.changes("Periods", "Doubles", "Blocks", "Week") {
		e.setLengths(&c, t)
	}
	if t.changes("Room", "Pupils") {
		c.Pupils, _ = t.cell("Pupils").undashed().number(document.MostPupils)
		c.Rooms = nil
		e.readRoomNeeds(&c, t.cell("Room"))
	}
	if t.changes("Together") {
		c.Together = e.parallel(t.cell("Together").undashed().text)
	}
	if t.changes(notesColumn) {
		setNotes(&c.Origin, t.text(notesColumn))
	}
	e.checkCourse(&c, t.row)
	e.noteImplied(&before)
	if at >= 0 {
		e.data.Courses[at] = c
	} else {
		e.data.Courses = append(e.data.Courses, c)
	}
}

func (e *editor) setAttendance(c *document.Course, t typedRow) {
	if t.changes("Class", "Group", "Places") || c.IsSet() && t.changes("Subject") {
		c.Classes, _ = e.resourcesIn(document.ClassKind, t.cell("Class"))
		c.Groups = nil
		e.setPlaces(c, t)
		for _, isBare := range []bool{false, true} {
			if !isMeantAsSet(c, t.row) {
				e.readGroupsOf(c, t.cell("Group"), isBare, e.classesByID())
			}
		}
	}
	if t.changes("Teacher") {
		c.Teachers, c.HasOpenPost = e.resourcesIn(document.TeacherKind, t.cell("Teacher"))
	}
	if t.changes("Teacher choice") {
		c.TeacherChoice, _ = e.resourcesIn(document.TeacherKind, t.cell("Teacher choice"))
	}
}

func (e *editor) setLengths(c *document.Course, t typedRow) {
	faults, line := len(e.faults), lessonRow{row: t.row}
	c.Doubles, c.Blocks, c.Extra, c.Weeks = 0, nil, nil, nil
	line.readLengths(c)
	if !line.isInAnyWeek() {
		c.Weeks = e.weeksIn(t.cell("Week").undashed())
	}
	line.isFaulty = len(e.faults) > faults
	e.readExtra(c, &line)
}

// noteImplied marks what a course has added by naming it, and warns of a name that may be a slip for a known one.
func (e *editor) noteImplied(before *document.Data) {
	note := func(kind, id, name string, known []string) {
		e.data.Implied = append(slices.Clip(e.data.Implied), id)
		if hint := nearest.Hint(name, known); hint != "" && !digits.MatchString(name) {
			e.firstUse[id].warn("%.100q is a new %s%s", name, kind, hint)
		}
	}
	for _, kind := range document.ResourceKinds {
		known := before.Resources(kind)
		for _, r := range e.data.Resources(kind)[len(known):] {
			note(string(kind), string(r.ID), r.Name, namesOf(known, personLabel))
		}
	}
	for _, s := range e.data.Subjects[len(before.Subjects):] {
		note("subject", string(s.ID), s.Name, namesOf(before.Subjects, subjectLabel))
	}
}
