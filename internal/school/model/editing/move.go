package editing

import (
	"errors"
	"maps"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Drag is a lesson that is picked up in a resource's week. Lessons that must run with it go along,
// and those of the resource that lie just where it lands take its place.
type Drag struct {
	*Draft
	lesson LessonIndex
	within xhstt.ResourceIndex // or NoResource
	ofUser [][]LessonIndex     // by resource
}

// Drag picks a lesson up.
func (d *Draft) Drag(lesson LessonIndex, within xhstt.ResourceIndex) *Drag {
	g := &Drag{d, lesson, within, make([][]LessonIndex, len(d.Instance.Resources))}
	for i, l := range d.Lessons {
		for _, r := range l.Resources {
			if r != xhstt.NoResource {
				g.ofUser[r] = append(g.ofUser[r], LessonIndex(i))
			}
		}
	}
	return g
}

// move has the new meet of each lesson that it changes.
type move map[LessonIndex]xhstt.Meet

func end(m xhstt.Meet) xhstt.TimeIndex { return m.Start + xhstt.TimeIndex(m.Duration) }

func overlap(a, b xhstt.Meet) bool {
	return a.Start != xhstt.NoTime && b.Start != xhstt.NoTime && a.Start < end(b) && b.Start < end(a)
}

var (
	errPinned  = errors.New("that would move a lesson that is pinned, or whose time the school has fixed")
	errPastDay = errors.New("a lesson would run past the end of the day")
)

func (g *Drag) shift(m move, i LessonIndex, to xhstt.TimeIndex) error {
	l := g.Lessons[i]
	if _, isMoved := m[i]; isMoved {
		return nil
	}
	switch {
	case l.IsPinned || g.Instance.Events[l.Event].Time != xhstt.NoTime:
		return errPinned
	case to != xhstt.NoTime && !g.View.FitsInDay(to, l.Duration):
		return errPastDay
	}
	m[i] = xhstt.Meet{Event: l.Event, Duration: l.Duration, Start: to, Resources: slices.Clone(l.Resources)}
	for _, other := range g.RunningWith(i) {
		start := to
		if to != xhstt.NoTime {
			start += g.Lessons[other].Start - l.Start
		}
		if start < 0 && to != xhstt.NoTime {
			return errPastDay
		}
		if err := g.shift(m, other, start); err != nil {
			return err
		}
	}
	return nil
}

func (g *Drag) moveTo(start xhstt.TimeIndex) (move, error) {
	m, old := move{}, g.Lessons[g.lesson].Meet
	if err := g.shift(m, g.lesson, start); err != nil {
		return nil, err
	}
	landed := m[g.lesson]
	for i := 0; g.within != xhstt.NoResource && i < len(g.ofUser[g.within]); i++ {
		index := g.ofUser[g.within][i]
		other := g.Lessons[index].Meet
		if other.Start < start || end(other) > end(landed) || g.View.Courses[old.Event].SplitsWith(&g.View.Courses[other.Event], g.within) {
			continue
		}
		to := old.Start + other.Start - start
		switch {
		case old.Start == xhstt.NoTime:
			to = xhstt.NoTime
		case overlap(old, landed) && start > old.Start: // it slides, and the other goes round it
			to = other.Start - xhstt.TimeIndex(old.Duration)
		case overlap(old, landed):
			to = other.Start + xhstt.TimeIndex(old.Duration)
		}
		if to < 0 && old.Start != xhstt.NoTime {
			continue
		}
		if err := g.shift(m, index, to); err != nil {
			return nil, err
		}
	}
	g.findFreeResources(m)
	return m, nil
}

// findFreeResources gives a moved lesson another room if its own is taken, where the school leaves that choice open.
func (g *Drag) findFreeResources(m move) {
	moved := slices.Sorted(maps.Keys(m))
	isTaken := func(r xhstt.ResourceIndex, i LessonIndex) bool {
		return slices.ContainsFunc(g.ofUser[r], func(other LessonIndex) bool {
			_, isMoved := m[other]
			return !isMoved && overlap(g.Lessons[other].Meet, m[i])
		}) || slices.ContainsFunc(moved, func(other LessonIndex) bool {
			return other != i && overlap(m[other], m[i]) && slices.Contains(m[other].Resources, r)
		})
	}
	for _, i := range moved {
		for at, role := range g.Instance.Events[m[i].Event].Roles {
			if r := m[i].Resources[at]; role.Resource != xhstt.NoResource || r == xhstt.NoResource || r == g.within || !isTaken(r, i) {
				continue
			}
			choice := g.View.Courses[m[i].Event].Choices[at]
			isFree := func(r xhstt.ResourceIndex) bool { return !isTaken(r, i) && !slices.Contains(m[i].Resources, r) }
			if free := slices.IndexFunc(choice.Among, isFree); free >= 0 && !choice.ForCourse {
				m[i].Resources[at] = choice.Among[free]
			}
		}
	}
}

// Drop makes the move, and returns where the lesson is among the new draft's.
func (g *Drag) Drop(start xhstt.TimeIndex) (*Draft, LessonIndex, error) {
	m, err := g.moveTo(start)
	if err != nil {
		return nil, 0, err
	}
	lessons := slices.Clone(g.Lessons)
	for i, meet := range m {
		lessons[i].Meet = meet
	}
	next, err := g.withLessons(lessons)
	if err != nil {
		return nil, 0, err
	}
	return next, LessonIndex(slices.IndexFunc(next.Lessons, func(l Lesson) bool { return l.Event == m[g.lesson].Event && l.Start == start })), nil
}
