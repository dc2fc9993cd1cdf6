package edition

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// content is a course in one week, in the terms of the later edition. It leaves out who is gone from that.
type content struct {
	week, subject            string // the subject is empty if it is gone
	classes, teachers, other []xhstt.ResourceIndex
	teacherChoice            []xhstt.ResourceIndex
	hadClasses               bool
	isAcross                 bool // it is compared across a change of kind
	periods, lessons         int
	parallel                 string // the subjects that run with it
	groups                   string
	setMark                  string
	places                   int
	id                       document.CourseID
}

// contentOf takes a function that gives a resource's later index.
func contentOf(c *compile.Compiled, e xhstt.EventIndex, later func(xhstt.ResourceIndex) xhstt.ResourceIndex) content {
	course := &c.View.Courses[e]
	still := func(resources []xhstt.ResourceIndex, isWanted func(document.ResourceKind) bool) (found []xhstt.ResourceIndex) {
		for _, r := range resources {
			if later(r) != none && isWanted(c.View.Resources[r].Kind) {
				found = append(found, later(r))
			}
		}
		return sorted.Distinct(found)
	}
	isTeacher := func(kind document.ResourceKind) bool { return kind == document.TeacherKind }
	k := content{
		week: course.Week, subject: document.Fold(course.Subject), hadClasses: course.Classes != nil, id: course.ID, groups: document.Fold(fmt.Sprint(course.Groups)),
		periods: c.Instance.Events[e].Duration, lessons: len(course.Lengths),
		classes:  still(course.Classes, func(document.ResourceKind) bool { return true }),
		teachers: still(staffOf(c, e), isTeacher),
		other:    still(staffOf(c, e), func(kind document.ResourceKind) bool { return !isTeacher(kind) }),
	}
	for _, choice := range course.Choices {
		if choice.ForCourse && k.teacherChoice == nil {
			k.teacherChoice = still(choice.Among, isTeacher)
		}
	}
	var others []string
	for _, other := range slices.Concat(course.Together...) {
		others = append(others, document.Fold(c.View.Courses[other].Subject))
	}
	slices.Sort(others)
	k.parallel = fmt.Sprint(others)
	return k
}

// keys returns what a course must share one of with another, to be taken for it.
func (k content) keys(byID bool) []string {
	var keys []string
	for _, class := range k.classes {
		keys = append(keys, fmt.Sprint("class ", k.week, "|", k.subject, "|", class))
	}
	if !k.hadClasses {
		keys = append(keys, fmt.Sprint("classless ", k.week, "|", k.subject))
	}
	if k.subject == "" {
		keys = nil
	}
	if k.teachers != nil { // just its subject may have changed
		keys = append(keys, fmt.Sprint("people ", k.week, "|", k.hadClasses, k.classes, k.teachers, k.periods))
	}
	if k.isAcross { // its classes may have been divided otherwise
		keys = append(keys, fmt.Sprint("teachers ", k.subject, "|", k.teachers))
	}
	if byID {
		keys = append(keys, "id "+string(k.id))
	}
	return keys
}

// share is how much two ascending lists have in common, from 0 to 1.
func share(a, b []xhstt.ResourceIndex) float64 {
	if len(a)+len(b) == 0 {
		return 1
	}
	common := 0
	for _, r := range a {
		if sorted.Has(b, r) {
			common++
		}
	}
	return float64(common) / float64(len(a)+len(b)-common)
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// rank says how alike two courses are. Each entry counts only where those before it are equal.
type rank [11]float64

func (k content) rankWith(later content, byID bool) rank {
	teachers := share(k.teachers, later.teachers)
	if sorted.Includes(later.teacherChoice, k.teachers) && k.teachers != nil || sorted.Includes(k.teacherChoice, later.teachers) && later.teachers != nil {
		teachers = max(teachers, 0.5) // a choice has been made, or opened
	}
	return rank{
		oneIf(k.subject == later.subject), oneIf(k.groups == later.groups), share(k.classes, later.classes) + teachers, share(k.teacherChoice, later.teacherChoice),
		oneIf(k.periods == later.periods), oneIf(k.parallel == later.parallel), share(k.other, later.other),
		oneIf(k.lessons == later.lessons), oneIf(byID && k.id == later.id), oneIf(k.places == later.places), oneIf(k.setMark == later.setMark),
	}
}

func (m *Matching) earlierContent(e xhstt.EventIndex) (k content, hasWeek bool) {
	k = contentOf(m.before, e, func(r xhstt.ResourceIndex) xhstt.ResourceIndex { return m.resources[r] })
	k.subject = m.subjects[k.subject]
	k.week, hasWeek = m.weeks[k.week]
	return k, hasWeek
}

// matchCourses pairs the most alike first, and equal ones in their order.
func (m *Matching) matchCourses() {
	byID := m.sharesIDs()
	m.earlierFamilies, m.laterFamilies = m.familiesIn(m.before), m.familiesIn(m.after)
	ownClasses := m.ownClasses()
	earlierSets, laterSets := sectionsByEvent(m.before.Instance, m.before.View), sectionsByEvent(m.after.Instance, m.after.View)
	contents, holders := make([]content, len(m.after.View.Courses)), map[string][]int{}
	for e, course := range m.after.View.Courses {
		if !course.IsFrame() && m.laterFamilies.isFirst(e) {
			contents[e] = contentOf(m.after, xhstt.EventIndex(e), func(r xhstt.ResourceIndex) xhstt.ResourceIndex { return r }).asSet(laterSets[e])
			if m.changesKind() {
				contents[e] = contents[e].byOwnClasses(m.after, m.laterFamilies[e], ownClasses)
			}
			for _, key := range contents[e].keys(byID) {
				holders[key] = append(holders[key], e)
			}
		}
	}
	type pair struct {
		a, b int
		rank rank
	}
	var pairs []pair
	for a, course := range m.before.View.Courses {
		own, hasWeek := m.earlierContent(xhstt.EventIndex(a))
		if course.IsFrame() || !hasWeek && !m.changesKind() || !m.earlierFamilies.isFirst(a) {
			continue
		}
		own = own.asSet(earlierSets[a])
		if m.changesKind() {
			own = own.byOwnClasses(m.before, m.earlierFamilies[a], ownClasses)
		}
		var others []int
		for _, key := range own.keys(byID) {
			others = append(others, holders[key]...)
		}
		slices.Sort(others)
		for _, b := range slices.Compact(others) {
			pairs = append(pairs, pair{a, b, own.rankWith(contents[b], byID)})
		}
	}
	slices.SortFunc(pairs, func(x, y pair) int { return cmp.Or(slices.Compare(y.rank[:], x.rank[:]), x.a-y.a, x.b-y.b) })
	p := newPairing(len(m.before.View.Courses), len(contents))
	for _, candidate := range pairs {
		p.join(candidate.a, candidate.b)
	}
	m.events = indices[xhstt.EventIndex](p.later)
}
