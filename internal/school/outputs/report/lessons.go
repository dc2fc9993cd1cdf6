package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/calendar"
	"github.com/bellsat/bellsat/xhstt"
)

// What is handed out has lessons as a school knows them: a block of options is its options, and not the frame that books their classes.

// options returns the lessons that a class has without being booked for them.
func (r *Report) options(g *grid) []meetIndex {
	if g.resource == xhstt.NoResource {
		return nil
	}
	if kind := r.view.Resources[g.resource].Kind; kind == document.TeacherKind || kind == document.RoomKind {
		return nil
	}
	var options []meetIndex
	for _, b := range g.blocks {
		for _, linked := range r.linkedMeets(b.meet, g) {
			course := &r.view.Courses[r.meets[linked].Event]
			isAttended := slices.ContainsFunc(r.meets[linked].Resources, func(who xhstt.ResourceIndex) bool { return who != xhstt.NoResource })
			isOwn := slices.Contains(course.Classes, g.resource) || r.view.IsPupil(g.resource) && slices.Contains(course.ClassNames, r.classOf(g.resource))
			if isOwn || course.Classes == nil && isAttended && r.setOf(r.meets[linked]) == view.NoSection {
				options = append(options, linked)
			}
		}
	}
	return sorted.Distinct(options)
}

// lessonsOf returns those of a grid that have a time.
func (r *Report) lessonsOf(g *grid) []meetIndex {
	lessons := r.options(g)
	for _, b := range g.blocks {
		if !r.view.Courses[r.meets[b.meet].Event].IsFrame() {
			lessons = append(lessons, b.meet)
		}
	}
	return sorted.Distinct(lessons)
}

// Identity tells a school and its lessons again in a later timetable.
type Identity struct {
	School string
	// Lessons has each meet's Id, by event and then by start. Without them, a course's lessons are told by their order.
	Lessons []document.LessonID
}

// lessonKeys numbers each course's lessons, so that a timetable that is made afresh has the same keys too.
func (r *Report) lessonKeys(ids []document.LessonID) []string {
	keys := make([]string, len(r.meets))
	for event, meets := range r.meetsOf {
		if ids != nil {
			meets = slices.SortedFunc(slices.Values(meets), func(a, b meetIndex) int { return cmp.Compare(ids[a], ids[b]) })
		}
		for position, meet := range meets {
			keys[meet] = fmt.Sprintf("%q %q %d", r.view.Courses[event].ID, r.view.Courses[event].WeekID, position)
		}
	}
	return keys
}

// Calendars returns everyone's for a term.
func (r *Report) Calendars(term *document.Term, identity Identity) (*calendar.Calendars, error) {
	var owners []calendar.Owner
	keys := r.lessonKeys(identity.Lessons)
	for _, s := range r.sections() {
		for _, index := range s.grids {
			g := &r.grids[index]
			owner := calendar.Owner{Kind: g.kind, Name: g.name, Aliases: []string{g.id}, Key: fmt.Sprintf("%q %q", identity.School, g.key)}
			for _, meet := range r.lessonsOf(g) {
				owner.Lessons = append(owner.Lessons, r.calendarLesson(meet, g, keys[meet]))
			}
			owners = append(owners, owner)
		}
	}
	return calendar.New(r.view, owners, term)
}

func (r *Report) calendarLesson(meet meetIndex, g *grid, key string) calendar.Lesson {
	l := r.view.Lesson(r.meets[meet])
	title := cmp.Or(l.TitleInGrid, l.Title)
	if classes := strings.Join(l.ClassNames, "+"); len(l.ClassNames) > 1 && strings.HasPrefix(title, classes+" ") { // a phone shows only the beginning
		title = strings.TrimPrefix(title, classes+" ") + " " + classes
	}
	return calendar.Lesson{
		Key: key, Times: view.TimesOf(r.meets[meet]), Title: title,
		Company: strings.Join(r.company(meet, g), ", "), Room: strings.Join(l.Rooms, ", "),
	}
}
