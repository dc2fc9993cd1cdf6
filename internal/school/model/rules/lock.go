package rules

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/seats"
	"github.com/bellsat/bellsat/xhstt"
)

// lock applies to the events that have a covered meet, or could get one.
func (a *applier) lock(t table, c *xhstt.Constraint) {
	in := a.instance
	c.Lock = &xhstt.Lock{Meets: make([][]xhstt.Meet, len(in.Events)), Times: a.times.set(t, "days"), Resources: a.resourcesOf(t)}
	events, timesOnly := a.events.set(t, "events"), t.truth("times_only", false)
	kept, pupils := 0, seats.TypesOf(in)
	for e := range xhstt.EventIndex(len(in.Events)) {
		if events != nil && !sorted.Has(events, e) {
			continue
		}
		for _, meet := range a.start[e] {
			if !c.Lock.Covers(meet) {
				continue
			}
			meet = pupils.Emptied(in, meet) // seats are numbered afresh in each timetable
			if timesOnly {
				meet.Resources = slices.Repeat([]xhstt.ResourceIndex{xhstt.NoResource}, len(meet.Resources))
			}
			c.Lock.Meets[e], kept = append(c.Lock.Meets[e], meet), kept+1
		}
		if c.Lock.Meets[e] != nil || c.Lock.Avoidable(&in.Events[e]) && a.mayHave(e, c.Lock.Resources) {
			c.Events = append(c.Events, e)
		}
	}
	if kept == 0 {
		a.warnings.fail(t.line, "the earlier timetable has no meet that this lock keeps")
	}
}

// mayHave reports whether a meet of an event could have one of some resources. Without any, it does.
func (a *applier) mayHave(e xhstt.EventIndex, resources []xhstt.ResourceIndex) bool {
	return resources == nil || slices.ContainsFunc(a.instance.Events[e].Roles, func(role xhstt.Role) bool {
		return slices.ContainsFunc(resources, func(r xhstt.ResourceIndex) bool {
			return role.Resource == r || role.Resource == xhstt.NoResource && role.Type == a.instance.Resources[r].Type
		})
	})
}
