package tidy

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Undone says what a school would miss in a timetable, but its cost does not show.
func (s *School) Undone(solution *xhstt.Solution) ([]string, error) {
	in := s.problem.Instance
	byEvent, err := in.MeetsByEvent(solution)
	if err != nil {
		return nil, err
	}
	var warnings []string
	for _, wish := range s.wishes.times {
		warning := fmt.Sprintf("nothing asks for the times of %s, such as %q: add an AssignTime constraint",
			words.Plural(len(wish.Events), "event"), in.Events[wish.Events[0]].ID)
		if periods, _ := countMeets(byEvent, wish.Events, func(meet xhstt.Meet) int { return meet.Duration * oneIf(meet.Start == xhstt.NoTime) }); periods > 0 {
			warning += fmt.Sprintf(". The timetable leaves %s of theirs without a time", words.Plural(periods, "period"))
		}
		warnings = append(warnings, warning)
	}
	warnings = append(warnings, s.emptyRoles(byEvent)...)
	if split := slices.IndexFunc(in.TimeGroups, isSplitDay); split >= 0 {
		warnings = append(warnings, fmt.Sprintf("the times of the day %q are not consecutive, but a long lesson takes the times in the order of the file: list them day by day",
			in.TimeGroups[split].ID))
	}
	all := make([]xhstt.EventIndex, len(in.Events))
	for e := range all {
		all[e] = xhstt.EventIndex(e)
	}
	if meets, first := countMeets(byEvent, all, func(meet xhstt.Meet) int { return oneIf(leavesDay(s.problem.Days, meet.Start, meet.Duration)) }); meets > 0 {
		warnings = append(warnings, fmt.Sprintf("the timetable has %s running into another day, such as %q from %q: a PreferTimes constraint can forbid that",
			words.Plural(meets, "lesson"), in.Events[first.Event].ID, in.Times[first.Start].ID))
	}
	return warnings, nil
}

// emptyRoles has one warning at most, however many roles are left empty.
func (s *School) emptyRoles(byEvent [][]xhstt.Meet) []string {
	in := s.problem.Instance
	var roles []string
	total, example := 0, ""
	for _, wish := range s.wishes.roles {
		isEmpty := func(meet xhstt.Meet) int {
			return oneIf(meet.Resources[in.Events[meet.Event].RoleNamed(wish.Role)] == xhstt.NoResource)
		}
		if meets, first := countMeets(byEvent, wish.Events, isEmpty); meets > 0 {
			roles, total, example = append(roles, wish.Role), total+meets, cmp.Or(example, in.Events[first.Event].ID)
		}
	}
	switch len(roles) {
	case 0:
		return nil
	case 1:
		return []string{fmt.Sprintf("the role %q is left empty in %s, such as one of %q, since no AssignResource constraint asks to fill it",
			roles[0], words.Plural(total, "lesson"), example)}
	}
	return []string{fmt.Sprintf("%d roles are left empty %s in all, such as %q of %q, since no AssignResource constraint asks to fill them",
		len(roles), words.Plural(total, "time"), roles[0], example)}
}

func isSplitDay(group xhstt.TimeGroup) bool {
	return group.Kind == xhstt.Day && len(group.Times) > 0 && int(group.Times[len(group.Times)-1]-group.Times[0]) >= len(group.Times)
}

// countMeets adds up a value over some events' meets, and returns the first that has any.
func countMeets(byEvent [][]xhstt.Meet, events []xhstt.EventIndex, value func(xhstt.Meet) int) (total int, first xhstt.Meet) {
	for _, e := range events {
		for _, meet := range byEvent[e] {
			if total == 0 {
				first = meet
			}
			total += value(meet)
		}
	}
	return total, first
}

func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
