package solving_test

import (
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/solving"
	"github.com/bellsat/bellsat/xhstt"
)

func sixthForm(t *testing.T, timetable string) *editing.Draft {
	t.Helper()
	return workbooktest.Draft(t, workbooktest.Read(t,
		"Lessons\nClass|Subject|Teacher|Periods|Places\n|Maths|Ash|1|3\n|Maths|Birch|1|3\n|Art|Cedar|1|4",
		"Choices\nPupil|Subjects\nP1|Maths; Art\nP2|Maths; Art\nP3|Maths\nP4|Maths", "Week\nPeriod\n1"), timetable)
}

func resolved(t *testing.T, d *editing.Draft, fewChanges bool) *editing.Draft {
	t.Helper()
	return must(d.With(improve(t, solving.Task{Draft: d, Instance: d.Instance, FewChanges: fewChanges}, d.Solution(), 50_000).Solution))
}

func TestPinnedPupilsStayAndPinnedLessonsTakeAnyPupils(t *testing.T) {
	d := sixthForm(t, "Mon 1: P1 P3 P4; Tue 1: P2; Mon 1: P2").Pinned([]editing.LessonIndex{0, 1, 2}, true)
	pupil := func(name string) xhstt.ResourceIndex { return workbooktest.Resource(d.View, name) }
	for want, from := range map[string]*editing.Draft{
		"Maths 1: P3 P4; Maths 2: P1 P2; Art: P1 P2":            d,
		"Maths 1: P1* P3*; Maths 2: P2 P4; Art: P2":             must(must(d.MovePupil(pupil("P1"), 0)).MovePupil(pupil("P3"), 0)),
		"Maths 1: P3 -P4; Maths 2: P1 P2 -P4; Art: P1 P2":       must(d.TakeOut(pupil("P4"), 0)),
		"Maths 1: P1* P3*; Maths 2: P2 P4; Art: P1* P2 (clash)": must(must(must(d.MovePupil(pupil("P1"), 0)).MovePupil(pupil("P3"), 0)).MovePupil(pupil("P1"), 2)),
	} {
		found := resolved(t, from, false)
		got := workbooktest.Rolls(found)
		if found.Evaluation.Cost.Hard > 0 {
			got += " (clash)"
		}
		if got != want {
			t.Errorf("the sets are %s, want %s", got, want)
		}
	}
}

func TestFewChangesLeavesPupilsInTheirSetsButMeetsAChoice(t *testing.T) {
	d := sixthForm(t, "Mon 1: P1 P2; Tue 1: P3 P4; Mon 1")
	found := resolved(t, d, true)
	if got, want := workbooktest.Rolls(found), "Maths 1: P1 P2; Maths 2: P3 P4; Art: P1 P2"; got != want || len(found.Since(d)) != 1 {
		t.Errorf("the sets are %s, and the changes %v", got, found.Since(d))
	}
}

func TestNobodyGivesUpAChoiceForOthersReserves(t *testing.T) {
	d := workbooktest.Draft(t, workbooktest.Read(t,
		"Lessons\nClass|Subject|Teacher|Periods|Places\n|Maths|Ash|1|1\n|Art|Birch|1|1\n|Music|Cedar|1|1",
		"Choices\nPupil|Subjects|Reserve\nP1|Maths|Music\nP2|Art|Maths\nP3|Art", "Week\nPeriod\n1"), "Mon 1: P2; Tue 1: P3; Wed 1: P1")
	if got := workbooktest.Rolls(resolved(t, d, false)); !strings.HasPrefix(got, "Maths: P1;") {
		t.Errorf("the sets are %s", got)
	}
}

func TestFewChangesTakesNoSubjectForALatecomer(t *testing.T) {
	d := workbooktest.Draft(t, workbooktest.Read(t,
		"Lessons\nClass|Subject|Teacher|Periods|Places\n|Maths|Ash|1|1\n|Art|Birch|1|1",
		"Choices\nPupil|Subjects|Reserve\nP1|Maths|Art\nLate|Maths", "Week\nPeriod\n1"), "Mon 1: P1; Tue 1")
	for fewChanges, want := range map[bool]string{true: "Maths: P1;", false: "Maths: Late; Art: P1"} {
		if got := workbooktest.Rolls(resolved(t, d, fewChanges)); !strings.HasPrefix(got, want) {
			t.Errorf("the sets are %s, want %s", got, want)
		}
	}
}
