package report

import (
	"cmp"
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// writeCSV writes a row for each meet, in order of time, and those without one last.
func (r *Report) writeCSV(w io.Writer) error {
	titles := []string{"event_id", "event", "time_id", "day", "period", "duration"}
	for _, kind := range r.instance.ResourceTypes {
		titles = append(titles, printable.Cell(words.Name(kind.Label)))
	}
	order := make([]meetIndex, len(r.meets))
	for index := range order {
		order[index] = meetIndex(index)
	}
	slices.SortStableFunc(order, func(a, b meetIndex) int { return cmp.Compare(uint32(r.meets[a].Start), uint32(r.meets[b].Start)) })
	records := [][]string{titles}
	for _, meet := range order {
		records = append(records, r.record(meet))
	}
	if r.BOM {
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
	}
	return csv.NewWriter(w).WriteAll(records)
}

func (r *Report) record(index meetIndex) []string {
	meet := r.meets[index]
	var time, day, period string
	if meet.Start != xhstt.NoTime {
		at := r.week.places[meet.Start]
		time, day, period = words.OneLine(r.instance.Times[meet.Start].ID), r.week.days[at.day].name, strconv.Itoa(r.week.period(meet.Start)+1)
	}
	record := asText([]string{words.OneLine(r.instance.Events[meet.Event].ID), r.eventName(meet.Event), time, day, period, strconv.Itoa(meet.Duration)})
	for _, resources := range r.resourcesByType(index) {
		// Each name is guarded, as some spreadsheets split cells at semicolons.
		record = append(record, strings.Join(asText(r.resourceNames(resources)), "; "))
	}
	return record
}

func asText(cells []string) []string {
	for i := range cells {
		cells[i] = printable.Cell(cells[i])
	}
	return cells
}
