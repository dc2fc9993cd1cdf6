package compile

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// The wishes that spread a course over its week.

func (k *compiler) addSpread(wish *document.Wish) {
	streams := k.streamsAbout(wish)
	for _, p := range k.parallels { // a frame weighs in with its courses
		isAbout := func(c *course) bool { return slices.Contains(streams, c.stream) }
		if p.frame != nil && !slices.ContainsFunc(p.courses, func(c *course) bool { return !isAbout(c) }) {
			streams = append(streams, p.frame.stream)
		}
	}
	var rules gathered
	for i := range k.weeks {
		w := &k.weeks[i]
		for _, s := range streams {
			own := k.weekOf(s, w)
			if own.most < 2 || w.days == nil {
				continue
			}
			limits := xhstt.Range{Max: divideUp(own.most, len(w.days))}
			if own.most%len(w.days) != 0 && k.purpose != forFirstMaps {
				limits.Min = own.least / len(w.days)
			}
			rule := rules.get(k.keyOf(wish, w.Name, limits), xhstt.Constraint{
				Kind: xhstt.SpreadEvents, TimeGroups: w.days, GroupLimits: slices.Repeat([]xhstt.Range{limits}, len(w.days)),
			})
			rule.EventGroups = append(rule.EventGroups, k.groupOfWeek(s, w, own))
		}
	}
	k.addAll(&rules, wish)
}

// addDaysApart allows one lesson in any so many days. Unless it names subjects, it passes over courses that have too many for that.
// Without a number as well, it is about courses of two lessons.
func (k *compiler) addDaysApart(wish *document.Wish) {
	const usual = document.UsualDaysApart
	apart := cmp.Or(wish.Number, usual)
	var rules gathered
	for _, c := range k.coursesAbout(wish) {
		var weeks []*week
		for i := range k.weeks {
			w := &k.weeks[i]
			lessons := k.weekOf(c.stream, w).most
			if lessons < 2 || w.days == nil {
				continue
			}
			fits := (lessons-1)*apart <= k.dayNumber(w.days[len(w.days)-1])-k.dayNumber(w.days[0])
			if isAboutSubjects(wish) || fits && (wish.Number > 0 || lessons == 2) {
				weeks = append(weeks, w)
			}
		}
		if weeks == nil || !k.claims(wish, xhstt.NoResource, c.stream.courses[0]) {
			continue
		}
		for _, w := range weeks {
			key := k.keyOf(wish, w.Name)
			if !rules.has(key) {
				rules.get(key, k.daysApart(w, apart))
			}
			rules.byKey[key].EventGroups = append(rules.byKey[key].EventGroups, k.groupOfWeek(c.stream, w, k.weekOf(c.stream, w)))
		}
	}
	k.add(k.nameOf(wish), wish, rules.all()...)
}

func (k *compiler) daysApart(w *week, apart int) xhstt.Constraint {
	c := xhstt.Constraint{Kind: xhstt.SpreadEvents}
	for first, reached := 0, 0; reached < len(w.days); first++ {
		near := collect.Where(w.days[first:], func(day xhstt.TimeGroupIndex) bool { return k.dayNumber(day)-k.dayNumber(w.days[first]) < apart })
		if first+len(near) == reached {
			continue
		}
		reached = first + len(near)
		var times []xhstt.TimeIndex
		for _, day := range near {
			times = append(times, k.in.TimeGroups[day].Times...)
		}
		c.TimeGroups = append(c.TimeGroups, k.span(k.view.DayOf(times[0]).Title+" to "+k.view.DayOf(times[len(times)-1]).Name, times))
		c.GroupLimits = append(c.GroupLimits, xhstt.Range{Max: 1})
	}
	if apart == 1 {
		return should(c, "have its lessons on different days")
	}
	return should(c, "have %s between its lessons", words.Plural(apart-1, "day"))
}
