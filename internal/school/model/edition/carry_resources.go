package edition

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// LostResource is a room or a teacher that some lessons of a course no longer have, though they keep their times.
type LostResource struct {
	Course   string   `json:"course"`
	Resource string   `json:"resource"`
	Times    []string `json:"times"`
	Reason   string   `json:"reason"`
	IsOpen   bool     `json:"open"` // they need another in its place
	// Instead is the room that they have in its place, if the course can have no other.
	Instead        string `json:"instead,omitempty"`
	IsDoubleBooked bool   `json:"double_booked,omitempty"` // that room is
	event          xhstt.EventIndex
	room           xhstt.ResourceIndex
}

func (l LostResource) String() string {
	text := fmt.Sprintf("%s no longer has %s on %s: %s", l.Course, l.Resource, words.Series(l.Times), l.Reason)
	if l.Instead != "" {
		text += ". It is in " + l.Instead + " instead"
	}
	if l.IsDoubleBooked {
		text += ", which is then double-booked"
	}
	return text
}

// NeedsResources reports whether a lesson needs a room or a teacher in place of one that it has lost.
func (o *Outcome) NeedsResources() bool {
	return slices.ContainsFunc(o.LostResources, func(l LostResource) bool { return l.IsOpen })
}

// parting is of an earlier resource from a later course.
type parting struct {
	event    xhstt.EventIndex
	resource xhstt.ResourceIndex
}

// loseResource takes the role that a resource had in a lesson, and what has become of that lesson.
// It passes over one that the school itself named, and has exchanged for another.
func (c *carrier) loseResource(l carried, was int, later xhstt.Meet) {
	role, r := c.before.Instance.Events[l.earlier.Event].Roles[was], c.before.View.Original(l.earlier.Resources[was])
	resource, isChosen := c.before.View.Resources[r], role.Resource == xhstt.NoResource
	if !isChosen && resource.Kind != document.RoomKind && resource.Kind != document.TeacherKind {
		return
	}
	crowding := c.crowding(parting{later.Event, r})
	hasFewer := countOf(resource.Kind, c.after.View, later) < countOf(resource.Kind, c.before.View, l.earlier.Meet)
	if !isChosen && !hasFewer && crowding == "" {
		return
	}
	reason := cmp.Or(crowding, "the course no longer asks for this "+string(kindName(resource.Kind)))
	if c.resources[r] == none {
		reason = "the school no longer has this " + string(kindName(resource.Kind))
	}
	shown := c.before.View.Lesson(l.earlier.Meet)
	c.Changed = append(c.Changed, fmt.Sprintf("%s on %s keeps its time, but no longer has %s: %s", shown.Title, shown.Time.Title, resource.Name, reason))
	at := slices.IndexFunc(c.LostResources, func(known LostResource) bool {
		return known.Course == shown.Title && known.Resource == resource.Name && known.Reason == reason
	})
	if at < 0 {
		at, c.LostResources = len(c.LostResources), append(c.LostResources, LostResource{Course: shown.Title, Resource: resource.Name, Reason: reason})
	}
	lost := &c.LostResources[at]
	lost.Times = collect.AppendNew(lost.Times, shown.Time.Title)
	lost.IsOpen = lost.IsOpen || c.hasOpenRole(later, resource.Kind)
	if room := c.newRoom(l, later); room != xhstt.NoResource && resource.Kind == document.RoomKind {
		lost.Instead, lost.event, lost.room = c.after.View.Resources[room].Name, later.Event, room
	}
}

// newRoom returns one that a lesson did not have before, or NoResource.
func (c *carrier) newRoom(l carried, later xhstt.Meet) xhstt.ResourceIndex {
	for _, room := range later.Resources {
		wasIt := func(r xhstt.ResourceIndex) bool { return r != xhstt.NoResource && c.resources[r] == room }
		if room != xhstt.NoResource && c.after.View.Resources[room].Kind == document.RoomKind && !slices.ContainsFunc(l.earlier.Resources, wasIt) {
			return room
		}
	}
	return xhstt.NoResource
}

// noteDoubleBookings takes the lessons as they are afterwards.
func (c *carrier) noteDoubleBookings(lessons []editing.Lesson) {
	for i, lost := range c.LostResources {
		if lost.Instead == "" {
			continue
		}
		inRoom := collect.Where(lessons, func(l editing.Lesson) bool { return slices.Contains(l.Resources, lost.room) })
		var own []xhstt.TimeIndex
		bookings := map[xhstt.TimeIndex]int{}
		for _, l := range inRoom {
			for _, t := range view.TimesOf(l.Meet) {
				bookings[t]++
				if l.Event == lost.event {
					own = append(own, t)
				}
			}
		}
		c.LostResources[i].IsDoubleBooked = slices.ContainsFunc(own, func(t xhstt.TimeIndex) bool { return bookings[t] > 1 })
	}
}

// crowding is worked out once for all of a course's lessons.
func (c *carrier) crowding(p parting) string {
	text, isKnown := c.crowdings[p]
	if !isKnown && c.resources[p.resource] != none && c.before.View.Resources[p.resource].Kind == document.RoomKind {
		text = c.after.Crowding(p.event, c.resources[p.resource])
		c.crowdings[p] = text
	}
	return text
}

func countOf(kind document.ResourceKind, s *view.School, meet xhstt.Meet) int {
	return len(collect.Where(meet.Resources, func(r xhstt.ResourceIndex) bool { return r != xhstt.NoResource && s.Resources[r].Kind == kind }))
}

func (c *carrier) hasOpenRole(later xhstt.Meet, kind document.ResourceKind) bool {
	isOfKind := func(r xhstt.ResourceIndex) bool { return c.after.View.Resources[r].Kind == kind }
	for at, role := range c.after.Instance.Events[later.Event].Roles {
		if later.Resources[at] == xhstt.NoResource && slices.ContainsFunc(c.after.Instance.ResourceTypes[role.Type].Resources, isOfKind) {
			return true
		}
	}
	return false
}
