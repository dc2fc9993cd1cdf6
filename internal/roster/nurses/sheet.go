package nurses

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/roster"
)

var ruleTitles = map[string]string{
	"Cover":                            "Too few or too many on a shift",
	"SingleAssignmentPerDay":           "Two shifts on one day",
	"MaxNumAssignments":                "Too many shifts",
	"MinNumAssignments":                "Too few shifts",
	"MaxConsecutiveWorkingDays":        "Too many working days in a row",
	"MinConsecutiveWorkingDays":        "Too few working days in a row",
	"MaxConsecutiveFreeDays":           "Too many free days in a row",
	"MinConsecutiveFreeDays":           "Too few free days in a row",
	"MaxConsecutiveWorkingWeekends":    "Too many working weekends in a row",
	"MinConsecutiveWorkingWeekends":    "Too few working weekends in a row",
	"CompleteWeekends":                 "Only part of a weekend",
	"IdenticalShiftTypesDuringWeekend": "Different shifts in one weekend",
	"AlternativeSkillCategory":         "A shift without its skill",
	"TwoFreeDaysAfterNightShifts":      "Too little rest after nights",
	"UnwantedPattern":                  "An unwanted run of shifts",
	"DayOn":                            "A day that was asked for and not given",
	"DayOff":                           "A day off that was not given",
	"ShiftOn":                          "A shift that was asked for and not given",
	"ShiftOff":                         "A shift that was not wanted",
}

// hoursOf takes times such as 06:30:00. It is empty unless both are given.
func hoursOf(start, end string) string {
	from, err := time.Parse(time.TimeOnly, start)
	to, endErr := time.Parse(time.TimeOnly, end)
	if err != nil || endErr != nil {
		return ""
	}
	return from.Format("15:04–") + to.Format("15:04")
}

// Sheet is as in [roster.Roster].
func (s *solution) Sheet() roster.Sheet {
	sheet := roster.Sheet{Title: s.id, Corner: "Nurse", RuleTitles: ruleTitles}
	for i, shift := range s.shifts {
		sheet.Legend = append(sheet.Legend, roster.Kind{Text: shift.id, Meaning: cmp.Or(shift.description, shift.id), Hours: s.hours[i]})
		sheet.Charts = append(sheet.Charts, roster.Chart{Kind: i, Demand: make([]int, s.days), Cover: make([]int, s.days)})
	}
	for day := range s.days {
		date := s.date(day)
		sheet.Columns = append(sheet.Columns, roster.Column{
			Name: date.Format(time.DateOnly), Month: date.Format("January 2006"), Above: date.Format("Mon")[:2], Below: date.Format("2"),
			Shaded: slices.Contains([]time.Weekday{time.Saturday, time.Sunday}, date.Weekday()),
		})
		for shift, need := range s.cover[day] {
			sheet.Charts[shift].Demand[day] = need
		}
	}
	for n, row := range s.worked {
		cells := make([]roster.Cell, s.days)
		for day, shifts := range row {
			var ids []string
			for _, shift := range shifts {
				ids = append(ids, s.shifts[shift].id)
				cells[day] = roster.Cell{Text: strings.Join(ids, "+"), Kind: int(shift)}
				sheet.Charts[shift].Cover[day]++
			}
		}
		sheet.Rows = append(sheet.Rows, roster.SheetRow{Name: s.nurses[n].label(), Cells: cells})
	}
	return sheet
}
