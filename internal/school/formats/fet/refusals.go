package fet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/xhstt"
)

// Some data has timetables, and yet FET will not generate with it. That is only warned of.

func (t *translator) refusedByFET(at node, format string, args ...any) {
	at.warnings.Add(at.Element, "FET refuses this file, because "+fmt.Sprintf(format, args...))
}

// checkRoomSizes is for a list of rooms that are all too small, which FET refuses even if it is soft.
func (t *translator) checkRoomSizes() {
	for event, wishes := range t.wishes {
		isRequired := slices.ContainsFunc(wishes, func(wish roomWish) bool { return !wish.isHome && wish.isHard() })
		for _, wish := range wishes {
			isOverruled := wish.isHome && isRequired
			if len(wish.rooms) == 0 && !isOverruled {
				a := &t.activities[event]
				t.refusedByFET(wish.node, "no room of <%s> holds the %d students of activity %d", wish.Tag, a.size, a.id)
			}
		}
	}
}

// checkMinHours is for a least number of hours in a morning or an afternoon, which FET takes only beside one for every day.
func (t *translator) checkMinHours() {
	hasDaily := map[xhstt.ResourceIndex]bool{}
	for _, e := range t.entries {
		if match := scope.FindStringSubmatch(e.name); match != nil && match[2] == "MinHoursDaily" {
			for _, r := range t.subjectsOf(e) {
				hasDaily[r] = true
			}
		}
	}
	for _, e := range t.entries {
		if !strings.HasSuffix(e.name, "MinHoursPerMorning") && !strings.HasSuffix(e.name, "MinHoursPerAfternoon") {
			continue
		}
		subjects := t.subjectsOf(e)
		if at := slices.IndexFunc(subjects, func(r xhstt.ResourceIndex) bool { return !hasDaily[r] }); at >= 0 {
			t.refusedByFET(e.node, "%s has <%s> without a constraint on the least hours daily", t.titleOf(subjects[at]), e.Tag)
		}
	}
}
