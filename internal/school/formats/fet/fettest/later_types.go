package fettest

import "strings"

// laterTable has a line for each family of FET 7.12's types: its names, its marks, and its fields.
// The marks t, T, s, S, r and R stand for the prefixes in scopes. ~ may be soft, and @ is among the constraints on space.
// O, H, E and B are the modes Official, Mornings_Afternoons, Terms and Block_Planning. + needs MinHoursDaily beside it.
const laterTable = `
BasicCompulsoryTime | |
BasicCompulsorySpace | @ |
BreakTimes | | Break_Time=SLOT
NotAvailableTimes | t s | Not_Available_Time=TWICE
ActivityPreferredStartingTime | ~ | Activity_Id=ID Day=DAY Hour=HOUR Permanently_Locked=true
ActivityPreferredDay | ~ | Activity_Id=ID Day=DAY
ActivityPreferredStartingTimes | ~ | Activity_Id=ID Preferred_Starting_Time=SOME_SLOTS
ActivityPreferredTimeSlots | ~ | Activity_Id=ID Preferred_Time_Slot=SOME_SLOTS
ActivitiesPreferredStartingTimes | ~ | Teacher=TEACHER Students=SET Subject= Activity_Tag= Preferred_Starting_Time=MOST_SLOTS
ActivitiesPreferredTimeSlots | ~ | Teacher= Students=SET Subject=SUBJECT Activity_Tag= Preferred_Time_Slot=MOST_SLOTS
SubactivitiesPreferredStartingTimes | ~ | Component_Number=1 Teacher=TEACHER Students= Subject= Activity_Tag= Preferred_Starting_Time=MOST_SLOTS
SubactivitiesPreferredTimeSlots | ~ | Component_Number=1 Teacher= Students= Subject= Activity_Tag=TAG Preferred_Time_Slot=MOST_SLOTS
ActivityBeginsStudentsDay ActivityEndsStudentsDay ActivityBeginsOrEndsStudentsDay | ~ | Activity_Id=ID
ActivityBeginsTeachersDay ActivityEndsTeachersDay ActivityBeginsOrEndsTeachersDay | ~ | Activity_Id=ID
ActivitiesBeginStudentsDay ActivitiesEndStudentsDay ActivitiesBeginOrEndStudentsDay | ~ | Teacher=TEACHER Students=SET Subject= Activity_Tag=
ActivitiesBeginTeachersDay ActivitiesEndTeachersDay ActivitiesBeginOrEndTeachersDay | ~ | Teacher= Students=SET Subject=SUBJECT Activity_Tag=
MinDaysBetweenActivities | ~ | Consecutive_If_Same_Day=TRUTH IDS MinDays=FEW
MinHalfDaysBetweenActivities | ~ H | Consecutive_If_Same_Day=TRUTH IDS MinDays=FEW
MaxDaysBetweenActivities | ~ | IDS MaxDays=SMALL
MaxHalfDaysBetweenActivities | ~ H | IDS MaxDays=FEW
MaxTermsBetweenActivities | ~ E | IDS MaxTerms=SMALL
MinGapsBetweenActivities | ~ | IDS MinGaps=FEW
MaxGapsBetweenActivities | ~ B | IDS MaxGaps=FEW
MaxDaysBetweenEachPairOfConsecutiveActivities | ~ | IDS MaxDays=FEW Circular=TRUTH
ActivitiesMaxHourlySpan | ~ | IDS MaxHourlySpan=SOME
ActivitiesSameStartingTime ActivitiesSameStartingDay ActivitiesSameStartingHour ActivitiesNotOverlapping | ~ | IDS
ActivitiesOverlapCompletelyOrDoNotOverlap | | Number_of_Activities=2 Activity_Id=1 Activity_Id=2
ActivityTagsNotOverlapping | ~ | Number_of_Activity_Tags=2 Activity_Tag=N1 Activity_Tag=N2
TwoActivitiesOrdered TwoActivitiesOrderedIfSameDay TwoActivitiesConsecutive TwoActivitiesGrouped | ~ | TWO
ThreeActivitiesGrouped | ~ | THREE
TwoSetsOfActivitiesOrdered | ~ | TWO_SETS=ANY
TwoSetsOfActivitiesSameSections | B | TWO_SETS=PARTNERS Exception_Time_Slot=TWICE
ActivitiesOccupyMaxTimeSlotsFromSelection | | IDS Selected_Time_Slot=SOME_SLOTS Max_Number_of_Occupied_Time_Slots=FEW
ActivitiesOccupyMinTimeSlotsFromSelection | | IDS Selected_Time_Slot=SOME_SLOTS Min_Number_of_Occupied_Time_Slots=FEW
ActivitiesMaxSimultaneousInSelectedTimeSlots | | IDS Selected_Time_Slot=MOST_SLOTS Max_Number_of_Simultaneous_Activities=1
ActivitiesMinSimultaneousInSelectedTimeSlots | | IDS Selected_Time_Slot=SOME_SLOTS Min_Number_of_Simultaneous_Activities=2 Allow_Empty_Slots=true
MaxTotalActivitiesFromSetInSelectedTimeSlots | B | IDS Selected_Time_Slot=SOME_SLOTS Max_Total_Number_of_Activities=1
ActivitiesMaxTotalNumberOfStudentsInSelectedTimeSlots | | IDS Selected_Time_Slot=MOST_SLOTS Max_Total_Number_of_Students=1
ActivitiesMaxActivityTagsFromSetInSelectedTimeSlots | | IDS Selected_Time_Slot=SOME_SLOTS THREE_TAGS
ActivitiesMaxInATerm | E | IDS Max_Number_of_Activities_in_A_Term=1
ActivitiesMinInATerm | E | IDS Min_Number_of_Activities_in_A_Term=FEW Allow_Empty_Terms=TRUTH
ActivitiesOccupyMaxTerms | E | IDS Max_Number_of_Occupied_Terms=FEW
ActivitiesPairOfMutuallyExclusiveTimeSlots | | IDS EXCLUSIVE=SLOTS
ActivitiesPairOfMutuallyExclusiveSetsOfTimeSlots | | IDS EXCLUSIVE=PAIR
ActivitiesOccupyMaxSetsOfTimeSlotsFromSelection | | IDS Maximum_Number_of_Occupied_Sets=FEW EXCLUSIVE=SETS
PairOfMutuallyExclusiveTimeSlots | t T s S r R | EXCLUSIVE=SLOTS
PairOfMutuallyExclusiveSetsOfTimeSlots | t T s S r R | EXCLUSIVE=PAIR
OccupiesMaxSetsOfTimeSlotsFromSelection | t s r | Maximum_Number_of_Occupied_Sets=FEW EXCLUSIVE=SETS
OccupyMaxSetsOfTimeSlotsFromSelection | T S R | Maximum_Number_of_Occupied_Sets=FEW EXCLUSIVE=SETS
MaxGapsPerWeek MaxGapsPerDay | t T s S | Max_Gaps=SMALL
MaxGapsPerRealDay | t T H | Max_Gaps=SMALL Allow_One_Day_Exception_of_Plus_One=TRUTH
MaxGapsPerRealDay | s S H | Max_Gaps=FEW
MaxGapsPerWeekForRealDays | t T s S H | Max_Gaps=SOME
MaxGapsPerMorningAndAfternoon | t T H | Max_Gaps=SMALL
MaxZeroGapsPerAfternoon | t T H |
MaxSingleGapsInSelectedTimeSlots | t T s S | Max_Single_Gaps=SMALL Selected_Time_Slot=MOST_SLOTS
MaxSingleEarlyGaps | t T s S | Max_Single_Gaps=SMALL
MaxSingleEarlyMorningGaps MaxSingleEarlyAfternoonGaps MaxSingleGapsBetweenMorningAndAfternoon | s S H | Max_Single_Gaps=SMALL
MaxHoursDaily | t T s S ~ | Maximum_Hours_Daily=SOME
MaxHoursDailyRealDays | t T s S ~ H | Maximum_Hours_Daily=MANY
MaxHoursDailyInInterval | t T s S | Maximum_Hours_Daily=1 Interval_Start_Hour=EARLY Interval_End_Hour=LATE
MaxHoursContinuously | t T s S ~ | Maximum_Hours_Continuously=SOME
MaxHoursContinuouslyRealDays | s S ~ H | Maximum_Hours_Continuously=SOME
MaxHoursPerAllAfternoons | t T s S H | Maximum_Hours_Per_All_Afternoons=MANY
MaxHoursPerTerm | t T E | Max_Hours_Per_Term=SOME
ActivityTagMaxHoursDaily | t T s S ~ | Activity_Tag=TAG Maximum_Hours_Daily=FEW
ActivityTagMaxHoursDailyRealDays | t T s S ~ H | Activity_Tag=TAG Maximum_Hours_Daily=FEW
ActivityTagMaxHoursContinuously | t T s S ~ | Activity_Tag=TAG Maximum_Hours_Continuously=FEW
ActivityTagMinHoursDaily | t T s S | Activity_Tag=TAG Minimum_Hours_Daily=FEW Minimum_Days_With_Tag=FEW
MinHoursDaily | t T | Minimum_Hours_Daily=2 Allow_Empty_Days=true
MinHoursDaily | s S | Minimum_Hours_Daily=2 Allow_Empty_Days=TRUTH
MinHoursDailyRealDays | t T H + | Minimum_Hours_Daily=3 Allow_Empty_Days=true
MinHoursPerMorning | t T H + | Minimum_Hours_Per_Morning=3 Allow_Empty_Mornings=true
MinHoursPerMorning | s S H + | Minimum_Hours_Per_Morning=SOME Allow_Empty_Mornings=TRUTH
MinHoursPerAfternoon | t T H + | Minimum_Hours_Per_Afternoon=3 Allow_Empty_Afternoons=true
MinHoursPerAfternoon | s S H + | Minimum_Hours_Per_Afternoon=SOME Allow_Empty_Afternoons=TRUTH
MaxDaysPerWeek | t T s S | Max_Days_Per_Week=MANY
MaxRealDaysPerWeek | t T s S H | Max_Days_Per_Week=2
MaxMorningsPerWeek | t T s S H | Max_Mornings_Per_Week=FEW
MaxAfternoonsPerWeek | t T s S H | Max_Afternoons_Per_Week=FEW
MinDaysPerWeek | t T | Minimum_Days_Per_Week=MANY
MinRealDaysPerWeek | t T H | Minimum_Days_Per_Week=3
MinMorningsPerWeek | t T H | Minimum_Mornings_Per_Week=FEW
MinMorningsPerWeek | s S H | Min_Mornings_Per_Week=SOME
MinAfternoonsPerWeek | t T H | Minimum_Afternoons_Per_Week=FEW
MinAfternoonsPerWeek | s S H | Min_Afternoons_Per_Week=SOME
IntervalMaxDaysPerWeek | t T s S | Interval_Start_Hour=EARLY Interval_End_Hour=LATE Max_Days_Per_Week=SOME
MorningIntervalMaxDaysPerWeek AfternoonIntervalMaxDaysPerWeek | t T s S H | Interval_Start_Hour=EARLY Interval_End_Hour=LATE Max_Days_Per_Week=FEW
MaxThreeConsecutiveDays | t T s S H | Allow_Afternoon_Morning_Afternoon_Morning_Exception=TRUTH
MaxTwoConsecutiveMornings MaxTwoConsecutiveAfternoons | t T H |
NoTwoConsecutiveDays | t T |
EarlyMaxBeginningsAtSecondHour | s S | Max_Beginnings_At_Second_Hour=SMALL
MorningsEarlyMaxBeginningsAtSecondHour AfternoonsEarlyMaxBeginningsAtSecondHour | t T s S H | Max_Beginnings_At_Second_Hour=SMALL
MaxSpanPerDay | t T | Max_Span=SOME Allow_One_Day_Exception_of_Plus_One=TRUTH
MaxSpanPerDay | s S O | Max_Span=SOME
MaxSpanPerRealDay | t T H | Max_Span=MANY Allow_One_Day_Exception_of_Plus_One=TRUTH
MaxSpanPerRealDay | s S H | Max_Span=MANY
MinRestingHours | t T s S O | Minimum_Resting_Hours=FEW Circular=TRUTH
MinRestingHoursBetweenMorningAndAfternoon | t T s S H | Minimum_Resting_Hours=FEW
MinGapsBetweenActivityTag | t T s S | Activity_Tag=TAG MinGaps=FEW
MinGapsBetweenActivityTagPerRealDay MinGapsBetweenActivityTagBetweenMorningAndAfternoon | t T s S H | Activity_Tag=TAG MinGaps=SOME
MinGapsBetweenOrderedPairOfActivityTags | t T s S | First_Activity_Tag=N1 Second_Activity_Tag=N2 MinGaps=FEW
MinGapsBetweenOrderedPairOfActivityTagsPerRealDay | t T s S H | First_Activity_Tag=N1 Second_Activity_Tag=N2 MinGaps=SOME
MinGapsBetweenOrderedPairOfActivityTagsBetweenMorningAndAfternoon | t T s S H | First_Activity_Tag=N1 Second_Activity_Tag=N2 MinGaps=SOME
MaxActivityTagsPerDayFromSet | t T s S r R | THREE_TAGS
MaxActivityTagsPerRealDayFromSet | t T s S r R H | THREE_TAGS
MaxActivityTagsPerWeekFromSet | r R | THREE_TAGS
MaxActivityTagChangesPerDay | t T s S | Max_Activity_Tag_Changes_Per_Day=SMALL
MaxActivityTagChangesPerWeek | t T s S | Max_Activity_Tag_Changes_Per_Week=FEW
ActivityPreferredRoom | ~ @ | Activity_Id=ID Room=REAL_ROOM Permanently_Locked=true
ActivityPreferredRooms | ~ @ | Activity_Id=ID TWO_ROOMS
SubjectPreferredRoom | ~ @ | Subject=SUBJECT Room=REAL_ROOM
SubjectPreferredRooms | ~ @ | Subject=SUBJECT TWO_ROOMS
ActivityTagPreferredRoom | ~ @ | Activity_Tag=TAG Room=REAL_ROOM
ActivityTagPreferredRooms | ~ @ | Activity_Tag=TAG TWO_ROOMS
SubjectActivityTagPreferredRoom | ~ @ | Subject=SUBJECT Activity_Tag=TAG Room=REAL_ROOM
SubjectActivityTagPreferredRooms | ~ @ | Subject=SUBJECT Activity_Tag=TAG TWO_ROOMS
HomeRoom | t s ~ @ | Room=REAL_ROOM
HomeRooms | t s ~ @ | TWO_ROOMS
NotAvailableTimes | r ~ | Not_Available_Time=TWICE
RoomNotAvailableTimes | t @ | Room=r0 Not_Available_Time=SOME_SLOTS
ActivitiesOccupyMaxDifferentRooms | @ | IDS Max_Number_of_Different_Rooms=FEW
ActivitiesSameRoomIfConsecutive | @ | IDS
MaxBuildingChangesPerDay | t T s S @ | Max_Building_Changes_Per_Day=SMALL
MaxBuildingChangesPerRealDay | t T s S @ H | Max_Building_Changes_Per_Day=SMALL
MaxBuildingChangesPerWeek | t T s S @ | Max_Building_Changes_Per_Week=SMALL
MaxBuildingChangesPerDayInInterval | t T s S @ | Max_Building_Changes_Per_Day=0 Interval_Start_Hour=EARLY Interval_End_Hour=LATE
MaxBuildingChangesPerRealDayInInterval | t T s S @ H | Max_Building_Changes_Per_Day=SMALL REAL_INTERVAL
MinGapsBetweenBuildingChanges | t T s S @ | Min_Gaps_Between_Building_Changes=FEW
MaxRoomChangesPerDay | t T s S @ | Max_Room_Changes_Per_Day=SMALL
MaxRoomChangesPerRealDay | t T s S @ H | Max_Room_Changes_Per_Day=SMALL
MaxRoomChangesPerWeek | t T s S @ | Max_Room_Changes_Per_Week=FEW
MaxRoomChangesPerDayInInterval | t T s S @ | Max_Room_Changes_Per_Day=0 Interval_Start_Hour=EARLY Interval_End_Hour=LATE
MaxRoomChangesPerRealDayInInterval | t T s S @ H | Max_Room_Changes_Per_Day=SMALL REAL_INTERVAL
MinGapsBetweenRoomChanges | t T s S @ | Min_Gaps_Between_Room_Changes=FEW
MaxActivitiesPerTeacher | r R | Max_Activities_Per_Teacher=SOME Keep_Same_Room_In_A_Building=TRUTH
MaxActivitiesInRoom | t @ | Room=REAL_ROOM Max_Activities_In_Room=FEW Keep_Same_Room_In_A_Building=TRUTH
BuildingMinOneActivityInEachAvailableTimeSlot | @ O | Building=b1
BuildingsMinOneActivityInEachAvailableTimeSlot | @ O |
`

var phrases = strings.NewReplacer(
	"THREE_TAGS", "Number_of_Activity_Tags=3 Activity_Tag=N1 Activity_Tag=N2 Activity_Tag=N3 Maximum_Allowed_Activity_Tags=FEW",
	"TWO_ROOMS", "Number_of_Preferred_Rooms=2 Preferred_Room=r1 Preferred_Room=r3",
	"REAL_INTERVAL", "Interval_Start_Day=Morning Interval_Start_Hour=EARLY Interval_End_Day=HALF Interval_End_Hour=LATE",
)

// scopes has each mark's prefix, and the field that goes with it.
var scopes = map[string][2]string{
	"t": {"Teacher", "Teacher=TEACHER "}, "T": {"Teachers"}, "s": {"StudentsSet", "Students=SET "}, "S": {"Students"},
	"r": {"Room", "Room=REAL_ROOM "}, "R": {"Rooms"},
}

var laterTypes = readTable()

func readTable() map[string]laterType {
	types := map[string]laterType{}
	for line := range strings.Lines(strings.TrimSpace(laterTable)) {
		parts := strings.Split(line, "|")
		marks := parts[1]
		family := laterType{fields: phrases.Replace(parts[2]), maySoften: strings.Contains(marks, "~"), isSpace: strings.Contains(marks, "@")}
		var prefixes [][2]string
		for mark := range strings.FieldsSeq(marks) {
			family.mode += map[string]string{"O": official, "H": halves, "E": terms, "B": blocks}[mark]
			if scope, isScope := scopes[mark]; isScope {
				prefixes = append(prefixes, scope)
			}
		}
		if prefixes == nil {
			prefixes = [][2]string{{}}
		}
		for name := range strings.FieldsSeq(parts[0]) {
			for _, scope := range prefixes {
				row := family
				row.fields, row.isSpace = scope[1]+row.fields, row.isSpace || strings.HasPrefix(scope[0], "Room")
				if strings.Contains(marks, "+") {
					row.with = map[byte]string{'T': "Teachers", 'S': "Students"}[scope[0][0]] + "MinHoursDaily"
				}
				types[scope[0]+name] = row
			}
		}
	}
	return types
}
