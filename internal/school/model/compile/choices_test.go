package compile_test

import (
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	setColumns = "Lessons\nClass|Subject|Teacher|Periods|Places|Group|Together\n"
	pupilHead  = "Choices\nPupil|Class|Subjects|Reserve|Group\n"
)

// choosing switches off the general wishes that a case does not name, but for the choices.
func choosing(t *testing.T, lessons, pupils, wishes string) *document.School {
	t.Helper()
	if !strings.Contains(wishes, "Choices met") {
		wishes += "\nChoices met"
	}
	return school(t, setColumns+lessons, oneWeek, pupilHead+pupils, quiet(wishes))
}

func TestWhatAChoiceThatIsNotMetCosts(t *testing.T) {
	const lessons = "|Maths||1|5\n|Maths||1|5\n|Art||1|5\n|Latin||1|5\n|Music||1|5"
	const plain, wary = "P1||Maths; Art", "P1||Maths; Art|Latin; Music"
	for _, c := range []struct{ pupil, wishes, sets, want string }{
		{plain, "", "1 3", "0/0"},
		{plain, "", "1", "0/1000"},
		{plain, "", "", "0/2000"},
		{plain, "", "1 2 3", "1/1000"},
		{plain, "Choices met|must", "3", "1/0"},
		{plain, "Choices met|off", "", "0/0"},
		{plain, "Choices met\nChoices met|high||Art", "", "0/1025"},
		{plain, "Choices met\nChoices met|low|P1", "", "0/2"},
		{wary, "", "2 3", "0/0"},
		{wary, "", "2", "0/1000"},
		{wary, "", "", "0/2000"},
		{wary, "", "2 4", "0/800"},
		{wary, "", "2 5", "0/810"},
		{wary, "", "4 5", "0/1610"},
		{wary, "", "2 3 4", "1/200"},
		{wary, "Choices met|must", "2 4", "0/800"},
		{wary, "Choices met|must", "2", "1/800"},
		{wary, "Choices met\nChoices met|must||Maths", "3", "1/1000"},
		{wary, "Choices met\nChoices met|must||Maths", "1", "0/1000"},
		{wary, "Choices met\nChoices met|100||Art", "1", "0/100"},
		{wary, "Choices met\nChoices met|100||Art", "3", "0/1000"},
		{wary, "Choices met\nChoices met|100||Art", "4", "0/900"},
	} {
		timetable := []string{"Mon 1", "Tue 1", "Wed 1", "Thu 1", "Fri 1"}
		for _, set := range strings.Fields(c.sets) {
			timetable[set[0]-'1'] += ": P1"
		}
		draft := workbooktest.Draft(t, choosing(t, lessons, c.pupil, c.wishes), strings.Join(timetable, "; "))
		if got := draft.Evaluation.Cost.String(); got != c.want {
			t.Errorf("%q in the sets %q under %q costs %s, want %s", c.pupil, c.sets, c.wishes, got, c.want)
		}
	}
}

func TestWhatPupilsShareWithTheirClass(t *testing.T) {
	const (
		lessons = "12A|Tutorial|Ash|2\n|Maths||2|5"
		split   = "12A|Sport|Ash|1||Boys\n12A|Sport|Birch|1||Girls\n|Maths||1|5"
		framed  = "12A|French|Ash|1|||x\n12A|Latin|Birch|1|||x\n|Maths||1|5"
		p1      = "P1|12A|Maths"
	)
	for _, c := range []struct{ lessons, pupils, wishes, timetable, want string }{
		{lessons, p1, "", "Mon 1, Tue 1; Mon 1, Tue 2: P1", "1/0"},
		{lessons, "P1||Maths", "", "Mon 1, Tue 1; Mon 1, Tue 2: P1", "0/0"},
		{split, p1 + "||Boys", "", "Mon 1; Mon 2; Mon 1: P1", "1/0"},
		{split, p1 + "||Boys", "", "Mon 1; Mon 2; Mon 2: P1", "0/0"},
		{framed, p1, "", "Mon 1; Mon 1; Mon 1: P1", "1/0"},
		{framed, p1, "", "Mon 1; Mon 1; Mon 2: P1", "0/0"},
		{lessons, p1, "Not at|must|12A||Wed", "Mon 1, Tue 1; Wed 1, Tue 2: P1", "1/0"},
		{lessons, "P1||Maths", "Not at|must|All classes||Wed", "Mon 1, Tue 1; Wed 1, Tue 2: P1", "1/0"},
		{lessons, p1, "Not at|low||Maths|Wed", "Mon 1, Tue 1; Wed 1, Tue 2: P1", "0/1"},
		{lessons, p1, "Not at|low|12A|Maths|Wed", "Mon 1, Tue 1; Wed 1, Tue 2: P1", "0/1"},
		{lessons, p1, "Lunch|must|12A|||2-3", "Mon 2, Tue 1; Mon 3, Tue 2: P1", "1/0"},
		{lessons, p1, "Most per day|low|12A||||2", "Mon 1, Mon 2; Mon 3, Tue 2: P1", "0/1"},
		{lessons, p1, "Most per day|low||Maths|||1", "Mon 1, Mon 2; Tue 3, Tue 2: P1", "0/1"},
		{lessons, p1, "Most in a row|low|P1||||2", "Mon 1, Mon 2; Mon 3, Tue 2: P1", "0/1"},
		{lessons, p1, "No gaps for classes\nLeast per day|must|12A||||3", "Mon 1, Mon 3; Mon 2, Tue 2: P1", "0/0"},
		{lessons, p1 + "\nP2|12A\nP3|12A", "No gaps for classes", "Mon 1, Mon 3; Mon 2, Tue 2: P1", "0/25"},
	} {
		if got := workbooktest.Draft(t, choosing(t, c.lessons, c.pupils, c.wishes), c.timetable).Evaluation.Cost.String(); got != c.want {
			t.Errorf("%q with %q at %s costs %s, want %s", c.lessons, c.wishes, c.timetable, got, c.want)
		}
	}
	draft := workbooktest.Draft(t, choosing(t, lessons, p1, ""), "Mon 1, Tue 1; Mon 2, Tue 2: P1")
	away := must(draft.WithAbsence(compile.Absence{Resource: workbooktest.Resource(draft.View, "12A"), Times: []xhstt.TimeIndex{1}}))
	if away.Evaluation.Cost.Hard != 1 {
		t.Errorf("a set during its pupil's class's absence costs %v", away.Evaluation.Cost)
	}
}

func TestWhatSetsCost(t *testing.T) {
	const four = "P1||Maths\nP2||Maths\nP3||Maths\nP4||Maths"
	const shared = "|Maths|Ash|2|5|A|x\n|Maths|Birch|1||A|x\n|Art|Cedar|3|5||x"
	for _, c := range []struct{ lessons, wishes, timetable, want string }{
		{"|Maths||1|5\n|Maths||1|5", "Even sets", "Mon 1: P1 P2; Mon 1: P3 P4", "0/0"},
		{"|Maths||1|5\n|Maths||1|5", "Even sets", "Mon 1: P1 P2 P3; Mon 1: P4", "0/10"},
		{"|Maths||1|5\n|Maths||1|5", "Even sets|medium|||||2", "Mon 1: P1 P2 P3; Mon 1: P4", "0/0"},
		{"|Maths||1|5\n|Maths||1|5", "Even sets\nEven sets|off||Maths", "Mon 1: P1 P2 P3; Mon 1: P4", "0/0"},
		{"|Maths||1|5\n|Maths||1|1", "Even sets", "Mon 1: P1 P2 P3; Mon 1: P4", "0/0"},
		{"|Maths||1|5\n|Maths||1|1", "Even sets", "Mon 1: P1 P2 P3 P4; Mon 1", "0/20"},
		{"|Maths|Ash|1|5\n|Maths|Ash|1|5", "Subjects spread over the week", "Mon 1: P1 P2; Mon 2: P3 P4", "0/0"},
		{"|Maths|Ash|1|5|A\n|Maths|Birch|1||A", "Subjects spread over the week", "Mon 1: P1 P2 P3 P4; Mon 2", "0/5"},
		{"|Maths|Ash|1|5||x\n|Maths|Birch|1|5||x", "", "Mon 1: P1 P2; Mon 2: P3 P4", "2/0"},
		{shared, "", "Mon 1, Tue 1: P1 P2 P3 P4; Wed 1; Mon 1, Tue 1, Wed 1", "0/0"},
		{shared, "", "Mon 1, Tue 1: P1 P2 P3 P4; Wed 2; Mon 1, Tue 1, Wed 1", "1/0"},
	} {
		if got := workbooktest.Draft(t, choosing(t, c.lessons, four, c.wishes), c.timetable).Evaluation.Cost.String(); got != c.want {
			t.Errorf("%q with %q at %s costs %s, want %s", c.lessons, c.wishes, c.timetable, got, c.want)
		}
	}
}

func TestPupilsWhoChooseAlikeShareTheirConstraints(t *testing.T) {
	const lessons = "|Maths||1|2\n|Art||1|2\n|Latin||1|2"
	few := compile.School(choosing(t, lessons, "P1||Maths; Art|Latin\nP2||Maths; Art|Latin", ""))
	many := compile.School(choosing(t, lessons, "P1||Maths; Art|Latin\nP2||Art; Maths|Latin\nP3||Maths; Art|Latin", ""))
	if len(few.Instance.Constraints) != len(many.Instance.Constraints) {
		t.Errorf("two pupils have %d constraints, and three %d", len(few.Instance.Constraints), len(many.Instance.Constraints))
	}
	for _, c := range many.Instance.Constraints {
		if _, hasOrigin := many.View.Origins[c.ID]; !hasOrigin || c.Sections != nil && c.Gloss.Duty == "" {
			t.Errorf("%s has no origin, or no words", c.ID)
		}
	}
}
