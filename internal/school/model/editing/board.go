package editing

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/recost"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// board is a draft on which moves are tried. It is not safe for concurrent use.
type board struct {
	*Draft
	costs  *recost.Timetable
	ofUser [][]LessonIndex // by resource
}

func (d *Draft) board() (*board, error) {
	b := &board{Draft: d, ofUser: make([][]LessonIndex, len(d.Instance.Resources))}
	for i, l := range d.Lessons {
		for _, r := range l.Resources {
			if r != xhstt.NoResource {
				b.ofUser[r] = append(b.ofUser[r], LessonIndex(i))
			}
		}
	}
	var err error
	b.costs, err = recost.New(d.forMoves(), d.Solution(), d.Evaluation)
	return b, err
}

// move has the new meet of each lesson that it changes.
type move map[LessonIndex]xhstt.Meet

func (m move) lessons() []LessonIndex { return slices.Sorted(maps.Keys(m)) }

func (m move) changes() []recost.Change {
	changes := make([]recost.Change, 0, len(m))
	for _, i := range m.lessons() {
		changes = append(changes, recost.Change{At: int(i), Meet: m[i]})
	}
	return changes
}

// after returns the draft that a move leads to.
func (d *Draft) after(m move) (*Draft, error) {
	lessons := slices.Clone(d.Lessons)
	for i, meet := range m {
		lessons[i].Meet = meet
	}
	return d.withLessons(lessons)
}

func end(m xhstt.Meet) xhstt.TimeIndex { return m.Start + xhstt.TimeIndex(m.Duration) }

func overlap(a, b xhstt.Meet) bool {
	return a.Start != xhstt.NoTime && b.Start != xhstt.NoTime && a.Start < end(b) && b.Start < end(a)
}

// isHeld reports whether a lesson may not change its time.
func (d *Draft) isHeld(i LessonIndex) bool {
	return d.Lessons[i].IsPinned || d.Instance.Events[d.Lessons[i].Event].Time != xhstt.NoTime
}

// barring returns the requirement among some points that a meet's time alone breaks, or nil.
func (b *board) barring(points []recost.PointIndex, meet xhstt.Meet) *recost.Point {
	for _, index := range points {
		switch p := &b.costs.Points[index]; {
		case !p.Required || meet.Start == xhstt.NoTime:
		case p.Kind == xhstt.PreferTimes:
			if (p.Duration == 0 || p.Duration == meet.Duration) && !sorted.Has(p.Times, meet.Start) {
				return p
			}
		case p.Kind == xhstt.AvoidUnavailableTimes:
			if next, _ := slices.BinarySearch(p.Times, meet.Start); next < len(p.Times) && p.Times[next] < end(meet) {
				return p
			}
		}
	}
	return nil
}

func (b *board) isAvailable(r xhstt.ResourceIndex, meet xhstt.Meet) bool {
	return b.barring(b.costs.OfResource[r], meet) == nil
}

// isOpenRole reports whether a lesson may be given another room or teacher by itself.
func (d *Draft) isOpenRole(e xhstt.EventIndex, role int) bool {
	return d.Instance.Events[e].Roles[role].Resource == xhstt.NoResource && !d.View.Courses[e].Choices[role].ForCourse && !d.IsSeat(e, role)
}

// bar returns the requirement that keeps a meet from its time whatever other lessons do, or nil.
func (b *board) bar(meet xhstt.Meet) *recost.Point {
	found := b.barring(b.costs.OfEvent[meet.Event], meet)
	for role, r := range meet.Resources {
		if found == nil && r != xhstt.NoResource && !b.isOpenRole(meet.Event, role) {
			found = b.barring(b.costs.OfResource[r], meet)
		}
	}
	return found
}

// whyBarred puts a meet's bar into words. It is empty if there is none.
func (b *board) whyBarred(meet xhstt.Meet) string {
	p, course := b.bar(meet), &b.View.Courses[meet.Event]
	switch {
	case p == nil:
		return ""
	case p.OnResources != nil:
		return fmt.Sprintf("%s is not available then", b.View.Resources[p.OnResources[0]].Name)
	case course.Week != "" && course.WeekID != b.View.Times[meet.Start].ID.Week:
		return fmt.Sprintf("this is a lesson of week %s", course.Week)
	case p.Duration > 1 && !b.View.IsOneRun(meet.Start, meet.Duration):
		return "it would cross a break"
	}
	return fmt.Sprintf("that goes against “%s”", words.Name(p.Label))
}

// occupants returns the other lessons that would have a resource during one of a move's.
func (b *board) occupants(m move, i LessonIndex, r xhstt.ResourceIndex) (others []LessonIndex) {
	for _, other := range b.ofUser[r] {
		if _, isMoved := m[other]; !isMoved && overlap(b.Lessons[other].Meet, m[i]) {
			others = append(others, other)
		}
	}
	for other, meet := range m {
		if other != i && overlap(meet, m[i]) && slices.Contains(meet.Resources, r) {
			others = append(others, other)
		}
	}
	return others
}

func (b *board) isFree(m move, i LessonIndex, r xhstt.ResourceIndex) bool {
	return b.occupants(m, i, r) == nil && b.isAvailable(r, m[i])
}

// courseEvents returns those that share a choice which is made once for a course.
func (b *board) courseEvents(e xhstt.EventIndex, role int) []xhstt.EventIndex {
	events, name := []xhstt.EventIndex{e}, b.Instance.Events[e].Roles[role].Name
	for _, index := range b.costs.OfEvent[e] {
		if p := &b.costs.Points[index]; p.Kind == xhstt.AvoidSplitAssignments && p.Role == name {
			events = append(events, p.OnEvents...)
		}
	}
	return sorted.Distinct(events)
}

// usual returns who fills a role in the other lessons of a course, of those who may.
func (b *board) usual(e xhstt.EventIndex, role int) (used []xhstt.ResourceIndex) {
	name, among := b.Instance.Events[e].Roles[role].Name, b.View.Courses[e].Choices[role].Among
	for _, other := range b.courseEvents(e, role) {
		first, end := b.lessonsOf(other)
		at := b.Instance.Events[other].OpenRoleNamed(name)
		for i := first; i < end && at >= 0; i++ {
			if r := b.Lessons[i].Resources[at]; sorted.Has(among, r) && !slices.Contains(used, r) {
				used = append(used, r)
			}
		}
	}
	return used
}

// candidates returns who may fill an open role, the course's usual ones first.
func (b *board) candidates(e xhstt.EventIndex, role int) []xhstt.ResourceIndex {
	usual, choice := b.usual(e, role), b.View.Courses[e].Choices[role]
	if choice.ForCourse && usual != nil {
		return usual
	}
	for _, r := range choice.Among {
		if !slices.Contains(usual, r) {
			usual = append(usual, r)
		}
	}
	return usual
}

// fill gives each lesson of a move a room or a teacher that it lacks, and another room if its own is taken. One resource stays in any case.
func (b *board) fill(m move, kept xhstt.ResourceIndex) {
	for _, i := range m.lessons() {
		for at, role := range b.Instance.Events[m[i].Event].Roles {
			r := m[i].Resources[at]
			if role.Resource != xhstt.NoResource || m[i].Start == xhstt.NoTime || b.IsSeat(m[i].Event, at) {
				continue
			}
			if r == xhstt.NoResource || r != kept && b.isOpenRole(m[i].Event, at) && !b.isFree(m, i, r) {
				b.choose(m, i, at)
			}
		}
	}
}

// choose fills a role with the cheapest of a few who are free. If nobody is, an empty role still gets someone.
func (b *board) choose(m move, i LessonIndex, role int) {
	const mostTried = 6
	resources := m[i].Resources
	best, least, tried := resources[role], xhstt.Cost{}, 0
	resources[role] = xhstt.NoResource
	for _, r := range b.candidates(m[i].Event, role) {
		if tried == mostTried || slices.Contains(resources, r) {
			continue
		}
		if best == xhstt.NoResource {
			best = r
		}
		if !b.isFree(m, i, r) {
			continue
		}
		resources[role] = r
		if cost := b.costs.Cost(m.changes()); tried == 0 || cost.Less(least) {
			best, least = r, cost
		}
		resources[role] = xhstt.NoResource
		tried++
	}
	resources[role] = best
}
