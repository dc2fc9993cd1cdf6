package asc

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// masks are the alternatives of a definition. Each has a digit for every day, week or term.
type masks []string

func ones(mask string) (positions []int) {
	for position, digit := range []byte(mask) {
		if digit == '1' {
			positions = append(positions, position)
		}
	}
	return positions
}

// union returns the positions that any alternative has.
func (m masks) union() (positions []int) {
	for _, mask := range m {
		positions = append(positions, ones(mask)...)
	}
	slices.Sort(positions)
	return slices.Compact(positions)
}

// readMasks returns the definitions of days, weeks or terms, and for each single one the definition that names it, if any.
func (r *reader) readMasks(key string, usual int) (known map[string]masks, singles []*etree.Element) {
	known = map[string]masks{}
	definitions := r.all(key+"defs", key+"def")
	for _, el := range definitions {
		own := masks(list(el, key))
		if singles == nil && len(own) > 0 {
			singles = make([]*etree.Element, min(len(own[0]), document.MostTimes))
		}
		if own.union() == nil || slices.ContainsFunc(own, func(mask string) bool { return len(mask) != len(singles) || strings.Trim(mask, "01") != "" }) {
			r.fail(el, "%s must have a 0 or a 1 for each of the %s, and some 1, not %.40q", key, key, text(el, key))
			continue
		}
		if define(r, known, el, "id", own); len(own.union()) == 1 {
			singles[own.union()[0]] = cmp.Or(singles[own.union()[0]], el)
		}
	}
	if cards := r.all("cards", "card"); definitions == nil && cards != nil {
		usual = cmp.Or(min(len(text(cards[0], key)), document.MostTimes), usual)
	}
	if singles == nil {
		singles = make([]*etree.Element, usual)
	}
	return known, singles
}

func (r *reader) readCycle() {
	const workdays = 5
	var days, weeks []*etree.Element
	r.days, days = r.readMasks("days", workdays)
	r.weeks, weeks = r.readMasks("weeks", 1)
	r.terms, _ = r.readMasks("terms", 1)
	cycle, unnamed := &r.data.Cycle, etree.NewElement("")
	dayNames, weekNames := names{}, names{}
	for i, el := range days {
		otherwise := fmt.Sprint("Day ", i+1)
		if len(days) <= len(document.Weekdays) {
			otherwise = string(document.Weekdays[i])
		}
		day := document.Day{ID: document.NewID[document.DayID](r.data, "day"), Name: dayNames.of(cmp.Or(el, unnamed), otherwise)}
		if slices.Contains(document.Weekdays, document.Weekday(day.Name)) {
			day.Weekday = document.Weekday(day.Name)
		}
		cycle.Days = append(cycle.Days, day)
	}
	for i, el := range weeks {
		week := document.Week{ID: document.NewID[document.WeekID](r.data, "week")}
		if len(weeks) > 1 {
			week.Name = weekNames.of(cmp.Or(el, unnamed), fmt.Sprint(i+1))
		}
		cycle.Weeks = append(cycle.Weeks, week)
	}
	r.readPeriods()
}

func (r *reader) readPeriods() {
	r.periods = map[string]document.PeriodID{}
	breaksBefore := map[string][]*etree.Element{}
	for _, el := range r.all("breaks", "break") {
		breaksBefore[text(el, "break")] = append(breaksBefore[text(el, "break")], el)
	}
	taken := names{}
	add := func(el *etree.Element, otherwise string) document.PeriodID {
		period := document.Period{ID: document.NewID[document.PeriodID](r.data, "period"), Name: taken.of(el, otherwise), IsBreak: el.Tag == "break"}
		r.data.Cycle.Periods = append(r.data.Cycle.Periods, period)
		r.data.Cycle.Bells = append(r.data.Cycle.Bells, document.Bell{Period: period.ID, Start: r.clock(el, "starttime"), End: r.clock(el, "endtime")})
		return period.ID
	}
	for _, el := range r.all("periods", "period") {
		key := text(el, "period")
		for _, before := range breaksBefore[key] {
			add(before, "Break")
		}
		delete(breaksBefore, key)
		id := add(el, cmp.Or(key, "?"))
		define(r, r.periods, el, "period", id)
		r.periodKeys[id] = key
	}
	if cycle := &r.data.Cycle; len(r.periods) == 0 || len(cycle.Bells)*len(cycle.Days)*len(cycle.Weeks) > document.MostTimes {
		r.fail(r.root, "the cycle needs from 1 to %d periods, which <periods> lists", document.MostTimes)
	}
}

func (r *reader) clock(el *etree.Element, key string) document.Clock {
	given := text(el, key)
	for _, layout := range []string{"15:04", "15.04", "15:04:05", "3:04 PM"} {
		if parsed, err := time.Parse(layout, given); err == nil {
			return document.ClockAt(60*parsed.Hour() + parsed.Minute())
		}
	}
	if given != "" {
		r.warn(el, "%s is left out, since %.40q is no time of day", key, given)
	}
	return ""
}
