package document

import (
	"cmp"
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
	Teacher  map[ResourceID]*Teacher
	Group    map[GroupID]GroupPlace
	Pupil    map[ResourceID]*Pupil

	Sets   []*Set // in the order of their first courses
	SetOf  map[CourseID]*Set
	SetsOf map[SubjectID][]*Set

	names map[string]string
	kinds map[ResourceID]ResourceKind
}

// GroupPlace is where a group belongs.
type GroupPlace struct {
	*Group
	Class    *Class
	Division *Division
}

// Title is as in Languages: French.
func (g GroupPlace) Title() string { return g.Division.Name + ": " + g.Name }

// NewIndex takes data that no longer gains things.
func NewIndex(d *Data) *Index {
	x := &Index{
		Data:     d,
		Course:   byID(d.Courses, func(c *Course) CourseID { return c.ID }),
		Parallel: byID(d.Parallels, func(p *Parallel) CourseID { return p.ID }),
		Subject:  byID(d.Subjects, func(s *Subject) SubjectID { return s.ID }),
		Room:     byID(d.Rooms, func(r *Room) ResourceID { return r.ID }),
		Teacher:  byID(d.Teachers, func(t *Teacher) ResourceID { return t.ID }),
		Group:    map[GroupID]GroupPlace{},
		SetOf:    map[CourseID]*Set{},
		SetsOf:   map[SubjectID][]*Set{},
		names:    map[string]string{},
		kinds:    map[ResourceID]ResourceKind{},
	}
	for _, kind := range ResourceKinds {
		for _, r := range d.Resources(kind) {
			x.names[string(r.ID)], x.kinds[r.ID] = r.Name, kind
		}
	}
	for i := range d.Classes {
		class := &d.Classes[i]
		for j, division := range class.Divisions {
			for k := range division.Groups {
				x.Group[division.Groups[k].ID] = GroupPlace{&division.Groups[k], class, &class.Divisions[j]}
			}
		}
	}
	for _, subject := range d.Subjects {
		x.names[string(subject.ID)] = subject.Name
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
	x.indexPupils()
	x.indexSets()
	return x
}

// Resources returns the Ids and the names of all of a kind.
func (d *Data) Resources(kind ResourceKind) (all []Person) {
	for i := 0; kind == ClassKind && i < len(d.Classes); i++ {
		all = append(all, d.Classes[i].Person)
	}
	for i := 0; kind == TeacherKind && i < len(d.Teachers); i++ {
		all = append(all, d.Teachers[i].Person)
	}
	for i := 0; kind == RoomKind && i < len(d.Rooms); i++ {
		all = append(all, Person{d.Rooms[i].ID, d.Rooms[i].Name})
	}
	return all
}

// Named is an Id whose thing has just a name to go by.
type Named interface {
	WeekID | DayID | PeriodID | ResourceID | SubjectID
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

// KindOf tells a class from a teacher, a room and a pupil.
func (x *Index) KindOf(id ResourceID) ResourceKind { return x.kinds[id] }

// SubjectOf returns a course's subject as its row spells it.
func (x *Index) SubjectOf(c *Course) string {
	name := x.Subject[c.Subject].Name
	if c.Spelling != "" && Fold(c.Spelling) == Fold(name) {
		return c.Spelling
	}
	return name
}

// Title names a course, as in 7A+7B Sport (Girls). That of a set is as in Maths 2.
func (x *Index) Title(c *Course) string {
	if set := x.SetOf[c.ID]; set != nil {
		return set.Title
	}
	title := strings.TrimSpace(strings.Join(Names(x, c.Classes), "+") + " " + x.SubjectOf(c))
	var groups []string
	for _, id := range c.Groups {
		if name := x.Group[id].Name; !slices.Contains(groups, name) && !strings.EqualFold(name, x.SubjectOf(c)) {
			groups = append(groups, name)
		}
	}
	if groups != nil {
		title += " (" + strings.Join(groups, ", ") + ")"
	}
	return title
}

// GroupTitles names some groups, and those that several classes have alike just once.
func (x *Index) GroupTitles(ids []GroupID) (titles []string) {
	for _, id := range ids {
		if title := x.Group[id].Title(); !slices.Contains(titles, title) {
			titles = append(titles, title)
		}
	}
	return titles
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

// RoomsFor returns those of some choices that hold so many pupils.
func (x *Index) RoomsFor(pupils int, choices ...RoomChoice) (rooms []ResourceID) {
	for _, choice := range choices {
		if choice.Room != "" && x.Room[choice.Room].Holds(pupils) {
			rooms = append(rooms, choice.Room)
		}
		for i := 0; choice.Room == "" && i < len(x.Rooms); i++ {
			if room := &x.Rooms[i]; room.Holds(pupils) && room.Is(choice.Kind) {
				rooms = append(rooms, room.ID)
			}
		}
	}
	return rooms
}

// RoomsOf returns those of some choices that a course may use. Of a kind, it takes only the rooms that hold its classes, or else the largest.
func (x *Index) RoomsOf(c *Course, choices ...RoomChoice) (rooms []ResourceID) {
	for _, choice := range choices {
		suited := x.RoomsFor(x.PupilsOf(c), choice)
		if suited == nil {
			suited = x.RoomsFor(c.Pupils, choice)
			largest := 0
			for _, id := range suited {
				largest = max(largest, *x.Room[id].Capacity) // one without a capacity would have held them
			}
			suited = x.RoomsFor(max(largest, c.Pupils), choice)
		}
		rooms = append(rooms, suited...)
	}
	return rooms
}

// PupilsOf returns how many a course says it has, or else its places, or the sizes of the classes that attend as a whole.
func (x *Index) PupilsOf(c *Course) int {
	pupils := cmp.Or(c.Pupils, c.Places)
	for i := 0; c.Pupils == 0 && c.Groups == nil && c.Together == "" && i < len(x.Classes); i++ {
		if class := &x.Classes[i]; class.Size > 0 && slices.Contains(c.Classes, class.ID) {
			pupils += class.Size
		}
	}
	return pupils
}

// AddGroup returns that of a class with some names, which it adds if it is new.
func (d *Data) AddGroup(class *Class, division, group string) GroupID {
	at := slices.IndexFunc(class.Divisions, func(known Division) bool { return Fold(known.Name) == Fold(division) })
	if at < 0 {
		at, class.Divisions = len(class.Divisions), append(class.Divisions, Division{Name: division})
	}
	groups := &class.Divisions[at].Groups
	if known := slices.IndexFunc(*groups, func(known Group) bool { return Fold(known.Name) == Fold(group) }); known >= 0 {
		return (*groups)[known].ID
	}
	id := NewID[GroupID](d, "group")
	*groups = append(*groups, Group{id, group})
	return id
}
