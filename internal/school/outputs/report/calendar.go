package report

import (
	"archive/zip"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"
	"unicode"

	ical "github.com/arran4/golang-ical"

	"github.com/bellsat/bellsat/internal/base/faults"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Term is the first and the last day of teaching.
type Term struct {
	First, Last time.Time
}

// ParseTerm takes dates such as 2027-01-31.
func ParseTerm(first, last string) (term Term, err error) {
	const mostYears = 2
	var lastErr error
	term.First, err = time.Parse(time.DateOnly, first)
	term.Last, lastErr = time.Parse(time.DateOnly, last)
	switch {
	case err != nil || lastErr != nil:
		return term, errors.New("a calendar needs the term's first and last day, written as in 2027-01-31")
	case term.Last.Before(term.First) || term.Last.After(term.First.AddDate(mostYears, 0, 0)):
		return term, fmt.Errorf("the term must end after it begins, and within %d years", mostYears)
	}
	return term, nil
}

// HasClock reports whether the school says when every period is. Otherwise calendars have hourly periods from 08:00.
func (r *Report) HasClock() bool { return r.view.HasClock() }

// span returns a time's start and end in minutes. Without an end, it lasts until the next, and an hour at most.
func (r *Report) span(t xhstt.TimeIndex, hasClock bool) (start, end int) {
	const hour, firstPeriod = 60, 8 * 60
	period, d := &r.view.Times[t], r.view.DayOf(t)
	if !hasClock {
		length := min(hour, (24*hour-firstPeriod-1)/len(d.Times))
		return firstPeriod + length*(period.Number-1), firstPeriod + length*period.Number
	}
	start, _ = period.Start.Minutes()
	if end, hasEnd := period.End.Minutes(); hasEnd {
		return start, end
	}
	if period.Number < len(d.Times) {
		if next, _ := r.view.Times[d.Times[period.Number]].Start.Minutes(); next > start {
			return start, min(next, start+hour)
		}
	}
	return start, start + hour
}

// dayOffsets returns how long after the cycle's first Monday each day is, and how many weeks the cycle has.
// Unless all days have English names, they run from Monday, in weeks of five if there are more than seven.
func (r *Report) dayOffsets() (offsets []int, weeks int) {
	for i, d := range r.view.Days {
		offset := slices.Index(document.Weekdays, d.Weekday)
		if offset < 0 {
			offsets = nil
			break
		}
		for i > 0 && offset <= offsets[i-1] {
			offset += 7
		}
		offsets = append(offsets, offset)
	}
	perWeek := 7
	if len(r.view.Days) > perWeek {
		perWeek = 5
	}
	for i := len(offsets); i < len(r.view.Days); i++ {
		offsets = append(offsets, i/perWeek*7+i%perWeek)
	}
	if offsets == nil {
		return nil, 1
	}
	return offsets, (offsets[len(offsets)-1]-offsets[0])/7 + 1
}

// writeCalendar has times without a zone, which are the same on the clock wherever they are shown.
func (r *Report) writeCalendar(w io.Writer, g *grid, term Term) error {
	const local = "20060102T150405"
	calendar := ical.NewCalendarFor("Bellsat")
	calendar.SetXWRCalName(g.name)
	offsets, weeks := r.dayOffsets()
	hasClock := r.HasClock()
	for _, b := range g.blocks {
		d := r.view.Days[b.day]
		times := slices.DeleteFunc(view.TimesOf(r.meets[b.meet]), func(t xhstt.TimeIndex) bool { return !slices.Contains(d.Times, t) })
		// The cycle begins in the week of the term's first day.
		date := term.First.AddDate(0, 0, offsets[b.day]-offsets[0]-(int(term.First.Weekday())+6-offsets[0]+7)%7)
		if date.Before(term.First) {
			date = date.AddDate(0, 0, 7*weeks)
		}
		if date.After(term.Last) {
			continue
		}
		start, _ := r.span(times[0], hasClock)
		_, end := r.span(times[len(times)-1], hasClock)
		event := calendar.AddEvent(fmt.Sprintf("%.16x", sha256.Sum256(fmt.Append(nil, r.instance.ID, g.id, term.First, times[0], b.lane))))
		event.SetDtStampTime(time.Now())
		event.SetProperty(ical.ComponentPropertyDtStart, date.Add(time.Duration(start)*time.Minute).Format(local))
		event.SetProperty(ical.ComponentPropertyDtEnd, date.Add(time.Duration(end)*time.Minute).Format(local))
		event.AddRrule(fmt.Sprintf("FREQ=WEEKLY;INTERVAL=%d;UNTIL=%s", weeks, term.Last.Add(24*time.Hour-time.Second).Format(local)))
		event.SetSummary(r.eventName(r.meets[b.meet].Event))
		event.SetDescription(strings.Join(slices.Concat(r.company(b.meet, g), r.linkedCompany(b.meet, g)), ", "))
		if rooms := r.view.Lesson(r.meets[b.meet]).Rooms; rooms != nil {
			event.SetLocation(strings.Join(rooms, ", "))
		}
	}
	return calendar.SerializeTo(w, ical.WithNewLineWindows)
}

// WriteCalendar writes the iCalendar file of the resource with a name or an Id.
func (r *Report) WriteCalendar(w io.Writer, who string, term Term) error {
	var known []string
	for i := range r.grids {
		g := &r.grids[i]
		if g.id == who || strings.EqualFold(g.name, who) {
			return r.writeCalendar(w, g, term)
		}
		known = append(known, g.name)
	}
	return fmt.Errorf("no class, teacher or room is called %q%s", who, faults.Hint(who, known))
}

// WriteCalendars writes a zip file with an iCalendar file for each resource that has lessons, in a folder for each type.
func (r *Report) WriteCalendars(w io.Writer, term Term) error {
	archive, taken := zip.NewWriter(w), map[string]bool{}
	for i := range r.grids {
		g := &r.grids[i]
		if g.blocks == nil || g.resource != xhstt.NoResource && !r.view.Resources[g.resource].IsShown() {
			continue
		}
		name := fileName(g.kind) + "/" + fileName(g.name)
		for taken[strings.ToLower(name)] {
			name += "_"
		}
		taken[strings.ToLower(name)] = true
		file, err := archive.CreateHeader(&zip.FileHeader{Name: name + ".ics", Method: zip.Deflate, Modified: time.Now()})
		if err == nil {
			err = r.writeCalendar(file, g, term)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}

// fileName keeps what every system allows, so that no name can lead out of the folder.
func fileName(name string) string {
	return fmt.Sprintf("%.60s", strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' {
			return r
		}
		return '_'
	}, cmp.Or(name, "_")))
}
