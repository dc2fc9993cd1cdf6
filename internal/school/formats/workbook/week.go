package workbook

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/xhstt"
)

// week is the only one, or one of those that take turns.
type week struct {
	name  string
	days  []day
	group xhstt.TimeGroupIndex
}

type day struct {
	name    string
	periods []period
	group   xhstt.TimeGroupIndex
}

type period struct {
	name       string
	start, end int // in minutes, or noClock
	endsBlock  bool
}

const noClock = -1

var weekdays = []string{"Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"}

// dayName spells an English day out. Any other name stays as it is.
func dayName(text string) string {
	short := fold(strings.TrimSuffix(text, "."))
	if at := slices.IndexFunc(weekdays, func(name string) bool { return len(short) > 1 && strings.HasPrefix(fold(name), short) }); at >= 0 {
		return weekdays[at]
	}
	return text
}

var (
	itemBreak  = regexp.MustCompile(`\s*[;,]\s*`)
	rangeBreak = regexp.MustCompile(`(?i)\s*[-–]\s*|\s+to\s+`)
	breakName  = regexp.MustCompile(`(?i)break|lunch|recess|pause`)
)

// choose returns the names that a cell lists, with ranges as in Mon-Thu, or all for an empty one. If open, other names are allowed.
func (c cell) choose(known []string, spell func(string) string, open bool) (chosen []string) {
	text := c.text
	if serial, _ := strconv.ParseFloat(c.raw, 64); c.isDate() { // 1-3, whichever of them became the month
		date, _ := excelize.ExcelDateToTime(serial, false)
		text = fmt.Sprint(min(date.Day(), int(date.Month())), "-", max(date.Day(), int(date.Month())))
	}
	if text == "" || strings.EqualFold(text, "all") {
		return known
	}
	find := func(name string) int {
		return slices.IndexFunc(known, func(other string) bool { return strings.EqualFold(other, spell(name)) })
	}
	for _, item := range itemBreak.Split(text, -1) {
		switch ends := rangeBreak.Split(item, -1); {
		case item == "":
		case find(item) >= 0:
			chosen = append(chosen, known[find(item)])
		case len(ends) == 2 && find(ends[0]) >= 0 && find(ends[1]) >= 0 && (open || find(ends[0]) <= find(ends[1])):
			for at := find(ends[0]); at != find(ends[1]); at = (at + 1) % len(known) {
				chosen = append(chosen, known[at])
			}
			chosen = append(chosen, known[find(ends[1])])
		case open && len(ends) == 1:
			chosen = append(chosen, item)
		default:
			c.unknown(strings.TrimSuffix(fold(c.title), "s"), item, known)
		}
	}
	return chosen
}

func asWritten(name string) string { return name }

var clockForm = regexp.MustCompile(`(?i)^(\d{1,2})(?:[:.h](\d\d)(?::00)?)?\s*(?:([ap])\.?m\.?)?$`)

// clock takes text, a spreadsheet's fraction of a day, and 8.30 that has become the number 8.3.
func (c cell) clock() (minutes int) {
	const perDay, firstSchoolHour = 24 * 60, 6
	text := c.text
	if number, err := strconv.ParseFloat(cmp.Or(c.raw, c.text), 64); err == nil && number >= 0 && number < 1 {
		return int(math.Round(number * perDay))
	} else if err == nil && number < 24 && !strings.Contains(text, ":") {
		text = fmt.Sprintf("%.2f", number)
	}
	parts := clockForm.FindStringSubmatch(text)
	if parts != nil {
		hour, _ := strconv.Atoi(parts[1])
		minutes, _ = strconv.Atoi(parts[2])
		if half := fold(parts[3]); half == "p" || half == "" && len(parts[1]) == 1 && hour < firstSchoolHour {
			hour = hour%12 + 12
		}
		if hour < 24 && minutes < 60 {
			return 60*hour + minutes
		}
	}
	if text != "" {
		c.fail("%s must be a time of day such as 8:30, not %.40q", c.title, c.text)
	}
	return noClock
}

func clockText(minutes int) string {
	return time.Time{}.Add(time.Duration(minutes) * time.Minute).Format("15:04")
}

// mentioned returns the names in a column, in the order in which they come.
func mentioned(rows []row, column string, known []string, spell func(string) string) (names []string) {
	for _, r := range rows {
		if c := r[column]; c.text != "" && !strings.EqualFold(c.text, "all") {
			for _, name := range c.choose(known, spell, true) {
				if !slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(name, other) }) {
					names = append(names, name)
				}
			}
		}
	}
	return names
}

// daysOf returns the school's days. Rows that name none are for Monday to Friday at least, unless the days have other names.
func daysOf(rows []row) []string {
	days := mentioned(rows, "Days", weekdays, dayName)
	isEnglish := !slices.ContainsFunc(days, func(name string) bool { return !slices.Contains(weekdays, name) })
	if isEnglish && slices.ContainsFunc(rows, func(r row) bool { return r["Days"].text == "" || strings.EqualFold(r["Days"].text, "all") }) {
		return slices.DeleteFunc(slices.Clone(weekdays), func(name string) bool { return !slices.Contains(weekdays[:5], name) && !slices.Contains(days, name) })
	}
	return days
}

func (s *school) readWeek(rows []row) {
	if len(rows) == 0 {
		rows = s.defaultWeek()
	}
	days, names := daysOf(rows), mentioned(rows, "Week", nil, asWritten)
	if len(days)*len(names) > maxTimes {
		rows[0]["Days"].fail("there may be %d periods at most", maxTimes)
		names = nil
	}
	for i := range max(len(names), 1) {
		s.weeks = append(s.weeks, week{})
		if names != nil {
			s.weeks[i].name = names[i]
		}
		for _, name := range days {
			s.weeks[i].days = append(s.weeks[i].days, day{name: name})
		}
	}
	count := 0
	for _, r := range rows {
		p := period{name: r["Period"].text, start: r["Start"].clock(), end: r["End"].clock()}
		for _, d := range s.daysIn(r["Week"], r["Days"]) {
			if count++; count > maxTimes {
				r["Period"].fail("there may be %d periods at most", maxTimes)
				break
			}
			d.add(p, r)
		}
	}
	if s.addTimes(); len(s.in.Times) == 0 {
		rows[0]["Period"].fail("the week has no periods")
	}
}

// defaultWeek has five days, of as many periods as the fullest class or teacher needs.
func (s *school) defaultWeek() (rows []row) {
	most := 1
	for resource, load := range s.loads(nil) {
		if s.in.Resources[resource].Type != roomType {
			most = max(most, (load+4)/5)
		}
	}
	if slices.ContainsFunc(s.courses, func(c *course) bool { return c.doubles > 0 }) {
		most = max(most, 2)
	}
	for number := range min(most, maxTimes/5) {
		rows = append(rows, row{"Period": cell{content: content{text: strconv.Itoa(number + 1)}}})
	}
	return rows
}

func (d *day) add(p period, r row) {
	last := len(d.periods) - 1
	switch {
	case p.name == "":
		r["Period"].fail("the period needs a number or a name, or the word Break")
	case breakName.MatchString(p.name):
		if last >= 0 {
			d.periods[last].endsBlock = true
		}
	case slices.ContainsFunc(d.periods, func(other period) bool { return strings.EqualFold(other.name, p.name) }):
		r["Period"].fail("a day has period %.40s twice; say in Days which days each row is for", p.name)
	case p.end != noClock && p.end <= p.start:
		r["End"].fail("the period ends at %s, which is not after its start", clockText(p.end))
	case last >= 0 && p.start != noClock && p.start < max(d.periods[last].start+1, d.periods[last].end):
		r["Start"].fail("the period starts at %s, before the one above it has ended", clockText(p.start))
	default:
		d.periods = append(d.periods, p)
	}
}

func (s *school) weeksIn(c cell) (weeks []*week) {
	var names []string
	for _, w := range s.weeks {
		names = append(names, w.name)
	}
	if c.text != "" && names[0] == "" {
		c.fail("the sheet Week names no weeks, so this must be empty")
		return nil
	}
	chosen := c.choose(names, asWritten, false)
	for i, name := range names {
		if slices.Contains(chosen, name) {
			weeks = append(weeks, &s.weeks[i])
		}
	}
	return weeks
}

func (s *school) daysIn(weeks, days cell) (found []*day) {
	var names []string
	for _, w := range s.weeks {
		for _, d := range w.days {
			if !slices.Contains(names, d.name) {
				names = append(names, d.name)
			}
		}
	}
	chosen := days.choose(names, dayName, false)
	for _, w := range s.weeksIn(weeks) {
		for i, d := range w.days {
			if slices.Contains(chosen, d.name) {
				found = append(found, &w.days[i])
			}
		}
	}
	return found
}

// timesIn returns the times that three cells choose.
func (s *school) timesIn(weeks, days, periods cell) (times []xhstt.TimeIndex) {
	for _, d := range s.daysIn(weeks, days) {
		times = append(times, s.in.TimeGroups[d.group].Times...)
	}
	var names []string
	for _, name := range s.periods {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	chosen := periods.choose(names, asWritten, false)
	return slices.DeleteFunc(times, func(t xhstt.TimeIndex) bool { return !slices.Contains(chosen, s.periods[t]) })
}

func (s *school) addTimes() {
	for i := range s.weeks {
		w := &s.weeks[i]
		name := strings.TrimSpace("Week " + strings.TrimPrefix(w.name, "Week "))
		w.days, w.group = slices.DeleteFunc(w.days, func(d day) bool { return d.periods == nil }), s.timeGroup(xhstt.Label{ID: name, Name: name}, xhstt.Week, nil)
	}
	for _, w := range s.weeks {
		for i, d := range w.days {
			var times []xhstt.TimeIndex
			for at, p := range d.periods {
				t := xhstt.TimeIndex(len(s.in.Times))
				if times = append(times, t); !p.endsBlock && at+1 < len(d.periods) {
					s.doubles = append(s.doubles, t)
				}
				s.in.Times, s.periods = append(s.in.Times, xhstt.Time{Label: s.timeLabel(w.name, d.name, p)}), append(s.periods, p.name)
			}
			w.days[i].group = s.timeGroup(xhstt.Label{ID: strings.TrimSpace(w.name + " " + d.name), Name: d.name}, xhstt.Day, times)
			s.in.TimeGroups[w.group].Times = append(s.in.TimeGroups[w.group].Times, times...)
		}
	}
}

// timeLabel has the clock in the name, which is the only place that XHSTT has for it.
func (s *school) timeLabel(week, day string, p period) xhstt.Label {
	if slices.Contains(weekdays, day) {
		day = day[:3]
	}
	label := s.label("time", strings.TrimSpace(week+" "+day+" "+p.name))
	if label.Name = day + " " + p.name; p.start != noClock {
		label.Name += " " + clockText(p.start)
		if p.end != noClock {
			label.Name += "–" + clockText(p.end)
		}
	}
	return label
}
