package workbook

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// The tables of weeks, days and periods.

func weekThings(e *exporter) (things []thing) {
	for _, week := range e.Cycle.Weeks {
		things = append(things, thing{string(week.ID), map[string]string{"Week": weekName(week)}})
	}
	return things
}

// weekName gives a week that is alone the name that it will have beside a second.
func weekName(week document.Week) string {
	if week.Name == "" {
		return "A"
	}
	return week.Name
}

func (e *editor) setWeek(t typedRow) {
	cycle := &e.data.Cycle
	cycle.IsGuessed, cycle.Weeks[0].Name = false, weekName(cycle.Weeks[0])
	named(e, &t, "Week", &cycle.Weeks, func(w *document.Week) (*document.WeekID, *string) { return &w.ID, &w.Name })
}

func dayThings(e *exporter) (things []thing) {
	for _, day := range e.Cycle.Days {
		things = append(things, thing{string(day.ID), map[string]string{"Day": day.Name, "Weekday": string(day.Weekday)}})
	}
	return things
}

func (e *editor) setDay(t typedRow) {
	cycle := &e.data.Cycle
	cycle.IsGuessed = false
	at := named(e, &t, "Day", &cycle.Days, func(d *document.Day) (*document.DayID, *string) { return &d.ID, &d.Name })
	if at < 0 {
		return
	}
	weekday := e.dayName(t.cell("Weekday").undashed().text)
	if _, isTyped := t.typed["Weekday"]; !isTyped && isEnglish(e.dayName(t.text("Day"))) {
		weekday = e.dayName(t.text("Day"))
	}
	if weekday != "" && !isEnglish(weekday) {
		t.cell("Weekday").unknown("weekday", weekday, weekdays)
	}
	cycle.Days[at].Weekday = document.Weekday(weekday)
}

// bellIDs are those of their periods. Where several rows give one period to different days, the later are numbered.
func bellIDs(cycle *document.Cycle) (ids []string) {
	counts := map[document.PeriodID]int{}
	for _, bell := range cycle.Bells {
		counts[bell.Period]++
		ids = append(ids, fmt.Sprint(bell.Period, "/", counts[bell.Period]))
		if counts[bell.Period] == 1 {
			ids[len(ids)-1] = string(bell.Period)
		}
	}
	return ids
}

func bellThings(e *exporter) (things []thing) {
	for i, id := range bellIDs(&e.Cycle) {
		things = append(things, thing{id, e.bellCells(e.Cycle.Bells[i])})
	}
	return things
}

// removeBells returns the Ids that are left to remove, which are those of unfinished rows.
func removeBells(cycle *document.Cycle, ids []string) (others []string) {
	known := bellIDs(cycle)
	for i, id := range slices.Backward(known) {
		if slices.Contains(ids, id) {
			cycle.Bells = slices.Delete(cycle.Bells, i, i+1)
		}
	}
	return slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return slices.Contains(known, id) })
}

func (e *editor) setBell(t typedRow) {
	cycle := &e.data.Cycle
	cycle.IsGuessed = false
	at := slices.Index(bellIDs(cycle), t.id)
	if at < 0 {
		at, cycle.Bells = len(cycle.Bells), append(cycle.Bells, document.Bell{})
	}
	bell := &cycle.Bells[at]
	hadStart := bell.Start != ""
	bell.Start, bell.End = t.cell("Start").undashed().clock(), t.cell("End").undashed().clock()
	when := e.when(t.cell("Week"), t.cell("Days").undashed(), cell{})
	bell.Days, bell.Weeks = when.Days, when.Weeks
	if t.changes("Period", "Kind") {
		e.namePeriod(bell, t)
	}
	if e.faults != nil {
		return
	}
	e.checkTwice(at, t)
	if !hadStart && bell.Start != "" { // a new row is at the end, wherever it belongs
		if later := slices.IndexFunc(cycle.Bells[:at], func(b document.Bell) bool { return b.Start > bell.Start }); later >= 0 {
			cycle.Bells = shifted(cycle.Bells, at, later)
		}
	}
}

// namePeriod renames a period that has no other row, so that it keeps its lessons.
func (e *editor) namePeriod(bell *document.Bell, t typedRow) {
	name, kind := t.text("Period"), fold(t.text("Kind"))
	isBreak, _ := namesBreak(name)
	if _, isTyped := t.typed["Kind"]; isTyped && kind != "" || !isBreak {
		isBreak = kind == breakKind
	}
	switch {
	case name == "":
		t.cell("Period").fail("the period needs a number or a name")
	case kind != "" && kind != lessonKind && kind != breakKind:
		t.cell("Kind").unknown("kind", t.text("Kind"), []string{lessonKind, breakKind})
	}
	cycle := &e.data.Cycle
	rows := len(slices.DeleteFunc(slices.Clone(cycle.Bells), func(b document.Bell) bool { return b.Period != bell.Period }))
	isKnown := slices.ContainsFunc(cycle.Periods, func(p document.Period) bool { return p.Name == name && p.IsBreak == isBreak })
	switch {
	case isKnown || !t.isNew && rows > 1:
		bell.Period = e.period(name, isBreak)
	case t.isNew:
		bell.Period = document.PeriodID(t.id)
		cycle.Periods = append(cycle.Periods, document.Period{ID: bell.Period, Name: name, IsBreak: isBreak})
	default:
		*periodOf(cycle, *bell) = document.Period{ID: bell.Period, Name: name, IsBreak: isBreak}
	}
}

func (e *editor) checkTwice(at int, t typedRow) {
	cycle := &e.data.Cycle
	bell := cycle.Bells[at]
	for i, other := range cycle.Bells {
		if i != at && other.Period == bell.Period && !periodOf(cycle, bell).IsBreak && meet(other.Days, bell.Days) && meet(other.Weeks, bell.Weeks) {
			t.cell("Period").fail("a day would have period %.40s twice; say under Days which days each row is for", t.text("Period"))
			return
		}
	}
}

// meet reports whether two lists, in which nothing stands for all, have an Id in common.
func meet[ID ~string](a, b []ID) bool {
	return len(a) == 0 || slices.ContainsFunc(a, func(id ID) bool { return document.Includes(b, id) })
}
