// Package standard says in plain XHSTT what Bellsat's instances say with groups of events in place of resources.
package standard

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Of returns an instance with the same costs, given one whose constraints are all of XHSTT's types.
// Its events have further roles at the end, which are all preassigned.
func Of(source *xhstt.Instance) *xhstt.Instance {
	in := *source
	m := markers{&in, map[xhstt.EventGroupIndex]xhstt.ResourceIndex{}}
	in.Events, in.Resources = slices.Clone(in.Events), slices.Clone(in.Resources)
	in.ResourceTypes = append(slices.Clone(in.ResourceTypes), xhstt.ResourceType{Label: xhstt.Label{ID: view.MarkerType, Name: view.MarkerType}})
	in.Constraints = nil
	for _, c := range source.Constraints {
		if slices.Contains(onResources, c.Kind) && c.EventGroups != nil {
			c.Resources, c.EventGroups = m.of(c.EventGroups), nil
		}
		c.Gloss = xhstt.Gloss{}
		in.Constraints = append(in.Constraints, withoutRepeats(c)...)
	}
	if len(m.made) == 0 {
		in.ResourceTypes = source.ResourceTypes
	}
	return &in
}

var onResources = []xhstt.Kind{xhstt.AvoidClashes, xhstt.AvoidUnavailableTimes, xhstt.LimitIdleTimes, xhstt.ClusterBusyTimes, xhstt.LimitBusyTimes}

// markers makes resources that attend just the events of a group.
type markers struct {
	*xhstt.Instance
	made map[xhstt.EventGroupIndex]xhstt.ResourceIndex
}

func (m markers) of(groups []xhstt.EventGroupIndex) []xhstt.ResourceIndex {
	var resources []xhstt.ResourceIndex
	kind := xhstt.ResourceTypeIndex(len(m.ResourceTypes) - 1)
	for _, group := range groups {
		if _, known := m.made[group]; !known {
			marker := xhstt.ResourceIndex(len(m.Resources))
			m.made[group], m.ResourceTypes[kind].Resources = marker, append(m.ResourceTypes[kind].Resources, marker)
			label := m.EventGroups[group].Label
			for slices.ContainsFunc(m.Resources, func(r xhstt.Resource) bool { return r.ID == label.ID }) {
				label.ID += "'"
			}
			m.Resources = append(m.Resources, xhstt.Resource{Label: label, Type: kind})
			for _, e := range m.EventGroups[group].Events {
				event := &m.Events[e]
				event.Roles = append(slices.Clip(event.Roles), xhstt.Role{Type: kind, Resource: marker, Workload: event.Duration})
			}
		}
		resources = append(resources, m.made[group])
	}
	return resources
}

// withoutRepeats gives a point that costs several times a constraint for each, since other programs take the points as a set.
func withoutRepeats(c xhstt.Constraint) []xhstt.Constraint {
	var parts []xhstt.Constraint
	for n := 1; c.Points() > 0; n++ {
		part := c
		part.Events, c.Events = takeDistinct(c.Events)
		part.EventGroups, c.EventGroups = takeDistinct(c.EventGroups)
		part.EventPairs, c.EventPairs = takeDistinct(c.EventPairs)
		part.Resources, c.Resources = takeDistinct(c.Resources)
		if n > 1 {
			part.ID = fmt.Sprint(c.ID, ".", n)
		}
		parts = append(parts, part)
	}
	return parts
}

func takeDistinct[Point comparable](points []Point) (distinct, repeats []Point) {
	seen := map[Point]bool{}
	for _, point := range points {
		if seen[point] {
			repeats = append(repeats, point)
		} else {
			seen[point], distinct = true, append(distinct, point)
		}
	}
	return distinct, repeats
}

// Widen turns a timetable of an instance into one of the form that [Of] gives it.
func Widen(standard *xhstt.Instance, solution *xhstt.Solution) *xhstt.Solution {
	wide := &xhstt.Solution{Meets: slices.Clone(solution.Meets)}
	for i, meet := range wide.Meets {
		if meet.Resources != nil {
			added := len(standard.Events[meet.Event].Roles) - len(meet.Resources)
			wide.Meets[i].Resources = slices.Concat(meet.Resources, slices.Repeat([]xhstt.ResourceIndex{xhstt.NoResource}, added))
		}
	}
	return wide
}
