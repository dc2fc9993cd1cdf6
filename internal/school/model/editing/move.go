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
	links  [][]xhstt.EventGroupIndex
	days   []int // by time: a number for its day
}

// Drag picks a lesson up.
func (d *Draft) Drag(lesson LessonIndex, within xhstt.ResourceIndex) *Drag {
	in := d.Instance
	g := &Drag{d, lesson, within, make([][]LessonIndex, len(in.Resources)), make([][]xhstt.EventGroupIndex, len(in.Events)), make([]int, len(in.Times))}
	for i, l := range d.Lessons {
		for _, r := range l.Resources {
			if r != xhstt.NoResource {
				g.ofUser[r] = append(g.ofUser[r], LessonIndex(i))
			}
		}
	}
	for _, c := range in.Constraints {
		for i := 0; c.Kind == xhstt.LinkEvents && c.Required && i < len(c.EventGroups); i++ {
			for _, e := range in.EventGroups[c.EventGroups[i]].Events {
				g.links[e] = append(g.links[e], c.EventGroups[i])
			}
		}
	}
	for index, group := range in.TimeGroups {
		for i := 0; group.Kind == xhstt.Day && i < len(group.Times); i++ {
			g.days[group.Times[i]] = index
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
	last := int(to) + l.Duration - 1
	switch {
	case l.IsPinned || g.Instance.Events[l.Event].Time != xhstt.NoTime:
		return errPinned
	case to != xhstt.NoTime && (last >= len(g.days) || g.days[to] != g.days[last]):
		return errPastDay
	}
	m[i] = xhstt.Meet{Event: l.Event, Duration: l.Duration, Start: to, Resources: slices.Clone(l.Resources)}
	for _, group := range g.links[l.Event] {
		for _, e := range g.Instance.EventGroups[group].Events {
			first, _ := slices.BinarySearchFunc(g.Lessons, e, func(l Lesson, e xhstt.EventIndex) int { return int(l.Event - e) })
			for other := first; l.Start != xhstt.NoTime && other < len(g.Lessons) && g.Lessons[other].Event == e; other++ {
				if g.Lessons[other].Start == l.Start {
					if err := g.shift(m, LessonIndex(other), to); err != nil {
						return err
					}
				}
			}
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
		if other.Start < start || end(other) > end(landed) {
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
			suited := g.suitedTo(m[i].Event, role)
			if free := slices.IndexFunc(suited, func(r xhstt.ResourceIndex) bool { return !isTaken(r, i) && !slices.Contains(m[i].Resources, r) }); free >= 0 {
				m[i].Resources[at] = suited[free]
			}
		}
	}
}

// suitedTo returns who may fill a role in one lesson alone, which is nobody if its course must keep one.
func (g *Drag) suitedTo(e xhstt.EventIndex, role xhstt.Role) []xhstt.ResourceIndex {
	suited := slices.Clone(g.Instance.ResourceTypes[role.Type].Resources)
	for i := range g.Instance.Constraints {
		switch c := &g.Instance.Constraints[i]; {
		case c.Role != role.Name:
		case c.Kind == xhstt.PreferResources && c.Required && slices.Contains(c.Events, e):
			suited = slices.DeleteFunc(suited, func(r xhstt.ResourceIndex) bool { return !slices.Contains(c.Preferred, r) })
		case c.Kind == xhstt.AvoidSplitAssignments && slices.ContainsFunc(c.EventGroups, func(group xhstt.EventGroupIndex) bool {
			return slices.Contains(g.Instance.EventGroups[group].Events, e)
		}):
			return nil
		}
	}
	return suited
}

// Drop makes the move, and returns where the lesson is among the new draft's.
func (g *Drag) Drop(start xhstt.TimeIndex) (*Draft, LessonIndex, error) {
	m, err := g.moveTo(start)
	if err != nil {
		return nil, 0, err
	}
	solution := g.Solution()
	for i, meet := range m {
		solution.Meets[i] = meet
	}
	next, err := g.With(solution)
	if err != nil {
		return nil, 0, err
	}
	return next, LessonIndex(slices.IndexFunc(next.Lessons, func(l Lesson) bool { return l.Event == m[g.lesson].Event && l.Start == start })), nil
}
