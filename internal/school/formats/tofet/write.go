// Package tofet writes a school that has data of its own as a file for the timetabling program FET.
// docs/fet.md says what is carried over.
package tofet

import (
	"io"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// version is that of the FET whose elements are written.
const version = "6.8.5"

type exporter struct {
	*document.Index
	draft  document.Draft
	losses fet.Losses
	grid

	lessons  []*lesson // by their activities' Ids, from 1
	clusters []*cluster
	classes  map[document.ResourceID]*class
	tags     []string
	limits   map[string]int // how many of a type someone has
	claimed  map[claim]bool

	roomNames   names
	places      map[document.ResourceID][]string // a room's name, and one for each further lesson that it holds
	virtuals    map[string]string                // their names, by their sets
	rooms       []element
	time, space []element
}

// Write writes a school that has passed its check, with its current timetable as locks. It warns of all that FET cannot say.
func Write(w io.Writer, school *document.School) (warnings []string, err error) {
	x := &exporter{
		Index: document.NewIndex(school.Data), draft: school.CurrentDraft(), losses: fet.Losses{}, grid: newGrid(&school.Cycle),
		classes: map[document.ResourceID]*class{}, limits: map[string]int{}, claimed: map[claim]bool{},
		places: map[document.ResourceID][]string{}, virtuals: map[string]string{},
		time:  []element{constraint("BasicCompulsoryTime", fet.MustPercent)},
		space: []element{constraint("BasicCompulsorySpace", fet.MustPercent)},
	}
	x.planLessons()
	x.chooseTeachers()
	x.gatherClusters()
	students, err := x.addStudents()
	if err != nil {
		return nil, err
	}
	x.addBreaks()
	x.addRooms()
	x.addAbsences()
	x.addWishes()
	x.addLinks()
	x.addLocks()
	x.countDetails(school)
	return x.losses.Warnings(), encode(w, x.file(school.Name, students))
}

func (x *exporter) countDetails(school *document.School) {
	x.losses.Add(fet.LeftOut, "further drafts", max(len(school.Drafts)-1, 0))
	x.losses.Add(fet.LeftOut, "clock times", len(collect.Where(x.Cycle.Bells, func(b document.Bell) bool { return b.Start != "" })))
	x.losses.Add(fet.LeftOut, "open posts", len(collect.Where(x.Courses, func(c document.Course) bool { return c.HasOpenPost })))
	x.losses.Add(fet.LeftOut, "courses without periods", len(collect.Where(x.Courses, func(c document.Course) bool { return !c.IsTaught() })))
	x.losses.Add(fet.LeftOut, "notes on courses", len(collect.Where(x.Courses, func(c document.Course) bool { return c.Notes != nil })))
	x.losses.Add(fet.LeftOut, "pupils with their choices and their sets, so FET does not see their clashes", len(x.Pupils))
	x.losses.Add(fet.Changed, "sets, which become activities without students or places", len(x.Sets))
	const details = "short names and colours"
	x.losses.Add(fet.LeftOut, details, len(collect.Where(x.Teachers, func(t document.Teacher) bool { return t.Short+t.Colour != "" })))
	x.losses.Add(fet.LeftOut, details, len(collect.Where(x.Subjects, func(s document.Subject) bool { return s.Short+s.Colour != "" })))
	if len(x.Cycle.Weeks) > 1 {
		x.losses.Add(fet.Changed, "weeks, which become further days", len(x.Cycle.Weeks))
	}
}

func (x *exporter) file(name string, students []element) element {
	var subjects, teachers []string
	for _, subject := range x.Subjects {
		subjects = append(subjects, subject.Name)
	}
	for _, teacher := range x.Teachers {
		teachers = append(teachers, teacher.Name)
	}
	return parent("fet",
		field("Mode", "Official"),
		field("Institution_Name", name),
		parent("Days_List", counted("Number_of_Days", named("Day", x.dayNames))...),
		parent("Hours_List", counted("Number_of_Hours", named("Hour", x.hourNames))...),
		parent("Subjects_List", named("Subject", subjects)...),
		parent("Activity_Tags_List", named("Activity_Tag", x.tags)...),
		parent("Teachers_List", named("Teacher", teachers)...),
		parent("Students_List", students...),
		parent("Activities_List", x.activities()...),
		parent("Buildings_List", named("Building", x.sites())...),
		parent("Rooms_List", x.rooms...),
		parent("Time_Constraints_List", x.time...),
		parent("Space_Constraints_List", x.space...),
	)
}

// activities splits one for each run of lessons that have the same course and students.
func (x *exporter) activities() (all []element) {
	for rest := x.lessons; len(rest) > 0; {
		first := rest[0]
		end := slices.IndexFunc(rest, func(l *lesson) bool { return l.course != first.course || !slices.Equal(l.students, first.students) })
		if end < 0 {
			end = len(rest)
		}
		group := first.id
		if end == 1 {
			group = 0
		}
		for _, l := range rest[:end] {
			all = append(all, parent("Activity", slices.Concat(
				fields("Teacher", document.Names(x.Index, l.teachers)),
				[]element{field("Subject", document.Name(x.Index, l.course.Subject))},
				fields("Activity_Tag", l.tags),
				fields("Students", l.students),
				[]element{
					field("Duration", l.length), field("Total_Duration", periodsOf(rest[:end])), field("Id", l.id), field("Activity_Group_Id", group),
					field("Number_Of_Students", l.course.Pupils), field("Active", true),
				},
			)...))
		}
		rest = rest[end:]
	}
	return all
}

func overlap[Item comparable](a, b []Item) bool {
	return slices.ContainsFunc(a, func(item Item) bool { return slices.Contains(b, item) })
}

// names holds those that are taken in one of FET's lists.
type names []string

func (n *names) add(wanted string) string {
	name := document.UnusedName(wanted, *n)
	*n = append(*n, name)
	return name
}
