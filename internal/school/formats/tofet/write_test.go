package tofet_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/formats/tofet"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func schoolOf(t *testing.T, book string) *document.School {
	t.Helper()
	school, _, err := workbook.Read("school.xlsx", strings.NewReader(book))
	if err != nil {
		t.Fatal(err)
	}
	return school
}

// written returns a school's FET file, as text and as Bellsat reads it.
func written(t *testing.T, school *document.School) (text string, file *fet.File, warnings string) {
	t.Helper()
	var out strings.Builder
	said, err := tofet.Write(&out, school)
	if err != nil {
		t.Fatal(err)
	}
	file, err = fet.Read("school.fet", strings.NewReader(out.String()), xhstt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return out.String(), file, strings.Join(said, "\n")
}

func generate(t *testing.T, text string) {
	t.Helper()
	folder := t.TempDir()
	path := filepath.Join(folder, "school.fet")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	said, err := exec.Command(testenv.Program(t, "fet-cl"), "--inputfile="+path, "--outputdir="+folder, "--language=en_US", "--htmllevel=0", "--timelimitseconds=20").CombinedOutput()
	if err != nil || !bytes.Contains(said, []byte("successful")) {
		t.Errorf("FET made no timetable: %v: %.2000s", err, said)
	}
}

func summary(school *document.School) (lines []string) {
	x := document.NewIndex(school.Data)
	for _, c := range x.Courses {
		var rooms []string
		for _, need := range c.Rooms {
			rooms = append(rooms, document.Names(x, x.RoomsFor(0, need.Choices()...))...)
		}
		lines = append(lines, fmt.Sprint(x.Title(&c), c.Lengths(), document.Names(x, c.Teachers), rooms, c.Together != ""))
	}
	for _, w := range x.Wishes {
		lines = append(lines, fmt.Sprint(w.Kind, x.WhoText(w.Who), document.Names(x, w.Subjects), document.Names(x, w.When.Days), document.Names(x, w.When.Periods), w.Number, w.Importance))
	}
	return lines
}

const week = "Week\nPeriod|Kind\n1\n2\n3\nRest|break\n4\n5"

func TestARoundTripKeepsCoursesAndWishes(t *testing.T) {
	school := schoolOf(t, testenv.Workbook(week, `Lessons
		Class|Subject|Teacher|Periods|Blocks|Group|Together|Room
		7A|Maths|Ash|6|3+2
		7A|French|Birch|2||Languages: Fr|L
		7A|Latin|Cedar|2||Languages: La|L
		7A|Sport|Ash|2|2|Sport: Girls||Gym; Field
		7A|Dance|Birch|1||Sport: Boys||Gym
		7B|<b>Art</b> & "craft"|Cedar|2`,
		"Fixed\nClass|Subject|Day|Period\n7A|Dance|Tue|2",
		"Unavailable\nWho|Days|Periods\nAsh|Mon|1; 2\nGym|Fri",
		"Limits\nWho|Most per day|Most days|Most gaps|Most per week\nBirch|3|4|2|9",
		"Wishes\nWish|Subject|Periods|Number|Importance\nNot at|Maths|5||high\nDays apart|French||2|must",
	))
	text, file, _ := written(t, school)
	back, _, err := file.School("school")
	if err != nil {
		t.Fatal(err)
	}
	var book strings.Builder
	if _, err := workbook.Write(&book, back); err != nil {
		t.Fatal(err)
	}
	got := summary(schoolOf(t, book.String()))
	for _, line := range summary(school) {
		if !slices.Contains(got, strings.ReplaceAll(line, `"`, "'")) {
			t.Errorf("%q is not among %q", line, got)
		}
	}
	generate(t, text)
}

func TestFETTakesEveryWishThatIsWritten(t *testing.T) {
	text, _, warnings := written(t, schoolOf(t, testenv.Workbook(week, `Lessons
		Class|Subject|Teacher|Periods|Room|Together
		7A|Maths|Ash|4|R1 or R2
		7A|Art|Birch|3|R3
		7B|Art|Birch|2||Options
		7B|Music|Cedar|1||Options`,
		"Rooms\nRoom|Site|At once\nR1|North\nR2|North\nR3|South|2",
		`Wishes
		Wish|Who|Subject|Other|Periods|Number|Importance
		Lunch||||3; 4||must
		Most in a row|||||3|must
		Most in a row|Ash; 7A|Maths|||1|low
		Most per day|Ash; 7A|Maths|||1|must
		Least per day|Ash||||1|must
		Least per day|Birch||||2|must
		Least per week|Ash||||2|must
		Free half-days|Ash; 7A|||4; 5|2|must
		Not right after|Ash; 7A|Maths|Art|||must
		Not same day||Maths|Art|||low
		Only at||Music||1; 2||must
		Same room||||||must
		Few room changes|Ash; 7A|||||must
		Classes start with the first period|7A|||||must
		Fair gaps`,
	)))
	for _, name := range []string{
		"ActivitiesOccupyMaxTimeSlotsFromSelection", "ActivitiesOccupyMinTimeSlotsFromSelection", "TeacherMaxHoursContinuously", "StudentsSetActivityTagMaxHoursDaily",
		"TeacherMinHoursDaily", "StudentsSetIntervalMaxDaysPerWeek", "StudentsSetMinGapsBetweenOrderedPairOfActivityTags", "ActivitiesOccupyMaxDifferentRooms",
		"TeacherMinGapsBetweenBuildingChanges", "TeacherMinGapsBetweenRoomChanges", "StudentsSetEarlyMaxBeginningsAtSecondHour", "ActivitiesSameStartingTime",
	} {
		if !strings.Contains(text, "<Constraint"+name+">") {
			t.Errorf("the file has no %s", name)
		}
	}
	if !strings.Contains(warnings, "Fair gaps as a wish (1)") {
		t.Errorf("the warnings are %q", warnings)
	}
	generate(t, text)
}

func TestADraftSettlesChoicesAndBecomesLocks(t *testing.T) {
	school := schoolOf(t, testenv.Workbook("Week\nPeriod|Week\n1|A; B\n2|A; B", "Lessons\nClass|Subject|Teacher|Teacher choice|Periods|Room\n7A|Art||Ash; Birch|0.5|R1 or R2; Hall"))
	if text, _, _ := written(t, school); !strings.Contains(text, "<Teacher>Ash</Teacher>") || !strings.Contains(text, "<Activity_Tag>Week A<") {
		t.Errorf("without a draft, the file is %s", text)
	}
	last := school.Cycle.Slots()[19].Time
	chosen := map[string]document.ResourceID{"Teacher": school.Teachers[1].ID, "Room": school.Rooms[1].ID}
	lesson := document.Lesson{ID: 1, Course: school.Courses[0].ID, Time: last, BelongsTo: document.AnyWeek, Length: 1, Chosen: chosen}
	text, file, warnings := written(t, school.WithDraft(document.Draft{Name: "Plan", Lessons: []document.Lesson{lesson}}))
	solution, misfits := file.Timetable(file.Instance)
	if cost := testenv.Cost(t, file.Instance, solution); cost.Hard > 0 || misfits != nil || solution.Meets[0].Start != 19 {
		t.Errorf("the locks give %v at cost %v, with the misfits %v", solution.Meets, cost, misfits)
	}
	for _, want := range []string{"<Teacher>Birch</Teacher>", "<Permanently_Locked>false<", "weeks of extra lessons, as in the draft (1)"} {
		if !strings.Contains(text+warnings, want) {
			t.Errorf("there is no %s", want)
		}
	}
	generate(t, text)
}

func TestFETGeneratesSchoolsOfRealSize(t *testing.T) {
	for _, name := range []string{"gymnasium.xlsx", "comprehensive.xlsx"} {
		book, err := os.ReadFile(testenv.Data(t, "..", "schools", name))
		if err != nil {
			t.Fatal(err)
		}
		school := schoolOf(t, string(book))
		text, file, _ := written(t, school)
		want := 0
		for _, c := range school.Courses {
			want += len(school.WeeksOf(&c))*len(c.Lengths()) + len(c.Extra)
		}
		if got := len(file.Instance.Events); got != want {
			t.Errorf("%s has %d lessons, and its file %d activities", name, want, got)
		}
		generate(t, text)
	}
}

func TestAFixedTimeGoesToALessonThatFitsThere(t *testing.T) {
	text, _, warnings := written(t, schoolOf(t, testenv.Workbook(week,
		"Lessons\nClass|Subject|Teacher|Periods|Doubles\n7A|Maths|Ash|3|1",
		"Fixed\nClass|Subject|Day|Period\n7A|Maths|Mon|1",
		"Unavailable\nWho|Days|Periods\nAsh|Mon|2",
	)))
	if !strings.Contains(warnings, "lengths of fixed lessons") {
		t.Errorf("the warnings are %q", warnings)
	}
	generate(t, text)
}

func TestChoicesAreNamedAsLeftOut(t *testing.T) {
	text, _, warnings := written(t, schoolOf(t, testenv.Workbook(
		"Lessons\nClass|Subject|Teacher|Periods|Places\n|Maths|Ash|2|5\n|Maths||2|5\n12A|Sport|Ash|1",
		"Choices\nPupil|Class|Subjects\nP1|12A|Maths", "Unavailable\nWho|Days|Importance\nP1|Mon|low\nP1|Tue", "Week\nPeriod\n1\n2")))
	for _, want := range []string{"pupils with their choices", "sets, which become activities", "Choices met", "Even sets", "Unavailable as a must"} {
		if !strings.Contains(warnings, want) || strings.Contains(text, "P1") {
			t.Errorf("%q is not in %q, or the pupil is in the file", want, warnings)
		}
	}
}
