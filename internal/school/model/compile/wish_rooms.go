package compile

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// The wishes about a course's rooms.

func (k *compiler) roomChoices(c *course) []choice {
	return collect.Where(c.choices, func(need choice) bool { return k.isOfType(need.among[0], roomType) })
}

func (k *compiler) addSameRoom(wish *document.Wish) {
	var parts gathered
	for _, s := range k.streamsAbout(wish) {
		for _, c := range s.courses {
			for _, need := range k.roomChoices(c) {
				events, first := s.sharing(need)
				isOneLesson := len(events) == 1 && len(c.events[0].lengths) == 1
				if first != c || isOneLesson || k.view.Original(need.among[len(need.among)-1]) == need.among[0] {
					continue
				}
				rule := parts.get(need.role, xhstt.Constraint{Kind: xhstt.AvoidSplitAssignments, Role: need.role})
				rule.EventGroups = append(rule.EventGroups, k.marker(s.title, xhstt.NoResource, events))
			}
		}
	}
	k.add(k.nameOf(wish), wish, parts.all()...)
}

// addPreferredRoom costs a period once for each choice before that of its room.
func (k *compiler) addPreferredRoom(wish *document.Wish) {
	var parts gathered
	for _, c := range k.coursesAbout(wish) {
		if !k.claims(wish, xhstt.NoResource, c) {
			continue
		}
		for _, need := range c.choices {
			for _, best := range need.ranks {
				prefer := xhstt.Constraint{Kind: xhstt.PreferResources, Role: need.role, Preferred: best}
				rule := parts.get(fmt.Sprint(need.role, best), should(prefer, "be in %s", words.Choice(slices.Compact(k.view.Names(best)))))
				rule.Events = append(rule.Events, eventsOf(c)...)
			}
		}
	}
	k.add(k.nameOf(wish), wish, parts.all()...)
}
