// Package editing changes a timetable by hand: it moves and pins lessons, marks absences, and costs a move before it is made.
package editing

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Lesson is a meet with all its resources filled in.
type Lesson struct {
	xhstt.Meet
	IsPinned bool
}

// LessonIndex indexes Draft.Lessons, and a report's meets too.
type LessonIndex int

// Absence is when a resource must be free, beyond what its school says.
type Absence struct {
	Resource xhstt.ResourceIndex
	Times    []xhstt.TimeIndex // ascending
}

// Draft is a timetable that is being worked on. It is never changed: each edit returns another.
type Draft struct {
	// Instance is the school under the absences.
	Instance   *xhstt.Instance
	Lessons    []Lesson // by event, and then by start
	Absences   []Absence
	Evaluation *xhstt.Evaluation
}

// NewDraft fills in what the lessons leave out. It returns an error if they are no valid timetable.
func NewDraft(school *xhstt.Instance, lessons []Lesson, absences []Absence) (*Draft, error) {
	d := &Draft{Instance: school.Standard(), Lessons: lessons, Absences: absences}
	if len(absences) > 0 {
		constraints := slices.Clone(d.Instance.Constraints)
		for _, a := range absences {
			name := "Absence of " + words.Name(school.Resources[a.Resource].Label)
			constraints = append(constraints, xhstt.Constraint{
				Label: xhstt.Label{ID: name, Name: name}, Kind: xhstt.AvoidUnavailableTimes, Required: true, Weight: 1, Resources: []xhstt.ResourceIndex{a.Resource}, Times: a.Times,
			})
		}
		d.Instance = d.Instance.With(constraints)
	}
	return d.With(d.Solution())
}

// Solution returns the timetable.
func (d *Draft) Solution() *xhstt.Solution {
	solution := &xhstt.Solution{Meets: make([]xhstt.Meet, 0, len(d.Lessons))}
	for _, l := range d.Lessons {
		solution.Meets = append(solution.Meets, l.Meet)
	}
	return solution
}

// With returns the draft with another timetable. A pin stays if its lesson is where it was.
func (d *Draft) With(solution *xhstt.Solution) (*Draft, error) {
	byEvent, err := d.Instance.MeetsByEvent(solution)
	if err != nil {
		return nil, err
	}
	type place struct {
		event xhstt.EventIndex
		start xhstt.TimeIndex
	}
	pinned := map[place]bool{}
	for _, l := range d.Lessons {
		if l.IsPinned && l.Start != xhstt.NoTime {
			pinned[place{l.Event, l.Start}] = true
		}
	}
	next := &Draft{Instance: d.Instance, Absences: d.Absences}
	for _, meets := range byEvent {
		slices.SortStableFunc(meets, func(a, b xhstt.Meet) int { return cmp.Compare(a.Start, b.Start) })
		for _, meet := range meets {
			next.Lessons = append(next.Lessons, Lesson{meet, pinned[place{meet.Event, meet.Start}]})
		}
	}
	next.Evaluation, err = d.Instance.Evaluate(solution)
	return next, err
}

// IsBlank reports whether no lesson has a time but those that the school fixes.
func (d *Draft) IsBlank() bool {
	return !slices.ContainsFunc(d.Lessons, func(l Lesson) bool { return l.Start != xhstt.NoTime && d.Instance.Events[l.Event].Time == xhstt.NoTime })
}

// Pinned returns the draft with some lessons pinned, or let go.
func (d *Draft) Pinned(lessons []LessonIndex, isPinned bool) *Draft {
	next := *d
	next.Lessons = slices.Clone(d.Lessons)
	for _, i := range lessons {
		next.Lessons[i].IsPinned = isPinned && d.Lessons[i].Start != xhstt.NoTime
	}
	return &next
}

// WithAbsence replaces a resource's. No times take it away.
func (d *Draft) WithAbsence(a Absence) (*Draft, error) {
	absences := slices.DeleteFunc(slices.Clone(d.Absences), func(other Absence) bool { return other.Resource == a.Resource })
	if len(a.Times) > 0 {
		absences = append(absences, a)
	}
	return NewDraft(d.Instance, d.Lessons, absences)
}

// ToSolve returns the school under the absences and the pins, and if wanted, with a cost for each lesson that moves.
func (d *Draft) ToSolve(fewChanges bool) *xhstt.Instance {
	const leastWeight, mostWeight = 10, 1000
	constraints, weight := slices.Clone(d.Instance.Constraints), leastWeight
	for _, c := range constraints {
		if !c.Required {
			weight = min(max(weight, c.Weight), mostWeight)
		}
	}
	lock := func(name string, required bool, weight int) {
		c := xhstt.Constraint{Label: xhstt.Label{ID: name, Name: name}, Kind: xhstt.LockRule, Required: required, Weight: weight, Lock: &xhstt.Lock{Meets: make([][]xhstt.Meet, len(d.Instance.Events))}}
		for _, l := range d.Lessons {
			if l.Start != xhstt.NoTime && l.IsPinned == required {
				c.Lock.Meets[l.Event], c.Events = append(c.Lock.Meets[l.Event], l.Meet), append(c.Events, l.Event)
			}
		}
		if c.Events = slices.Compact(c.Events); c.Events != nil {
			constraints = append(constraints, c)
		}
	}
	lock("Pinned lessons", true, 1)
	if fewChanges {
		lock("Few changes", false, weight)
	}
	if len(constraints) == len(d.Instance.Constraints) {
		return d.Instance
	}
	return d.Instance.Standard().With(constraints)
}

// Change is a lesson that is not as it was in an earlier draft.
type Change struct {
	Lesson LessonIndex
	From   xhstt.TimeIndex // its start then, or NoTime
}

// Since lists the changes from an earlier draft of the same school.
func (d *Draft) Since(earlier *Draft) (changes []Change) {
	gone := make([][]xhstt.Meet, len(d.Instance.Events))
	for _, l := range earlier.Lessons {
		gone[l.Event] = append(gone[l.Event], l.Meet)
	}
	isPaired := make([]bool, len(d.Lessons))
	for round, alike := range []func(a, b xhstt.Meet) bool{
		func(a, b xhstt.Meet) bool {
			return a.Start == b.Start && a.Duration == b.Duration && slices.Equal(a.Resources, b.Resources)
		},
		func(a, b xhstt.Meet) bool { return a.Start == b.Start },
		func(a, b xhstt.Meet) bool { return a.Duration == b.Duration },
		func(_, _ xhstt.Meet) bool { return true },
	} {
		for i, l := range d.Lessons {
			if at := slices.IndexFunc(gone[l.Event], func(old xhstt.Meet) bool { return alike(old, l.Meet) }); at >= 0 && !isPaired[i] {
				if round > 0 {
					changes = append(changes, Change{LessonIndex(i), gone[l.Event][at].Start})
				}
				gone[l.Event], isPaired[i] = slices.Delete(gone[l.Event], at, at+1), true
			}
		}
	}
	for i, paired := range isPaired {
		if !paired {
			changes = append(changes, Change{LessonIndex(i), xhstt.NoTime})
		}
	}
	slices.SortFunc(changes, func(a, b Change) int { return int(a.Lesson - b.Lesson) })
	return changes
}
