// Package report writes a roster for people: as a web page without scripts, a workbook, or CSV.
package report

import (
	"cmp"
	"encoding/csv"
	"io"

	"github.com/xuri/excelize/v2"

	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/roster"
)

// Report is a roster with its costs.
type Report struct {
	roster.Sheet
	roster.Evaluation
	Decimals int
	// Proof says what is proved of it, if anything.
	Proof string
	// IsHandOut is set if it says nothing of costs.
	IsHandOut bool
}

// New lays a roster out.
func New(p roster.Problem, r roster.Roster) *Report {
	return &Report{Sheet: r.Sheet(), Evaluation: r.Evaluate(), Decimals: p.Decimals()}
}

// MakeHandOut leaves out the costs and the violations, which tell who asked for what.
func (r *Report) MakeHandOut() {
	r.Evaluation, r.IsHandOut = roster.Evaluation{}, true
}

var (
	fills      = []string{"#bcd4fa", "#fad0ae", "#cdbcf2", "#b4e5c2", "#f3e29b", "#aee3e8", "#f6c0d6", "#d3daa8", "#c5ccda", "#f2b8ae"}
	pauseFills = []string{"#eceff4", "#d5dae3"}
)

func (r *Report) fill(kind int) string {
	if r.Legend[kind].IsPause {
		return pauseFills[kind%len(pauseFills)]
	}
	return fills[kind%len(fills)]
}

// grid returns a heading and a line for each worker.
func (r *Report) grid() [][]string {
	lines := [][]string{{r.Corner}}
	for _, column := range r.Columns {
		lines[0] = append(lines[0], column.Name)
	}
	for _, row := range r.Rows {
		line := []string{row.Name}
		for _, cell := range row.Cells {
			line = append(line, cell.Text)
		}
		lines = append(lines, line)
	}
	return lines
}

// WriteCSV writes the grid, after a byte-order mark if that is wanted.
func (r *Report) WriteCSV(w io.Writer, bom bool) error {
	lines := r.grid()
	for _, line := range lines {
		for i := range line {
			line[i] = printable.Cell(line[i])
		}
	}
	if bom {
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
	}
	return csv.NewWriter(w).WriteAll(lines)
}

// book keeps the first error, so that filling it needs no checks.
type book struct {
	*excelize.File
	err error
}

func (b *book) check(err error) { b.err = cmp.Or(b.err, err) }

func (b *book) at(column, row int) string {
	name, err := excelize.CoordinatesToCellName(column+1, row+1)
	b.check(err)
	return name
}

func (b *book) addSheet(name string, firstWidth float64) {
	_, err := b.NewSheet(name)
	b.check(cmp.Or(err, b.SetColWidth(name, "A", "A", firstWidth)))
}

// WriteWorkbook writes a sheet for the grid, one for the violations, and one for any cover.
func (r *Report) WriteWorkbook(w io.Writer) error {
	b := &book{File: excelize.NewFile()}
	b.addSheet("Roster", 22)
	b.check(b.DeleteSheet("Sheet1"))
	for row, line := range r.grid() {
		b.check(b.SetSheetRow("Roster", b.at(0, row), &line))
	}
	b.check(b.SetPanes("Roster", &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}))
	r.colour(b)
	b.addSheet("Violations", 90)
	b.check(b.SetSheetRow("Violations", "A1", &[]string{"Violation", "Rule", "Kind", "Cost", "In plain words"}))
	for i, v := range r.Violations {
		b.check(b.SetSheetRow("Violations", b.at(0, i+1), &[]string{v.Sentence, v.Rule, strength(v.Required)}))
		b.check(b.SetCellInt("Violations", b.at(3, i+1), v.Cost))
		b.check(b.SetCellStr("Violations", b.at(4, i+1), r.RuleTitles[v.Rule]))
	}
	for i, chart := range r.Charts {
		if i == 0 {
			b.addSheet("Cover", 30)
			b.check(b.SetSheetRow("Cover", "B1", new(r.grid()[0][1:])))
		}
		name := r.Legend[chart.Kind].Meaning
		b.check(b.SetSheetCol("Cover", b.at(0, 2*i+1), &[]string{name + ": demand", name + ": cover"}))
		b.check(cmp.Or(b.SetSheetRow("Cover", b.at(1, 2*i+1), &chart.Demand), b.SetSheetRow("Cover", b.at(1, 2*i+2), &chart.Cover)))
	}
	r.setUpPrinting(b)
	if r.IsHandOut {
		b.check(b.DeleteSheet("Violations"))
	}
	if b.err == nil {
		b.check(b.Write(w))
	}
	return cmp.Or(b.err, b.Close())
}

// setUpPrinting repeats the names and the dates on every page, and adds a key with the shifts' hours.
func (r *Report) setUpPrinting(b *book) {
	b.check(b.SetPageLayout("Roster", &excelize.PageLayoutOptions{Orientation: new("landscape"), AdjustTo: new(uint(70))}))
	b.check(b.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", Scope: "Roster", RefersTo: "Roster!$A:$A,Roster!$1:$1"}))
	if r.Bars {
		return
	}
	b.addSheet("Shifts", 10)
	b.check(b.SetColWidth("Shifts", "B", "C", 24))
	for i, kind := range r.Legend {
		b.check(b.SetSheetRow("Shifts", b.at(0, i), &[]string{kind.Text, kind.Meaning, kind.Hours}))
	}
}

func (r *Report) colour(b *book) {
	styles := make([]int, len(r.Legend))
	for kind := range styles {
		var err error
		styles[kind], err = b.NewStyle(&excelize.Style{
			Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{r.fill(kind)}}, Alignment: &excelize.Alignment{Horizontal: "center"},
		})
		b.check(err)
	}
	last, err := excelize.ColumnNumberToName(len(r.Columns) + 1)
	b.check(cmp.Or(err, b.SetColWidth("Roster", "B", last, 11)))
	for row := range r.Rows {
		for column, cell := range r.Rows[row].Cells {
			if at := b.at(column+1, row+1); cell.Text != "" {
				b.check(b.SetCellStyle("Roster", at, at, styles[cell.Kind]))
			}
		}
	}
}

func strength(required bool) string {
	if required {
		return "hard"
	}
	return "soft"
}
