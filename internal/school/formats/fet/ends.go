package fet

import (
	"fmt"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints on the first and the last activity of a day.

// peopleOf returns an activity's leaves or its teachers, as a constraint's name says.
func (t *translator) peopleOf(e entry, event xhstt.EventIndex) (people []xhstt.ResourceIndex, whose string) {
	if strings.Contains(e.name, "Students") {
		return t.activities[event].leaves, "students'"
	}
	for _, teacher := range t.activities[event].teachers {
		people = append(people, t.teacherResource(teacher))
	}
	return people, "teachers'"
}

// pairsWith returns a pair for each other activity that some people have, which comes first in it.
func (t *translator) pairsWith(event xhstt.EventIndex, people []xhstt.ResourceIndex) (pairs []xhstt.EventPair) {
	var others []xhstt.EventIndex
	for _, person := range people {
		others = append(others, t.eventsOf[person]...)
	}
	for _, other := range sorted.Distinct(others) {
		if other != event {
			pairs = append(pairs, xhstt.EventPair{First: other, Second: event})
		}
	}
	return pairs
}

func (t *translator) beginOrEndDay(e entry) {
	kind, verb, order := notLater, "end", "be in that order"
	if strings.Contains(e.name, "Begin") {
		kind, verb, order = notEarlier, "begin", "be in the other order"
	}
	for _, event := range t.chosen(e) {
		people, whose := t.peopleOf(e, event)
		pairs := t.pairsWith(event, people)
		if e.isHard() {
			t.relatePairs(e, fmt.Sprintf("%s if on the same day, since the second %ss its %s day", order, verb, whose), relation{kind: kind}, pairs)
		} else if pairs != nil {
			t.costOnceAtEnd(e, fmt.Sprintf("let %s %s its %s day", t.nameActivities([]xhstt.EventIndex{event}), verb, whose), pairs, kind == notEarlier)
		}
	}
}

// costOnceAtEnd gives the second activity of some pairs one label, and the others another. A step up then breaks the rule.
func (t *translator) costOnceAtEnd(e entry, duty string, pairs []xhstt.EventPair, begins bool) {
	own, events := primitive.Label(primitive.OneIf(begins)), []xhstt.EventIndex{pairs[0].Second}
	rule := tagChangesRule{labels: map[xhstt.EventIndex]primitive.Label{events[0]: own}, tags: [][]int{{0}, {1}}, days: t.eachDay(), onlyUpwards: true}
	for _, pair := range pairs {
		rule.labels[pair.First], events = 1-own, append(events, pair.First)
	}
	t.add(e, duty, xhstt.Constraint{Definition: rule, Function: xhstt.Step, EventGroups: t.groupOf("", events...)})
}

// addAll makes an activity cost once if any of some parts fails.
func (t *translator) addAll(e entry, duty string, event xhstt.EventIndex, parts ...xhstt.Constraint) {
	for i := range parts {
		t.references += parts[i].Points()
	}
	t.add(e, duty, xhstt.Constraint{Definition: anyRule{lists: [][]xhstt.Constraint{parts}}, Function: xhstt.Step, Events: []xhstt.EventIndex{event}})
}

// eitherEndOfDay gives the activity a label of its own. Between two others, that makes two changes in a day.
func (t *translator) eitherEndOfDay(e entry) {
	for _, event := range t.chosen(e) {
		people, whose := t.peopleOf(e, event)
		duty := fmt.Sprintf("leave %s first or last in its %s day", t.nameActivities([]xhstt.EventIndex{event}), whose)
		var parts []xhstt.Constraint
		for _, alike := range collect.GroupBy(people, func(person xhstt.ResourceIndex) string { return fmt.Sprint(t.eventsOf[person]) }) {
			events := t.eventsOf[alike[0]]
			labels := map[xhstt.EventIndex]primitive.Label{}
			for _, other := range events {
				labels[other] = primitive.Label(primitive.OneIf(other != event))
			}
			if len(events) > 2 {
				rule := labelRule{byEvent: labels, spans: t.eachDay(), most: 1}
				parts, t.references = append(parts, xhstt.Constraint{Definition: rule, EventGroups: t.groupOf(t.titleOf(alike[0]), events...)}), t.references+len(events)
			}
		}
		if !e.isHard() && len(parts) > 1 {
			t.addAll(e, "begin or end its "+whose+" day", event, parts...)
			continue
		}
		for _, part := range parts {
			part.Function = xhstt.Step
			t.add(e, duty, part)
		}
	}
}
