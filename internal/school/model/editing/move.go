package editing

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Drag is a lesson that is picked up in a resource's week. Lessons that must run with it go along,
// and those of the resource that lie just where it lands take its place.
type Drag struct {
	*board
	lesson LessonIndex
	within xhstt.ResourceIndex // or NoResource
}

// Drag picks a lesson up.
func (d *Draft) Drag(lesson LessonIndex, within xhstt.ResourceIndex) (*Drag, error) {
	b, err := d.board()
	return &Drag{b, lesson, within}, err
}

var errPastDay = errors.New("it would run past the end of the day")

// whyHeld is for a lesson that may not change its time.
func (d *Draft) whyHeld(i LessonIndex) error {
	shown := d.View.Lesson(d.Lessons[i].Meet)
	if d.Lessons[i].IsPinned {
		return fmt.Errorf("%s on %s is pinned", shown.Title, shown.Time.Title)
	}
	return fmt.Errorf("the school has fixed %s on %s", shown.Title, shown.Time.Title)
}

// companions returns the lessons that go wherever one goes. Those of one without a time have none either.
func (d *Draft) companions(lesson LessonIndex) []LessonIndex {
	l := d.Lessons[lesson]
	if l.Start != xhstt.NoTime {
		return d.RunningWith(lesson)
	}
	// Each course's lessons without a time are paired off in order, among those of one length.
	alike := func(e xhstt.EventIndex) (found []LessonIndex) {
		first, end := d.lessonsOf(e)
		for i := first; i < end; i++ {
			if d.Lessons[i].Start == xhstt.NoTime && d.Lessons[i].Duration == l.Duration {
				found = append(found, i)
			}
		}
		return found
	}
	rank := slices.Index(alike(l.Event), lesson)
	var others []LessonIndex
	for _, e := range slices.Concat(d.View.Courses[l.Event].Together...) {
		if found := alike(e); e != l.Event && rank < len(found) {
			others = append(others, found[rank])
		}
	}
	return others
}

// shift adds a lesson to a move, with its companions.
func (d *Draft) shift(m move, i LessonIndex, to xhstt.TimeIndex) error {
	l := d.Lessons[i]
	if _, isMoved := m[i]; isMoved {
		return nil
	}
	switch {
	case d.isHeld(i):
		return d.whyHeld(i)
	case to != xhstt.NoTime && !d.View.FitsInDay(to, l.Duration):
		return errPastDay
	}
	m[i] = xhstt.Meet{Event: l.Event, Duration: l.Duration, Start: to, Resources: slices.Clone(l.Resources)}
	for _, other := range d.companions(i) {
		start := to
		if to != xhstt.NoTime {
			start += d.Lessons[other].Start - l.Start
		}
		if start < 0 && to != xhstt.NoTime {
			return errPastDay
		}
		if err := d.shift(m, other, start); err != nil {
			return err
		}
	}
	return nil
}

// moveTo takes NoTime too.
func (g *Drag) moveTo(start xhstt.TimeIndex) (move, error) {
	m := move{}
	if err := g.shift(m, g.lesson, start); err != nil {
		return nil, err
	}
	if g.within != xhstt.NoResource && start != xhstt.NoTime {
		if err := g.makeWay(m); err != nil {
			return nil, err
		}
	}
	g.fill(m, g.within)
	return m, nil
}

// makeWay moves the lessons on which the dragged one lands to where it came from.
func (g *Drag) makeWay(m move) error {
	old, landed := g.Lessons[g.lesson].Meet, m[g.lesson]
	for _, index := range g.ofUser[g.within] {
		other := g.Lessons[index].Meet
		if other.Start < landed.Start || end(other) > end(landed) || g.View.Courses[old.Event].SplitsWith(&g.View.Courses[other.Event], g.within) {
			continue
		}
		to := old.Start + other.Start - landed.Start
		switch {
		case old.Start == xhstt.NoTime:
			to = xhstt.NoTime
		case overlap(old, landed) && landed.Start > old.Start: // it slides, and the other goes round it
			to = other.Start - xhstt.TimeIndex(old.Duration)
		case overlap(old, landed):
			to = other.Start + xhstt.TimeIndex(old.Duration)
		}
		if to < 0 && old.Start != xhstt.NoTime {
			continue
		}
		if err := g.shift(m, index, to); err != nil {
			return err
		}
	}
	return nil
}

// Target is what dropping a lesson at some time would do.
type Target struct {
	Cost *xhstt.Cost // that it adds; nil if it cannot be dropped there at all
	// Bar says why it cannot, or why it would break a requirement that no other move can mend.
	Bar string
	// Breaks is set if some requirement would be worse off, or another lesson would lose its time.
	Breaks bool
}

// Targets has one for each time.
func (g *Drag) Targets() ([]Target, error) {
	targets := make([]Target, len(g.Instance.Times))
	for start := range xhstt.TimeIndex(len(targets)) {
		m, refusal := g.moveTo(start)
		if refusal != nil {
			targets[start].Bar = refusal.Error()
			continue
		}
		changes := m.changes()
		targets[start] = Target{Cost: new(g.costs.Cost(changes)), Breaks: g.costs.Broken(changes, 1) != nil}
		if targets[start].Breaks {
			targets[start].Bar = g.whyAnyBarred(m)
		}
	}
	return targets, g.costs.Err()
}

// whyAnyBarred looks at the dragged lesson and its companions, and not at those that make way.
func (g *Drag) whyAnyBarred(m move) string {
	for _, i := range append([]LessonIndex{g.lesson}, g.companions(g.lesson)...) {
		if why := g.whyBarred(m[i]); why != "" {
			return why
		}
	}
	return ""
}

// Drop makes the move. At NoTime, it takes the lesson off the timetable.
func (g *Drag) Drop(start xhstt.TimeIndex) (*Draft, error) {
	m, err := g.moveTo(start)
	if err != nil {
		return nil, err
	}
	return g.after(m)
}

// Find returns where a lesson of an earlier draft is now, if the same courses have the same indices in both. It has moved to some start.
func (d *Draft) Find(earlier Lesson, start xhstt.TimeIndex) LessonIndex {
	first, end := d.lessonsOf(earlier.Event)
	at := slices.IndexFunc(d.Lessons[first:end], func(l Lesson) bool { return l.ID == earlier.ID && l.Start == start })
	return first + LessonIndex(max(at, 0))
}
