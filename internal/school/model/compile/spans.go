package compile

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// span returns a time group, which it makes if no other wish has.
func (k *compiler) span(title string, times []xhstt.TimeIndex) xhstt.TimeGroupIndex {
	key := fmt.Sprint(title, times)
	if _, isKnown := k.spans[key]; !isKnown {
		k.spans[key] = k.timeGroup(xhstt.Label{ID: title, Name: title}, xhstt.PlainTimeGroup, times, view.TimeGroup{Title: title})
	}
	return k.spans[key]
}

// partOfDay takes some times of one day.
func (k *compiler) partOfDay(times []xhstt.TimeIndex) xhstt.TimeGroupIndex {
	first, last := k.view.Times[times[0]], k.view.Times[times[len(times)-1]]
	if len(times) == 1 {
		return k.span(first.Title, times)
	}
	return k.span(first.Title+" to "+last.Period, times)
}

func (k *compiler) chosen(times []xhstt.TimeIndex, when document.When) []xhstt.TimeIndex {
	return collect.Where(times, func(t xhstt.TimeIndex) bool { return when.Has(k.slots[t].Time) })
}

// daysAt returns what a wish chooses of each day of a week.
func (k *compiler) daysAt(w *week, when document.When) (days []xhstt.TimeGroupIndex) {
	for _, day := range w.days {
		switch all := k.in.TimeGroups[day].Times; len(k.chosen(all, when)) {
		case 0:
		case len(all):
			days = append(days, day)
		default:
			days = append(days, k.partOfDay(k.chosen(all, when)))
		}
	}
	return days
}

func (k *compiler) allDaysAt(when document.When) (days []xhstt.TimeGroupIndex) {
	for i := range k.weeks {
		days = append(days, k.daysAt(&k.weeks[i], when)...)
	}
	return days
}

// runsAt cuts the times that a wish chooses into those that follow each other, on one day and with no such break between.
func (k *compiler) runsAt(when document.When, isCut func(after xhstt.TimeIndex) bool) (runs []xhstt.Slot) {
	last := xhstt.NoTime
	for _, t := range k.timesAt(when) {
		if last == xhstt.NoTime || t != last+1 || k.view.Times[t].Day != k.view.Times[last].Day || isCut(last) {
			runs = append(runs, nil)
		}
		runs[len(runs)-1], last = append(runs[len(runs)-1], t), t
	}
	return runs
}

var lunchName = regexp.MustCompile(`(?i)lunch|dinner|mittag|d[ée]jeuner|repas|almuerzo|comida|almoço|pranzo|mensa`)

// isBeforeRest reports whether half an hour or more passes until a day's next period. Without clock times, that is lunch.
func (k *compiler) isBeforeRest(t xhstt.TimeIndex) bool {
	const restMinutes = 30
	end, hasEnd := k.slots[t].End.Minutes()
	if start, hasStart := k.slots[t+1].Start.Minutes(); hasStart && hasEnd {
		return start-end >= restMinutes
	}
	return lunchName.MatchString(k.slots[t].Break)
}

func (k *compiler) isBeforeBreak(t xhstt.TimeIndex) bool { return k.slots[t].EndsRun }

// slotsOfWeeks returns a time group for each period of a day, with its times in all weeks.
func (k *compiler) slotsOfWeeks(when document.When) (groups []xhstt.TimeGroupIndex) {
	var order []document.Time
	times := map[document.Time][]xhstt.TimeIndex{}
	for _, t := range k.timesAt(when) {
		slot := document.Time{Day: k.slots[t].Day, Period: k.slots[t].Period}
		if times[slot] == nil {
			order = append(order, slot)
		}
		times[slot] = append(times[slot], t)
	}
	for _, slot := range order {
		groups = append(groups, k.span(document.Name(k.Index, slot.Day)+" "+document.Name(k.Index, slot.Period), times[slot]))
	}
	return groups
}

// whenText is as in " in periods 7 and 8 on Monday", or empty for all times.
func (k *compiler) whenText(when document.When) (text string) {
	if periods := document.Names(k.Index, when.Periods); len(periods) == 1 {
		text += " in period " + periods[0]
	} else if periods != nil {
		text += " in periods " + words.Series(periods)
	}
	if len(when.Days) > 0 {
		text += " on " + words.Series(document.Names(k.Index, when.Days))
	}
	if len(when.Weeks) > 0 {
		text += " in week " + words.Series(document.Names(k.Index, when.Weeks))
	}
	return text
}

// dayNumber counts days by the calendar where they are all tied to it, and otherwise by their order.
func (k *compiler) dayNumber(day xhstt.TimeGroupIndex) int {
	id, number := k.slots[k.in.TimeGroups[day].Times[0]].Day, 0
	for i := 1; k.Cycle.Days[i-1].ID != id; i++ {
		before, after := slices.Index(document.Weekdays, k.Cycle.Days[i-1].Weekday), slices.Index(document.Weekdays, k.Cycle.Days[i].Weekday)
		if before < 0 || after < 0 {
			before, after = 0, 1
		}
		number += (after-before+len(document.Weekdays)-1)%len(document.Weekdays) + 1
	}
	return number
}
