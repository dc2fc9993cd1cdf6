package report

import (
	"cmp"
	"io"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/internal/core/words"
)

const (
	// Excel allows about a thousand page breaks in a sheet, and 65,530 links.
	gridsPerSheet = 1000
	mostLinks     = 20_000

	dayWidth   = 24 // characters
	lineHeight = 13 // points
	rowPadding = 4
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
	overview := b.addSheet("Overview")
	var violations *sheet
	if !r.IsHandOut {
		violations = b.addSheet("Violations")
	}
	for _, section := range r.sections() {
		for grids := range slices.Chunk(section.grids, max(gridsPerSheet/max(len(r.weeks()), 1), 1)) {
			b.fillGrids(b.addSheet(section.name), grids)
		}
	}
	if len(r.instance.Times) < excelize.MaxColumns {
		b.fillWholeSchool(b.addSheet("Whole school"))
	}
	b.addChoices()
	b.fillOverview(overview)
	if violations != nil {
		b.fillViolations(violations)
	}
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
	row := 3
	if !b.IsHandOut {
		row = b.fillCosts(s)
	}
	s.row(row, headingLook, "Timetable", "Id", "Type")
	for _, section := range b.sections() {
		for _, index := range section.grids {
			row++
			s.row(row, look{}, "", b.grids[index].id, section.name)
			b.link(s, 1, row, index)
		}
	}
}

// fillCosts returns the next row to use.
func (b workbook) fillCosts(s *sheet) int {
	s.row(2, look{}, words.OneLine(b.Caption))
	timed, all := b.periods()
	type figure struct {
		name  string
		value int64
	}
	figures := []figure{{"Hard cost", b.cost.Hard}, {"Soft cost", b.cost.Soft}, {"Periods", int64(all)}, {"Periods without a time", int64(all - timed)}}
	if b.ruled != nil {
		figures = slices.Insert(figures, 2, figure{"Hard cost of the rules", b.ruled.share.Hard}, figure{"Soft cost of the rules", b.ruled.share.Soft})
		figures = append(figures, figure{"Hard cost in all", b.ruled.total.Hard}, figure{"Soft cost in all", b.ruled.total.Soft})
	}
	if len(b.view.Choosers) > 0 {
		o := b.sets.Outcome()
		figures = append(figures, figure{"Pupils' choices", int64(o.Choices)}, figure{"Choices met", int64(o.Met)})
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
	return row + 2
}

func (b workbook) fillViolations(s *sheet) {
	s.widths(100, 10, 10, 36, 28)
	s.headings("Violation", "Cost", "Kind", "Constraint", "Timetable")
	row := 1
	for _, rule := range b.broken {
		for _, f := range rule.findings {
			row++
			s.row(row, look{}, f.sentence, "", rule.kind(), rule.title)
			s.number(2, row, f.cost)
			b.link(s, 5, row, f.grid)
		}
	}
}
