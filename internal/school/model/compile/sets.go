package compile

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// set is a section of modular XHSTT.
type set struct {
	*document.Set
	section view.SectionIndex
	courses []*course
	group   xhstt.EventGroupIndex
}

// offer is a subject that has sets.
type offer struct {
	name   string
	sets   []*set
	groups []xhstt.EventGroupIndex // of those
	takers []xhstt.ResourceIndex   // who chose it or have it in reserve, ascending
	chosen int                     // how many chose it
}

func (k *compiler) gatherSets() {
	k.offers = map[document.SubjectID]*offer{}
	bySource := map[*document.Set]*set{}
	for i, source := range k.Sets {
		s := &set{Set: source, section: view.SectionIndex(i)}
		k.sets, bySource[source] = append(k.sets, s), s
		o := k.offerOf(s.Subject)
		o.sets = append(o.sets, s)
	}
	for _, c := range k.courses {
		if c.set = bySource[k.SetOf[c.id]]; c.set != nil {
			c.set.courses = append(c.set.courses, c)
		}
	}
}

// offerOf makes one without sets for a subject that has none.
func (k *compiler) offerOf(subject document.SubjectID) *offer {
	if k.offers[subject] == nil {
		k.offers[subject] = &offer{name: document.Name(k.Index, subject)}
	}
	return k.offers[subject]
}

// addSets gives the events their pupils and their places, after all other roles.
func (k *compiler) addSets() {
	for _, p := range k.pupils {
		for i, subject := range slices.Concat(p.chosen, p.reserves) {
			o := k.offerOf(subject)
			o.takers = append(o.takers, p.resource)
			if i < len(p.chosen) {
				o.chosen++
			}
		}
	}
	for _, c := range k.courses {
		for _, r := range c.pupils {
			k.addPupilRole(eventsOf(c), "", r)
		}
	}
	var rules gathered
	for _, s := range k.sets {
		k.addSet(&rules, s)
	}
	k.addAll(&rules, essential)
	k.showChoosers()
	k.showTies()
}

// addSet leaves out the places that nobody could take.
func (k *compiler) addSet(rules *gathered, s *set) {
	o, events := k.offers[s.Subject], eventsOf(s.courses...)
	s.group = k.eventGroup(s.Title, events...)
	o.groups = append(o.groups, s.group)
	k.view.Sections = append(k.view.Sections, view.Section{ID: s.ID(), Title: s.Title, Subject: o.name, Group: s.group, Places: s.Places})
	for place := range min(s.Places, len(o.takers)) {
		role := fmt.Sprint("Place ", place+1)
		k.addPupilRole(events, role, xhstt.NoResource)
		same := xhstt.Constraint{Kind: xhstt.AvoidSplitAssignments, Role: role, CountsNobody: true}
		shared := rules.get("A pupil attends all of a set's lessons|"+role, should(same, "have the same pupils in all its lessons"))
		shared.EventGroups = append(shared.EventGroups, s.group)
		suited := xhstt.Constraint{Kind: xhstt.PreferResources, Role: role, Preferred: o.takers}
		key := fmt.Sprint("A set is for those who chose its subject|", role, s.Subject)
		shared = rules.get(key, should(suited, "have only pupils who chose %s", o.name))
		shared.Events = append(shared.Events, events...)
	}
}

func (k *compiler) addPupilRole(events []xhstt.EventIndex, name string, r xhstt.ResourceIndex) {
	for _, e := range events {
		event, shown := &k.in.Events[e], &k.view.Courses[e]
		event.Roles = append(event.Roles, xhstt.Role{Name: name, Type: pupilType, Resource: r, Workload: event.Duration})
		shown.Choices = append(shown.Choices, view.Choice{ForCourse: r == xhstt.NoResource})
	}
}

func (k *compiler) showChoosers() {
	sections := map[document.SubjectID][]view.SectionIndex{}
	for _, s := range k.sets {
		sections[s.Subject] = append(sections[s.Subject], s.section)
	}
	for _, p := range k.pupils {
		shown := view.Chooser{Pupil: p.resource, Class: document.Name(k.Index, p.Class)}
		for i, subject := range slices.Concat(p.chosen, p.reserves) {
			option := view.Option{Subject: k.offers[subject].name, Sections: slices.Clip(sections[subject]), IsReserve: i >= len(p.chosen)}
			shown.Options = append(shown.Options, option)
		}
		k.view.Choosers = append(k.view.Choosers, shown)
	}
}

// isOpenTo reports whether a course is of a set that one of some pupils may be in.
func (k *compiler) isOpenTo(c *course, pupils []*pupil) bool {
	return c.set != nil && slices.ContainsFunc(pupils, func(p *pupil) bool {
		return slices.Contains(p.chosen, c.Subject) || slices.Contains(p.reserves, c.Subject)
	})
}

// setActors is for a ceiling on the lessons of some subjects, which each of their sets must keep to.
func (k *compiler) setActors(wish *document.Wish) (actors []actor) {
	if k.sets == nil || !isAboutSubjects(wish) {
		return nil
	}
	pupils := k.choosersOf(wish)
	for _, s := range k.sets {
		if slices.ContainsFunc(s.courses, func(c *course) bool { return hasSubject(wish, c) }) && k.isOpenTo(s.courses[0], pupils) {
			actors = append(actors, actor{xhstt.NoResource, s.group})
		}
	}
	return actors
}

// takesTurns reports whether another row of a course's set is in the same parallel and week. The two then follow each other in its times.
func (c *course) takesTurns() bool {
	return c.set != nil && c.Together != "" && slices.ContainsFunc(c.set.courses, func(other *course) bool {
		return other != c && other.Together == c.Together && other.sharesWeekWith(c)
	})
}

// nestSharedSets keeps the rows that take turns within the times of their parallel's longest course or set, or the others within theirs.
func (k *compiler) nestSharedSets() {
	sharing := collect.Where(k.courses, (*course).takesTurns)
	for _, rows := range collect.GroupBy(sharing, func(c *course) document.CourseID { return c.Together }) {
		id := rows[0].Together
		members := collect.GroupBy(rows, func(c *course) *set { return c.set })
		var parts []xhstt.Constraint
		for _, w := range k.allWeeks() {
			parts = append(parts, k.withinLongest(k.weeksOfMembers(id, members, w))...)
		}
		k.add("Within the longest: "+k.Parallel[id].Name, essential, parts...)
	}
}

// weeksOfMembers returns the events in a week of a parallel's longest plain course, and of each of some sets.
func (k *compiler) weeksOfMembers(id document.CourseID, sets [][]*course, w *week) (members [][]*weekEvent) {
	for _, p := range k.parallels {
		if events := k.eventsIn(p, w); p.ID == id && events != nil {
			members = append(members, events[:1])
		}
	}
	for _, rows := range sets {
		var events []*weekEvent
		for _, c := range rows {
			if l := c.eventIn(w); l != nil {
				events = append(events, l)
			}
		}
		if events != nil {
			members = append(members, events)
		}
	}
	return members
}

func (k *compiler) withinLongest(members [][]*weekEvent) (parts []xhstt.Constraint) {
	slices.SortStableFunc(members, func(a, b []*weekEvent) int { return periodsOf(b) - periodsOf(a) })
	for i := 1; i < len(members); i++ {
		parts = append(parts, k.inside(members[i], members[0]))
	}
	return parts
}
