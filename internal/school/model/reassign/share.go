package reassign

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

// A course whose teachers take different lessons has a row for each.

// canBeShared reports whether one lesson of a course can become a row of its own, and mean the same.
func canBeShared(data *document.Data, id document.CourseID) bool {
	c := data.Courses[slices.IndexFunc(data.Courses, func(c document.Course) bool { return c.ID == id })]
	return c.Together == "" && c.Extra == nil && !slices.ContainsFunc(data.Wishes, func(w document.Wish) bool { return w.Course == id })
}

// share gives the lesson a row of its own, in its week. The course's other lessons of that week then need one too, if it has other weeks.
func (c *change) share(own document.Course) *document.School {
	week, id := c.draft.View.Courses[c.lesson.Event].WeekID, c.course.ID
	if set := document.NewIndex(c.data).SetOf[id]; set != nil { // its rows need a name to stay one
		own.Set = cmp.Or(set.Mark, set.Title)
		c.course.Set = own.Set
	}
	lengths := c.course.Lengths()
	at := max(slices.Index(lengths, c.lesson.Duration), 0)
	rest := *c.course
	own.ID, own.Origin = document.NewID[document.CourseID](c.data, "course"), document.Origin{}
	own.SetLengths(lengths[at : at+1])
	rest.SetLengths(slices.Delete(lengths, at, at+1))
	rows := []document.Course{rest, own}
	if weeks := c.data.WeeksOf(c.course); len(weeks) > 1 {
		elsewhere := *c.course
		elsewhere.Weeks = nil
		for _, other := range collect.Where(weeks, func(w document.Week) bool { return w.ID != week }) {
			elsewhere.Weeks = append(elsewhere.Weeks, other.ID)
		}
		rest.ID, rest.Weeks, own.Weeks = document.NewID[document.CourseID](c.data, "course"), []document.WeekID{week}, []document.WeekID{week}
		rows = collect.Where([]document.Course{elsewhere, rest, own}, func(row document.Course) bool { return row.IsTaught() })
	}
	position := slices.IndexFunc(c.data.Courses, func(row document.Course) bool { return row.ID == id })
	c.data.Courses = slices.Replace(c.data.Courses, position, position+1, rows...)
	next := *c.School
	next.Data, next.Drafts = c.data, slices.Clone(next.Drafts)
	for i, draft := range next.Drafts {
		next.Drafts[i].Lessons = c.dealOut(draft, own, rest)
	}
	return &next
}

// handedOver returns the lesson of a draft that the new teacher takes, or 0. In another draft it is, if possible, one for which they are free.
func (c *change) handedOver(stored document.Draft, length int) (id document.LessonID) {
	if stored.ID == c.School.CurrentDraft().ID && c.lesson.Duration == length {
		return c.lesson.ID
	}
	draft, err := editing.Load(c.Compiled, stored)
	if err != nil {
		return 0
	}
	best := -1
	for _, l := range draft.Lessons {
		isBusy := slices.ContainsFunc(draft.Lessons, func(other editing.Lesson) bool {
			isThen := l.Start != xhstt.NoTime && int(other.Start) < int(l.Start)+l.Duration && int(l.Start) < int(other.Start)+other.Duration
			return l.Event == c.lesson.Event && isThen && slices.Contains(other.Resources, c.to)
		})
		fitness := slices.Index([]bool{isBusy, l.IsPinned, l.Start != c.lesson.Start, true}, true)
		if l.Event == c.lesson.Event && l.Duration == length && fitness > best {
			id, best = l.ID, fitness
		}
	}
	return id
}

// dealOut gives a draft's lessons of the course in that week to the two rows.
func (c *change) dealOut(draft document.Draft, own, rest document.Course) (dealt []document.Lesson) {
	shown, chosen, left := &c.draft.View.Courses[c.lesson.Event], c.handedOver(draft, own.Periods), rest.Periods
	for _, l := range draft.Lessons {
		switch {
		case l.Course != shown.ID || cmp.Or(l.BelongsTo, l.Week) != shown.WeekID:
		case l.ID == chosen:
			l.Course = own.ID
		case l.Length > left: // it had a length that the course does not ask for
			continue
		default:
			l.Course, left = rest.ID, left-l.Length
		}
		dealt = append(dealt, l)
	}
	return dealt
}

// rejoined makes one row of a course and another that now differs from it only in its lessons. It changes the school in place.
func rejoined(school *document.School, id document.CourseID) *document.School {
	essence := func(c document.Course) document.Course {
		c.SetLengths(nil)
		c.ID, c.Cell = "", ""
		return c
	}
	own := *document.NewIndex(school.Data).Course[id]
	at := slices.IndexFunc(school.Courses, func(other document.Course) bool {
		return other.ID != id && reflect.DeepEqual(essence(other), essence(own))
	})
	if at < 0 || own.IsSet() && own.Set == "" || !canBeShared(school.Data, id) || !canBeShared(school.Data, school.Courses[at].ID) {
		return school
	}
	kept := school.Courses[at].ID
	school.Courses[at].SetLengths(append(school.Courses[at].Lengths(), own.Lengths()...))
	earlier := document.NewIndex(school.Data).SetOf[kept]
	school.Remove(string(id))
	for _, draft := range school.Drafts {
		for i := range draft.Rolls {
			if earlier != nil && draft.Rolls[i].Set == id {
				draft.Rolls[i].Set = earlier.Courses[1].ID
			}
		}
		for i := range draft.Lessons {
			if draft.Lessons[i].Course == id {
				draft.Lessons[i].Course = kept
			}
		}
	}
	return school
}
