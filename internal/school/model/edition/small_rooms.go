package edition

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// smallRooms has a sentence for each set that has outgrown a room which it may still use, unless that was just so before.
func (m *Matching) smallRooms() (lines []string) {
	for i, section := range m.after.View.Sections {
		shortage := lackOfSeats(m.after, section)
		was := slices.Index(m.sections, view.SectionIndex(i))
		if shortage != "" && (was < 0 || shortage != lackOfSeats(m.before, m.before.View.Sections[was])) {
			lines = append(lines, section.Title+" "+shortage)
		}
	}
	return lines
}

// lackOfSeats follows a set's title. It is empty if every room that the set may use holds all its places.
func lackOfSeats(c *compile.Compiled, section view.Section) string {
	var usable []xhstt.ResourceIndex
	for _, e := range c.Instance.EventGroups[section.Group].Events {
		for _, role := range c.Instance.Events[e].Roles {
			usable = append(usable, role.Resource)
		}
		for _, choice := range c.View.Courses[e].Choices {
			usable = append(usable, choice.Among...)
		}
	}
	small := c.View.TooSmall(usable, section.Places)
	if small == "" {
		return ""
	}
	return fmt.Sprintf("has %s, but %s", words.Plural(section.Places, "place"), small)
}
