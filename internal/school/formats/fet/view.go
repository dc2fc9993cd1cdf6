package fet

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
)

// View has the file's own subjects, students and hours. FET says clock times only in names, and
// rooms and links only as constraints, so those are read as in an archive.
func (f *File) View() *view.School {
	s, shown := f.school, view.Guess(f.Instance)
	for _, r := range f.Instance.ResourceTypes[studentsType].Resources {
		shown.Resources[r].Kind = document.ClassKind
	}
	for t := range shown.Times {
		if time := &shown.Times[t]; len(shown.Days[time.Day].Times) == len(s.hours.list) {
			time.Period = words.OneLine(s.hours.list[time.Number-1])
		}
	}
	groupOf := s.groupsOfSubgroups()
	for e, a := range s.activities {
		c := &shown.Courses[e]
		c.Subject = words.OneLine(s.subjects.list[a.subject])
		c.Classes, c.ClassNames, c.Frames = a.leaves, nil, nil
		c.Lengths, c.IsCutFreely = []int{a.duration}, false
		for _, set := range a.sets {
			if group, isSubgroup := groupOf[set]; isSubgroup {
				c.Groups = append(c.Groups, words.OneLine(s.setNames.list[set]))
				set = group
			}
			if name := words.OneLine(s.setNames.list[set]); !slices.Contains(c.ClassNames, name) {
				c.ClassNames = append(c.ClassNames, name)
			}
		}
	}
	return shown
}

// groupsOfSubgroups gives each subgroup the first group that has it.
func (s *school) groupsOfSubgroups() map[int]int {
	isGroup, groupOf := map[int]bool{}, map[int]int{}
	for _, set := range s.sets {
		for _, subset := range set.subsets {
			isGroup[subset] = true
		}
	}
	for index, set := range slices.Backward(s.sets) {
		for i := 0; isGroup[index] && i < len(set.subsets); i++ {
			groupOf[set.subsets[i]] = index
		}
	}
	return groupOf
}
