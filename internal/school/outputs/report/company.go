package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// linkedCompany has a line for each lesson that is linked to a meet, with who attends it.
func (r *Report) linkedCompany(meet meetIndex, g *grid) []string {
	var lines []string
	for _, other := range r.linkedMeets(meet, g) {
		if r.view.Courses[r.meets[other].Event].IsFrame() { // it only books the classes, which the title names
			continue
		}
		names := r.company(other, g)
		if r.view.Courses[r.meets[meet].Event].IsFrame() {
			names = slices.Insert(names, 0, r.view.Courses[r.meets[other].Event].Subject)
		}
		if names != nil {
			lines = append(lines, "+ "+strings.Join(names, ", "))
		}
	}
	const most = 12
	if len(lines) > most && !r.view.Courses[r.meets[meet].Event].IsFrame() { // no option is left out
		return append(lines[:most-1], fmt.Sprintf("+ %d more", len(lines)-most+1))
	}
	return lines
}

// company names who else attends a meet. A crowd of one type is only counted,
// and a class cares less who the other classes are than who teaches it.
func (r *Report) company(meet meetIndex, g *grid) []string {
	const crowdOfPeers, crowdOfOthers = 4, 9
	isUnsaid := func(who xhstt.ResourceIndex) bool { // a pupil knows their class, and the title has any other
		return r.view.IsPupil(who) || r.view.IsPupil(g.resource) && r.view.Resources[who].Kind == document.ClassKind
	}
	var parts []string
	for kind, resources := range r.resourcesByType(meet) {
		resources = slices.DeleteFunc(resources, isUnsaid)
		if len(resources) >= crowdOfOthers || len(resources) >= crowdOfPeers && slices.Contains(resources, g.resource) {
			parts = append(parts, fmt.Sprintf("%d × %s", len(resources), words.Name(r.instance.ResourceTypes[kind].Label)))
			continue
		}
		for _, resource := range resources {
			if resource != g.resource {
				parts = append(parts, r.grids[resource].name)
			}
		}
	}
	if pupils := r.headcount(r.meets[meet], g); pupils != "" {
		parts = append(parts, pupils)
	}
	return parts
}

// linkedMeets returns the meets that run with one by a link, and have no role
// of the grid's type: one with a class of its own is not this class's lesson.
func (r *Report) linkedMeets(index meetIndex, g *grid) []meetIndex {
	if g.resource == xhstt.NoResource {
		return nil
	}
	meet := r.meets[index]
	if r.view.IsPupil(g.resource) && !r.view.Courses[meet.Event].IsFrame() { // what runs beside a pupil's lesson is not theirs
		return nil
	}
	isPeer := func(role xhstt.Role) bool { return role.Type == r.instance.Resources[g.resource].Type }
	isHere := func(resource xhstt.ResourceIndex) bool {
		return resource != xhstt.NoResource && slices.Contains(meet.Resources, resource)
	}
	runsBeside := func(other xhstt.Meet) bool {
		overlaps := other.Start != xhstt.NoTime && int(other.Start) < int(meet.Start)+meet.Duration && int(meet.Start) < int(other.Start)+other.Duration
		return overlaps && !slices.ContainsFunc(other.Resources, isHere) // that is a clash
	}
	var events []xhstt.EventIndex
	for _, group := range r.view.Courses[meet.Event].Beside {
		for _, event := range group {
			if !slices.ContainsFunc(r.instance.Events[event].Roles, isPeer) {
				events = append(events, event)
			}
		}
	}
	meets, _ := r.meetsWhere(runsBeside, sorted.Distinct(events)...)
	return meets
}

func (r *Report) resourcesByType(meet meetIndex) [][]xhstt.ResourceIndex {
	byType := make([][]xhstt.ResourceIndex, len(r.instance.ResourceTypes))
	for _, resource := range r.meets[meet].Resources {
		if resource != xhstt.NoResource && !r.view.Resources[resource].IsMarker {
			kind := r.instance.Resources[resource].Type
			byType[kind] = append(byType[kind], r.view.Original(resource))
		}
	}
	return byType
}
