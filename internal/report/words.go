package report

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"

	"github.com/bellsat/bellsat/xhstt"
)

// oneLine makes an archive's text fit for a cell or a sentence.
func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, strings.Join(strings.Fields(text), " "))
}

func nameOf(label xhstt.Label) string {
	return oneLine(cmp.Or(label.Name, label.ID))
}

func strength(required bool) string {
	if required {
		return "hard"
	}
	return "soft"
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// series joins items as a sentence would, and counts those that would make it too long.
func series(items []string) string {
	const most = 6
	if len(items) > most {
		items = append(items[:most-1:most-1], fmt.Sprint(len(items)-most+1, " more"))
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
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

// typed puts a resource's type before its name, unless the name has it already.
func typed(kind, name string) string {
	if kind == "" || strings.Contains(strings.ToLower(name), strings.ToLower(kind)) {
		return name
	}
	return kind + " " + name
}

func (r *Report) eventName(event xhstt.EventIndex) string {
	return nameOf(r.instance.Events[event].Label)
}

func (r *Report) timeSeries(times []xhstt.TimeIndex) string {
	var names []string
	for _, time := range times {
		names = append(names, nameOf(r.instance.Times[time].Label))
	}
	return series(names)
}

func (r *Report) resourceNames(resources []xhstt.ResourceIndex) []string {
	var names []string
	for _, resource := range resources {
		names = append(names, nameOf(r.instance.Resources[resource].Label))
	}
	return names
}

// during names a time group with its preposition.
func during(group *xhstt.TimeGroup) string {
	if group.Kind == xhstt.Day {
		return "on " + nameOf(group.Label)
	}
	return "in " + nameOf(group.Label)
}

// company names who else attends a meet. A crowd of one type is only counted.
func (r *Report) company(meet meetIndex, except xhstt.ResourceIndex) []string {
	const crowd = 4
	var parts []string
	for kind, attending := range r.resourcesByType(meet) {
		if len(attending) >= crowd {
			parts = append(parts, fmt.Sprintf("%d × %s", len(attending), nameOf(r.instance.ResourceTypes[kind].Label)))
			continue
		}
		for _, resource := range attending {
			if resource != except {
				parts = append(parts, nameOf(r.instance.Resources[resource].Label))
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
