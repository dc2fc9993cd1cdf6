package fet

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints on the tags along a teacher's, a leaf's or a room's day.

func (w week) minTagHours() {
	least, days := w.number("Minimum_Hours_Daily"), w.numberOr(none, "Minimum_Days_With_Tag")
	if days == none {
		days = len(w.spans) * primitive.OneIf(!w.truth(true, "Allow_Empty_Days"))
	}
	if least > 1 {
		w.limit(fmt.Sprintf("have at least %s in each day that has any", words.Plural(least, "hour")), xhstt.LimitBusyTimes, w.spans, atLeast(least))
	}
	if days > 0 {
		w.limit("be busy on at least "+words.Plural(days, "day"), xhstt.ClusterBusyTimes, w.spans, atLeast(days))
	}
}

// tagSet returns a constraint's tags, and how many of them it allows. FET's older types had three of their own.
func (t *translator) tagSet(e entry) (tags []int, most int) {
	if !strings.HasSuffix(e.name, "N1N2N3") {
		return collect.AppendNew(nil, t.tags.each(e.node, "Activity_Tag")...), e.number("Maximum_Allowed_Activity_Tags")
	}
	for _, name := range []string{"N1", "N2", "N3"} {
		if tag, known := t.tags.indices[name]; known {
			tags = append(tags, tag)
		}
	}
	return tags, 2
}

// labelsBeyond labels some events by their tags. It returns none unless they have more of those than are allowed.
func (t *translator) labelsBeyond(e entry, among []xhstt.EventIndex) (labels map[xhstt.EventIndex]primitive.Label, labelled []xhstt.EventIndex, most int) {
	tags, most := t.tagSet(e)
	if len(tags) > primitive.MostVariety {
		e.fail("<%s> may have %d tags at most", e.Tag, primitive.MostVariety)
		return nil, nil, most
	}
	if labels, labelled = t.labelByTags(e, tags, among); len(sorted.Distinct(slices.Collect(maps.Values(labels)))) <= most {
		return nil, nil, most
	}
	return labels, labelled, most
}

func (t *translator) fewTagsDuty(e entry, where string) string {
	tags, most := t.tagSet(e)
	if strings.HasSuffix(e.name, "N1N2N3") {
		return "have at most two of the tags N1, N2 and N3 in " + where
	}
	return fmt.Sprintf("have at most %d of the tags %s in %s", most, t.nameTags(tags), where)
}

func (w week) maxTagsFromSet() {
	isRoom, events := w.instance.Resources[w.resource].Type == roomType, w.eventsOf[w.resource]
	if isRoom {
		events = w.usersOf(w.resource)
	}
	labels, events, most := w.labelsBeyond(w.entry, events)
	switch duty := w.fewTagsDuty(w.entry, "any "+w.noun); {
	case labels == nil:
	case isRoom:
		rule := roomTagsRule{room: w.resource, labels: labels, spans: w.spans, most: most}
		w.add(w.entry, duty+" in "+w.title(), xhstt.Constraint{Definition: rule, EventGroups: w.groupOf("", events...)})
	default:
		w.addLabels(w.entry, duty, w.groupOf(w.title(), events...), labelRule{byEvent: labels, spans: w.spans, count: primitive.Variety, most: most})
	}
}

func (t *translator) maxTagsInSlots(e entry) {
	if labels, events, most := t.labelsBeyond(e, t.listed(e, "Activity_Id")); labels != nil {
		rule := labelRule{byEvent: labels, spans: []xhstt.Slot{t.slots(e, "Selected_Time_Slot")}, count: primitive.Variety, most: most}
		t.addLabels(e, t.fewTagsDuty(e, "the selected slots"), t.groupOf("", events...), rule)
	}
}

func (w week) maxTagChanges() {
	rule := tagChangesRule{labels: map[xhstt.EventIndex]primitive.Label{}, days: w.spans, inAll: strings.HasSuffix(w.name, "Week")}
	rule.most = w.number("Max_Activity_Tag_Changes_Per_Day", "Max_Activity_Tag_Changes_Per_Week")
	tagged := collect.Where(w.eventsOf[w.resource], func(e xhstt.EventIndex) bool { return len(w.activities[e].tags) > 0 })
	for label, alike := range collect.GroupBy(tagged, func(e xhstt.EventIndex) string { return fmt.Sprint(sorted.Distinct(w.activities[e].tags)) }) {
		rule.tags = append(rule.tags, w.activities[alike[0]].tags)
		for _, event := range alike {
			rule.labels[event] = primitive.Label(label)
		}
	}
	duty := "have " + words.Amount(atMost(rule.most), "change") + " of tag in " + map[bool]string{false: "any day", true: "the week"}[rule.inAll]
	if len(rule.tags) > 1 {
		w.add(w.entry, duty, xhstt.Constraint{Definition: rule, EventGroups: w.groupOf(w.title(), tagged...)})
	}
}

// gapsBetweenTags is for an ordered pair of tags, or for one tag and itself.
func (w week) gapsBetweenTags() {
	firstField, secondField := []string{"First_Activity_Tag"}, []string{"Second_Activity_Tag"}
	if !strings.Contains(w.name, "OrderedPair") {
		firstField = []string{"Activity_Tag", "Activity_Tag_Name"}
		secondField = firstField
	}
	first, _ := w.tags.in(w.node, firstField...)
	second, _ := w.tags.in(w.node, secondField...)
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
	rule := relation{kind: gapAfter, amount: gap, inRealDay: w.noun == perRealDay.noun}
	duty := fmt.Sprintf("be at least %s apart if they follow in that order in one %s", words.Plural(gap, "hour"), w.noun)
	if strings.HasSuffix(w.name, "BetweenMorningAndAfternoon") {
		rule.kind, duty = gapAtNoon, fmt.Sprintf("be at least %s apart if the first is in a morning and the second in its afternoon", words.Plural(gap, "hour"))
	}
	w.relatePairs(w.entry, duty, rule, pairs)
}
