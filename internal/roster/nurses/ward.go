// Package nurses is nurse rostering as in the competition INRC-2010: its files, its costs,
// its automata and its formula. docs/rosters.md has the rules.
package nurses

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"time"

	"github.com/bellsat/bellsat/internal/roster"
)

// Limits on a ward.
const (
	MaxBytes   = 64 << 20
	maxDays    = 182
	maxShifts  = 20
	maxNurses  = 5000
	maxWeight  = 10_000
	maxPattern = 14
	maxRecords = 1000 // of skills, patterns and contracts
)

type (
	// shiftIndex indexes Ward.shifts.
	shiftIndex int
	// nurseIndex indexes Ward.nurses.
	nurseIndex int
)

// What a pattern or a request may have in place of a shift.
const (
	anyShift shiftIndex = -1
	noShift  shiftIndex = -2
)

// Ward is an instance.
type Ward struct {
	id        string
	start     time.Time
	days      int
	shifts    []shift
	hours     []string // by shift; only shown, and so no part of the fingerprint
	patterns  []pattern
	contracts []contract
	nurses    []nurse
	cover     [][]int // by day and shift
	// Warnings says what was guessed in reading.
	Warnings []string
}

type shift struct {
	id, description string
	skills          []string
}

type pattern struct {
	id      string
	weight  int
	entries []entry
}

type entry struct {
	shift shiftIndex
	day   time.Weekday // or anyDay
}

const anyDay time.Weekday = -1

// limit is a rule with a number. A weight of 0 switches it off.
type limit struct {
	weight, value int
}

// limits are the two on one thing.
type limits struct {
	least, most limit
}

// contract has a weight for each rule.
type contract struct {
	id                                  string
	assignments, working, free, weekend limits // the last three are on runs
	complete, identical                 int
	restAfterNight, skills              int
	weekendDays                         weekendDays
	patterns                            []int
}

// weekendDays is how far a weekend reaches from its Saturday.
type weekendDays struct {
	before, after int
}

var weekendNames = []string{"SaturdaySunday", "FridaySaturdaySunday", "SaturdaySundayMonday", "FridaySaturdaySundayMonday"}

type nurse struct {
	id, name string
	contract int
	skills   []string
	requests []request
}

type request struct {
	day    int
	shift  shiftIndex // or anyShift
	wanted bool
	weight int
}

// span is the days from first to last.
type span struct {
	first, last int
}

func (s span) length() int { return s.last - s.first + 1 }

func (w *Ward) date(day int) time.Time { return w.start.AddDate(0, 0, day) }

func (w *Ward) weekday(day int) time.Weekday { return (w.start.Weekday() + time.Weekday(day)) % 7 }

// weekends returns the days in the horizon of each weekend whose Saturday is.
func (w *Ward) weekends(c *contract) (weekends []span) {
	for day := range w.days {
		if w.weekday(day) == time.Saturday {
			weekends = append(weekends, span{max(day-c.weekendDays.before, 0), min(day+c.weekendDays.after, w.days-1)})
		}
	}
	return weekends
}

// night is the shift that the rule on rest is about, or noShift.
func (w *Ward) night() shiftIndex {
	if at := slices.IndexFunc(w.shifts, func(s shift) bool { return s.id == "N" }); at >= 0 {
		return shiftIndex(at)
	}
	return noShift
}

func (w *Ward) lacksSkill(n *nurse, s shiftIndex) bool {
	return slices.ContainsFunc(w.shifts[s].skills, func(skill string) bool { return !slices.Contains(n.skills, skill) })
}

// fitsWeekdays reports whether a pattern can begin on a day.
func (w *Ward) fitsWeekdays(p *pattern, day int) bool {
	for i, e := range p.entries {
		if day+i >= w.days || e.day != anyDay && e.day != w.weekday(day+i) {
			return false
		}
	}
	return true
}

// needsJustOne reports whether the pattern is a free day followed only by Any, of which one worked day is enough.
func (p *pattern) needsJustOne() bool {
	return len(p.entries) > 1 && p.entries[0].shift == noShift && !slices.ContainsFunc(p.entries[1:], func(e entry) bool { return e.shift != anyShift })
}

// ID is as in [roster.Problem].
func (w *Ward) ID() string { return w.id }

// Decimals is as in [roster.Problem].
func (w *Ward) Decimals() int { return 0 }

// Fingerprint is as in [roster.Problem].
func (w *Ward) Fingerprint() string {
	digest := sha256.Sum256(fmt.Appendf(nil, "%s %q %v %v %v %v", w.start.Format(time.DateOnly), w.shifts, w.patterns, w.contracts, w.nurses, w.cover))
	return fmt.Sprintf("%x", digest[:16])
}

// Facts is as in [roster.Problem].
func (w *Ward) Facts() []roster.Fact {
	needed, requests := 0, 0
	for _, count := range slices.Concat(w.cover...) {
		needed += count
	}
	for _, n := range w.nurses {
		requests += len(n.requests)
	}
	return []roster.Fact{
		{Key: "days", Name: "Days", Value: w.days},
		{Key: "nurses", Name: "Nurses", Value: len(w.nurses)},
		{Key: "shift_types", Name: "Shift types", Value: len(w.shifts)},
		{Key: "contracts", Name: "Contracts", Value: len(w.contracts)},
		{Key: "patterns", Name: "Patterns", Value: len(w.patterns)},
		{Key: "shifts", Name: "Shifts to cover", Value: needed},
		{Key: "requests", Name: "Requests", Value: requests},
	}
}
