package tofet

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// The wishes that say when lessons may be.

// absencesOf returns when someone must be free, by the school's wishes and by the draft.
func (x *exporter) absencesOf(id document.ResourceID) []cell {
	isAbsent := map[document.Time]bool{}
	for _, wish := range x.Wishes {
		if wish.Kind == document.Unavailable && wish.Importance == document.Must && slices.Contains(x.who(&wish), id) {
			for _, c := range x.cells(wish.When) {
				isAbsent[c.Time] = true
			}
		}
	}
	for _, absence := range collect.Where(x.draft.Absences, func(a document.Absence) bool { return a.Who == id }) {
		for _, time := range absence.Times {
			isAbsent[time] = true
		}
	}
	return collect.Where(x.cells(document.When{}), func(c cell) bool { return isAbsent[c.Time] })
}

// addAbsences has one constraint for each person, since FET drops any further one.
func (x *exporter) addAbsences() {
	for _, id := range x.who(&document.Wish{}, document.ResourceKinds...) {
		cells := x.absencesOf(id)
		if cells == nil {
			continue
		}
		if x.KindOf(id) == document.RoomKind {
			x.closeRoom(id, fet.MustPercent, cells)
			continue
		}
		scope, who := x.scopeOf(id, "Teacher")
		x.time = append(x.time, constraint(scope+"NotAvailableTimes", fet.MustPercent, append([]element{who}, x.slots("Not_Available_Time", "", cells)...)...))
	}
}

func (x *exporter) closeRoom(id document.ResourceID, percent int, cells []cell) {
	for _, place := range x.places[id] {
		own := append([]element{field("Room", place)}, x.slots("Not_Available_Time", "", cells)...)
		x.space = append(x.space, constraint("RoomNotAvailableTimes", percent, own...))
	}
}

func (x *exporter) addUnavailable(wish *document.Wish) fet.Fate {
	if wish.Importance == document.Must {
		return fet.Kept // among the absences
	}
	return x.addTimeWish(wish)
}

func (x *exporter) addTimeWish(wish *document.Wish) fet.Fate {
	isAllowed := func(c cell) bool { return wish.When.Has(c.Time) == (wish.Kind == document.OnlyAt) }
	all, fate := x.cells(document.When{}), fet.Kept
	rooms := collect.Where(x.who(wish), func(id document.ResourceID) bool { return x.KindOf(id) == document.RoomKind })
	if rooms != nil && isAboutSubjects(wish) {
		fate = fet.InPart // just the lessons that are sure to be in those rooms
	} else {
		for _, id := range rooms {
			x.closeRoom(id, percentOf(wish), collect.Where(all, func(c cell) bool { return !isAllowed(c) }))
		}
	}
	if rooms == nil || isAboutSubjects(wish) || len(rooms) < len(x.who(wish)) {
		x.confine(x.lessonsAbout(wish), string(wish.Kind), percentOf(wish), collect.Where(all, isAllowed))
	}
	return fate
}

// confine keeps some lessons within some cells, through a tag.
func (x *exporter) confine(lessons []*lesson, title string, percent int, allowed []cell) {
	if lessons == nil {
		return
	}
	filter := []element{field("Teacher_Name", ""), field("Students_Name", ""), field("Subject_Name", ""), field("Activity_Tag_Name", x.tag(lessons, title))}
	x.time = append(x.time, constraint("ActivitiesPreferredTimeSlots", percent, append(filter, x.slots("Preferred_Time_Slot", "Preferred_", allowed)...)...))
}

// addFixed has to pick the lesson for each time: the one that is there already, or else the first that fits.
func (x *exporter) addFixed(wish *document.Wish) fet.Fate {
	lessons, kept, all := x.lessonsAbout(wish), 0, 0
	for _, start := range x.cells(wish.When) {
		inWeek := collect.Where(lessons, func(l *lesson) bool { return l.week == start.Week })
		if inWeek == nil {
			continue
		}
		all++
		at := slices.IndexFunc(inWeek, func(l *lesson) bool {
			return l.placed != nil && l.placed.Time == start.Time || l.cluster.fixed != nil && *l.cluster.fixed == start
		})
		if at < 0 {
			at = slices.IndexFunc(inWeek, func(l *lesson) bool { return l.placed == nil && l.cluster.fixed == nil && x.hasRoomAt(l, start) })
			if slices.ContainsFunc(inWeek, func(l *lesson) bool { return l.length != inWeek[0].length }) {
				x.losses.Add(fet.Settled, "lengths of fixed lessons, each the longest that fits", 1)
			}
		}
		if at < 0 {
			continue
		}
		kept++
		l, isMust := inWeek[at], wish.Importance == document.Must
		if !l.isFixed {
			x.lock(l, start, percentOf(wish), isMust)
		}
		l.cluster.fixed, l.isFixed = &start, l.isFixed || isMust
	}
	return fet.FateOf(kept, all)
}

// hasRoomAt reports whether a long lesson would run into no break, no absence and no other fixed lesson of its people.
func (x *exporter) hasRoomAt(l *lesson, start cell) bool {
	later := collect.Where(x.days[start.day], func(c cell) bool { return c.hour > start.hour && c.hour < start.hour+l.length })
	blocks := func(wish document.Wish) bool {
		isThen := slices.ContainsFunc(later, func(c cell) bool { return wish.When.Has(c.Time) != (wish.Kind == document.OnlyAt) })
		if wish.Importance != document.Must || !isThen {
			return false
		}
		switch wish.Kind {
		case document.Unavailable, document.NotAt, document.OnlyAt:
			return slices.Contains(x.lessonsAbout(&wish), l)
		case document.Fixed:
			return slices.ContainsFunc(x.lessonsAbout(&wish), func(other *lesson) bool {
				return other.week == l.week && (overlap(other.teachers, l.teachers) || overlap(other.leaves, l.leaves))
			})
		}
		return false
	}
	return x.fits(start, l.cluster.lessons[0].length) && !slices.ContainsFunc(x.Wishes, blocks)
}
