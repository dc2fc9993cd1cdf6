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

var clockForm = regexp.MustCompile(`(?i)^(\d{1,2})(?:[:.h]?(\d\d)(?::00)?)?\s*(?:([ap])\.?m\.?)?$`)

// clock takes text, a spreadsheet's fraction of a day, and 8.30 that has become the number 8.3.
func (c cell) clock() document.Clock {
	const perDay, firstSchoolHour = 24 * 60, 6
	text := c.text
	if number, err := strconv.ParseFloat(cmp.Or(c.raw, c.text), 64); err == nil && number >= 0 && number < 1 {
		return document.ClockAt(min(int(math.Round(number*perDay)), perDay-1))
	} else if err == nil && number < 24 && !strings.Contains(text, ":") {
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
