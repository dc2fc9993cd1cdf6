package editing

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// Post is a room or a teacher of one lesson, or of all the lessons of its course.
type Post struct {
	Lesson    LessonIndex
	Role      int
	ForCourse bool
}

// Candidate is someone who might fill a post.
type Candidate struct {
	Resource xhstt.ResourceIndex
	// IsSuited is set if the course allows it. For a post that is not open, it is one that this subject has elsewhere.
	IsSuited bool
	Busy     []LessonIndex // that it has at those times
	Away     int           // at how many of the lessons it is not available
	Breaks   string        // another requirement on it, if it is otherwise free
}

func (c Candidate) obstacles() int { return len(c.Busy) + c.Away + min(len(c.Breaks), 1) }

// roles returns the lessons that a post is in, with its role in each.
func (b *board) roles(p Post) map[LessonIndex]int {
	e := b.Lessons[p.Lesson].Event
	own, roles := b.Instance.Events[e].Roles[p.Role], map[LessonIndex]int{p.Lesson: p.Role}
	if !p.ForCourse {
		return roles
	}
	sharing := b.courseEvents(e, p.Role)
	for i, l := range b.Lessons {
		isSame := func(role xhstt.Role) bool { return role.Name == own.Name && role.Resource == own.Resource }
		isOfCourse := b.View.Courses[l.Event].ID == b.View.Courses[e].ID || b.View.Courses[e].Choices[p.Role].ForCourse && sorted.Has(sharing, l.Event)
		if at := slices.IndexFunc(b.Instance.Events[l.Event].Roles, isSame); isOfCourse && at >= 0 {
			roles[LessonIndex(i)] = at
		}
	}
	return roles
}

// emptied returns the lessons of a post without whoever has it.
func (b *board) emptied(roles map[LessonIndex]int) move {
	m := move{}
	for i, role := range roles {
		meet := b.Lessons[i].Meet
		meet.Resources = slices.Clone(meet.Resources)
		meet.Resources[role] = xhstt.NoResource
		m[i] = meet
	}
	return m
}

// placesOf returns a room with its further places, and anyone else alone.
func (d *Draft) placesOf(r xhstt.ResourceIndex) []xhstt.ResourceIndex {
	places := []xhstt.ResourceIndex{r}
	for r++; int(r) < len(d.View.Resources) && d.View.Resources[r].IsCopy; r++ {
		places = append(places, r)
	}
	return places
}

// emptiest returns the place in a room that has the fewest other lessons during one of a move's.
func (b *board) emptiest(m move, i LessonIndex, r xhstt.ResourceIndex) xhstt.ResourceIndex {
	return slices.MinFunc(b.placesOf(r), func(x, y xhstt.ResourceIndex) int { return len(b.occupants(m, i, x)) - len(b.occupants(m, i, y)) })
}

// Posts knows who could fill those of a draft.
type Posts struct{ *board }

// Posts looks at the whole draft once.
func (d *Draft) Posts() (*Posts, error) {
	b, err := d.board()
	return &Posts{b}, err
}

// Candidates returns everyone of a post's kind: the free ones first, and among those the suited ones.
func (all *Posts) Candidates(p Post) (candidates []Candidate) {
	b, d := all.board, all.Draft
	l := d.Lessons[p.Lesson]
	role, m, suited := d.Instance.Events[l.Event].Roles[p.Role], b.emptied(b.roles(p)), b.suited(l.Event, p.Role)
	for _, r := range d.View.InOrder(d.Instance.ResourceTypes[role.Type].Resources) {
		if !d.View.Resources[r].IsShown() || slices.Contains(m[p.Lesson].Resources, r) {
			continue
		}
		c := Candidate{Resource: r, IsSuited: slices.Contains(suited, r)}
		for _, i := range m.lessons() {
			c.Busy = collect.AppendNew(c.Busy, b.occupants(m, i, b.emptiest(m, i, r))...)
			if !b.isAvailable(r, m[i]) {
				c.Away++
			}
		}
		if c.obstacles() == 0 {
			c.Breaks = b.strain(b.roles(p), r)
		}
		candidates = append(candidates, c)
	}
	rank := func(c Candidate) int {
		return slices.Index([]bool{c.obstacles() == 0 && c.IsSuited, c.obstacles() == 0, c.IsSuited, true}, true)
	}
	slices.SortStableFunc(candidates, func(x, y Candidate) int { return cmp.Or(rank(x)-rank(y), x.obstacles()-y.obstacles()) })
	return candidates
}

func (b *board) suited(e xhstt.EventIndex, role int) (suited []xhstt.ResourceIndex) {
	if b.Instance.Events[e].Roles[role].Resource == xhstt.NoResource {
		return b.View.Courses[e].Choices[role].Among
	}
	subject := document.Fold(b.View.Courses[e].Subject)
	for _, l := range b.Lessons {
		if document.Fold(b.View.Courses[l.Event].Subject) == subject {
			suited = collect.AppendNew(suited, l.Resources...)
		}
	}
	return suited
}

// Assign fills a post that the course leaves open. A lesson that had the room then gets another, if one is free.
func (d *Draft) Assign(p Post, r xhstt.ResourceIndex) (*Draft, error) {
	b, err := d.board()
	if err != nil {
		return nil, err
	}
	roles := b.roles(p)
	m := b.emptied(roles)
	for _, i := range m.lessons() {
		place := b.emptiest(m, i, r)
		m[i].Resources[roles[i]] = place
		for _, other := range b.occupants(m, i, place) {
			b.rehouse(m, other, place)
		}
	}
	return d.after(m)
}

// rehouse adds a lesson to a move, if it can have another room than some one.
func (b *board) rehouse(m move, i LessonIndex, room xhstt.ResourceIndex) {
	l := b.Lessons[i]
	role := slices.Index(l.Resources, room)
	if _, isMoved := m[i]; isMoved || l.IsPinned || !b.isOpenRole(l.Event, role) {
		return
	}
	l.Resources = slices.Clone(l.Resources)
	m[i] = l.Meet
	b.choose(m, i, role)
}
