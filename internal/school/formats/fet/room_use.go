package fet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints on how much rooms and buildings are used, as for exams.

// usersOf returns the activities that may be in any of some rooms.
func (t *translator) usersOf(rooms ...xhstt.ResourceIndex) []xhstt.EventIndex {
	return collect.Where(t.allEvents(), func(event xhstt.EventIndex) bool { return t.mayUseAny(event, rooms) })
}

func (t *translator) mayUseAny(event xhstt.EventIndex, rooms []xhstt.ResourceIndex) bool {
	return slices.ContainsFunc(t.wishes[event], func(wish roomWish) bool {
		return slices.ContainsFunc(wish.rooms, func(r xhstt.ResourceIndex) bool { return slices.Contains(rooms, r) })
	})
}

func (t *translator) roomsWhere(wanted func(*room) bool) []xhstt.ResourceIndex {
	return collect.Where(t.instance.ResourceTypes[roomType].Resources, func(r xhstt.ResourceIndex) bool { return wanted(t.roomOf(r)) })
}

// roomsOf returns the room that a constraint names, or else all real ones.
func (t *translator) roomsOf(e entry) []xhstt.ResourceIndex {
	if strings.HasPrefix(e.name, "Rooms") {
		return t.roomsWhere(func(r *room) bool { return r.sets == nil })
	}
	if index, known := t.roomNames.in(e.node, "Room"); known {
		return []xhstt.ResourceIndex{t.roomResource(index)}
	}
	return nil
}

func (t *translator) maxActivitiesInRoom(e entry) {
	rooms, teachers := t.roomsOf(e), t.instance.ResourceTypes[teacherType].Resources
	if strings.HasPrefix(e.name, "Teacher") {
		teachers = t.subjectsOf(e)
	}
	most := e.number("Max_Activities_Per_Teacher", "Max_Activities_In_Room", "Max_Teachers_Repetitions") + primitive.OneIf(strings.HasSuffix(e.name, "Repetitions"))
	rule := amountRule{spans: []xhstt.Slot{t.all()}, limits: atMost(most), byStart: true}
	for i := range rooms {
		rule.sets = append(rule.sets, rooms[i:i+1])
	}
	where := "any room"
	if len(rooms) == 1 {
		where = words.Resources(t.instance, rooms)
	}
	for _, teacher := range teachers {
		events := collect.Where(t.eventsOf[teacher], func(event xhstt.EventIndex) bool { return t.mayUseAny(event, rooms) })
		if len(events) > most {
			t.add(e, fmt.Sprintf("have at most %d in %s", most, where), xhstt.Constraint{Definition: rule, EventGroups: t.groupOf(t.titleOf(teacher), events...)})
		}
		if e.truth(false, "Keep_Same_Room_In_A_Building", "Force_Same_Room_In_A_Building") {
			t.keepers[teacher] = append(t.keepers[teacher], rooms...)
			t.keeping = &e
		}
	}
}

// keepToOneRoom is for all the constraints that keep teachers to one room of a building, since a file may have one for every room.
func (t *translator) keepToOneRoom() {
	for _, teacher := range t.instance.ResourceTypes[teacherType].Resources {
		rivals := map[xhstt.ResourceIndex][]xhstt.ResourceIndex{}
		for _, kept := range t.keepers[teacher] {
			building := t.roomOf(kept).building
			rivals[kept] = t.roomsWhere(func(r *room) bool { return building != none && r.building == building && r != t.roomOf(kept) })
		}
		if len(rivals) > 0 {
			housed := collect.Where(t.eventsOf[teacher], func(e xhstt.EventIndex) bool { return t.instance.Events[e].RoleNamed(roomRole) >= 0 })
			rule := relation{kind: noRivalRooms, roles: [2]string{roomRole, roomRole}, choices: rivals}
			t.relate(*t.keeping, "not be in two rooms of one building, since they have one teacher", rule, housed...)
		}
	}
}

func (t *translator) keepBuildingsInUse(e entry) {
	only := none
	if !strings.HasPrefix(e.name, "Buildings") {
		only, _ = t.buildings.in(e.node, "Building")
	}
	for building, name := range t.buildings.list {
		rooms := t.roomsWhere(func(r *room) bool { return r.building == building })
		if only != none && only != building {
			continue
		}
		available := t.where(func(time xhstt.TimeIndex) bool {
			return !t.breaks[time] && slices.ContainsFunc(rooms, func(r xhstt.ResourceIndex) bool { return !t.isClosed(r, time) })
		})
		if events := t.usersOf(rooms...); available != nil && events == nil {
			e.fail("no activity may be in the building %.200q", name)
		} else if available != nil {
			rule := amountRule{spans: primitive.EachAlone(available), limits: atLeast(1), sets: [][]xhstt.ResourceIndex{rooms}}
			duty := "keep the building " + words.OneLine(name) + " in use in every slot"
			t.add(e, duty, xhstt.Constraint{Definition: rule, EventGroups: t.groupOf("The activities of "+words.OneLine(name), events...)})
		}
	}
}

func (t *translator) isClosed(room xhstt.ResourceIndex, time xhstt.TimeIndex) bool {
	return t.absent[room] != nil && t.absent[room][time]
}
