package report

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/words"
)

// cell is a part of a day for tables, which cannot put blocks side by side: one
// time, or the run of times that the same meets fill.
type cell struct {
	row, length int
	meets       []meetIndex
	marks       mark
}

func (r *Report) cells(g *grid, column int) []cell {
	var cells []cell
	for row, time := range r.week.days[column].times {
		next := cell{row: row, length: 1, marks: g.marks[time]}
		for _, b := range g.blocks {
			if b.day == column && b.row <= row && row < b.row+b.length {
				next.meets = append(next.meets, b.meet)
			}
		}
		if last := len(cells) - 1; last >= 0 && next.meets != nil && slices.Equal(cells[last].meets, next.meets) {
			cells[last].length++
			cells[last].marks |= next.marks
		} else {
			cells = append(cells, next)
		}
	}
	return cells
}

// lines returns what a cell says: its marks, and then each meet with its company.
func (r *Report) lines(g *grid, c cell) []string {
	var notes, lines []string
	for _, note := range []struct {
		mark  mark
		words string
	}{{clash, "CLASH"}, {unavailable, "unavailable"}, {unwanted, "rather not"}, {idle, "idle"}} {
		if c.marks&note.mark != 0 {
			notes = append(notes, note.words)
		}
	}
	if notes != nil {
		lines = append(lines, "["+strings.Join(notes, ", ")+"]")
	}
	for _, meet := range c.meets {
		lines = append(lines, r.eventName(r.meets[meet].Event))
		if company := r.company(meet, g.resource); company != nil {
			lines = append(lines, strings.Join(company, ", "))
		}
	}
	return lines
}

// untimedNote lists a grid's meets that have no time, or is empty.
func (r *Report) untimedNote(g *grid) string {
	var names []string
	for _, meet := range r.untimed(g) {
		names = append(names, r.eventName(r.meets[meet].Event)+" ("+words.Plural(r.meets[meet].Duration, "period")+")")
	}
	if names == nil {
		return ""
	}
	return "Without a time: " + strings.Join(names, ", ")
}
