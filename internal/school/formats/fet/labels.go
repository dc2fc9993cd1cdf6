package fet

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints on the buildings, rooms and tags along a resource's day.

func (t *translator) addLabels(e entry, duty string, group []xhstt.EventGroupIndex, rule labelRule) {
	t.add(e, duty, xhstt.Constraint{Definition: rule, EventGroups: group})
}

// labelByTags gives each of some events the position of its tag among some, and returns those that have one.
func (t *translator) labelByTags(e entry, tags []int, among []xhstt.EventIndex) (labels map[xhstt.EventIndex]primitive.Label, labelled []xhstt.EventIndex) {
	labels = map[xhstt.EventIndex]primitive.Label{}
	for _, event := range among {
		for position, tag := range tags {
			if !slices.Contains(t.activities[event].tags, tag) {
				continue
			}
			if _, twice := labels[event]; twice {
				e.fail("activity %d has more than one of the tags %s", t.activities[event].id, t.nameTags(tags))
			}
			labels[event], labelled = primitive.Label(position), append(labelled, event)
		}
	}
	return labels, labelled
}

func (w week) maxTwoOfThreeTags() {
	var tags []int
	for _, name := range []string{"N1", "N2", "N3"} {
		if tag, known := w.tags.indices[name]; known {
			tags = append(tags, tag)
		}
	}
	labels, events := w.labelByTags(w.entry, tags, w.eventsOf[w.resource])
	if len(sorted.Distinct(slices.Collect(maps.Values(labels)))) == 3 {
		w.addLabels(w.entry, "have at most two of the tags N1, N2 and N3 in any day", w.groupOf(w.title(), events...), labelRule{byEvent: labels, spans: w.spans, count: primitive.Variety, most: 2})
	}
}

func (w week) gapsBetweenTags() {
	first, _ := w.tags.in(w.node, "First_Activity_Tag")
	second, _ := w.tags.in(w.node, "Second_Activity_Tag")
	gap := w.number("MinGaps")
	var pairs []xhstt.EventPair
	for _, earlier := range w.tagged(first) {
		for _, later := range w.tagged(second) {
			key := fmt.Sprint(w.name, gap, earlier, later)
			if earlier != later && !w.made[key] {
				w.made[key], pairs = true, append(pairs, xhstt.EventPair{First: earlier, Second: later})
			}
		}
	}
	duty := fmt.Sprintf("be at least %s apart if they follow in that order in one %s", words.Plural(gap, "hour"), w.noun)
	w.relatePairs(w.entry, duty, relation{kind: gapAfter, amount: gap, inRealDay: w.noun == perRealDay.noun}, pairs)
}

func (w week) maxChanges() {
	rule := labelRule{inAll: strings.HasSuffix(w.name, "Week")}
	rule.most = w.number("Max_Building_Changes_Per_Day", "Max_Building_Changes_Per_Week", "Max_Room_Changes_Per_Day", "Max_Room_Changes_Per_Week")
	when := "in any " + w.noun
	if rule.inAll {
		when = "in the week"
	}
	w.limitChanges(func(place string) string {
		return "have " + words.Amount(atMost(rule.most), place+" change") + " " + when
	}, rule)
}

func (w week) gapsBetweenChanges() {
	if gap := w.number("Min_Gaps_Between_Building_Changes", "Min_Gaps_Between_Room_Changes"); gap > 0 {
		w.limitChanges(func(place string) string { return "have " + words.Plural(gap, "hour") + " for each change of " + place }, labelRule{within: gap})
	}
}

// limitChanges labels each room by its building, or by itself. Leaves that share all their rooms share the rule.
func (w week) limitChanges(duty func(place string) string, rule labelRule) {
	place := "room"
	if strings.Contains(w.name, "Building") {
		place = "building"
	}
	rule.spans, rule.firstRoom = w.spans, w.roomResource(0)
	for index, r := range w.rooms {
		if place == "building" {
			index = r.building
		}
		rule.byRoom = append(rule.byRoom, primitive.Label(index))
	}
	events := slices.DeleteFunc(slices.Clone(w.eventsOf[w.resource]), func(e xhstt.EventIndex) bool { return w.instance.Events[e].RoleNamed(roomRole) < 0 })
	if key := fmt.Sprint(duty(place), events); len(events) > 1 && !w.made[key] {
		w.made[key] = true
		w.addLabels(w.entry, duty(place), w.groupOf(w.title(), events...), rule)
	}
}
