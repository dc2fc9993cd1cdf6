package view

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// Times that belong to no day are shown in columns of this many.
const looseColumn = 10

func (s *School) guessTimes(in *xhstt.Instance) {
	for index, title := range timeGroupNames(in) {
		s.TimeGroups = append(s.TimeGroups, TimeGroup{title, in.TimeGroups[index].Kind == xhstt.Day})
	}
	s.guessDays(in)
	s.FillWeekdays()
	var names []string
	for _, time := range in.Times {
		names = append(names, words.Name(time.Label))
	}
	chosen := chooseLineUp(s.Days, names)
	s.Times = make([]Time, len(in.Times))
	for column, d := range s.Days {
		stem := chosen.stem(d.Times, names)
		for position, t := range d.Times {
			time := Time{ID: document.Time{Period: document.PeriodID(in.Times[t].ID)}, Day: DayIndex(column), Row: chosen.rows[t], Number: position + 1}
			time.Period, time.Start, time.End = splitClocks(names[t], len(stem))
			s.Times[t] = time
		}
	}
	s.nameRows(chosen, names)
	for t, title := range timeNames(in, s) {
		s.Times[t].Title = title
	}
}

// ClocksIn returns the times of day that a name has, as in 9:30-10:15.
func ClocksIn(name string) (start, end document.Clock) {
	_, start, end = splitClocks(name, 0)
	return start, end
}

// labelled finds a word between a dash and a second time, as in "11:30 - FP11:45". That is someone else's start, and no end.
var labelled = regexp.MustCompile(`[-–/].*\pL`)

// splitClocks reads a name such as "Mon 1 08:30–09:15", whose day ends at some byte.
func splitClocks(name string, dayEnd int) (period string, start, end document.Clock) {
	from, hasClock := readClock(name)
	if !hasClock {
		return name[dayEnd:], "", ""
	}
	if to, found := readClock(name[from.end:]); found && to.value > from.value && !labelled.MatchString(name[from.end:][:to.start]) {
		end = document.ClockAt(to.value)
	}
	period = strings.TrimSpace(name[min(dayEnd, from.start):from.start])
	if before := strings.Fields(name[:from.start]); period == "" && len(before) > 1 { // the day's only period, or one that all begin with
		period = before[len(before)-1]
	}
	return cmp.Or(period, name[from.start:]), document.ClockAt(from.value), end
}

// guessDays puts each time in one day.
func (s *School) guessDays(in *xhstt.Instance) {
	taken := make([]bool, len(in.Times))
	take := func(times []xhstt.TimeIndex) []xhstt.TimeIndex {
		free := slices.DeleteFunc(slices.Clone(times), func(time xhstt.TimeIndex) bool { return taken[time] })
		for _, time := range free {
			taken[time] = true
		}
		return free
	}
	for index, group := range in.TimeGroups {
		if group.Kind != xhstt.Day {
			continue
		}
		if times := take(group.Times); len(times) > 0 {
			title, week := s.TimeGroups[index].Title, strings.TrimPrefix(weekName(in, times...), "Week ")
			s.Days = append(s.Days, Day{Week: week, Name: words.Name(group.Label), Title: title, Heading: title, Times: times})
		}
	}
	var all []xhstt.TimeIndex
	for time := range in.Times {
		all = append(all, xhstt.TimeIndex(time))
	}
	for times := range slices.Chunk(take(all), looseColumn) {
		name := words.Name(in.Times[times[0]].Label)
		if len(times) > 1 {
			name += " to " + words.Name(in.Times[times[len(times)-1]].Label)
		}
		s.Days = append(s.Days, Day{Name: name, Title: name, Heading: name, Times: times})
	}
	slices.SortFunc(s.Days, func(a, b Day) int { return cmp.Compare(a.Times[0], b.Times[0]) })
}
