package tofet

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// The wishes that keep lessons apart.

// streamsAbout returns, for each week, the lessons of each course that a wish is about. Of those that run together it has one.
func (x *exporter) streamsAbout(wish *document.Wish) (streams [][]*lesson) {
	isAbout := map[string]bool{}
	for _, l := range x.lessonsAbout(wish) {
		isAbout[stream(l.course)] = true
	}
	lessons := collect.Where(x.lessons, func(l *lesson) bool { return isAbout[stream(l.course)] })
	for _, all := range collect.GroupBy(lessons, func(l *lesson) string { return fmt.Sprint(stream(l.course), l.week) }) {
		var own []*lesson
		for _, together := range collect.GroupBy(all, func(l *lesson) *cluster { return l.cluster }) {
			own = append(own, together[0])
		}
		if len(own) > 1 {
			streams = append(streams, own)
		}
	}
	return streams
}

// haveRoom reports whether their week is long enough for some lessons to be so many days apart.
func (x *exporter) haveRoom(lessons []*lesson, days int) bool {
	return (len(lessons)-1)*days < len(x.eachDay(document.When{Weeks: []document.WeekID{lessons[0].week}}))
}

// keepApart leaves out a wish under which FET would refuse the draft, as it allows no three lessons on a day at any weight.
func (x *exporter) keepApart(wish *document.Wish, lessons []*lesson, days int) bool {
	if wish.Importance == document.Off {
		return true
	}
	placed := collect.Where(lessons, func(l *lesson) bool { return l.placed != nil })
	byDay := collect.GroupBy(placed, func(l *lesson) int { return x.cellAt[l.placed.Time].day })
	isCrowded := slices.ContainsFunc(byDay, func(day []*lesson) bool { return len(day) > 2 })
	if !x.haveRoom(lessons, days) || isCrowded && wish.Importance != document.Must {
		return false
	}
	own := slices.Concat([]element{field("Consecutive_If_Same_Day", false)}, activityIDs(lessons), []element{field("MinDays", days)})
	x.time = append(x.time, constraint("MinDaysBetweenActivities", percentOf(wish), own...))
	return true
}

func (x *exporter) keepEachApart(wish *document.Wish, streams [][]*lesson, days int) fet.Fate {
	streams = collect.Where(streams, func(lessons []*lesson) bool { return x.claims(claim{kind: wish.Kind, lesson: lessons[0]}) })
	kept := collect.Where(streams, func(lessons []*lesson) bool { return x.keepApart(wish, lessons, days) })
	return fet.FateOf(len(kept), len(streams))
}

func (x *exporter) addSpread(wish *document.Wish) fet.Fate {
	return x.keepEachApart(wish, x.streamsAbout(wish), 1)
}

func (x *exporter) addDaysApart(wish *document.Wish) fet.Fate {
	const usual = 2
	days := cmp.Or(wish.Number, usual)
	streams := collect.Where(x.streamsAbout(wish), func(lessons []*lesson) bool {
		return isAboutSubjects(wish) || x.haveRoom(lessons, days) && (wish.Number > 0 || len(lessons) == 2)
	})
	return x.keepEachApart(wish, streams, days)
}

func (x *exporter) addNotSameDay(wish *document.Wish) fet.Fate {
	if !wish.When.IsAlways() {
		return fet.LeftOut
	}
	who, seen := x.who(wish, document.ClassKind), map[[2]int]bool{}
	others := collect.Where(x.lessons, func(l *lesson) bool { return slices.Contains(wish.Others, l.course.Subject) })
	kept := 0
	for _, a := range collect.Where(x.lessons, func(l *lesson) bool { return hasSubject(wish, l) }) {
		for _, b := range others {
			pair := [2]int{min(a.id, b.id), max(a.id, b.id)}
			areOptions := a.course.Together != "" && a.course.Together == b.course.Together
			if seen[pair] || a.week != b.week || areOptions || stream(a.course) == stream(b.course) || !x.shareSomeone(a, b, who) {
				continue
			}
			seen[pair] = true
			if x.keepApart(wish, []*lesson{a, b}, 1) {
				kept++
			}
		}
	}
	return fet.FateOf(kept, len(seen))
}

func (x *exporter) shareSomeone(a, b *lesson, among []document.ResourceID) bool {
	return slices.ContainsFunc(among, func(id document.ResourceID) bool {
		isShared := func(one *leaf) bool { return one.class.ID == id && slices.Contains(b.leaves, one) }
		return x.attends(id, a) && x.attends(id, b) && (x.classes[id] == nil || slices.ContainsFunc(a.leaves, isShared))
	})
}

func (x *exporter) addNotRightAfter(wish *document.Wish) fet.Fate {
	first := collect.Where(x.lessons, func(l *lesson) bool { return slices.Contains(wish.Others, l.course.Subject) })
	second := collect.Where(x.lessons, func(l *lesson) bool { return hasSubject(wish, l) })
	if wish.Importance != document.Must || !wish.When.IsAlways() || overlap(first, second) {
		return fet.LeftOut
	}
	own := []element{field("First_Activity_Tag", x.tag(first, "Before")), field("Second_Activity_Tag", x.tag(second, "Not right after")), field("MinGaps", 1)}
	return x.acrossBreaks(x.limitEach(wish, x.who(wish, document.ClassKind), "MinGapsBetweenOrderedPairOfActivityTags", own...))
}

// acrossBreaks is for wishes that look across a short break, where FET sees a free hour.
func (x *exporter) acrossBreaks(fate fet.Fate) fet.Fate {
	if slices.ContainsFunc(x.Cycle.Periods, func(p document.Period) bool { return p.IsBreak }) {
		return fate.Weakened()
	}
	return fate
}
