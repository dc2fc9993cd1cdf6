package editing

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Pinned returns the draft with some lessons pinned, or let go, and with them those that must run at the same time.
func (d *Draft) Pinned(lessons []LessonIndex, isPinned bool) *Draft {
	next := *d
	next.Lessons = slices.Clone(d.Lessons)
	for _, lesson := range lessons {
		for _, i := range append(d.RunningWith(lesson), lesson) {
			next.Lessons[i].IsPinned = isPinned && d.Lessons[i].Start != xhstt.NoTime
		}
	}
	return &next
}

// HasPins reports whether any lesson or pupil is pinned.
func (d *Draft) HasPins() bool { return d.HasLessonPins() || d.HasPupilPins() }

// HasLessonPins reports whether any lesson is.
func (d *Draft) HasLessonPins() bool {
	return slices.ContainsFunc(d.Lessons, func(l Lesson) bool { return l.IsPinned })
}

// PinsAlone returns the draft in which only the pinned lessons have a time, and only the pinned pupils a set.
func (d *Draft) PinsAlone() (*Draft, error) {
	return d.keeping(func(l Lesson) bool { return l.IsPinned }, d.underPins(nil))
}

// isKeptBy reports whether a meet is the lesson as it was pinned. It may fill a role that was empty.
func (l Lesson) isKeptBy(meet xhstt.Meet) bool {
	agree := func(pinned, given xhstt.ResourceIndex) bool { return pinned == xhstt.NoResource || pinned == given }
	return meet.Start == l.Start && meet.Duration == l.Duration && slices.EqualFunc(l.Resources, meet.Resources, agree)
}

// KeepsPins reports whether a timetable is valid, and has every pinned lesson and pupil as they are.
func (d *Draft) KeepsPins(solution *xhstt.Solution) bool {
	meets, err := d.Instance.MeetsByEvent(solution)
	isMoved := func(l Lesson) bool {
		if l.IsPinned {
			l.Meet = d.unseated(l.Meet)
		}
		return l.IsPinned && !slices.ContainsFunc(meets[l.Event], l.isKeptBy)
	}
	return err == nil && !slices.ContainsFunc(d.Lessons, isMoved) && d.keepsPupilPins(solution.Meets)
}

// With returns the draft with another timetable. Pinned lessons and pupils stay as they are, whatever that says,
// and each other lesson passes its Id to the meet that is most like it.
func (d *Draft) With(solution *xhstt.Solution) (*Draft, error) {
	meetsByEvent, err := d.Instance.MeetsByEvent(solution)
	if err != nil {
		return nil, err
	}
	lessons := make([]Lesson, 0, len(d.Lessons))
	for e, earlier := range d.byEvent(d.Lessons) {
		meets, periods := meetsByEvent[e], d.Instance.Events[e].Duration
		for i := range meets {
			meets[i] = d.unseated(meets[i])
		}
		var loose []Lesson
		for _, l := range earlier {
			l.Meet = d.unseated(l.Meet)
			if l.IsPinned {
				l, meets = takePinned(l, meets)
				lessons, periods = append(lessons, l), periods-l.Duration
			} else {
				loose = append(loose, l)
			}
		}
		for i, partner := range partners(loose, meets) {
			l := Lesson{Meet: meets[i]}
			if partner >= 0 {
				l.ID = loose[partner].ID
			}
			if l.Duration <= periods {
				lessons, periods = append(lessons, l), periods-l.Duration
			}
		}
	}
	return d.withBoth(lessons, d.underPins(solution.Meets))
}

// takePinned takes from some meets the one that stands for a pinned lesson.
func takePinned(l Lesson, meets []xhstt.Meet) (Lesson, []xhstt.Meet) {
	at := slices.IndexFunc(meets, l.isKeptBy)
	if at >= 0 {
		l.Meet = meets[at]
	} else {
		at = slices.Index(partners([]Lesson{l}, meets), 0)
	}
	if at >= 0 {
		meets = slices.Delete(meets, at, at+1)
	}
	return l, meets
}

// Lock returns a rule that keeps the pinned lessons, or else all others that have a time. It has no name and no weight yet.
// It says nothing of their pupils.
func (d *Draft) Lock(pinned bool) xhstt.Constraint {
	c := xhstt.Constraint{Kind: xhstt.LockRule, Lock: &xhstt.Lock{Meets: make([][]xhstt.Meet, len(d.Instance.Events))}}
	for _, l := range d.Lessons {
		if l.Start != xhstt.NoTime && l.IsPinned == pinned {
			c.Lock.Meets[l.Event], c.Events = append(c.Lock.Meets[l.Event], d.unseated(l.Meet)), append(c.Events, l.Event)
		}
	}
	c.Events = slices.Compact(c.Events)
	return c
}
