package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/calendar"
	"github.com/bellsat/bellsat/xhstt"
)

// untisDays returns the number that each day has in GPU001.TXT, which holds one week. It is 0 for the days of another.
func (r *Report) untisDays() (numbers []int, weeks []string, err error) {
	cycle := calendar.CycleOf(r.view, r.Days)
	chosen, err := cycle.WeekNamed(r.Week)
	seen := map[int]int{} // days, by week
	for _, day := range r.view.Days {
		week, offset := cycle.Place(day)
		if !cycle.IsClear { // Untis numbers the days of its own grid, whatever they are
			offset = seen[week]
		}
		seen[week]++
		if week != chosen {
			offset = -1
		}
		numbers = append(numbers, offset+1)
	}
	return numbers, cycle.Weeks, err
}

// writeUntis writes a line for each period, class and teacher: the lesson's number, the class, teacher, subject and room, the day and the period.
func (r *Report) writeUntis(w io.Writer) error {
	days, _, err := r.untisDays()
	if err != nil {
		return err
	}
	// The periods of a date's second part, such as its afternoon, count on from the first's.
	earlier, counted := make([]int, len(days)), map[int]int{}
	for day, number := range days {
		earlier[day] = counted[number]
		counted[number] += len(r.view.Days[day].Times)
	}
	var text strings.Builder
	if r.BOM {
		text.WriteString("\ufeff")
	}
	for _, meet := range r.meets {
		l := r.view.Lesson(meet)
		if set := r.setOf(meet); set != view.NoSection && l.ClassNames == nil { // portals find a lesson by its class
			l.ClassNames = r.classesIn(set)
		}
		for _, t := range view.TimesOf(meet) {
			time := &r.view.Times[t]
			if l.IsFrame() || days[time.Day] == 0 {
				continue
			}
			for _, names := range r.untisNames(meet, l) {
				fmt.Fprintf(&text, "%d,%s,%d,%d,,\r\n", untisNumber(l.Course, meet.Event), names, days[time.Day], earlier[time.Day]+time.Number)
			}
		}
	}
	_, err = io.WriteString(w, text.String())
	return err
}

// untisNumber is the same for courses that run together, as it is for a coupling in Untis.
func untisNumber(course *view.Course, event xhstt.EventIndex) int {
	for _, events := range course.Together {
		event = min(event, slices.Min(events))
	}
	return int(event) + 1
}

// untisNames pairs teachers with rooms, and repeats that for each class.
func (r *Report) untisNames(meet xhstt.Meet, l view.Lesson) (lines []string) {
	teachers, rooms := r.shortNames(meet, document.TeacherKind), r.shortNames(meet, document.RoomKind)
	field := func(names []string, position int) string {
		if names == nil {
			return ""
		}
		return `"` + strings.ReplaceAll(printable.Cell(names[min(position, len(names)-1)]), `"`, `""`) + `"`
	}
	subject := field([]string{cmp.Or(l.Short, l.Subject, l.Title)}, 0)
	for class := range max(len(l.ClassNames), 1) {
		for i := range max(len(teachers), len(rooms), 1) {
			lines = append(lines, strings.Join([]string{field(l.ClassNames, class), field(teachers, i), subject, field(rooms, i)}, ","))
		}
	}
	return lines
}

// shortNames has those of one kind who attend a meet, by their short names if they have any.
func (r *Report) shortNames(meet xhstt.Meet, kind document.ResourceKind) (names []string) {
	for role, who := range meet.Resources {
		if who != xhstt.NoResource && r.view.Resources[who].Kind == kind && !slices.Contains(meet.Resources[:role], who) {
			names = append(names, cmp.Or(r.view.Resources[who].Short, r.view.Resources[who].Name))
		}
	}
	return names
}

// Warnings says what someone should know before a report in some format is handed out.
func (r *Report) Warnings(format Format) (warnings []string) {
	if hard := r.total().Hard; hard > 0 {
		warnings = append(warnings, fmt.Sprintf("the timetable breaks requirements, at hard cost %d%s", hard, r.firstBreach()))
	}
	if _, weeks, _ := r.untisDays(); format == Untis && len(weeks) > 1 && r.Week == "" {
		warnings = append(warnings, fmt.Sprintf("Untis's file holds one week, and this is %s; choose %s with --week", weeks[0], words.Choice(weeks)))
	}
	return warnings
}
