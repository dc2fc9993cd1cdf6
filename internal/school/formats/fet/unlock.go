package fet

import (
	"bytes"
	"slices"

	"github.com/beevik/etree"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/xhstt"
)

// A lock that is not permanent is part of a timetable, and none of the school's wishes.

func (l lock) isLoose() bool { return !l.truth(true, "Permanently_Locked") }

// LooseStarts returns the time at which each activity is locked that has a lock which is not permanent, for its time or its room.
func (f *File) LooseStarts() map[xhstt.EventIndex]xhstt.TimeIndex {
	isLoose := map[xhstt.EventIndex]bool{}
	for _, l := range f.locks {
		isLoose[l.event] = isLoose[l.event] || l.isLoose()
	}
	starts := map[xhstt.EventIndex]xhstt.TimeIndex{}
	for _, l := range slices.Backward(f.locks) {
		if l.start != xhstt.NoTime && isLoose[l.event] {
			starts[l.event] = l.start
		}
	}
	return starts
}

// IsAllLocked reports whether every activity is locked at a time.
func (f *File) IsAllLocked() bool { return f.timedCount() == len(f.Instance.Events) }

// Unlocked returns the file without any lock that is not permanent, as FET's own unlocking does.
func (f *File) Unlocked() (*File, error) { return f.without(lock.isLoose) }

// WithoutPins returns the file without the locks that a pinned lesson stands for: those at times, and their rooms.
// A room stays locked where nothing else would let its activity have it.
func (f *File) WithoutPins() (*File, error) {
	starts := f.LooseStarts()
	isPin := func(l lock) bool {
		_, isTimed := starts[l.event]
		return isTimed && l.isLoose()
	}
	free, err := f.without(isPin)
	if err != nil {
		return nil, err
	}
	isNeeded := func(l lock) bool { return l.room != xhstt.NoResource && !sorted.Has(free.rooms[l.event], l.room) }
	if !slices.ContainsFunc(f.locks, func(l lock) bool { return isPin(l) && isNeeded(l) }) {
		return free, nil
	}
	return f.without(func(l lock) bool { return isPin(l) && !isNeeded(l) })
}

func (f *File) without(isDropped func(lock) bool) (*File, error) {
	dropped := map[*etree.Element]bool{}
	for _, l := range f.locks {
		if isDropped(l) {
			dropped[l.Element] = true
		}
	}
	if len(dropped) == 0 {
		return f, nil
	}
	for _, twin := range f.twins {
		dropped[twin.Element] = dropped[twin.first]
	}
	file, err := Read(f.doc.Name, bytes.NewReader(f.doc.Without(dropped)), f.options)
	if err != nil {
		return nil, err
	}
	file.Warnings = f.Warnings // their lines are those of the user's file
	return file, nil
}

// Carried returns a meet of one version of a file for another with the same activities and rooms, whose roles may differ.
func Carried(meet xhstt.Meet, from, to *xhstt.Instance) xhstt.Meet {
	given := meet.Resources
	meet.Resources = nil
	for _, role := range to.Events[meet.Event].Roles {
		if at := from.Events[meet.Event].RoleNamed(role.Name); role.Resource == xhstt.NoResource && at >= 0 {
			role.Resource = given[at]
		}
		meet.Resources = append(meet.Resources, role.Resource)
	}
	return meet
}
