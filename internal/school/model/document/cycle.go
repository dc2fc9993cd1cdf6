package document

import (
	"fmt"
	"slices"
	"strconv"
	"time"
)

// Cycle is the weeks that take turns, each with its days and periods.
type Cycle struct {
	Weeks     []Week   `json:"weeks" jsonschema:"A cycle of one week may leave it without a name"`
	Days      []Day    `json:"days"`
	Periods   []Period `json:"periods"`
	Bells     []Bell   `json:"bells" jsonschema:"A day has those that apply to it, in this order"`
	IsGuessed bool     `json:"guessed,omitempty" jsonschema:"The school has not said what its week is"`
}

// Week is one of the cycle's.
type Week struct {
	ID   WeekID `json:"id"`
	Name string `json:"name,omitempty"`
}

// Day is a day of any week.
type Day struct {
	ID      DayID   `json:"id"`
	Name    string  `json:"name"`
	Weekday Weekday `json:"weekday,omitempty"`
}

// Weekday is the English name of one, or empty if it is not known.
type Weekday string

// Weekdays begin with Monday.
var Weekdays = []Weekday{"Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"}

// Period is a part of any day that has it.
type Period struct {
	ID      PeriodID `json:"id"`
	Name    string   `json:"name"`
	IsBreak bool     `json:"break,omitempty" jsonschema:"Nothing is taught in it, and no lesson crosses it"`
}

// Bell gives a period to some days.
type Bell struct {
	Period PeriodID `json:"period"`
	Start  Clock    `json:"start,omitempty"`
	End    Clock    `json:"end,omitempty"`
	Days   []DayID  `json:"days,omitempty" jsonschema:"By default all"`
	Weeks  []WeekID `json:"weeks,omitempty" jsonschema:"By default all"`
	Origin
}

// Clock is a time of day such as 08:30, or empty. Those that are not empty compare as their times do.
type Clock string

// ClockAt takes minutes since midnight.
func ClockAt(minutes int) Clock { return Clock(fmt.Sprintf("%02d:%02d", minutes/60, minutes%60)) }

// Minutes returns those since midnight.
func (c Clock) Minutes() (minutes int, isKnown bool) {
	const layout = "15:04"
	parsed, err := time.Parse(layout, string(c))
	return 60*parsed.Hour() + parsed.Minute(), err == nil && len(c) == len(layout)
}

// Time is a period of one day in one week. In a school with a Source it has only Period, which is the time's Id there.
type Time struct {
	Week   WeekID   `json:"week,omitempty"`
	Day    DayID    `json:"day,omitempty"`
	Period PeriodID `json:"period,omitempty"`
}

// When chooses times. An empty list stands for all.
type When struct {
	Weeks   []WeekID   `json:"weeks,omitempty" jsonschema:"By default all"`
	Days    []DayID    `json:"days,omitempty" jsonschema:"By default all"`
	Periods []PeriodID `json:"periods,omitempty" jsonschema:"By default all"`
}

// IsAlways reports whether it leaves no time out.
func (w When) IsAlways() bool { return len(w.Weeks)+len(w.Days)+len(w.Periods) == 0 }

// Has reports whether a time is among those chosen.
func (w When) Has(t Time) bool {
	return Includes(w.Weeks, t.Week) && Includes(w.Days, t.Day) && Includes(w.Periods, t.Period)
}

// Includes reports whether a list in which nothing stands for all has an Id.
func Includes[ID ~string](chosen []ID, id ID) bool {
	return len(chosen) == 0 || slices.Contains(chosen, id)
}

// Slot is a time in which there may be lessons.
type Slot struct {
	Time
	Name       string // its period's
	Start, End Clock
	Bell       int    // its position among the cycle's
	EndsRun    bool   // a break or the end of the day follows
	Break      string // the name of one that follows
	BreakStart Clock
	BreakEnd   Clock
}

// SlotsOf returns a day's, in order.
func (c *Cycle) SlotsOf(week WeekID, day DayID) []Slot {
	periods := byID(c.Periods, func(p *Period) PeriodID { return p.ID })
	var slots []Slot
	for position, bell := range c.Bells {
		switch period := periods[bell.Period]; {
		case !Includes(bell.Weeks, week) || !Includes(bell.Days, day):
		case period.IsBreak:
			if len(slots) > 0 {
				slots[len(slots)-1].addBreak(period.Name, bell)
			}
		default:
			slots = append(slots, Slot{Time: Time{week, day, period.ID}, Name: period.Name, Start: bell.Start, End: bell.End, Bell: position})
		}
	}
	if len(slots) > 0 {
		slots[len(slots)-1].EndsRun = true
	}
	return slots
}

// addBreak takes two that follow each other for one.
func (s *Slot) addBreak(name string, bell Bell) {
	if s.EndsRun {
		s.Break, s.BreakEnd = s.Break+", "+name, bell.End
		return
	}
	s.EndsRun, s.Break, s.BreakStart, s.BreakEnd = true, name, bell.Start, bell.End
}

// Slots returns all the cycle's, in order.
func (c *Cycle) Slots() []Slot {
	var slots []Slot
	for _, week := range c.Weeks {
		for _, day := range c.Days {
			slots = append(slots, c.SlotsOf(week.ID, day.ID)...)
		}
	}
	return slots
}

// LengthenDays adds numbered periods to every day of a guessed cycle, until it has so many.
func (d *Data) LengthenDays(periods int) {
	for len(d.Cycle.Bells) < periods {
		period := Period{ID: NewID[PeriodID](d, "period"), Name: strconv.Itoa(len(d.Cycle.Bells) + 1)}
		d.Cycle.Periods, d.Cycle.Bells = append(d.Cycle.Periods, period), append(d.Cycle.Bells, Bell{Period: period.ID})
	}
}

// AddPeriod ends some days, or with none all, with a further period. It has the next number.
func (d *Data) AddPeriod(days []DayID) {
	number := len(slices.DeleteFunc(slices.Clone(d.Cycle.Periods), func(p Period) bool { return p.IsBreak })) + 1
	for slices.ContainsFunc(d.Cycle.Periods, func(p Period) bool { return p.Name == strconv.Itoa(number) }) {
		number++
	}
	period := Period{ID: NewID[PeriodID](d, "period"), Name: strconv.Itoa(number)}
	d.Cycle.Periods, d.Cycle.Bells = append(d.Cycle.Periods, period), append(d.Cycle.Bells, Bell{Period: period.ID, Days: days})
	d.Cycle.IsGuessed = false
}
