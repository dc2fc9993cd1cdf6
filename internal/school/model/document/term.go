package document

import (
	"fmt"
	"slices"
	"time"
	_ "time/tzdata" // Windows has no zones of its own
)

// Term ties a school's cycle to the calendar. It stands beside the data, so that it outlasts an edition, and so that a FET file may have one.
type Term struct {
	Dates
	Holidays  []Dates `json:"holidays,omitempty"`
	Zone      string  `json:"zone,omitempty" jsonschema:"As in Europe/Berlin; by default, times are the same on the clock everywhere"`
	FirstWeek string  `json:"first_week,omitempty" jsonschema:"The name or the number of the week that the term begins in; by default the first"`
	// PausesWeeks is as most British schools count.
	PausesWeeks bool       `json:"pauses_weeks,omitempty" jsonschema:"A week that is all holiday takes no turn in the cycle"`
	Days        []DayPlace `json:"days,omitempty" jsonschema:"For days whose names do not say when they are"`
	// RotatesFrom is as many North American schools count.
	RotatesFrom string `json:"rotates_from,omitempty" jsonschema:"For days that take turns from Monday to Friday, and skip the holidays: the name of the one that the term begins with"`
}

// Dates are some days running, with the first and the last.
type Dates struct {
	First Date `json:"first" jsonschema:"As in 2027-01-31"`
	Last  Date `json:"last"`
}

// Date is a day such as 2027-01-31. Valid ones compare as their days do.
type Date string

// DayPlace says when one of the cycle's days is.
type DayPlace struct {
	Name    string  `json:"name"`
	Weekday Weekday `json:"weekday"`
	Week    int     `json:"week,omitempty" jsonschema:"From 1, where the school's weeks have no names; by default a new week begins when the weekdays start again"`
}

// Midnight returns the day's start in UTC.
func (d Date) Midnight() (start time.Time, isValid bool) {
	start, err := time.Parse(time.DateOnly, string(d))
	return start, err == nil
}

// Has reports whether a day is among them.
func (d Dates) Has(day time.Time) bool {
	date := Date(day.Format(time.DateOnly))
	return d.First <= date && date <= d.Last
}

// Teaches reports whether a day is in the term, and no holiday.
func (t *Term) Teaches(day time.Time) bool {
	return t.Has(day) && !slices.ContainsFunc(t.Holidays, func(holiday Dates) bool { return holiday.Has(day) })
}

func (d Dates) fault(what string) string {
	_, hasFirst := d.First.Midnight()
	_, hasLast := d.Last.Midnight()
	switch {
	case !hasFirst || !hasLast:
		return what + " needs a first and a last day, written as in 2027-01-31"
	case d.Last < d.First:
		return fmt.Sprintf("%s ends on %s, before it begins on %s", what, d.Last, d.First)
	}
	return ""
}

// Fault says what is wrong with it. It is empty if nothing is.
func (t *Term) Fault() string {
	const mostYears, mostWeeks = 2, 53
	if fault := t.fault("the term"); fault != "" {
		return fault
	}
	if first, _ := t.First.Midnight(); t.Has(first.AddDate(mostYears, 0, 1)) {
		return fmt.Sprintf("the term must end within %d years", mostYears)
	}
	for _, holiday := range t.Holidays {
		if fault := holiday.fault("a holiday"); fault != "" {
			return fault
		}
	}
	if _, err := time.LoadLocation(t.Zone); err != nil || t.Zone == "Local" {
		return fmt.Sprintf("there is no time zone %.60q; write it as in Europe/Berlin", t.Zone)
	}
	if t.RotatesFrom != "" && t.Days != nil {
		return "days that rotate have no weekdays of their own"
	}
	for _, day := range t.Days {
		if !slices.Contains(Weekdays, day.Weekday) || day.Week < 0 || day.Week > mostWeeks {
			return fmt.Sprintf("the day %.60q needs a weekday from Monday to Sunday, in a week from 1 to %d", day.Name, mostWeeks)
		}
	}
	return ""
}
