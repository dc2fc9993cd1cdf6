package calendar

import (
	"fmt"
	"slices"
	"time"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
)

// A cycle such as Day 1 to Day 6 may take its turns on the dates that are taught, whatever their weekdays.

func isWeekend(date time.Time) bool {
	return date.Weekday() == time.Saturday || date.Weekday() == time.Sunday
}

// rotatingDates returns those of each day of the cycle.
func rotatingDates(days []view.Day, term *document.Term) ([][]time.Time, error) {
	var names []string
	for _, day := range days {
		names = append(names, day.Title)
	}
	turn := slices.IndexFunc(names, func(name string) bool { return document.Fold(name) == document.Fold(term.RotatesFrom) })
	if turn < 0 {
		return nil, fmt.Errorf("the school has no day %.60q; choose %s", term.RotatesFrom, words.Choice(names))
	}
	dates := make([][]time.Time, len(days))
	for date, _ := term.First.Midnight(); term.Has(date); date = date.AddDate(0, 0, 1) {
		if !isWeekend(date) && term.Teaches(date) {
			dates[turn] = append(dates[turn], date)
			turn = (turn + 1) % len(days)
		}
	}
	return dates, nil
}

// rotation is a repetition on every weekday, less most. Not every calendar program reads a list of dates.
func (c *Calendars) rotation(dates []time.Time) (rule string, skipped []time.Time) {
	for date := dates[0]; c.term.Has(date); date = date.AddDate(0, 0, 1) {
		if !isWeekend(date) && !slices.ContainsFunc(dates, date.Equal) {
			skipped = append(skipped, date)
		}
	}
	return "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR", skipped
}
