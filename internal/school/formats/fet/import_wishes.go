package fet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// The weights that stand for importances.
const (
	MustPercent   = 100
	HighPercent   = 95
	MediumPercent = 80
	LowPercent    = 50
)

func (e entry) importance() document.Importance {
	switch {
	case e.isHard():
		return document.Must
	case e.percent >= HighPercent:
		return document.High
	case e.percent >= MediumPercent:
		return document.Medium
	}
	return document.Low
}

// mostNames keeps a list within a workbook's cell.
const mostNames = 40

// addWish cuts one with a long list in two, where that says the same.
func (m *importer) addWish(wish document.Wish) {
	first, rest := wish, wish
	switch {
	case len(wish.Who.Named) > mostNames:
		first.Who.Named, rest.Who.Named = wish.Who.Named[:mostNames], wish.Who.Named[mostNames:]
	case len(wish.Subjects) > mostNames && (wish.Kind == document.NotAt || wish.Kind == document.DaysApart):
		first.Subjects, rest.Subjects = wish.Subjects[:mostNames], wish.Subjects[mostNames:]
	default:
		m.addOnce(wish)
		return
	}
	m.addWish(first)
	m.addWish(rest)
}

func (m *importer) addOnce(wish document.Wish) {
	if key := fmt.Sprint(wish); !m.said[key] {
		m.said[key] = true
		wish.ID = document.NewID[document.WishID](m.data, "wish")
		m.data.Wishes = append(m.data.Wishes, wish)
	}
}

func (m *importer) importWishes() {
	m.index = document.NewIndex(m.data)
	if slices.ContainsFunc(m.data.Rooms, func(r document.Room) bool { return r.Site != "" }) {
		m.addWish(document.Wish{Kind: document.Travel, Importance: document.Off}) // the only general wish that is a must
	}
	var minDays []entry
	for _, e := range m.entries {
		if e.name == "MinDaysBetweenActivities" {
			minDays = append(minDays, e)
		} else if e.percent > 0 {
			m.losses.Add(m.importEntry(e), e.name, 1)
		}
	}
	m.importMinDays(minDays)
}

func (m *importer) importEntry(e entry) Fate {
	_, isLimit := m.weekTypeOf(e.name)
	switch {
	case isLimit:
		return m.importLimit(e)
	case types[e.name].phase == housing || e.name == "BreakTimes" || strings.HasPrefix(e.name, "Basic") || e.name == sameStartType && e.isHard():
		return Kept // the cycle and the courses have those, and count their own losses
	case e.name == "TeacherNotAvailableTimes" || e.name == "StudentsSetNotAvailableTimes":
		return m.importAbsence(e)
	case e.name == "RoomNotAvailableTimes":
		room, _ := m.roomNames.in(e.node, "Room")
		if id, isReal := m.roomIDs[m.roomResource(room)]; isReal {
			m.closeTimes(e, document.Who{Named: []document.ResourceID{id}})
		}
		return Kept
	case e.name == "ActivityPreferredStartingTime" || e.name == "ActivityPreferredDay":
		return m.importStart(e)
	case strings.HasSuffix(e.name, "PreferredStartingTimes"):
		return m.importStarts(e, m.slots(e, "Preferred_Starting_Time"))
	case strings.HasSuffix(e.name, "PreferredTimeSlots"):
		return m.confine(e, m.chosen(e), m.slots(e, "Preferred_Time_Slot"))
	case e.name == "ActivitiesOccupyMaxTimeSlotsFromSelection":
		return m.importOccupancy(e, document.MostPerWeek, e.number("Max_Number_of_Occupied_Time_Slots"))
	case e.name == "ActivitiesOccupyMinTimeSlotsFromSelection":
		return m.importOccupancy(e, document.LeastPerWeek, e.number("Min_Number_of_Occupied_Time_Slots"))
	}
	return LeftOut
}

func (m *importer) closeTimes(e entry, who document.Who) {
	for _, when := range m.whens(m.slots(e, "Not_Available_Time")) {
		m.addWish(document.Wish{Kind: document.Unavailable, Importance: e.importance(), Who: who, When: when})
	}
}

// importAbsence bars the times to the lessons of a part of a class, which cannot be unavailable by itself.
func (m *importer) importAbsence(e entry) Fate {
	whole, partial := m.peopleOf(e)
	if whole != nil {
		m.closeTimes(e, m.whoOf(whole))
	}
	var events []xhstt.EventIndex
	for _, p := range partial {
		p.hasAbsentPart = true
		for _, leaf := range sharedBy(m.subjectsOf(e), p.resources) {
			events = append(events, m.eventsOf[leaf]...)
		}
	}
	fate := m.bar(e, events, m.slots(e, "Not_Available_Time"))
	if fate == LeftOut && whole != nil {
		return InPart
	}
	return fate
}

func (m *importer) importStart(e entry) Fate {
	day, hour := m.school.days.optional(e.node, "Preferred_Day", "Day"), m.school.hours.optional(e.node, "Preferred_Hour", "Hour")
	if events := m.chosen(e); e.isHard() && day != none && hour != none && len(events) == 1 {
		return m.fix(events[0], m.time(day, hour))
	}
	return m.importStarts(e, m.where(func(time xhstt.TimeIndex) bool {
		return (day == none || m.day(time) == day) && (hour == none || m.hour(time) == hour)
	}))
}

// importStarts allows the times that any of the activities can reach from the starts.
func (m *importer) importStarts(e entry, starts []xhstt.TimeIndex) Fate {
	events := m.chosen(e)
	fitting := func(times []xhstt.TimeIndex, duration int) []xhstt.TimeIndex {
		return collect.Where(times, func(start xhstt.TimeIndex) bool {
			return m.hour(start)+duration <= m.grid.hours && !slices.Contains(m.breaks[start:][:duration], true)
		})
	}
	var reached []xhstt.TimeIndex
	for duration := range m.byDuration(events) {
		for _, start := range fitting(starts, duration) {
			reached = append(reached, m.all()[start:][:duration]...)
		}
	}
	reached = sorted.Distinct(reached)
	fate := m.confine(e, events, reached)
	for duration := range m.byDuration(events) {
		isNew := func(start xhstt.TimeIndex) bool {
			return covered(reached, start, duration) == duration && !sorted.Has(starts, start)
		}
		if slices.ContainsFunc(fitting(reached, duration), isNew) {
			return fate.Weakened()
		}
	}
	return fate
}

func (m *importer) confine(e entry, events []xhstt.EventIndex, allowed []xhstt.TimeIndex) Fate {
	return m.bar(e, events, m.where(func(time xhstt.TimeIndex) bool { return !sorted.Has(allowed, time) }))
}

func (m *importer) bar(e entry, events []xhstt.EventIndex, times []xhstt.TimeIndex) Fate {
	whens := m.whens(times)
	if whens == nil {
		return Kept
	}
	events = sorted.Distinct(events)
	wishes, reached := m.wishesAbout(events)
	for _, wish := range wishes {
		for _, when := range whens {
			if when.IsAlways() {
				when.Days = m.dayIDs
			}
			wish.Kind, wish.Importance, wish.When = document.NotAt, e.importance(), when
			m.addWish(wish)
		}
	}
	return FateOf(len(reached), len(events))
}

// wishesAbout names as many of some ascending events as subjects and people can, and no others. It returns those too.
func (m *importer) wishesAbout(events []xhstt.EventIndex) (wishes []document.Wish, reached []xhstt.EventIndex) {
	for _, own := range collect.GroupBy(events, func(e xhstt.EventIndex) string { return string(m.drafts[e].Subject) }) {
		subject := m.drafts[own[0]].Subject
		hasSubject := func(e xhstt.EventIndex) bool { return m.drafts[e].Subject == subject }
		var named []document.ResourceID
		if len(collect.Where(m.allEvents(), hasSubject)) > len(own) {
			named, own = m.peopleWithin(own, hasSubject)
		}
		if own == nil {
			continue
		}
		reached = append(reached, own...)
		if at := slices.IndexFunc(wishes, func(w document.Wish) bool { return slices.Equal(w.Who.Named, named) }); at >= 0 {
			wishes[at].Subjects = append(wishes[at].Subjects, subject)
		} else {
			wishes = append(wishes, document.Wish{Who: document.Who{Named: named}, Subjects: []document.SubjectID{subject}})
		}
	}
	return wishes, sorted.Distinct(reached)
}

// peopleWithin returns those whose lessons of a subject are all among some events, and those lessons.
func (m *importer) peopleWithin(events []xhstt.EventIndex, hasSubject func(xhstt.EventIndex) bool) (named []document.ResourceID, reached []xhstt.EventIndex) {
	for _, p := range m.people {
		own := collect.Where(p.events, hasSubject)
		if sorted.Includes(events, own) && !sorted.Includes(reached, own) {
			named = append(named, p.id)
			reached = sorted.Distinct(append(reached, own...))
		}
	}
	return named, reached
}

// importOccupancy is for the activities of just one teacher or undivided class.
func (m *importer) importOccupancy(e entry, kind document.WishKind, number int) Fate {
	events, times := sorted.Distinct(m.listed(e, "Activity_Id")), m.slots(e, "Selected_Time_Slot")
	if kind == document.MostPerWeek && number == 0 {
		return m.bar(e, events, times)
	}
	whens := m.whens(times)
	at := slices.IndexFunc(m.people, func(p *person) bool { return len(p.resources) == 1 && slices.Equal(p.events, events) })
	if at < 0 || len(whens) != 1 {
		return LeftOut
	}
	who := document.Who{Named: []document.ResourceID{m.people[at].id}}
	m.addWish(document.Wish{Kind: kind, Importance: document.Must, Who: who, When: whens[0], Number: min(number, document.MostTimes)})
	return Kept
}
