package compile

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// course is one that is taught, or a frame, which books the classes that the courses of a parallel share.
type course struct {
	*document.Course // for a frame, the first of those
	id               document.CourseID
	title, subject   string
	classes          []xhstt.ResourceIndex
	groups           []document.GroupID
	attending        []xhstt.ResourceIndex // without its classes, if a frame books them
	pupils           []xhstt.ResourceIndex // those of the classes that it books who are listed by name
	set              *set
	choices          []choice
	events           []*weekEvent
	parallel         *parallel
	stream           *stream
	isFrame          bool
}

// choice is the need for one of some teachers or rooms.
type choice struct {
	name, role string
	among      []xhstt.ResourceIndex // ascending
	// ranks has the best of those, then the best and the next best, and so on. It ends before it has them all.
	ranks [][]xhstt.ResourceIndex
}

// weekEvent is a course's lessons in one week, or its extra ones.
type weekEvent struct {
	of      *course
	week    *week
	lengths []int
	periods int
	framed  []*weekEvent
	event   xhstt.EventIndex
	group   xhstt.EventGroupIndex // of just that
}

func (c *course) plan(w *week, lengths []int) *weekEvent {
	c.events = append(c.events, &weekEvent{of: c, week: w, lengths: lengths, periods: document.Sum(lengths)})
	return c.events[len(c.events)-1]
}

// eventIn returns nil if it has none then.
func (c *course) eventIn(w *week) *weekEvent {
	if at := slices.IndexFunc(c.events, func(l *weekEvent) bool { return l.week == w }); at >= 0 {
		return c.events[at]
	}
	return nil
}

func (l *weekEvent) isExtra() bool { return l.week.ID == document.AnyWeek }

// mayRunIn reports whether some of its lessons can lie in one of the cycle's weeks.
func (l *weekEvent) mayRunIn(w *week) bool {
	return l.week == w || l.isExtra() && document.Includes(l.of.Weeks, w.ID)
}

func indicesOf(events []*weekEvent) (indices []xhstt.EventIndex) {
	for _, l := range events {
		indices = append(indices, l.event)
	}
	return indices
}

func periodsOf(events []*weekEvent) (periods int) {
	for _, l := range events {
		periods += l.periods
	}
	return periods
}

func eventsOf(courses ...*course) (events []xhstt.EventIndex) {
	for _, c := range courses {
		events = append(events, indicesOf(c.events)...)
	}
	return events
}

func (c *course) sharesWeekWith(other *course) bool {
	return c.Weeks == nil || other.Weeks == nil || slices.ContainsFunc(c.Weeks, func(w document.WeekID) bool { return slices.Contains(other.Weeks, w) })
}

// has reports whether someone is sure to be in its lessons.
func (c *course) has(r xhstt.ResourceIndex) bool {
	return slices.Contains(c.classes, r) || slices.Contains(c.attending, r)
}

func (k *compiler) gatherCourses() {
	for i := range k.Courses {
		if k.Courses[i].IsTaught() {
			k.courses = append(k.courses, k.newCourse(&k.Courses[i]))
		}
	}
	k.gatherSets()
	k.gatherParallels()
	k.gatherStreams()
	k.coursesOf = make([][]*course, len(k.in.Resources))
	for _, c := range k.courses {
		concerned := slices.Concat(c.classes, c.attending)
		for _, need := range c.choices {
			concerned = append(concerned, need.among...)
		}
		for _, r := range sorted.Distinct(concerned) {
			k.coursesOf[r] = append(k.coursesOf[r], c)
		}
	}
}

func (k *compiler) newCourse(source *document.Course) *course {
	c := &course{Course: source, id: source.ID, title: k.Title(source), subject: k.SubjectOf(source), classes: k.indices(source.Classes), groups: source.Groups}
	c.attending = slices.Concat(c.classes, k.indices(source.Teachers))
	if source.TeacherChoice != nil {
		c.choices = append(c.choices, choice{name: "teacher", among: sorted.Distinct(k.indices(source.TeacherChoice))})
	}
	for _, need := range source.Rooms {
		if rooms := k.roomChoice(need, source); len(rooms.among) == 1 {
			c.attending = append(c.attending, rooms.among[0])
		} else {
			c.choices = append(c.choices, rooms)
		}
	}
	for i := range k.weeks {
		if source.Periods > 0 && document.Includes(source.Weeks, k.weeks[i].ID) {
			c.plan(&k.weeks[i], source.Lengths())
		}
	}
	if len(source.Extra) > 0 {
		c.plan(&k.anyWeek, document.LongestFirst(source.Extra))
	}
	return c
}

func (k *compiler) roomChoice(need document.RoomNeed, source *document.Course) choice {
	rooms := choice{name: cmp.Or(need.Kind, "room")}
	for _, next := range need.Choices() {
		wider := k.withCopies(slices.Concat(rooms.among, k.indices(k.RoomsOf(source, next))))
		if len(rooms.among) > 0 && len(wider) > len(rooms.among) {
			rooms.name, rooms.ranks = "room", append(rooms.ranks, rooms.among)
		}
		rooms.among = wider
	}
	return rooms
}
