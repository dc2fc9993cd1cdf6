package fet

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

const sameStartType = "ActivitiesSameStartingTime"

// rowOf is the same for activities that differ only in their lengths.
func (m *importer) rowOf(e xhstt.EventIndex) string {
	c := &m.drafts[e]
	return fmt.Sprint(c.Subject, c.Classes, c.Groups, c.Teachers, c.Rooms, c.Pupils, c.Together)
}

func (m *importer) importCourses() {
	m.importParallels()
	m.courseOf = make([]int, len(m.activities))
	for position, events := range collect.GroupBy(m.allEvents(), m.rowOf) {
		c := m.drafts[events[0]]
		c.ID = document.NewID[document.CourseID](m.data, "course")
		for _, e := range events {
			m.courseOf[e] = position
			length := m.activities[e].duration
			c.Periods += length
			if length == 2 {
				c.Doubles++
			} else if length > 2 {
				c.Blocks = append(c.Blocks, length)
			}
		}
		m.data.Courses = append(m.data.Courses, c)
	}
}

// startingTogether returns the largest sets of activities that must have one start.
func (m *importer) startingTogether() (sets [][]xhstt.EventIndex) {
	for _, e := range m.entries {
		if e.name != sameStartType || !e.isHard() {
			continue
		}
		listed := m.listed(e, "Activity_Id")
		merged := slices.Clone(listed)
		sets = slices.DeleteFunc(sets, func(set []xhstt.EventIndex) bool {
			isLinked := slices.ContainsFunc(listed, func(event xhstt.EventIndex) bool { return sorted.Has(set, event) })
			if isLinked {
				merged = append(merged, set...)
			}
			return isLinked
		})
		if len(merged) > 1 {
			sets = append(sets, sorted.Distinct(merged))
		}
	}
	return sets
}

// mayRunTogether is false for activities that share someone, whom Together would book just once.
func (m *importer) mayRunTogether(events []xhstt.EventIndex) bool {
	for a, b := range pairsOf(events) {
		theirs := sorted.Distinct(slices.Clone(m.attendees(&m.activities[b])))
		if m.rowOf(a) == m.rowOf(b) || sharedBy(m.attendees(&m.activities[a]), theirs) != nil {
			return false
		}
	}
	return true
}

// importParallels makes one of all the sets that join the same rows, if their activities are equally long.
func (m *importer) importParallels() {
	all := m.startingTogether()
	sets := collect.Where(all, m.mayRunTogether)
	m.losses.Add(LeftOut, sameStartType, len(all)-len(sets))
	rowsOf := func(events []xhstt.EventIndex) string {
		if !m.haveOneDuration(events) {
			m.losses.Add(InPart, sameStartType, 1)
			return fmt.Sprint(events)
		}
		var rows []string
		for _, e := range events {
			rows = append(rows, m.rowOf(e))
		}
		slices.Sort(rows)
		return fmt.Sprint(rows)
	}
	for position, alike := range collect.GroupBy(sets, rowsOf) {
		parallel := document.Parallel{ID: document.NewID[document.CourseID](m.data, "parallel"), Name: fmt.Sprint("Block ", position+1)}
		m.data.Parallels = append(m.data.Parallels, parallel)
		for _, e := range slices.Concat(alike...) {
			m.drafts[e].Together = parallel.ID
		}
	}
}

func includesAll[ID comparable](list, wanted []ID) bool {
	return !slices.ContainsFunc(wanted, func(id ID) bool { return !slices.Contains(list, id) })
}

// hasRival reports whether a workbook's row of Fixed for a course would fit another too, which does not run with it.
func (m *importer) hasRival(c *document.Course) bool {
	return slices.ContainsFunc(m.data.Courses, func(other document.Course) bool {
		if other.Subject != c.Subject || other.ID == c.ID || !includesAll(other.Classes, c.Classes) || !includesAll(other.Teachers, c.Teachers) {
			return false
		}
		isNamesake := func(id document.GroupID) bool {
			return document.Fold(m.index.Group[id].Name) == document.Fold(m.index.Group[c.Groups[0]].Name)
		}
		runsWith := c.Together != "" && other.Together == c.Together && other.Periods == c.Periods
		return !runsWith && (c.Groups == nil || slices.ContainsFunc(other.Groups, isNamesake))
	})
}

// fix takes a lock. In a course of several lengths, any of its lessons may then have that start.
func (m *importer) fix(event xhstt.EventIndex, start xhstt.TimeIndex) Fate {
	c := &m.data.Courses[m.courseOf[event]]
	if m.breaks[start] || m.hasRival(c) {
		return LeftOut
	}
	when := document.When{Days: []document.DayID{m.dayIDs[m.day(start)]}, Periods: []document.PeriodID{m.periodIDs[m.hour(start)]}}
	m.addWish(document.Wish{Kind: document.Fixed, Importance: document.Must, Course: c.ID, When: when})
	if len(slices.Compact(c.Lengths())) > 1 {
		return InPart
	}
	return Kept
}
