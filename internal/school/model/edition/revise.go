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
	next := Edition{School: &document.School{ID: earlier.School.ID, Name: earlier.School.Name, Data: data}}
	if faults := next.School.Check(); faults != nil {
		return Edition{}, Report{}, faults[0]
	}
	next.Compiled = compile.School(next.School)
	var report Report
	err := matchByIDs(earlier.Compiled, next.Compiled).carryAll(earlier, next.School, &report)
	report.Current = report.Draft
	return next, report, err
}

func matchByIDs(earlier, later *compile.Compiled) *Matching {
	m := &Matching{before: earlier.Under(nil), after: later.Under(nil), weeks: map[string]string{"": ""}}
	before, after := m.before.View, m.after.View
	m.times = indices[xhstt.TimeIndex](byKey(before.Times, after.Times, func(t view.Time) document.Time { return t.ID }))
	m.resources = indices[xhstt.ResourceIndex](byKey(before.Resources, after.Resources, func(r view.Resource) document.ResourceID { return r.ID }))
	m.events = indices[xhstt.EventIndex](byKey(before.Courses, after.Courses, func(c view.Course) [2]string {
		return [2]string{string(c.ID), string(c.WeekID)}
	}))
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
