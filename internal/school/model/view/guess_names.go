package view

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// qualify changes each name that several things share.
func qualify(names []string, longer func(index int) string) {
	uses := map[string]int{}
	for _, name := range names {
		uses[name]++
	}
	for index, name := range names {
		if uses[name] > 1 {
			names[index] = longer(index)
		}
	}
}

// within puts before a name that of the day or week that it is part of, unless it has that already.
func within(whole, name string) string {
	if strings.Contains(name+" ", whole+" ") {
		return name
	}
	return whole + " " + name
}

func withID(name, id string) string {
	id = words.OneLine(id)
	if id == "" || id == name {
		return name
	}
	return name + " (" + id + ")"
}

// DistinctNames adds the Id to each name that several labels share.
func DistinctNames(labels []xhstt.Label) []string {
	var names []string
	for _, label := range labels {
		names = append(names, words.Name(label))
	}
	qualify(names, func(index int) string { return withID(names[index], labels[index].ID) })
	return names
}

// weekName names the week that has all the times. It is empty if there is none, or that is the whole cycle.
func weekName(in *xhstt.Instance, times ...xhstt.TimeIndex) string {
	for _, group := range in.TimeGroups {
		isOutside := func(time xhstt.TimeIndex) bool { return !slices.Contains(group.Times, time) }
		if group.Kind == xhstt.Week && len(group.Times) < len(in.Times) && !slices.ContainsFunc(times, isOutside) {
			return words.Name(group.Label)
		}
	}
	return ""
}

// timeGroupNames gives each day its week, and any other group too if its name is shared.
func timeGroupNames(in *xhstt.Instance) []string {
	names := make([]string, len(in.TimeGroups))
	withWeek := func(index int) string { return within(weekName(in, in.TimeGroups[index].Times...), names[index]) }
	for index, group := range in.TimeGroups {
		names[index] = words.Name(group.Label)
		if group.Kind == xhstt.Day {
			names[index] = withWeek(index)
		}
	}
	// A plain group often repeats a day under the day's name, and is no other thing.
	first := make([]int, len(names))
	for index, group := range in.TimeGroups {
		first[index] = slices.IndexFunc(in.TimeGroups[:index+1], func(other xhstt.TimeGroup) bool {
			return slices.Equal(other.Times, group.Times) && words.Name(other.Label) == words.Name(group.Label)
		})
		if first[index] != index {
			names[index] = ""
		}
	}
	qualify(names, withWeek)
	qualify(names, func(index int) string { return withID(names[index], in.TimeGroups[index].ID) })
	for index := range names {
		names[index] = names[first[index]]
	}
	return names
}

// timeNames adds to a shared name its week if that tells it apart, or else its day, or else its Id.
func timeNames(in *xhstt.Instance, s *School) []string {
	plain := func(index int) string { return words.Name(in.Times[index].Label) }
	names := make([]string, len(in.Times))
	for index := range names {
		names[index] = plain(index)
	}
	qualify(names, func(index int) string { return within(weekName(in, xhstt.TimeIndex(index)), plain(index)) })
	qualify(names, func(index int) string { return within(s.DayOf(xhstt.TimeIndex(index)).Title, plain(index)) })
	qualify(names, func(index int) string { return withID(plain(index), in.Times[index].ID) })
	return names
}
