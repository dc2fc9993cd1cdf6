package tofet

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// wishWriters has the kinds of which FET can say something.
var wishWriters = map[document.WishKind]func(*exporter, *document.Wish) fet.Fate{
	document.Fixed:          (*exporter).addFixed,
	document.Unavailable:    (*exporter).addUnavailable,
	document.NotAt:          (*exporter).addTimeWish,
	document.OnlyAt:         (*exporter).addTimeWish,
	document.MostPerDay:     (*exporter).addMostPerDay,
	document.LeastPerDay:    (*exporter).addLeastPerDay,
	document.MostPerWeek:    (*exporter).addWeeklyLimit,
	document.LeastPerWeek:   (*exporter).addWeeklyLimit,
	document.MostDays:       (*exporter).addMostDays,
	document.FreeHalfDays:   (*exporter).addMostDays,
	document.MostGaps:       (*exporter).addMostGaps,
	document.NoClassGaps:    noGaps(document.ClassKind),
	document.FewTeacherGaps: noGaps(document.TeacherKind),
	document.EarlyStarts:    (*exporter).addEarlyStarts,
	document.MostInARow:     (*exporter).addMostInARow,
	document.Lunch:          (*exporter).addLunch,
	document.Spread:         (*exporter).addSpread,
	document.DaysApart:      (*exporter).addDaysApart,
	document.NotSameDay:     (*exporter).addNotSameDay,
	document.NotRightAfter:  (*exporter).addNotRightAfter,
	document.SameRoom:       (*exporter).addSameRoom,
	document.PreferredRoom:  (*exporter).addPreferredRoom,
	document.Travel:         (*exporter).addTravel,
	document.FewRoomChanges: (*exporter).addFewRoomChanges,
}

func (x *exporter) addWishes() {
	for _, wish := range x.WishesInForce() {
		write, isOn := wishWriters[wish.Kind], wish.Importance != document.Off
		fate := fet.LeftOut
		switch {
		case wish.Kind == document.SameEachWeek && len(x.Cycle.Weeks) == 1, wish.Kind.IsAboutSets() && x.Sets == nil:
			fate = fet.Kept
		case write != nil && (isOn || wish.Kind.Form().IsGeneral): // one that is off still has its say over a wider one
			fate = write(x, &wish)
		}
		if slices.ContainsFunc(wish.Who.Named, x.isPupil) {
			fate = fate.Weakened()
		}
		if wish.Importance == document.Must {
			x.losses.Add(fate, string(wish.Kind)+" as a must", 1)
		} else if isOn {
			x.losses.Add(fate, string(wish.Kind)+" as a wish", 1)
		}
	}
}

func percentOf(wish *document.Wish) int {
	switch {
	case wish.Importance == document.Must:
		return fet.MustPercent
	case wish.Importance >= document.High:
		return fet.HighPercent
	case wish.Importance >= document.Medium:
		return fet.MediumPercent
	}
	return fet.LowPercent
}

// who returns those that a wish names. If it names nobody, they are all of some kinds.
func (x *exporter) who(wish *document.Wish, otherwise ...document.ResourceKind) []document.ResourceID {
	kinds := wish.Who.All
	if wish.Who.IsEmpty() {
		kinds = otherwise
	}
	named := collect.Where(wish.Who.Named, func(id document.ResourceID) bool { return !slices.Contains(kinds, x.KindOf(id)) && !x.isPupil(id) })
	for _, kind := range kinds {
		for _, r := range x.Resources(kind) {
			named = append(named, r.ID)
		}
	}
	return named
}

func (x *exporter) isPupil(id document.ResourceID) bool { return x.KindOf(id) == document.PupilKind }

// people is who for a wish that is usually about classes and teachers, or with subjects about classes.
func (x *exporter) people(wish *document.Wish) []document.ResourceID {
	if isAboutSubjects(wish) {
		return x.who(wish, document.ClassKind)
	}
	return x.who(wish, document.ClassKind, document.TeacherKind)
}

func isAboutSubjects(wish *document.Wish) bool { return len(wish.Subjects) > 0 || wish.Course != "" }

func hasSubject(wish *document.Wish, l *lesson) bool {
	return document.Includes(wish.Subjects, l.course.Subject) && (wish.Course == "" || wish.Course == l.course.ID)
}

// attends reports whether someone is sure to be in a lesson.
func (x *exporter) attends(id document.ResourceID, l *lesson) bool {
	if x.KindOf(id) != document.RoomKind {
		return slices.Contains(l.course.Classes, id) || slices.Contains(l.teachers, id)
	}
	return slices.ContainsFunc(l.course.Rooms, func(need document.RoomNeed) bool {
		return slices.Equal(x.RoomsOf(l.course, need.Choices()...), []document.ResourceID{id})
	})
}

func (x *exporter) lessonsAbout(wish *document.Wish) []*lesson {
	who := x.who(wish)
	return collect.Where(x.lessons, func(l *lesson) bool {
		return hasSubject(wish, l) && (wish.Who.IsEmpty() || slices.ContainsFunc(who, func(id document.ResourceID) bool { return x.attends(id, l) }))
	})
}

// claim is the say of one kind of general wish over someone or a lesson. The narrowest wish has it.
type claim struct {
	kind   document.WishKind
	who    document.ResourceID
	lesson *lesson
}

func (x *exporter) claims(own claim) bool {
	isFree := !x.claimed[own]
	x.claimed[own] = true
	return isFree
}

func (x *exporter) claimedAmong(wish *document.Wish, people []document.ResourceID) []document.ResourceID {
	return collect.Where(people, func(id document.ResourceID) bool {
		return !wish.When.IsAlways() || x.claims(claim{kind: wish.Kind, who: id})
	})
}

func (x *exporter) claimedLessons(wish *document.Wish) []*lesson {
	return collect.Where(x.lessonsAbout(wish), func(l *lesson) bool { return x.claims(claim{kind: wish.Kind, lesson: l}) })
}

// scopeOf returns how the type of a constraint on a class or a teacher begins, and the field that names them.
func (x *exporter) scopeOf(id document.ResourceID, teacherTag string) (string, element) {
	if c := x.classes[id]; c != nil {
		return "StudentsSet", field("Students", c.name)
	}
	return "Teacher", field(teacherTag, document.Name(x.Index, id))
}

// tag gives some lessons a new activity tag.
func (x *exporter) tag(lessons []*lesson, wanted string) string {
	name := document.UnusedName(wanted, x.tags)
	x.tags = append(x.tags, name)
	for _, l := range lessons {
		l.tags = append(l.tags, name)
	}
	return name
}
