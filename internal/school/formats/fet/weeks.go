package fet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints on the week of a teacher, of a room, or of each leaf of a students set.

// week is such a constraint for one resource.
type week struct {
	*translator
	entry
	resource xhstt.ResourceIndex
	spans    []xhstt.Slot // the days, real days, mornings or afternoons that it is about
	noun     string       // for one of those
	tag      int          // only activities with it count, unless it is none
}

// subjectsOf returns the teachers, leaves or rooms that a constraint is on.
func (t *translator) subjectsOf(e entry) []xhstt.ResourceIndex {
	switch scope.FindStringSubmatch(e.name)[1] {
	case "Teachers":
		return t.instance.ResourceTypes[teacherType].Resources
	case "Students":
		return t.instance.ResourceTypes[studentsType].Resources
	case "Room", "Rooms":
		return t.roomsOf(e)
	case "Teacher":
		if teacher, known := t.teachers.in(e.node, "Teacher_Name", "Teacher"); known {
			return []xhstt.ResourceIndex{t.teacherResource(teacher)}
		}
	case "StudentsSet":
		if set, known := t.setNames.in(e.node, "Students", "Students_Name"); known {
			return t.sets[set].leaves
		}
	}
	return nil
}

func (w week) tagged(tag int) []xhstt.EventIndex {
	return slices.DeleteFunc(slices.Clone(w.eventsOf[w.resource]), func(e xhstt.EventIndex) bool { return !slices.Contains(w.activities[e].tags, tag) })
}

func (w week) title() string { return w.titleOf(w.resource) }

// require applies a constraint to the resource, or to its activities with the tag.
func (w week) require(duty string, c xhstt.Constraint) {
	if w.tag == none {
		c.Resources = []xhstt.ResourceIndex{w.resource}
	} else if events := w.tagged(w.tag); len(events) > 0 {
		c.EventGroups, duty = w.groupOf(w.title(), events...), duty+", tagged "+w.nameTags([]int{w.tag})
	}
	w.add(w.entry, duty, c)
}

func (w week) limit(duty string, kind xhstt.Kind, spans []xhstt.Slot, limits xhstt.Range) {
	w.require(duty, xhstt.Constraint{Kind: kind, TimeGroups: w.groupsOf(spans...), Limits: limits})
}

func (w week) maxHours() {
	w.limitHours("in any "+w.noun, w.spans)
}

func (w week) maxHoursInAll() {
	most := w.number("Maximum_Hours_Per_All_Afternoons")
	w.limit("have "+words.Amount(atMost(most), "hour")+" in all afternoons", xhstt.LimitBusyTimes, []xhstt.Slot{slices.Concat(w.spans...)}, atMost(most))
}

func (w week) maxHoursPerTerm() {
	most := w.number("Max_Hours_Per_Term")
	w.limit("have "+words.Amount(atMost(most), "hour")+" in any term", xhstt.LimitBusyTimes, w.termsFor(w.entry), atMost(most))
}

func (w week) maxHoursInInterval() {
	days, interval := w.interval()
	w.limitHours(interval+" of any day", days)
}

// limitHours costs a day that is over by any amount once.
func (w week) limitHours(where string, days []xhstt.Slot) {
	most := w.number("Maximum_Hours_Daily")
	duty := "have " + words.Amount(atMost(most), "hour") + " " + where
	if w.isHard() {
		w.limit(duty, xhstt.LimitBusyTimes, days, atMost(most))
		return
	}
	for _, day := range days {
		w.require(duty, xhstt.Constraint{Kind: xhstt.LimitBusyTimes, Function: xhstt.Step, TimeGroups: w.groupsOf(day), Limits: atMost(most)})
	}
}

// interval returns each day's hours from the first of the interval up to its end.
func (w week) interval() (days []xhstt.Slot, phrase string) {
	first, _ := w.school.hours.in(w.node, "Interval_Start_Hour")
	end, phrase := w.school.hours.optional(w.node, "Interval_End_Hour"), "from "+words.OneLine(w.school.hours.list[first])
	if end == none {
		end, phrase = w.grid.hours, phrase+" on"
	} else {
		phrase += " until " + words.OneLine(w.school.hours.list[end])
	}
	if w.noun == perRealDay.noun {
		first, end = first+w.hoursBefore("Interval_Start_Day"), end+w.hoursBefore("Interval_End_Day")
	}
	if end <= first {
		w.fail("the interval must end after it starts")
		return nil, phrase
	}
	for _, day := range w.spans {
		days = append(days, day[first:end])
	}
	return days, phrase
}

// hoursBefore returns those of a real day before the half that a field names.
func (w week) hoursBefore(tag string) int {
	field, _ := w.need(tag)
	half := slices.Index([]string{"Morning", "Afternoon"}, strings.TrimSpace(field.Text()))
	if half < 0 {
		field.fail("<%s> must be Morning or Afternoon", tag)
	}
	return max(half, 0) * w.grid.hours * (w.perRealDay - 1)
}

func (w week) maxHoursContinuously() {
	most := w.number("Maximum_Hours_Continuously")
	duty := "have " + words.Amount(atMost(most), "hour") + " in a row"
	if !w.isHard() {
		w.require(duty, xhstt.Constraint{Definition: longRunRule{days: w.spans, most: most}})
	} else if most < len(w.spans[0]) {
		w.limit(duty, xhstt.LimitBusyTimes, windows(w.spans, most+1), atMost(most))
	}
}

// minHours counts single hours on a day that may not be empty, so that each lesson lowers the cost.
func (w week) minHours() {
	least := w.number("Minimum_Hours_Daily", "Minimum_Hours_Per_Morning", "Minimum_Hours_Per_Afternoon")
	mayBeEmpty := w.truth(strings.HasPrefix(w.name, "Teacher") || w.noun == perAfternoon.noun, "Allow_Empty_Days", "Allow_Empty_Mornings", "Allow_Empty_Afternoons")
	duty := fmt.Sprintf("have at least %s in each %s", words.Plural(least, "hour"), w.noun)
	if halves := w.perRealDay > 1 && w.noun == perDay.noun; mayBeEmpty || halves {
		w.limit(duty+" that has any", xhstt.LimitBusyTimes, w.spans, atLeast(least))
		if !mayBeEmpty {
			w.limit("have no empty real day", xhstt.ClusterBusyTimes, w.realDays(), atLeast(len(w.realDays())))
		}
		return
	}
	for _, day := range w.spans {
		w.limit(duty, xhstt.ClusterBusyTimes, primitive.EachAlone(day), atLeast(max(least, 1)))
	}
}

func (w week) maxDays() {
	most := w.number("Max_Days_Per_Week", "Max_Mornings_Per_Week", "Max_Afternoons_Per_Week")
	w.limit("be busy on "+words.Amount(atMost(most), w.noun), xhstt.ClusterBusyTimes, w.spans, atMost(most))
}

func (w week) minDays() {
	least := w.number("Minimum_Days_Per_Week", "Minimum_Mornings_Per_Week", "Min_Mornings_Per_Week", "Minimum_Afternoons_Per_Week", "Min_Afternoons_Per_Week")
	w.limit("be busy on at least "+words.Plural(least, w.noun), xhstt.ClusterBusyTimes, w.spans, atLeast(least))
}

func (w week) maxDaysInInterval() {
	most := w.number("Max_Days_Per_Week")
	days, interval := w.interval()
	w.limit("be busy "+interval+" on "+words.Amount(atMost(most), w.noun), xhstt.ClusterBusyTimes, days, atMost(most))
}

func (w week) maxThreeInARow() {
	step := 1
	if w.truth(false, "Allow_Afternoon_Morning_Afternoon_Morning_Exception") {
		step = 2
	}
	for first := 0; first+4 <= len(w.spans); first += step {
		w.limit("be busy on at most 3 days in a row", xhstt.ClusterBusyTimes, w.spans[first:first+4], atMost(3))
	}
}

func (w week) maxTwoInARow() { w.limitInARow(2) }
func (w week) noTwoInARow()  { w.limitInARow(1) }

func (w week) limitInARow(most int) {
	for end := most + 1; end <= len(w.spans); end++ {
		w.limit("be busy on "+words.Amount(atMost(most), w.noun)+" in a row", xhstt.ClusterBusyTimes, w.spans[end-most-1:end], atMost(most))
	}
}

func (w week) early() {
	exceptions := w.number("Max_Beginnings_At_Second_Hour")
	duty := "begin each busy " + w.noun + " at its first hour"
	if exceptions > 0 {
		duty += fmt.Sprintf(", or on at most %d at its second", exceptions)
	}
	w.require(duty, xhstt.Constraint{Definition: dayRule{measure: lateness, days: w.open(w.resource, w.spans), exceptions: exceptions}})
}

func (w week) maxSpan() {
	rule := dayRule{measure: span, days: w.spans, most: w.number("Max_Span")}
	duty := fmt.Sprintf("span at most %s of any %s", words.Plural(rule.most, "hour"), w.noun)
	if w.truth(false, exceptionField) {
		rule.exceptions, duty = 1, duty+", or one more in one of them"
	}
	w.require(duty, xhstt.Constraint{Definition: rule})
}

func (w week) restOvernight() {
	for day := range len(w.spans) - 1 + primitive.OneIf(w.truth(false, "Circular") && len(w.spans) > 1) {
		w.rest("between two days", w.spans[day], w.spans[(day+1)%len(w.spans)])
	}
}

func (w week) restAtNoon() {
	for day, afternoon := range w.afternoons() {
		w.rest("between morning and afternoon", w.spans[day], afternoon)
	}
}

// rest forbids, for each way to share too few free hours, both the end of one span and the start of the next.
func (w week) rest(when string, before, after xhstt.Slot) {
	least := w.number("Minimum_Resting_Hours")
	if least > len(before) {
		w.fail("the %d resting hours are more than the %d of a day", least, len(before))
		return
	}
	for last := 1; last <= least; last++ {
		ends := []xhstt.Slot{before[len(before)-last:], after[:least+1-last]}
		w.limit("rest at least "+words.Plural(least, "hour")+" "+when, xhstt.ClusterBusyTimes, ends, atMost(1))
	}
}

// limitBothHalves limits the real days on which a teacher is busy in the morning and in the afternoon.
func (t *translator) limitBothHalves(e entry, teacher xhstt.ResourceIndex, most int) {
	w, halves := week{translator: t, entry: e, resource: teacher, tag: none}, t.eachDay()
	switch {
	case t.perRealDay == 1 || most >= len(halves)/2:
	case most > 0:
		w.require("work both halves of at most "+words.Plural(most, "day"), xhstt.Constraint{Definition: bothHalvesRule{halves: halves, most: most}})
	default:
		for day := range slices.Chunk(halves, 2) {
			w.limit("not work both halves of a day", xhstt.ClusterBusyTimes, day, atMost(1))
		}
	}
}
