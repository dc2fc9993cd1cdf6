package calendar

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
)

const daysInWeek = 7

// Cycle says when a school's days are, as far as that is known. Its keys are those of web/desk/api.ts.
type Cycle struct {
	// Days has each name once, if the weeks have names. A weekday is empty where it must be asked for.
	Days  []document.DayPlace `json:"days"`
	Weeks []string            `json:"weeks"` // their names, or else their numbers
	// HasNamedWeeks is set unless each day has to say its week.
	HasNamedWeeks bool `json:"hasNamedWeeks"`
	IsClear       bool `json:"isClear"`
}

// CycleOf takes what the term says of days, and for the rest what the school's names do.
func CycleOf(shown *view.School, said []document.DayPlace) Cycle {
	c := Cycle{Days: []document.DayPlace{}, IsClear: true}
	for _, day := range shown.Days {
		c.Weeks = collect.AppendNew(c.Weeks, day.Week)
	}
	c.HasNamedWeeks = len(c.Weeks) > 1 && !slices.Contains(c.Weeks, "")
	for _, day := range shown.Days {
		place := document.DayPlace{Name: c.nameOf(day), Weekday: day.Weekday}
		if c.find(place.Name) >= 0 {
			continue
		}
		if at := slices.IndexFunc(said, func(p document.DayPlace) bool { return p.Name == place.Name }); at >= 0 {
			place = said[at]
		} else if place.Weekday == "" || len(c.Days) > 0 && c.Days[len(c.Days)-1].Weekday == place.Weekday {
			c.IsClear = false // the same weekday again may be its afternoon, or a second week
		}
		c.Days = append(c.Days, place)
	}
	if !c.HasNamedWeeks {
		c.numberWeeks()
	}
	return c
}

func (c *Cycle) nameOf(day view.Day) string {
	if c.HasNamedWeeks {
		return day.Name
	}
	return day.Title
}

func (c *Cycle) find(name string) int {
	return slices.IndexFunc(c.Days, func(p document.DayPlace) bool { return p.Name == name })
}

// firstWeekday is that on which the school's weeks turn, from Monday. Only a week that begins at the weekend turns earlier.
func (c *Cycle) firstWeekday() int {
	const friday = 4
	if len(c.Days) > 0 && slices.Index(document.Weekdays, c.Days[0].Weekday) > friday {
		return slices.Index(document.Weekdays, c.Days[0].Weekday)
	}
	return 0
}

// offset counts from the first day of the school's week.
func (c *Cycle) offset(weekday document.Weekday) int {
	return (slices.Index(document.Weekdays, weekday) - c.firstWeekday() + daysInWeek) % daysInWeek
}

func (c *Cycle) numberWeeks() {
	week, last := 1, 1
	for i := range c.Days {
		day := &c.Days[i]
		if day.Week == 0 && i > 0 && day.Weekday != "" && c.Days[i-1].Weekday != "" && c.offset(day.Weekday) < c.offset(c.Days[i-1].Weekday) {
			week++
		}
		week = cmp.Or(day.Week, week)
		day.Week, last = week, max(last, week)
	}
	c.Weeks = nil
	for number := range last {
		c.Weeks = append(c.Weeks, strconv.Itoa(number+1))
	}
}

// Place returns a day's week, and how far into that it is, both from 0.
func (c *Cycle) Place(day view.Day) (week, offset int) {
	place := c.Days[c.find(c.nameOf(day))]
	if c.HasNamedWeeks {
		return slices.Index(c.Weeks, day.Week), c.offset(place.Weekday)
	}
	return place.Week - 1, c.offset(place.Weekday)
}

// WeekNamed returns the position of a week, given by its name or its number. An empty name is the first.
func (c *Cycle) WeekNamed(name string) (int, error) {
	bare := strings.TrimPrefix(document.Fold(name), "week ")
	if at := slices.IndexFunc(c.Weeks, func(week string) bool { return document.Fold(week) == bare }); at >= 0 || name == "" {
		return max(at, 0), nil
	}
	if number, err := strconv.Atoi(bare); err == nil && number >= 1 && number <= len(c.Weeks) {
		return number - 1, nil
	}
	return 0, fmt.Errorf("the school has no week %.60q; choose %s", name, words.Choice(c.Weeks))
}

// UnclearError says that someone must tell when a school's days are.
type UnclearError struct {
	Cycle
}

func (e UnclearError) Error() string {
	return fmt.Sprintf("the names of the school's %s do not say when each is: %.600s", words.Plural(len(e.Days), "day"), e.Names())
}

// Names lists those of its days.
func (c *Cycle) Names() string {
	var names []string
	for _, day := range c.Days {
		names = append(names, day.Name)
	}
	return strings.Join(names, ", ")
}

// datesOf returns, by day of the cycle, each of its dates in a term that is no holiday.
func (c *Cycle) datesOf(days []view.Day, term *document.Term) ([][]time.Time, error) {
	turn, err := c.WeekNamed(term.FirstWeek)
	if err != nil {
		return nil, err
	}
	first, _ := term.First.Midnight()
	last, _ := term.Last.Midnight()
	dates, hasBegun := make([][]time.Time, len(days)), false
	for start := first.AddDate(0, 0, -c.offset(document.Weekday(first.Weekday().String()))); !start.After(last); start = start.AddDate(0, 0, daysInWeek) {
		hasLessons := false
		for i, day := range days {
			week, offset := c.Place(day)
			date := start.AddDate(0, 0, offset)
			hasLessons = hasLessons || term.Teaches(date)
			if term.Teaches(date) && week == turn {
				dates[i] = append(dates[i], date)
			}
		}
		hasBegun = hasBegun || hasLessons // a term may be said to begin on the Sunday before its first week
		if hasLessons || hasBegun && !term.PausesWeeks {
			turn = (turn + 1) % len(c.Weeks)
		}
	}
	return dates, nil
}
