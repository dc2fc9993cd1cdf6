package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/xhstt"
)

// The width of a day's text, in characters.
const narrowestDay, widestDay = 11, 28

// rule stands, among a column's lines, for the one between two cells.
const rule = "\n"

// Show draws a resource's week in plain text of at most some width, and lists
// its violations. Days that do not fit go on in a further table.
func (r *Report) Show(w io.Writer, resource xhstt.ResourceIndex, width int) error {
	const padding = 3
	g := &r.grids[resource]
	lines := []string{printable.Text(g.title())}
	room := width - 1 - padding - r.headingWidth()
	tables := 1 + max(len(r.view.Days)-1, 0)/max(room/(narrowestDay+padding), 1)
	each := (len(r.view.Days) + tables - 1) / tables
	for first := 0; first < len(r.view.Days); first += each {
		lines = append(lines, r.drawDays(g, first, min(first+each, len(r.view.Days)), min(max(room/each-padding, narrowestDay), widestDay))...)
	}
	if note := r.untimedNote(g); note != "" {
		lines = append(lines, printable.Text(note))
	}
	for _, note := range r.pupilNotes(resource) {
		lines = append(lines, printable.Text(note))
	}
	for _, broken := range r.broken {
		for _, f := range broken.findings {
			if f.concerns(gridIndex(resource), g) {
				lines = append(lines, printable.Text(f.line(&broken)))
			}
		}
	}
	_, err := fmt.Fprintln(w, strings.Join(lines, "\n"))
	return err
}

// headingWidth is that of the rows' headings, which wrap if they are long.
func (r *Report) headingWidth() int {
	width := 1
	for _, heading := range r.view.Rows {
		width = max(width, uniseg.StringWidth(printable.Text(heading)))
	}
	return min(width, narrowestDay)
}

// box is the text of some rows of a column. The titles are row 0.
type box struct {
	row, length int
	lines       []string
}

func (r *Report) drawDays(g *grid, first, end, width int) []string {
	columns, widths := [][]box{{{0, 1, nil}}}, []int{r.headingWidth()}
	for row, heading := range r.view.Rows {
		columns[0] = append(columns[0], box{1 + row, 1, wrap(widths[0], heading)})
	}
	for column := first; column < end; column++ {
		boxes := []box{{0, 1, wrap(width, r.view.Days[column].Heading)}}
		for _, c := range r.cells(g, column) {
			boxes = append(boxes, box{1 + c.row, c.length, wrap(width, r.lines(g, c)...)})
		}
		columns, widths = append(columns, boxes), append(widths, width)
	}
	return drawTable(fill(columns, 1+len(r.view.Rows)), widths)
}

// fill makes the rows as high as their boxes need, and returns each column's lines.
func fill(columns [][]box, rows int) [][]string {
	heights := slices.Repeat([]int{1}, rows)
	room := func(b box) int {
		lines := b.length - 1
		for _, height := range heights[b.row : b.row+b.length] {
			lines += height
		}
		return lines
	}
	boxes := slices.Concat(columns...)
	slices.SortStableFunc(boxes, func(a, b box) int { return a.length - b.length })
	for _, b := range boxes {
		heights[b.row] += max(len(b.lines)-room(b), 0)
	}
	filled := make([][]string, len(columns))
	for c, column := range columns {
		filled[c] = []string{rule}
		for _, b := range column {
			filled[c] = append(append(filled[c], b.lines...), make([]string, room(b)-len(b.lines))...)
			filled[c] = append(filled[c], rule)
		}
	}
	return filled
}

func drawTable(columns [][]string, widths []int) []string {
	var lines []string
	for number := range columns[0] {
		joints := []rune("│├┤┼") // by whether a rule comes from the right, the left, or both
		switch number {
		case 0:
			joints = []rune(" ┌┐┬")
		case len(columns[0]) - 1:
			joints = []rune(" └┘┴")
		}
		var line strings.Builder
		fromLeft := 0
		for c, column := range columns {
			if text := column[number]; text == rule {
				line.WriteString(string(joints[fromLeft+1]) + strings.Repeat("─", widths[c]+2))
				fromLeft = 2
			} else {
				line.WriteString(string(joints[fromLeft]) + " " + text + strings.Repeat(" ", max(widths[c]-uniseg.StringWidth(text), 0)+1))
				fromLeft = 0
			}
		}
		lines = append(lines, line.String()+string(joints[fromLeft]))
	}
	return lines
}

// wrap breaks texts into lines of a width, at spaces where it can.
func wrap(width int, texts ...string) []string {
	var lines []string
	for _, text := range texts {
		line := ""
		for word := range strings.FieldsSeq(printable.Text(text)) {
			if line != "" && uniseg.StringWidth(line+" "+word) > width {
				lines, line = append(lines, line), ""
			} else if line != "" {
				line += " "
			}
			for letters := uniseg.NewGraphemes(word); letters.Next(); line += letters.Str() {
				if line != "" && uniseg.StringWidth(line)+letters.Width() > width {
					lines, line = append(lines, line), ""
				}
			}
		}
		lines = append(lines, line)
	}
	return lines
}
