package fet

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// lock is a constraint of 100% that fixes an activity's start, or else its room. FET stores a timetable as those.
type lock struct {
	node
	event xhstt.EventIndex
	start xhstt.TimeIndex     // or NoTime
	room  xhstt.ResourceIndex // or NoResource
	reals []xhstt.ResourceIndex
}

// HasTimetable reports whether most activities are locked at a time. Fewer locks are just the school's wishes.
func (f *File) HasTimetable() bool { return 2*f.timedCount() > len(f.Instance.Events) }

func (f *File) timedCount() int {
	timed := map[xhstt.EventIndex]bool{}
	for _, l := range f.locks {
		if l.start != xhstt.NoTime {
			timed[l.event] = true
		}
	}
	return len(timed)
}

// Timetable returns the file's locks as a timetable for an instance, which may
// come from another version of the file. It lists the locks that do not fit that.
func (f *File) Timetable(in *xhstt.Instance) (solution *xhstt.Solution, misfits []error) {
	solution = &xhstt.Solution{}
	meets := map[string]*xhstt.Meet{}
	solution.Meets = make([]xhstt.Meet, len(in.Events))
	for e, event := range in.Events {
		meet := &solution.Meets[e]
		*meet = xhstt.Meet{Event: xhstt.EventIndex(e), Duration: event.Duration, Start: event.Time}
		for _, role := range event.Roles {
			meet.Resources = append(meet.Resources, role.Resource)
		}
		meets[event.ID] = meet
	}
	a := adapter{own: f.Instance, other: in}
	for _, l := range f.locks {
		id := f.Instance.Events[l.event].ID
		cause := "is gone from the school"
		if meet := meets[id]; meet != nil && l.start != xhstt.NoTime {
			cause = a.place(meet, l.start)
		} else if meet != nil {
			cause = a.house(meet, roomRole, l.room)
			for set, r := range f.realRooms(l) {
				cause = cmp.Or(cause, a.house(meet, realRole(set), r))
			}
		}
		if cause != "" {
			misfits = append(misfits, f.doc.ErrorAt(f.doc.Line(l.Element), fmt.Sprintf("activity %s %s", id, cause)))
		}
	}
	f.fillRealRooms(a, solution, meets)
	return solution, misfits
}

// fillRealRooms hands out those that locks in virtual rooms leave open.
func (f *File) fillRealRooms(a adapter, solution *xhstt.Solution, meets map[string]*xhstt.Meet) {
	var claims []presolve.Claim
	for _, l := range f.locks {
		meet := meets[f.Instance.Events[l.event].ID]
		if meet == nil || l.room == xhstt.NoResource {
			continue
		}
		for set, rooms := range f.school.roomOf(l.room).sets {
			claim := presolve.Claim{Meet: meet, Role: a.other.Events[meet.Event].OpenRoleNamed(realRole(set))}
			for _, r := range rooms {
				if found := a.room(r); found != xhstt.NoResource {
					claim.From = append(claim.From, found)
				}
			}
			claimed := slices.ContainsFunc(claims, func(other presolve.Claim) bool { return other.Meet == meet && other.Role == claim.Role })
			if claim.Role >= 0 && meet.Resources[claim.Role] == xhstt.NoResource && !claimed {
				claims = append(claims, claim)
			}
		}
	}
	if claims != nil {
		presolve.HandOut(a.other, presolve.AbsencesOf(a.other, kinds.Lower(a.other)), [][]xhstt.Meet{solution.Meets}, claims)
	}
}

// realRooms gives each set of a virtual room a different one of those that a
// lock names, in any order.
func (f *File) realRooms(l lock) []xhstt.ResourceIndex {
	sets := f.school.roomOf(l.room).sets
	chosen := slices.Repeat([]xhstt.ResourceIndex{xhstt.NoResource}, len(sets))
	var seen []xhstt.ResourceIndex
	var augment func(set int) bool
	augment = func(set int) bool {
		for _, r := range sets[set] {
			if slices.Contains(seen, r) || !sorted.Has(l.reals, r) {
				continue
			}
			seen = append(seen, r)
			if holder := slices.Index(chosen, r); holder < 0 || augment(holder) {
				chosen[set] = r
				return true
			}
		}
		return false
	}
	for set := range sets {
		seen = nil
		augment(set)
	}
	return chosen
}

// adapter finds a file's times and rooms in another instance, by their names. Its methods return why they could not.
type adapter struct {
	own, other *xhstt.Instance
}

func (a adapter) place(meet *xhstt.Meet, start xhstt.TimeIndex) string {
	name := a.own.Times[start].ID
	time := slices.IndexFunc(a.other.Times, func(time xhstt.Time) bool { return time.ID == name })
	switch {
	case time < 0 || time+meet.Duration > len(a.other.Times):
		return fmt.Sprintf("cannot start at %q", name)
	case meet.Start != xhstt.NoTime && int(meet.Start) != time:
		return "is locked at two times"
	}
	meet.Start = xhstt.TimeIndex(time)
	return ""
}

func (a adapter) house(meet *xhstt.Meet, roleName string, own xhstt.ResourceIndex) string {
	if own == xhstt.NoResource {
		return ""
	}
	role, room := a.other.Events[meet.Event].RoleNamed(roleName), a.room(own)
	if role < 0 || room == xhstt.NoResource || meet.Resources[role] != xhstt.NoResource && meet.Resources[role] != room {
		return fmt.Sprintf("cannot have the room %q", a.own.Resources[own].Name)
	}
	meet.Resources[role] = room
	return ""
}

func (a adapter) room(own xhstt.ResourceIndex) xhstt.ResourceIndex {
	return xhstt.ResourceIndex(slices.IndexFunc(a.other.Resources, func(other xhstt.Resource) bool { return other == a.own.Resources[own] }))
}
