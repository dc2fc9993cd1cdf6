// Package workbook reads a school from a spreadsheet, in a timetabler's words. docs/workbook.md has the format.
package workbook

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/internal/base/faults"
	"github.com/bellsat/bellsat/internal/base/nearest"
)

// Limits on a workbook.
const (
	MaxBytes         = 16 << 20
	maxUnpackedBytes = 64 << 20
	maxRows          = 20_000 // on a sheet
	maxColumns       = 100
	maxCellBytes     = 5000
	maxTimes         = 2000
	maxNames         = 5000 // of classes, teachers and rooms together
)

// The sheets, each with its columns. The first so many of those are needed.
type layout struct {
	name    string
	needed  int
	columns []string
}

var (
	lessonsSheet     = layout{"Lessons", 4, []string{"Class", "Subject", "Teacher", "Periods", "Doubles", "Room", "Teacher choice", "Together", "Pupils", "Week"}}
	weekSheet        = layout{"Week", 1, []string{"Period", "Start", "End", "Days", "Week"}}
	unavailableSheet = layout{"Unavailable", 1, []string{"Who", "Days", "Periods", "Importance", "Week"}}
	limitsSheet      = layout{"Limits", 1, []string{"Who", "Most per day", "Least per day", "Most per week", "Most days", "Most gaps", "Importance"}}
	roomsSheet       = layout{"Rooms", 1, []string{"Room", "Kind", "Capacity"}}
	fixedSheet       = layout{"Fixed", 4, []string{"Class", "Subject", "Day", "Period", "Teacher", "Week"}}
	wishesSheet      = layout{"Wishes", 2, []string{"Wish", "Importance"}}
	layouts          = []layout{lessonsSheet, weekSheet, unavailableSheet, limitsSheet, roomsSheet, fixedSheet, wishesSheet}
)

// content is what a cell shows, and what a workbook stores for it if that differs.
type content struct {
	text, raw string
}

// line is a row as it was read. Its number counts from 1.
type line struct {
	number int
	cells  []content
}

type sheet struct {
	name  string
	lines []line
}

// tidy leaves single spaces between words, and nothing that cannot be seen.
func tidy(text string) string {
	return strings.Join(strings.FieldsFunc(norm.NFC.String(text), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || r == '\u200b' || r == '\ufeff' || r == '\ufffe' || r == '\uffff'
	}), " ")
}

// fold gives names that differ only in letter case the same key.
func fold(text string) string { return cases.Fold().String(text) }

// heading folds a header or a sheet's name, which may be singular or plural.
func heading(text string) string {
	letters := strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return r
		}
		return -1
	}, fold(text))
	return strings.TrimSuffix(strings.Replace(letters, "classes", "class", 1), "s")
}

func (l layout) column(header string) string {
	if at := slices.IndexFunc(l.columns, func(column string) bool { return heading(column) == heading(header) }); at >= 0 {
		return l.columns[at]
	}
	return ""
}

// matches counts the needed columns among some headers.
func (l layout) matches(headers []string) (count int) {
	for _, column := range l.columns[:l.needed] {
		if slices.ContainsFunc(headers, func(header string) bool { return heading(header) == heading(column) }) {
			count++
		}
	}
	return count
}

func (l line) texts() (texts []string) {
	for _, c := range l.cells {
		texts = append(texts, c.text)
	}
	return texts
}

// headerIn returns the first line with the most of the needed columns, if that has half of them or more.
func (l layout) headerIn(s *sheet) (at int, found bool) {
	const titleLines = 30
	most := 0
	for i, candidate := range s.lines[:min(len(s.lines), titleLines)] {
		count := l.matches(candidate.texts())
		// A title may be the name of a column, but has no others beside it.
		for _, c := range candidate.cells {
			if count > 0 && l.column(c.text) != "" {
				count++
			}
		}
		if count > most {
			at, most = i, count
		}
	}
	return at, most > 0 && 2*l.matches(s.lines[at].texts()) >= l.needed
}

// notes gathers what is wrong with a workbook, and what was guessed.
type notes struct {
	file             string
	faults, warnings []string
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
}

func (c cell) place() string {
	name, _ := excelize.CoordinatesToCellName(max(c.column, 1), c.row) // within the limits
	return c.sheet + "!" + name
}

func (c cell) note(to *[]string, format string, args ...any) {
	if text := fmt.Sprintf("%s:%d: %s: %s", c.notes.file, c.row, c.place(), fmt.Sprintf(format, args...)); len(*to) == 0 || (*to)[len(*to)-1] != text {
		*to = append(*to, text)
	}
}

func (c cell) fail(format string, args ...any) { c.note(&c.notes.faults, format, args...) }

func (c cell) warn(format string, args ...any) { c.note(&c.notes.warnings, format, args...) }

func (c cell) unknown(what, word string, known []string) {
	hint := ""
	if len(c.notes.faults) < faults.Most {
		hint = faults.Hint(word, known)
	}
	c.fail("unknown %s %.100q%s", what, word, hint)
}

// row holds a cell for each column of its layout.
type row map[string]cell

// rows returns those below the header that have anything in a known column.
func (n *notes) rows(s *sheet, l layout) (rows []row) {
	if s == nil || len(s.lines) == 0 {
		return nil
	}
	at, found := l.headerIn(s)
	if !found {
		cell{notes: n, sheet: s.name, row: s.lines[0].number}.fail("the sheet needs a header with %s", strings.Join(l.columns[:l.needed], ", "))
		return nil
	}
	columns, complete := n.columns(s, l, s.lines[at])
	for _, ln := range s.lines[at+1:] {
		r, isEmpty := row{}, true
		for _, title := range l.columns {
			c := cell{notes: n, sheet: s.name, row: ln.number, column: columns[title], title: title}
			if c.column > 0 && c.column <= len(ln.cells) {
				c.content = ln.cells[c.column-1]
			}
			if slices.Contains(spreadsheetErrors, c.text) {
				c.fail("its formula gives %s", c.text)
			}
			r[title], isEmpty = c, isEmpty && c.text == ""
		}
		n.checkBeyond(s, s.lines[at], ln)
		if complete && !isEmpty && !slices.Equal(ln.texts(), s.lines[at].texts()) {
			rows = append(rows, r)
		}
	}
	return rows
}

var spreadsheetErrors = []string{"#REF!", "#N/A", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!"}

// checkBeyond finds what would be lost without a word, as when a list of names has been split over cells.
func (n *notes) checkBeyond(s *sheet, header, ln line) {
	for i, c := range ln.cells {
		if c.text != "" && (i >= len(header.cells) || header.cells[i].text == "") {
			cell{notes: n, sheet: s.name, row: ln.number, column: i + 1}.warn("%.40q is not read, since its column has no header", c.text)
		}
	}
}

func (n *notes) columns(s *sheet, l layout, header line) (columns map[string]int, complete bool) {
	columns, complete = map[string]int{}, true
	for i, c := range header.cells {
		at := cell{notes: n, sheet: s.name, row: header.number, column: i + 1}
		switch title := l.column(c.text); {
		case columns[title] > 0:
			at.fail("the column %s is there twice", title)
		case title != "":
			columns[title] = i + 1
		case !slices.Contains([]string{"", "note", "comment"}, heading(c.text)):
			at.warn("the column %.100q is not read%s", c.text, nearest.Hint(c.text, l.columns))
		}
	}
	for _, title := range l.columns[:l.needed] {
		if columns[title] == 0 {
			complete = false
			cell{notes: n, sheet: s.name, row: header.number}.fail("the header has no column %s; it has %.300s", title, strings.Join(header.texts(), ", "))
		}
	}
	return columns, complete
}

// isDate reports whether a spreadsheet has taken what was typed, such as 7-1, for a date.
func (c cell) isDate() bool {
	serial, err := strconv.ParseFloat(c.raw, 64)
	return err == nil && serial > 10_000 && !strings.Contains(c.text, "E+") && strings.Trim(c.text, "0123456789,. ") != ""
}

// names returns those that have ; between them, each once.
func (c cell) names() (names []string) {
	for name := range strings.SplitSeq(c.text, ";") {
		if name = strings.TrimSpace(name); name != "" && !slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(name, other) }) {
			names = append(names, name)
		}
	}
	return names
}

// number takes 3, 3.0 and 3,0. For an empty cell it returns what is given.
func (c cell) number(most, absent int) int {
	if c.text == "" {
		return absent
	}
	text := c.text
	if c.raw != "" {
		text = c.raw
	}
	value, err := strconv.ParseFloat(strings.Replace(norm.NFKC.String(text), ",", ".", 1), 64)
	if whole := math.Round(value); err == nil && math.Abs(value-whole) < 1e-9 && whole >= 0 && whole <= float64(most) && !strings.HasSuffix(strings.ReplaceAll(text, ".", ","), ",000") {
		return int(whole)
	}
	c.fail("%s must be a whole number from 0 to %d, not %.40q", c.title, most, text)
	return absent
}
