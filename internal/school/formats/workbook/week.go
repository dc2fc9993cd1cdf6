package workbook

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

func (r *reader) addDays(names []string) {
	for _, name := range names {
		day := document.Day{ID: document.NewID[document.DayID](r.data, "day"), Name: name}
		if isEnglish(name) {
			day.Weekday = document.Weekday(name)
		}
		r.data.Cycle.Days = append(r.data.Cycle.Days, day)
	}
}

func (r *reader) addWeeks(names []string) {
	if names == nil {
		names = []string{""}
	}
	for _, name := range names {
		r.data.Cycle.Weeks = append(r.data.Cycle.Weeks, document.Week{ID: document.NewID[document.WeekID](r.data, "week"), Name: name})
	}
}

// readWeekNames returns those that each row of Week names, and all of them.
func readWeekNames(rows []row) (byRow [][]string, weeks []string) {
	for _, line := range rows {
		chosen := line.cell("Week").undashed().choose(choices{spell: asWritten, isOpen: true})
		byRow = append(byRow, chosen)
		for _, week := range chosen {
			if len(weeks) <= document.MostTimes && !slices.ContainsFunc(weeks, func(other string) bool { return strings.EqualFold(week, other) }) {
				weeks = append(weeks, week)
			}
		}
	}
	return byRow, weeks
}

func (r *reader) readWeek(rows []row) {
	daysByRow, days := r.readDays(rows)
	weeksByRow, weeks := readWeekNames(rows)
	if len(days)*max(len(weeks), 1) > document.MostTimes || len(rows) > document.MostTimes {
		rows[0].cell("Days").fail("there may be %d periods at most", document.MostTimes)
		r.addWeeks(nil)
		r.hasGaps = true
		return
	}
	r.addWeeks(weeks)
	r.addDays(days)
	cycle := &r.data.Cycle
	var isBreak []bool
	for i, line := range rows {
		isBreak = append(isBreak, r.isBreak(line))
		if line.text("Period") == "" {
			line.cell("Period").fail("the period needs a number or a name, or the word Break")
			r.hasGaps = true
		}
		cycle.Bells = append(cycle.Bells, document.Bell{
			Period: r.period(line.text("Period"), isBreak[i]), Start: line.cell("Start").undashed().clock(), End: line.cell("End").undashed().clock(),
			Days: unlessAll(r.dayIDs(daysByRow[i]), len(days)), Weeks: unlessAll(r.weekIDs(weeksByRow[i]), len(weeks)), Origin: line.origin,
		})
	}
	r.checkDays(rows)
	r.warnOfOddPeriods(rows, cycle.Bells, isBreak)
	if !r.isLiteral {
		r.placeBreaks(rows, isBreak)
	}
}

// unlessAll lets a period that every day or week has be in one that is added later too.
func unlessAll[ID ~string](ids []ID, all int) []ID {
	if len(ids) == all {
		return nil
	}
	return ids
}

// period adds one if it is new.
func (r *reader) period(name string, isBreak bool) document.PeriodID {
	cycle := &r.data.Cycle
	at := slices.IndexFunc(cycle.Periods, func(p document.Period) bool { return p.Name == name && p.IsBreak == isBreak })
	if at < 0 {
		at = len(cycle.Periods)
		cycle.Periods = append(cycle.Periods, document.Period{ID: document.NewID[document.PeriodID](r.data, "period"), Name: name, IsBreak: isBreak})
	}
	return cycle.Periods[at].ID
}

func (r *reader) checkDays(rows []row) {
	count := 0
	for _, week := range r.data.Cycle.Weeks {
		for _, day := range r.data.Cycle.Days {
			slots := r.data.Cycle.SlotsOf(week.ID, day.ID)
			if count+len(slots) > document.MostTimes {
				rows[slots[document.MostTimes-count].Bell].cell("Period").fail("there may be %d periods at most", document.MostTimes)
				r.data.Cycle.Bells, r.hasGaps = nil, true
				return
			}
			count += len(slots)
			checkDay(rows, slots)
		}
	}
	if count == 0 {
		rows[0].cell("Period").fail("the week has no periods")
		r.hasGaps = true
	}
}

// checkDay compares each period with the last one above it that is in order.
func checkDay(rows []row, slots []document.Slot) {
	var above *document.Slot
	names := map[string]bool{}
	for i, slot := range slots {
		line := rows[slot.Bell]
		switch {
		case slot.Name == "":
		case names[fold(slot.Name)]:
			line.cell("Period").fail("a day has period %.40s twice; say in Days which days each row is for", slot.Name)
		case slot.End != "" && slot.End <= slot.Start:
			line.cell("End").fail("the period ends at %s, which is not after its start", slot.End)
		case above != nil && slot.Start != "" && (slot.Start <= above.Start || slot.Start < above.End):
			const text = "the period starts at %s, before the one in row %d has ended%s"
			line.cell("Start").fail(text, slot.Start, rows[above.Bell].cell("Period").row, afternoonHint(slot.Start))
			above = nil // either may be wrong, so neither says anything of the next
		default:
			above = &slots[i]
		}
		names[fold(slot.Name)] = true
	}
}

// idsOf returns those of the things with some names, in the order of the names.
func idsOf[Thing any, ID ~string](things []Thing, names []string, label func(Thing) (ID, string)) (ids []ID) {
	for _, wanted := range names {
		for _, thing := range things {
			if id, name := label(thing); strings.EqualFold(name, wanted) {
				ids = collect.AppendNew(ids, id)
			}
		}
	}
	return ids
}

func namesOf[Thing any, ID ~string](things []Thing, label func(Thing) (ID, string)) (names []string) {
	for _, thing := range things {
		_, name := label(thing)
		names = append(names, name)
	}
	return names
}

func weekLabel(w document.Week) (document.WeekID, string)       { return w.ID, w.Name }
func dayLabel(d document.Day) (document.DayID, string)          { return d.ID, d.Name }
func periodLabel(p document.Period) (document.PeriodID, string) { return p.ID, p.Name }

func (r *reader) weekIDs(names []string) []document.WeekID {
	return idsOf(r.data.Cycle.Weeks, names, weekLabel)
}

func (r *reader) dayIDs(names []string) []document.DayID {
	return idsOf(r.data.Cycle.Days, names, dayLabel)
}

// weeksIn returns nil for all.
func (r *reader) weeksIn(c cell) []document.WeekID {
	if !c.meansAll() && r.data.Cycle.Weeks[0].Name == "" {
		if r.isOnPage {
			c.fail("the school has just one week, so this must be empty; further weeks are added under Week")
		} else if !r.hasGaps {
			c.fail("the sheet Week names no weeks, so this must be empty; for two that take turns, write A; B under Week on that sheet")
		}
		return nil
	}
	if c.text == "" {
		return nil
	}
	return r.weekIDs(c.choose(choices{names: namesOf(r.data.Cycle.Weeks, weekLabel), spell: asWritten}))
}

// lessonPeriods returns those that are no breaks, in the order in which the cycle first has them.
func (r *reader) lessonPeriods() []document.Period {
	if r.periods == nil {
		for _, slot := range r.data.Cycle.Slots() {
			r.periods = collect.AppendNew(r.periods, document.Period{ID: slot.Period, Name: slot.Name})
		}
	}
	return r.periods
}

// when returns what three cells choose.
func (r *reader) when(weeks, days, periods cell) document.When {
	when := document.When{Weeks: r.weeksIn(weeks.undashed())}
	if days.text != "" {
		when.Days = r.dayIDs(days.choose(choices{names: namesOf(r.data.Cycle.Days, dayLabel), spell: r.dayName}))
	}
	if periods.text != "" {
		when.Periods = idsOf(r.lessonPeriods(), periods.choose(choices{names: namesOf(r.lessonPeriods(), periodLabel), spell: asWritten}), periodLabel)
	}
	return when
}

// slotsAt returns those that are chosen.
func (r *reader) slotsAt(when document.When) []document.Slot {
	if r.slots == nil {
		r.slots = r.data.Cycle.Slots()
	}
	return slices.DeleteFunc(slices.Clone(r.slots), func(slot document.Slot) bool { return !when.Has(slot.Time) })
}
