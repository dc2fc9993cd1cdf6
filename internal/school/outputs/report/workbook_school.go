package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/xhstt"
)

const (
	periodWidth    = 16 // characters
	boldWidth      = 14 // of those in a heading
	periodsPerPage = 10
)

// fillWholeSchool gives each resource a row, and each time a column. No cells are merged, so that it can be filtered.
func (b workbook) fillWholeSchool(s *sheet) {
	const headings = 2
	s.widths(append([]float64{dayWidth}, slices.Repeat([]float64{periodWidth}, len(b.instance.Times))...)...)
	s.text(1, 1, 1, "", labelLook)
	s.text(1, 2, 1, "", labelLook)
	column, dayLines, timeLines := 2, 1, 1
	for _, d := range b.view.Days {
		for _, time := range d.Times {
			s.text(column, 1, 1, d.Heading, labelLook)
			s.text(column, 2, 1, b.label(time), labelLook)
			column++
			dayLines, timeLines = max(dayLines, linesTaken(d.Heading, boldWidth)), max(timeLines, linesTaken(b.label(time), boldWidth))
		}
	}
	s.height(1, dayLines)
	s.height(2, timeLines)
	row := headings + 1
	for position, section := range b.sections() {
		if r := b.grids[section.grids[0]].resource; b.view.IsPupil(r) { // they are too many, and have their own sheets
			continue
		}
		if position > 0 {
			b.check(b.file.InsertPageBreak(s.name, s.at(1, row)))
		}
		s.row(row, headingLook, append([]string{section.name}, make([]string, len(b.instance.Times))...)...)
		for _, index := range section.grids {
			row++
			b.link(s, 1, row, index)
			b.fillPeriods(s, &b.grids[index], row)
		}
		row++
	}
	b.check(b.file.SetPanes(s.name, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: headings, TopLeftCell: s.at(2, headings+1), ActivePane: "bottomRight"}))
	b.check(b.file.SetPageLayout(s.name, &excelize.PageLayoutOptions{FitToWidth: new(1 + (len(b.instance.Times)-1)/periodsPerPage)}))
	b.check(b.file.SetDefinedName(&excelize.DefinedName{
		Name: "_xlnm.Print_Titles", Scope: s.name, RefersTo: fmt.Sprintf("'%[1]s'!$A:$A,'%[1]s'!$1:$%d", s.name, headings),
	}))
}

// label names a time under its day's heading.
func (r *Report) label(time xhstt.TimeIndex) string {
	if r.view.NamesInCells {
		return r.view.Times[time].Title
	}
	return r.view.Rows[r.view.Times[time].Row]
}

func (b workbook) fillPeriods(s *sheet, g *grid, row int) {
	column, lines := 2, linesTaken(g.title(), dayWidth)
	for day := range b.view.Days {
		for _, c := range b.periodCells(g, day) {
			if c.times != nil {
				text := strings.Join(b.contents(g, c), "\n")
				s.text(column, row, 1, text, b.lookOf(c))
				column, lines = column+1, max(lines, linesTaken(text, periodWidth))
			}
		}
	}
	s.height(row, lines)
}
