package asc

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
)

// group is a class, or a part of one. It joins its class's divisions once a lesson has it.
type group struct {
	class          int
	division, name string // empty for the entire class
}

func (r *reader) readPeople() {
	r.classes, r.teachers, r.rooms = map[string]document.ResourceID{}, map[string]document.ResourceID{}, map[string]document.ResourceID{}
	person := func(kind document.ResourceKind, known map[string]document.ResourceID, taken names, el *etree.Element) document.Person {
		p := document.Person{ID: document.NewID[document.ResourceID](r.data, string(kind)), Name: taken.of(el, string(kind))}
		define(r, known, el, "id", p.ID)
		return p
	}
	classNames, teacherNames, roomNames, sites := names{}, names{}, names{}, map[string]string{}
	for _, el := range r.all("classes", "class") {
		r.data.Classes = append(r.data.Classes, document.Class{Person: person(document.ClassKind, r.classes, classNames, el), Year: text(el, "grade")})
	}
	for _, el := range r.all("teachers", "teacher") {
		teacher := document.Teacher{Person: person(document.TeacherKind, r.teachers, teacherNames, el), Short: text(el, "short")}
		if colour, isValid := view.ParseColour(text(el, "color")); isValid {
			teacher.Colour = colour.String()
		}
		r.data.Teachers = append(r.data.Teachers, teacher)
	}
	for _, el := range r.all("buildings", "building") {
		sites[text(el, "id")] = text(el, "name")
	}
	for _, el := range r.all("classrooms", "classroom") {
		p := person(document.RoomKind, r.rooms, roomNames, el)
		room := document.Room{ID: p.ID, Name: p.Name, Site: sites[text(el, "buildingid")]}
		if capacity := count(el, "capacity"); capacity > 0 {
			room.Capacity = &capacity
		}
		r.data.Rooms, r.roomKeys[room.ID] = append(r.data.Rooms, room), text(el, "id")
	}
	r.readSubjects()
	r.readGroups()
}

// count is 0 for what is no number of pupils, such as aSc's * for any.
func count(el *etree.Element, key string) int {
	number, _ := strconv.Atoi(text(el, key))
	return min(max(number, 0), document.MostPupils)
}

func (r *reader) readSubjects() {
	r.subjects = map[string]document.SubjectID{}
	taken := names{}
	for _, el := range r.all("subjects", "subject") {
		subject := document.Subject{ID: document.NewID[document.SubjectID](r.data, "subject"), Name: taken.of(el, "subject"), Short: text(el, "short")}
		define(r, r.subjects, el, "id", subject.ID)
		r.data.Subjects = append(r.data.Subjects, subject)
	}
}

func (r *reader) readGroups() {
	r.groups = map[string]group{}
	positions, taken := map[document.ResourceID]int{}, map[string]names{}
	for i, class := range r.data.Classes {
		positions[class.ID] = i
	}
	for _, el := range r.all("groups", "group") {
		class, isKnown := r.classes[text(el, "classid")]
		if !isKnown {
			r.fail(el, "classid has %.40q, which the file does not define", text(el, "classid"))
			continue
		}
		own := group{class: positions[class]}
		if text(el, "entireclass") == "1" {
			r.data.Classes[own.class].Size = count(el, "studentcount")
		} else {
			own.division = "Division " + cmp.Or(text(el, "divisiontag"), "0")
			key := fmt.Sprint(class, document.Fold(own.division))
			if taken[key] == nil {
				taken[key] = names{}
			}
			own.name = taken[key].of(el, "Group")
		}
		define(r, r.groups, el, "id", own)
	}
	if choices := r.all("studentsubjects", "studentsubject"); choices != nil {
		r.warn(choices[0], "the students' own choices of subjects are not read, so only their classes and groups are kept from clashing")
	}
}
