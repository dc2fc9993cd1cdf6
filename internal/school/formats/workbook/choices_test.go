package workbook_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	setColumns = "Lessons\nClass|Subject|Teacher|Periods|Places|Group|Room|Week\n"
	sets       = setColumns + "12A|Tutorial|Ash|1\n12B|Tutorial|Birch|1\n|Maths|Ash|2|2\n|Maths|Birch|2|2\n|Art, Craft and Design|Cedar|2|4\n|French|Dale|2|4"
	fourADay   = "Week\nPeriod\n1\n2\n3\n4"
	pupilHead  = "Choices\nPupil|Class|Subjects|Reserve|Group\n"
	twoPupils  = pupilHead + "Pupil A|12A|Maths; Art, Craft and Design|French\nPupil B|12B|French; Maths"
)

func pupilsOf(s *document.School) string {
	x := document.NewIndex(s.Data)
	var lines []string
	for _, p := range s.Pupils {
		lines = append(lines, fmt.Sprintf("%s/%s/%s/%s", p.Name, document.Name(x, p.Class),
			strings.Join(document.Names(x, p.Subjects), "+"), strings.Join(document.Names(x, p.Reserves), "+")))
	}
	return strings.Join(lines, "\n")
}

func titlesOf(s school) string {
	var titles []string
	for _, section := range s.View.Sections {
		titles = append(titles, fmt.Sprintf("%s:%d", section.Title, len(s.Instance.EventGroups[section.Group].Events)))
	}
	return strings.Join(titles, ", ")
}

func TestChoicesAreReadAsPeopleTypeThem(t *testing.T) {
	const (
		art  = "Art, Craft and Design"
		want = "Pupil A/12A/Maths+" + art + "/French\nPupil B/12B/French+Maths/"
	)
	for _, sheet := range []string{
		twoPupils,
		pupilHead + " Pupil  A |12a|maths, " + art + "|french\nPupil B|12B|French,Maths;|-",
		pupilHead + "Pupil A|12A|Maths; \"" + art + "\"|French\n\nPupil B|12B|French and Maths|none",
		pupilHead + "Pupil A|12A|Ma, " + art + "|Fr\nPupil B|12B|Fr Ma",
		"Choices\nOur options\nStudent name|Form|Choice 1|Choice 2|Reserve choice\nPupil A|12A|Maths|" + art + "|French\nPupil B|12B|French|Maths",
		"Choices\nSubject 1|Subject 2|Subject 3|Reserve 1|Reserve 2|Class|Pupil\nMaths||" + art + "||French|12A|Pupil A\nFrench|Maths|-|||12B|Pupil B",
		"Options\nSurname|First name|Tutor group|1st choice|Second choice|Backup\nA|Pupil|12A|Maths|" + art + "|French\nB|Pupil|12B|French|Maths",
		"Choices\nPupil|Class|Option A|Option B|Reserve\nPupil A|12A|Maths|" + art + "|French\nPupil B|12B|French|Maths",
		"Kurswahl\nName|Vorname|Klasse|Wahl 1|Wahl 2|Ersatz\nA|Pupil|12A|Maths|" + art + "|French\nB|Pupil|12B|French|Maths",
		"Choix\nÉlève|Classe|Matières|Réserve\nPupil A|12A|Maths; " + art + "|French\nPupil B|12B|French; Maths",
		pupilHead + "Pupil A|12A|Maths\nPupil B|12B|French\nPupil A|12A|" + art + "\nPupil B||Maths\nPupil A|12A||French",
		pupilHead + "Pupil A|12A|Maths|French\n||" + art + "\nPupil B|12B|French\n||Maths",
	} {
		s := read(t, testenv.Workbook(sets, fourADay, "Names\nKind|Name|Short\nsubject|Maths|Ma\nsubject|French|Fr", sheet))
		if got := pupilsOf(s.School); got != want || s.Warnings != nil {
			t.Errorf("%s\ngives\n%s\nand %q", sheet, got, s.Warnings)
		}
	}
}

func TestTroubleWithChoicesIsNamedOnce(t *testing.T) {
	const others = "\nP8|12B|French; Art, Craft and Design\nP9|12B|Maths"
	for _, c := range []struct{ lessons, pupils, wishes, want string }{
		{"", "P1|12A|Mahts; French\nP2|12A|Mahts", "", `error: Choices!C2: unknown subject "Mahts"; did you mean "Maths"?`},
		{"", "P1|12A|Art, Craft and Design, Frnech", "", `error: Choices!C2: unknown subject "Frnech"; did you mean "French"?`},
		{"", "P1|12A|Maths; French\nP1|12A|French", "", `error: Choices!A3: "P1" is in Choices!A2 too`},
		{"", "P1|12A|Maths; French\nP1||French", "", `error: Choices!A3: "P1" is in Choices!A2 too`},
		{"", "|12A|Maths; French", "", "error: Choices!A2: the row needs the pupil's name"},
		{"", "P1|12A; 12B|Maths", "", "error: Choices!B2: a pupil is in one class"},
		{"\n12A|Latin|Elm|2|20", "P1|12A|Maths", "", "error: Lessons!E8: a row with Places is a set"},
		{"\n|Latin|Elm|2|0", "P1|12A|Maths", "", "error: Lessons!E8: a set needs 1 place or more"},
		{"\n|Latin|||many", "P1|12A|Maths", "", "Places must be a whole number"},
		{"\n|Latin|Elm|1|3|X\n|Latin|Fir|1|4|x", "P1|12A|Latin", "", "error: Lessons!E9: this row and Lessons!E8 are one set"},
		{"\n12A|Sport|Elm|1||Boys\n12A|Sport|Fir|1||Girls", "P1|12A|Maths||Grils", "", `error: Choices!E2: unknown group "Grils"; did you mean "Girls"?`},
		{"\n12A|Sport|Elm|1||Boys\n12A|Sport|Fir|1||Girls", "P1|12A|Maths||Girls, Boys", "", "error: Choices!E2: P1 is in two groups"},
		{"", "P1|12A|Maths", "Most gaps|low|P1|1", "error: Wishes!C2: this wish cannot be about a single pupil"},
		{"", "P1|12A|Maths", "Choices met|low|Ash", "error: Wishes!C2: the wish Choices met is about classes or pupils"},
		{"", "P9|12A|Maths", "Choices met|must|P9", `error: Wishes!C2: several pupils are called "P9"; add the class, as in P9 (12A)`},
		{"", "P9|12A|Maths", "Choices met|must|P9 (12A)", ""},
		{"", "P1|12A|Maths|Maths\nP2|12A|French|French", "", "Choices!D2: a reserve that is chosen too counts only as chosen, for P1 and P2; see also Choices!D3"},
		{"", "P1|12A\nP2|12A", "", "Choices!C2: no subject is chosen by P1 and P2; see also Choices!C3"},
		{"", "P1||Maths\nP2||French", "", "Choices!B2: no class is given for P1 and P2"},
		{"", "P1|13C|Maths\nP2|13C|French", "", "Choices!B2: no lesson is for 13C"},
		{"", "P1|12A|Maths; Tutorial", "", ""},
		{"\n13A|Latin|Elm|1", "P1|12A|Latin\nP2|12A|Maths|Latin", "", "Choices!A2: Latin has no set, so P1 and P2 cannot have it"},
		{"", "P1|12A|Maths\nP2|12A|Maths\nP3|12A|Maths\nP4|12A|Maths", "", "Lessons!E4: 5 pupils chose Maths, which has 4 places"},
		{"\n|Latin|Elm|1|3\n|Greek|Elm|1|3", "P1|12A|Maths", "", "Lessons!E8: no pupil has chosen Latin or Greek"},
		{"\n|Latin|Elm|18|3", "P1|12A|Latin; Maths\nP2|12A|Latin; French", "", "P1 has 21 periods in the week, and is available for 20; it is too much for P2 too"},
		{"\n12A|Sport|Elm|1||Boys\n12A|Sport|Fir|1||Girls", "P1|12A|Maths||Boys\nP2|12A|Maths", "", "Choices!A3: the class splits into groups, and none is given for P2"},
		{"\n|Y12 Physics|Elm|2|3", "P1|12A|Physics", "", `error: Choices!C2: unknown subject "Physics"; did you mean "Y12 Physics"?`},
		{"\n|Y12 Latin|Elm|2|3\n7A|Latin|Elm|1", "P1|12A|Latin\nP2|12A|Y12 Latin", "", `Did you mean "Y12 Latin"?`},
		{"", "Pupil A|12A|Maths\nPupilA|12B|French", "", `Choices!A3: "PupilA" and "Pupil A", in Choices!A2, count as two pupils`},
		{"", "P1|12A|Maths; French\nP1|12B|French; Maths", "", `Choices!A3: "P1" is in Choices!A2 too, with the same choices`},
		{"\n|Latin|Elm|1|3\n|Latin|Fir|1|3", "P1|12A|Latin", "", "Lessons!D9: Latin 1 and Latin 2 count as two sets, of 1 and 1 periods, where most have 2"},
		{"", "P1|12A|Maths", "No gaps for classes|must|12A", "Wishes!A2: this wish leaves out 12A, whose pupils are in sets"},
	} {
		s, err := open("school.xlsx", testenv.Workbook(sets+c.lessons, fourADay, pupilHead+c.pupils+others, "Wishes\nWish|Importance|Who|Number\n"+c.wishes))
		got := strings.Join(s.Warnings, "\n")
		want, isError := strings.CutPrefix(c.want, "error: ")
		if err != nil {
			got = err.Error()
		}
		isMany := strings.Contains(got, "\n") && !strings.Contains(c.lessons, "many")
		if !strings.Contains(got, want) || want == "" && got != "" || isMany || isError && err == nil {
			t.Errorf("%q with %q gives %q, want %q", c.pupils, c.lessons, got, c.want)
		}
	}
}

func TestASheetOfChoicesOfTheSchoolsOwnIsPassedOver(t *testing.T) {
	const own = "Choices\nMenu|Price\nSoup|3"
	for _, sheets := range [][]string{
		{"Lessons\nClass|Subject|Teacher|Periods|Capacity\n7A|Art|Kim|2|30", own},
		{setColumns + "7A|Art|Kim|2", own},
		{"Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|2", twoPupils},
	} {
		s := read(t, testenv.Workbook(sheets...))
		if s.HasChoices() || !strings.Contains(fmt.Sprint(s.Warnings), `the sheet "Choices" is not read`) {
			t.Errorf("%q has the warnings %q", sheets, s.Warnings)
		}
	}
	if _, err := open("school.xlsx", testenv.Workbook(sets, own)); !strings.Contains(fmt.Sprint(err), "needs a header with Pupil and Subjects; it has Menu, Price") {
		t.Error(err)
	}
}

func TestSetsAreTitledSharedFixedAndExported(t *testing.T) {
	s := read(t, testenv.Workbook(
		setColumns+"|Maths|Ash|1|2\n|Maths|Ash|1|2\n|Maths|Birch|1|3|1||A\n|Maths|Cedar|1||1||B\n|Art||1.5|25||Studio\n|Latin|Dale|1|2|Latin lower\n12A|Sport|Elm|1||Sex: Boys",
		"Week\nPeriod|Week\n1|A; B\n2", "Rooms\nRoom|Kind|Capacity\nS1|Studio|20\nS2|Studio|30",
		"Fixed\nClass|Subject|Day|Period|Group\n|Maths|Mon|1|3\n|Maths 2|Tue|2",
		"Choices\nPupil|Class|Subjects|Reserve|Group|Notes\nP1|12A|Maths; Art|Latin|Boys|New\nP2|12B|Latin\nP1|12B|Maths",
		"Unavailable\nWho|Days\nP1 (12B)|Fri"))
	if got, want := titlesOf(s), "Maths 2:2, Maths 3:2, Maths 1:2, Art:3, Latin lower:2"; got != want {
		t.Errorf("the sets are %s, want %s", got, want)
	}
	lessons := timetable(t, s.Instance)
	for event, want := range map[string]string{"Maths 3 (A)": "A Mon 1", "Maths 2 (B)": "B Tue 2", "Art (A)": "x1 S2"} {
		if !strings.Contains(fmt.Sprint(lessons[event]), want) {
			t.Errorf("%s is at %q, want %s", event, lessons[event], want)
		}
	}
}

func TestASchoolWithChoicesIsReadBackTheSame(t *testing.T) {
	var example bytes.Buffer
	must(0, workbook.WriteExample(&example, "sixthform-s2"))
	rich := testenv.Workbook(sets+"\n|Latin|Elm|1|3|Red\n|Latin|Fir|1||Red\n12A|Sport|Elm|1||Sex: Boys", fourADay,
		"Choices\nPupil|Class|Subjects|Reserve|Group|Notes\nP1|12A|Maths; Art, Craft and Design|Latin; French|Boys|New\nP2||Latin\nP1|12B|Maths",
		"Fixed\nClass|Subject|Day|Period\n|Maths 2|Tue|2", "Unavailable\nWho|Days\nP1 (12B)|Fri", "Wishes\nWish|Importance|Who|Number\nChoices met|must|P2\nEven sets|high||2")
	for _, content := range []string{example.String(), rich} {
		school := read(t, content).School
		checkSameData(t, read(t, export(t, school)).School, school)
	}
}

func TestAGuessedWeekHasRoomForTheChoices(t *testing.T) {
	const lessons = setColumns + "|Maths|Ash|5|9\n|Art|Birch|5|9\n|French|Cedar|5|9"
	for pupils, want := range map[string]int{
		"P1||Maths\nP2||Art\nP3||French":                     1,
		"P1||Maths; Art\nP2||Art; French":                    2,
		"P1||Maths; Art\nP2||Art; French\nP3||French; Maths": 3,
	} {
		if got := len(read(t, testenv.Workbook(lessons, pupilHead+pupils)).Cycle.Bells); got != want {
			t.Errorf("%q has days of %d periods, want %d", pupils, got, want)
		}
	}
}

func TestChoicesAreTypedIntoTheTables(t *testing.T) {
	d := &desk{T: t, School: document.NewSchool("New")}
	d.enter(workbook.Choices, 0, "Pupil=P1|Class=12A|Subjects=Maths")
	d.expectProblem(`Choices Subjects true: unknown subject "Maths"`)
	d.enter(workbook.Courses, 0, "Subject=Maths|Teacher=Ash|Periods=2|Places=1|Group=Red")
	d.enter(workbook.Courses, 0, "Subject=Maths|Teacher=Birch|Periods=1|Group=Red")
	d.enter(workbook.Courses, 0, "Subject=Art|Periods=1|Places=5")
	d.enter(workbook.Choices, 0, "Pupil=P2|Class=12A|Subjects=maths, art")
	d.expectProblem("Courses Places false: 2 pupils chose Maths, which has 1 place")
	d.enter(workbook.Courses, 2, "Places=4")
	d.expect(workbook.Courses, "|Maths|Ash|2|||Red||||||4\n|Maths|Birch|1|||Red||||||4\n|Art||1|||||||||5")

	id := d.Pupils[0].ID
	d.enter(workbook.Choices, 1, "Pupil=P3|Reserve=Art")
	d.enter(workbook.Subjects, 1, "Subject=Algebra")
	d.enter(workbook.Choices, 0, "Pupil=P2|Class=12A|Subjects=Art")
	d.expect(workbook.Choices, "P3|12A|Algebra|Art\nP2|12A|Art")
	d.enter(workbook.Choices, 2, "Pupil=P3")
	d.expectProblem(`Choices Pupil true: "P3" is there already`)
	d.enter(workbook.Choices, 2, "Pupil=P2")
	d.take(workbook.Remove(d.Data, workbook.Subjects, []string{d.id(workbook.Subjects, 2)}))
	d.expect(workbook.Choices, "P3|12A|Algebra\nP2|12A")
	if d.Pupils[0].ID != id {
		t.Errorf("the Id %s has become %s", id, d.Pupils[0].ID)
	}
}

func TestAPastedListMayHaveARowForEachSubject(t *testing.T) {
	d := &desk{T: t, School: read(t, testenv.Workbook(sets, fourADay, twoPupils)).School}
	var rows []document.Row
	for _, cells := range [][2]string{{"Pupil A", "French"}, {"Pupil C", "Maths"}, {"Pupil A", "Maths"}, {"Pupil C", "French"}} {
		typed := map[string]string{"Pupil": cells[0], "Class": "12A", "Subjects": cells[1]}
		rows = append(rows, document.Row{Table: string(workbook.Choices), ID: d.id(workbook.Choices, 0), Cells: typed})
	}
	d.take(workbook.Type(d.Data, rows))
	d.expect(workbook.Choices, "Pupil A|12A|French; Maths\nPupil B|12B|French; Maths\nPupil C|12A|Maths; French")
}

func FuzzChoices(f *testing.F) {
	f.Add("\n|Latin|Elm|1|3|Red\n|Latin|Fir|1||Red\n12A|Sport|Elm|1||Sex: Boys", "Pupil|Class|Choice 1|Choice 2|Reserve|Group\nP1|12A|Maths|Latin|French|Boys\nP1|12B|Maths, French")
	f.Fuzz(func(t *testing.T, lessons, choices string) {
		if len(lessons+choices) > 1000 {
			return
		}
		found, err := open("f", book(nil, sets+lessons, fourADay, "Choices\n"+choices))
		if err == nil {
			plain, _ := found.Archive()
			_, err = xhstt.NewArchive(plain)
		} else if strings.HasPrefix(err.Error(), "f:") {
			return
		}
		if err != nil {
			t.Error(err)
		}
	})
}
