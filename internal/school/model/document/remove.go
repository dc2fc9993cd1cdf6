package document

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
)

// These methods change data in place, so they are for a clone.

// removal is the Ids of the things that go.
type removal map[string]bool

// from takes them out of a list, and reports whether that has emptied it.
func from[ID ~string](gone removal, ids *[]ID) (isEmptied bool) {
	had := len(*ids)
	*ids = collect.Where(*ids, func(id ID) bool { return !gone[string(id)] })
	return had > 0 && len(*ids) == 0
}

func keeping[Thing any, ID ~string](gone removal, things []Thing, id func(*Thing) ID) []Thing {
	return collect.Where(things, func(thing Thing) bool { return !gone[string(id(&thing))] })
}

// Remove takes some things out, and with them each course and wish that has no meaning without them.
// A course that loses its only teacher has an open post.
func (d *Data) Remove(ids ...string) {
	gone := removal{}
	for _, id := range ids {
		gone[id] = true
	}
	d.removeFromCycle(gone)
	for i := range d.Classes {
		d.Classes[i].removeGroups(gone)
	}
	d.Classes = keeping(gone, d.Classes, func(c *Class) ResourceID { return c.ID })
	d.Teachers = keeping(gone, d.Teachers, func(t *Teacher) ResourceID { return t.ID })
	d.Rooms = keeping(gone, d.Rooms, func(r *Room) ResourceID { return r.ID })
	d.Subjects = keeping(gone, d.Subjects, func(s *Subject) SubjectID { return s.ID })
	for i := range d.Courses {
		d.removeFromCourse(&d.Courses[i], gone)
	}
	d.Courses = keeping(gone, d.Courses, func(c *Course) CourseID { return c.ID })
	d.Pupils = keeping(gone, d.Pupils, func(p *Pupil) ResourceID { return p.ID })
	for i := range d.Pupils {
		d.Pupils[i].remove(gone)
	}
	for i := range d.Wishes {
		d.Wishes[i].remove(gone)
	}
	d.Wishes = keeping(gone, d.Wishes, func(w *Wish) WishID { return w.ID })
	d.Parallels = collect.Where(d.Parallels, func(p Parallel) bool {
		return slices.ContainsFunc(d.Courses, func(c Course) bool { return c.Together == p.ID })
	})
	d.Unfinished = keeping(gone, d.Unfinished, func(r *Row) string { return r.ID })
	from(gone, &d.Implied)
}

func (d *Data) removeFromCycle(gone removal) {
	cycle := &d.Cycle
	var bells []Bell
	for _, bell := range cycle.Bells {
		if hasNoDay, hasNoWeek := from(gone, &bell.Days), from(gone, &bell.Weeks); !hasNoDay && !hasNoWeek && !gone[string(bell.Period)] {
			bells = append(bells, bell)
		}
	}
	for _, period := range cycle.Periods {
		gone[string(period.ID)] = !slices.ContainsFunc(bells, func(b Bell) bool { return b.Period == period.ID })
	}
	cycle.Bells = bells
	cycle.Periods = keeping(gone, cycle.Periods, func(p *Period) PeriodID { return p.ID })
	cycle.Days = keeping(gone, cycle.Days, func(day *Day) DayID { return day.ID })
	cycle.Weeks = keeping(gone, cycle.Weeks, func(w *Week) WeekID { return w.ID })
}

func (c *Class) removeGroups(gone removal) {
	for i := range c.Divisions {
		division := &c.Divisions[i]
		for _, group := range division.Groups {
			gone[string(group.ID)] = gone[string(group.ID)] || gone[string(c.ID)]
		}
		division.Groups = keeping(gone, division.Groups, func(g *Group) GroupID { return g.ID })
	}
	c.Divisions = collect.Where(c.Divisions, func(division Division) bool { return division.Groups != nil })
}

func (d *Data) removeFromCourse(c *Course, gone removal) {
	hasNoClass, hasNoWeek := from(gone, &c.Classes), from(gone, &c.Weeks)
	hasNoTeacher, hasNoChoice := from(gone, &c.Teachers), from(gone, &c.TeacherChoice)
	from(gone, &c.Groups)
	c.HasOpenPost = c.HasOpenPost || hasNoTeacher || hasNoChoice
	if hasNoClass || hasNoWeek || gone[string(c.Subject)] || hasNoTeacher && c.Classes == nil && !c.IsSet() {
		gone[string(c.ID)] = true
	}
	if len(d.WeeksOf(c)) < 2 {
		c.Extra = nil
	}
	var needs []RoomNeed
	for _, need := range c.Rooms {
		exists := func(choice RoomChoice) bool {
			return slices.ContainsFunc(d.Rooms, func(r Room) bool {
				return (r.ID == choice.Room || choice.Kind != "" && r.Is(choice.Kind)) && r.Holds(c.Pupils)
			})
		}
		if left := collect.Where(need.Choices(), func(choice RoomChoice) bool { return !gone[string(choice.Room)] }); slices.ContainsFunc(left, exists) {
			needs = append(needs, NeedOf(left...))
		}
	}
	c.Rooms = needs
}

// remove lets a wish go once one of its lists is emptied, since that would then stand for all.
func (w *Wish) remove(gone removal) {
	named := len(w.Who.Named)
	emptied := []bool{
		from(gone, &w.Who.Named) && len(w.Who.All) == 0, from(gone, &w.Subjects), from(gone, &w.Others),
		from(gone, &w.When.Weeks), from(gone, &w.When.Days), from(gone, &w.When.Periods), gone[string(w.Course)],
	}
	if len(w.Who.Named) < named {
		w.Spelling = ""
	}
	if slices.Contains(emptied, true) {
		gone[string(w.ID)] = true
	}
}

// DropUnused removes the implied things that nothing names any more.
func (d *Data) DropUnused() {
	isNamed := map[string]bool{}
	d.eachID(func(use idUse) { isNamed[*use.id] = isNamed[*use.id] || !use.defines })
	d.Remove(collect.Where(d.Implied, func(id string) bool { return !isNamed[id] })...)
}

// Merge makes one teacher, room, subject or class without groups into another.
func (d *Data) Merge(id, into string) {
	d.eachID(func(use idUse) {
		if *use.id == id && !use.defines {
			*use.id = into
		}
	})
	for i := range d.Courses {
		c := &d.Courses[i]
		c.Classes, c.Teachers, c.TeacherChoice = distinct(c.Classes), distinct(c.Teachers), distinct(c.TeacherChoice)
	}
	for i := range d.Pupils {
		d.Pupils[i].dropRepeats()
	}
	for i := range d.Wishes {
		w := &d.Wishes[i]
		w.Who.Named, w.Subjects, w.Others = distinct(w.Who.Named), distinct(w.Subjects), distinct(w.Others)
	}
	d.Remove(id)
}

// WidenRoom lets the courses that ask for a room have any of a kind. It reports whether there are any.
func (d *Data) WidenRoom(room ResourceID, kind string) (hasCourses bool) {
	for _, c := range d.Courses {
		for i, need := range c.Rooms {
			choices := need.Choices()
			if at := slices.Index(choices, RoomChoice{Room: room}); at >= 0 {
				choices[at] = RoomChoice{Kind: kind}
				c.Rooms[i], hasCourses = NeedOf(choices...), true
			}
		}
	}
	return hasCourses
}

func distinct[ID ~string](ids []ID) []ID { return collect.AppendNew(nil, ids...) }

// PutWish replaces the wish with the same Id, or adds it.
func (d *Data) PutWish(wish Wish) {
	if at := slices.IndexFunc(d.Wishes, func(w Wish) bool { return w.ID == wish.ID }); at >= 0 {
		d.Wishes[at] = wish
		return
	}
	wish.ID = NewID[WishID](d, "wish")
	d.Wishes = append(d.Wishes, wish)
}
