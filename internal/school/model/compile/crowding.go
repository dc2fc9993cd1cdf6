package compile

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// Crowding says how a room that a course asks for is too small for it. It is empty for any other resource.
func (c *Compiled) Crowding(e xhstt.EventIndex, r xhstt.ResourceIndex) string {
	if c.IsForeign() {
		return ""
	}
	names := document.NewIndex(c.school.Data)
	course, room := names.Course[c.View.Courses[e].ID], names.Room[c.View.Resources[r].ID]
	if course == nil || room == nil || room.Holds(names.PupilsOf(course)) {
		return ""
	}
	isAskedFor := func(need document.RoomNeed) bool {
		return slices.Contains(names.RoomsFor(0, need.Choices()...), room.ID)
	}
	switch {
	case !slices.ContainsFunc(course.Rooms, isAskedFor):
		return ""
	case course.Pupils == 0 && course.Places > 0:
		return fmt.Sprintf("the room holds %d, and the set has %s", *room.Capacity, words.Plural(course.Places, "place"))
	}
	return fmt.Sprintf("the room holds %d, and the course has %s", *room.Capacity, words.Plural(names.PupilsOf(course), "pupil"))
}
