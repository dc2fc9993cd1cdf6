package workbook

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/internal/base/faults"
)

// notes gathers what is wrong with a workbook, and what was guessed.
type notes struct {
	file             string
	faults, warnings []string
	// hasGaps is set once names may have been lost to a fault. Other cells are then not blamed for using them.
	hasGaps bool
	// isLiteral takes every name as it stands, as the saved work of the first format needs.
	isLiteral      bool
	countsFrom1904 bool     // its dates do
	isFET          bool     // it is FET's list of activities
	chosen         *Columns // where the lessons are, if someone has said
	hasChoices     bool     // it has that sheet
	hasOwnPlaces   bool     // its lessons have a column of that name which is not about sets
	isUnclear      bool     // their columns have not been found
	// isOnPage is set for the page's tables. Each fault and warning is then a problem too.
	isOnPage bool
	problems []Problem
}

func (n *notes) err() error {
	var all []error
	for _, fault := range n.faults[:min(len(n.faults), faults.Most)] {
		all = append(all, errors.New(fault))
	}
	if more := len(n.faults) - faults.Most; more > 0 {
		all = append(all, fmt.Errorf("%s: and %d more", n.file, more))
	}
	return errors.Join(all...)
}

// cell is one with its place. If its sheet lacks the column, it is empty and stands for its row.
type cell struct {
	content
	notes       *notes
	sheet       string
	row, column int // from 1
	title       string
	id          string // of its row, on the page
}

func (c content) withLines() string { return cmp.Or(c.lines, c.text) }

func tidyLines(text string) string {
	var lines []string
	for _, line := range strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if line = tidy(line); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

func (c cell) place() string {
	if c.notes.isOnPage {
		return fmt.Sprintf("row %d", c.row)
	}
	name, _ := excelize.CoordinatesToCellName(max(c.column, 1), c.row) // within the limits
	return c.sheet + "!" + name
}

func (c cell) note(to *[]string, format string, args ...any) {
	const recent = 50
	if c.notes.isOnPage {
		problem := Problem{Table: TableName(c.sheet), Row: c.id, Column: c.title, Text: fmt.Sprintf(format, args...), IsFault: to == &c.notes.faults}
		c.notes.problems = append(c.notes.problems, problem)
	}
	text := fmt.Sprintf("%s:%d: %s: %s", c.notes.file, c.row, c.place(), fmt.Sprintf(format, args...))
	if !slices.Contains((*to)[max(len(*to)-recent, 0):], text) {
		*to = append(*to, text)
	}
}

func (c cell) fail(format string, args ...any) { c.note(&c.notes.faults, format, args...) }

func (c cell) warn(format string, args ...any) { c.note(&c.notes.warnings, format, args...) }

func (c cell) unknown(what, word string, known []string) {
	hint := ""
	if len(c.notes.faults) < faults.Most || c.notes.isOnPage {
		hint = faults.Hint(word, known)
		if !strings.ContainsFunc(word, unicode.IsLetter) { // one number is no slip for another
			hint = faults.Hint("", known)
		}
	}
	if !c.notes.hasGaps {
		c.fail("unknown %s %.100q%s", what, word, hint)
	}
}

// isDate reports whether a spreadsheet has taken what was typed, such as 7-1, for a date.
func (c cell) isDate() bool {
	serial, err := strconv.ParseFloat(c.raw, 64)
	return err == nil && serial > 10_000 && !strings.Contains(c.text, "E+") && strings.Trim(c.text, "0123456789,. ") != ""
}

// asTyped turns such a date back into a range, whichever of its numbers became the month.
func (c cell) asTyped() string {
	if !c.isDate() {
		return c.withLines()
	}
	serial, _ := strconv.ParseFloat(c.raw, 64)
	date, _ := excelize.ExcelDateToTime(serial, c.notes.countsFrom1904) // it is positive
	return fmt.Sprint(min(date.Day(), int(date.Month())), "-", max(date.Day(), int(date.Month())))
}

func isDash(text string) bool { return text != "" && strings.Trim(text, "-–—−_") == "" }

// undashed takes a dash for an empty cell, as people mean it.
func (c cell) undashed() cell {
	if isDash(c.text) && !c.notes.isLiteral && c.raw == "" {
		c.content = content{}
	}
	return c
}

// number takes 3, 3.0 and 3,0. It gives none for an empty cell, or a wrong one.
func (c cell) number(most int) (number int, isGiven bool) {
	if c.text == "" || slices.Contains(spreadsheetErrors, c.text) {
		return 0, false
	}
	text := cmp.Or(c.raw, c.text)
	value, err := strconv.ParseFloat(strings.Replace(norm.NFKC.String(text), ",", ".", 1), 64)
	whole, hasThousands := math.Round(value), strings.HasSuffix(strings.ReplaceAll(text, ".", ","), ",000")
	if err == nil && math.Abs(value-whole) < 1e-9 && whole >= 0 && whole <= float64(most) && !hasThousands {
		return int(whole), true
	}
	if c.isDate() {
		text = c.text
	}
	c.fail("%s must be a whole number from 0 to %d, not %.40q", c.title, most, text)
	return 0, false
}
