package fet

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints on how many of some activities are at some times.

func (t *translator) occupyMaxSlots(e entry) {
	most := e.number("Max_Number_of_Occupied_Time_Slots")
	t.limitSpans(e, "occupy at most "+words.Plural(most, "selected slot"), t.selection(e), atMost(most), t.listed(e, "Activity_Id"))
}

func (t *translator) occupyMinSlots(e entry) {
	least := e.number("Min_Number_of_Occupied_Time_Slots")
	t.limitSpans(e, "occupy at least "+words.Plural(least, "selected slot"), t.selection(e), atLeast(least), t.listed(e, "Activity_Id"))
}

func (t *translator) selection(e entry) []xhstt.Slot {
	return primitive.EachAlone(t.slots(e, "Selected_Time_Slot"))
}

func (t *translator) maxSimultaneous(e entry) {
	most := e.number("Max_Number_of_Simultaneous_Activities")
	t.limitRunning(e, fmt.Sprintf("have at most %d running in each selected slot", most), runningRule{spans: t.selection(e), limits: atMost(most)})
}

func (t *translator) minSimultaneous(e entry) {
	t.needRunning(e, "running in each selected slot", runningRule{
		spans: t.selection(e), limits: atLeast(e.number("Min_Number_of_Simultaneous_Activities")), unlessZero: e.truth(false, "Allow_Empty_Slots"),
	})
}

// needRunning is limitRunning for a minimum.
func (t *translator) needRunning(e entry, where string, rule runningRule) {
	duty := fmt.Sprintf("have at least %d %s", rule.limits.Min, where)
	if rule.unlessZero {
		duty += " that has any"
	}
	t.limitRunning(e, duty, rule)
}

func (t *translator) maxTotal(e entry) {
	most := e.number("Max_Total_Number_of_Activities")
	t.limitRunning(e, fmt.Sprintf("have at most %d in the selected slots", most), runningRule{spans: []xhstt.Slot{t.slots(e, "Selected_Time_Slot")}, limits: atMost(most)})
}

// limitRunning counts starts if the activities last equally long, as XHSTT can.
func (t *translator) limitRunning(e entry, duty string, rule runningRule) {
	events := t.listed(e, "Activity_Id")
	if len(events) == 0 {
		return
	}
	c := xhstt.Constraint{Definition: rule}
	if t.haveOneDuration(events) && !rule.unlessZero {
		var starts []xhstt.Slot
		for _, span := range rule.spans {
			starts = append(starts, t.where(func(start xhstt.TimeIndex) bool { return covered(span, start, t.activities[events[0]].duration) > 0 }))
		}
		c = xhstt.Constraint{Kind: xhstt.SpreadEvents, TimeGroups: t.groupsOf(starts...), GroupLimits: slices.Repeat([]xhstt.Range{rule.limits}, len(starts))}
	}
	c.EventGroups = t.groupOf("", events...)
	t.add(e, duty, c)
}

func (t *translator) termsFor(e entry) []xhstt.Slot {
	if !t.needs(e, terms) {
		return nil
	}
	return t.blocks(t.daysPerTerm)
}

func (t *translator) maxInATerm(e entry) {
	most := e.number("Max_Number_of_Activities_in_A_Term")
	c := t.spread(t.termsFor(e), most)
	if events := t.listed(e, "Activity_Id"); len(events) > most {
		c.EventGroups = t.groupOf("", events...)
	}
	t.add(e, fmt.Sprintf("have at most %d in a term", most), c)
}

func (t *translator) minInATerm(e entry) {
	t.needRunning(e, "in each term", runningRule{
		spans: t.termsFor(e), limits: atLeast(e.number("Min_Number_of_Activities_in_A_Term")), unlessZero: e.truth(true, "Allow_Empty_Terms"),
	})
}

func (t *translator) maxStudents(e entry) {
	most, events := e.number("Max_Total_Number_of_Students"), t.listed(e, "Activity_Id")
	rule := amountRule{spans: t.selection(e), limits: atMost(most), sizes: map[xhstt.EventIndex]int{}}
	for _, event := range events {
		rule.sizes[event] = min(t.activities[event].size, most+1) // more is no worse, and sums stay small
	}
	if events != nil && rule.spans != nil {
		t.add(e, "have at most "+words.Plural(most, "student")+" in each selected slot", xhstt.Constraint{Definition: rule, EventGroups: t.groupOf("", events...)})
	}
}

func (t *translator) occupyMaxTerms(e entry) {
	most := e.number("Max_Number_of_Occupied_Terms")
	t.limitSpans(e, "lie in at most "+words.Plural(most, "term"), t.termsFor(e), atMost(most), t.listed(e, "Activity_Id"))
}
