package editing

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Stored returns the draft in the document's terms, with the Id and the name of another.
func (d *Draft) Stored(as document.Draft) document.Draft {
	stored := document.Draft{ID: as.ID, Name: as.Name, Lessons: make([]document.Lesson, 0, len(d.Lessons)), Rolls: d.storedRolls()}
	var strays []Lesson
	byEvent := d.byEvent(d.Lessons)
	for e, lessons := range byEvent {
		if !d.View.Courses[e].IsFrame() {
			for _, l := range lessons {
				stored.Lessons = append(stored.Lessons, d.storedLesson(l))
			}
		} else if d.frameStrays(xhstt.EventIndex(e), byEvent) {
			strays = append(strays, lessons...)
		}
	}
	slices.SortFunc(stored.Lessons, func(a, b document.Lesson) int { return cmp.Compare(a.ID, b.ID) })
	for _, l := range strays {
		l.ID = stored.Lessons[len(stored.Lessons)-1].ID + 1
		stored.Lessons = append(stored.Lessons, d.storedLesson(l))
	}
	for _, a := range d.Absences {
		absence := document.Absence{Who: d.View.Resources[a.Resource].ID}
		for _, t := range a.Times {
			absence.Times = append(absence.Times, d.View.Times[t].ID)
		}
		stored.Absences = append(stored.Absences, absence)
	}
	return stored
}

// frameStrays reports whether a frame is other than its courses would make it, so that it has to be stored too.
func (d *Draft) frameStrays(frame xhstt.EventIndex, byEvent [][]Lesson) bool {
	own := byEvent[frame]
	byEvent[frame] = nil
	derived := frameAround(frame, byEvent, d.View.Courses[frame].Frames)
	byEvent[frame] = own
	return !slices.EqualFunc(own, derived, func(a, b Lesson) bool {
		return a.Start == b.Start && a.Duration == b.Duration && a.IsPinned == b.IsPinned
	})
}

func (d *Draft) storedLesson(l Lesson) document.Lesson {
	course := &d.View.Courses[l.Event]
	stored := document.Lesson{ID: l.ID, Course: course.ID, Time: document.Time{Week: course.WeekID}, Length: l.Duration, IsPinned: l.IsPinned}
	if l.Start != xhstt.NoTime {
		stored.Time = d.View.Times[l.Start].ID
		if stored.Week != course.WeekID {
			stored.BelongsTo = course.WeekID
		}
	}
	for at, role := range d.Instance.Events[l.Event].Roles {
		isInRoll := d.SectionOf(l.Event) != view.NoSection && d.IsSeat(l.Event, at)
		if role.Resource == xhstt.NoResource && l.Resources[at] != xhstt.NoResource && !isInRoll {
			if stored.Chosen == nil {
				stored.Chosen = map[string]document.ResourceID{}
			}
			stored.Chosen[role.Name] = d.View.Resources[l.Resources[at]].ID
		}
	}
	return stored
}

type courseInWeek struct {
	course document.CourseID
	week   document.WeekID
}

// loader finds a stored draft's Ids in a school.
type loader struct {
	*compile.Compiled
	events    map[courseInWeek]xhstt.EventIndex
	times     map[document.Time]xhstt.TimeIndex
	resources map[document.ResourceID]xhstt.ResourceIndex
	periods   []int // by event: those of its lessons so far
}

// Load puts a stored draft on its school. If it does not fit, the error is a [document.Fault] that points into the draft.
func Load(school *compile.Compiled, stored document.Draft) (*Draft, error) {
	k := loader{
		Compiled: school, periods: make([]int, len(school.View.Courses)),
		events: map[courseInWeek]xhstt.EventIndex{}, times: map[document.Time]xhstt.TimeIndex{}, resources: map[document.ResourceID]xhstt.ResourceIndex{},
	}
	for e, course := range school.View.Courses {
		k.events[courseInWeek{course.ID, course.WeekID}] = xhstt.EventIndex(e)
	}
	for t, time := range school.View.Times {
		k.times[time.ID] = xhstt.TimeIndex(t)
	}
	for r, resource := range school.View.Resources {
		k.resources[resource.ID] = xhstt.ResourceIndex(r)
	}
	lessons := make([]Lesson, len(stored.Lessons))
	var absences []compile.Absence
	var err error
	for i, l := range stored.Lessons {
		if lessons[i], err = k.lesson(l); err != nil {
			return nil, document.Fault{Pointer: fmt.Sprint("/lessons/", i), Cause: err.Error()}
		}
	}
	for i, a := range stored.Absences {
		absence, err := k.absence(a)
		if slices.ContainsFunc(stored.Absences[:i], func(other document.Absence) bool { return other.Who == a.Who }) {
			err = fmt.Errorf("%.100q has another absence; put all the times in one", a.Who)
		}
		if err != nil {
			return nil, document.Fault{Pointer: fmt.Sprint("/absences/", i), Cause: err.Error()}
		}
		absences = append(absences, absence)
	}
	d := emptyDraft(school, absences)
	rolls := d.rollsIn(meetsOf(lessons))
	if err := k.rolls(d.seating, rolls, stored.Rolls); err != nil {
		return nil, err
	}
	return d.completed(lessons, rolls)
}

func (k *loader) time(id document.Time) (xhstt.TimeIndex, error) {
	t, isKnown := k.times[id]
	if !isKnown {
		return t, fmt.Errorf("the school has no period %.100q on the day %.100q of the week %.100q", id.Period, id.Day, id.Week)
	}
	return t, nil
}

func (k *loader) lesson(stored document.Lesson) (l Lesson, err error) {
	week := cmp.Or(stored.BelongsTo, stored.Week)
	e, isKnown := k.events[courseInWeek{stored.Course, week}]
	if !isKnown {
		return l, fmt.Errorf("the school has no course %.100q in the week %.100q", stored.Course, week)
	}
	event := &k.Instance.Events[e]
	if stored.Length < 1 || stored.Length > event.Duration-k.periods[e] {
		return l, fmt.Errorf("the length must be from 1, and the lessons of %s may have %d periods in all", k.View.Courses[e].Title, event.Duration)
	}
	k.periods[e] += stored.Length
	l = Lesson{Meet: xhstt.Meet{Event: e, Duration: stored.Length, Start: xhstt.NoTime}, ID: stored.ID, IsPinned: stored.IsPinned}
	if stored.Period != "" || stored.Day != "" {
		if l.Start, err = k.time(stored.Time); err != nil {
			return l, err
		}
	}
	if int(l.Start)+l.Duration > len(k.Instance.Times) && l.Start != xhstt.NoTime {
		return l, fmt.Errorf("this lesson of %s runs past the last period", k.View.Courses[e].Title)
	}
	l.Resources = slices.Repeat([]xhstt.ResourceIndex{xhstt.NoResource}, len(event.Roles))
	for _, name := range slices.Sorted(maps.Keys(stored.Chosen)) {
		role := event.OpenRoleNamed(name)
		r, isKnown := k.resources[stored.Chosen[name]]
		if role < 0 || !isKnown || k.Instance.Resources[r].Type != event.Roles[role].Type {
			return l, fmt.Errorf("%.100q cannot be chosen as the %.100s of %s", stored.Chosen[name], name, k.View.Courses[e].Title)
		}
		l.Resources[role] = r
	}
	return l, nil
}

func (k *loader) absence(stored document.Absence) (compile.Absence, error) {
	r, isKnown := k.resources[stored.Who]
	a := compile.Absence{Resource: r}
	if !isKnown {
		return a, fmt.Errorf("no class, teacher or room has the Id %.100q", stored.Who)
	}
	for _, id := range stored.Times {
		t, err := k.time(id)
		if err != nil {
			return a, err
		}
		a.Times = append(a.Times, t)
	}
	a.Times = sorted.Distinct(a.Times)
	return a, nil
}
