package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

const (
	a4     = 9   // among a workbook's sizes of paper
	margin = 0.4 // inches
)

// book is a workbook that keeps its first error, so that callers check once.
type book struct {
	file   *excelize.File
	names  []string
	styles map[look]int
	err    error
}

// sheet is one of a book's. Rows and columns count from 1.
type sheet struct {
	*book
	name   string
	merges [][2]string
}

// look is a cell's style. The zero value is plain.
type look struct {
	fill, ink         string
	size              float64
	bold, boxed, link bool
	isRightToLeft     bool
}

func (b *book) check(err error) {
	b.err = cmp.Or(b.err, err)
}

// addSheet names a sheet as nearly as Excel allows.
func (b *book) addSheet(wanted string) *sheet {
	const longest = 26 // of 31, with room for a number
	letters := []rune(strings.Map(func(r rune) rune {
		if strings.ContainsRune(`[]:*?/\'!`, r) {
			return ' '
		}
		return r
	}, wanted))
	for letters = letters[:min(len(letters), longest)]; len(utf16.Encode(letters)) > longest; {
		letters = letters[:len(letters)-1]
	}
	base := cmp.Or(strings.TrimSpace(string(letters)), "Grids")
	name := base
	isTaken := func(other string) bool { return strings.EqualFold(name, other) }
	for n := 2; isTaken("History") || slices.ContainsFunc(b.names, isTaken); n++ { // Excel keeps that name for itself
		name = fmt.Sprint(base, " ", n)
	}
	b.names = append(b.names, name)
	if len(b.names) == 1 {
		b.check(b.file.SetSheetName(b.file.GetSheetName(0), name))
	} else {
		_, err := b.file.NewSheet(name)
		b.check(err)
	}
	b.check(b.file.SetSheetView(name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	b.check(b.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.check(b.file.SetPageLayout(name, &excelize.PageLayoutOptions{Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0), Size: new(a4)}))
	b.check(b.file.SetPageMargins(name, &excelize.PageLayoutMarginsOptions{Left: new(margin), Right: new(margin), Top: new(margin), Bottom: new(margin)}))
	return &sheet{book: b, name: name}
}

func (b *book) style(l look) int {
	if id, known := b.styles[l]; known {
		return id
	}
	style := &excelize.Style{
		Font:      &excelize.Font{Family: "Arial", Bold: l.bold, Color: l.ink, Size: cmp.Or(l.size, 11)},
		Alignment: &excelize.Alignment{Horizontal: "left", Vertical: "center"},
	}
	if l.isRightToLeft {
		style.Alignment.ReadingOrder = 2
	}
	if l.fill != "" {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{l.fill}}
	}
	if l.link {
		style.Font.Color, style.Font.Underline = "#2458c6", "single"
	}
	if l.boxed {
		style.Alignment.Horizontal, style.Alignment.WrapText = "center", true
		for _, side := range []string{"left", "right", "top", "bottom"} {
			style.Border = append(style.Border, excelize.Border{Type: side, Color: "#c9cfd9", Style: 1})
		}
	}
	id, err := b.file.NewStyle(style)
	b.check(err)
	b.styles[l] = id
	return id
}

func (s *sheet) at(column, row int) string {
	name, err := excelize.CoordinatesToCellName(column, row)
	s.check(err)
	return name
}

// text fills so many rows of a column with one cell, which is never a formula.
func (s *sheet) text(column, row, rows int, text string, l look) {
	first, last := s.at(column, row), s.at(column, row+rows-1)
	if text != "" {
		s.check(s.file.SetCellStr(s.name, first, text))
	}
	l.isRightToLeft = strings.ContainsFunc(text, func(r rune) bool { return unicode.In(r, unicode.Arabic, unicode.Hebrew, unicode.Thaana) })
	s.check(s.file.SetCellStyle(s.name, first, last, s.style(l)))
	if rows > 1 {
		s.merges = append(s.merges, [2]string{first, last})
	}
}

func (s *sheet) row(row int, l look, texts ...string) {
	for column, text := range texts {
		s.text(1+column, row, 1, text, l)
	}
}

func (s *sheet) number(column, row int, value int64) {
	const mostExact = 1e15 - 1 // a spreadsheet rounds what is longer
	if value > mostExact {
		s.text(column, row, 1, strconv.FormatInt(value, 10), look{})
		return
	}
	s.text(column, row, 1, "", look{})
	s.check(s.file.SetCellInt(s.name, s.at(column, row), value))
}

func (s *sheet) widths(widths ...float64) {
	for index, width := range widths {
		column, err := excelize.ColumnNumberToName(1 + index)
		s.check(cmp.Or(err, s.file.SetColWidth(s.name, column, column, width)))
	}
}

// merge comes last, since each cell that is set after it costs a search of all merges.
func (s *sheet) merge() {
	for _, corners := range s.merges {
		s.check(s.file.MergeCell(s.name, corners[0], corners[1]))
	}
}
