package fet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// An activity's room fills one role. If that may be a virtual room, each of its sets has a further one.
const roomRole = "Room"

func realRole(set int) string {
	return fmt.Sprint("Real room ", set+1)
}

// roomWish is a list of preferred or home rooms for an activity.
type roomWish struct {
	entry
	rooms  []xhstt.ResourceIndex // ascending; those that are large enough
	reals  []xhstt.ResourceIndex // that a lock in a virtual room names
	isHome bool
}

func (t *translator) wishForRooms(e entry) {
	rooms := t.roomsIn(e.node, "Room", "Preferred_Room")
	for _, event := range t.wishers(e) {
		a := &t.activities[event]
		wish := roomWish{entry: e, reals: t.roomsIn(e.node, "Real_Room"), isHome: strings.Contains(e.name, "Home")}
		wish.rooms = slices.DeleteFunc(slices.Clone(rooms), func(r xhstt.ResourceIndex) bool { return t.roomOf(r).capacity < a.size })
		t.wishes[event], t.references = append(t.wishes[event], wish), t.references+len(rooms)
		if e.name == "ActivityPreferredRoom" && e.isHard() && len(rooms) == 1 {
			t.locks = append(t.locks, lock{node: e.node, event: event, start: xhstt.NoTime, room: rooms[0], reals: wish.reals})
		}
	}
}

// wishers returns the activities that a list is for. A home room is only for those of just that teacher or set.
func (t *translator) wishers(e entry) []xhstt.EventIndex {
	if strings.HasPrefix(e.name, "ActivityPreferred") {
		return t.listed(e, "Activity_Id")
	}
	field := func(list *names, part string, tags ...string) int {
		if !strings.Contains(e.name, part) {
			return none
		}
		index, _ := list.in(e.node, tags...)
		return index
	}
	teacher, set := field(t.teachers, "Teacher", "Teacher", "Teacher_Name"), field(t.setNames, "StudentsSet", "Students", "Students_Name")
	subject, tag := field(t.subjects, "Subject", "Subject", "Subject_Name"), field(t.tags, "ActivityTag", "Activity_Tag", "Activity_Tag_Name")
	return t.eventsWhere(func(a *activity) bool {
		return (teacher == none || slices.Equal(a.teachers, []int{teacher})) && (set == none || slices.Equal(a.sets, []int{set})) &&
			(subject == none || a.subject == subject) && (tag == none || slices.Contains(a.tags, tag))
	})
}

func common(wishes []roomWish) []xhstt.ResourceIndex {
	if len(wishes) == 0 {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(wishes[0].rooms), func(r xhstt.ResourceIndex) bool {
		return slices.ContainsFunc(wishes, func(wish roomWish) bool { return !sorted.Has(wish.rooms, r) })
	})
}

func (t *translator) addRoomRoles(root node) {
	t.allowedRooms = make([][]xhstt.ResourceIndex, len(t.wishes))
	for event, wishes := range t.wishes {
		var required, soft, home []roomWish
		for _, wish := range wishes {
			switch {
			case wish.isHome:
				home = append(home, wish)
			case wish.isHard():
				required = append(required, wish)
			default:
				soft = append(soft, wish)
			}
		}
		if len(wishes) > 0 {
			t.house(root, xhstt.EventIndex(event), required, soft, home)
		}
	}
}

// house gives an event its roles. A required list of preferred rooms overrides the home rooms.
func (t *translator) house(root node, event xhstt.EventIndex, required, soft, home []roomWish) {
	allowed := common(required)
	if required != nil {
		home = nil
	} else {
		allowed = common(home)
		for _, wish := range soft {
			allowed = sorted.Distinct(append(allowed, wish.rooms...))
		}
	}
	t.allowedRooms[event] = allowed
	needed := required != nil || slices.ContainsFunc(home, roomWish.isHard)
	certain := needed && len(allowed) == 1
	if certain && !slices.ContainsFunc(soft, func(wish roomWish) bool { return !sorted.Has(wish.rooms, allowed[0]) }) {
		t.addRole(event, roomRole, allowed[0])
	} else {
		t.addRole(event, roomRole, xhstt.NoResource)
		for _, wish := range slices.Concat(required, soft) {
			t.fill(wish.entry, event, roomRole)
			t.restrict(wish.entry, event, roomRole, wish.rooms)
		}
		for _, wish := range home {
			t.fill(wish.entry, event, roomRole)
		}
		if required == nil {
			t.restrict(entry{root, "BasicCompulsorySpace", 100}, event, roomRole, allowed)
		}
	}
	var locked []xhstt.ResourceIndex
	for _, wish := range required {
		locked = sorted.Distinct(append(locked, wish.reals...))
	}
	t.addRealRoles(entry{root, "BasicCompulsorySpace", 100}, event, allowed, locked, certain)
}

func (t *translator) addRole(event xhstt.EventIndex, name string, room xhstt.ResourceIndex) {
	made := &t.instance.Events[event]
	made.Roles = append(made.Roles, xhstt.Role{Name: name, Type: roomType, Resource: room, Workload: made.Duration})
}

func (t *translator) fill(e entry, event xhstt.EventIndex, role string) {
	t.add(e, "have a room", xhstt.Constraint{Kind: xhstt.AssignResource, Function: xhstt.Step, Events: []xhstt.EventIndex{event}, Role: role})
}

func (t *translator) restrict(e entry, event xhstt.EventIndex, role string, rooms []xhstt.ResourceIndex) {
	duty := "be in a listed room that is large enough: " + cmp.Or(words.Resources(t.instance, rooms), "there is none")
	t.add(e, duty, xhstt.Constraint{Kind: xhstt.PreferResources, Function: xhstt.Step, Events: []xhstt.EventIndex{event}, Role: role, Preferred: rooms})
}

// addRealRoles adds those for the sets of the virtual rooms that an event may have.
func (t *translator) addRealRoles(e entry, event xhstt.EventIndex, allowed, locked []xhstt.ResourceIndex, certain bool) {
	for set := 0; ; set++ {
		choices, members := map[xhstt.ResourceIndex][]xhstt.ResourceIndex{}, []xhstt.ResourceIndex{}
		for _, r := range allowed {
			if sets := t.roomOf(r).sets; set < len(sets) {
				choices[r] = slices.DeleteFunc(slices.Clone(sets[set]), func(reals xhstt.ResourceIndex) bool { return locked != nil && !sorted.Has(locked, reals) })
				members = sorted.Distinct(append(members, choices[r]...))
			}
		}
		if len(choices) == 0 {
			return
		}
		if certain && len(members) == 1 {
			t.addRole(event, realRole(set), members[0])
			continue
		}
		t.addRole(event, realRole(set), xhstt.NoResource)
		t.restrict(e, event, realRole(set), members)
		if certain {
			t.fill(e, event, realRole(set))
		} else {
			tie := relation{kind: realOfVirtual, roles: [2]string{roomRole, realRole(set)}, choices: choices}
			t.relatePairs(e, "have real rooms just where its virtual room needs them", tie, []xhstt.EventPair{{First: event, Second: event}})
		}
	}
}

func (t *translator) roomNotAvailable(e entry) {
	index, known := t.roomNames.in(e.node, "Room")
	if times := t.slots(e, "Not_Available_Time"); known && t.rooms[index].sets == nil && len(times) > 0 {
		c := xhstt.Constraint{Kind: xhstt.AvoidUnavailableTimes, Resources: []xhstt.ResourceIndex{t.roomResource(index)}, Times: times}
		t.add(e, "be free at "+words.Times(t.instance, times), c)
		if e.isHard() {
			t.close(t.roomResource(index), times)
		}
	}
}

func (t *translator) teacherRoomNotAvailable(e entry) {
	index, known := t.roomNames.in(e.node, "Room")
	closed := relation{kind: roomClosed, room: t.roomResource(index), times: t.slots(e, "Not_Available_Time")}
	for _, teacher := range t.subjectsOf(e) {
		for i := 0; known && i < len(t.eventsOf[teacher]); i++ {
			event := t.eventsOf[teacher][i]
			for _, role := range t.instance.Events[event].Roles {
				if role.Resource == closed.room || role.Resource == xhstt.NoResource && t.mayUse(event, closed.room) {
					closed.roles[0] = role.Name
					duty := fmt.Sprintf("not be in %s at %s", words.Name(t.instance.Resources[closed.room].Label), words.Times(t.instance, closed.times))
					t.relatePairs(e, duty, closed, []xhstt.EventPair{{First: event, Second: event}})
				}
			}
		}
	}
}

// mayUse reports whether one of an event's lists has a room, by itself or within a virtual one.
func (t *translator) mayUse(event xhstt.EventIndex, room xhstt.ResourceIndex) bool {
	return slices.ContainsFunc(t.wishes[event], func(wish roomWish) bool {
		return slices.ContainsFunc(wish.rooms, func(r xhstt.ResourceIndex) bool {
			return r == room || slices.Contains(slices.Concat(t.roomOf(r).sets...), room)
		})
	})
}

// housed returns those of a constraint's activities that may have a room.
func (t *translator) housed(e entry) []xhstt.EventIndex {
	return slices.DeleteFunc(t.listed(e, "Activity_Id"), func(event xhstt.EventIndex) bool { return t.instance.Events[event].RoleNamed(roomRole) < 0 })
}

func (t *translator) maxDifferentRooms(e entry) {
	events, most := t.housed(e), e.number("Max_Number_of_Different_Rooms")
	if len(events) <= most {
		return
	}
	c := xhstt.Constraint{Kind: xhstt.AvoidSplitAssignments, Role: roomRole, EventGroups: t.groupOf("", events...)}
	if most != 1 {
		c.Definition = roomsRule{most: most}
	}
	t.add(e, "use "+words.Amount(atMost(most), "room"), c)
}

func (t *translator) sameRoomIfConsecutive(e entry) {
	t.relate(e, "have the same room if they are consecutive", relation{kind: oneRoomIfTouching, roles: [2]string{roomRole, roomRole}}, t.housed(e)...)
}
