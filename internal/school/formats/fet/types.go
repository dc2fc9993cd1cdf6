package fet

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/bellsat/bellsat/xhstt"
)

// The tables of FET's types of constraint.

// phase orders the translation, since some constraints' meanings depend on others.
type phase uint8

const (
	closing phase = iota // breaks and absences, which are no gaps
	housing              // which rooms an activity may have
	other
	last // what depends on when rooms are closed
)

// constraintType is a row of the table.
type constraintType struct {
	translate func(*translator, entry)
	phase     phase
	maySoften bool // FET allows a weight below 100
}

func hard(translate func(*translator, entry)) constraintType {
	return constraintType{translate, other, false}
}

func weighted(translate func(*translator, entry)) constraintType {
	return constraintType{translate, other, true}
}

var (
	roomWishType  = constraintType{(*translator).wishForRooms, housing, true}
	oneEndType    = weighted((*translator).beginOrEndDay)
	eitherEndType = weighted((*translator).eitherEndOfDay)
	exclusionType = hard((*translator).excludeForActivities)
	inRoomType    = hard((*translator).maxActivitiesInRoom)
	buildingType  = constraintType{(*translator).keepBuildingsInUse, last, false}
)

// types has all but those on the week of a teacher, some students or a room, which are in weekTypes.
var types = map[string]constraintType{
	"BasicCompulsoryTime":          hard(func(*translator, entry) {}), // these two hold whether they are listed or not
	"BasicCompulsorySpace":         hard(func(*translator, entry) {}),
	"BreakTimes":                   {(*translator).breakTimes, closing, false},
	"TeacherNotAvailableTimes":     {(*translator).notAvailable, closing, false},
	"StudentsSetNotAvailableTimes": {(*translator).notAvailable, closing, false},

	"ActivityPreferredStartingTime":       weighted((*translator).preferredStart),
	"ActivityPreferredDay":                weighted((*translator).preferredStart),
	"ActivityPreferredStartingTimes":      weighted((*translator).preferredStarts),
	"ActivitiesPreferredStartingTimes":    weighted((*translator).preferredStarts),
	"SubactivitiesPreferredStartingTimes": weighted((*translator).preferredStarts),
	"ActivityPreferredTimeSlots":          weighted((*translator).preferredSlots),
	"ActivitiesPreferredTimeSlots":        weighted((*translator).preferredSlots),
	"SubactivitiesPreferredTimeSlots":     weighted((*translator).preferredSlots),

	"MinDaysBetweenActivities":      weighted((*translator).minDays),
	"MaxDaysBetweenActivities":      weighted((*translator).maxDays),
	"MinGapsBetweenActivities":      weighted((*translator).minGaps),
	"ActivitiesSameStartingTime":    weighted((*translator).sameStartingTime),
	"ActivitiesSameStartingDay":     weighted((*translator).sameStartingDay),
	"ActivitiesSameStartingHour":    weighted((*translator).sameStartingHour),
	"ActivitiesNotOverlapping":      weighted((*translator).notOverlapping),
	"ActivityTagsNotOverlapping":    weighted((*translator).tagsNotOverlapping),
	"TwoActivitiesOrdered":          weighted((*translator).ordered),
	"TwoActivitiesOrderedIfSameDay": weighted((*translator).orderedIfSameDay),
	"TwoActivitiesConsecutive":      weighted((*translator).consecutive),
	"TwoActivitiesGrouped":          weighted((*translator).twoGrouped),
	"ThreeActivitiesGrouped":        weighted((*translator).threeGrouped),

	"MinHalfDaysBetweenActivities":                  weighted((*translator).minHalfDays),
	"MaxHalfDaysBetweenActivities":                  weighted((*translator).maxHalfDays),
	"MaxTermsBetweenActivities":                     weighted((*translator).maxTerms),
	"MaxGapsBetweenActivities":                      weighted((*translator).maxGaps),
	"MaxDaysBetweenEachPairOfConsecutiveActivities": weighted((*translator).maxDaysToNext),
	"ActivitiesMaxHourlySpan":                       weighted((*translator).maxHourlySpan),
	"ActivitiesOverlapCompletelyOrDoNotOverlap":     hard((*translator).overlapWholly),
	"ActivitiesOverlapCompletelyOrDontOverlap":      hard((*translator).overlapWholly),
	"TwoSetsOfActivitiesOrdered":                    weighted((*translator).twoSetsOrdered),
	"TwoSetsOfActivitiesSameSections":               hard((*translator).sameSections),

	"ActivityBeginsStudentsDay": oneEndType, "ActivitiesBeginStudentsDay": oneEndType, "ActivityEndsStudentsDay": oneEndType, "ActivitiesEndStudentsDay": oneEndType,
	"ActivityBeginsTeachersDay": oneEndType, "ActivitiesBeginTeachersDay": oneEndType, "ActivityEndsTeachersDay": oneEndType, "ActivitiesEndTeachersDay": oneEndType,
	"ActivityBeginsOrEndsStudentsDay": eitherEndType, "ActivitiesBeginOrEndStudentsDay": eitherEndType,
	"ActivityBeginsOrEndsTeachersDay": eitherEndType, "ActivitiesBeginOrEndTeachersDay": eitherEndType,

	"ActivitiesPairOfMutuallyExclusiveTimeSlots":       exclusionType,
	"ActivitiesPairOfMutuallyExclusiveSetsOfTimeSlots": exclusionType,
	"ActivitiesOccupyMaxSetsOfTimeSlotsFromSelection":  exclusionType,

	"ActivitiesOccupyMaxTimeSlotsFromSelection":    hard((*translator).occupyMaxSlots),
	"ActivitiesOccupyMinTimeSlotsFromSelection":    hard((*translator).occupyMinSlots),
	"ActivitiesMaxSimultaneousInSelectedTimeSlots": hard((*translator).maxSimultaneous),
	"ActivitiesMinSimultaneousInSelectedTimeSlots": hard((*translator).minSimultaneous),
	"MaxTotalActivitiesFromSetInSelectedTimeSlots": hard((*translator).maxTotal),
	"ActivitiesMaxInATerm":                         hard((*translator).maxInATerm),
	"ActivitiesOccupyMaxTerms":                     hard((*translator).occupyMaxTerms),
	"ActivitiesMinInATerm":                         hard((*translator).minInATerm),

	"ActivitiesMaxTotalNumberOfStudentsInSelectedTimeSlots": hard((*translator).maxStudents),
	"ActivitiesMaxActivityTagsFromSetInSelectedTimeSlots":   hard((*translator).maxTagsInSlots),

	"ActivityPreferredRoom": roomWishType, "ActivityPreferredRooms": roomWishType,
	"SubjectPreferredRoom": roomWishType, "SubjectPreferredRooms": roomWishType,
	"ActivityTagPreferredRoom": roomWishType, "ActivityTagPreferredRooms": roomWishType,
	"SubjectActivityTagPreferredRoom": roomWishType, "SubjectActivityTagPreferredRooms": roomWishType,
	"TeacherHomeRoom": roomWishType, "TeacherHomeRooms": roomWishType,
	"StudentsSetHomeRoom": roomWishType, "StudentsSetHomeRooms": roomWishType,

	"RoomNotAvailableTimes":             weighted((*translator).roomNotAvailable),
	"TeacherRoomNotAvailableTimes":      weighted((*translator).teacherRoomNotAvailable),
	"ActivitiesOccupyMaxDifferentRooms": hard((*translator).maxDifferentRooms),
	"ActivitiesSameRoomIfConsecutive":   hard((*translator).sameRoomIfConsecutive),

	"RoomMaxActivitiesPerTeacher": inRoomType, "RoomsMaxActivitiesPerTeacher": inRoomType, "TeacherMaxActivitiesInRoom": inRoomType,
	"RoomMaxTeachersRepetitions": inRoomType, "RoomsMaxTeachersRepetitions": inRoomType,
	"BuildingMinOneActivityInEachAvailableTimeSlot": buildingType, "BuildingsMinOneActivityInEachAvailableTimeSlot": buildingType,
	"BuildingMinOneActivityInEachNonBreakTimeSlot": buildingType, "BuildingsMinOneActivityInEachNonBreakTimeSlot": buildingType,
}

func (t *translator) typeOf(name string) (constraintType, bool) {
	if row, known := types[name]; known {
		return row, true
	}
	return t.weekTypeOf(name)
}

// spanKind is what a constraint takes as its days.
type spanKind struct {
	noun  string
	spans func(grid) []xhstt.Slot
}

var (
	perDay       = spanKind{"day", grid.eachDay}
	perRealDay   = spanKind{"real day", grid.realDays}
	perMorning   = spanKind{"morning", grid.mornings}
	perAfternoon = spanKind{"afternoon", grid.afternoons}
	perWeek      = spanKind{"week", grid.wholeWeek}
)

// weekType is a row of the table, under a name that follows Teacher, Teachers, StudentsSet, Students, Room or Rooms.
type weekType struct {
	translate func(week)
	spanKind
	maySoften bool
}

var weekTypes = map[string]weekType{
	"MaxGapsPerWeek":                {week.maxGapsInAll, perDay, false},
	"MaxGapsPerDay":                 {week.maxGapsInEach, perDay, false},
	"MaxGapsPerRealDay":             {week.maxGapsInEach, perRealDay, false},
	"MaxZeroGapsPerAfternoon":       {week.noGaps, perAfternoon, false},
	"MaxGapsPerWeekForRealDays":     {week.maxGapsInAll, perRealDay, false},
	"MaxGapsPerMorningAndAfternoon": {week.maxGapsInBothHalves, perMorning, false},

	"MaxSingleGapsInSelectedTimeSlots":        {week.singleGapsInSlots, perDay, false},
	"MaxSingleEarlyGaps":                      {week.singleEarlyGaps, perDay, false},
	"MaxSingleEarlyMorningGaps":               {week.singleEarlyGaps, perMorning, false},
	"MaxSingleEarlyAfternoonGaps":             {week.singleEarlyGaps, perAfternoon, false},
	"MaxSingleGapsBetweenMorningAndAfternoon": {week.singleGapsAtNoon, perMorning, false},

	"PairOfMutuallyExclusiveTimeSlots":        {week.exclude, perDay, false},
	"PairOfMutuallyExclusiveSetsOfTimeSlots":  {week.exclude, perDay, false},
	"OccupyMaxSetsOfTimeSlotsFromSelection":   {week.exclude, perDay, false},
	"OccupiesMaxSetsOfTimeSlotsFromSelection": {week.exclude, perDay, false},

	"MaxHoursDaily":                    {week.maxHours, perDay, true},
	"MaxHoursDailyRealDays":            {week.maxHours, perRealDay, true},
	"MaxHoursDailyInInterval":          {week.maxHoursInInterval, perDay, true},
	"MaxHoursContinuously":             {week.maxHoursContinuously, perDay, true},
	"ActivityTagMaxHoursDaily":         {week.maxHours, perDay, true},
	"ActivityTagMaxHoursDailyRealDays": {week.maxHours, perRealDay, true},
	"ActivityTagMaxHoursContinuously":  {week.maxHoursContinuously, perDay, true},
	"MinHoursDaily":                    {week.minHours, perDay, false},
	"MinHoursDailyRealDays":            {week.minHours, perRealDay, false},
	"MinHoursPerMorning":               {week.minHours, perMorning, false},
	"MinHoursPerAfternoon":             {week.minHours, perAfternoon, false},
	"MaxHoursContinuouslyRealDays":     {week.maxHoursContinuously, perRealDay, true},
	"MaxHoursPerAllAfternoons":         {week.maxHoursInAll, perAfternoon, false},
	"MaxHoursPerTerm":                  {week.maxHoursPerTerm, perDay, false},
	"ActivityTagMinHoursDaily":         {week.minTagHours, perDay, false},

	"MaxDaysPerWeek":          {week.maxDays, perDay, false},
	"MaxRealDaysPerWeek":      {week.maxDays, perRealDay, false},
	"MaxMorningsPerWeek":      {week.maxDays, perMorning, false},
	"MaxAfternoonsPerWeek":    {week.maxDays, perAfternoon, false},
	"MinDaysPerWeek":          {week.minDays, perDay, false},
	"MinRealDaysPerWeek":      {week.minDays, perRealDay, false},
	"IntervalMaxDaysPerWeek":  {week.maxDaysInInterval, perDay, false},
	"MaxThreeConsecutiveDays": {week.maxThreeInARow, perDay, false},

	"MinMorningsPerWeek":              {week.minDays, perMorning, false},
	"MinAfternoonsPerWeek":            {week.minDays, perAfternoon, false},
	"MorningIntervalMaxDaysPerWeek":   {week.maxDaysInInterval, perMorning, false},
	"AfternoonIntervalMaxDaysPerWeek": {week.maxDaysInInterval, perAfternoon, false},
	"MaxTwoConsecutiveMornings":       {week.maxTwoInARow, perMorning, false},
	"MaxTwoConsecutiveAfternoons":     {week.maxTwoInARow, perAfternoon, false},
	"NoTwoConsecutiveDays":            {week.noTwoInARow, perDay, false},

	"EarlyMaxBeginningsAtSecondHour":            {week.early, perDay, false},
	"AfternoonsEarlyMaxBeginningsAtSecondHour":  {week.early, perAfternoon, false},
	"MorningsEarlyMaxBeginningsAtSecondHour":    {week.early, perMorning, false},
	"MaxSpanPerDay":                             {week.maxSpan, perDay, false},
	"MaxSpanPerRealDay":                         {week.maxSpan, perRealDay, false},
	"MinRestingHours":                           {week.restOvernight, perRealDay, false},
	"MinRestingHoursBetweenMorningAndAfternoon": {week.restAtNoon, perMorning, false},

	"MinGapsBetweenOrderedPairOfActivityTags":           {week.gapsBetweenTags, perDay, false},
	"MinGapsBetweenOrderedPairOfActivityTagsPerRealDay": {week.gapsBetweenTags, perRealDay, false},
	"MinGapsBetweenActivityTag":                         {week.gapsBetweenTags, perDay, false},
	"MinGapsBetweenActivityTagPerRealDay":               {week.gapsBetweenTags, perRealDay, false},
	"MaxTwoActivityTagsPerDayFromN1N2N3":                {week.maxTagsFromSet, perDay, false},
	"MaxTwoActivityTagsPerRealDayFromN1N2N3":            {week.maxTagsFromSet, perRealDay, false},
	"MaxActivityTagsPerDayFromSet":                      {week.maxTagsFromSet, perDay, false},
	"MaxActivityTagsPerRealDayFromSet":                  {week.maxTagsFromSet, perRealDay, false},
	"MaxActivityTagsPerWeekFromSet":                     {week.maxTagsFromSet, perWeek, false},
	"MaxActivityTagChangesPerDay":                       {week.maxTagChanges, perDay, false},
	"MaxActivityTagChangesPerWeek":                      {week.maxTagChanges, perDay, false},

	"MinGapsBetweenActivityTagBetweenMorningAndAfternoon":               {week.gapsBetweenTags, perMorning, false},
	"MinGapsBetweenOrderedPairOfActivityTagsBetweenMorningAndAfternoon": {week.gapsBetweenTags, perMorning, false},

	"MaxBuildingChangesPerRealDay":           {week.maxChanges, perRealDay, false},
	"MaxBuildingChangesPerDayInInterval":     {week.maxChangesInInterval, perDay, false},
	"MaxBuildingChangesPerRealDayInInterval": {week.maxChangesInInterval, perRealDay, false},
	"MaxRoomChangesPerDayInInterval":         {week.maxChangesInInterval, perDay, false},
	"MaxRoomChangesPerRealDayInInterval":     {week.maxChangesInInterval, perRealDay, false},
	"MaxBuildingChangesPerDay":               {week.maxChanges, perDay, false},
	"MaxBuildingChangesPerWeek":              {week.maxChanges, perDay, false},
	"MinGapsBetweenBuildingChanges":          {week.gapsBetweenChanges, perDay, false},
	"MaxRoomChangesPerDay":                   {week.maxChanges, perDay, false},
	"MaxRoomChangesPerRealDay":               {week.maxChanges, perRealDay, false},
	"MaxRoomChangesPerWeek":                  {week.maxChanges, perDay, false},
	"MinGapsBetweenRoomChanges":              {week.gapsBetweenChanges, perDay, false},
}

// fet5Names has what some names meant in FET 5's dialects for mornings and afternoons.
var fet5Names = map[string]string{
	"MaxHoursDaily": "MaxHoursDailyRealDays", "MaxHoursDailyHalfDays": "MaxHoursDaily", "ActivityTagMaxHoursDaily": "ActivityTagMaxHoursDailyRealDays",
	"MaxDaysPerWeek": "MaxRealDaysPerWeek", "MinDaysPerWeek": "MinRealDaysPerWeek", "MaxSpanPerDay": "MaxSpanPerRealDay", "MaxRoomChangesPerDay": "MaxRoomChangesPerRealDay",
}

var scope = regexp.MustCompile(`^(Teachers|Teacher|StudentsSet|Students|Rooms|Room)([A-Z].*)$`)

var forRooms = regexp.MustCompile(`^(PairOf|Occup|MaxActivityTagsPer)`)

func (t *translator) weekTypeOf(name string) (constraintType, bool) {
	match := scope.FindStringSubmatch(name)
	if match == nil {
		return constraintType{}, false
	}
	rest := match[2]
	if t.dialect != "" && t.mode == morningsAfternoons {
		rest = cmp.Or(fet5Names[rest], rest)
	}
	row, known := weekTypes[rest]
	known = known && (!strings.HasPrefix(name, "Room") || forRooms.MatchString(rest))
	return constraintType{phase: other, maySoften: row.maySoften, translate: func(t *translator, e entry) {
		if (row.noun == perMorning.noun || row.noun == perAfternoon.noun) && !t.needs(e, morningsAfternoons) {
			return
		}
		w := week{translator: t, entry: e, spans: row.spans(t.grid), noun: row.noun, tag: none}
		if strings.HasPrefix(rest, "ActivityTag") {
			w.tag, _ = t.tags.in(e.node, "Activity_Tag_Name", "Activity_Tag")
		}
		for _, w.resource = range t.subjectsOf(e) {
			if e.faults.Total == 0 {
				row.translate(w)
			}
		}
	}}, known
}
