package edition

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// weekDays is a week, with its days.
type weekDays struct {
	name string
	days []view.DayIndex
}

func weeksOf(s *view.School) []weekDays {
	var weeks []weekDays
	for d, day := range s.Days {
		at := slices.IndexFunc(weeks, func(w weekDays) bool { return w.name == day.Week })
		if at < 0 {
			at, weeks = len(weeks), append(weeks, weekDays{name: day.Week})
		}
		weeks[at].days = append(weeks[at].days, view.DayIndex(d))
	}
	return weeks
}

func (m *Matching) matchTimes() {
	before, after := m.before.View, m.after.View
	m.days, m.times = slices.Repeat([]view.DayIndex{none}, len(before.Days)), slices.Repeat([]xhstt.TimeIndex{none}, len(before.Times))
	m.weeks = map[string]string{"": ""}
	was, is := weeksOf(before), weeksOf(after)
	isRegrouped := len(was) != len(is) || len(before.Days) != len(after.Days)
	if m.changesKind() && isRegrouped && m.matchTimesInOrder() {
		return
	}
	weeks := newPairing(len(was), len(is))
	joinEqual(weeks, func(a int) string { return document.Fold(was[a].name) }, func(b int) string { return document.Fold(is[b].name) })
	weeks.joinBetween(always)
	for a, b := range weeks.later {
		if b != none {
			m.weeks[was[a].name] = is[b].name
			m.noteName("week", was[a].name, is[b].name)
			m.matchDays(was[a].days, is[b].days)
		}
	}
	if m.sharesIDs() {
		m.preferTimeIDs()
	}
}

// matchTimesInOrder is for the same periods in other days, since FET has no weeks and may have half-days.
func (m *Matching) matchTimesInOrder() bool {
	taught := func(s *view.School) (times []xhstt.TimeIndex) {
		for t, time := range s.Times {
			if !time.IsBreak {
				times = append(times, xhstt.TimeIndex(t))
			}
		}
		return times
	}
	was, is := taught(m.before.View), taught(m.after.View)
	if len(was) != len(is) {
		return false
	}
	for i, t := range was {
		m.times[t] = is[i]
	}
	return true
}

// preferTimeIDs goes by those instead, if no time has lost its own.
func (m *Matching) preferTimeIDs() {
	before, after := m.before.View, m.after.View
	byID := newPairing(len(before.Times), len(after.Times))
	joinEqual(byID, func(a int) document.Time { return before.Times[a].ID }, func(b int) document.Time { return after.Times[b].ID })
	if !slices.Contains(byID.later, none) {
		m.times = indices[xhstt.TimeIndex](byID.later)
	}
}

func (m *Matching) matchDays(was, is []view.DayIndex) {
	earlier := func(a int) *view.Day { return &m.before.View.Days[was[a]] }
	later := func(b int) *view.Day { return &m.after.View.Days[is[b]] }
	days := newPairing(len(was), len(is))
	joinEqual(days, func(a int) string { return document.Fold(earlier(a).Name) }, func(b int) string { return document.Fold(later(b).Name) })
	joinEqual(days, func(a int) document.Weekday { return earlier(a).Weekday }, func(b int) document.Weekday { return later(b).Weekday })
	days.joinBetween(func(a, b int) bool { return earlier(a).Weekday == "" || later(b).Weekday == "" })
	for a, b := range days.later {
		if b != none {
			m.days[was[a]] = is[b]
			m.noteName("day", earlier(a).Name, later(b).Name)
			m.matchPeriods(earlier(a).Times, later(b).Times)
		}
	}
}

func (m *Matching) matchPeriods(was, is []xhstt.TimeIndex) {
	earlier := func(a int) *view.Time { return &m.before.View.Times[was[a]] }
	later := func(b int) *view.Time { return &m.after.View.Times[is[b]] }
	by := func(p pairing, key func(*view.Time) string) pairing {
		joinEqual(p, func(a int) string { return key(earlier(a)) }, func(b int) string { return key(later(b)) })
		return p
	}
	periods := by(newPairing(len(was), len(is)), startOf)
	byName := by(newPairing(len(was), len(is)), nameOf)
	onTime := len(slices.DeleteFunc(slices.Clone(periods.later), func(b int) bool { return b == none }))
	switch {
	case onTime == min(len(was), len(is)) || len(was) != len(is) && 3*onTime >= 2*min(len(was), len(is)):
		// Periods have been added or dropped, and the clock says which, however they are numbered now.
		periods.joinBetween(always)
	case len(was) == len(is) && onTime == 0 && slices.Contains(byName.later, none) && isShifted(byName):
		periods.joinBetween(always)
	default:
		periods = by(by(byName, startOf), numberOf)
		periods.joinBetween(always)
	}
	for a, b := range periods.later {
		if b != none {
			m.times[was[a]] = is[b]
			m.noteName("period", earlier(a).Period, later(b).Period)
			m.noteClock(earlier(a), later(b))
		}
	}
}

func (m *Matching) noteClock(was, is *view.Time) {
	note := func(format string, args ...any) {
		if sentence := fmt.Sprintf(format, args...); !slices.Contains(m.Retimed, sentence) {
			m.Retimed = append(m.Retimed, sentence)
		}
	}
	if was.Start != "" && is.Start == "" {
		note("Period %s no longer has its clock time, %s", was.Period, was.Start)
	} else if was.Start != "" && was.Start != is.Start {
		note("Period %s now starts at %s, in place of %s", was.Period, is.Start, was.Start)
	}
	if was.IsBeforeBreak && !is.IsBeforeBreak && is.Number < len(m.after.View.Days[is.Day].Times) {
		note("Period %s no longer has a break after it", was.Period)
	}
}

func startOf(t *view.Time) string { return string(t.Start) }
func nameOf(t *view.Time) string  { return document.Fold(t.Period) }

var number = regexp.MustCompile(`\d+`)

func numberOf(t *view.Time) string { return number.FindString(t.Period) }

// isShifted reports whether numbers have all gone up or down, as from 0, 1, 2 to 1, 2, 3.
func isShifted(p pairing) bool {
	var shifts []int
	for a, b := range p.later {
		if b != none {
			shifts = append(shifts, b-a)
		}
	}
	return len(shifts) > 1 && len(slices.Compact(shifts)) == 1 && shifts[0] != 0
}
