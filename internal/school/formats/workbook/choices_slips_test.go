package workbook_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/testenv"
)

func TestAColumnOfPlacesMayBeTheSchoolsOwn(t *testing.T) {
	const head = "Lessons\nClass|Subject|Teacher|Periods|Places\n"
	for _, sheets := range [][]string{
		{head + "7A|Art|Kim|2|Lab, Hall"},
		{head + "7A|Art|Kim|2|30\n|Meeting|Kim; Lee|1|8"},
		{head + "7A|Art|Kim|2\n|Meeting|Kim; Lee|1|Hall"},
		{head + "7A|Art|Kim|2|Lab", "Choices\nPupil|Subjects\nP1|Art"},
		{head + "7A|Art|Kim|2|30", "Choices\nMenu|Price\nSoup|3"},
	} {
		s := read(t, testenv.Workbook(sheets...))
		isKept := slices.ContainsFunc(s.Courses, func(c document.Course) bool { return c.Notes["Places"] != "" })
		if s.HasChoices() || !isKept || !strings.Contains(fmt.Sprint(s.Warnings), `the column "Places" is not read`) {
			t.Errorf("%q has the courses %v and the warnings %q", sheets, s.Courses, s.Warnings)
		}
	}
	if s := read(t, testenv.Workbook(head+"7A|Art|Kim|2|-\n|Latin|Lee|1|8")); !s.HasChoices() {
		t.Error("sets that nobody has chosen yet are not read")
	}
}

func TestAnOwnColumnOfPlacesIsExportedBesideSets(t *testing.T) {
	d := &desk{T: t, School: read(t, testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Places\n7A|Art|Kim|2|Lab")).School}
	d.enter(workbook.Courses, 0, "Subject=Latin|Teacher=Lee|Periods=1|Places=8")
	again := read(t, export(t, d.School))
	if again.Courses[1].Places != 8 || !strings.Contains(fmt.Sprint(again.Courses[0].Notes), "Lab") {
		t.Errorf("the courses are %v", again.Courses)
	}
}

func TestAPupilsClassHasManyHeadings(t *testing.T) {
	for _, heading := range []string{"Reg group", "Registration group", "Tutor group", "Form"} {
		s := read(t, testenv.Workbook(sets, fourADay, "Choices\nPupil|Year|"+heading+"|Subjects|Group\nP1|12|12A|Maths"))
		if got := pupilsOf(s.School); got != "P1/12A/Maths/" {
			t.Errorf("under %s: %s", heading, got)
		}
	}
}

func TestASubjectOfAnotherYearIsDoubted(t *testing.T) {
	pupils := pupilHead + "P0|12A|Y13 Art"
	for n := 1; n <= 5; n++ {
		pupils += fmt.Sprintf("\nP%d|12A|Y12 Art\nQ%d|13A|Y13 Art", n, n)
	}
	s := read(t, testenv.Workbook(setColumns+"|Y12 Art|Ash|1|9\n|Y13 Art|Ash|1|9", fourADay, pupils))
	if len(s.Warnings) != 1 || !strings.Contains(s.Warnings[0], "P0 is the only pupil of year 12 to want Y13 Art, which is chosen in year 13") {
		t.Errorf("the warnings are %q", s.Warnings)
	}
}

func TestChoicesThatAreTiedAreNamed(t *testing.T) {
	const head = "Lessons\nClass|Subject|Teacher|Periods|Places|Together|Group\n"
	const inX = "P1 cannot have both Art and Latin, since both are in the block “X”"
	for _, c := range []struct{ lessons, fixed, want string }{
		{"|Art|A|2|5|X\n|Latin|B|2|5|X\n|Music|C|2|5", "", inX},
		{"|Art|A|2|5|X\n|Latin|B|1|5|X\n|Music|C|2|5", "", inX},
		{"|Art|A|1|5|X|R\n|Art|D|1||X|R\n|Latin|B|2|5|X\n|Music|C|2|5", "", inX},
		{"|Art|A|2|5|X\n|Art|D|2|5\n|Latin|B|2|5|X\n|Music|C|2|5", "", ""},
		{"|Art|A|1|5|X\n|Latin|B|2|5|X\n|Music|C|2|5\n7A|Sport|D|3||X", "", ""},
		{"|Art|A|2|5|X\n|Latin|B|2|5\n|Music|C|2|5\n12A|Sport|D|2||X", "", "P1 cannot have Art beside 12A Sport, since both are in the block “X”"},
		{"|Art|A|2|5\n|Latin|B|2|5\n|Music|C|2|5", "|Art|Mon|1\n|Music|Mon|1", "P1 cannot have both Art and Music, since both are fixed on Mon 1"},
		{"|Art|A|1|5|X\n|Latin|B|1|5|X\n|Music|C|1|5|X\n|Art|A|1|5|Y\n|Latin|B|1|5|Y\n|Music|C|1|5|Y", "", "P1 cannot have all of Art, Latin and Music"},
	} {
		s := read(t, testenv.Workbook(head+c.lessons+"\n12A|Tutorial|E|1", fourADay, pupilHead+"P1|12A|Latin; Art; Music", "Fixed\nClass|Subject|Day|Period\n"+c.fixed))
		if got := strings.Join(s.Warnings, "\n"); !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%q gives %q, want %q", c.lessons, got, c.want)
		}
	}
}

func TestANamesakeNeedsAClass(t *testing.T) {
	d := &desk{T: t, School: read(t, testenv.Workbook(sets, fourADay, twoPupils)).School}
	d.enter(workbook.Choices, 0, "Pupil=Pupil A|Subjects=Maths")
	if len(d.Pupils) != 2 || len(d.Unfinished) != 1 {
		t.Errorf("the pupils are %s", pupilsOf(d.School))
	}
}

func TestAPupilsSubjectsDifferInColour(t *testing.T) {
	const subjects = 40
	lessons, pupils := setColumns, pupilHead
	for n := range subjects {
		lessons += fmt.Sprintf("|S%d||1|9\n", n)
		pupils += fmt.Sprintf("P%d||S%d; S%d; S%d; S%d\n", n, n, (n+1)%subjects, (n+7)%subjects, (n+18)%subjects)
	}
	s := read(t, testenv.Workbook(lessons, fourADay, pupils))
	names := document.NewIndex(s.Data)
	for _, p := range s.Pupils {
		colours := map[string]bool{}
		for _, id := range p.Subjects {
			colours[names.Subject[id].Colour] = true
		}
		if len(colours) != len(p.Subjects) {
			t.Errorf("%s has the colours %v", p.Name, colours)
		}
	}
}

func TestEachMistypedClassHasItsCell(t *testing.T) {
	s := read(t, testenv.Workbook(setColumns+"|Art|Ash|1|9\n12A|Tutorial|Ash|1", fourADay, pupilHead+"P1|12A|Art\nP2|12Z|Art\nP3|21A|Art"))
	const want = "Choices!B3: no lesson is for 12Z and 21A, whose pupils attend only their sets; see also Choices!B4"
	if !strings.Contains(fmt.Sprint(s.Warnings), want) {
		t.Errorf("the warnings are %q", s.Warnings)
	}
}
