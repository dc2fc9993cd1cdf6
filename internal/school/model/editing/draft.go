// Package editing changes a timetable by hand: it moves and pins lessons, marks absences, and costs a move before it is made.
package editing

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/xhstt"
)

// Lesson is a meet with all its resources filled in.
type Lesson struct {
	xhstt.Meet
	ID       document.LessonID // 0 for a frame's, which is no lesson of its own
	IsPinned bool
}

// LessonIndex indexes Draft.Lessons, and a report's meets too.
type LessonIndex int

// Draft is a timetable that is being worked on. It is never changed: each edit returns another.
type Draft struct {
	// Compiled is the school under the absences.
	*compile.Compiled
	Lessons    []Lesson // by event, and then by start
	Absences   []compile.Absence
	Rolls      []Roll // by section
	Evaluation *xhstt.Evaluation

	seating *seating
}

// NewDraft fills in what the lessons leave out: further lessons without a time, frames, and Ids.
// A pupil who has a seat in one lesson of a set gets one in all. It returns an error if they are no valid timetable.
func NewDraft(school *compile.Compiled, lessons []Lesson, absences []compile.Absence) (*Draft, error) {
	d := emptyDraft(school, absences)
	return d.completed(lessons, d.rollsIn(meetsOf(lessons)))
}

func emptyDraft(school *compile.Compiled, absences []compile.Absence) *Draft {
	under := school.Under(absences)
	return &Draft{Compiled: under, Absences: absences, seating: seatingOf(under)}
}

func (d *Draft) completed(lessons []Lesson, rolls []Roll) (*Draft, error) {
	byEvent := d.byEvent(lessons)
	for e := range xhstt.EventIndex(len(byEvent)) {
		if frames := d.View.Courses[e].Frames; frames != nil {
			byEvent[e] = frameAround(e, byEvent, frames)
		}
	}
	return d.withBoth(slices.Concat(byEvent...), rolls)
}

func (d *Draft) byEvent(lessons []Lesson) [][]Lesson {
	byEvent := make([][]Lesson, len(d.Instance.Events))
	for _, l := range lessons {
		byEvent[l.Event] = append(byEvent[l.Event], l)
	}
	return byEvent
}

// frameAround returns a frame's own lessons if it has any. Otherwise it follows the course that has the most periods placed.
func frameAround(frame xhstt.EventIndex, byEvent [][]Lesson, courses []xhstt.EventIndex) []Lesson {
	if byEvent[frame] != nil {
		return byEvent[frame]
	}
	fullest := slices.MaxFunc(courses, func(a, b xhstt.EventIndex) int { return placedPeriods(byEvent[a]) - placedPeriods(byEvent[b]) })
	var lessons []Lesson
	for _, l := range byEvent[fullest] {
		isPinnedThen := func(course xhstt.EventIndex) bool {
			return slices.ContainsFunc(byEvent[course], func(other Lesson) bool { return other.IsPinned && other.Start == l.Start })
		}
		lessons = append(lessons, Lesson{Meet: xhstt.Meet{Event: frame, Duration: l.Duration, Start: l.Start}, IsPinned: slices.ContainsFunc(courses, isPinnedThen)})
	}
	return lessons
}

func placedPeriods(lessons []Lesson) (periods int) {
	for _, l := range lessons {
		if l.Start != xhstt.NoTime {
			periods += l.Duration
		}
	}
	return periods
}

// withLessons returns the draft with others, which it completes, numbers, sorts and costs.
func (d *Draft) withLessons(lessons []Lesson) (*Draft, error) { return d.withBoth(lessons, d.Rolls) }

// withBoth goes by the rolls, whoever is in the lessons' seats.
func (d *Draft) withBoth(lessons []Lesson, rolls []Roll) (*Draft, error) {
	next := &Draft{Compiled: d.Compiled, Absences: d.Absences, Lessons: make([]Lesson, 0, len(lessons)), Rolls: slices.Clone(rolls), seating: d.seating}
	for e, own := range d.byEvent(lessons) {
		next.Lessons = append(append(next.Lessons, own...), d.rest(xhstt.EventIndex(e), own)...)
	}
	filled, err := d.Instance.MeetsByEvent(next.Solution())
	if err != nil {
		return nil, err
	}
	var lastID document.LessonID
	for _, l := range slices.Concat(d.Lessons, lessons) {
		lastID = max(lastID, l.ID)
	}
	for i, meet := range slices.Concat(filled...) {
		l := &next.Lessons[i]
		l.Meet, l.IsPinned = meet, l.IsPinned && meet.Start != xhstt.NoTime
		if d.View.Courses[l.Event].IsFrame() {
			l.ID = 0
		} else if l.ID == 0 {
			lastID++
			l.ID = lastID
		}
	}
	slices.SortStableFunc(next.Lessons, func(a, b Lesson) int {
		return cmp.Or(cmp.Compare(a.Event, b.Event), cmp.Compare(a.Start, b.Start), cmp.Compare(a.ID, b.ID))
	})
	next.seat()
	next.Evaluation, err = d.Instance.Evaluate(next.Solution())
	return next, err
}

// rest returns what some lessons leave of an event, in the lengths that it should have, so that they can be placed by hand.
func (d *Draft) rest(e xhstt.EventIndex, lessons []Lesson) []Lesson {
	event := &d.Instance.Events[e]
	periods := event.Duration
	for _, l := range lessons {
		periods -= l.Duration
	}
	if periods <= 0 {
		return nil
	}
	lengths := slices.Clone(d.View.Courses[e].Lengths)
	if event.Time != xhstt.NoTime {
		lengths = []int{periods}
	}
	for _, l := range lessons {
		if at := slices.Index(lengths, l.Duration); at >= 0 {
			lengths = slices.Delete(lengths, at, at+1)
		}
	}
	var rest []Lesson
	for i := 0; periods > 0; i++ {
		length := periods
		if i < len(lengths) {
			length = min(lengths[i], periods)
		}
		rest = append(rest, Lesson{Meet: xhstt.Meet{Event: e, Duration: length, Start: xhstt.NoTime}})
		periods -= length
	}
	return rest
}

// Solution returns the timetable.
func (d *Draft) Solution() *xhstt.Solution { return &xhstt.Solution{Meets: meetsOf(d.Lessons)} }

func meetsOf(lessons []Lesson) []xhstt.Meet {
	meets := make([]xhstt.Meet, 0, len(lessons))
	for _, l := range lessons {
		meets = append(meets, l.Meet)
	}
	return meets
}

// HasTimes reports whether any lesson has one.
func (d *Draft) HasTimes() bool {
	return slices.ContainsFunc(d.Lessons, func(l Lesson) bool { return l.Start != xhstt.NoTime })
}

// IsBlank reports whether no lesson has a time but those that the school fixes.
func (d *Draft) IsBlank() bool {
	return !slices.ContainsFunc(d.Lessons, d.IsPlaced)
}

// IsPlaced reports whether a lesson has been given its time, and does not just have it from the school.
func (d *Draft) IsPlaced(l Lesson) bool {
	return l.Start != xhstt.NoTime && d.Instance.Events[l.Event].Time == xhstt.NoTime
}

// Cleared returns the draft with just its absences.
func (d *Draft) Cleared() (*Draft, error) {
	return d.keeping(func(Lesson) bool { return false }, make([]Roll, len(d.Rolls)))
}

// keeping takes the time and the chosen resources from all other lessons.
func (d *Draft) keeping(isKept func(Lesson) bool, rolls []Roll) (*Draft, error) {
	lessons := slices.Clone(d.Lessons)
	for i, l := range lessons {
		if !isKept(l) {
			lessons[i] = Lesson{Meet: xhstt.Meet{Event: l.Event, Duration: l.Duration, Start: xhstt.NoTime}, ID: l.ID}
		}
	}
	return d.withBoth(lessons, rolls)
}

// WithAbsence replaces a resource's. No times take it away.
func (d *Draft) WithAbsence(a compile.Absence) (*Draft, error) {
	absences := slices.DeleteFunc(slices.Clone(d.Absences), func(other compile.Absence) bool { return other.Resource == a.Resource })
	if len(a.Times) > 0 {
		absences = append(absences, a)
	}
	return emptyDraft(d.Compiled, absences).completed(d.Lessons, d.Rolls)
}

// UnderRulesOf returns the draft under a file's rules, whose locks keep some timetable. A change of its absences takes them off again.
func (d *Draft) UnderRulesOf(file *rules.File, locked *xhstt.Solution) (*Draft, error) {
	ruled, _, err := file.Apply(d.Instance.Standard(), locked)
	if err != nil {
		return nil, err
	}
	next := *d
	next.Compiled = d.UnderRules(ruled)
	next.Evaluation, err = ruled.Evaluate(d.Solution())
	return &next, err
}

// lessonsOf returns where an event's lessons begin and end.
func (d *Draft) lessonsOf(e xhstt.EventIndex) (first, end LessonIndex) {
	search := func(e xhstt.EventIndex) LessonIndex {
		at, _ := slices.BinarySearchFunc(d.Lessons, e, func(l Lesson, e xhstt.EventIndex) int { return int(l.Event - e) })
		return LessonIndex(at)
	}
	return search(e), search(e + 1)
}

// RunningWith returns the other lessons that must run with one, and overlap it.
func (d *Draft) RunningWith(lesson LessonIndex) []LessonIndex {
	l := d.Lessons[lesson]
	if l.Start == xhstt.NoTime {
		return nil
	}
	var others []LessonIndex
	for _, e := range slices.Concat(d.View.Courses[l.Event].Together...) {
		first, end := d.lessonsOf(e)
		for other := first; other < end; other++ {
			if other != lesson && overlap(d.Lessons[other].Meet, l.Meet) {
				others = append(others, other)
			}
		}
	}
	return others
}
