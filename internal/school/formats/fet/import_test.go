package fet_test

import (
	"bytes"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/formats/fet/fettest"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/testenv"
)

// asWorkbook returns a file's school as it reads from a workbook.
func asWorkbook(t *testing.T, file *fet.File) (*document.Index, string) {
	t.Helper()
	school, warnings, err := file.School("School")
	if err != nil {
		t.Fatal(err)
	}
	var book bytes.Buffer
	if unsaid, err := workbook.Write(&book, school); err != nil || unsaid != nil {
		t.Fatalf("the workbook lacks %q: %v", unsaid, err)
	}
	again, _, err := workbook.Read("school.xlsx", &book)
	if err != nil {
		t.Fatal(err)
	}
	return document.NewIndex(again.Data), strings.Join(warnings, "\n")
}

const village = `<fet version="6.8.5">
<Days_List><Day><Name>Mon</Name></Day><Day><Name>Tue</Name></Day></Days_List>
<Hours_List><Hour><Name>1</Name></Hour><Hour><Name>2</Name></Hour><Hour><Name>Rest</Name></Hour><Hour><Name>3</Name></Hour></Hours_List>
<Subjects_List><Subject><Name>Maths</Name></Subject><Subject><Name>French</Name></Subject><Subject><Name>Latin</Name></Subject></Subjects_List>
<Teachers_List><Teacher><Name>Ash</Name></Teacher><Teacher><Name>Birch</Name></Teacher></Teachers_List>
<Students_List><Year><Name>7</Name><Group><Name>7A</Name><Subgroup><Name>7A F</Name></Subgroup><Subgroup><Name>7A L</Name></Subgroup></Group></Year></Students_List>
<Activities_List>
<Activity><Id>1</Id><Activity_Group_Id>1</Activity_Group_Id><Duration>2</Duration><Subject>Maths</Subject><Teacher>Ash</Teacher><Students>7</Students></Activity>
<Activity><Id>2</Id><Activity_Group_Id>1</Activity_Group_Id><Duration>1</Duration><Subject>Maths</Subject><Teacher>Ash</Teacher><Students>7</Students></Activity>
<Activity><Id>3</Id><Duration>1</Duration><Subject>French</Subject><Teacher>Ash</Teacher><Students>7A F</Students></Activity>
<Activity><Id>4</Id><Duration>1</Duration><Subject>Latin</Subject><Teacher>Birch</Teacher><Students>7A L</Students></Activity>
<Activity><Id>5</Id><Duration>1</Duration><Subject>Latin</Subject><Active>false</Active></Activity>
</Activities_List>
<Buildings_List><Building><Name>North</Name></Building></Buildings_List>
<Rooms_List><Room><Name>R1</Name><Capacity>20</Capacity><Building>North</Building></Room></Rooms_List>
<Time_Constraints_List>
<ConstraintBreakTimes>@<Break_Time><Day>Mon</Day><Hour>Rest</Hour></Break_Time><Break_Time><Day>Tue</Day><Hour>Rest</Hour></Break_Time></ConstraintBreakTimes>
<ConstraintActivitiesSameStartingTime>@<Activity_Id>3</Activity_Id><Activity_Id>4</Activity_Id></ConstraintActivitiesSameStartingTime>
<ConstraintActivityPreferredStartingTime>@<Activity_Id>4</Activity_Id><Preferred_Day>Tue</Preferred_Day><Preferred_Hour>3</Preferred_Hour></ConstraintActivityPreferredStartingTime>
<ConstraintTeacherNotAvailableTimes>@<Teacher>Birch</Teacher><Not_Available_Time><Day>Mon</Day><Hour>1</Hour></Not_Available_Time></ConstraintTeacherNotAvailableTimes>
<ConstraintTeachersMaxHoursDaily><Weight_Percentage>95</Weight_Percentage><Maximum_Hours_Daily>2</Maximum_Hours_Daily></ConstraintTeachersMaxHoursDaily>
<ConstraintMinDaysBetweenActivities>@<Activity_Id>1</Activity_Id><Activity_Id>2</Activity_Id><MinDays>1</MinDays></ConstraintMinDaysBetweenActivities>
<ConstraintTwoActivitiesOrdered>@<First_Activity_Id>1</First_Activity_Id><Second_Activity_Id>2</Second_Activity_Id></ConstraintTwoActivitiesOrdered>
</Time_Constraints_List>
<Space_Constraints_List><ConstraintSubjectPreferredRoom>@<Subject>Latin</Subject><Room>R1</Room></ConstraintSubjectPreferredRoom></Space_Constraints_List>
</fet>`

func TestAFileBecomesCoursesAndWishes(t *testing.T) {
	x, warnings := asWorkbook(t, read(t, strings.ReplaceAll(village, "@", "<Weight_Percentage>100</Weight_Percentage>")))
	var got []string
	for _, c := range x.Courses {
		got = append(got, fmt.Sprint(x.Title(&c), c.Lengths(), document.Names(x, c.Teachers), len(c.Rooms), c.Together != ""))
	}
	for _, w := range x.Wishes {
		got = append(got, fmt.Sprint(w.Kind, " ", x.WhoText(w.Who), document.Names(x, w.Subjects), document.Names(x, w.When.Days), document.Names(x, w.When.Periods), w.Number, w.Importance))
	}
	want := []string{
		"7A Maths[2 1] [Ash] 0 false", "7A French (F)[1] [Ash] 0 true", "7A Latin (L)[1] [Birch] 1 true",
		"Fixed [] [Tuesday] [3] 0 must", "Unavailable Birch[] [Monday] [1] 0 must", "Most per day All teachers[] [] [] 2 high",
		"Travel [] [] [] 0 off", "Days apart [Maths] [] [] 1 must",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
	if slots := x.Cycle.Slots(); len(slots) != 6 || !slots[1].EndsRun || x.Rooms[0].Site != "North" || x.Rooms[0].Holds(21) {
		t.Errorf("the slots are %v, and the rooms %v", slots, x.Rooms)
	}
	if warnings != "left out: TwoActivitiesOrdered (1); inactive activities (1)" {
		t.Errorf("the warnings are %q", warnings)
	}
}

// sharePupils is the rule of divisions: only different groups of one division share nobody.
func sharePupils(x *document.Index, a, b document.Course) bool {
	for _, own := range a.Groups {
		for _, other := range b.Groups {
			if own == other || x.Group[own].Division != x.Group[other].Division {
				return true
			}
		}
	}
	return a.Groups == nil || b.Groups == nil
}

func TestCoursesClashJustWhereTheirStudentsOverlap(t *testing.T) {
	for _, sets := range [][]string{{"ab", "cd", "ac", "bd"}, {"ab", "bc", "cd", "d"}} {
		var subjects, groups, activities string
		for id, set := range sets {
			subjects += "<Subject><Name>" + set + "</Name></Subject>"
			groups += "<Group><Name>G" + set + "</Name>"
			for _, leaf := range set {
				groups += fmt.Sprintf("<Subgroup><Name>%c</Name></Subgroup>", leaf)
			}
			groups += "</Group>"
			activities += fmt.Sprintf("<Activity><Id>%d</Id><Duration>1</Duration><Subject>%s</Subject><Students>G%[2]s</Students></Activity>", id+1, set)
		}
		x, _ := asWorkbook(t, read(t, village[:strings.Index(village, "<Subjects_List>")]+"<Subjects_List>"+subjects+"</Subjects_List>"+
			"<Students_List><Year><Name>7</Name>"+groups+"</Year></Students_List><Activities_List>"+activities+"</Activities_List></fet>"))
		for i := range sets {
			for j := range i {
				if got := sharePupils(x, x.Courses[i], x.Courses[j]); got != strings.ContainsAny(sets[i], sets[j]) {
					t.Errorf("among %q, that %s and %s clash is %v", sets, sets[i], sets[j], got)
				}
			}
		}
	}
}

func keepsPeriods(t *testing.T, file *fet.File) {
	t.Helper()
	x, _ := asWorkbook(t, file)
	var got, want int
	for _, c := range x.Courses {
		got += c.Periods
	}
	for _, event := range file.Instance.Events {
		want += event.Duration
	}
	if got != want {
		t.Errorf("%s has %d periods, and its workbook %d", file.Instance.Name, want, got)
	}
}

func TestWorkbooksOfRandomSchoolsReadAgain(t *testing.T) {
	for seed := range testenv.Scale[uint64](10, 100) {
		keepsPeriods(t, fettest.School(t, seed, 8))
	}
}

func TestWorkbooksOfRealSchoolsReadAgain(t *testing.T) {
	for _, path := range append(sample(t), testenv.Data(t, "..", "cases", "fet", "min-hours-morning.fet")) {
		keepsPeriods(t, open(t, path))
	}
}

func TestAWorkbookHasEachTypeOrAWarningNamesIt(t *testing.T) {
	for _, name := range fettest.Types() {
		text := fettest.OfType(name, 1)
		school, warnings, err := read(t, text).School("s.fet")
		without, _, _ := read(t, regexp.MustCompile("(?s)<Constraint"+name+">.*?</Constraint"+name+">").ReplaceAllString(text, "")).School("s.fet")
		if err != nil {
			t.Fatal(name, err)
		}
		told := strings.Join(warnings, "\n")
		isListOfRooms := strings.Contains(name, "PreferredRoom") || strings.Contains(name, "HomeRoom")
		isNamed := strings.Contains(told, name) || isListOfRooms && strings.Contains(told, "the rooms of activities that may go without")
		if !isNamed && reflect.DeepEqual(school.Data, without.Data) && !strings.HasPrefix(name, "Basic") {
			t.Errorf("%s is lost, and the warnings are %q", name, warnings)
		}
	}
}
