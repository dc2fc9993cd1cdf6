package compile

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// The wishes that say when lessons may be.

func (k *compiler) addUnavailable(wish *document.Wish) {
	k.add(k.nameOf(wish), wish, xhstt.Constraint{Kind: xhstt.AvoidUnavailableTimes, Resources: k.withPupils(wish, k.who(wish)), Times: k.timesAt(wish.When)})
}

func (k *compiler) addFixed(wish *document.Wish) {
	at := slices.IndexFunc(k.courses, func(c *course) bool { return c.id == wish.Course })
	if at < 0 { // it has no periods
		return
	}
	c := k.courses[at]
	for _, l := range c.events {
		rule := xhstt.Constraint{Kind: xhstt.SpreadEvents, EventGroups: []xhstt.EventGroupIndex{l.group}}
		for _, t := range k.timesAt(wish.When) {
			if k.slots[t].Week == l.week.ID {
				rule.TimeGroups = append(rule.TimeGroups, k.groupOfTime(t))
			}
		}
		if l.isExtra() && c.Periods == 0 {
			rule.TimeGroups = k.slotsOfWeeks(wish.When)
		}
		if rule.GroupLimits = slices.Repeat([]xhstt.Range{{Min: 1, Max: 1}}, len(rule.TimeGroups)); rule.TimeGroups != nil {
			k.add("Fixed: "+c.title, wish, rule)
		}
	}
}

// addTimeWish bars starts to the courses of classes. For teachers and rooms, which may be chosen, it bars times.
func (k *compiler) addTimeWish(wish *document.Wish) {
	barred := k.barredBy(wish)
	duty := "have no lesson" + k.whenText(wish.When)
	if wish.Kind == document.OnlyAt {
		duty = "have lessons only" + k.whenText(wish.When)
	}
	if barred == nil {
		return
	}
	if len(barred) == len(k.slots) {
		k.doubt(wish, "this wish leaves its lessons no period at all")
	}
	who := k.who(wish)
	isClass := func(r xhstt.ResourceIndex) bool { return k.isOfType(r, classType) }
	var pupils []*pupil // whose sets it is about
	if isAboutSubjects(wish) {
		pupils = k.choosersOf(wish)
	} else if !wish.Who.IsEmpty() {
		who = k.withPupils(wish, who)
	}
	isNamed := func(r xhstt.ResourceIndex) bool { return sorted.Has(who, r) }
	var parts gathered
	for _, c := range k.courses {
		if !hasSubject(wish, c) || !wish.Who.IsEmpty() && !slices.ContainsFunc(c.classes, isNamed) && !k.isOpenTo(c, pupils) {
			continue
		}
		for _, l := range c.events {
			for _, length := range slices.Compact(append(slices.Clone(l.lengths), 1)) {
				key := k.keyOf(wish, length)
				if !parts.has(key) {
					parts.get(key, should(k.clearOf(barred, length), "%s", duty))
				}
				parts.byKey[key].Events = append(parts.byKey[key].Events, l.event)
			}
		}
	}
	others := k.actors(wish, slices.DeleteFunc(who, isClass))
	k.add(k.nameOf(wish), wish, append(parts.all(), on(others, should(xhstt.Constraint{Kind: xhstt.AvoidUnavailableTimes, Times: barred}, "%s", duty))...)...)
}

func (k *compiler) barredBy(wish *document.Wish) []xhstt.TimeIndex {
	return collect.Where(k.timesAt(document.When{}), func(t xhstt.TimeIndex) bool { return wish.When.Has(k.slots[t].Time) != (wish.Kind == document.OnlyAt) })
}

// clearOf bars some times as starts to lessons of any length if given 1, and otherwise the further starts from which such a long one runs into them.
func (k *compiler) clearOf(barred []xhstt.TimeIndex, length int) xhstt.Constraint {
	c := xhstt.Constraint{Kind: xhstt.PreferTimes}
	if length > 1 {
		c.Duration = length
	}
	c.Times = collect.Where(k.timesAt(document.When{}), func(start xhstt.TimeIndex) bool {
		next, isBarred := slices.BinarySearch(barred, start)
		if length == 1 {
			return !isBarred
		}
		return isBarred || next == len(barred) || int(barred[next]-start) >= length
	})
	return c
}
