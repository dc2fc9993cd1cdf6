package view

import (
	"regexp"
	"strconv"
	"strings"
)

// XHSTT has no clock: when a time is can only be read from its name.

// reading is the part of a time's name that says when in its day it is.
type reading struct {
	value      int
	start, end int // in the name
}

// clockForms each match the whole, the hour, the minutes, and am or pm. The surest is first, as a date can look like 9.30.
var clockForms = []*regexp.Regexp{
	regexp.MustCompile(`(?i)(?:^|\D)(([01]?\d|2[0-3]):([0-5]\d)(?: ?([ap])\.?m\b)?)`),
	regexp.MustCompile(`(?i)(?:^|\D)(([01]?\d|2[0-3])(?:[.hu]([0-5]\d))? ?([ap])\.?m\b)`),
	regexp.MustCompile(`(?i)(?:^|\D)(([01]?\d|2[0-3])[.hu]([0-5]\d)())(?:\D|$)`),
}

var lastNumber = regexp.MustCompile(`(\d+)\D*$`)

// readClock finds a time of day, in minutes.
func readClock(name string) (reading, bool) {
	const firstSchoolHour = 6 // so 1:00 is in the afternoon, unlike 01:00
	for _, form := range clockForms {
		at := form.FindStringSubmatchIndex(name)
		if at == nil {
			continue
		}
		parts := form.FindStringSubmatch(name)
		hour, _ := strconv.Atoi(parts[2])
		minutes, _ := strconv.Atoi(parts[3]) // none is 0
		switch half := strings.ToLower(parts[4]); {
		case half == "a":
			hour %= 12
		case half == "p", len(parts[2]) == 1 && hour < firstSchoolHour:
			hour = hour%12 + 12
		}
		return reading{60*hour + minutes, at[2], at[3]}, true
	}
	return reading{}, false
}

// readNumber finds a period's number.
func readNumber(name string) (reading, bool) {
	at := lastNumber.FindStringSubmatchIndex(name)
	if at == nil {
		return reading{}, false
	}
	number, err := strconv.Atoi(name[at[2]:at[3]])
	return reading{number, at[2], at[3]}, err == nil
}
