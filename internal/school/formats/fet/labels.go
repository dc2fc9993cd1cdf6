package fet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints on the buildings and rooms along a resource's day.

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

func (w week) maxChangesInInterval() {
	most := w.number("Max_Building_Changes_Per_Day", "Max_Room_Changes_Per_Day")
	var interval string
	w.spans, interval = w.interval()
	w.limitChanges(func(place string) string {
		return "have " + words.Amount(atMost(most), place+" change") + " " + interval + " of any " + w.noun
	}, labelRule{most: most})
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
	if key := fmt.Sprint(duty(place), events, rule.spans); len(events) > 1 && !w.made[key] {
		w.made[key] = true
		w.addLabels(w.entry, duty(place), w.groupOf(w.title(), events...), rule)
	}
}
