// Package fettest makes small FET files at random, for the tests of all that must obey them.
package fettest

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/xhstt"
)

// templates has the fields of each type of constraint. A word in capitals stands for something drawn at random.
var templates = map[string]string{
	"BreakTimes": "Break_Time=SLOT", "TeacherNotAvailableTimes": "Teacher=TEACHER Not_Available_Time=TWICE",
	"StudentsSetNotAvailableTimes": "Students=SET Not_Available_Time=SLOT",

	"~ActivityPreferredStartingTime":       "Activity_Id=ID Preferred_Day=DAY Preferred_Hour=HOUR",
	"~ActivityPreferredStartingTimes":      "Activity_Id=ID Preferred_Starting_Time=STARTS",
	"~ActivityPreferredTimeSlots":          "Activity_Id=ID Preferred_Time_Slot=SLOTS",
	"~ActivitiesPreferredTimeSlots":        "Teacher_Name= Students_Name=SET Subject_Name= Activity_Tag_Name= Preferred_Time_Slot=SLOTS",
	"~SubactivitiesPreferredStartingTimes": "Component_Number=1 Teacher_Name=TEACHER Students_Name= Subject_Name= Activity_Tag_Name= Preferred_Starting_Time=STARTS",

	"~MinDaysBetweenActivities": "Consecutive_If_Same_Day=TRUTH IDS MinDays=FEW", "~MaxDaysBetweenActivities": "IDS MaxDays=1", "~MinGapsBetweenActivities": "IDS MinGaps=FEW",
	"~ActivitiesSameStartingTime": "IDS", "~ActivitiesSameStartingDay": "IDS", "~ActivitiesSameStartingHour": "IDS", "~ActivitiesNotOverlapping": "IDS",
	"~ActivityTagsNotOverlapping": "Number_of_Activity_Tags=2 Activity_Tag=N1 Activity_Tag=N2",
	"~TwoActivitiesOrdered":       "TWO", "~TwoActivitiesOrderedIfSameDay": "TWO", "~TwoActivitiesConsecutive": "TWO", "~TwoActivitiesGrouped": "TWO",
	"ThreeActivitiesGrouped": "THREE", "ActivityEndsStudentsDay": "Activity_Id=ID",

	"ActivitiesOccupyMaxTimeSlotsFromSelection":    "IDS Selected_Time_Slot=SELECTED Max_Number_of_Occupied_Time_Slots=FEW",
	"ActivitiesOccupyMinTimeSlotsFromSelection":    "IDS Selected_Time_Slot=SELECTED Min_Number_of_Occupied_Time_Slots=FEW",
	"ActivitiesMaxSimultaneousInSelectedTimeSlots": "IDS Selected_Time_Slot=SELECTED Max_Number_of_Simultaneous_Activities=1",
	"ActivitiesMinSimultaneousInSelectedTimeSlots": "IDS Selected_Time_Slot=SELECTED Min_Number_of_Simultaneous_Activities=2 Allow_Empty_Slots=true",

	"TeachersMaxGapsPerWeek": "Max_Gaps=SMALL", "StudentsMaxGapsPerDay": "Max_Gaps=SMALL",
	"~TeachersMaxHoursDaily": "Maximum_Hours_Daily=SOME", "~StudentsMaxHoursContinuously": "Maximum_Hours_Continuously=SOME",
	"~TeachersActivityTagMaxHoursDaily": "Activity_Tag_Name=TAG Maximum_Hours_Daily=FEW", "~StudentsActivityTagMaxHoursContinuously": "Activity_Tag=TAG Maximum_Hours_Continuously=FEW",
	"TeacherMinHoursDaily": "Teacher_Name=TEACHER Minimum_Hours_Daily=2 Allow_Empty_Days=true", "StudentsSetMinHoursDaily": "Students=SET Minimum_Hours_Daily=FEW Allow_Empty_Days=TRUTH",
	"TeacherMaxDaysPerWeek": "Teacher_Name=TEACHER Max_Days_Per_Week=SOME", "TeacherMinDaysPerWeek": "Teacher_Name=TEACHER Minimum_Days_Per_Week=FEW",
	"TeachersIntervalMaxDaysPerWeek":         "Interval_Start_Hour=h2 Interval_End_Hour= Max_Days_Per_Week=FEW",
	"StudentsEarlyMaxBeginningsAtSecondHour": "Max_Beginnings_At_Second_Hour=SMALL", "TeachersMaxSpanPerDay": "Max_Span=SOME Allow_One_Day_Exception_of_Plus_One=TRUTH",
	"TeachersMinRestingHours":                         "Minimum_Resting_Hours=FEW Circular=TRUTH",
	"StudentsMinGapsBetweenOrderedPairOfActivityTags": "First_Activity_Tag=N1 Second_Activity_Tag=N2 MinGaps=1",
}

var spaceTemplates = map[string]string{
	"~ActivityPreferredRoom": "Activity_Id=ID Room=ROOM", "~SubjectPreferredRooms": "Subject=SUBJECT ROOMS", "~ActivityTagPreferredRooms": "Activity_Tag=TAG ROOMS",
	"~TeacherHomeRooms": "Teacher=TEACHER ROOMS", "~StudentsSetHomeRooms": "Students=SET ROOMS",
	"~RoomNotAvailableTimes": "Room=r0 Not_Available_Time=SLOT", "TeacherRoomNotAvailableTimes": "Teacher=TEACHER Room=r1 Not_Available_Time=TWICE",
	"ActivitiesOccupyMaxDifferentRooms": "IDS Max_Number_of_Different_Rooms=FEW", "ActivitiesSameRoomIfConsecutive": "IDS",
	"StudentsMaxBuildingChangesPerDay": "Max_Building_Changes_Per_Day=SMALL", "TeachersMaxBuildingChangesPerWeek": "Max_Building_Changes_Per_Week=SMALL",
	"StudentsMinGapsBetweenBuildingChanges": "Min_Gaps_Between_Building_Changes=FEW", "TeachersMinGapsBetweenRoomChanges": "Min_Gaps_Between_Room_Changes=1",
}

var halvesTemplates = map[string]string{
	"TeachersMaxGapsPerRealDay": "Max_Gaps=SMALL Allow_One_Day_Exception_of_Plus_One=TRUTH", "~StudentsMaxHoursDailyRealDays": "Maximum_Hours_Daily=SOME",
	"TeachersMaxAfternoonsPerWeek": "Max_Afternoons_Per_Week=1", "TeachersMaxTwoActivityTagsPerDayFromN1N2N3": "",
	"StudentsMaxThreeConsecutiveDays": "Allow_Afternoon_Morning_Afternoon_Morning_Exception=TRUTH", "TeachersMinRestingHoursBetweenMorningAndAfternoon": "Minimum_Resting_Hours=FEW",
}

const days, hours, activities = 4, 4, 8

type writer struct {
	*rand.Rand
	strings.Builder
}

// Text returns a school of eight activities, with so many constraints on times and half as many on rooms.
func Text(seed uint64, constraints int) string {
	w := &writer{Rand: rand.New(rand.NewPCG(seed, 11))}
	halves := w.IntN(3) == 0
	w.WriteString(`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<fet version="6.8.5">` + "\n")
	w.field("Mode", map[bool]string{false: "Official", true: "Mornings_Afternoons"}[halves])
	w.field("Institution_Name", fmt.Sprint("random-", seed))
	w.lists(halves)
	w.WriteString("<Time_Constraints_List>\n")
	w.element("ConstraintBasicCompulsoryTime", "Weight_Percentage=100")
	for range constraints {
		if halves && w.IntN(3) == 0 {
			w.constraint(halvesTemplates)
		} else {
			w.constraint(templates)
		}
	}
	w.WriteString("</Time_Constraints_List>\n<Space_Constraints_List>\n")
	w.element("ConstraintBasicCompulsorySpace", "Weight_Percentage=100")
	w.element("ConstraintSubjectPreferredRooms", "Weight_Percentage=100 Subject=s0 ROOMS")
	for range constraints / 2 {
		w.constraint(spaceTemplates)
	}
	w.WriteString("</Space_Constraints_List>\n</fet>\n")
	return w.String()
}

// School reads a random file.
func School(tb testing.TB, seed uint64, constraints int) *fet.File {
	tb.Helper()
	text := Text(seed, constraints)
	file, err := fet.Read("random.fet", strings.NewReader(text), xhstt.ReadOptions{})
	if err != nil {
		tb.Fatalf("%v in\n%s", err, text)
	}
	return file
}

func (w *writer) lists(halves bool) {
	list := func(tag, item string, count int, fields func(int) string) {
		fmt.Fprintf(w, "<%s_List>\n", tag)
		if item == "Day" || item == "Hour" {
			w.field("Number_of_"+tag, strconv.Itoa(count))
		}
		for i := range count {
			w.element(item, fields(i))
		}
		fmt.Fprintf(w, "</%s_List>\n", tag)
	}
	named := func(prefix string) func(int) string {
		return func(i int) string { return fmt.Sprint("Name=", prefix, i) }
	}
	list("Days", "Day", days, named("d"))
	list("Hours", "Hour", hours, named("h"))
	list("Subjects", "Subject", 2, named("s"))
	list("Activity_Tags", "Activity_Tag", 3, func(i int) string { return named("N")(i + 1) })
	list("Teachers", "Teacher", 3, func(i int) string {
		if halves {
			return named("t")(i) + " Mornings_Afternoons_Behavior=BEHAVIOUR" //nolint:misspell // FET's tag
		}
		return named("t")(i)
	})
	w.WriteString("<Students_List><Year><Name>y</Name><Number_of_Students>2</Number_of_Students>\n")
	w.element("Group", "Name=g0 Number_of_Students=1")
	w.element("Group", "Name=g1 Number_of_Students=1")
	w.WriteString("</Year></Students_List>\n")
	list("Activities", "Activity", activities, func(i int) string {
		duration := 1 + w.IntN(4)/3
		return fmt.Sprintf("Teacher=t%d Subject=s%d Activity_Tag=TAG Students=%s Duration=%d Total_Duration=%[4]d Id=%d Activity_Group_Id=0 Active=true",
			i%3, i%2, []string{"g0", "g1", "g0", "g1", "y"}[i%5], duration, i+1)
	})
	list("Buildings", "Building", 2, named("b"))
	w.WriteString("<Rooms_List>\n")
	for room, building := range []string{"b0", "b1", "b0", ""} {
		w.element("Room", fmt.Sprintf("Name=r%d Building=%s Capacity=9 Virtual=false", room, building))
	}
	w.WriteString("<Room><Name>r4</Name><Building>b1</Building><Capacity>9</Capacity><Virtual>true</Virtual><Number_of_Sets_of_Real_Rooms>2</Number_of_Sets_of_Real_Rooms>\n")
	w.element("Set_of_Real_Rooms", "Number_of_Real_Rooms=2 Real_Room=r0 Real_Room=r1")
	w.element("Set_of_Real_Rooms", "Number_of_Real_Rooms=2 Real_Room=r1 Real_Room=r3")
	w.WriteString("</Room>\n</Rooms_List>\n")
}

// constraint draws one. Those whose names start with ~ may be soft.
func (w *writer) constraint(from map[string]string) {
	name := slices.Sorted(maps.Keys(from))[w.IntN(len(from))]
	tag, maySoften := strings.CutPrefix(name, "~")
	weight := "100"
	if maySoften && w.IntN(3) > 0 {
		weight = w.pick("95", "50", "80")
	}
	w.element("Constraint"+tag, "Weight_Percentage="+weight+" "+from[name])
}

func (w *writer) pick(choices ...string) string {
	return choices[w.IntN(len(choices))]
}

func (w *writer) field(tag, text string) {
	fmt.Fprintf(w, "<%s>%s</%[1]s>", tag, text)
}

func (w *writer) element(tag, fields string) {
	fmt.Fprintf(w, "<%s>", tag)
	for field := range strings.FieldsSeq(fields) {
		name, value, _ := strings.Cut(field, "=")
		switch {
		case name == strings.ToUpper(name):
			w.several(name)
		case value == "SLOT" || value == "TWICE":
			w.slots(name, "", map[string]int{"SLOT": 1, "TWICE": 2}[value])
		case value == "STARTS" || value == "SLOTS" || value == "SELECTED":
			w.slots(name, map[string]string{"STARTS": "Preferred_Starting_", "SLOTS": "Preferred_", "SELECTED": "Selected_"}[value], 10)
		default:
			w.field(name, w.draw(value))
		}
	}
	fmt.Fprintf(w, "</%s>\n", tag)
}

func (w *writer) slots(tag, prefix string, count int) {
	w.field("Number_of_"+tag+"s", strconv.Itoa(count))
	for _, time := range w.Perm(days * hours)[:count] {
		fmt.Fprintf(w, "<%s><%sDay>d%d</%[2]sDay><%[2]sHour>h%[4]d</%[2]sHour></%[1]s>", tag, prefix, time/hours, time%hours)
	}
}

func (w *writer) several(what string) {
	tags, count := slices.Repeat([]string{map[string]string{"IDS": "Activity_Id", "ROOMS": "Preferred_Room"}[what]}, 2+w.IntN(2)), activities
	switch what {
	case "IDS":
		w.field("Number_of_Activities", strconv.Itoa(len(tags)))
	case "ROOMS":
		w.field("Number_of_Preferred_Rooms", strconv.Itoa(len(tags)))
		count = 4 + w.IntN(3)/2 // the virtual room is last
	default:
		tags = []string{"First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"}[:len(what)/2+1]
	}
	for i, drawn := range w.Perm(count)[:len(tags)] {
		if what == "ROOMS" {
			w.field(tags[i], fmt.Sprint("r", drawn))
		} else {
			w.field(tags[i], strconv.Itoa(drawn+1))
		}
	}
}

func (w *writer) draw(value string) string {
	choices, drawn := map[string][]string{
		"TEACHER": {"t0", "t1", "t2"}, "SET": {"y", "g0", "g1"}, "SUBJECT": {"s0", "s1"}, "TAG": {"N1", "N2", "N3"}, "ROOM": {"r0", "r1", "r2", "r3", "r4"},
		"DAY": {"d0", "d1", "d2", "d3"}, "HOUR": {"h0", "h1", "h2"}, "ID": {"1", "2", "3", "4", "5", "6", "7", "8"}, "TRUTH": {"true", "false"},
		"SMALL": {"0", "1"}, "FEW": {"1", "2"}, "SOME": {"2", "3"}, "BEHAVIOUR": {"Unrestricted", "Exclusive", "One day exception"},
	}[value]
	if drawn {
		return w.pick(choices...)
	}
	return value
}
