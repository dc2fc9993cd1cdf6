package report

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/testenv"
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
		w := newWeek(cycle(test.days...))
		got := strings.Join(w.rows, "|")
		for _, d := range w.days {
			var rows []int
			for _, time := range d.times {
				rows = append(rows, w.places[time].row)
			}
			got += fmt.Sprint(" ", d.heading, rows)
		}
		if w.namesInCells {
			got += " in cells"
		}
		if got != test.want {
			t.Errorf("%q: %s", test.days, got)
		}
	}
}

func TestSentencesTellApartTimesAndDaysOfOneName(t *testing.T) {
	in := cycle("Mon: Mon 1", "Tue: noon", "Wed: noon", "Mon: Mon 1")
	if w := newWeek(in); !slices.Equal(w.groupNames, []string{"Mon (d0)", "Tue", "Wed", "Mon (d3)"}) {
		t.Errorf("without weeks, the days are %q", w.groupNames)
	}
	in.TimeGroups = append(in.TimeGroups,
		xhstt.TimeGroup{Label: xhstt.Label{Name: "Odd"}, Kind: xhstt.Week, Times: []xhstt.TimeIndex{0, 1, 2}},
		xhstt.TimeGroup{Label: xhstt.Label{Name: "Even"}, Kind: xhstt.Week, Times: []xhstt.TimeIndex{3}})
	if w := newWeek(in); !slices.Equal(w.timeNames, []string{"Odd Mon 1", "Odd Tue noon", "Odd Wed noon", "Even Mon 1"}) {
		t.Errorf("the times are %q", w.timeNames)
	}
}

// preassigned lays out a school in testdata whose lessons all have their times.
func preassigned(t *testing.T, name string) *Report {
	t.Helper()
	in := testenv.Archive(t, filepath.Join("testdata", name)).Instances[0]
	return laidOut(t, func() (*xhstt.Instance, *xhstt.Solution) { return in, &xhstt.Solution{} })
}

func TestALateDayStartsInItsOwnRow(t *testing.T) {
	const want = `Class 7A
┌───────┬─────────────┬─────────────┬─────────────┐
│       │ Mon         │ Tue         │ Wed         │
├───────┼─────────────┼─────────────┼─────────────┤
│ 08:00 │ Maths       │             │ –           │
│       │ Ash         │             │             │
├───────┼─────────────┼─────────────┤             │
│ 09:00 │             │             │             │
├───────┼─────────────┼─────────────┼─────────────┤
│ 10:00 │             │ Art         │ PE          │
│       │             │ Birch       │ Birch       │
├───────┼─────────────┼─────────────┼─────────────┤
│ 11:00 │             │             │             │
└───────┴─────────────┴─────────────┴─────────────┘
`
	r := preassigned(t, "late-wednesday.xml")
	if got := shown(t, r, 2, 51); got != want {
		t.Errorf("got:\n%s", got)
	}
	expectCells(t, opened(t, r), "Class", map[string]string{"A5": "10:00", "D3": "–", "D5": "PE\nBirch"})
	if got := written(t, r, CSV).String(); !strings.Contains(got, "PE,PE,Wed10,Wed,1,") {
		t.Errorf("a period counts from the start of its day, but CSV is:\n%s", got)
	}
}

func TestADoubleLessonSpansAnotherDaysBell(t *testing.T) {
	in, solution := school()
	in.Times = cycle("Mon: 08:00, 09:00, 10:00, 11:00", "Fri: P1 08:00, P2 08:40, P3 09:20, P4 10:00").Times
	solution.Meets[2].Start = 2
	r := laidOut(t, func() (*xhstt.Instance, *xhstt.Solution) { return in, solution })
	g := &r.grids[class7A]
	if first := r.cells(g, 0)[0]; first.length != 3 || !slices.Equal(r.lines(g, first), []string{"08:00 to 09:00", "Maths", "T4"}) {
		t.Errorf("%d rows say %q", first.length, r.lines(g, first))
	}
}

func TestEveryReportNamesTheWeeks(t *testing.T) {
	r := preassigned(t, "fortnight.xml")
	sheet, err := opened(t, r).GetRows("Class")
	if err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{shown(t, r, 2, 120), written(t, r, CSV).String(), written(t, r, HTML).String(), fmt.Sprint(sheet)} {
		if !strings.Contains(text, "Week A Mon") || !strings.Contains(text, "Week B Mon") {
			t.Errorf("a week is not named in:\n%.600s", text)
		}
	}
}
