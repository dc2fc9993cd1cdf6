package edition

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

// A FET file has an activity for each lesson, where a school of our own has one course for all. Its pupils are
// subgroups, where ours are classes. So between the two, courses are compared by our classes, and
// those of the same subject and people form a family, whose first stands for it.

// families has, by event, all those of its family in their order.
type families [][]xhstt.EventIndex

// changesKind reports whether one edition is a FET file, and the other a school of our own.
func (m *Matching) changesKind() bool {
	return m.before.View.HasActivities && !m.after.IsForeign() || m.after.View.HasActivities && !m.before.IsForeign()
}

// familiesIn leaves each course by itself, unless the kind of school changes.
func (m *Matching) familiesIn(c *compile.Compiled) families {
	members, keys := map[string][]xhstt.EventIndex{}, make([]string, len(c.View.Courses))
	for e, course := range c.View.Courses {
		keys[e] = fmt.Sprint(e)
		if m.changesKind() && !course.IsFrame() {
			k := contentOf(c, xhstt.EventIndex(e), func(r xhstt.ResourceIndex) xhstt.ResourceIndex { return r })
			keys[e] = fmt.Sprint(k.subject, "|", k.groups, k.classes, k.teachers)
		}
		members[keys[e]] = append(members[keys[e]], xhstt.EventIndex(e))
	}
	all := make(families, len(keys))
	for e, key := range keys {
		all[e] = members[key]
	}
	return all
}

func (f families) isFirst(e int) bool {
	return f[e][0] == xhstt.EventIndex(e)
}

// ownClasses returns, by resource of the foreign school, the classes of ours that it is or belongs to.
func (m *Matching) ownClasses() [][]xhstt.ResourceIndex {
	if !m.changesKind() {
		return nil
	}
	own, foreign := m.before, m.after
	if own.IsForeign() {
		own, foreign = foreign, own
	}
	classes := make([][]xhstt.ResourceIndex, len(foreign.View.Resources))
	for earlier, later := range m.resources {
		switch {
		case later == none:
		case m.before.IsForeign():
			classes[earlier] = append(classes[earlier], later)
		default:
			classes[later] = append(classes[later], xhstt.ResourceIndex(earlier))
		}
	}
	for class, resource := range own.View.Resources {
		for _, set := range foreign.View.Sets {
			if resource.Kind != document.ClassKind || document.Fold(set.Name) != document.Fold(resource.Name) {
				continue
			}
			for _, member := range set.Members {
				classes[member] = append(classes[member], xhstt.ResourceIndex(class))
			}
		}
	}
	return classes
}

// byOwnClasses returns a course's content as it compares across a change of kind.
func (k content) byOwnClasses(c *compile.Compiled, family []xhstt.EventIndex, own [][]xhstt.ResourceIndex) content {
	k.classes, k.week, k.groups, k.periods, k.lessons, k.isAcross = nil, "", "", 0, 0, true
	for _, class := range c.View.Courses[family[0]].Classes {
		if c.IsForeign() {
			k.classes = append(k.classes, own[class]...)
		} else {
			k.classes = append(k.classes, class)
		}
	}
	k.classes = sorted.Distinct(k.classes)
	for _, e := range family {
		k.periods += c.Instance.Events[e].Duration
	}
	return k
}

// carryFamily gives each of its lessons the first course of the later family that has room for one of that length.
func (c *carrier) carryFamily(later []xhstt.EventIndex, own []carried) (lessons []editing.Lesson) {
	taken := make([][]editing.Lesson, len(later))
	hasTime := func(l carried) bool { return l.earlier.Start != xhstt.NoTime }
	isWaiting := func(l carried) bool { return !hasTime(l) && c.hasChosen(l) }
	for _, l := range slices.Concat(collect.Where(own, hasTime), collect.Where(own, isWaiting)) {
		if hasTime(l) && (l.start == none || !c.fits(l)) {
			c.lose(l, "one of its periods is gone")
			continue
		}
		at := 0
		for at < len(later) && !c.hasRoom(later[at], taken[at], l) {
			at++
		}
		if at == len(later) {
			c.lose(l, "the course has no further lesson of its length")
			continue
		}
		taken[at] = append(taken[at], c.putDown(l, later[at], taken[at]))
		if hasTime(l) {
			c.Kept++
		}
	}
	return slices.Concat(taken...)
}

// hasChosen reports whether a lesson has a room or a teacher that the school left open.
func (c *carrier) hasChosen(l carried) bool {
	for at, role := range c.before.Instance.Events[l.earlier.Event].Roles {
		if role.Resource != l.earlier.Resources[at] {
			return true
		}
	}
	return false
}

func (c *carrier) hasRoom(e xhstt.EventIndex, taken []editing.Lesson, l carried) bool {
	course, event := &c.after.View.Courses[e], &c.after.Instance.Events[e]
	if l.start != xhstt.NoTime && course.Week != "" && course.Week != c.after.View.DayOf(l.start).Week {
		return false
	}
	length := l.length
	periods, free := length, 0
	for _, other := range course.Lengths {
		if other == length {
			free++
		}
	}
	for _, other := range taken {
		periods += other.Duration
		if other.Duration == length {
			free--
		}
	}
	return event.Time == xhstt.NoTime && periods <= event.Duration && (free > 0 || course.IsCutFreely)
}
