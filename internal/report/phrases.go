package report

import (
	"fmt"

	"github.com/bellsat/bellsat/internal/words"
	"github.com/bellsat/bellsat/xhstt"
)

func strength(required bool) string {
	if required {
		return "hard"
	}
	return "soft"
}

// wanted says which of the limits a count breaks.
func wanted(limits xhstt.Range, tooFew bool) string {
	switch {
	case limits.Max == 0:
		return "none"
	case limits.Min == limits.Max:
		return fmt.Sprint(limits.Min)
	case tooFew:
		return fmt.Sprint("at least ", limits.Min)
	default:
		return fmt.Sprint("at most ", limits.Max)
	}
}

func (r *Report) eventName(event xhstt.EventIndex) string {
	return words.Name(r.instance.Events[event].Label)
}

func (r *Report) timeSeries(times []xhstt.TimeIndex) string {
	var names []string
	for _, time := range times {
		names = append(names, words.Name(r.instance.Times[time].Label))
	}
	return words.Series(names)
}

func (r *Report) resourceNames(resources []xhstt.ResourceIndex) []string {
	var names []string
	for _, resource := range resources {
		names = append(names, words.Name(r.instance.Resources[resource].Label))
	}
	return names
}

// during names a time group with its preposition.
func during(group *xhstt.TimeGroup) string {
	if group.Kind == xhstt.Day {
		return "on " + words.Name(group.Label)
	}
	return "in " + words.Name(group.Label)
}

// company names who else attends a meet. A crowd of one type is only counted.
func (r *Report) company(meet meetIndex, except xhstt.ResourceIndex) []string {
	const crowd = 4
	var parts []string
	for kind, attending := range r.resourcesByType(meet) {
		if len(attending) >= crowd {
			parts = append(parts, fmt.Sprintf("%d × %s", len(attending), words.Name(r.instance.ResourceTypes[kind].Label)))
			continue
		}
		for _, resource := range attending {
			if resource != except {
				parts = append(parts, words.Name(r.instance.Resources[resource].Label))
			}
		}
	}
	return parts
}

func (r *Report) resourcesByType(meet meetIndex) [][]xhstt.ResourceIndex {
	byType := make([][]xhstt.ResourceIndex, len(r.instance.ResourceTypes))
	for _, resource := range r.meets[meet].Resources {
		if resource != xhstt.NoResource {
			kind := r.instance.Resources[resource].Type
			byType[kind] = append(byType[kind], resource)
		}
	}
	return byType
}
