package workbook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// plainDivision is that of the groups that name none.
const plainDivision = "Groups"

var (
	colon      = regexp.MustCompile(`[:：]`)
	wholeClass = regexp.MustCompile(`(?i)^(all|whole|entire|everyone|alle|tous|todos|tutti|(whole|entire|full) class)$`)
)

// readGroups takes the groups that name a division first, so that a bare name can mean one of them.
func (r *reader) readGroups() {
	classes := r.classesByID()
	for _, isBare := range []bool{false, true} {
		for i := range r.data.Courses {
			if c := &r.data.Courses[i]; !isMeantAsSet(c, r.lessons[i].row) {
				r.readGroupsOf(c, r.lessons[i].cell("Group"), isBare, classes)
			}
		}
	}
}

func (r *reader) classesByID() map[document.ResourceID]*document.Class {
	classes := map[document.ResourceID]*document.Class{}
	for i := range r.data.Classes {
		classes[r.data.Classes[i].ID] = &r.data.Classes[i]
	}
	return classes
}

// readGroupsOf takes either the bare names in a cell, or the others.
func (r *reader) readGroupsOf(c *document.Course, at cell, isBare bool, classes map[document.ResourceID]*document.Class) {
	at = at.undashed()
	for _, item := range splitAt(semicolon, strings.ReplaceAll(at.withLines(), "\n", ";")) {
		if isBare != colon.MatchString(item) && !wholeClass.MatchString(item) {
			r.readGroup(c, at, splitAt(colon, item), classes)
		}
	}
}

func (r *reader) readGroup(c *document.Course, at cell, parts []string, classes map[document.ResourceID]*document.Class) {
	attending := c.Classes
	if len(parts) == 3 {
		attending, parts = slices.DeleteFunc(slices.Clone(attending), func(id document.ResourceID) bool { return fold(classes[id].Name) != fold(parts[0]) }), parts[1:]
	}
	switch {
	case len(parts) == 0 || len(parts) > 2 || at.isDate() || len(parts) == 1 && strings.HasSuffix(at.text, ":"):
		at.fail("a group is written as its division and its name, as in Languages: French, not %.100q", at.text)
		return
	case len(attending) == 0 && !r.hasGaps:
		at.fail("a group must be part of one of the row's classes, or name a set that has Places")
	}
	for _, id := range attending {
		class, division, name := classes[id], parts[0], parts[len(parts)-1]
		if len(parts) == 1 {
			division = r.divisionWith(class, name, at)
		}
		group := r.data.AddGroup(class, division, name)
		if c.Groups = collect.AppendNew(c.Groups, group); r.firstUse[string(group)].notes == nil {
			r.firstUse[string(group)] = at
		}
	}
}

func (r *reader) divisionWith(class *document.Class, group string, at cell) string {
	var found []string
	for _, division := range class.Divisions {
		if slices.ContainsFunc(division.Groups, func(g document.Group) bool { return fold(g.Name) == fold(group) }) {
			found = append(found, division.Name)
		}
	}
	switch len(found) {
	case 0:
		return plainDivision
	case 1:
	default:
		at.fail("%.100s has a group %.100q in several divisions; put one before it, as in %.100s: %.100[2]s", class.Name, group, found[0])
	}
	return found[0]
}

// warnOfGroups is for slips in their names, and for bare ones that may not all be of one division.
func (r *reader) warnOfGroups() {
	for _, class := range r.data.Classes {
		var names []string
		for _, division := range class.Divisions {
			firstUse := func(i int) cell { return r.firstUse[string(division.Groups[i].ID)] }
			groups := namesOf(division.Groups, groupLabel)
			r.warnOfTwins("group", groups, firstUse, spelling.resembles)
			if names = append(names, division.Name); division.Name == plainDivision && len(groups) > 2 {
				firstUse(2).warn("the groups %.200s of %.100s are taken to share no pupil; if some do, name their divisions, as in Languages: French", strings.Join(groups, ", "), class.Name)
			}
		}
		r.warnOfTwins("division", names, func(i int) cell { return r.firstUse[string(class.Divisions[i].Groups[0].ID)] }, spelling.resembles)
	}
}
