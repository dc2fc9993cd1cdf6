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
	for t, name := range []string{"08:00", "09:00", "10:00", "11:00", "P1 08:00", "P2 08:40", "P3 09:20", "P4 10:00"} {
		in.Times[t].Name = name
	}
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
