// Package edition carries timetables over to a new edition of their school. It matches the
// two by content, so that neither the order of rows nor a new name loses anything.
package edition

import (
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// none stands where something has no counterpart.
const none = -1

// Renaming is one thing under two names.
type Renaming struct {
	Kind string `json:"kind"` // class, teacher, room, subject, pupil, set, week, day or period
	From string `json:"from"`
	To   string `json:"to"`
	// IsGuess is set if others fit as well, and it was chosen by its place among them.
	IsGuess bool `json:"guessed,omitempty"`
}

// Matching says what has become of each thing of a school in its next edition.
type Matching struct {
	Renamed []Renaming
	Retimed []string // a sentence for each period whose clock time or break has changed

	before, after *compile.Compiled
	// These are by the earlier index, and have the later one, or none.
	days      []view.DayIndex
	times     []xhstt.TimeIndex
	resources []xhstt.ResourceIndex
	events    []xhstt.EventIndex
	sections  []view.SectionIndex
	// These are by the index in each edition.
	earlierFamilies, laterFamilies families

	weeks    map[string]string // by name
	subjects map[string]string // by folded name
}

// Match takes two editions of any kinds.
func Match(before, after *compile.Compiled) *Matching {
	m := &Matching{Renamed: []Renaming{}, Retimed: []string{}, before: before.Under(nil), after: after.Under(nil)}
	m.matchTimes()
	m.matchNames()
	m.matchCourses()
	m.matchSections()
	if !m.sharesIDs() {
		m.matchPupils()
	}
	return m
}

func (m *Matching) noteName(kind, from, to string) {
	if renaming := (Renaming{Kind: kind, From: from, To: to}); from != to && from != "" && to != "" && !slices.Contains(m.Renamed, renaming) {
		m.Renamed = append(m.Renamed, renaming)
	}
}

// sharesIDs reports whether both editions have Ids that their authors gave, which then mean something.
func (m *Matching) sharesIDs() bool { return m.before.IsForeign() && m.after.IsForeign() }

// IsAlike reports whether most classes, teachers and rooms are there under the same name.
func (m *Matching) IsAlike() bool {
	same, isChooser := 0, choosersIn(m.before.View)
	for r, later := range m.resources {
		if later != none && !isChooser[r] && m.before.View.Resources[r].Name == m.after.View.Resources[later].Name {
			same++
		}
	}
	return 2*same >= len(m.resources)-len(m.before.View.Choosers)
}

// Relabelled returns the earlier instance with the later one's Ids, for comparing their timetables.
func (m *Matching) Relabelled() *xhstt.Instance {
	in, later := *m.before.Instance, m.after.Instance
	in.Times = relabelled(in.Times, later.Times, m.times, func(t *xhstt.Time) *string { return &t.ID })
	in.Resources = relabelled(in.Resources, later.Resources, m.resources, func(r *xhstt.Resource) *string { return &r.ID })
	in.Events = relabelled(in.Events, later.Events, m.withFrames(), func(e *xhstt.Event) *string { return &e.ID })
	return &in
}

// withFrames matches a frame as its courses are matched.
func (m *Matching) withFrames() []xhstt.EventIndex {
	frameOf := map[xhstt.EventIndex]xhstt.EventIndex{}
	for e, course := range m.after.View.Courses {
		for _, framed := range course.Frames {
			frameOf[framed] = xhstt.EventIndex(e)
		}
	}
	events := slices.Clone(m.events)
	for e, course := range m.before.View.Courses {
		for _, framed := range course.Frames {
			if frame, isFramed := frameOf[m.events[framed]]; isFramed && events[e] == none && !slices.Contains(events, frame) {
				events[e] = frame
			}
		}
	}
	return events
}

// relabelled marks the Id of a thing that is gone, if another has it now.
func relabelled[Thing any, Index ~int32](earlier, later []Thing, partners []Index, id func(*Thing) *string) []Thing {
	isTaken := map[string]bool{}
	for i := range later {
		isTaken[*id(&later[i])] = true
	}
	things := slices.Clone(earlier)
	for i, partner := range partners {
		if own := id(&things[i]); partner != none {
			*own = *id(&later[partner])
		} else if isTaken[*own] {
			*own += " (earlier)"
		}
	}
	return things
}

// pairing matches the items of two lists, one to one.
type pairing struct {
	later   []int // by earlier position, or none
	earlier []int // by later position, or none
}

func newPairing(before, after int) pairing {
	return pairing{slices.Repeat([]int{none}, before), slices.Repeat([]int{none}, after)}
}

// join pairs two items, unless one of them is taken.
func (p pairing) join(a, b int) bool {
	if p.later[a] != none || p.earlier[b] != none {
		return false
	}
	p.later[a], p.earlier[b] = b, a
	return true
}

// joinEqual pairs in order the free items that have equal keys. The zero key matches nothing.
func joinEqual[Key comparable](p pairing, before, after func(position int) Key) {
	var zero Key
	free := map[Key][]int{}
	for b, a := range p.earlier {
		if key := after(b); a == none && key != zero {
			free[key] = append(free[key], b)
		}
	}
	for a, b := range p.later {
		if key := before(a); b == none && len(free[key]) > 0 {
			p.join(a, free[key][0])
			free[key] = free[key][1:]
		}
	}
}

// joinBetween pairs in order the free items between the same two pairs, if there are as many on both sides, or no pairs at all.
func (p pairing) joinBetween(mayJoin func(a, b int) bool) {
	isBlank := !slices.ContainsFunc(p.later, func(b int) bool { return b != none })
	for a := 0; a < len(p.later); a++ {
		if p.later[a] != none {
			continue
		}
		b := 0
		if a > 0 {
			b = p.later[a-1] + 1
		}
		ownRun, otherRun := freeRun(p.later[a:]), freeRun(p.earlier[b:])
		for i := range min(ownRun, otherRun) {
			if (ownRun == otherRun || isBlank) && mayJoin(a+i, b+i) {
				p.join(a+i, b+i)
			}
		}
		a += ownRun
	}
}

func freeRun(partners []int) int {
	if end := slices.IndexFunc(partners, func(partner int) bool { return partner != none }); end >= 0 {
		return end
	}
	return len(partners)
}

func always(_, _ int) bool { return true }

func indices[Index ~int | ~int32](positions []int) []Index {
	converted := make([]Index, len(positions))
	for i, position := range positions {
		converted[i] = Index(position)
	}
	return converted
}
