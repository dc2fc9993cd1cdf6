package compile

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// week is one of the cycle's, with the days that have periods.
type week struct {
	document.Week
	title string // as in Week A
	group xhstt.TimeGroupIndex
	days  []xhstt.TimeGroupIndex
}

// text is as in "the week A".
func (w *week) text() string { return joined("the week", strings.TrimPrefix(w.Name, "Week ")) }

func joined(words ...string) string {
	return strings.Join(slices.DeleteFunc(words, func(word string) bool { return word == "" }), " ")
}

func (k *compiler) addTimes() {
	for _, w := range k.Cycle.Weeks {
		title := joined("Week", strings.TrimPrefix(w.Name, "Week "))
		group := k.timeGroup(xhstt.Label{ID: title, Name: title}, xhstt.Week, nil, view.TimeGroup{Title: title})
		k.weeks = append(k.weeks, week{Week: w, title: title, group: group})
	}
	ids := labels{}
	for i := range k.weeks {
		for _, day := range k.Cycle.Days {
			k.addDay(&k.weeks[i], day, ids)
		}
	}
	k.lineUpRows()
	k.view.FillWeekdays()
}

func (k *compiler) addDay(w *week, day document.Day, ids labels) {
	slots := k.Cycle.SlotsOf(w.ID, day.ID)
	if slots == nil {
		return
	}
	short := day.Name
	if slices.Contains(document.Weekdays, document.Weekday(short)) {
		short = short[:3]
	}
	shown := view.Day{Name: day.Name, Weekday: day.Weekday}
	var weekTitle string
	if len(k.weeks) > 1 {
		shown.Week, weekTitle = strings.TrimPrefix(w.Name, "Week "), w.title
	}
	shown.Title = joined(weekTitle, day.Name)
	shown.Heading, shown.Opening = shown.Title, k.opening(slots[0])
	for position, slot := range slots {
		shown.Times = append(shown.Times, xhstt.TimeIndex(len(k.in.Times)))
		// The name is the only place that XHSTT has for a clock.
		label := xhstt.Label{ID: ids.label(joined(w.Name, short, slot.Name)).ID, Name: joined(short, slot.Name, clocks(slot))}
		k.in.Times, k.slots = append(k.in.Times, xhstt.Time{Label: label}), append(k.slots, slot)
		k.view.Times = append(k.view.Times, view.Time{
			ID: slot.Time, Title: joined(weekTitle, short, slot.Name), Period: slot.Name,
			Day: view.DayIndex(len(k.view.Days)), Number: position + 1, Start: slot.Start, End: slot.End,
			IsBeforeBreak: slot.EndsRun && position+1 < len(slots), Break: slot.Break, BreakStart: slot.BreakStart, BreakEnd: slot.BreakEnd,
		})
	}
	k.view.Days = append(k.view.Days, shown)
	label := xhstt.Label{ID: joined(w.Name, day.Name), Name: day.Name}
	w.days = append(w.days, k.timeGroup(label, xhstt.Day, shown.Times, view.TimeGroup{Title: shown.Title, IsDay: true}))
	k.in.TimeGroups[w.group].Times = append(k.in.TimeGroups[w.group].Times, shown.Times...)
}

// opening names the breaks before a day's first period.
func (k *compiler) opening(first document.Slot) string {
	var names []string
	for _, bell := range k.Cycle.Bells[:first.Bell] {
		if document.Includes(bell.Weeks, first.Week) && document.Includes(bell.Days, first.Day) {
			names = append(names, joined(document.Name(k.Index, bell.Period), clocks(document.Slot{Start: bell.Start, End: bell.End})))
		}
	}
	return strings.Join(names, ", ")
}

func clocks(slot document.Slot) string {
	if slot.Start == "" || slot.End == "" {
		return string(slot.Start)
	}
	return string(slot.Start + "–" + slot.End)
}

// lineUpRows gives each period a row of the grids. Where days disagree on their order, it goes by position.
func (k *compiler) lineUpRows() {
	order, isAgreed := k.periodOrder()
	k.view.NamesInCells = !isAgreed
	for t := range k.view.Times {
		time := &k.view.Times[t]
		time.Row = time.Number - 1
		if isAgreed {
			time.Row = slices.Index(order, time.ID.Period)
		}
		for len(k.view.Rows) <= time.Row {
			k.view.Rows = append(k.view.Rows, "")
		}
		heading := joined(time.Period, clocks(k.slots[t]))
		if earlier := k.view.Rows[time.Row]; earlier != "" && earlier != heading {
			k.view.NamesInCells = true
		}
		k.view.Rows[time.Row] = heading
	}
	for t := 0; k.view.NamesInCells && t < len(k.slots); t++ {
		time := &k.view.Times[t]
		time.Title = joined(time.Title, clocks(k.slots[t]))
		k.view.Rows[time.Row] = time.Period
		if !isAgreed {
			k.view.Rows[time.Row] = strconv.Itoa(time.Number)
		}
	}
}

// periodOrder merges the days' orders, putting a further period just before the first known one that follows it.
func (k *compiler) periodOrder() (order []document.PeriodID, isAgreed bool) {
	for _, day := range k.view.Days {
		next := len(order)
		for _, t := range slices.Backward(day.Times) {
			at := slices.Index(order, k.slots[t].Period)
			switch {
			case at < 0:
				order = slices.Insert(order, next, k.slots[t].Period)
			case at >= next:
				return nil, false
			default:
				next = at
			}
		}
	}
	return order, true
}

// timesAt returns the times that a wish chooses.
func (k *compiler) timesAt(when document.When) []xhstt.TimeIndex {
	var times []xhstt.TimeIndex
	for t, slot := range k.slots {
		if when.Has(slot.Time) {
			times = append(times, xhstt.TimeIndex(t))
		}
	}
	return times
}

// startsOf returns the times at which a lesson of some length crosses no break.
func (k *compiler) startsOf(length int) (starts []xhstt.TimeIndex) {
	for t := range xhstt.TimeIndex(len(k.slots)) {
		if k.view.IsOneRun(t, length) {
			starts = append(starts, t)
		}
	}
	return starts
}
