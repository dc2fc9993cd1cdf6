package document

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
)

// An Id stays with its thing, whatever is renamed, sorted or edited. No two things in a school's data share one.
// In a school with a Source, the Ids of times, resources and events there stand for periods, resources and courses.
type (
	// SchoolID is a school's.
	SchoolID string
	// WeekID is a week's.
	WeekID string
	// DayID is a day's.
	DayID string
	// PeriodID is a period's or a break's.
	PeriodID string
	// ResourceID is a class's, a teacher's, a room's or a pupil's.
	ResourceID string
	// GroupID is a group's.
	GroupID string
	// SubjectID is a subject's.
	SubjectID string
	// CourseID is a course's or a parallel's.
	CourseID string
	// WishID is a wish's.
	WishID string
	// DraftID is a draft's.
	DraftID string
	// LessonID is a lesson's, within its draft. It is above 0.
	LessonID int
)

// New returns a school without drafts. Its Id comes from its data, so that the same input gives the same file.
func New(name string, data *Data) *School {
	hash := sha256.New()
	_ = json.NewEncoder(hash).Encode(data) // plain values, and a hash takes any write
	return &School{ID: SchoolID(fmt.Sprintf("school-%.8x", hash.Sum(nil))), Name: name, Data: data}
}

// NewID returns one that the data has never had, such as class-7.
func NewID[ID ~string](d *Data, kind string) ID {
	d.LastID++
	return ID(kind + "-" + strconv.Itoa(d.LastID))
}

// numberOf returns what ends an Id that Bellsat made, and otherwise 0.
func numberOf(id string) int {
	number, _ := strconv.ParseInt(id[strings.LastIndex(id, "-")+1:], 10, 32)
	return int(number)
}

func byID[ID ~string, Thing any](things []Thing, id func(*Thing) ID) map[ID]*Thing {
	found := make(map[ID]*Thing, len(things))
	for i := range things {
		found[id(&things[i])] = &things[i]
	}
	return found
}

// idKind is what an Id may stand for.
type idKind string

const (
	weekKind     idKind = "week"
	dayKind      idKind = "day"
	periodKind   idKind = "period"
	subjectKind  idKind = "subject"
	groupKind    idKind = "group"
	parallelKind idKind = "parallel"
	courseKind   idKind = "course"
	wishKind     idKind = "wish"
	classKind           = idKind(ClassKind)
	teacherKind         = idKind(TeacherKind)
	roomKind            = idKind(RoomKind)
	pupilKind           = idKind(PupilKind)
	anyResource  idKind = "class, teacher or room"
)

func (k idKind) isResource() bool {
	return k == classKind || k == teacherKind || k == roomKind || k == pupilKind
}

// idUse is a place where an Id stands.
type idUse struct {
	id      *string
	kind    idKind
	defines bool   // it is the thing's own, and no reference
	list    string // the thing is at this position of this list
	at      int
	key     string
}

func (u idUse) pointer() string { return fmt.Sprintf("/%s/%d/%s", u.list, u.at, u.key) }

// eachID visits all Ids in the data, each thing's own before any reference to it.
func (d *Data) eachID(visit func(idUse)) {
	var list string
	var at int
	own := func(name string, position int, id *string, kind idKind) {
		list, at = name, position
		visit(idUse{id, kind, true, list, at, "id"})
	}
	refer := func(key string, kind idKind, ids ...*string) {
		for _, id := range ids {
			visit(idUse{id, kind, false, list, at, key})
		}
	}
	optional := func(key string, kind idKind, id *string) {
		if *id != "" {
			refer(key, kind, id)
		}
	}
	for i := range d.Cycle.Weeks {
		own("cycle/weeks", i, (*string)(&d.Cycle.Weeks[i].ID), weekKind)
	}
	for i := range d.Cycle.Days {
		own("cycle/days", i, (*string)(&d.Cycle.Days[i].ID), dayKind)
	}
	for i := range d.Cycle.Periods {
		own("cycle/periods", i, (*string)(&d.Cycle.Periods[i].ID), periodKind)
	}
	for i := range d.Cycle.Bells {
		bell := &d.Cycle.Bells[i]
		list, at = "cycle/bells", i
		refer("period", periodKind, (*string)(&bell.Period))
		eachOf(bell.Days, func(id *string) { refer("days", dayKind, id) })
		eachOf(bell.Weeks, func(id *string) { refer("weeks", weekKind, id) })
	}
	for i := range d.Classes {
		own("classes", i, (*string)(&d.Classes[i].ID), classKind)
		for _, division := range d.Classes[i].Divisions {
			for j := range division.Groups {
				visit(idUse{(*string)(&division.Groups[j].ID), groupKind, true, list, at, "divisions"})
			}
		}
	}
	for i := range d.Teachers {
		own("teachers", i, (*string)(&d.Teachers[i].ID), teacherKind)
	}
	for i := range d.Rooms {
		own("rooms", i, (*string)(&d.Rooms[i].ID), roomKind)
	}
	for i := range d.Subjects {
		own("subjects", i, (*string)(&d.Subjects[i].ID), subjectKind)
	}
	for i := range d.Parallels {
		own("parallels", i, (*string)(&d.Parallels[i].ID), parallelKind)
	}
	for i := range d.Courses {
		c := &d.Courses[i]
		own("courses", i, (*string)(&c.ID), courseKind)
		refer("subject", subjectKind, (*string)(&c.Subject))
		eachOf(c.Classes, func(id *string) { refer("classes", classKind, id) })
		eachOf(c.Groups, func(id *string) { refer("groups", groupKind, id) })
		eachOf(c.Teachers, func(id *string) { refer("teachers", teacherKind, id) })
		eachOf(c.TeacherChoice, func(id *string) { refer("teacher_choice", teacherKind, id) })
		eachOf(c.Weeks, func(id *string) { refer("weeks", weekKind, id) })
		for j := range c.Rooms {
			optional("rooms", roomKind, (*string)(&c.Rooms[j].Room))
			for k := range c.Rooms[j].Otherwise {
				optional("rooms", roomKind, (*string)(&c.Rooms[j].Otherwise[k].Room))
			}
		}
		optional("together", parallelKind, (*string)(&c.Together))
	}
	for i := range d.Pupils {
		p := &d.Pupils[i]
		own("pupils", i, (*string)(&p.ID), pupilKind)
		optional("class", classKind, (*string)(&p.Class))
		eachOf(p.Groups, func(id *string) { refer("groups", groupKind, id) })
		eachOf(p.Subjects, func(id *string) { refer("subjects", subjectKind, id) })
		eachOf(p.Reserves, func(id *string) { refer("reserves", subjectKind, id) })
	}
	for i := range d.Wishes {
		w := &d.Wishes[i]
		own("wishes", i, (*string)(&w.ID), wishKind)
		eachOf(w.Who.Named, func(id *string) { refer("who/named", anyResource, id) })
		eachOf(w.Subjects, func(id *string) { refer("subjects", subjectKind, id) })
		eachOf(w.Others, func(id *string) { refer("others", subjectKind, id) })
		eachOf(w.When.Weeks, func(id *string) { refer("when/weeks", weekKind, id) })
		eachOf(w.When.Days, func(id *string) { refer("when/days", dayKind, id) })
		eachOf(w.When.Periods, func(id *string) { refer("when/periods", periodKind, id) })
		optional("course", courseKind, (*string)(&w.Course))
	}
}

// Has reports whether something in the data has an Id.
func (d *Data) Has(id string) (has bool) {
	d.eachID(func(use idUse) { has = has || *use.id == id })
	return has
}

func eachOf[ID ~string](ids []ID, visit func(*string)) {
	for i := range ids {
		id := string(ids[i])
		visit(&id)
		if id != string(ids[i]) { // a reader must not write, since schools are shared
			ids[i] = ID(id)
		}
	}
}

// Clone returns a copy that may be changed.
func (d *Data) Clone() *Data {
	text, _ := json.Marshal(d) // plain values
	var copied Data
	_ = json.Unmarshal(text, &copied) // just written
	return &copied
}

// Succeeding returns a copy of the data as the next edition of earlier data. Kept has, by their
// present Ids, the earlier Ids of the things that are the same. All others get Ids that are new.
func (d *Data) Succeeding(earlier *Data, kept map[string]string) *Data {
	next := d.Clone()
	next.LastID, next.Implied = earlier.LastID, nil
	earlier.eachID(func(use idUse) { next.LastID = max(next.LastID, numberOf(*use.id)) })
	given, taken := map[string]string{}, map[string]bool{}
	next.eachID(func(use idUse) {
		if use.defines {
			id := kept[*use.id]
			if id == "" || taken[id] {
				id = NewID[string](next, string(use.kind))
			}
			given[*use.id], taken[id] = id, true
		}
		*use.id = given[*use.id]
	})
	return next
}
