package fet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// View has the file's own subjects, students, days and hours, under their long names. FET says
// rooms and links only as constraints, so those are read as in an archive.
func (f *File) View() *view.School {
	s, shown := f.school, view.Guess(f.Instance)
	shown.HasActivities = true
	f.showTimes(shown)
	s.showResources(shown)
	groupOf, subjects, sets := s.groupsOfSubgroups(), s.subjects.longest(), s.setNames.longest()
	for e, a := range s.activities {
		c, short := &shown.Courses[e], words.OneLine(s.subjects.list[a.subject])
		c.Subject, c.Colour = subjects[a.subject], view.PaleColourAt(a.subject)
		if c.Subject != short {
			c.Short, c.Title = short, c.Subject+strings.TrimPrefix(c.Title, short)
		}
		c.Classes, c.ClassNames, c.Frames = a.leaves, nil, nil
		c.Lengths, c.IsCutFreely = []int{a.duration}, false
		for _, set := range a.sets {
			if group, isSubgroup := groupOf[set]; isSubgroup {
				c.Groups = append(c.Groups, sets[set])
				set = group
			}
			c.ClassNames = collect.AppendNew(c.ClassNames, sets[set])
		}
	}
	return shown
}

var tiers = []view.Tier{view.YearTier, view.GroupTier, view.SubgroupTier}

func (s *school) showResources(shown *view.School) {
	rename := func(r xhstt.ResourceIndex, long string) {
		if resource := &shown.Resources[r]; long != "" && long != resource.Name {
			resource.Name, resource.Short = long, resource.Name
		}
	}
	for teacher, name := range s.teachers.longest() {
		rename(s.teacherResource(teacher), name)
	}
	for room, name := range s.roomNames.longest() {
		rename(s.roomResource(room), name)
	}
	for index, name := range s.setNames.longest() {
		set := s.sets[index]
		if set.subsets != nil {
			id := document.ResourceID(words.OneLine(s.setNames.list[index]))
			shown.Sets = append(shown.Sets, view.Set{ID: id, Name: cmp.Or(name, "Students"), Tier: tiers[set.level], Members: set.leaves})
			continue
		}
		rename(set.leaves[0], name)
		shown.Resources[set.leaves[0]].Kind, shown.Resources[set.leaves[0]].Tier = document.ClassKind, tiers[set.level]
	}
}

// groupsOfSubgroups gives each subgroup the first group that has it.
func (s *school) groupsOfSubgroups() map[int]int {
	groupOf := map[int]int{}
	for index, set := range slices.Backward(s.sets) {
		for i := 0; tiers[set.level] == view.GroupTier && i < len(set.subsets); i++ {
			groupOf[set.subsets[i]] = index
		}
	}
	return groupOf
}
