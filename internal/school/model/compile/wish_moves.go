package compile

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// The wishes about moving between rooms and sites. A lesson with several rooms is in the first that is chosen, or else in its first.

const (
	roomRole, teacherRole = "Room", "Teacher"
	// noRole is the name of none, since the roles of those who always attend have an empty one.
	noRole = "none"
	// byRoom is the place of an event whose room decides it.
	byRoom = primitive.NoLabel - 1
)

// places numbers the rooms or the sites in which lessons are.
type places struct {
	ofRoom  []primitive.Label // by resource
	ofEvent []primitive.Label
}

func (p places) of(e xhstt.EventIndex, room xhstt.ResourceIndex) primitive.Label {
	switch {
	case p.ofEvent[e] != byRoom:
		return p.ofEvent[e]
	case room == xhstt.NoResource:
		return primitive.NoLabel
	}
	return p.ofRoom[room]
}

func (p places) roleIn(e xhstt.EventIndex) string {
	if p.ofEvent != nil && p.ofEvent[e] == byRoom {
		return roomRole
	}
	return noRole
}

func differ(a, b primitive.Label) bool {
	return a != b && a != primitive.NoLabel && b != primitive.NoLabel
}

// placesBy takes a function that names a room's place, if it has one.
func (k *compiler) placesBy(name func(*document.Room) string) places {
	p := places{slices.Repeat([]primitive.Label{primitive.NoLabel}, len(k.in.Resources)), slices.Repeat([]primitive.Label{primitive.NoLabel}, len(k.in.Events))}
	known := map[string]primitive.Label{"": primitive.NoLabel}
	for _, r := range k.in.ResourceTypes[roomType].Resources {
		place := name(k.Room[k.view.Resources[k.view.Original(r)].ID])
		if _, isKnown := known[place]; !isKnown {
			known[place] = primitive.Label(len(known) - 1)
		}
		p.ofRoom[r] = known[place]
	}
	for _, c := range k.courses {
		rooms := collect.Where(c.attending, func(r xhstt.ResourceIndex) bool { return k.isOfType(r, roomType) })
		rooms = rooms[:min(len(rooms), 1)]
		if choices := k.roomChoices(c); choices != nil {
			rooms = choices[0].among
		}
		for i := 0; rooms != nil && i < len(c.events); i++ {
			own := &p.ofEvent[c.events[i].event]
			if *own = p.ofRoom[rooms[0]]; slices.ContainsFunc(rooms, func(r xhstt.ResourceIndex) bool { return p.ofRoom[r] != *own }) {
				*own = byRoom
			}
		}
	}
	return p
}

// mayDiffer reports whether some events can be in two places.
func (p places) mayDiffer(events ...xhstt.EventIndex) bool {
	var own []primitive.Label
	for _, e := range events {
		if p.ofEvent[e] != primitive.NoLabel {
			own = append(own, p.ofEvent[e])
		}
	}
	return len(own) > 0 && (slices.Contains(own, byRoom) || len(sorted.Distinct(own)) > 1)
}

// addTravel takes a class's lessons two by two, since those that run together may be at several sites.
func (k *compiler) addTravel(wish *document.Wish) {
	sites := k.placesBy(func(room *document.Room) string { return document.Fold(room.Site) })
	if slices.Max(append(sites.ofRoom, 0)) == 0 {
		return
	}
	runs := k.runsAt(wish.When, k.isBeforeBreak)
	who := k.claimedAmong(wish, k.people(wish))
	ofClasses := xhstt.Constraint{Kind: xhstt.Defined, Definition: nearness{spanOf: k.numbered(runs), counts: k.mask(wish.When), mustTouch: true, places: sites}}
	for _, class := range collect.Where(who, func(r xhstt.ResourceIndex) bool { return k.isOfType(r, classType) }) {
		ofClasses.EventPairs = append(ofClasses.EventPairs, k.pairsOf(class, func(first, second *course) bool {
			a, b := first.events[0].event, second.events[0].event
			return sites.mayDiffer(a, b) && sites.ofEvent[a] != primitive.NoLabel && sites.ofEvent[b] != primitive.NoLabel
		})...)
	}
	ofClasses.EventPairs = distinctPairs(ofClasses.EventPairs)
	teachers := collect.Where(who, func(r xhstt.ResourceIndex) bool { return k.isOfType(r, teacherType) })
	k.add(k.nameOf(wish), wish,
		should(ofClasses, "have a break or a free period between them when they are at two sites"),
		should(k.limitMoves(teachers, sites, runs), "have a break or a free period between lessons at two sites"))
}

func (k *compiler) addFewRoomChanges(wish *document.Wish) {
	rooms := k.placesBy(func(room *document.Room) string { return string(room.ID) })
	people := collect.Where(k.people(wish), func(r xhstt.ResourceIndex) bool { return !k.isOfType(r, roomType) })
	c := k.limitMoves(people, rooms, k.runsAt(wish.When, k.isBeforeRest))
	k.add(k.nameOf(wish), wish, should(c, "stay in a room between lessons that follow each other%s", k.whenText(wish.When)))
}

// limitMoves passes over the lessons for which a class splits up in other ways than by one division.
func (k *compiler) limitMoves(people []xhstt.ResourceIndex, in places, runs []xhstt.Slot) xhstt.Constraint {
	rule := moves{places: in, runs: runs, whose: map[xhstt.EventGroupIndex]xhstt.ResourceIndex{}, isChosen: map[chosenFor]bool{}}
	c := xhstt.Constraint{Kind: xhstt.Defined, Definition: rule}
	for _, r := range people {
		courses := collect.Where(k.coursesOf[r], func(own *course) bool { return !own.isFrame && (slices.Contains(own.attending, r) || !own.has(r)) })
		for _, t := range k.tracksOf(r, courses) {
			events := eventsOf(collect.Where(t.courses, func(own *course) bool { return k.isOneOf(own, t.courses, r) })...)
			if !in.mayDiffer(events...) {
				continue
			}
			group := k.marker(t.title, r, events)
			c.EventGroups, rule.whose[group] = append(c.EventGroups, group), r
			for _, e := range eventsOf(collect.Where(t.courses, func(own *course) bool { return !own.has(r) })...) {
				rule.isChosen[chosenFor{e, r}] = true
			}
		}
	}
	return c
}

// isOneOf reports whether a course can run at the same time as no other of a class's.
func (k *compiler) isOneOf(c *course, others []*course, r xhstt.ResourceIndex) bool {
	return !slices.ContainsFunc(others, func(other *course) bool { return !k.overlap(k.groupsIn(c, r), k.groupsIn(other, r)) })
}

// moves counts the times at which someone is in another place than in the period before.
type moves struct {
	places
	runs     []xhstt.Slot
	whose    map[xhstt.EventGroupIndex]xhstt.ResourceIndex
	isChosen map[chosenFor]bool
}

// chosenFor is a teacher who has an event's lessons only if the choice falls on them.
type chosenFor struct {
	event   xhstt.EventIndex
	teacher xhstt.ResourceIndex
}

func (moves) Type() string               { return "Moves" }
func (moves) Duty(s kinds.Source) string { return s.Gloss.Duty }

// Changes returns the times of arrival, given all the lessons of a point's events. Where some overlap, the lowest place holds.
func (m moves) Changes(group xhstt.EventGroupIndex, meets []xhstt.Meet, holder func(xhstt.Meet, string) xhstt.ResourceIndex) (times []xhstt.TimeIndex) {
	placesAt := map[xhstt.TimeIndex][]primitive.Label{}
	for _, meet := range timed(meets) {
		place, who := m.of(meet.Event, holder(meet, roomRole)), m.whose[group]
		isThere := !m.isChosen[chosenFor{meet.Event, who}] || holder(meet, teacherRole) == who
		for t := meet.Start; isThere && place != primitive.NoLabel && int(t-meet.Start) < meet.Duration; t++ {
			placesAt[t] = append(placesAt[t], place)
		}
	}
	for _, run := range m.runs {
		for _, t := range run[1:] {
			if placesAt[t] != nil && placesAt[t-1] != nil && slices.Min(placesAt[t]) != slices.Min(placesAt[t-1]) {
				times = append(times, t)
			}
		}
	}
	return times
}

func (m moves) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	var meets []xhstt.Meet
	for _, e := range t.EventsAt(c, point) {
		meets = append(meets, t.MeetsOf(e)...)
	}
	return []int{len(m.Changes(c.EventGroups[point], meets, t.Holder))}
}

func (m moves) Lower(s kinds.Source) primitive.Primitive {
	who := m.whose[s.EventGroups[s.Position]]
	return &primitive.Labels{
		Rule: s.Rule, Of: m.of, Role: roomRole, Spans: m.runs, Count: primitive.Changes, Within: 1, InAll: true,
		Only: &primitive.Condition{Role: teacherRole, Resource: who, AppliesTo: func(e xhstt.EventIndex) bool { return m.isChosen[chosenFor{e, who}] }},
	}
}
