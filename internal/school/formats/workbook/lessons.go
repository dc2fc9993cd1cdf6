package workbook

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// lessonRow is the row of a course.
type lessonRow struct {
	row
	isFaulty bool    // so its numbers say nothing of other rows
	mean     float64 // its periods in a week
	long     []int   // the lengths of its long lessons
}

func (r *reader) hasPeriods() bool {
	return slices.ContainsFunc(r.lessons, func(line lessonRow) bool { return line.mean > 0 })
}

// resource adds one if its name is new.
func (r *reader) resource(kind document.ResourceKind, name string, at cell) document.ResourceID {
	if id, isKnown := r.names.ids[kind][fold(name)]; isKnown {
		return id
	}
	hasInitials := func(t document.Teacher) bool { return fold(t.Short) == fold(name) }
	if r.isOnPage && kind == document.TeacherKind && len(collect.Where(r.data.Teachers, hasInitials)) == 1 {
		return r.data.Teachers[slices.IndexFunc(r.data.Teachers, hasInitials)].ID
	}
	if at.isDate() {
		at.warn("the spreadsheet has turned this name into the date %q; to keep what you type, format the column as text", at.text)
	}
	if len(r.data.Classes)+len(r.data.Teachers)+len(r.data.Rooms) == document.MostResources {
		at.fail("there may be %d classes, teachers and rooms at most", document.MostResources)
	}
	id := document.NewID[document.ResourceID](r.data, string(kind))
	switch kind {
	case document.ClassKind:
		r.data.Classes = append(r.data.Classes, document.Class{Person: document.Person{ID: id, Name: name}})
	case document.TeacherKind:
		r.data.Teachers = append(r.data.Teachers, document.Teacher{Person: document.Person{ID: id, Name: name}})
	case document.RoomKind:
		r.data.Rooms = append(r.data.Rooms, document.Room{ID: id, Name: name})
	}
	r.names.add(kind, name, id)
	r.firstUse[string(id)] = at
	return id
}

// namesIn returns each of a cell's once, and leaves out placeholders.
func (r *reader) namesIn(kind document.ResourceKind, at cell) []string {
	names, _ := r.namesAndPlaceholder(kind, at)
	return names
}

func (r *reader) namesAndPlaceholder(kind document.ResourceKind, at cell) (names []string, placeholder string) {
	text := at.withLines()
	if at.title == "Teacher choice" && !r.isLiteral && !strings.Contains(text, `"`) {
		text = choiceWord.ReplaceAllString(text, ";")
	}
	for _, item := range r.names.items(text) {
		whole, isQuoted := r.names.unquoted(item)
		parts := r.names.cut(kind, item)
		if isListed := kind == document.RoomKind && r.data.RoomsAreListed && r.names.ids[kind][fold(whole)] != ""; isListed {
			parts, isQuoted = []string{whole}, true
		}
		if len(parts) > 1 && strings.Contains(item, "/") && at.title != "Teacher choice" && at.title != "Kind" && !r.hasWarnedOf[fold(whole)] {
			r.hasWarnedOf[fold(whole)] = true
			at.warn("%.100q is read as %.200s, all at once; if it is one name, put it in quotes", whole, strings.Join(parts, " and "))
		}
		for _, name := range parts {
			switch {
			case isPlaceholder(name) && !isQuoted && !r.isLiteral:
				placeholder = name
			case !slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(name, other) }):
				names = append(names, name)
			}
		}
	}
	return names, placeholder
}

// resourcesIn adds those that are new. It warns of a placeholder, but for a dash.
func (r *reader) resourcesIn(kind document.ResourceKind, at cell) (ids []document.ResourceID, isOpen bool) {
	names, placeholder := r.namesAndPlaceholder(kind, at)
	isOpen = placeholder != "" && !isDash(placeholder)
	if isOpen {
		at.warn("%.40q is taken to mean that there is no %s yet; if it is a name, put it in quotes", placeholder, kind)
	}
	for _, name := range names {
		ids = collect.AppendNew(ids, r.resource(kind, name, at))
	}
	return ids, isOpen
}

func (r *reader) readLessons(rows []row) {
	rows = slices.DeleteFunc(rows, isTotal)
	for _, line := range rows {
		if r.isFET {
			line.withoutPluses()
		}
		r.names.learn(document.ClassKind, line.cell("Class").withLines())
		r.names.learn(document.TeacherKind, line.cell("Teacher").withLines())
		r.names.learn(document.TeacherKind, line.cell("Teacher choice").withLines())
		if !r.data.RoomsAreListed {
			r.names.learn(document.RoomKind, line.cell("Room").withLines())
		}
	}
	r.learnPlaces(rows)
	for _, line := range rows {
		faults := len(r.faults)
		own := lessonRow{row: line}
		c := r.readCourse(&own)
		c.Together = r.parallel(line.cell("Together").undashed().text)
		own.isFaulty = len(r.faults) > faults || slices.Contains(spreadsheetErrors, line.text("Periods"))
		r.data.Courses, r.lessons = append(r.data.Courses, c), append(r.lessons, own)
	}
	r.readGroups()
	r.colourSubjects()
}

// parallel adds one if its name is new. An empty name is none.
func (r *reader) parallel(name string) document.CourseID {
	if name != "" && r.parallels[fold(name)] == "" {
		r.parallels[fold(name)] = document.NewID[document.CourseID](r.data, "parallel")
		r.data.Parallels = append(r.data.Parallels, document.Parallel{ID: r.parallels[fold(name)], Name: name})
	}
	return r.parallels[fold(name)]
}

func isTotal(r row) bool {
	words := fold(r.text("Class") + r.text("Subject") + r.text("Teacher"))
	return strings.TrimSuffix(words, ":") == "total" || words == "sum"
}

func (r *reader) readCourse(line *lessonRow) document.Course {
	c := document.Course{ID: document.NewID[document.CourseID](r.data, "course"), Origin: line.origin}
	c.Classes, _ = r.resourcesIn(document.ClassKind, line.cell("Class"))
	c.Teachers, c.HasOpenPost = r.resourcesIn(document.TeacherKind, line.cell("Teacher"))
	c.TeacherChoice, _ = r.resourcesIn(document.TeacherKind, line.cell("Teacher choice"))
	r.readSubject(&c, line.cell("Subject"))
	r.readSet(&c, line.row)
	line.readLengths(&c)
	c.Pupils, _ = line.cell("Pupils").undashed().number(document.MostPupils)
	r.checkCourse(&c, line.row)
	r.readRoomNeeds(&c, line.cell("Room"))
	return c
}

func (r *reader) checkCourse(c *document.Course, line row) {
	switch {
	case line.text("Class")+line.text("Teacher")+line.text("Teacher choice") == "" && !isMeantAsSet(c, line):
		line.cell("Class").fail("the lesson needs a class or a teacher")
		r.hasGaps = true
	case c.Subject == "":
		line.cell("Subject").fail("the lesson needs a subject")
	case line.text("Periods") == "":
		line.cell("Periods").fail("the lesson needs its number of periods")
	case c.Classes == nil && len(c.Teachers) < 2 && !r.isFET && !isMeantAsSet(c, line): // several are a meeting
		line.cell("Class").warn("the lesson has no class, so only its teacher attends")
	}
}

func (r *reader) readSubject(c *document.Course, at cell) {
	if at.text == "" {
		return
	}
	position, isKnown := r.subjects[fold(at.text)]
	if !isKnown {
		position = len(r.data.Subjects)
		id := document.NewID[document.SubjectID](r.data, "subject")
		r.data.Subjects = append(r.data.Subjects, document.Subject{ID: id, Name: at.text})
		r.subjects[fold(at.text)], r.firstUse[string(id)] = position, at
	}
	subject := r.data.Subjects[position]
	c.Subject = subject.ID
	if at.text != subject.Name {
		c.Spelling = at.text
	}
}
