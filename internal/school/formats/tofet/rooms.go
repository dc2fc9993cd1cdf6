package tofet

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

func (x *exporter) sites() (sites []string) {
	for _, room := range x.Rooms {
		if room.Site != "" {
			sites = collect.AppendNew(sites, x.siteOf(room))
		}
	}
	return sites
}

// siteOf has the first spelling of a room's.
func (x *exporter) siteOf(room document.Room) string {
	at := slices.IndexFunc(x.Rooms, func(other document.Room) bool { return strings.EqualFold(other.Site, room.Site) })
	return x.Rooms[at].Site
}

func (x *exporter) addRooms() {
	for _, room := range x.Rooms {
		x.places[room.ID] = []string{x.roomNames.add(room.Name)}
	}
	for _, room := range x.Rooms {
		for len(x.places[room.ID]) < room.AtOnce {
			x.places[room.ID] = append(x.places[room.ID], x.roomNames.add(room.Name))
		}
		if room.AtOnce > 1 {
			x.losses.Add(fet.Changed, "rooms for several lessons at once, which become several rooms", 1)
		}
		capacity := fet.AnyCapacity
		if room.Capacity != nil {
			capacity = min(*room.Capacity, capacity)
		}
		for _, name := range x.places[room.ID] {
			x.rooms = append(x.rooms, parent("Room", field("Name", name), field("Building", x.siteOf(room)), field("Capacity", capacity), field("Virtual", false)))
		}
	}
	for _, l := range x.lessons {
		x.house(l)
	}
}

func (x *exporter) placesFor(c *document.Course, choices ...document.RoomChoice) (places []string) {
	for _, id := range x.RoomsOf(c, choices...) {
		places = collect.AppendNew(places, x.places[id]...)
	}
	return places
}

// setsOf has the places for each of a course's needs.
func (x *exporter) setsOf(c *document.Course) (sets [][]string) {
	for _, need := range c.Rooms {
		sets = append(sets, x.placesFor(c, need.Choices()...))
	}
	return sets
}

func (x *exporter) house(l *lesson) {
	sets := x.setsOf(l.course)
	if sets == nil {
		return
	}
	allowed := sets[0]
	if len(sets) > 1 {
		allowed = []string{x.virtualRoom(sets)}
	}
	x.preferRooms(l, fet.MustPercent, allowed)
	held := x.heldPlaces(l, sets)
	if held == nil {
		return
	}
	room := []element{field("Room", held[0])}
	if len(sets) > 1 {
		room = append([]element{field("Room", allowed[0])}, counted("Number_of_Real_Rooms", fields("Real_Room", held))...)
	}
	own := slices.Concat([]element{field("Activity_Id", l.id)}, room, []element{field("Permanently_Locked", false)})
	x.space = append(x.space, constraint("ActivityPreferredRoom", fet.MustPercent, own...))
}

func (x *exporter) preferRooms(l *lesson, percent int, places []string) {
	own := append([]element{field("Activity_Id", l.id)}, counted("Number_of_Preferred_Rooms", fields("Preferred_Room", places))...)
	x.space = append(x.space, constraint("ActivityPreferredRooms", percent, own...))
}

// virtualRoom returns one that stands for a room of each set.
func (x *exporter) virtualRoom(sets [][]string) string {
	key := fmt.Sprintf("%q", sets)
	if x.virtuals[key] == "" {
		x.virtuals[key] = x.roomNames.add(fmt.Sprint("Several rooms ", len(x.virtuals)+1))
		var reals []element
		for _, set := range sets {
			reals = append(reals, parent("Set_of_Real_Rooms", counted("Number_of_Real_Rooms", fields("Real_Room", set))...))
		}
		own := []element{field("Name", x.virtuals[key]), field("Building", ""), field("Capacity", fet.AnyCapacity), field("Virtual", true)}
		x.rooms = append(x.rooms, parent("Room", append(own, counted("Number_of_Sets_of_Real_Rooms", reals)...)...))
	}
	return x.virtuals[key]
}

// heldPlaces returns the one that the draft gives a lesson from each set, or nil if it lacks any.
func (x *exporter) heldPlaces(l *lesson, sets [][]string) (held []string) {
	if l.placed == nil {
		return nil
	}
	var chosen []string
	for _, role := range slices.Sorted(maps.Keys(l.placed.Chosen)) {
		if place := x.placeOf(l.placed.Chosen[role]); place != "" {
			chosen = append(chosen, place)
		}
	}
	for _, set := range sets {
		switch {
		case len(set) == 1:
			held = append(held, set[0])
		case len(chosen) > 0 && slices.Contains(set, chosen[0]):
			held, chosen = append(held, chosen[0]), chosen[1:]
		default:
			return nil
		}
	}
	return held
}

// placeOf takes a draft's Id, which for a further place in a room ends as in /2. It is empty for anything but a room.
func (x *exporter) placeOf(id document.ResourceID) string {
	if places := x.places[id]; places != nil {
		return places[0]
	}
	cut := strings.LastIndex(string(id), "/")
	number, _ := strconv.Atoi(string(id[cut+1:]))
	if places := x.places[id[:max(cut, 0)]]; number >= 1 && number <= len(places) {
		return places[number-1]
	}
	return ""
}

func (x *exporter) addPreferredRoom(wish *document.Wish) fet.Fate {
	fate := fet.Kept
	for _, l := range x.claimedLessons(wish) {
		c := l.course
		if wish.Importance == document.Off || !slices.ContainsFunc(c.Rooms, func(need document.RoomNeed) bool { return need.Otherwise != nil }) {
			continue
		}
		if len(c.Rooms) > 1 || len(c.Rooms[0].Otherwise) > 1 {
			fate = fet.InPart
		}
		if best := x.placesFor(c, c.Rooms[0].RoomChoice); len(c.Rooms) == 1 && best != nil {
			x.preferRooms(l, percentOf(wish), best)
		}
	}
	return fate
}

func (x *exporter) addSameRoom(wish *document.Wish) fet.Fate {
	choosing := collect.Where(x.claimedLessons(wish), func(l *lesson) bool {
		return slices.ContainsFunc(l.course.Rooms, func(need document.RoomNeed) bool { return len(x.RoomsOf(l.course, need.Choices()...)) > 1 })
	})
	if choosing != nil && wish.Importance != document.Must {
		return fet.LeftOut
	}
	fate := fet.Kept
	for _, lessons := range collect.GroupBy(choosing, func(l *lesson) *document.Course { return l.course }) {
		if len(lessons[0].course.Rooms) > 1 {
			fate = fet.InPart
		} else if len(lessons) > 1 {
			own := append(activityIDs(lessons), field("Max_Number_of_Different_Rooms", 1))
			x.space = append(x.space, constraint("ActivitiesOccupyMaxDifferentRooms", fet.MustPercent, own...))
		}
	}
	return fate
}

func (x *exporter) addTravel(wish *document.Wish) fet.Fate {
	people := x.claimedAmong(wish, x.people(wish))
	if len(x.sites()) < 2 {
		return fet.Kept
	}
	return x.partMoves(wish, people, "Building")
}

func (x *exporter) addFewRoomChanges(wish *document.Wish) fet.Fate {
	return x.partMoves(wish, x.people(wish), "Room")
}

// partMoves asks for a free hour between lessons in two places.
func (x *exporter) partMoves(wish *document.Wish, people []document.ResourceID, place string) fet.Fate {
	if wish.Importance != document.Must || !wish.When.IsAlways() {
		return fet.FateOf(0, len(people))
	}
	people = collect.Where(people, func(id document.ResourceID) bool { return x.KindOf(id) != document.RoomKind })
	for _, id := range people {
		scope, who := x.scopeOf(id, "Teacher")
		x.space = append(x.space, constraint(scope+"MinGapsBetween"+place+"Changes", fet.MustPercent, who, field("Min_Gaps_Between_"+place+"_Changes", 1)))
	}
	return fet.Kept
}
