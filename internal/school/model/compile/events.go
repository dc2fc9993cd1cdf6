package compile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// addEvents adds them with what every timetable needs.
func (k *compiler) addEvents() {
	var rules gathered
	var oneTeacher []func()
	for _, c := range k.courses {
		for _, l := range c.events {
			k.addEvent(l)
			k.requireTimes(&rules, l)
		}
		oneTeacher = append(oneTeacher, k.requireChoices(&rules, c)...)
	}
	for _, fill := range oneTeacher {
		fill()
	}
	k.link(&rules)
	clashes := rules.get("No clashes", xhstt.Constraint{Kind: xhstt.AvoidClashes})
	ofGroups := rules.get("No clashes between groups", xhstt.Constraint{Kind: xhstt.AvoidClashes})
	for r := range xhstt.ResourceIndex(len(k.in.Resources)) {
		if pupils := k.pupilsOf(r); pupils != nil {
			ofGroups.EventGroups = append(ofGroups.EventGroups, pupils...)
		} else {
			clashes.Resources = append(clashes.Resources, r)
		}
	}
	k.addAll(&rules, essential)
	for _, p := range k.parallels {
		k.nest(p)
	}
	k.nestSharedSets()
}

func (k *compiler) addEvent(l *weekEvent) {
	c := l.of
	shown := view.Course{
		ID: c.id, WeekID: l.week.ID, Title: k.inWeek(c.title, l.week), TitleInGrid: c.title, Subject: c.subject, Short: k.Subject[c.Subject].Short, Cell: c.Cell, Frames: indicesOf(l.framed),
		Classes: c.classes, ClassNames: k.view.Names(c.classes), Groups: k.GroupTitles(c.groups), Lengths: l.lengths, Choices: make([]view.Choice, len(c.attending)),
	}
	if len(k.weeks) > 1 && !l.isExtra() {
		shown.Week = strings.TrimPrefix(l.week.Name, "Week ")
	}
	for _, id := range c.groups {
		group := k.Group[id]
		shown.Parts = append(shown.Parts, view.Part{Class: k.resources[group.Class.ID], Division: group.Division.Name, Group: group.Name})
	}
	var isValid bool
	if shown.Colour, isValid = view.ParseColour(k.Subject[c.Subject].Colour); !isValid {
		shown.Colour = view.PaleColour(c.subject)
	}
	event := xhstt.Event{Label: k.eventIDs.label(shown.Title), Color: shown.Colour.String(), Duration: l.periods, Time: xhstt.NoTime}
	for _, r := range c.attending {
		event.Roles = append(event.Roles, xhstt.Role{Type: k.in.Resources[r].Type, Resource: r, Workload: l.periods})
	}
	l.event = xhstt.EventIndex(len(k.in.Events))
	l.group = k.eventGroup(event.ID, l.event)
	k.in.Events, k.view.Courses = append(k.in.Events, event), append(k.view.Courses, shown)
}

func count(lengths []int, length int) int {
	return len(collect.Where(lengths, func(own int) bool { return own == length }))
}

func (k *compiler) requireTimes(rules *gathered, l *weekEvent) {
	apply := func(key string, rule func() xhstt.Constraint) {
		if !rules.has(key) {
			rules.get(key, rule())
		}
		shared := rules.byKey[key]
		shared.Events = append(shared.Events, l.event)
	}
	apply("Every lesson has a time", func() xhstt.Constraint { return xhstt.Constraint{Kind: xhstt.AssignTime} })
	lessons, longest := xhstt.Range{Min: len(l.lengths), Max: len(l.lengths)}, l.lengths[0]
	shape := fmt.Sprintf("%d single and %d double lessons", count(l.lengths, 1), count(l.lengths, 2))
	if longest > 2 {
		shape = fmt.Sprintf("%s of up to %d periods", words.Plural(len(l.lengths), "lesson"), longest)
	}
	apply(shape, func() xhstt.Constraint {
		return xhstt.Constraint{Kind: xhstt.SplitEvents, Durations: xhstt.Range{Min: 1, Max: longest}, Limits: lessons}
	})
	for _, length := range slices.Compact(collect.Where(l.lengths, func(length int) bool { return length > 1 })) {
		if n := count(l.lengths, length); length > 2 && len(l.lengths) > 1 {
			apply(fmt.Sprintf("%s of %d periods", words.Plural(n, "lesson"), length), func() xhstt.Constraint {
				return xhstt.Constraint{Kind: xhstt.DistributeSplitEvents, Duration: length, Limits: xhstt.Range{Min: n, Max: n}}
			})
		}
		name := "No double lesson across a break"
		if length > 2 {
			name = fmt.Sprintf("No lesson of %d periods across a break", length)
		}
		apply(name, func() xhstt.Constraint {
			return xhstt.Constraint{Kind: xhstt.PreferTimes, Times: k.startsOf(length), Duration: length}
		})
	}
	if longest > 2 && len(l.lengths) > 1 {
		apply(words.Plural(count(l.lengths, 1), "single lesson"), func() xhstt.Constraint {
			return xhstt.Constraint{Kind: xhstt.DistributeSplitEvents, Duration: 1, Limits: xhstt.Range{Min: count(l.lengths, 1), Max: count(l.lengths, 1)}}
		})
	}
	weeks, name := []document.WeekID{l.week.ID}, l.week.Name
	if l.isExtra() {
		weeks, name = l.of.Weeks, strings.Join(document.Names(k.Index, l.of.Weeks), " or ")
		k.spreadExtras(rules, l)
	}
	if len(k.weeks) > 1 && weeks != nil {
		apply("In week "+name, func() xhstt.Constraint {
			return xhstt.Constraint{Kind: xhstt.PreferTimes, Times: k.timesAt(document.When{Weeks: weeks})}
		})
	}
}

func (k *compiler) spreadExtras(rules *gathered, l *weekEvent) {
	if len(l.lengths) == 1 {
		return
	}
	spread := xhstt.Constraint{Kind: xhstt.SpreadEvents}
	for _, w := range k.weeks {
		spread.TimeGroups, spread.GroupLimits = append(spread.TimeGroups, w.group), append(spread.GroupLimits, xhstt.Range{Max: k.extrasPerWeek(l)})
	}
	shared := rules.get(fmt.Sprint("Weeks that differ little|", k.extrasPerWeek(l)), spread)
	shared.EventGroups = append(shared.EventGroups, l.group)
}

// requireChoices returns what completes its groups of events, once all rows of the course have theirs.
func (k *compiler) requireChoices(rules *gathered, c *course) (later []func()) {
	events := eventsOf(c)
	for i := range c.choices {
		need := &c.choices[i]
		kind := k.in.Resources[need.among[0]].Type
		need.role = k.in.ResourceTypes[kind].Name
		if i > 0 && k.isOfType(c.choices[i-1].among[0], kind) {
			need.role = fmt.Sprint(need.role, " ", i+1)
		}
		for _, e := range events {
			event := &k.in.Events[e]
			event.Roles = append(event.Roles, xhstt.Role{Name: need.role, Type: kind, Resource: xhstt.NoResource, Workload: event.Duration})
			k.view.Courses[e].Choices = append(k.view.Courses[e].Choices, view.Choice{Among: need.among, ForCourse: kind == teacherType})
		}
		filled := rules.get("Every lesson has its "+strings.ToLower(need.role), xhstt.Constraint{Kind: xhstt.AssignResource, Role: need.role})
		suitedKey := fmt.Sprint("A suitable ", strings.ReplaceAll(need.name, "|", "/"), "|", need.role, need.among)
		suited := rules.get(suitedKey, xhstt.Constraint{Kind: xhstt.PreferResources, Role: need.role, Preferred: need.among})
		filled.Events, suited.Events = append(filled.Events, events...), append(suited.Events, events...)
		if _, first := c.stream.sharing(*need); kind == teacherType && first == c {
			same := rules.get("One teacher for a course", xhstt.Constraint{Kind: xhstt.AvoidSplitAssignments, Role: need.role})
			group := k.eventGroup(c.title + " course")
			same.EventGroups = append(same.EventGroups, group)
			later = append(later, func() { k.in.EventGroups[group].Events, _ = c.stream.sharing(*need) })
		}
	}
	return later
}
