package edition

import (
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Revise is [Update] for data that was made from the school's own, so that each thing is known by its Id.
func Revise(earlier Edition, data *document.Data) (Edition, Report, error) {
	next := Edition{School: &document.School{ID: earlier.School.ID, Name: earlier.School.Name, Data: data, Term: earlier.School.Term}}
	if faults := next.School.Check(); faults != nil {
		return Edition{}, Report{}, faults[0]
	}
	next.Compiled = compile.School(next.School)
	m := matchByIDs(earlier.Compiled, next.Compiled)
	report := Report{Renamed: m.Renamed, SmallRooms: m.smallRooms()} // only sets, whose titles depend on each other
	err := m.carryAll(earlier, next.School, &report)
	report.Current = report.Draft
	if weeks := data.Cycle.Weeks; len(weeks) == len(earlier.School.Cycle.Weeks)+1 {
		for i := range next.School.Drafts {
			copyWeek(&next.School.Drafts[i], &data.Cycle, weeks[0].ID, weeks[len(weeks)-1].ID)
		}
		report.BrokenAfter = report.BrokenBefore // they were counted with the week empty
	}
	return next, report, err
}

// copyWeek gives the lessons that wait for a time in one week those that they have in another, but no pins.
func copyWeek(draft *document.Draft, cycle *document.Cycle, from, to document.WeekID) {
	type shape struct {
		course document.CourseID
		length int
	}
	slots, placed := cycle.Slots(), map[shape][]document.Lesson{}
	for _, l := range draft.Lessons {
		copied := document.Time{Week: to, Day: l.Day, Period: l.Period}
		if l.Week == from && slices.ContainsFunc(slots, func(s document.Slot) bool { return s.Time == copied }) {
			l.Time = copied
			placed[shape{l.Course, l.Length}] = append(placed[shape{l.Course, l.Length}], l)
		}
	}
	for i, l := range draft.Lessons {
		if own := (shape{l.Course, l.Length}); l.Week == to && l.Period == "" && len(placed[own]) > 0 {
			draft.Lessons[i].Time, draft.Lessons[i].Chosen = placed[own][0].Time, placed[own][0].Chosen
			placed[own] = placed[own][1:]
		}
	}
}

func matchByIDs(earlier, later *compile.Compiled) *Matching {
	m := &Matching{before: earlier.Under(nil), after: later.Under(nil), weeks: map[string]string{"": ""}}
	m.earlierFamilies, m.laterFamilies = m.familiesIn(m.before), m.familiesIn(m.after)
	before, after := m.before.View, m.after.View
	m.times = indices[xhstt.TimeIndex](byKey(before.Times, after.Times, func(t view.Time) document.Time { return t.ID }))
	m.resources = indices[xhstt.ResourceIndex](byKey(before.Resources, after.Resources, func(r view.Resource) document.ResourceID { return r.ID }))
	m.events = indices[xhstt.EventIndex](byKey(before.Courses, after.Courses, func(c view.Course) [2]string {
		return [2]string{string(c.ID), string(c.WeekID)}
	}))
	m.matchSections()
	m.days = slices.Repeat([]view.DayIndex{none}, len(before.Days))
	for t, other := range m.times {
		if other != none {
			m.days[before.Times[t].Day] = after.Times[other].Day
			m.weeks[before.DayOf(xhstt.TimeIndex(t)).Week] = after.DayOf(other).Week
		}
	}
	return m
}

// byKey returns the later position of each earlier thing, or none.
func byKey[Thing any, Key comparable](earlier, later []Thing, key func(Thing) Key) []int {
	p := newPairing(len(earlier), len(later))
	joinEqual(p, func(a int) Key { return key(earlier[a]) }, func(b int) Key { return key(later[b]) })
	return p.later
}
