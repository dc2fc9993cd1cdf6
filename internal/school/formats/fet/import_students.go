package fet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// part is some leaves, ascending.
type part = []xhstt.ResourceIndex

func sharedBy(a, b part) part {
	return collect.Where(a, func(leaf xhstt.ResourceIndex) bool { return sorted.Has(b, leaf) })
}

// colons part a class from its division and its group in a workbook.
var colons = strings.NewReplacer(":", ".", "：", ".")

// classParts has the leaves of each of FET's groups, or of all those groups that overlap.
func (m *importer) classParts() []part {
	isSubset := map[int]bool{}
	for _, set := range m.sets {
		for _, subset := range set.subsets {
			isSubset[subset] = true
		}
	}
	var classes []part
	for index, set := range m.sets {
		if isYear := !isSubset[index]; isYear && set.subsets != nil {
			continue
		}
		merged := slices.Clone(set.leaves)
		classes = slices.DeleteFunc(classes, func(class part) bool {
			overlaps := sharedBy(set.leaves, class) != nil
			if overlaps {
				merged = append(merged, class...)
			}
			return overlaps
		})
		classes = append(classes, sorted.Distinct(merged))
	}
	slices.SortFunc(classes, slices.Compare)
	return classes
}

// nameOf is that of the innermost set with just these leaves, or else it lists some of them.
func (m *importer) nameOf(leaves part, isClass bool) string {
	groupOf := m.groupsOfSubgroups()
	for index, set := range slices.Backward(m.sets) {
		if !slices.Equal(set.leaves, leaves) {
			continue
		}
		if _, isSubgroup := groupOf[index]; !isSubgroup || !isClass {
			return m.setNames.list[index]
		}
	}
	return fmt.Sprintf("%s with %d more", m.setNames.list[m.leaves[leaves[0]]], len(leaves)-1)
}

func (m *importer) importClasses() {
	names := namer{}
	for _, leaves := range m.classParts() {
		var events []xhstt.EventIndex
		for _, leaf := range leaves {
			events = append(events, m.eventsOf[leaf]...)
		}
		if events == nil {
			m.losses.Add(LeftOut, "students without activities", 1)
			continue
		}
		p, given := m.addPerson(document.ClassKind, leaves, sorted.Distinct(events)), m.nameOf(leaves, true)
		class := document.Class{Person: document.Person{ID: p.id, Name: m.rename(names, given, colons.Replace(given), "Class")}}
		m.divide(&class, p)
		m.data.Classes = append(m.data.Classes, class)
	}
}

// partsIn returns those of a class that an activity names, and none if all of it attends.
func (m *importer) partsIn(p *person, e xhstt.EventIndex) (parts []part) {
	a := &m.activities[e]
	if sorted.Includes(a.leaves, p.resources) {
		return nil
	}
	for _, set := range a.sets {
		if own := sharedBy(m.sets[set].leaves, p.resources); own != nil {
			parts = append(parts, own)
		}
	}
	return parts
}

// divisionsOf deals parts out so that those of one division share nobody. It is exact if all others do.
func divisionsOf(parts []part) (divisions [][]part, isExact bool) {
	isExact = true
	for _, own := range parts {
		overlaps := func(other part) bool { return sharedBy(own, other) != nil }
		at := slices.IndexFunc(divisions, func(division []part) bool { return !slices.ContainsFunc(division, overlaps) })
		for position, division := range divisions {
			isExact = isExact && (position == at || len(collect.Where(division, overlaps)) == len(division))
		}
		if at < 0 {
			divisions = append(divisions, []part{own})
		} else {
			divisions[at] = append(divisions[at], own)
		}
	}
	return divisions, isExact
}

// atomsOf cuts parts into the largest pieces that none of them splits.
func atomsOf(parts []part) []part {
	return collect.GroupBy(sorted.Distinct(slices.Concat(parts...)), func(leaf xhstt.ResourceIndex) string {
		var holders []int
		for position, own := range parts {
			if sorted.Has(own, leaf) {
				holders = append(holders, position)
			}
		}
		return fmt.Sprint(holders)
	})
}

// limitsStudents reports whether the file has a limit on each leaf, which only one division of atoms counts as FET does.
func (m *importer) limitsStudents() bool {
	return slices.ContainsFunc(m.entries, func(e entry) bool {
		return e.isHard() && strings.HasPrefix(e.name, "Students") && (strings.Contains(e.name, "Gaps") || strings.Contains(e.name, "Hours"))
	})
}

// chooseDivisions never lets parts that share a leaf run at once. It returns none for a class that has to attend as a whole.
func (m *importer) chooseDivisions(parts []part) [][]part {
	divisions, isExact := divisionsOf(parts)
	fits := len(parts) <= document.MostGroups
	if isExact && fits && (len(divisions) < 2 || !m.limitsStudents()) {
		return divisions
	}
	if atoms := atomsOf(parts); len(atoms) <= document.MostGroups {
		return [][]part{atoms}
	}
	m.losses.Add(Changed, "classes with too many subgroups, so that fewer of their lessons may run at once", 1)
	if fits {
		return divisions
	}
	return nil
}

// divide gives a class its groups, and its activities their pupils.
func (m *importer) divide(class *document.Class, p *person) {
	var parts []part
	for _, e := range p.events {
		m.drafts[e].Classes = append(m.drafts[e].Classes, p.id)
		parts = append(parts, m.partsIn(p, e)...)
	}
	slices.SortFunc(parts, slices.Compare)
	divisions := m.chooseDivisions(slices.CompactFunc(parts, slices.Equal))
	names := namer{}
	for position, division := range divisions {
		title := strings.TrimSuffix(fmt.Sprint("Groups ", position+1), " 1")
		for _, leaves := range division {
			name := strings.TrimPrefix(colons.Replace(m.nameOf(leaves, false)), class.Name+" ")
			group := m.data.AddGroup(class, title, names.name(name, "Group"))
			isNamed := func(named part) bool {
				return slices.Equal(named, leaves) || len(divisions) == 1 && sorted.Includes(named, leaves)
			}
			for _, e := range p.events {
				if slices.ContainsFunc(m.partsIn(p, e), isNamed) {
					m.drafts[e].Groups = append(m.drafts[e].Groups, group)
				}
			}
		}
	}
}
