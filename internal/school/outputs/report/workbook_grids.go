package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rivo/uniseg"
	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
)

var breakLook = look{size: 9, fill: "#f4f6f9", ink: "#5b6678", boxed: true}

// weeks returns the days of each. A cycle whose weeks have no names is one.
func (r *Report) weeks() [][]view.DayIndex {
	var days []view.DayIndex
	for day := range r.view.Days {
		days = append(days, view.DayIndex(day))
	}
	return collect.GroupBy(days, func(day view.DayIndex) string { return r.view.Days[day].Week })
}

// fillGrids puts grids one below the other, each week on a printed page of its own.
func (b workbook) fillGrids(s *sheet, grids []gridIndex) {
	weeks, top := b.weeks(), 1
	width := b.dayWidthFor(grids)
	s.widths(append([]float64{float64(4 + b.headingWidth())}, slices.Repeat([]float64{float64(width)}, b.mostDays())...)...)
	for _, index := range grids {
		b.locations[index] = fmt.Sprintf("'%s'!A%d", s.name, top)
		for _, days := range weeks {
			if top > 1 {
				b.check(b.file.InsertPageBreak(s.name, s.at(1, top)))
			}
			top = b.fillGrid(s, &b.grids[index], days, top, width)
		}
	}
	s.merge()
}

func (r *Report) mostDays() (most int) {
	for _, days := range r.weeks() {
		most = max(most, len(days))
	}
	return most
}

// dayWidthFor returns so many characters that, when a sheet is fitted to a page's width, its highest grid fits the page too.
func (r *Report) dayWidthFor(grids []gridIndex) int {
	const widest, pointsPerCharacter, aspect, otherRows = 66, 5.25, 0.68, 6
	width, weeks := dayWidth, r.weeks()
	isTooHigh := func(index gridIndex) bool {
		return slices.ContainsFunc(weeks, func(days []view.DayIndex) bool {
			lines := document.Sum(r.rowLines(&r.grids[index], days, width)) + otherRows
			return float64(lineHeight*lines+rowPadding*len(r.view.Rows)) > aspect*pointsPerCharacter*float64(4+r.headingWidth()+r.mostDays()*width)
		})
	}
	for _, index := range grids {
		for width < widest && isTooHigh(index) {
			width += 3
		}
	}
	return width
}

// rowLines returns how many lines of text each row must hold.
func (r *Report) rowLines(g *grid, days []view.DayIndex, width int) []int {
	lines := slices.Repeat([]int{2}, len(r.view.Rows))
	for _, day := range days {
		for _, c := range r.cells(g, int(day)) {
			needed := linesTaken(strings.Join(r.lines(g, c), "\n"), width)
			for row := c.row; row < c.row+c.length; row++ {
				lines[row] = max(lines[row], (needed+c.length-1)/c.length)
			}
		}
	}
	return lines
}

// fillGrid returns the row at which the next one begins.
func (b workbook) fillGrid(s *sheet, g *grid, days []view.DayIndex, top, width int) int {
	s.row(top, titleLook, g.title())
	rowAt, end := b.fillBreaks(s, days, top+2)
	for column, day := range days {
		s.text(2+column, top+1, 1, b.view.Days[day].Heading, labelLook)
		for _, c := range b.cells(g, int(day)) {
			s.text(2+column, rowAt[c.row], rowAt[c.row+c.length-1]-rowAt[c.row]+1, strings.Join(b.lines(g, c), "\n"), b.lookOf(c))
		}
	}
	for row, lines := range b.rowLines(g, days, width) {
		s.text(1, rowAt[row], 1, b.view.Rows[row], labelLook)
		s.height(rowAt[row], lines)
	}
	s.row(end, look{}, b.untimedNote(g))
	return end + 2
}

// fillBreaks gives each a row of the sheet, and returns that of each of the grid's rows, and the one after them.
func (b workbook) fillBreaks(s *sheet, days []view.DayIndex, top int) (rowAt []int, end int) {
	for row := range b.view.Rows {
		rowAt, top = append(rowAt, top), top+1
		hasBreak := false
		for column, day := range days {
			for _, t := range b.view.Days[day].Times {
				if time := &b.view.Times[t]; time.Row == row && time.Break != "" {
					s.text(2+column, top, 1, time.Break, breakLook)
					hasBreak = true
				}
			}
		}
		if hasBreak {
			top++
		}
	}
	return rowAt, top
}

// linesTaken counts those of a text that is wrapped between words, in a column of so many characters.
func linesTaken(text string, width int) (lines int) {
	width -= width / 8 // for capitals and digits
	for line := range strings.SplitSeq(text, "\n") {
		used := -1
		lines++
		for word := range strings.FieldsSeq(line) {
			length := uniseg.StringWidth(word)
			if used += 1 + length; used > width && used > length {
				lines, used = lines+1, length
			}
			lines, used = lines+(used-1)/width, (used-1)%width+1
		}
	}
	return lines
}

// height makes a row hold so many lines, since not every spreadsheet works that out when it prints.
func (s *sheet) height(row, lines int) {
	s.check(s.file.SetRowHeight(s.name, row, min(float64(rowPadding+lineHeight*lines), excelize.MaxRowHeight)))
}

func (r *Report) lookOf(c cell) look {
	l := look{size: 10, boxed: true}
	switch {
	case c.isClosed():
		l.fill, l.ink = "#f4f6f9", "#5b6678"
	case c.marks&clash != 0 || c.meets != nil && c.marks&unavailable != 0:
		l.fill, l.ink, l.bold = "#c62f3b", "#ffffff", true
	case c.meets != nil:
		fill := r.view.Courses[r.meets[c.meets[0]].Event].Colour
		l.fill, l.ink = fill.String(), fill.Ink().String()
	case c.marks&idle != 0:
		l.fill, l.ink = "#fff4dc", "#8a5a00"
	case c.marks != 0:
		l.fill, l.ink = "#e4e7ec", "#5b6678"
	}
	return l
}
