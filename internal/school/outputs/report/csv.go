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
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

func (r *Report) writeCSV(w io.Writer, records [][]string) error {
	if r.BOM {
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
	}
	return csv.NewWriter(w).WriteAll(records)
}

// byTime returns the meets in order of time, and those without one last.
func (r *Report) byTime() []meetIndex {
	order := make([]meetIndex, len(r.meets))
	for index := range order {
		order[index] = meetIndex(index)
	}
	slices.SortStableFunc(order, func(a, b meetIndex) int { return cmp.Compare(uint32(r.meets[a].Start), uint32(r.meets[b].Start)) })
	return order
}

// meetRecords has a row for each meet, by the instance's Ids.
func (r *Report) meetRecords() [][]string {
	titles := []string{"event_id", "event", "time_id", "day", "period", "duration"}
	for _, kind := range r.instance.ResourceTypes {
		titles = append(titles, printable.Cell(words.Name(kind.Label)))
	}
	records := [][]string{titles}
	for _, index := range r.byTime() {
		meet := r.meets[index]
		var time, day, period string
		if meet.Start != xhstt.NoTime {
			time, day, period = words.OneLine(r.instance.Times[meet.Start].ID), r.view.DayOf(meet.Start).Title, strconv.Itoa(r.view.Times[meet.Start].Number)
		}
		record := asText([]string{words.OneLine(r.instance.Events[meet.Event].ID), r.eventName(meet.Event), time, day, period, strconv.Itoa(meet.Duration)})
		for _, resources := range r.resourcesByType(index) {
			if slices.ContainsFunc(resources, r.view.IsPupil) { // and not by their seats
				resources = r.view.InOrder(resources)
			}
			record = append(record, joinNames(r.view.Names(resources)))
		}
		records = append(records, record)
	}
	return records
}

// lessonRecords has a row for each lesson, in the school's words.
func (r *Report) lessonRecords() [][]string {
	records := [][]string{{"week", "day", "period", "length", "start", "end", "subject", "class", "group", "teacher", "room", "pupils"}}
	for _, index := range r.byTime() {
		l := r.view.Lesson(r.meets[index])
		if l.IsFrame() {
			continue
		}
		if r.sets != nil {
			l.Pupils = view.ByName(l.Pupils, func(name string) string { return name })
		}
		if set := r.setOf(r.meets[index]); set != view.NoSection && l.Groups == nil {
			l.Course = new(*l.Course)
			l.Groups = []string{r.view.Sections[set].Title}
		}
		week, day, period, start := l.Week, "", "", ""
		if l.Time != nil {
			week, day, period, start = l.Day.Week, l.Day.Name, strconv.Itoa(l.Time.Number), string(l.Time.Start)
		}
		record := asText([]string{week, day, period, strconv.Itoa(l.Length), start, string(l.End), l.Subject})
		for _, names := range [][]string{l.ClassNames, l.Groups, l.Teachers, l.Rooms, l.Pupils} {
			record = append(record, joinNames(names))
		}
		records = append(records, record)
	}
	return records
}

// joinNames guards each name, as some spreadsheets split cells at semicolons.
func joinNames(names []string) string { return strings.Join(asText(slices.Clone(names)), "; ") }

func asText(cells []string) []string {
	for i := range cells {
		cells[i] = printable.Cell(cells[i])
	}
	return cells
}
