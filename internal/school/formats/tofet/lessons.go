package tofet

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// lesson is what becomes an activity.
type lesson struct {
	id, length int
	course     *document.Course
	week       document.WeekID
	placed     *document.Lesson // nil if the draft has no time for it
	isFixed    bool
	cluster    *cluster

	teachers       []document.ResourceID
	leaves         []*leaf
	students, tags []string
}

func periodsOf(lessons []*lesson) (periods int) {
	for _, l := range lessons {
		periods += l.length
	}
	return periods
}

// stream is the same for the rows that pupils know as one course.
func stream(c *document.Course) string {
	switch {
	case c.Set != "":
		return fmt.Sprint(c.Subject, "|", document.Fold(c.Set))
	case c.IsSet():
		return string(c.ID)
	}
	who := c.Classes
	if who == nil {
		who = slices.Concat(c.Teachers, c.TeacherChoice)
	}
	return fmt.Sprint(c.Subject, slices.Sorted(slices.Values(who)), slices.Sorted(slices.Values(c.Groups)))
}

func (x *exporter) planLessons() {
	placed := map[document.CourseID][]document.Lesson{}
	for _, stored := range x.draft.Lessons {
		if stored.Period != "" {
			placed[stored.Course] = append(placed[stored.Course], stored)
		}
	}
	for i := range x.Courses {
		x.planCourse(&x.Courses[i], placed[x.Courses[i].ID])
	}
	for _, l := range x.lessons {
		if l.week == document.AnyWeek {
			l.week = x.lightestWeek(l.course)
			x.losses.Add(fet.Settled, "weeks of extra lessons, each the lightest for its classes", 1)
		}
	}
}

func (x *exporter) planCourse(c *document.Course, placed []document.Lesson) {
	add := func(week document.WeekID, lengths []int) {
		for _, length := range lengths {
			l := &lesson{id: len(x.lessons) + 1, length: length, course: c, week: week, teachers: c.Teachers}
			x.lessons = append(x.lessons, l)
			at := slices.IndexFunc(placed, func(stored document.Lesson) bool {
				return stored.Length == length && cmp.Or(stored.BelongsTo, stored.Week) == week
			})
			if at < 0 {
				continue
			}
			l.placed = new(placed[at])
			placed = slices.Delete(placed, at, at+1)
			if week == document.AnyWeek {
				l.week = l.placed.Week
				x.losses.Add(fet.Settled, "weeks of extra lessons, as in the draft", 1)
			}
		}
	}
	for _, week := range x.WeeksOf(c) {
		add(week.ID, c.Lengths())
	}
	add(document.AnyWeek, document.LongestFirst(c.Extra))
	x.losses.Add(fet.LeftOut, "times of lessons whose lengths the course does not have", len(placed))
}

// lightestWeek first evens out the course, then follows those that it runs with, and then evens out its people.
func (x *exporter) lightestWeek(c *document.Course) document.WeekID {
	loads := func(week document.Week) []int {
		var own, beside, people int
		for _, l := range x.lessons {
			switch {
			case l.week != week.ID:
			case l.course == c:
				own += l.length
			case c.Together != "" && l.course.Together == c.Together:
				beside += l.length
			case overlap(l.course.Classes, c.Classes) || c.Classes == nil && overlap(l.teachers, c.Teachers):
				people += l.length
			}
		}
		return []int{own, -beside, people}
	}
	return slices.MinFunc(x.WeeksOf(c), func(a, b document.Week) int { return slices.Compare(loads(a), loads(b)) }).ID
}

// chooseTeachers takes the draft's choices first, so that they count in the loads.
func (x *exporter) chooseTeachers() {
	open := collect.Where(x.lessons, func(l *lesson) bool { return l.course.TeacherChoice != nil })
	var unsettled [][]*lesson
	for _, lessons := range collect.GroupBy(open, func(l *lesson) string {
		if l.course.Together != "" { // rows that are alike there are sets, each with a teacher of its own
			return string(l.course.ID)
		}
		return fmt.Sprint(stream(l.course), slices.Sorted(slices.Values(l.course.TeacherChoice)))
	}) {
		if teacher := x.draftedTeacher(lessons); teacher != "" {
			appoint(teacher, lessons)
			x.losses.Add(fet.Settled, "teachers of courses, as in the draft", 1)
		} else {
			unsettled = append(unsettled, lessons)
		}
	}
	slices.SortStableFunc(unsettled, func(a, b []*lesson) int {
		return cmp.Or(len(a[0].course.TeacherChoice)-len(b[0].course.TeacherChoice), periodsOf(b)-periodsOf(a))
	})
	for _, lessons := range unsettled {
		appoint(x.leastBusyTeacher(lessons), lessons)
		x.losses.Add(fet.Settled, "teachers of courses, each the least busy", 1)
	}
}

func appoint(teacher document.ResourceID, lessons []*lesson) {
	for _, l := range lessons {
		l.teachers = collect.AppendNew(slices.Clone(l.teachers), teacher)
	}
}

func (x *exporter) draftedTeacher(lessons []*lesson) document.ResourceID {
	for _, stored := range x.draft.Lessons {
		isOwn := func(l *lesson) bool { return l.course.ID == stored.Course }
		if teacher := stored.Chosen["Teacher"]; teacher != "" && slices.ContainsFunc(lessons, isOwn) {
			return teacher
		}
	}
	return ""
}

// leastBusyTeacher passes over those who teach beside the course, and measures a load against the most that a teacher may have.
func (x *exporter) leastBusyTeacher(lessons []*lesson) document.ResourceID {
	c := lessons[0].course
	strain := func(teacher document.ResourceID) float64 {
		own := collect.Where(x.lessons, func(l *lesson) bool { return slices.Contains(l.teachers, teacher) })
		load := periodsOf(own) + periodsOf(lessons)
		if slices.ContainsFunc(own, func(l *lesson) bool { return c.Together != "" && l.course.Together == c.Together }) {
			load += document.MostPeriods
		}
		return float64(load) / float64(max(x.capacity(teacher), 1))
	}
	return slices.MinFunc(c.TeacherChoice, func(a, b document.ResourceID) int { return cmp.Compare(strain(a), strain(b)) })
}

// capacity is the most periods that a teacher can have in the cycle.
func (x *exporter) capacity(teacher document.ResourceID) int {
	most := len(x.cellAt) - len(x.absencesOf(teacher))
	for _, wish := range x.Wishes {
		isPlain := wish.Parts()&^(document.WhoPart|document.NumberPart) == 0 && wish.Course == "" && wish.Importance != document.Off
		if isPlain && wish.Kind == document.MostPerWeek && slices.Contains(x.people(&wish), teacher) {
			most = min(most, wish.Number*len(x.Cycle.Weeks))
		}
	}
	return most
}
