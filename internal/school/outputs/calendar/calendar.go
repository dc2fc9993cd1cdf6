// Package calendar writes timetables as iCalendar files, with an event for each lesson that repeats through a term.
package calendar

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	ical "github.com/arran4/golang-ical"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/faults"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Owner is someone who has a calendar.
type Owner struct {
	Kind, Name string
	Aliases    []string // by which they may be asked for too
	Key        string   // stays the same whatever is renamed
	Lessons    []Lesson
}

// Lesson is one in someone's calendar.
type Lesson struct {
	Key                  string // stays the same when it moves
	Times                []xhstt.TimeIndex
	Title, Company, Room string
}

// Calendars are everyone's, in a term.
type Calendars struct {
	view   *view.School
	owners []Owner
	term   *document.Term
	zone   *time.Location // nil for none
	weeks  int
	dates  [][]time.Time // by day
	spans  []span        // by time
	made   time.Time
	joined [][]string // the titles of days that are parts of one date
}

// New returns an [UnclearError] if it is not known when the school's days are.
func New(shown *view.School, owners []Owner, term *document.Term) (*Calendars, error) {
	if fault := term.Fault(); fault != "" {
		return nil, errors.New(fault)
	}
	cycle := CycleOf(shown, term.Days)
	rotates := term.RotatesFrom != ""
	if !cycle.IsClear && !rotates {
		return nil, UnclearError{cycle}
	}
	c := &Calendars{view: shown, owners: owners, term: term, weeks: len(cycle.Weeks), spans: make([]span, len(shown.Times)), made: time.Now()}
	if term.Zone != "" {
		c.zone, _ = time.LoadLocation(term.Zone) // it has been checked
	}
	dateOf := func(day view.Day) string {
		if rotates {
			return day.Title
		}
		return fmt.Sprint(cycle.Place(day))
	}
	for _, halves := range collect.GroupBy(shown.Days, dateOf) {
		var times []xhstt.TimeIndex
		var titles []string
		for _, half := range halves {
			times = append(times, half.Times...)
			titles = append(titles, half.Title)
		}
		if len(titles) > 1 {
			c.joined = append(c.joined, titles)
		}
		for i, own := range spansOf(shown, times) {
			c.spans[times[i]] = own
		}
	}
	var err error
	if rotates {
		c.dates, err = rotatingDates(shown.Days, term)
	} else {
		c.dates, err = cycle.datesOf(shown.Days, term)
	}
	return c, err
}

// Warnings says what has been made up.
func (c *Calendars) Warnings() (warnings []string) {
	var untimed []string
	for _, owner := range c.owners {
		for _, lesson := range owner.Lessons {
			for _, t := range collect.Where(lesson.Times, c.isMadeUp) {
				untimed = collect.AppendNew(untimed, c.view.Times[t].Period)
			}
		}
	}
	switch {
	case !slices.ContainsFunc(c.spans, func(s span) bool { return !s.isMadeUp }):
		warnings = append(warnings, "the periods have no clock times, so the calendars have one an hour from 08:00")
	case untimed != nil && c.joined != nil:
		warnings = append(warnings, fmt.Sprintf("%s fall on one date, so the calendars put their periods one after the other", words.Series(c.joined[0])))
	case untimed != nil:
		warnings = append(warnings, fmt.Sprintf("not all periods have clock times, so the calendars put %s beside those that have", words.Series(untimed)))
	}
	for _, holiday := range c.term.Holidays {
		if holiday.Last < c.term.First || holiday.First > c.term.Last {
			warnings = append(warnings, fmt.Sprintf("the holiday from %s lies outside the term", holiday.First))
		}
	}
	return warnings
}

func (c *Calendars) isMadeUp(t xhstt.TimeIndex) bool { return c.spans[t].isMadeUp }

func (c *Calendars) datesOf(t xhstt.TimeIndex) []time.Time { return c.dates[c.view.Times[t].Day] }

func (c *Calendars) hasEvents(owner Owner) bool {
	isInTerm := func(t xhstt.TimeIndex) bool { return c.datesOf(t) != nil }
	return slices.ContainsFunc(owner.Lessons, func(l Lesson) bool { return slices.ContainsFunc(l.Times, isInTerm) })
}

// WriteOne writes the calendar of the one with a name or an Id.
func (c *Calendars) WriteOne(w io.Writer, who string) error {
	var known []string
	for _, owner := range c.owners {
		if !strings.EqualFold(owner.Name, who) && !slices.Contains(owner.Aliases, who) {
			known = append(known, owner.Name)
			continue
		}
		if !c.hasEvents(owner) {
			return fmt.Errorf("%s has no lesson in the term", owner.Name)
		}
		defer c.outlastSequence()
		return c.write(w, owner)
	}
	return fmt.Errorf("no class, teacher or room is called %q%s", who, faults.Hint(who, known))
}

// sequence rises by the second, so that a later calendar replaces an earlier one without any record of that.
func (c *Calendars) sequence() int {
	return int(max(c.made.Unix()-time.Date(2025, time.January, 1, 0, 0, 0, 0, time.UTC).Unix(), 0))
}

// outlastSequence waits until the next calendar is sure to get a higher one.
func (c *Calendars) outlastSequence() {
	time.Sleep(time.Until(c.made.Truncate(time.Second).Add(time.Second)))
}

func (c *Calendars) write(w io.Writer, owner Owner) error {
	calendar := ical.NewCalendarFor("Bellsat")
	calendar.SetXWRCalName(owner.Name)
	if c.zone != nil {
		first, _ := c.term.First.Midnight()
		last, _ := c.term.Last.Midnight()
		addZone(calendar, c.zone, first, last)
	}
	// Another term's events must not replace these, but a first day that is corrected should.
	month := c.term.First[:len("2027-01")]
	for _, lesson := range owner.Lessons {
		for part, times := range collect.GroupBy(lesson.Times, func(t xhstt.TimeIndex) string { return fmt.Sprint(c.view.Times[t].Day) }) {
			if c.datesOf(times[0]) != nil {
				uid := fmt.Sprintf("%.16x", sha256.Sum256(fmt.Appendf(nil, "%q %q %q %d", owner.Key, lesson.Key, month, part)))
				c.fill(calendar.AddEvent(uid), lesson, times)
			}
		}
	}
	return calendar.SerializeTo(w, ical.WithNewLineWindows)
}

// fill takes a lesson's times on one day.
func (c *Calendars) fill(event *ical.VEvent, lesson Lesson, times []xhstt.TimeIndex) {
	dates, start, end := c.datesOf(times[0]), c.spans[times[0]].start, c.spans[times[len(times)-1]].end
	add := func(property ical.ComponentProperty, date time.Time, minutes int) {
		var zone []ical.PropertyParameter
		if c.zone != nil {
			zone = append(zone, ical.WithTZID(c.zone.String()))
		}
		event.AddProperty(property, date.Add(time.Duration(minutes)*time.Minute).Format(localLayout), zone...)
	}
	event.SetDtStampTime(c.made)
	event.SetSequence(c.sequence())
	add(ical.ComponentPropertyDtStart, dates[0], start)
	add(ical.ComponentPropertyDtEnd, dates[0], end)
	rule, skipped := c.repetition(dates)
	event.AddRrule(rule + ";UNTIL=" + c.until())
	for _, date := range skipped {
		add(ical.ComponentPropertyExdate, date, start)
	}
	event.SetSummary(lesson.Title)
	description := lesson.Company
	if slices.ContainsFunc(times, c.isMadeUp) {
		description = strings.TrimSpace(description + "\nThe school gives no clock time for period " + c.view.Times[times[0]].Period + ".")
	}
	if description != "" {
		event.SetDescription(description)
	}
	if lesson.Room != "" {
		event.SetLocation(lesson.Room)
	}
}

// repetition returns the rule by which some dates come, and those up to the term's end that are left out.
func (c *Calendars) repetition(dates []time.Time) (rule string, skipped []time.Time) {
	if c.term.RotatesFrom != "" {
		return c.rotation(dates)
	}
	weeks := c.weeks
	if c.term.PausesWeeks {
		weeks = 1
	}
	for date := dates[0]; c.term.Has(date); date = date.AddDate(0, 0, daysInWeek*weeks) {
		if !slices.ContainsFunc(dates, date.Equal) {
			skipped = append(skipped, date)
		}
	}
	return fmt.Sprint("FREQ=WEEKLY;INTERVAL=", weeks), skipped
}

// until is the term's last second. With a zone it has to be in UTC.
func (c *Calendars) until() string {
	last, _ := c.term.Last.Midnight()
	end := time.Date(last.Year(), last.Month(), last.Day()+1, 0, 0, -1, 0, cmp.Or(c.zone, time.UTC))
	if c.zone == nil {
		return end.Format(localLayout)
	}
	return end.UTC().Format(localLayout + "Z")
}
