package fet

import (
	"iter"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints between activities. Where XHSTT can say one exactly, and in a
// form that the search is good at, it becomes a standard constraint.

func pairsOf(events []xhstt.EventIndex) iter.Seq2[xhstt.EventIndex, xhstt.EventIndex] {
	return func(yield func(xhstt.EventIndex, xhstt.EventIndex) bool) {
		for i, second := range events {
			for _, first := range events[:i] {
				if !yield(first, second) {
					return
				}
			}
		}
	}
}

// relate adds a relation for every two of some events.
func (t *translator) relate(e entry, duty string, r relation, events ...xhstt.EventIndex) {
	t.references += len(events) * len(events) / 2
	if t.references > maxReferences {
		return
	}
	var pairs []xhstt.EventPair
	for first, second := range pairsOf(events) {
		pairs = append(pairs, xhstt.EventPair{First: first, Second: second})
	}
	t.relatePairs(e, duty, r, pairs)
}

func (t *translator) relatePairs(e entry, duty string, r relation, pairs []xhstt.EventPair) {
	r.grid = t.grid
	t.add(e, duty, xhstt.Constraint{Definition: r, EventPairs: pairs})
}

// asOneOrByPairs adds a constraint on all of some events if it is hard. A soft one costs for each pair.
func (t *translator) asOneOrByPairs(e entry, duty string, c xhstt.Constraint, events []xhstt.EventIndex) {
	if len(events) < 2 {
		return
	}
	if e.isHard() {
		c.EventGroups = t.groupOf("", events...)
	} else {
		for first, second := range pairsOf(events) {
			if t.references > maxReferences {
				return
			}
			c.EventGroups = append(c.EventGroups, t.groupOf("", first, second)...)
			t.references++
		}
	}
	t.add(e, duty, c)
}

// spread limits the starts in each of some spans.
func (t *translator) spread(spans []xhstt.Slot, most int) xhstt.Constraint {
	return xhstt.Constraint{Kind: xhstt.SpreadEvents, TimeGroups: t.groupsOf(spans...), GroupLimits: slices.Repeat([]xhstt.Range{atMost(most)}, len(spans))}
}

func (t *translator) minDays(e entry) {
	t.keepApart(e, t.realDays(), "day")
}

func (t *translator) minHalfDays(e entry) {
	if t.needs(e, morningsAfternoons) {
		t.keepApart(e, t.eachDay(), "half day")
	}
}

func (t *translator) keepApart(e entry, days []xhstt.Slot, noun string) {
	events := t.listed(e, "Activity_Id")
	least, touching := min(e.number("MinDays"), len(days)), e.truth(true, "Consecutive_If_Same_Day", "Adjacent_If_Broken")
	if len(events) < 2 {
		return
	}
	// Two are as many days short as there are windows that hold both, those cut short by the week's ends included.
	var spans []xhstt.Slot
	for first := 1 - least; first < len(days); first++ {
		if whole := first >= 0 && first+least <= len(days); least > 0 && (whole || !e.isHard()) {
			spans = append(spans, slices.Concat(days[max(first, 0):min(first+least, len(days))]...))
		}
	}
	duty, apart := "be at least "+words.Plural(least, noun)+" apart", t.spread(spans, 1)
	if least == 1 {
		apart.EventGroups = t.groupOf("", events...)
		t.add(e, "be on different "+noun+"s", apart)
	} else if least > 1 {
		t.asOneOrByPairs(e, duty, apart, events)
	}
	if e.isHard() && least > 0 {
		return
	}
	if len(events) > 2 {
		pairs := t.spread(days, 2)
		pairs.EventGroups = t.groupOf("", events...)
		t.add(e.asHard(), "have at most two on one "+noun, pairs)
	}
	if touching {
		t.touch(e.asHard(), "be consecutive if on the same "+noun, t.eachDay(), events)
		for i := 0; len(days) < t.grid.days && i < len(days); i++ {
			t.limitSpans(e.asHard(), "be in one half if on the same day", t.eachDay()[2*i:][:2], atMost(1), events)
		}
	}
}

// touch lets some events neither overlap, nor leave a gap in any of some spans.
func (t *translator) touch(e entry, duty string, spans []xhstt.Slot, events []xhstt.EventIndex) {
	group := t.groupOf("", events...)
	t.add(e, duty, xhstt.Constraint{Kind: xhstt.LimitIdleTimes, EventGroups: group, TimeGroups: t.groupsOf(spans...)})
	shared := t.attendees(&t.activities[events[0]])
	for _, other := range events[1:] {
		theirs := t.attendees(&t.activities[other])
		shared = slices.DeleteFunc(shared, func(r xhstt.ResourceIndex) bool { return !sorted.Has(theirs, r) })
	}
	if len(shared) == 0 {
		t.add(e, duty, xhstt.Constraint{Kind: xhstt.AvoidClashes, EventGroups: group})
	}
}

// limitSpans limits in how many of some spans any of some events runs.
func (t *translator) limitSpans(e entry, duty string, spans []xhstt.Slot, limits xhstt.Range, events []xhstt.EventIndex) {
	if len(events) > 0 {
		t.add(e, duty, xhstt.Constraint{Kind: xhstt.ClusterBusyTimes, EventGroups: t.groupOf("", events...), TimeGroups: t.groupsOf(spans...), Limits: limits})
	}
}

func (t *translator) maxDays(e entry) {
	most := e.number("MaxDays")
	t.relate(e, "be at most "+words.Plural(most, "day")+" apart", relation{kind: withinDays, amount: most}, t.listed(e, "Activity_Id")...)
}

func (t *translator) maxHalfDays(e entry) {
	if most := e.number("MaxDays"); t.needs(e, morningsAfternoons) {
		t.relate(e, "be at most "+words.Plural(most, "half day")+" apart", relation{kind: withinHalves, amount: most}, t.listed(e, "Activity_Id")...)
	}
}

func (t *translator) maxTerms(e entry) {
	if most := e.number("MaxTerms"); t.needs(e, terms) {
		rule := relation{kind: withinTerms, amount: most, times: t.termsFor(e)[0]}
		t.relate(e, "be at most "+words.Plural(most, "term")+" apart", rule, t.listed(e, "Activity_Id")...)
	}
}

func (t *translator) maxGaps(e entry) {
	most := e.number("MaxGaps")
	t.relate(e, "be at most "+words.Plural(most, "hour")+" apart if on the same day", relation{kind: withinHours, amount: most}, t.listed(e, "Activity_Id")...)
}

func (t *translator) maxDaysToNext(e entry) {
	rule := farDaysRule{days: t.realDays(), most: min(e.number("MaxDays"), t.grid.days), isCircular: e.truth(true, "Circular")}
	if events := t.listed(e, "Activity_Id"); len(events) > 1 {
		t.add(e, "each be at most "+words.Plural(rule.most, "day")+" from the next", xhstt.Constraint{Definition: rule, EventGroups: t.groupOf("", events...)})
	}
}

func (t *translator) maxHourlySpan(e entry) {
	most := e.number("MaxHourlySpan")
	t.relate(e, "lie within "+words.Plural(most, "hour")+" of the day", relation{kind: withinSpan, amount: most}, t.listed(e, "Activity_Id")...)
}

func (t *translator) overlapWholly(e entry) {
	t.relate(e, "start together or not overlap", relation{kind: sameStartIfOverlapping}, t.listed(e, "Activity_Id")...)
}

func (t *translator) haveOneDuration(events []xhstt.EventIndex) bool {
	return !slices.ContainsFunc(events, func(e xhstt.EventIndex) bool { return t.activities[e].duration != t.activities[events[0]].duration })
}

func (t *translator) minGaps(e entry) {
	events, gap := t.listed(e, "Activity_Id"), e.number("MinGaps")
	duty := "be at least " + words.Plural(gap, "hour") + " apart if on the same day"
	if e.isHard() && len(events) > 1 && t.haveOneDuration(events) && gap > 0 {
		t.asOneOrByPairs(e, duty, t.spread(windows(t.eachDay(), min(t.activities[events[0]].duration+gap, t.grid.hours)), 1), events)
	} else {
		t.relate(e, duty, relation{kind: hoursApart, amount: gap}, events...)
	}
}

func (t *translator) sameStartingTime(e entry) {
	const duty = "start at the same time"
	events := t.listed(e, "Activity_Id")
	if !e.isHard() {
		for first, second := range pairsOf(events) {
			if pair := []xhstt.EventIndex{first, second}; t.haveOneDuration(pair) {
				t.asOneOrByPairs(e, duty, xhstt.Constraint{Kind: xhstt.LinkEvents, Function: xhstt.Step}, pair)
			} else {
				t.relate(e, duty, relation{kind: sameStart}, pair...)
			}
		}
		return
	}
	var firsts []xhstt.EventIndex
	for _, alike := range t.byDuration(events) {
		t.asOneOrByPairs(e, duty, xhstt.Constraint{Kind: xhstt.LinkEvents}, alike)
		firsts = append(firsts, alike[0])
	}
	t.relate(e, duty, relation{kind: sameStart}, firsts...)
}

func (t *translator) sameStartingDay(e entry) {
	oneDay := xhstt.Constraint{Kind: xhstt.ClusterBusyTimes, TimeGroups: t.groupsOf(t.eachDay()...), Limits: atMost(1)}
	t.asOneOrByPairs(e, "be on the same day", oneDay, t.listed(e, "Activity_Id"))
}

// sameStartingHour counts the hours in use only for a few activities. Many need
// a cost for each pair, which falls with every one that joins the majority.
func (t *translator) sameStartingHour(e entry) {
	const duty, few = "start at the same hour", 6
	events := t.listed(e, "Activity_Id")
	if e.isHard() && len(events) > 1 && len(events) <= few && t.haveOneDuration(events) {
		t.limitSpans(e, duty, t.columns(), atMost(t.activities[events[0]].duration), events)
	} else {
		t.relate(e, duty, relation{kind: sameHour}, events...)
	}
}

func (t *translator) notOverlapping(e entry) {
	t.asOneOrByPairs(e, "not overlap", xhstt.Constraint{Kind: xhstt.AvoidClashes}, t.listed(e, "Activity_Id"))
}

func (t *translator) tagsNotOverlapping(e entry) {
	const duty = "not overlap those with another of the tags"
	tags := t.tags.each(e.node, "Activity_Tag")
	labelled, events := t.labelByTags(e, tags, t.allEvents())
	if e.isHard() && len(tags) <= primitive.MostVariety {
		name := "The activities tagged " + t.nameTags(tags)
		t.addLabels(e, duty, t.groupOf(name, events...), labelRule{byEvent: labelled, spans: primitive.EachAlone(t.all()), count: primitive.Variety, most: 1})
		return
	}
	for first, second := range pairsOf(events) {
		if labelled[first] != labelled[second] {
			t.asOneOrByPairs(e, duty, xhstt.Constraint{Kind: xhstt.AvoidClashes}, []xhstt.EventIndex{first, second})
		}
	}
}

func (t *translator) nameTags(tags []int) string {
	var names []string
	for _, tag := range tags {
		names = append(names, words.OneLine(t.tags.list[tag]))
	}
	return words.Series(names)
}

// two returns a constraint's first and second activities, or nil unless both are active.
func (t *translator) two(e entry) []xhstt.EventIndex {
	if events := t.listed(e, "First_Activity_Id", "Second_Activity_Id"); len(events) == 2 {
		return events
	}
	return nil
}

func (t *translator) ordered(e entry) {
	t.order(e, "be in that order", t.two(e))
}

func (t *translator) order(e entry, duty string, two []xhstt.EventIndex) {
	if two != nil {
		pair := xhstt.EventPair{First: two[0], Second: two[1], Separation: xhstt.Range{Max: xhstt.Unlimited}}
		t.add(e, duty, xhstt.Constraint{Kind: xhstt.OrderEvents, Function: xhstt.Step, EventPairs: []xhstt.EventPair{pair}})
	}
}

func (t *translator) orderedIfSameDay(e entry) {
	t.relate(e, "be in that order if on the same day", relation{kind: orderedInDay}, t.two(e)...)
}

func (t *translator) consecutive(e entry) {
	const duty = "be consecutive, in that order"
	if two := t.two(e); e.isHard() && two != nil {
		t.group(e, duty, two)
		t.order(e, duty, two)
	} else {
		t.relate(e, duty, relation{kind: inSequence}, two...)
	}
}

func (t *translator) twoGrouped(e entry) {
	const duty = "be consecutive, in any order"
	if two := t.two(e); e.isHard() && two != nil {
		t.group(e, duty, two)
	} else {
		t.relate(e, duty, relation{kind: sideBySide}, two...)
	}
}

func (t *translator) threeGrouped(e entry) {
	const duty = "be consecutive, in any order"
	three := t.listed(e, "First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id")
	switch {
	case len(three) < 3:
	case e.isHard():
		t.group(e, duty, three)
	default:
		rule := runRule{days: without(t.eachDay(), t.breaks), hours: t.activities[three[0]].duration + t.activities[three[1]].duration + t.activities[three[2]].duration}
		t.add(e, duty, xhstt.Constraint{Definition: rule, Function: xhstt.Step, EventGroups: t.groupOf("", three...)})
	}
}

// group keeps some events on one day, with nothing but breaks between them.
func (t *translator) group(e entry, duty string, events []xhstt.EventIndex) {
	t.limitSpans(e, duty, t.eachDay(), atMost(1), events)
	t.touch(e, duty, without(t.eachDay(), t.breaks), events)
}
