package workbook

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

const firstSchoolHour = 6

var clockForm = regexp.MustCompile(`(?i)^(\d{1,2})(?:[:.h]?(\d\d)(?::00)?)?\s*(?:([ap])\.?m\.?)?$`)

// bareAfternoon is how a spreadsheet shows 1:15, which it takes to be at night.
var bareAfternoon = regexp.MustCompile(`^[1-5]:\d\d(:00)?$`)

// clock takes text, a spreadsheet's fraction of a day, and 8.30 that has become the number 8.3.
func (c cell) clock() document.Clock {
	const perDay = 24 * 60
	text := c.text
	number, err := strconv.ParseFloat(cmp.Or(c.raw, c.text), 64)
	switch {
	case err != nil || bareAfternoon.MatchString(text):
	case number >= 0 && number < 1:
		return document.ClockAt(min(int(math.Round(number*perDay)), perDay-1))
	case number < 24 && !strings.Contains(text, ":"):
		text = fmt.Sprintf("%.2f", number)
	}
	if parts := clockForm.FindStringSubmatch(text); parts != nil {
		hour, _ := strconv.Atoi(parts[1])
		minutes, _ := strconv.Atoi(parts[2]) // none is 0
		if half := fold(parts[3]); half == "p" || half == "" && len(parts[1]) == 1 && hour < firstSchoolHour {
			hour = hour%12 + 12
		}
		if hour < 24 && minutes < 60 {
			return document.ClockAt(60*hour + minutes)
		}
	}
	if text != "" {
		c.fail("%s must be a time of day such as 8:30, not %.40q", c.title, c.text)
	}
	return ""
}

// afternoonHint ends a message on a time that is out of order, if no school starts so early.
func afternoonHint(start document.Clock) string {
	if start >= document.ClockAt(60*firstSchoolHour) {
		return ""
	}
	return "; for the afternoon, count on from 12, as in 13:15"
}
