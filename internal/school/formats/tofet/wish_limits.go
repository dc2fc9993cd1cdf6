package tofet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// The wishes that shape someone's days. FET takes most of them only as musts.

// limitEach gives each class and teacher among some people a constraint, under a name that follows their scope.
func (x *exporter) limitEach(wish *document.Wish, people []document.ResourceID, name string, own ...element) fet.Fate {
	const mostOnHours = 2 // FET refuses a third on someone's hours
	kept := 0
	for _, id := range people {
		key := fmt.Sprint(id, " ", name)
		if x.KindOf(id) == document.RoomKind || strings.HasPrefix(name, "MaxHours") && x.limits[key] == mostOnHours {
			continue
		}
		x.limits[key]++
		kept++
		teacherTag := "Teacher_Name"
		if strings.HasPrefix(name, "MinGaps") {
			teacherTag = "Teacher"
		}
		scope, who := x.scopeOf(id, teacherTag)
		x.time = append(x.time, constraint(scope+name, percentOf(wish), append([]element{who}, own...)...))
	}
	return fet.FateOf(kept, len(people))
}

// limitAlike passes over those for whom FET would count more than Bellsat does.
func (x *exporter) limitAlike(wish *document.Wish, people []document.ResourceID, isAlike func(document.ResourceID) bool, name string, own ...element) fet.Fate {
	alike := collect.Where(people, isAlike)
	if wish.Importance != document.Must || isAboutSubjects(wish) || !wish.When.IsAlways() || alike == nil {
		return fet.FateOf(0, len(people))
	}
	fate := x.limitEach(wish, alike, name, own...)
	if len(alike) < len(people) {
		return fate.Weakened()
	}
	return fate
}

func (x *exporter) isPlain(id document.ResourceID) bool {
	return x.classes[id] == nil || x.classes[id].isPlain
}

// hasPlainGaps is false for someone who has lunch, which FET would take for a gap.
func (x *exporter) hasPlainGaps(id document.ResourceID) bool {
	return x.isPlain(id) && !slices.ContainsFunc(x.Wishes, func(wish document.Wish) bool {
		return wish.Kind == document.Lunch && wish.Importance != document.Off && slices.Contains(x.people(&wish), id)
	})
}

// limitHours is for the limits that FET can put on the lessons with a tag too.
func (x *exporter) limitHours(wish *document.Wish, name string, most element) fet.Fate {
	if !isAboutSubjects(wish) {
		return x.limitEach(wish, x.people(wish), name, most)
	}
	tag := x.tag(x.lessonsAbout(wish), string(wish.Kind))
	people := x.people(wish)
	classes := collect.Where(people, func(id document.ResourceID) bool { return x.classes[id] != nil })
	others := collect.Where(people, func(id document.ResourceID) bool { return x.classes[id] == nil })
	x.limitEach(wish, classes, "ActivityTag"+name, field("Activity_Tag", tag), most)
	return x.limitEach(wish, others, "ActivityTag"+name, field("Activity_Tag_Name", tag), most)
}

func (x *exporter) addMostPerDay(wish *document.Wish) fet.Fate {
	if wish.When.IsAlways() && wish.Number > 0 {
		return x.limitHours(wish, "MaxHoursDaily", field("Maximum_Hours_Daily", min(wish.Number, len(x.hourNames))))
	}
	return x.occupy(wish, "Max", wish.Number, x.eachDay(wish.When))
}

func (x *exporter) addMostInARow(wish *document.Wish) fet.Fate {
	if !wish.When.IsAlways() {
		return fet.LeftOut
	}
	return x.acrossBreaks(x.limitHours(wish, "MaxHoursContinuously", field("Maximum_Hours_Continuously", min(wish.Number, len(x.hourNames)))))
}

func (x *exporter) addLeastPerDay(wish *document.Wish) fet.Fate {
	if wish.Number < 2 {
		return fet.Kept // any busy day has that
	}
	return x.limitAlike(wish, x.people(wish), x.isPlain, "MinHoursDaily", field("Minimum_Hours_Daily", wish.Number), field("Allow_Empty_Days", true))
}

func (x *exporter) addLunch(wish *document.Wish) fet.Fate {
	return x.occupy(wish, "Max", max(len(wish.When.Periods)-max(wish.Number, 1), 0), x.eachDay(wish.When))
}

func (x *exporter) addWeeklyLimit(wish *document.Wish) fet.Fate {
	var weeks [][]cell
	for _, week := range x.Cycle.Weeks {
		if cells := collect.Where(x.cells(wish.When), func(c cell) bool { return c.Week == week.ID }); cells != nil {
			weeks = append(weeks, cells)
		}
	}
	if wish.Kind == document.LeastPerWeek {
		return x.occupy(wish, "Min", wish.Number, weeks)
	}
	return x.occupy(wish, "Max", wish.Number, weeks)
}

// occupy limits, in each of some spans, the cells in which each teacher or subgroup is busy. The bound is Max or Min.
func (x *exporter) occupy(wish *document.Wish, bound string, number int, spans [][]cell) fet.Fate {
	if wish.Importance != document.Must {
		return fet.LeftOut
	}
	people := x.people(wish)
	alike := collect.Where(people, func(id document.ResourceID) bool {
		return x.KindOf(id) != document.RoomKind && (bound == "Max" || x.isPlain(id))
	})
	for _, id := range alike {
		for _, lessons := range x.tracksOf(wish, id) {
			for _, span := range spans {
				if bound == "Max" && len(span) <= number || bound == "Min" && number == 0 {
					continue
				}
				own := slices.Concat(activityIDs(lessons), x.slots("Selected_Time_Slot", "Selected_", span), []element{field(bound+"_Number_of_Occupied_Time_Slots", number)})
				x.time = append(x.time, constraint("ActivitiesOccupy"+bound+"TimeSlotsFromSelection", fet.MustPercent, own...))
			}
		}
	}
	return fet.FateOf(len(alike), len(people))
}

// tracksOf returns the lessons of a wish's subjects that a teacher has, or each subgroup of a class.
func (x *exporter) tracksOf(wish *document.Wish, id document.ResourceID) (tracks [][]*lesson) {
	own := collect.Where(x.lessons, func(l *lesson) bool { return hasSubject(wish, l) && x.attends(id, l) })
	add := func(lessons []*lesson) {
		if lessons != nil && !slices.ContainsFunc(tracks, func(track []*lesson) bool { return slices.Equal(track, lessons) }) {
			tracks = append(tracks, lessons)
		}
	}
	if x.classes[id] == nil {
		add(own)
		return tracks
	}
	for _, one := range x.classes[id].leaves {
		add(collect.Where(own, func(l *lesson) bool { return slices.Contains(l.leaves, one) }))
	}
	return tracks
}

// overCycle is the fate of a limit on each week, which FET can put only on their sum.
func (x *exporter) overCycle(fate fet.Fate, number int) fet.Fate {
	if len(x.Cycle.Weeks) > 1 && number > 0 {
		return fate.Weakened()
	}
	return fate
}

func (x *exporter) addMostDays(wish *document.Wish) fet.Fate {
	first, end, isInterval := x.interval(wish.When)
	if wish.Importance != document.Must || isAboutSubjects(wish) || !isInterval {
		return fet.LeftOut
	}
	weeks := len(x.Cycle.Weeks)
	most := min(wish.Number*weeks, len(x.days))
	if wish.Kind == document.FreeHalfDays {
		most = max(len(x.days)-max(wish.Number, 1)*weeks, 0)
	}
	name, own := "MaxDaysPerWeek", []element{field("Max_Days_Per_Week", most)}
	if wish.When.Periods != nil || most == 0 {
		name, own = "Interval"+name, append([]element{field("Interval_Start_Hour", first), field("Interval_End_Hour", end)}, own...)
	}
	return x.overCycle(x.limitEach(wish, x.people(wish), name, own...), most)
}

// interval returns the first hour and the one after the last, if a wish chooses just those between on every day.
func (x *exporter) interval(when document.When) (first, end string, isInterval bool) {
	cells := x.cells(when)
	if cells == nil || len(when.Days)+len(when.Weeks) > 0 {
		return "", "", false
	}
	from, to := cells[0].hour, cells[0].hour
	for _, c := range cells {
		from, to = min(from, c.hour), max(to, c.hour)
	}
	if to+1 < len(x.hourNames) {
		end = x.hourNames[to+1]
	}
	between := collect.Where(x.cells(document.When{}), func(c cell) bool { return c.hour >= from && c.hour <= to })
	return x.hourNames[from], end, len(between) == len(cells)
}

func (x *exporter) addMostGaps(wish *document.Wish) fet.Fate {
	most := field("Max_Gaps", min(wish.Number*len(x.Cycle.Weeks), len(x.cellAt)))
	return x.overCycle(x.limitAlike(wish, x.people(wish), x.hasPlainGaps, "MaxGapsPerWeek", most), wish.Number)
}

func noGaps(kind document.ResourceKind) func(*exporter, *document.Wish) fet.Fate {
	return func(x *exporter, wish *document.Wish) fet.Fate {
		return x.limitAlike(wish, x.claimedAmong(wish, x.who(wish, kind)), x.hasPlainGaps, "MaxGapsPerWeek", field("Max_Gaps", 0))
	}
}

// addEarlyStarts is weaker in FET, which lets a day be empty. It is for whole classes, since any one group may start for Bellsat.
func (x *exporter) addEarlyStarts(wish *document.Wish) fet.Fate {
	classes := x.claimedAmong(wish, x.who(wish, document.ClassKind))
	isWhole := func(id document.ResourceID) bool { return x.classes[id] != nil && len(x.classes[id].leaves) == 1 }
	if classes == nil {
		return fet.Kept
	}
	return x.limitAlike(wish, classes, isWhole, "EarlyMaxBeginningsAtSecondHour", field("Max_Beginnings_At_Second_Hour", 0)).Weakened()
}
