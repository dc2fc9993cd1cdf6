package workbook

import (
	"hash/fnv"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// lessonRow is the row of a course.
type lessonRow struct {
	row
	isFaulty bool // so its numbers say nothing of other rows
}

func (r *reader) hasPeriods() bool {
	return slices.ContainsFunc(r.data.Courses, func(c document.Course) bool { return c.Periods > 0 })
}

func (r *reader) readRooms(rows []row) {
	r.data.RoomsAreListed = rows != nil
	for _, line := range rows {
		r.names.learn(document.RoomKind, line.cell("Kind").withLines())
	}
	for _, line := range rows {
		at := line.cell("Room")
		name, _ := r.names.unquoted(at.text)
		switch _, isKnown := r.names.ids[document.RoomKind][fold(name)]; {
		case name == "":
			at.fail("the room needs a name")
			r.hasGaps = true
		case isKnown:
			at.fail("the room %.100q is there twice", name)
		default:
			r.resource(document.RoomKind, name, at)
			room := &r.data.Rooms[len(r.data.Rooms)-1]
			room.Origin = line.origin
			if capacity, isGiven := line.cell("Capacity").undashed().number(document.MostPupils); isGiven {
				room.Capacity = &capacity
			}
			room.Kinds = r.namesIn(document.RoomKind, line.cell("Kind"))
		}
	}
}

// resource adds one if its name is new.
func (r *reader) resource(kind document.ResourceKind, name string, at cell) document.ResourceID {
	if id, isKnown := r.names.ids[kind][fold(name)]; isKnown {
		return id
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
		r.data.Classes = append(r.data.Classes, document.Person{ID: id, Name: name})
	case document.TeacherKind:
		r.data.Teachers = append(r.data.Teachers, document.Person{ID: id, Name: name})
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
		ids = appendNew(ids, r.resource(kind, name, at))
	}
	return ids, isOpen
}

func (r *reader) readLessons(rows []row) {
	rows = slices.DeleteFunc(rows, isTotal)
	for _, line := range rows {
		r.names.learn(document.ClassKind, line.cell("Class").withLines())
		r.names.learn(document.TeacherKind, line.cell("Teacher").withLines())
		r.names.learn(document.TeacherKind, line.cell("Teacher choice").withLines())
		if !r.data.RoomsAreListed {
			r.names.learn(document.RoomKind, line.cell("Room").withLines())
		}
	}
	parallels := map[string]document.CourseID{}
	for _, line := range rows {
		faults := len(r.faults)
		c := r.readCourse(line)
		if name := line.cell("Together").undashed().text; name != "" {
			if parallels[fold(name)] == "" {
				parallels[fold(name)] = document.NewID[document.CourseID](r.data, "parallel")
				r.data.Parallels = append(r.data.Parallels, document.Parallel{ID: parallels[fold(name)], Name: name})
			}
			c.Together = parallels[fold(name)]
		}
		isFaulty := len(r.faults) > faults || slices.Contains(spreadsheetErrors, line.text("Periods"))
		r.data.Courses, r.lessons = append(r.data.Courses, c), append(r.lessons, lessonRow{line, isFaulty})
	}
	r.colourSubjects()
}

func isTotal(r row) bool {
	words := fold(r.text("Class") + r.text("Subject") + r.text("Teacher"))
	return strings.TrimSuffix(words, ":") == "total" || words == "sum"
}

func (r *reader) readCourse(line row) document.Course {
	c := document.Course{ID: document.NewID[document.CourseID](r.data, "course"), Origin: line.origin}
	c.Classes, _ = r.resourcesIn(document.ClassKind, line.cell("Class"))
	c.Teachers, c.HasOpenPost = r.resourcesIn(document.TeacherKind, line.cell("Teacher"))
	c.TeacherChoice, _ = r.resourcesIn(document.TeacherKind, line.cell("Teacher choice"))
	r.readSubject(&c, line.cell("Subject"))
	var hasPeriods bool
	c.Periods, hasPeriods = line.cell("Periods").number(document.MostCoursePeriods)
	mostDoubles := document.MostCoursePeriods / 2
	if hasPeriods && c.Periods > 0 {
		mostDoubles = c.Periods / 2
	}
	c.Doubles, _ = line.cell("Doubles").undashed().number(mostDoubles)
	c.Doubles = min(c.Doubles, c.Periods/2) // a row that is switched off by 0 periods
	c.Pupils, _ = line.cell("Pupils").undashed().number(document.MostPupils)
	switch {
	case line.text("Class")+line.text("Teacher")+line.text("Teacher choice") == "":
		line.cell("Class").fail("the lesson needs a class or a teacher")
		r.hasGaps = true
	case c.Subject == "":
		line.cell("Subject").fail("the lesson needs a subject")
	case line.text("Periods") == "":
		line.cell("Periods").fail("the lesson needs its number of periods")
	case c.Classes == nil:
		line.cell("Class").warn("the lesson has no class, so only its teachers attend")
	}
	r.readRoomNeeds(&c, line.cell("Room"))
	return c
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

// readRoomNeeds takes a name for a room of its own unless a sheet lists the rooms.
func (r *reader) readRoomNeeds(c *document.Course, at cell) {
	if !r.data.RoomsAreListed {
		rooms, _ := r.resourcesIn(document.RoomKind, at)
		for _, room := range rooms {
			c.Rooms = append(c.Rooms, document.RoomNeed{Room: room})
		}
		return
	}
	names, placeholder := r.namesAndPlaceholder(document.RoomKind, at)
	if placeholder != "" && !isDash(placeholder) {
		at.warn("%.40q is taken to mean that there is no room yet", placeholder)
	}
	for _, name := range names {
		var suited []*document.Room
		for i := range r.data.Rooms {
			if r.data.Rooms[i].Is(name) {
				suited = append(suited, &r.data.Rooms[i])
			}
		}
		switch {
		case suited == nil:
			at.unknown("room or kind of room", name, r.roomWords())
		case !slices.ContainsFunc(suited, func(room *document.Room) bool { return room.Holds(c.Pupils) }):
			at.fail("no room that is %.100q holds %d pupils", name, c.Pupils)
		case len(suited) == 1 && strings.EqualFold(suited[0].Name, name):
			c.Rooms = append(c.Rooms, document.RoomNeed{Room: suited[0].ID})
		default:
			c.Rooms = append(c.Rooms, document.RoomNeed{Kind: name})
		}
	}
}

func (r *reader) roomWords() []string {
	var known []string
	for _, room := range r.data.Rooms {
		known = append(append(known, room.Name), room.Kinds...)
	}
	return slices.Compact(slices.Sorted(slices.Values(known)))
}

// scheduleCourses reads each one's weeks, once the cycle is known, and checks those that run together.
func (r *reader) scheduleCourses() {
	courses, periods := 0, 0
	members := map[document.CourseID][]int{}
	for i := range r.data.Courses {
		c, line := &r.data.Courses[i], &r.lessons[i]
		if c.Periods == 0 && line.text("Week") != "" && r.data.Cycle.Weeks[0].Name == "" {
			continue
		}
		faults := len(r.faults)
		c.Weeks = r.weeksIn(line.cell("Week").undashed())
		line.isFaulty = line.isFaulty || len(r.faults) > faults
		if c.Periods == 0 {
			continue
		}
		members[c.Together] = append(members[c.Together], i)
		weeks := len(r.data.WeeksOf(c))
		wasWithin := courses <= document.MostCourses && periods <= document.MostPeriods
		courses += weeks
		periods += weeks * c.Periods
		if wasWithin && (courses > document.MostCourses || periods > document.MostPeriods) {
			line.cell("Periods").fail("there may be %d rows of lessons and %d periods at most, counting each week", document.MostCourses, document.MostPeriods)
		}
	}
	for _, parallel := range r.data.Parallels {
		r.checkParallel(parallel, members[parallel.ID])
	}
}

// checkParallel blames the rows that differ from most.
func (r *reader) checkParallel(parallel document.Parallel, members []int) {
	if len(members) == 1 && len(r.faults) == 0 {
		r.lessons[members[0]].cell("Together").warn("no other row has %.100q, so this runs with nothing", parallel.Name)
	}
	members = slices.DeleteFunc(members, func(i int) bool { return r.lessons[i].isFaulty })
	const mostCompared = 100
	usual, most := 0, 0
	for _, i := range members[:min(len(members), mostCompared)] {
		alike := 0
		for _, other := range members {
			if r.data.RunAlike(&r.data.Courses[i], &r.data.Courses[other]) {
				alike++
			}
		}
		if alike > most {
			usual, most = i, alike
		}
	}
	for _, i := range members {
		if !r.data.RunAlike(&r.data.Courses[i], &r.data.Courses[usual]) {
			r.lessons[i].cell("Together").fail("lessons that run together need the same periods, doubles and week, but these differ from row %d", r.lessons[usual].cell("Together").row)
		}
	}
}

var palette = strings.Fields("#8ab6f9 #f9b48a #9be0a8 #d3a9f5 #e8d28b #8fdde0 #f5a3c7 #c4c9a0 #f79d9d #b5bdc9 #b8b1f7 #c5e58c #fcd0a8 #a4d4f4")

// colourSubjects gives each one a colour by its name, and the next free one if that is taken.
func (r *reader) colourSubjects() {
	uses := make([]int, len(palette))
	for i, subject := range r.data.Subjects {
		hash := fnv.New32a()
		_, _ = hash.Write([]byte(fold(subject.Name))) // a hash cannot fail
		at := int(hash.Sum32() % uint32(len(palette)))
		for uses[at] > slices.Min(uses) {
			at = (at + 1) % len(palette)
		}
		r.data.Subjects[i].Colour = palette[at]
		uses[at]++
	}
}
