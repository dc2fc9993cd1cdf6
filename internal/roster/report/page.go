package report

import (
	_ "embed" // for the template
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/roster"
)

//go:embed page.html
var pageText string

var page = template.Must(template.New("page").Parse(pageText))

type pageData struct {
	*Report
	Cost     string
	Lines    []pageLine
	Keys     []pageKey
	Plots    []pagePlot
	Sections []pageSection
}

type pageLine struct {
	Name  string
	Cells []pageCell
}

type pageCell struct {
	Text, Fill, Class, Note string
	Span                    int
}

type pageKey struct {
	Text, Meaning, Fill string
}

// pagePlot has one unit across for each column, and one up for each worker.
type pagePlot struct {
	Name, Fill, Cover, Demand string
	Peak, Height              int
}

type pageSection struct {
	roster.RuleCost
	Strength   string
	Violations []roster.Violation
}

// WritePage writes the grid, any charts of cover against demand, and the violations in sentences.
func (r *Report) WritePage(w io.Writer) error {
	data := pageData{Report: r, Cost: roster.Decimal(r.Soft, r.Decimals)}
	byRow := map[int][]roster.Violation{}
	for _, v := range r.Violations {
		byRow[v.Row] = append(byRow[v.Row], v)
	}
	for index, row := range r.Rows {
		data.Lines = append(data.Lines, pageLine{row.Name, r.cellsOf(row, byRow[index])})
	}
	for kind, k := range r.Legend {
		data.Keys = append(data.Keys, pageKey{k.Text, k.Meaning, r.fill(kind)})
	}
	for _, chart := range r.Charts {
		peak := max(slices.Max(chart.Demand), slices.Max(chart.Cover), 1)
		data.Plots = append(data.Plots, pagePlot{r.Legend[chart.Kind].Meaning, r.fill(chart.Kind), steps(chart.Cover, peak), steps(chart.Demand, peak), peak, min(18*peak, 120)})
	}
	for _, rule := range r.ByRule() {
		others := func(v roster.Violation) bool { return v.Rule != rule.Rule }
		data.Sections = append(data.Sections, pageSection{rule, strength(rule.Required), slices.DeleteFunc(slices.Clone(r.Violations), others)})
	}
	return page.Execute(w, data)
}

func (r *Report) cellsOf(row roster.SheetRow, violations []roster.Violation) (cells []pageCell) {
	for column, cell := range row.Cells {
		if r.Bars && column > 0 && cell == row.Cells[column-1] {
			cells[len(cells)-1].Span++
			continue
		}
		made := pageCell{Text: cell.Text, Span: 1}
		if cell.Text != "" {
			made.Fill = r.fill(cell.Kind)
		} else if r.Columns[column].Shaded {
			made.Class = "shaded"
		}
		if r.Bars && cell.Text != "" {
			if made.Note = r.Columns[column].Name + " " + cell.Text; r.Legend[cell.Kind].IsPause {
				made.Text = ""
			}
		}
		for _, v := range violations {
			if column >= v.From && column <= v.To {
				made.Class, made.Note = made.Class+" "+strength(v.Required), strings.TrimSpace(made.Note+"\n"+v.Sentence)
			}
		}
		cells = append(cells, made)
	}
	return cells
}

// steps is the path of a staircase.
func steps(values []int, peak int) string {
	var path strings.Builder
	fmt.Fprintf(&path, "M0 %d", peak)
	for i, value := range values {
		fmt.Fprintf(&path, "V%dH%d", peak-value, i+1)
	}
	fmt.Fprintf(&path, "V%d", peak)
	return path.String()
}
