package shifts

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/base/csvtable"
)

func isTimeHeader(cell string) bool {
	return strings.EqualFold(cell, "time") || strings.EqualFold(cell, "period")
}

func isHeader(cells []string) bool {
	first := slices.IndexFunc(cells, func(cell string) bool { return cell != "" })
	return first >= 0 && first+1 < len(cells) && isTimeHeader(cells[first])
}

// IsTable reports whether a text begins like a demand in CSV.
func IsTable(head string) bool {
	_, found := csvtable.Separator(head, isHeader)
	return found
}

// columns says where a table has what.
type columns struct {
	time           int
	demands, costs []int // by activity; a cost may be -1
}

// readTable reads a row for each period: its time, a demand for each activity, and perhaps a cost.
func (r *reader) readTable(text string) error {
	separator, found := csvtable.Separator(text, isHeader)
	if !found {
		return fmt.Errorf("%s:1: a table of demand needs a header with Time first, and a column for each activity", r.File)
	}
	rows, err := csvtable.Read(r.File, text, separator)
	at := slices.IndexFunc(rows, func(row csvtable.Row) bool { return isHeader(row.Cells) })
	if err != nil || at < 0 {
		return cmp.Or(err, fmt.Errorf("%s:1: the header has a stray quote", r.File))
	}
	header, rows := rows[at], slices.DeleteFunc(rows[at+1:], csvtable.Row.IsEmpty)
	c := r.readHeader(header)
	if len(rows) == 0 || len(rows) > maxPeriods || len(r.activities) == 0 || len(r.activities) > maxActivities {
		r.Add(header.Line, "the table must have from 1 to %d periods, and from 1 to %d activities", maxPeriods, maxActivities)
		return nil
	}
	for _, row := range rows {
		r.readRow(header, row, c, separator != ',')
	}
	r.checkClock(rows, c.time)
	return nil
}

func (r *reader) readHeader(header csvtable.Row) columns {
	c := columns{time: slices.IndexFunc(header.Cells, isTimeHeader)}
	for column, name := range header.Cells {
		owner, isCost := strings.CutSuffix(strings.ToLower(name), " cost")
		find := func(wanted string) int {
			return slices.IndexFunc(header.Cells, func(other string) bool { return strings.EqualFold(other, wanted) })
		}
		switch {
		case name == "" || column == c.time:
		case find(name) != column:
			r.Add(header.Line, "the column %.100q is there twice", name)
		case isCost && find(owner) < 0:
			r.Add(header.Line, "the column %.100q has no column of demand to go with it", name)
		case !isCost:
			r.activities, c.demands, c.costs = append(r.activities, activity{name: name}), append(c.demands, column), append(c.costs, find(name+" cost"))
		}
	}
	return c
}

func (r *reader) readRow(header, row csvtable.Row, c columns, decimalComma bool) {
	for column, cell := range row.Cells {
		if cell != "" && header.Cell(column) == "" {
			r.Add(row.Line, "%.40q is in a column without a name", cell)
		}
	}
	number := func(column int, absent string) string {
		if decimalComma {
			return cmp.Or(strings.Replace(row.Cell(column), ",", ".", 1), absent)
		}
		return cmp.Or(row.Cell(column), absent)
	}
	if row.Cell(c.time) == "" {
		r.Add(row.Line, "the row has no time")
	}
	r.periods = append(r.periods, row.Cell(c.time))
	for i := range r.activities {
		a := &r.activities[i]
		a.demand, a.costs = append(a.demand, r.demand(row.Line, number(c.demands[i], "0"))), append(a.costs, r.cost(row.Line, number(c.costs[i], "1")))
	}
}

func parseClock(text string) (clock time.Time, isClock bool) {
	for _, layout := range []string{"15:04", "15:04:05", "3:04 PM", "3:04:05 PM", "3:04PM"} {
		if clock, err := time.Parse(layout, strings.ToUpper(text)); err == nil {
			return clock, true
		}
	}
	return clock, false
}

// checkClock sees to it that clock times come at even steps, since the rules count rows.
func (r *reader) checkClock(rows []csvtable.Row, column int) {
	var last time.Time
	var step time.Duration
	if _, isClock := parseClock(rows[0].Cell(column)); !isClock {
		return
	}
	for i, row := range rows {
		clock, isClock := parseClock(row.Cell(column))
		since := (clock.Sub(last) + 24*time.Hour) % (24 * time.Hour)
		if i == 1 {
			step = since
		}
		if !isClock || i > 0 && (since != step || since == 0) {
			r.Add(row.Line, "the times must come at even steps, one row for each period, but %.40q follows %s", row.Cell(column), last.Format("15:04"))
			return
		}
		r.periods[i], last = clock.Format("15:04"), clock
	}
}
