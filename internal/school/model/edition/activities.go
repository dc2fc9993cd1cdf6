package edition

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

// A FET file has an activity for each lesson, where a school of our own has one course for all. So between
// the two, the activities that are left over go with the one of the same subject and people that was matched.

func (k content) people() string {
	return fmt.Sprint(k.week, "|", k.subject, "|", k.groups, k.classes, k.teachers)
}

// matchActivities is given the contents of the later courses.
func (m *Matching) matchActivities(contents []content) {
	m.further, m.joined = map[xhstt.EventIndex][]xhstt.EventIndex{}, map[xhstt.EventIndex]xhstt.EventIndex{}
	if m.before.IsForeign() == m.after.IsForeign() {
		return
	}
	peopleOf := func(earlier xhstt.EventIndex) string {
		if m.after.IsForeign() {
			return contents[m.events[earlier]].people()
		}
		own, _ := m.earlierContent(earlier)
		return own.people()
	}
	matched := map[string]xhstt.EventIndex{}
	for earlier := range xhstt.EventIndex(len(m.events)) {
		if m.events[earlier] != none {
			matched[peopleOf(earlier)] = earlier
		}
	}
	if m.after.IsForeign() {
		for later := range xhstt.EventIndex(len(contents)) {
			if earlier, isKnown := matched[contents[later].people()]; isKnown && !slices.Contains(m.events, later) {
				m.further[earlier] = append(m.further[earlier], later)
			}
		}
		return
	}
	for earlier := range xhstt.EventIndex(len(m.events)) {
		if first, isKnown := matched[peopleOf(earlier)]; isKnown && m.events[earlier] == none {
			m.joined[earlier] = first
		}
	}
}

// carryToActivities gives each of a course's lessons an activity of its length.
func (c *carrier) carryToActivities(e xhstt.EventIndex, own []carried) (lessons []editing.Lesson) {
	free := slices.Sorted(slices.Values(append(slices.Clone(c.further[e]), c.events[e])))
	for _, l := range own {
		at := slices.IndexFunc(free, func(later xhstt.EventIndex) bool { return c.after.Instance.Events[later].Duration == l.length })
		switch {
		case l.earlier.Start == xhstt.NoTime:
		case at < 0:
			c.lose(l, "the course has no further activity of its length")
		case l.start == none || !c.fits(l):
			c.lose(l, "one of its periods is gone")
		default:
			lessons = append(lessons, c.putDown(l, free[at], nil))
			free = slices.Delete(free, at, at+1)
			c.Kept++
		}
	}
	return lessons
}
