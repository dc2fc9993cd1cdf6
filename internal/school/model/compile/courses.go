package compile

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// course is one that has periods, or a frame, which books the classes that the courses of a parallel share.
type course struct {
	*document.Course // for a frame, the first of those
	id               document.CourseID
	title, subject   string
	classes          []xhstt.ResourceIndex
	attending        []xhstt.ResourceIndex
	choices          []choice
	framed           []*course
	events           []weekEvent
}

// choice is the need for one of some teachers or rooms.
type choice struct {
	name  string
	among []xhstt.ResourceIndex // ascending
}

// weekEvent is a course's lessons in one week.
type weekEvent struct {
	week  *week
	event xhstt.EventIndex
	group xhstt.EventGroupIndex // of just that
}

func (c *course) runsIn(w *week) bool { return document.Includes(c.Weeks, w.ID) }

func (c *course) lessons() int { return c.Periods - c.Doubles }

func (k *compiler) gatherCourses() {
	parallels := map[string][]*course{}
	for i := range k.Courses {
		if k.Courses[i].Periods == 0 {
			continue
		}
		c := k.newCourse(&k.Courses[i])
		k.courses = append(k.courses, c)
		if key := k.parallelKey(c); key != "" {
			parallels[key] = append(parallels[key], c)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(parallels)) {
		k.frame(parallels[key])
	}
}

func (k *compiler) parallelKey(c *course) string {
	if c.Together == "" {
		return ""
	}
	return document.Fold(k.Parallel[c.Together].Name)
}

func (k *compiler) newCourse(source *document.Course) *course {
	c := &course{Course: source, id: source.ID, title: k.Title(source), subject: k.SubjectOf(source), classes: k.indices(source.Classes)}
	c.attending = slices.Concat(c.classes, k.indices(source.Teachers))
	if source.TeacherChoice != nil {
		c.choices = append(c.choices, choice{"teacher", sorted.Distinct(k.indices(source.TeacherChoice))})
	}
	for _, need := range source.Rooms {
		if among := sorted.Distinct(k.indices(k.RoomsFor(need, source.Pupils))); len(among) == 1 {
			c.attending = append(c.attending, among[0])
		} else {
			c.choices = append(c.choices, choice{need.Kind, among})
		}
	}
	return c
}

// frame makes one for courses that run together, if they share a class.
func (k *compiler) frame(courses []*course) {
	var classes []xhstt.ResourceIndex
	for _, c := range courses {
		classes = append(classes, c.classes...)
	}
	distinct := sorted.Distinct(classes)
	if len(distinct) == len(classes) {
		return
	}
	for _, c := range courses {
		c.attending = c.attending[len(c.classes):]
	}
	parallel := k.Parallel[courses[0].Together]
	k.courses = append(k.courses, &course{
		Course: courses[0].Course, id: parallel.ID, title: parallel.Name, subject: parallel.Name, classes: distinct, attending: distinct, framed: courses,
	})
}

func (k *compiler) addEvents() {
	var rules gathered
	linked, doubleStarts := map[string][]xhstt.EventIndex{}, k.doubleStarts()
	for _, c := range k.courses {
		for i := range k.weeks {
			w := &k.weeks[i]
			if !c.runsIn(w) {
				continue
			}
			e := k.addEvent(c, w)
			if key := k.parallelKey(c); key != "" {
				linked[joined(key, w.Name)] = append(linked[joined(key, w.Name)], e)
			}
			k.requireTimes(&rules, c, w, e, doubleStarts)
		}
		k.requireChoices(&rules, c)
	}
	links := rules.get("Lessons that run together", xhstt.Constraint{Kind: xhstt.LinkEvents})
	for _, key := range slices.Sorted(maps.Keys(linked)) {
		links.EventGroups = append(links.EventGroups, k.eventGroup(key, linked[key]...))
		for _, e := range linked[key] {
			shown := &k.view.Courses[e]
			shown.Together = [][]xhstt.EventIndex{linked[key]}
			shown.Beside = shown.Together
		}
	}
	clashes := rules.get("No clashes", xhstt.Constraint{Kind: xhstt.AvoidClashes})
	for r := range xhstt.ResourceIndex(len(k.in.Resources)) {
		clashes.Resources = append(clashes.Resources, r)
	}
	k.addAll(&rules, essential)
}

func (k *compiler) addEvent(c *course, w *week) xhstt.EventIndex {
	e := xhstt.EventIndex(len(k.in.Events))
	shown := view.Course{
		ID: c.id, WeekID: w.ID, Title: c.title, Subject: c.subject, Cell: c.Cell,
		Classes: c.classes, ClassNames: k.view.Names(c.classes), Lengths: c.Lengths(), Choices: make([]view.Choice, len(c.attending)),
	}
	if len(k.weeks) > 1 {
		shown.Title += " (" + w.Name + ")"
		shown.Week = strings.TrimPrefix(w.Name, "Week ")
	}
	for _, other := range c.framed {
		shown.Frames = append(shown.Frames, other.events[len(c.events)].event)
	}
	var isValid bool
	if shown.Colour, isValid = view.ParseColour(k.Subject[c.Subject].Colour); !isValid {
		shown.Colour = view.PaleColour(c.subject)
	}
	event := xhstt.Event{Label: k.eventIDs.label(shown.Title), Color: shown.Colour.String(), Duration: c.Periods, Time: xhstt.NoTime}
	for _, r := range c.attending {
		event.Roles = append(event.Roles, xhstt.Role{Type: k.in.Resources[r].Type, Resource: r, Workload: c.Periods})
	}
	k.in.Events, k.view.Courses = append(k.in.Events, event), append(k.view.Courses, shown)
	c.events = append(c.events, weekEvent{w, e, k.eventGroup(event.ID, e)})
	return e
}

func (k *compiler) requireTimes(rules *gathered, c *course, w *week, e xhstt.EventIndex, doubleStarts []xhstt.TimeIndex) {
	apply := func(key string, rule xhstt.Constraint) {
		shared := rules.get(key, rule)
		shared.Events = append(shared.Events, e)
	}
	apply("Every lesson has a time", xhstt.Constraint{Kind: xhstt.AssignTime})
	apply(fmt.Sprintf("%d single and %d double lessons", c.lessons()-c.Doubles, c.Doubles), xhstt.Constraint{
		Kind: xhstt.SplitEvents, Durations: xhstt.Range{Min: 1, Max: 1 + min(c.Doubles, 1)}, Limits: xhstt.Range{Min: c.lessons(), Max: c.lessons()},
	})
	if c.Doubles > 0 {
		apply("No double lesson across a break", xhstt.Constraint{Kind: xhstt.PreferTimes, Times: doubleStarts, Duration: 2})
	}
	if len(k.weeks) > 1 {
		apply("In week "+w.Name, xhstt.Constraint{Kind: xhstt.PreferTimes, Times: k.in.TimeGroups[w.group].Times})
	}
}

func (k *compiler) requireChoices(rules *gathered, c *course) {
	var events []xhstt.EventIndex
	for _, l := range c.events {
		events = append(events, l.event)
	}
	for i, need := range c.choices {
		kind := k.in.Resources[need.among[0]].Type
		role := k.in.ResourceTypes[kind].Name
		if i > 0 && k.in.Resources[c.choices[i-1].among[0]].Type == kind {
			role = fmt.Sprint(role, " ", i+1)
		}
		for _, e := range events {
			k.in.Events[e].Roles = append(k.in.Events[e].Roles, xhstt.Role{Name: role, Type: kind, Resource: xhstt.NoResource, Workload: c.Periods})
			k.view.Courses[e].Choices = append(k.view.Courses[e].Choices, view.Choice{Among: need.among, ForCourse: kind == teacherType})
		}
		filled := rules.get("Every lesson has its "+strings.ToLower(role), xhstt.Constraint{Kind: xhstt.AssignResource, Role: role})
		suitedKey := fmt.Sprint("A suitable ", strings.ReplaceAll(cmp.Or(need.name, "room"), "|", "/"), "|", role, need.among)
		suited := rules.get(suitedKey, xhstt.Constraint{Kind: xhstt.PreferResources, Role: role, Preferred: need.among})
		filled.Events, suited.Events = append(filled.Events, events...), append(suited.Events, events...)
		if kind == teacherType {
			same := rules.get("One teacher for a course", xhstt.Constraint{Kind: xhstt.AvoidSplitAssignments, Role: role})
			same.EventGroups = append(same.EventGroups, k.eventGroup(c.title+" course", events...))
		}
	}
}
