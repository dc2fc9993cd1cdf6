package compile

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// The wish that the weeks of a cycle are alike.

// addSameEachWeek is about slots if it names subjects, about days off if it names only people, and otherwise about both.
func (k *compiler) addSameEachWeek(wish *document.Wish) {
	if len(k.weeks) == 1 {
		return
	}
	if !isAboutSubjects(wish) {
		k.addSameDays(*wish)
	}
	if isAboutSubjects(wish) || wish.Who.IsEmpty() {
		k.addSameSlots(wish)
	}
}

// addSameSlots takes each row of several weeks by itself, and a course's rows of single weeks together.
func (k *compiler) addSameSlots(wish *document.Wish) {
	var parts gathered
	add := func(title string, events []*weekEvent) {
		if slices.ContainsFunc(events, func(l *weekEvent) bool { return l.week != events[0].week }) {
			c := k.inSameSlots(title, events)
			group := c.EventGroups[0]
			c.EventGroups = nil
			parts.apply(fmt.Sprint(c.Limits), c, actor{xhstt.NoResource, group})
		}
	}
	streams := k.streamsAbout(wish)
	for _, s := range streams {
		var single []*weekEvent
		for _, c := range s.courses {
			events := collect.Where(c.events, func(l *weekEvent) bool { return !l.isExtra() })
			if add(c.title, events); len(events) == 1 {
				single = append(single, events[0])
			}
		}
		if k.ASc == "" { // where such rows are lessons of their own
			add(s.title, single)
		}
	}
	k.add(k.nameOf(wish), wish, parts.all()...)
	if k.ASc != "" {
		k.add(k.nameOf(wish)+": rooms", wish, k.inSameRooms(streams))
	}
}

// inSameRooms is for aSc, where a lesson of several weeks is one card with one room.
func (k *compiler) inSameRooms(streams []*stream) xhstt.Constraint {
	var slots []xhstt.Slot
	for _, group := range k.slotsOfWeeks(document.When{}) {
		slots = append(slots, k.in.TimeGroups[group].Times)
	}
	rooms := k.placesBy(func(room *document.Room) string { return string(room.ID) })
	c := xhstt.Constraint{Kind: xhstt.Defined, Definition: nearness{spanOf: k.numbered(slots), counts: k.mask(document.When{}), places: rooms}}
	for _, s := range streams {
		for _, own := range s.courses {
			for _, l := range own.events[1:] {
				if rooms.ofEvent[l.event] == byRoom && !l.isExtra() {
					c.EventPairs = append(c.EventPairs, xhstt.EventPair{First: own.events[0].event, Second: l.event})
				}
			}
		}
	}
	return should(c, "have the same room in the same slot")
}

// inSameSlots allows some events no more slots between them than their fullest week needs.
func (k *compiler) inSameSlots(title string, events []*weekEvent) xhstt.Constraint {
	periods, most := map[*week]int{}, 0
	for _, l := range events {
		periods[l.week] += l.periods
		most = max(most, periods[l.week])
	}
	if k.weeklySlots == nil {
		k.weeklySlots = k.slotsOfWeeks(document.When{})
	}
	return should(xhstt.Constraint{
		Kind: xhstt.ClusterBusyTimes, TimeGroups: k.weeklySlots, Limits: xhstt.Range{Max: most},
		EventGroups: []xhstt.EventGroupIndex{k.marker(title, xhstt.NoResource, indicesOf(events))},
	}, "have the same slots in each week")
}

func (k *compiler) addSameDays(wish document.Wish) {
	who := k.who(&wish)
	for i := 0; wish.Who.IsEmpty() && i < len(k.Wishes); i++ {
		if limit := &k.Wishes[i]; limit.Kind == document.MostDays && limit.Importance != document.Off && !isAboutSubjects(limit) {
			who = append(who, k.people(limit)...)
		}
	}
	if wish.ID == "" {
		wish.Importance = document.High
	}
	var parts gathered
	for _, r := range k.claimedAmong(&wish, sorted.Distinct(who)) {
		if rule := k.sameDaysOf(r); rule.days != nil {
			parts.apply(fmt.Sprint(rule), xhstt.Constraint{Kind: xhstt.Defined, Definition: rule}, actor{r, all})
		}
	}
	name := k.nameOf(&wish)
	if wish.Who.IsEmpty() {
		name += ": days off"
	}
	k.add(name, &wish, parts.all()...)
}

// sameDaysOf passes over the weeks in which someone has no lessons, and the days on which they must be free.
func (k *compiler) sameDaysOf(r xhstt.ResourceIndex) (rule sameDays) {
	byDay := map[document.DayID][]xhstt.Slot{}
	for i := range k.weeks {
		w := &k.weeks[i]
		teaches := slices.ContainsFunc(k.coursesOf[r], func(c *course) bool { return document.Includes(c.Weeks, w.ID) })
		for j := 0; teaches && j < len(w.days); j++ {
			if times := k.in.TimeGroups[w.days[j]].Times; len(k.openTimes(r, w.days[j])) > 0 {
				byDay[k.slots[times[0]].Day] = append(byDay[k.slots[times[0]].Day], times)
			}
		}
	}
	for _, day := range k.Cycle.Days {
		if len(byDay[day.ID]) > 1 {
			rule.days = append(rule.days, byDay[day.ID])
		}
	}
	return rule
}

// sameDays counts the weeks in which someone has a day off that they work on in another.
type sameDays struct {
	kinds.Shared
	days [][]xhstt.Slot // by day, and then by week
}

func (sameDays) Type() string             { return "SameDays" }
func (sameDays) Duty(kinds.Source) string { return "have the same days off in each week" }

func (s sameDays) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) (deviations []int) {
	uses := t.Uses(c, point)
	for _, weeks := range s.days {
		off := collect.Where(weeks, func(day xhstt.Slot) bool {
			return !slices.ContainsFunc(day, func(time xhstt.TimeIndex) bool { return uses[time] > 0 })
		})
		deviations = append(deviations, len(off)%len(weeks))
	}
	return deviations
}

func (s sameDays) Lower(source kinds.Source) primitive.Primitive {
	var checks []primitive.Check
	for _, weeks := range s.days {
		check := kinds.BusySlots(weeks, xhstt.Range{Min: len(weeks), Max: len(weeks)})
		check.UnlessZero = true
		checks = append(checks, check)
	}
	return source.Week(checks...)
}
