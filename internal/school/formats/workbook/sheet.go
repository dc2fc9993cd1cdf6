// Package workbook reads a school from a spreadsheet and writes one, in a timetabler's words. docs/workbook.md has the format.
package workbook

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// Limits on a workbook.
const (
	MaxBytes         = 16 << 20
	maxUnpackedBytes = 64 << 20
	maxRows          = 20_000 // on a sheet
	maxColumns       = 100
	maxCellBytes     = 5000
)

// The sheets, each with its columns. The first so many of those are needed.
type layout struct {
	name    string
	needed  int
	columns []string
}

var (
	lessonsSheet     = layout{"Lessons", 4, []string{"Class", "Subject", "Teacher", "Periods", "Doubles", "Room", "Teacher choice", "Together", "Pupils", "Week"}}
	weekSheet        = layout{"Week", 1, []string{"Period", "Start", "End", "Days", "Week", "Kind"}}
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
	lines     string // the text with its line breaks, if it has any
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

func fold(text string) string { return document.Fold(text) }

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
	wanted := heading(header)
	if at := slices.IndexFunc(l.columns, func(column string) bool { return heading(column) == wanted }); at >= 0 {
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

// row has a cell for each column of its layout.
type row struct {
	cells  map[string]cell
	origin document.Origin
}

func (r row) cell(column string) cell { return r.cells[column] }

func (r row) text(column string) string { return r.cells[column].text }

// rows returns those below the header that have anything in a known column.
func (n *notes) rows(s *sheet, l layout) (rows []row) {
	if s == nil || len(s.lines) == 0 {
		return nil
	}
	at, found := l.headerIn(s)
	if !found {
		cell{notes: n, sheet: s.name, row: s.lines[0].number}.fail("the sheet needs a header with %s", strings.Join(l.columns[:l.needed], ", "))
		n.hasGaps = true
		return nil
	}
	columns, complete := n.columns(s, l, s.lines[at])
	n.hasGaps = n.hasGaps || !complete
	for _, ln := range s.lines[at+1:] {
		r, isEmpty := row{cells: map[string]cell{}}, true
		for _, title := range l.columns {
			c := cell{notes: n, sheet: s.name, row: ln.number, column: columns[title], title: title}
			if c.column > 0 && c.column <= len(ln.cells) {
				c.content = ln.cells[c.column-1]
			}
			if slices.Contains(spreadsheetErrors, c.text) {
				c.fail("its formula gives %s", c.text)
				n.hasGaps = true
			}
			r.cells[title], isEmpty = c, isEmpty && c.text == ""
		}
		n.checkBeyond(s, s.lines[at], ln)
		if complete && !isEmpty && !slices.Equal(ln.texts(), s.lines[at].texts()) {
			r.origin = document.Origin{Cell: r.cell(l.columns[0]).place(), Notes: unread(columns, s.lines[at], ln)}
			rows = append(rows, r)
		}
	}
	return rows
}

// unread returns a line's text in the columns that are the school's own, by their headers.
func unread(columns map[string]int, header, ln line) map[string]string {
	var notes map[string]string
	read := slices.Collect(maps.Values(columns))
	for i, c := range ln.cells[:min(len(ln.cells), len(header.cells))] {
		if title := header.cells[i].text; c.text != "" && title != "" && !slices.Contains(read, i+1) {
			if notes == nil {
				notes = map[string]string{}
			}
			notes[title] = strings.TrimSpace(notes[title] + "\n" + c.withLines())
		}
	}
	return notes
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
