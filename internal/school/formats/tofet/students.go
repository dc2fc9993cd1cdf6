package tofet

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// mostSubgroups is the most that FET takes in a school.
const mostSubgroups = 30_000

// class becomes one of FET's groups.
type class struct {
	*document.Class
	name   string
	leaves []*leaf
	parts  []part // for a class of several divisions: the leaves of each group
	// isPlain is set if FET's subgroups are those for which Bellsat counts hours and gaps.
	isPlain bool
}

// leaf is the pupils of a class who are in the same groups, and go to the same one of lessons that share them.
type leaf struct {
	name   string
	class  *class
	groups []document.GroupID
	set    int
}

type part struct {
	name   string
	leaves []*leaf
}

func (x *exporter) groupsIn(c *document.Course, id document.ResourceID) []document.GroupID {
	return collect.Where(c.Groups, func(group document.GroupID) bool { return x.Group[group].Class.ID == id })
}

// sharing returns the lessons of a cluster that have a class, if some of them have the same pupils of it.
func (x *exporter) sharing(c *cluster, id document.ResourceID) []*lesson {
	lessons := collect.Where(c.lessons, func(l *lesson) bool { return slices.Contains(l.course.Classes, id) })
	var seen []document.GroupID
	for _, l := range lessons {
		groups := x.groupsIn(l.course, id)
		crosses := func(group document.GroupID) bool { return x.Group[group].Division != x.Group[seen[0]].Division }
		isRepeat := overlap(seen, groups)
		seen = append(seen, groups...)
		if len(lessons) > 1 && (groups == nil || isRepeat || slices.ContainsFunc(seen, crosses)) {
			return lessons
		}
	}
	return nil
}

func (x *exporter) addStudents() ([]element, error) {
	var taken names
	for i := range x.Classes {
		x.classes[x.Classes[i].ID] = &class{Class: &x.Classes[i], name: taken.add(x.Classes[i].Name)}
	}
	var years []element
	var yearNames []string
	subgroups := 0
	for _, source := range x.Classes {
		c := x.classes[source.ID]
		if err := x.divide(c, &taken, mostSubgroups-subgroups); err != nil {
			return nil, err
		}
		subgroups += len(c.leaves)
		x.enrol(c)
		if !slices.Contains(yearNames, c.Year) {
			yearNames = append(yearNames, c.Year)
			years = append(years, parent("Year", field("Name", taken.add(cmp.Or(c.Year, "All classes"))), field("Number_of_Students", 0)))
		}
		year := &years[slices.Index(yearNames, c.Year)]
		year.Children = append(year.Children, c.elements()...)
	}
	return years, nil
}

// divide makes a leaf for each choice of one group from every division in use, and of one set.
func (x *exporter) divide(c *class, taken *names, most int) error {
	sets, used := 1, map[document.GroupID]bool{}
	for _, own := range x.clusters {
		sets = max(sets, len(x.sharing(own, c.ID)))
		for _, l := range own.lessons {
			for _, group := range l.course.Groups {
				used[group] = true
			}
		}
	}
	for set := range sets {
		c.leaves = append(c.leaves, &leaf{class: c, set: set})
	}
	var all []document.Group
	divisions := 0
	for _, division := range c.Divisions {
		groups := collect.Where(division.Groups, func(g document.Group) bool { return used[g.ID] })
		if groups == nil {
			continue
		}
		divisions++
		all = append(all, groups...)
		if len(groups) == 1 {
			groups = append(groups, document.Group{Name: "without " + groups[0].Name})
		}
		if len(c.leaves)*len(groups) > most {
			return fmt.Errorf("the divisions of %s need more than the %d subgroups that FET takes", c.Name, mostSubgroups)
		}
		c.leaves = crossed(c.leaves, groups)
	}
	c.isPlain = sets == 1 && divisions < 2
	for _, l := range c.leaves {
		if sets > 1 {
			l.name += fmt.Sprint(" set ", l.set+1)
		}
		if len(c.leaves) == 1 {
			l.name = c.name
		} else {
			l.name = taken.add(c.name + l.name)
		}
	}
	if !c.isPlain {
		for _, group := range all {
			c.parts = append(c.parts, part{taken.add(c.name + " " + group.Name), c.leavesOf([]document.GroupID{group.ID})})
		}
	}
	return nil
}

func crossed(leaves []*leaf, groups []document.Group) (finer []*leaf) {
	for _, l := range leaves {
		for _, group := range groups {
			finer = append(finer, &leaf{l.name + " " + group.Name, l.class, append(slices.Clone(l.groups), group.ID), l.set})
		}
	}
	return finer
}

// leavesOf takes no groups for the whole class.
func (c *class) leavesOf(groups []document.GroupID) []*leaf {
	return collect.Where(c.leaves, func(l *leaf) bool { return groups == nil || overlap(l.groups, groups) })
}

// enrol gives lessons their pupils of a class. Those that share some deal them out by sets, since FET books nobody twice.
func (x *exporter) enrol(c *class) {
	for _, own := range x.clusters {
		sharing := x.sharing(own, c.ID)
		var shared []*leaf
		for _, l := range sharing {
			shared = append(shared, c.leavesOf(x.groupsIn(l.course, c.ID))...)
		}
		for _, l := range collect.Where(own.lessons, func(l *lesson) bool { return slices.Contains(l.course.Classes, c.ID) }) {
			leaves := c.leavesOf(x.groupsIn(l.course, c.ID))
			if at := slices.Index(sharing, l); at >= 0 {
				leaves = collect.Where(c.leaves, func(one *leaf) bool { return one.set%len(sharing) == at && slices.Contains(shared, one) })
			}
			l.leaves = append(l.leaves, leaves...)
			l.students = append(l.students, c.namesOf(leaves)...)
		}
	}
}

func (c *class) namesOf(leaves []*leaf) (all []string) {
	for _, p := range append([]part{{c.name, c.leaves}}, c.parts...) {
		if slices.Equal(p.leaves, leaves) {
			return []string{p.name}
		}
	}
	for _, l := range leaves {
		all = append(all, l.name)
	}
	return all
}

func (c *class) elements() (groups []element) {
	for position, p := range append([]part{{c.name, c.leaves}}, c.parts...) {
		size := 0
		if position == 0 {
			size = c.Size
		}
		group := parent("Group", field("Name", p.name), field("Number_of_Students", size))
		for _, l := range collect.Where(p.leaves, func(l *leaf) bool { return l.name != c.name }) {
			group.Children = append(group.Children, parent("Subgroup", field("Name", l.name), field("Number_of_Students", 0)))
		}
		groups = append(groups, group)
	}
	return groups
}
