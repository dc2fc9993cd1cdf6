package document

import (
	"slices"
	"strings"

	"golang.org/x/text/cases"
)

// Fold gives names that differ only in letter case the same key.
func Fold(name string) string { return cases.Fold().String(name) }

// Index finds the things of some data by their Ids, and names them.
type Index struct {
	*Data
	Course   map[CourseID]*Course
	Parallel map[CourseID]*Parallel
	Subject  map[SubjectID]*Subject
	Room     map[ResourceID]*Room

	names map[string]string
	kinds map[ResourceID]ResourceKind
}

// NewIndex takes data that no longer gains things.
func NewIndex(d *Data) *Index {
	x := &Index{
		Data:     d,
		Course:   byID(d.Courses, func(c *Course) CourseID { return c.ID }),
		Parallel: byID(d.Parallels, func(p *Parallel) CourseID { return p.ID }),
		Subject:  byID(d.Subjects, func(s *Subject) SubjectID { return s.ID }),
		Room:     byID(d.Rooms, func(r *Room) ResourceID { return r.ID }),
		names:    map[string]string{},
		kinds:    map[ResourceID]ResourceKind{},
	}
	for _, kind := range ResourceKinds {
		for _, r := range d.Resources(kind) {
			x.names[string(r.ID)], x.kinds[r.ID] = r.Name, kind
		}
	}
	for _, week := range d.Cycle.Weeks {
		x.names[string(week.ID)] = week.Name
	}
	for _, day := range d.Cycle.Days {
		x.names[string(day.ID)] = day.Name
	}
	for _, period := range d.Cycle.Periods {
		x.names[string(period.ID)] = period.Name
	}
	return x
}

// Resources returns the Ids and the names of all of a kind.
func (d *Data) Resources(kind ResourceKind) []Person {
	switch kind {
	case ClassKind:
		return d.Classes
	case TeacherKind:
		return d.Teachers
	}
	var rooms []Person
	for _, room := range d.Rooms {
		rooms = append(rooms, Person{room.ID, room.Name})
	}
	return rooms
}

// Named is an Id whose thing has just a name to go by.
type Named interface {
	WeekID | DayID | PeriodID | ResourceID
}

// Name returns what a thing is called.
func Name[ID Named](x *Index, id ID) string { return x.names[string(id)] }

// Names returns what some things are called.
func Names[ID Named](x *Index, ids []ID) []string {
	var names []string
	for _, id := range ids {
		names = append(names, Name(x, id))
	}
	return names
}

// KindOf tells a class from a teacher and a room.
func (x *Index) KindOf(id ResourceID) ResourceKind { return x.kinds[id] }

// SubjectOf returns a course's subject as its row spells it.
func (x *Index) SubjectOf(c *Course) string {
	name := x.Subject[c.Subject].Name
	if c.Spelling != "" && Fold(c.Spelling) == Fold(name) {
		return c.Spelling
	}
	return name
}

// Title names a course, as in 7A+7B Sport.
func (x *Index) Title(c *Course) string {
	return strings.TrimSpace(strings.Join(Names(x, c.Classes), "+") + " " + x.SubjectOf(c))
}

// WhoText names whom a wish is about.
func (x *Index) WhoText(who Who) string {
	var names []string
	for _, kind := range who.All {
		names = append(names, kind.Everyone())
	}
	return strings.Join(append(names, Names(x, who.Named)...), "; ")
}

// Is reports whether a room has a name, or is of a kind.
func (r *Room) Is(kind string) bool {
	return strings.EqualFold(r.Name, kind) || slices.ContainsFunc(r.Kinds, func(own string) bool { return strings.EqualFold(own, kind) })
}

// RoomsFor returns those that meet a need, and hold so many pupils.
func (x *Index) RoomsFor(need RoomNeed, pupils int) []ResourceID {
	if need.Room != "" {
		if x.Room[need.Room].Holds(pupils) {
			return []ResourceID{need.Room}
		}
		return nil
	}
	var rooms []ResourceID
	for i := range x.Rooms {
		if room := &x.Rooms[i]; room.Holds(pupils) && room.Is(need.Kind) {
			rooms = append(rooms, room.ID)
		}
	}
	return rooms
}
