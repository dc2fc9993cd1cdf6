package fet

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

func (m *importer) importCycle() {
	m.data.Cycle.Weeks = []document.Week{{ID: document.NewID[document.WeekID](m.data, "week")}}
	m.importDays()
	names := namer{}
	for hour, given := range m.school.hours.list {
		m.importHour(hour, m.rename(names, given, given, "Hour"))
	}
}

// dayJoiners make a list or a range of a workbook's days.
var dayJoiners = regexp.MustCompile(`(?i)[-–,;+&/]|\s(and|und|et|to)\s`)

// weekdayOf takes any start of an English name, as a workbook does.
func weekdayOf(name string) document.Weekday {
	short := strings.TrimSuffix(strings.ToLower(strings.TrimSpace(name)), ".")
	for _, weekday := range document.Weekdays {
		if len(short) > 1 && strings.HasPrefix(strings.ToLower(string(weekday)), short) {
			return weekday
		}
	}
	return ""
}

// looksMisspelt reports whether a workbook might take some days for a slip in English ones.
func looksMisspelt(days []string) bool {
	others := collect.Where(days, func(day string) bool { return weekdayOf(day) == "" })
	isSlip := func(day string) bool {
		day = strings.ToLower(strings.TrimSpace(day))
		isNear := func(weekday document.Weekday) bool {
			return levenshtein.ComputeDistance(day, strings.ToLower(string(weekday))) <= 2
		}
		return strings.HasSuffix(day, "y") && slices.ContainsFunc(document.Weekdays, isNear)
	}
	return others != nil && len(days)-len(others) > 2 || slices.ContainsFunc(others, isSlip)
}

func (m *importer) importDays() {
	names, days := namer{}, m.school.days.list
	isEnglish := !slices.ContainsFunc(days, func(day string) bool { return weekdayOf(day) == "" })
	repeats := len(collect.GroupBy(days, func(day string) string { return string(weekdayOf(day)) })) < len(days)
	needsNumbers := looksMisspelt(days) || isEnglish && repeats
	for position, given := range days {
		day := document.Day{ID: document.NewID[document.DayID](m.data, "day")}
		plain := dayJoiners.ReplaceAllString(given, " ")
		switch {
		case needsNumbers:
			day.Name = m.rename(names, given, fmt.Sprint("Day ", position+1, " ", plain), "Day")
		case isEnglish:
			day.Weekday = weekdayOf(given)
			day.Name = string(day.Weekday)
		default:
			day.Name = m.rename(names, given, plain, "Day")
		}
		m.data.Cycle.Days = append(m.data.Cycle.Days, day)
		m.dayIDs = append(m.dayIDs, day.ID)
	}
}

// importHour makes a period of an hour, and a break for the days on which it is one.
func (m *importer) importHour(hour int, name string) {
	cycle := &m.data.Cycle
	ids := map[bool]document.PeriodID{} // by whether it is a break
	var bells []document.Bell
	for day, dayID := range m.dayIDs {
		isBreak := m.breaks[m.time(day, hour)]
		if ids[isBreak] == "" {
			ids[isBreak] = document.NewID[document.PeriodID](m.data, "period")
			cycle.Periods = append(cycle.Periods, document.Period{ID: ids[isBreak], Name: name, IsBreak: isBreak})
		}
		at := slices.IndexFunc(bells, func(bell document.Bell) bool { return bell.Period == ids[isBreak] })
		// The first hour has a row for each day, since a workbook's days are in the order in which its rows name them.
		if at < 0 || hour == 0 {
			at = len(bells)
			bells = append(bells, document.Bell{Period: ids[isBreak]})
		}
		bells[at].Days = append(bells[at].Days, dayID)
	}
	if len(ids) == 1 {
		bells = []document.Bell{{Period: bells[0].Period}}
	}
	cycle.Bells = append(cycle.Bells, bells...)
	m.periodIDs = append(m.periodIDs, ids[false])
}

func (m *importer) isOpen(time xhstt.TimeIndex) bool { return !m.breaks[time] }

// whens covers some times, with one for the days that have the same hours among them.
func (m *importer) whens(times []xhstt.TimeIndex) (whens []document.When) {
	times = sorted.Distinct(collect.Where(times, m.isOpen))
	days := collect.GroupBy(times, func(time xhstt.TimeIndex) string { return fmt.Sprint(m.day(time)) })
	for _, alike := range collect.GroupBy(days, func(day []xhstt.TimeIndex) string { return fmt.Sprint(m.periodsOf(day)) }) {
		when := document.When{Periods: m.periodsOf(alike[0])}
		for _, day := range alike {
			when.Days = append(when.Days, m.dayIDs[m.day(day[0])])
		}
		if len(when.Days) == len(m.dayIDs) {
			when.Days = nil
		}
		whens = append(whens, when)
	}
	return whens
}

// periodsOf takes some times of one day, and returns nil if they are all that it has.
func (m *importer) periodsOf(times []xhstt.TimeIndex) (periods []document.PeriodID) {
	if len(times) == len(collect.Where(m.eachDay()[m.day(times[0])], m.isOpen)) {
		return nil
	}
	for _, time := range times {
		periods = append(periods, m.periodIDs[m.hour(time)])
	}
	return periods
}

// runWhens covers the stretches between breaks, so that none has two of one day.
func (m *importer) runWhens() (whens []document.When) {
	var byPosition [][]xhstt.TimeIndex
	for _, day := range m.eachDay() {
		position := -1
		for hour, time := range day {
			if m.breaks[time] {
				continue
			}
			if hour == 0 || m.breaks[time-1] {
				position++
			}
			if position == len(byPosition) {
				byPosition = append(byPosition, nil)
			}
			byPosition[position] = append(byPosition[position], time)
		}
	}
	for _, times := range byPosition {
		whens = append(whens, m.whens(times)...)
	}
	return whens
}
