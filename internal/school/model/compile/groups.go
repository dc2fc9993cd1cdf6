package compile

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// groupsIn returns those of a class that attend a course. There are none if all of it does.
func (k *compiler) groupsIn(c *course, class xhstt.ResourceIndex) []document.GroupID {
	return collect.Where(c.groups, func(id document.GroupID) bool { return k.resources[k.Group[id].Class.ID] == class })
}

// overlap takes two parts of one class, of which an empty one is the whole.
func (k *compiler) overlap(a, b []document.GroupID) bool {
	return a == nil || b == nil || slices.ContainsFunc(a, func(x document.GroupID) bool {
		return slices.ContainsFunc(b, func(y document.GroupID) bool { return x == y || k.Group[x].Division != k.Group[y].Division })
	})
}

func (k *compiler) sharePupils(a, b *course) bool {
	return slices.ContainsFunc(a.classes, func(class xhstt.ResourceIndex) bool {
		return slices.Contains(b.classes, class) && k.overlap(k.groupsIn(a, class), k.groupsIn(b, class))
	})
}

// groupsOfAll returns the groups that some courses have between them, but none of a class that one of them has whole.
func (k *compiler) groupsOfAll(courses []*course, classes []xhstt.ResourceIndex) (all []document.GroupID) {
	for _, class := range classes {
		var own []document.GroupID
		isWhole := false
		for _, c := range collect.Where(courses, func(c *course) bool { return c.has(class) }) {
			own, isWhole = append(own, k.groupsIn(c, class)...), isWhole || k.groupsIn(c, class) == nil
		}
		if slices.Sort(own); !isWhole {
			all = append(all, slices.Compact(own)...)
		}
	}
	return all
}

// booking returns the courses and frames that book a class.
func (k *compiler) booking(class xhstt.ResourceIndex) []*course {
	return collect.Where(k.coursesOf[class], func(c *course) bool { return slices.Contains(c.attending, class) })
}

// divisionsOf returns, for each division of a class, the groups that some courses have.
func (k *compiler) divisionsOf(class xhstt.ResourceIndex, courses []*course) (divisions [][]document.GroupID) {
	var used []document.GroupID
	for _, c := range courses {
		used = append(used, k.groupsIn(c, class)...)
	}
	for i := 0; used != nil && i < len(k.Group[used[0]].Class.Divisions); i++ {
		var own []document.GroupID
		for _, group := range k.Group[used[0]].Class.Divisions[i].Groups {
			if slices.Contains(used, group.ID) {
				own = append(own, group.ID)
			}
		}
		if own != nil {
			divisions = append(divisions, own)
		}
	}
	return divisions
}

// pupilsOf returns the lessons of some imagined pupils of a class, so that any two lessons that must not clash have one in common.
// It returns nil if no two lessons of a resource may run at once.
func (k *compiler) pupilsOf(class xhstt.ResourceIndex) (pupils []xhstt.EventGroupIndex) {
	if !k.isOfType(class, classType) {
		return nil
	}
	courses := k.booking(class)
	divisions := collect.Where(k.divisionsOf(class, courses), func(groups []document.GroupID) bool { return len(groups) > 1 })
	split := slices.Concat(divisions...)
	for _, groups := range everyPair(divisions) {
		attended := collect.Where(courses, func(c *course) bool {
			own := k.groupsIn(c, class)
			return own == nil || slices.ContainsFunc(own, func(id document.GroupID) bool { return slices.Contains(groups, id) || !slices.Contains(split, id) })
		})
		pupils = append(pupils, k.marker(k.partTitle(class, groups...), class, eventsOf(attended...)))
	}
	return pupils
}

func (k *compiler) partTitle(class xhstt.ResourceIndex, groups ...document.GroupID) string {
	var names []string
	for _, id := range groups {
		names = append(names, k.Group[id].Name)
	}
	return k.view.Resources[class].Name + " (" + strings.Join(names, ", ") + ")"
}

// everyPair returns a few choices of at most one item from each list, so that any two items of different lists are in one of them.
func everyPair[Item comparable](lists [][]Item) (rows [][]Item) {
	if len(lists) == 1 {
		return slices.Collect(slices.Chunk(lists[0], 1))
	}
	lists = slices.SortedStableFunc(slices.Values(lists), func(a, b []Item) int { return len(b) - len(a) })
	met := map[[2]Item]bool{}
	strangers := func(row []Item, item Item) int {
		return len(collect.Where(row, func(other Item) bool { return !met[[2]Item{other, item}] }))
	}
	complete := func(row []Item, i, j int) []Item {
		for position, list := range lists {
			best := slices.MaxFunc(list, func(a, b Item) int { return strangers(row, a) - strangers(row, b) })
			if position != i && position != j && strangers(row, best) > 0 {
				row = append(row, best)
			}
		}
		for _, a := range row {
			for _, b := range row {
				met[[2]Item{a, b}] = true
			}
		}
		return row
	}
	for j := range lists {
		for i := range j {
			for n := range len(lists[i]) * len(lists[j]) {
				if a, b := lists[i][n/len(lists[j])], lists[j][n%len(lists[j])]; !met[[2]Item{a, b}] {
					rows = append(rows, complete([]Item{a, b}, i, j))
				}
			}
		}
	}
	return rows
}

// track is the courses that may take up the time of one group's pupils: its own, the whole class's, and those of other divisions.
type track struct {
	title   string
	courses []*course
}

// tracksOf has one for each group, and for the rest of a division of one group. A class without groups is one track.
func (k *compiler) tracksOf(class xhstt.ResourceIndex, courses []*course) (tracks []track) {
	add := func(title string, isOn func(own []document.GroupID) bool) {
		on := collect.Where(courses, func(c *course) bool { return isOn(k.groupsIn(c, class)) })
		if on != nil && !slices.ContainsFunc(tracks, func(t track) bool { return slices.Equal(t.courses, on) }) {
			tracks = append(tracks, track{title, on})
		}
	}
	name, divisions := k.view.Resources[class].Name, k.divisionsOf(class, courses)
	for _, groups := range divisions {
		for _, group := range groups {
			add(k.partTitle(class, group), func(own []document.GroupID) bool { return k.overlap(own, []document.GroupID{group}) })
		}
		if len(groups) == 1 {
			add(name+" (without "+k.Group[groups[0]].Name+")", func(own []document.GroupID) bool { return !slices.Equal(own, groups) })
		}
	}
	if divisions == nil {
		add(name, func([]document.GroupID) bool { return true })
	}
	return tracks
}

// classLoad is the fewest periods of a week in which a class can have its lessons.
func (k *compiler) classLoad(class xhstt.ResourceIndex, w *week) (load int) {
	ofGroup, ofDivision := map[document.GroupID]int{}, map[*document.Division]int{}
	for _, c := range k.booking(class) {
		l, groups := c.eventIn(w), k.groupsIn(c, class)
		if l != nil && groups == nil {
			load += l.periods
		}
		for i := 0; l != nil && i < len(groups); i++ {
			if division := k.Group[groups[0]].Division; k.Group[groups[i]].Division == division {
				ofGroup[groups[i]] += l.periods
				ofDivision[division] = max(ofDivision[division], ofGroup[groups[i]])
			}
		}
	}
	for _, periods := range ofDivision {
		load += periods
	}
	return load
}
