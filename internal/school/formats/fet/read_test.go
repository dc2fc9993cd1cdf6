package fet_test

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/formats/fet/fettest"
	"github.com/bellsat/bellsat/internal/school/model/fingerprint"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

//go:embed testdata/small.fet
var small string

func read(t *testing.T, text string) *fet.File {
	t.Helper()
	file, err := fet.Read("s.fet", strings.NewReader(text), xhstt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// with adds constraints to the small school, each as "Type weight Field=value Slot=Mon/8 …", with ";" between them.
func with(constraints string) string {
	var added strings.Builder
	for constraint := range strings.SplitSeq(constraints, ";") {
		parts := strings.Fields(constraint)
		fmt.Fprintf(&added, "<Constraint%s><Weight_Percentage>%s</Weight_Percentage>", parts[0], parts[1])
		for _, field := range parts[2:] {
			tag, value, _ := strings.Cut(field, "=")
			if day, hour, isSlot := strings.Cut(value, "/"); isSlot {
				value = "<Day>" + day + "</Day><Hour>" + hour + "</Hour>"
			}
			fmt.Fprintf(&added, "<%s>%s</%[1]s>", tag, value)
		}
		fmt.Fprintf(&added, "</Constraint%s>\n", parts[0])
	}
	return strings.Replace(small, "<!-- times -->\n", added.String(), 1)
}

// usual has 7A's Maths on Mon 8–9, Mon 11 and Wed 9, and Art for both classes on Wed 11.
var usual = &xhstt.Solution{Meets: []xhstt.Meet{{Event: 0, Duration: 2, Start: 0}, {Event: 1, Duration: 1, Start: 3}, {Event: 2, Duration: 1, Start: 11}, {Event: 3, Duration: 1, Start: 13}}}

func TestWhatEachConstraintCosts(t *testing.T) {
	const broken = -1
	const maths = " Activity_Id=1 Activity_Id=2 Activity_Id=3 Activity_Id=5 "
	const lunch = "BreakTimes 100 Break_Time=Mon/10 Break_Time=Wed/10;"
	for constraints, want := range map[string]float64{
		"MinDaysBetweenActivities 95" + maths + "MinDays=1 Consecutive_If_Same_Day=false":                                0.95,
		"MinDaysBetweenActivities 99.75" + maths + "MinDays=3 Consecutive_If_Same_Day=false":                             5 * 0.9975,
		"MinDaysBetweenActivities 0" + maths + "MinDays=1":                                                               broken,
		lunch + "MinDaysBetweenActivities 0" + maths + "MinDays=1":                                                       broken,
		"MaxDaysBetweenActivities 50" + maths + "MaxDays=1":                                                              1,
		"MinGapsBetweenActivities 50" + maths + "MinGaps=3":                                                              1,
		"ActivitiesSameStartingDay 90" + maths:                                                                           1.8,
		"ActivitiesSameStartingHour 90 Activity_Id=2 Activity_Id=3 Activity_Id=4":                                        1.8,
		"ActivitiesSameStartingTime 70" + maths:                                                                          2.1,
		"TwoActivitiesConsecutive 95 First_Activity_Id=1 Second_Activity_Id=2":                                           0.95,
		lunch + "TwoActivitiesConsecutive 95 First_Activity_Id=1 Second_Activity_Id=2":                                   0,
		lunch + "TwoActivitiesConsecutive 100 First_Activity_Id=2 Second_Activity_Id=1":                                  broken,
		lunch + "TwoActivitiesGrouped 100 First_Activity_Id=2 Second_Activity_Id=1":                                      0,
		"ActivityPreferredTimeSlots 80 Activity_Id=1 Preferred_Time_Slot=Tue/8":                                          1.6,
		"ActivitiesPreferredStartingTimes 80 Students=7B Preferred_Starting_Time=Tue/8":                                  0.8,
		"SubactivitiesPreferredStartingTimes 80 Component_Number=1 Preferred_Starting_Time=Tue/8":                        1.6,
		"ActivityEndsStudentsDay 100 Activity_Id=2":                                                                      0,
		"ActivityEndsStudentsDay 100 Activity_Id=3":                                                                      broken,
		"StudentsMaxGapsPerWeek 100 Max_Gaps=1":                                                                          broken,
		lunch + "StudentsMaxGapsPerWeek 100 Max_Gaps=0":                                                                  0,
		"StudentsMaxHoursDaily 90 Maximum_Hours_Daily=0":                                                                 2.7,
		"TeacherMaxHoursContinuously 95 Teacher=Ash Maximum_Hours_Continuously=1":                                        0.95,
		"StudentsActivityTagMaxHoursDaily 90 Activity_Tag=hard Maximum_Hours_Daily=1":                                    0.9,
		"StudentsSetEarlyMaxBeginningsAtSecondHour 100 Students=7A Max_Beginnings_At_Second_Hour=1":                      0,
		"StudentsSetEarlyMaxBeginningsAtSecondHour 100 Students=7A Max_Beginnings_At_Second_Hour=0":                      broken,
		"StudentsEarlyMaxBeginningsAtSecondHour 100 Max_Beginnings_At_Second_Hour=3":                                     broken,
		"StudentsSetMinHoursDaily 100 Students=7A Minimum_Hours_Daily=2 Allow_Empty_Days=true":                           0,
		"StudentsSetMinHoursDaily 100 Students=7A Minimum_Hours_Daily=2 Allow_Empty_Days=false":                          broken,
		"TeachersMaxSpanPerDay 100 Max_Span=3 Allow_One_Day_Exception_of_Plus_One=true":                                  0,
		"TeachersMaxSpanPerDay 100 Max_Span=3":                                                                           broken,
		"StudentsMinRestingHours 100 Minimum_Resting_Hours=2 Circular=true":                                              broken,
		"StudentsMinRestingHours 100 Minimum_Resting_Hours=2 Circular=false":                                             0,
		"StudentsMinGapsBetweenBuildingChanges 100 Min_Gaps_Between_Building_Changes=1":                                  0,
		"StudentsMinGapsBetweenBuildingChanges 100 Min_Gaps_Between_Building_Changes=2":                                  broken,
		"StudentsMaxBuildingChangesPerDay 100 Max_Building_Changes_Per_Day=0":                                            broken,
		"TeachersMaxHoursDailyInInterval 60 Interval_Start_Hour=8 Interval_End_Hour=11 Maximum_Hours_Daily=1":            0.6,
		"StudentsMinGapsBetweenOrderedPairOfActivityTags 100 First_Activity_Tag=hard Second_Activity_Tag=easy MinGaps=2": broken,
		"StudentsMinGapsBetweenOrderedPairOfActivityTags 100 First_Activity_Tag=easy Second_Activity_Tag=hard MinGaps=2": 0,
		// FET keeps only the first of these.
		"TeacherNotAvailableTimes 100 Teacher=Ash Not_Available_Time=Tue/8;TeacherNotAvailableTimes 100 Teacher=Ash Not_Available_Time=Mon/8": 0,
	} {
		in := read(t, with(constraints)).Instance
		cost := testenv.Cost(t, in, usual)
		got, _ := fet.Conflicts(in, cost.Soft)
		if cost.Hard > 0 {
			got = broken
		}
		if math.Abs(got-want) > 1e-9 {
			t.Errorf("%s: %v (cost %v), want %v", constraints, got, cost, want)
		}
	}
}

func TestAFaultNamesItsLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		with("TeacherMaxDaysPerWeek 100 Teacher_Name=Asch Max_Days_Per_Week=2"): `s.fet:33: unknown teacher "Asch"; did you mean "Ash"?`,
		with("TeacherMaxDaysPerWeek 100 Teacher_Name=Ash"):                      `s.fet:33: <ConstraintTeacherMaxDaysPerWeek> needs <Max_Days_Per_Week>`,
		with("TeachersMaxGapsPerWeek 100 Max_Gaps=two"):                         `s.fet:33: <Max_Gaps> must be a whole number`,
		with("TeachersMaxGapsPerWeek 101 Max_Gaps=2"):                           `s.fet:33: the weight must be a number from 0 to 100, not "101"`,
		with("TeachersMaxGapsPerWeek 90 Max_Gaps=2"):                            `s.fet:33: FET allows <ConstraintTeachersMaxGapsPerWeek> only with a weight of 100`,
		with("TeachersMaxHourlySpan 100"):                                       `s.fet:33: the constraint <ConstraintTeachersMaxHourlySpan> is not supported`,
		with("TeachersMaxMorningsPerWeek 100 Max_Mornings_Per_Week=1"):          `s.fet:33: <ConstraintTeachersMaxMorningsPerWeek> needs the mode Mornings_Afternoons`,
		strings.Replace(small, "<Id>2<", "<Id>1<", 1):                           `s.fet:21: two activities have the Id 1`,
		strings.Replace(small, "<Name>Tue", "<Name>Mon", 1):                     `s.fet:7: the day "Mon" is listed twice`,
		strings.Replace(small, "6.8.5", "4.2", 1):                               `s.fet:2: the file has version "4.2"`,
		small[:len(small)/2]:                                                    `the file is cut short`,
	} {
		if _, err := fet.Read("s.fet", strings.NewReader(text), xhstt.ReadOptions{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAnUnknownConstraintCanBeLeftOut(t *testing.T) {
	text := with("TeachersMaxHourlySpan 100")
	if _, err := fet.Read("s.fet", strings.NewReader(text), xhstt.ReadOptions{}); !errors.Is(err, xhstt.ErrUnknownElement) {
		t.Errorf("got %v", err)
	}
	file, err := fet.Read("s.fet", strings.NewReader(text), xhstt.ReadOptions{IgnoreUnknown: true})
	if err != nil || len(file.Warnings) != 1 || !strings.Contains(file.Warnings[0], "s.fet:33: the constraint <ConstraintTeachersMaxHourlySpan> is not supported, so it is left out") {
		t.Errorf("got %v and %v", file, err)
	}
}

func TestAFileIsTheSameSchoolHoweverItIsSaved(t *testing.T) {
	want := fingerprint.Of(read(t, small).Instance)
	for saving, text := range testenv.Savings(small) {
		file := read(t, text)
		if fingerprint.Of(file.Instance) != want || file.Instance.Name != "École du Pont" {
			t.Errorf("%s: read as another school, %q", saving, file.Instance.Name)
		}
		if again := read(t, written(t, file, usual)); !again.HasTimetable() || again.Instance.Name != "École du Pont" {
			t.Errorf("%s: written as another school, %q", saving, again.Instance.Name)
		}
	}
}

func TestEveryExampleOfFETIsRead(t *testing.T) {
	count := 0
	err := filepath.WalkDir(testenv.FETExample(t, ""), func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".fet" {
			return err
		}
		count++
		if count%testenv.Scale(12, 1) == 0 {
			if file := open(t, path); file.Warnings != nil {
				t.Errorf("warnings: %q", file.Warnings)
			}
		}
		return nil
	})
	if err != nil || count < 200 {
		t.Errorf("%d files, %v", count, err)
	}
}

func open(t *testing.T, path string) *fet.File {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	file, err := fet.Read(path, bytes.NewReader(content), xhstt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func FuzzRead(f *testing.F) {
	f.Add(small)
	for seed := range uint64(4) {
		f.Add(fettest.Text(seed, 20))
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := fet.Read("s.fet", strings.NewReader(text), xhstt.ReadOptions{IgnoreUnknown: true})
		if err != nil {
			if !strings.HasPrefix(err.Error(), "s.fet:") {
				t.Fatalf("the error does not name the file: %v", err)
			}
			return
		}
		solution, _ := file.Timetable(file.Instance)
		testenv.Cost(t, file.Instance, solution)
		search.Compile(file.Instance).NewSearch(1)
	})
}
