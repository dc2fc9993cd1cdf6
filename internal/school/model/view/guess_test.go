package view

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/xhstt"
)

// cycle has a day for each text, which reads "day: time, time".
func cycle(days ...string) *xhstt.Instance {
	in := &xhstt.Instance{}
	for _, text := range days {
		name, times, _ := strings.Cut(text, ": ")
		group := xhstt.TimeGroup{Label: xhstt.Label{ID: fmt.Sprint("d", len(in.TimeGroups)), Name: name}, Kind: xhstt.Day}
		for time := range strings.SplitSeq(times, ", ") {
			group.Times = append(group.Times, xhstt.TimeIndex(len(in.Times)))
			in.Times = append(in.Times, xhstt.Time{Label: xhstt.Label{ID: fmt.Sprint("t", len(in.Times)), Name: time}})
		}
		in.TimeGroups = append(in.TimeGroups, group)
	}
	return in
}

func TestTimesAreNamedAndLinedUp(t *testing.T) {
	for _, test := range []struct {
		days []string
		want string // the rows' headings, and each day's with the rows that it has
	}{
		{[]string{"Mon: Mon 9:00, Mon 10:00", "Wed: Wed 10:00"}, "9:00|10:00 Mon[0 1] Wed[1]"},
		{[]string{"Mon: 12:00, 1:00", "Tue: 11:00, 1:00"}, "11:00|12:00|1:00 Mon[1 2] Tue[0 2]"},
		{[]string{"Mon: 12pm, 1 PM", "Tue: 11am, 12pm"}, "11am|12pm|1 PM Mon[1 2] Tue[0 1]"},
		{[]string{"lundi: lun 8h30-9h25, lun 9h30-10h25", "mardi: mar 9h30-10h25"}, "8h30-9h25|9h30-10h25 lundi[0 1] mardi[1]"},
		{[]string{"Mon: Mon 11.00, Mon Lunch, Mon 13.00", "Tue: Tue 13.00"}, "11.00|Lunch|13.00 Mon[0 1 2] Tue[2]"},
		{[]string{"Mon: P1 08:00, P2 09:00", "Tue: P1 09:00"}, "08:00|09:00 Mon[0 1] Tue[1] in cells"},
		{[]string{"Monday: Mo_1, Mo_2, Mo_3", "Tuesday: Tu_2, Tu_3"}, "1|2|3 Monday[0 1 2] Tuesday[1 2]"},
		{[]string{"Day 1: Mon0, Mon1", "Day 2: Tue0, Tue1"}, "0|1 Day 1 (Mon)[0 1] Day 2 (Tue)[0 1]"},
		{[]string{"Mon: Period 1, Period 2", "Tue: Period 2"}, "Period 1|Period 2 Mon[0 1] Tue[1]"},
		{[]string{"Mon: Mon early, Mon évening", "Tue: Tue early, Tue évening"}, "early|évening Mon[0 1] Tue[0 1]"},
		{[]string{"Mon: T0, T1, T2", "Tue: T3, T4"}, "1|2|3 Mon[0 1 2] Tue[0 1] in cells"},
		{[]string{"Mon: 09:00, 08:00", "Tue: 08:00"}, "1|2 Mon[0 1] Tue[0] in cells"},
	} {
		w := Guess(cycle(test.days...))
		got := strings.Join(w.Rows, "|")
		for _, d := range w.Days {
			var rows []int
			for _, time := range d.Times {
				rows = append(rows, w.Times[time].Row)
			}
			got += fmt.Sprint(" ", d.Heading, rows)
		}
		if w.NamesInCells {
			got += " in cells"
		}
		if got != test.want {
			t.Errorf("%q: %s", test.days, got)
		}
	}
}

func TestSentencesTellApartTimesAndDaysOfOneName(t *testing.T) {
	in := cycle("Mon: Mon 1", "Tue: noon", "Wed: noon", "Mon: Mon 1")
	if w := Guess(in); !slices.Equal(titles(w.Days, func(d Day) string { return d.Title }), []string{"Mon (d0)", "Tue", "Wed", "Mon (d3)"}) {
		t.Errorf("without weeks, the days are %q", titles(w.Days, func(d Day) string { return d.Title }))
	}
	in.TimeGroups = append(in.TimeGroups,
		xhstt.TimeGroup{Label: xhstt.Label{Name: "Odd"}, Kind: xhstt.Week, Times: []xhstt.TimeIndex{0, 1, 2}},
		xhstt.TimeGroup{Label: xhstt.Label{Name: "Even"}, Kind: xhstt.Week, Times: []xhstt.TimeIndex{3}})
	if w := Guess(in); !slices.Equal(titles(w.Times, func(t Time) string { return t.Title }), []string{"Odd Mon 1", "Odd Tue noon", "Odd Wed noon", "Even Mon 1"}) {
		t.Errorf("the times are %q", titles(w.Times, func(t Time) string { return t.Title }))
	}
}

func titles[Thing any](things []Thing, title func(Thing) string) (found []string) {
	for _, thing := range things {
		found = append(found, title(thing))
	}
	return found
}

func TestAPeriodAndItsClockAreReadFromAName(t *testing.T) {
	s := Guess(cycle("Monday: Mon 1 08:30–09:15, Mon 2 09:20", "Tuesday: Tue 1 08:30", "Wednesday: We_1, We_2"))
	got := titles(s.Times, func(t Time) string { return fmt.Sprint(t.Period, "/", t.Start, "/", t.End) })
	if want := []string{"1/08:30/09:15", "2/09:20/", "1/08:30/", "1//", "2//"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
