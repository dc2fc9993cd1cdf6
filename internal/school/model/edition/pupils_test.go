package edition_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/testenv"
)

const sixthForm = `Lessons
Class|Subject|Teacher|Periods|Places|Group
|Maths|Ash|1|2
|Maths|Birch|1|3
|Art|Cedar|1|3
|Latin|Dale|1|3
12A|Tutorial|Ash|1

Choices
Pupil|Class|Subjects|Reserve
P1|12A|Maths; Art|Latin
P2|12A|Maths
P3|12A|Maths; Art
P4|12A|Art; Latin

Week
Period
1
2`

func sixthFormWith(changes ...string) string {
	return testenv.Workbook(strings.Split(strings.NewReplacer(changes...).Replace(sixthForm), "\n\n")...)
}

func seatedSixthForm(t *testing.T) edition.Edition {
	t.Helper()
	d := open(sixthFormWith())
	draft := workbooktest.Draft(t, d.School, "Mon 1: P1 P2; Tue 1: P3; Wed 1: P3; Thu 1: P1 P4; Fri 1")
	draft = must(draft.MovePupil(workbooktest.Resource(draft.View, "P2"), 0))
	draft = must(draft.TakeOut(workbooktest.Resource(draft.View, "P4"), 2))
	return with(d, draft).Edition
}

func TestPupilsKeepTheirIdsAndTheirSets(t *testing.T) {
	const rest = "; Art: P3 -P4; Latin: P1 P4"
	const same = "Maths 1: P1 P2*; Maths 2: P3" + rest
	earlier := seatedSixthForm(t)
	for _, c := range []struct {
		changes      []string
		sets, report string
	}{
		{nil, same, ""},
		{[]string{"P1|", "P0|12A|Latin\nP1|"}, same, ""},
		{[]string{"P2|12A|Maths\n", ""}, "Maths 1: P1; Maths 2: P3" + rest, "P2 in Maths 1: no longer at the school"},
		{[]string{"P2|12A|Maths\n", "P5|12A|Art\n"}, "Maths 1: P1; Maths 2: P3" + rest, "P2 in Maths 1: no longer at the school"},
		{[]string{"P2|", "Q|"}, "Maths 1: P1 Q*; Maths 2: P3" + rest, `The pupil "P2" is now "Q"`},
		{[]string{"P2|12A", "P2|12B"}, same, ""},
		{[]string{"P1|", "P2|12B|Art\nP1|"}, "Maths 1: P1 P2 (12A)*; Maths 2: P3" + rest, ""},
		{[]string{"P3|12A|Maths; Art", "P3|12A|Art; Latin"}, "Maths 1: P1 P2*; Maths 2:" + rest, "P3 in Maths 2: its subject is no longer chosen"},
		{[]string{"Maths; Art|Latin", "Maths|Latin"}, "Maths 1: P1 P2*; Maths 2: P3; Art: P3 -P4; Latin: P4", "P1 in Latin: the reserve is no longer needed"},
		{[]string{"Maths", "Algebra"}, "Algebra 1: P1 P2*; Algebra 2: P3" + rest, `The subject "Maths" is now "Algebra"`},
		{[]string{"Ash|1|2", "Ash|1|2|Top"}, "Maths Top: P1 P2*; Maths 1: P3" + rest, `The set "Maths 1" is now "Maths Top"|The set "Maths 2" is now "Maths 1"`},
		{[]string{"Ash|1|2", "Birch|1|3", "Birch|1|3", "Ash|1|2"}, "Maths 1: P3; Maths 2: P1 P2*" + rest, `The set "Maths 1" is now "Maths 2"|The set "Maths 2" is now "Maths 1"`},
		{[]string{"Ash|1|2", "Elm|1|2"}, same, ""},
		{[]string{"Ash|1|2", "Ash|1|1"}, "Maths 1: P2*; Maths 2: P3" + rest, "P1 in Maths 1: the set now has 1 place"},
		{[]string{"|Latin|Dale", "|Art|Elm|1|3\n|Latin|Dale"}, "Maths 1: P1 P2*; Maths 2: P3; Art 1: P3 -P4; Art 2: -P4; Latin: P1 P4", `The set "Art" is now "Art 1"`},
		{[]string{"|Maths|Ash|1|2\n", ""}, "Maths: P3" + rest, `Maths 1 with Ash on Mon 1: its course is gone|P1 and P2 in Maths 1: the set is gone|The set "Maths 2" is now "Maths"`},
	} {
		next, report, err := edition.Update(earlier, open(sixthFormWith(c.changes...)).Edition)
		if err != nil {
			t.Fatal(err)
		}
		var lines []string
		for _, section := range report.Sections() {
			lines = append(lines, section.Lines...)
		}
		sets := workbooktest.Rolls(must(editing.Load(next.Compiled, next.School.CurrentDraft())))
		if got := strings.Join(lines, "|"); sets != c.sets || got != c.report || !report.IsAlike {
			t.Errorf("%q gives\n%s, and %s; want\n%s, and %s", c.changes, sets, got, c.sets, c.report)
		}
		if first := document.NewIndex(next.School.Data).Pupil[earlier.School.Pupils[0].ID]; first == nil || first.Name != "P1" {
			t.Errorf("%q gives the Id of P1 to %v", c.changes, first)
		}
	}
}

func TestAnEditOfTheTablesKeepsTheSets(t *testing.T) {
	earlier := seatedSixthForm(t)
	data := must(workbook.Type(earlier.School.Data, []document.Row{
		{Table: "Choices", ID: string(earlier.School.Pupils[0].ID), Cells: map[string]string{"Pupil": "Q", "Reserve": ""}},
		{Table: "Choices", ID: "late", Cells: map[string]string{"Pupil": "P5", "Subjects": "Maths"}},
		{Table: "Courses", ID: string(earlier.School.Courses[1].ID), Cells: map[string]string{"Group": "Top", "Periods": "2"}},
	})).Data
	next, report, err := edition.Revise(earlier, data)
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprint(workbooktest.Rolls(must(editing.Load(next.Compiled, next.School.CurrentDraft()))), " ", report.OpenChoices)
	if want := "Maths 1: Q P2*; Maths Top: P3; Art: P3 -P4; Latin: P4 3"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestFewerPlacesSpreadTheLosses(t *testing.T) {
	school := func(places, choices string) string {
		lessons := "Lessons\nClass|Subject|Teacher|Periods|Places\n|Art|Ash|1|%c\n|Latin|Birch|1|%c"
		return testenv.Workbook(fmt.Sprintf(lessons, places[0], places[1]), "Choices\nPupil|Subjects|Reserve\n"+choices, "Week\nPeriod\n1\n2")
	}
	const both = "P1|Art; Latin\nP2|Art; Latin\nP3|Art; Latin\nP4|Art; Latin"
	for _, c := range []struct {
		choices, before, places, want string
		lost                          int
	}{
		{both, "Mon 1: P1 P2 P3 P4; Tue 1: P1 P2 P3 P4", "22", "Art: P1 P2; Latin: P3 P4", 4},
		{both, "Mon 1: P1 P2 P3 P4; Tue 1: P1 P2 P3", "34", "Art: P1 P2 P4; Latin: P1 P2 P3", 1},
		{"P1|Art|Latin\nP2|Art\nP3|Latin", "Mon 1: P1 P2; Tue 1: P3", "14", "Art: P2; Latin: P3", 1},
	} {
		d := open(school("44", c.choices))
		earlier := with(d, workbooktest.Draft(t, d.School, c.before)).Edition
		next, report, err := edition.Update(earlier, open(school(c.places, c.choices)).Edition)
		if err != nil {
			t.Fatal(err)
		}
		got := workbooktest.Rolls(must(editing.Load(next.Compiled, next.School.CurrentDraft())))
		if count := report.Sections()[0].Count; got != c.want || count != c.lost {
			t.Errorf("%s with places %s gives %s and %d lost, want %s and %d", c.before, c.places, got, count, c.want, c.lost)
		}
	}
}

func TestPinsComeBeforeSpreadingTheLosses(t *testing.T) {
	next, _, err := edition.Update(seatedSixthForm(t), open(sixthFormWith("Ash|1|2", "Ash|1|1", "Dale|1|3", "Dale|1|1")).Edition)
	if err != nil {
		t.Fatal(err)
	}
	got := workbooktest.Rolls(must(editing.Load(next.Compiled, next.School.CurrentDraft())))
	if want := "Maths 1: P2*; Maths 2: P3; Art: P3 -P4; Latin: P4"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
