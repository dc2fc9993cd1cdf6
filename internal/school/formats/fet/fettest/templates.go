package fettest

// templates has the fields of some of FET 6's types of constraint. A word in capitals stands for something drawn at random.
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
