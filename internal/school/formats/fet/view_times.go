package fet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// showTimes gives a view the file's real days and hours, under their long names.
func (f *File) showTimes(shown *view.School) {
	s := f.school
	hours, clocks := s.hoursOfRealDay()
	hasLongTimes := s.hasLongTimes()
	shown.Days, shown.Rows, shown.NamesInCells = nil, hours, false
	names, weekdays := s.namesOfRealDays()
	for day, name := range names {
		d := view.Day{Name: name, Title: name, Heading: name, Weekday: weekdays[day]}
		for row, hour := range hours {
			t := xhstt.TimeIndex(day*len(hours) + row)
			time := &shown.Times[t]
			time.Day, time.Row, time.Number, time.Period = view.DayIndex(day), row, row+1, hour
			time.Start, time.End = clocks[row][0], clocks[row][1]
			time.IsBreak, time.IsBeforeBreak = f.breaks[t], row+1 == len(s.hours.list) && row+1 < len(hours)
			if time.IsBeforeBreak {
				time.Break = "Midday"
			}
			if hasLongTimes {
				time.Title = name + " " + hour
			}
			d.Times = append(d.Times, t)
		}
		shown.Days = append(shown.Days, d)
	}
}

func (s *school) hasLongTimes() bool {
	return s.hasRealHours() || !slices.Equal(s.hours.longest(), s.hours.list) || !slices.Equal(s.days.longest(), s.days.list)
}

func (s *school) hasRealHours() bool {
	return s.mode == morningsAfternoons && len(s.realHourNames.list) == 2*len(s.hours.list)
}

// hoursOfRealDay returns their names, starts and ends. Without real hours, an afternoon has the morning's names, and no clock.
func (s *school) hoursOfRealDay() (shown []string, clocks [][2]document.Clock) {
	hours := s.hours
	if s.hasRealHours() {
		hours = s.realHourNames
	}
	shown = hours.longest()
	for i, name := range shown {
		start, end := view.ClocksIn(name)
		if start == "" {
			start, end = view.ClocksIn(hours.list[i])
		}
		clocks = append(clocks, [2]document.Clock{start, end})
	}
	if s.mode == morningsAfternoons && !s.hasRealHours() {
		return slices.Concat(shown, shown), append(clocks, make([][2]document.Clock, len(clocks))...)
	}
	return shown, clocks
}

// namesOfRealDays takes the weekdays from any of a day's names that say them.
func (s *school) namesOfRealDays() (shown []string, weekdays []document.Weekday) {
	lists := [][]string{s.days.longest(), s.days.list}
	if s.mode == morningsAfternoons {
		lists = [][]string{joinHalves(lists[0]), joinHalves(lists[1])}
		if 2*len(s.realDayNames.list) == len(s.days.list) {
			lists = slices.Insert(lists, 0, s.realDayNames.longest(), s.realDayNames.list)
		}
	}
	weekdays = make([]document.Weekday, len(lists[0]))
	for _, list := range lists {
		for i, weekday := range view.WeekdaysOf(list) {
			weekdays[i] = cmp.Or(weekdays[i], weekday)
		}
	}
	return lists[0], weekdays
}

// joinHalves calls each day by the words that both its halves have, if that tells all days apart.
func joinHalves(halves []string) []string {
	var both, shared []string
	for pair := range slices.Chunk(halves, 2) {
		both = append(both, pair[0]+" / "+pair[1])
		later := strings.Fields(strings.TrimRight(pair[1], "2"))
		name := strings.Join(collect.Where(strings.Fields(pair[0]), func(word string) bool { return slices.Contains(later, word) }), " ")
		if name != "" {
			shared = collect.AppendNew(shared, name)
		}
	}
	if len(shared) == len(both) {
		return shared
	}
	return both
}

// longest has each one's long name, unless another has the same or it has none.
func (s *names) longest() (shown []string) {
	uses := map[string]int{}
	for _, long := range s.long {
		uses[long]++
	}
	for i, name := range s.list {
		if long := s.long[i]; long != "" && uses[long] == 1 {
			name = long
		}
		shown = append(shown, words.OneLine(name))
	}
	return shown
}
