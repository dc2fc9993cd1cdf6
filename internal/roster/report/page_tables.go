package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/bellsat/bellsat/internal/roster"
)

// pageTable is as many of the grid's columns as a printed page holds.
type pageTable struct {
	Width  int // in columns, with any that only fill it up
	Months []pageCell
	Heads  []pageCell
	Lines  []pageLine
}

type pageLine struct {
	Name, Class string
	Cells       []pageCell
	Times       string // of all its bars, some of which are too short to say theirs
}

type pageCell struct {
	Text, Below, Fill, Class, Note string
	Span                           int
}

func (r *Report) tables() (tables []pageTable) {
	const fourWeeks, longestMonth = 28, 31
	width := len(r.Columns)
	if !r.Bars && width > longestMonth {
		width = fourWeeks
	}
	byRow := map[int][]roster.Violation{}
	for _, v := range r.Violations {
		byRow[v.Row] = append(byRow[v.Row], v)
	}
	for from := 0; from < len(r.Columns); from += width {
		to := min(from+width, len(r.Columns))
		t := pageTable{Width: width}
		t.Months, t.Heads = r.heads(from, to)
		for index, row := range r.Rows {
			line := pageLine{Name: row.Name}
			if r.Bars {
				line.Cells, line.Times = r.bars(row)
			} else {
				line.Cells = r.days(row, from, to, byRow[index])
			}
			t.Lines = append(t.Lines, line)
		}
		t.Lines = append(t.Lines, r.shortages(from, to)...)
		tables = append(tables, t)
	}
	return tables
}

// heads lets a period's heading run on over those that have none.
func (r *Report) heads(from, to int) (months, heads []pageCell) {
	for i, column := range r.Columns[from:to] {
		if i > 0 && column.Month == months[len(months)-1].Note {
			months[len(months)-1].Span++
		} else {
			months = append(months, pageCell{Note: column.Month, Span: 1})
		}
		if i > 0 && column.Above == "" {
			heads[len(heads)-1].Span++
		} else {
			heads = append(heads, pageCell{Text: column.Above, Below: column.Below, Note: column.Name, Span: 1})
		}
	}
	for i, month := range months {
		const leastForAll = 5 // days, below which there is room for three letters
		if months[i].Text = month.Note; month.Span < leastForAll {
			months[i].Text = fmt.Sprintf("%.3s", month.Note)
		}
	}
	if r.Bars {
		return nil, heads
	}
	return months, heads
}

func (r *Report) days(row roster.SheetRow, from, to int, violations []roster.Violation) (cells []pageCell) {
	for column := from; column < to; column++ {
		cell := row.Cells[column]
		made := pageCell{Text: cell.Text, Span: 1}
		if cell.Text != "" {
			made.Fill = r.fill(cell.Kind)
		} else if r.Columns[column].Shaded {
			made.Class = "shaded"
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

// bars writes into each as much of its name and times as there is room for.
func (r *Report) bars(row roster.SheetRow) (cells []pageCell, times string) {
	const lettersAcross = 125 // a printed page's
	var all []string
	for first, last := 0, 0; first < len(row.Cells); first = last + 1 {
		cell := row.Cells[first]
		for last = first; last+1 < len(row.Cells) && row.Cells[last+1] == cell; {
			last++
		}
		made := pageCell{Span: last - first + 1}
		fits := func(text string) bool { return (uniseg.StringWidth(text)+1)*len(row.Cells) <= lettersAcross*made.Span }
		if when := r.Columns[first].Name + "–" + r.Columns[last].End; cell.Text != "" {
			made.Fill, made.Note = r.fill(cell.Kind), when+" "+cell.Text
			all = append(all, made.Note)
			if fits(cell.Text) {
				made.Text = cell.Text
			}
			if at := slices.IndexFunc([]string{when, r.Columns[first].Name}, fits); at >= 0 {
				made.Below = []string{when, r.Columns[first].Name}[at]
			}
		}
		cells = append(cells, made)
	}
	return cells, strings.Join(all, " · ")
}

// shortages has a line for each shift or activity that lacks people then.
func (r *Report) shortages(from, to int) (lines []pageLine) {
	for _, chart := range r.Charts {
		line, isShort := pageLine{Name: r.Legend[chart.Kind].Text + " is short", Class: "short"}, false
		for column := from; column < to; column++ {
			cell := pageCell{Span: 1}
			if lacking := chart.Demand[column] - chart.Cover[column]; lacking > 0 {
				cell.Text, cell.Class, isShort = fmt.Sprint(lacking), "lacking", true
				cell.Note = fmt.Sprintf("%s: %d of %d", r.Columns[column].Name, chart.Cover[column], chart.Demand[column])
			}
			line.Cells = append(line.Cells, cell)
		}
		if isShort {
			lines = append(lines, line)
		}
	}
	return lines
}
