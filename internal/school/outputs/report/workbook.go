package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/rivo/uniseg"
	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/internal/core/words"
)

const (
	// Excel allows about a thousand page breaks in a sheet, and 65,530 links.
	gridsPerSheet = 1000
	mostLinks     = 20_000

	dayWidth   = 24 // characters
	lineHeight = 13 // points
)

var (
	titleLook   = look{size: 15, bold: true}
	headingLook = look{fill: "#1f2a3d", ink: "#ffffff", bold: true}
	labelLook   = look{fill: "#eef1f6", bold: true, boxed: true}
)

// workbook is a report's sheets: an overview, the violations, the grids of each type, and the whole school.
type workbook struct {
	*Report
	*book
	locations []string // by grid
}

func (r *Report) writeWorkbook(w io.Writer) error {
	b := workbook{r, &book{file: excelize.NewFile(), styles: map[look]int{}}, make([]string, len(r.grids))}
	overview, violations := b.addSheet("Overview"), b.addSheet("Violations")
	for _, section := range r.sections() {
		for grids := range slices.Chunk(section.grids, gridsPerSheet) {
			b.fillGrids(b.addSheet(section.name), grids)
		}
	}
	if len(r.instance.Times) < excelize.MaxColumns {
		b.fillWholeSchool(b.addSheet("Whole school"))
	}
	b.fillOverview(overview)
	b.fillViolations(violations)
	if b.err == nil {
		b.check(b.file.Write(w))
	}
	return cmp.Or(b.err, b.file.Close())
}

func (b workbook) link(s *sheet, column, row int, to gridIndex) {
	s.text(column, row, 1, b.grids[to].title(), look{link: row <= mostLinks})
	if row <= mostLinks {
		b.check(b.file.SetCellHyperLink(s.name, s.at(column, row), b.locations[to], "Location"))
	}
}

func (b workbook) fillOverview(s *sheet) {
	s.widths(44, 24, 12, 12, 12)
	s.row(1, titleLook, b.view.Name)
	s.row(2, look{}, words.OneLine(b.Caption))
	timed, all := b.periods()
	type figure struct {
		name  string
		value int64
	}
	figures := []figure{{"Hard cost", b.cost.Hard}, {"Soft cost", b.cost.Soft}, {"Periods", int64(all)}, {"Periods without a time", int64(all - timed)}}
	if b.ruled != nil {
		figures = slices.Insert(figures, 2, figure{"Hard cost of the rules", b.ruled.share.Hard}, figure{"Soft cost of the rules", b.ruled.share.Soft})
	}
	row := 4
	for _, figure := range figures {
		s.row(row, look{bold: true}, figure.name)
		s.number(2, row, figure.value)
		row++
	}
	row++
	s.row(row, headingLook, "Constraint", "Type", "Kind", "Violations", "Cost")
	for _, rule := range b.broken {
		row++
		s.row(row, look{}, rule.title, rule.Kind.String(), rule.kind())
		s.number(4, row, int64(len(rule.findings)))
		s.number(5, row, rule.cost)
	}
	row += 2
	s.row(row, headingLook, "Timetable", "Id", "Type")
	for _, section := range b.sections() {
		for _, index := range section.grids {
			row++
			s.row(row, look{}, "", b.grids[index].id, section.name)
			b.link(s, 1, row, index)
		}
	}
}

func (b workbook) fillViolations(s *sheet) {
	s.widths(100, 10, 10, 36, 28)
	s.row(1, headingLook, "Violation", "Cost", "Kind", "Constraint", "Timetable")
	row := 1
	for _, rule := range b.broken {
		for _, f := range rule.findings {
			row++
			s.row(row, look{}, f.sentence, "", rule.kind(), rule.title)
			s.number(2, row, f.cost)
			b.link(s, 5, row, f.grid)
		}
	}
	b.check(b.file.SetPanes(s.name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
}

// fillGrids puts grids one below the other, each on a printed page of its own.
func (b workbook) fillGrids(s *sheet, grids []gridIndex) {
	s.widths(append([]float64{float64(4 + b.headingWidth())}, slices.Repeat([]float64{dayWidth}, len(b.view.Days))...)...)
	for position, index := range grids {
		const otherRows = 4 // the name, the days, the meets without a time, and a gap
		top := 1 + position*(len(b.view.Rows)+otherRows)
		b.locations[index] = fmt.Sprintf("'%s'!A%d", s.name, top)
		if position > 0 {
			b.check(b.file.InsertPageBreak(s.name, s.at(1, top)))
		}
		b.fillGrid(s, &b.grids[index], top)
	}
	s.merge()
}

func (b workbook) fillGrid(s *sheet, g *grid, top int) {
	s.row(top, titleLook, g.title())
	heights := slices.Repeat([]int{2}, len(b.view.Rows)) // in lines
	for column, d := range b.view.Days {
		s.text(2+column, top+1, 1, d.Heading, labelLook)
		for _, c := range b.cells(g, column) {
			lines, needed := b.lines(g, c), 0
			for _, line := range lines {
				needed += 1 + uniseg.StringWidth(line)/dayWidth
			}
			heights[c.row] = max(heights[c.row], (needed+c.length-1)/c.length)
			s.text(2+column, top+2+c.row, c.length, strings.Join(lines, "\n"), b.lookOf(c))
		}
	}
	for row, height := range heights {
		s.text(1, top+2+row, 1, b.view.Rows[row], labelLook)
		b.check(b.file.SetRowHeight(s.name, top+2+row, min(float64(4+lineHeight*height), excelize.MaxRowHeight)))
	}
	s.row(top+2+len(b.view.Rows), look{}, b.untimedNote(g))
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
