// Package workbook reads a school from a spreadsheet and writes one, in a timetabler's words. docs/workbook.md has the format.
package workbook

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/bellsat/bellsat/internal/base/collect"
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

func (l line) texts() (texts []string) {
	for _, c := range l.cells {
		texts = append(texts, c.text)
	}
	return texts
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
	l = n.known(l)
	at, columns, complete := n.header(s, l)
	n.hasGaps = n.hasGaps || !complete
	n.isUnclear = n.isUnclear || !complete && l.name == lessonsSheet.name
	if columns == nil {
		return nil
	}
	titles := collect.AppendNew(append(slices.Clip(l.all), yearColumn, sectionColumn), slices.Sorted(maps.Keys(columns))...)
	for _, ln := range s.lines[at+1:] {
		r, isEmpty := row{cells: map[string]cell{}}, true
		for _, title := range titles {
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
			r.withYear()
			r.origin = document.Origin{Cell: r.cell(l.columns[0]).place(), Notes: unread(columns, s.lines[at], ln)}
			rows = append(rows, r)
		}
	}
	return rows
}

// header returns its position among a sheet's lines, and where each column is. Without a header there are no columns.
func (n *notes) header(s *sheet, l layout) (at int, columns map[string]int, isComplete bool) {
	if n.chosen != nil && l.name == lessonsSheet.name {
		return n.chosen.headerIn(s), n.chosen.positions(), true
	}
	at, found := l.headerIn(s)
	if !found {
		cell{notes: n, sheet: s.name, row: s.lines[0].number}.fail("the sheet needs a header with %s; its first row has %.300s",
			strings.Join(l.columns[:l.needed], ", "), strings.Join(s.lines[0].texts(), ", "))
		return 0, nil, false
	}
	columns, isComplete = n.columns(s, l, s.lines[at])
	return at, columns, isComplete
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
