package explain

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Each seat has rules of its own on who may take it, and that they keep it. A formula with only some of those would
// be huge. So they are not asked about one by one, but come along with any point that wants the seats filled.

// isSeatRule reports whether a point is one of those.
func (s *school) isSeatRule(p *point) bool {
	switch rule := p.rule.(type) {
	case *primitive.Role:
		return !rule.Filled && s.hasSeat(p.events, rule.Name)
	case *primitive.Distinct:
		return s.hasSeat(p.events, rule.Role)
	}
	return false
}

func (s *school) hasSeat(events []xhstt.EventIndex, name string) bool {
	return s.seats != nil && slices.ContainsFunc(events, func(e xhstt.EventIndex) bool {
		role := s.Events[e].RoleNamed(name)
		return role >= 0 && s.seats.IsSeat(s.Events[e].Roles[role])
	})
}

// seatsWantedBy returns the events in which empty seats could break a point.
func (s *school) seatsWantedBy(p *point) []xhstt.EventIndex {
	switch rule := p.rule.(type) {
	case *primitive.Choice:
		if rule.Limits.Min == 0 {
			return nil
		}
		return p.events
	case *primitive.Role:
		if !rule.Filled || !s.hasSeat(p.events, rule.Name) {
			return nil
		}
		return p.events
	case *primitive.Balance, *primitive.Keep, *primitive.Distinct:
		return p.events
	}
	isPupil := func(r xhstt.ResourceIndex) bool { return s.seats[s.Resources[r].Type] }
	if len(p.Comparisons) == 0 && (!slices.ContainsFunc(p.resources, isPupil) || !p.mindsAbsentLessons()) {
		return nil
	}
	all := make([]xhstt.EventIndex, len(s.Events))
	for e := range all {
		all[e] = xhstt.EventIndex(e)
	}
	return all
}

// wantedSeats marks, by event, those of some points.
func (s *school) wantedSeats(points []pointIndex) []bool {
	wanted := make([]bool, len(s.Events))
	for _, index := range points {
		p := &s.points[index]
		if distinct, isDistinct := p.rule.(*primitive.Distinct); isDistinct && !s.hasSeat(p.events, distinct.Role) {
			continue
		}
		for _, e := range s.seatsWantedBy(p) {
			wanted[e] = true
		}
	}
	return wanted
}

// seatRulesFor returns the rules that come along with some points.
func (s *school) seatRulesFor(points []pointIndex) (rules []pointIndex) {
	if s.seats == nil {
		return nil
	}
	for e, isWanted := range s.wantedSeats(points) {
		if isWanted {
			rules = append(rules, collect.Where(s.onEvent[e], func(p pointIndex) bool { return s.points[p].isOnSeat && !s.points[p].spent })...)
		}
	}
	return collect.Where(sorted.Distinct(rules), func(p pointIndex) bool { return !slices.Contains(points, p) })
}

// closedSeats keeps empty the seats that some points have no use for, which loses nothing.
func (s *school) closedSeats(in *xhstt.Instance, points []pointIndex) (rules []xhstt.Constraint) {
	if s.seats == nil {
		return nil
	}
	eventsWith := map[string][]xhstt.EventIndex{}
	for e, isWanted := range s.wantedSeats(points) {
		for _, role := range in.Events[e].Roles {
			if !isWanted && s.seats.IsSeat(role) {
				eventsWith[role.Name] = append(eventsWith[role.Name], xhstt.EventIndex(e))
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(eventsWith)) {
		rules = append(rules, xhstt.Constraint{Kind: xhstt.PreferResources, Required: true, Weight: 1, Role: name, Events: eventsWith[name]})
	}
	return rules
}

// setAsideSeats leaves out of all further questions the points that want seats whose rules are in a conflict, and reports whether there are any.
func (s *school) setAsideSeats(conflict []pointIndex) (isAny bool) {
	loose := make([]bool, len(s.Events))
	for _, index := range collect.Where(conflict, func(p pointIndex) bool { return s.points[p].isOnSeat }) {
		for _, e := range s.points[index].events {
			loose[e] = true
		}
	}
	if !slices.Contains(loose, true) {
		return false
	}
	for _, index := range s.unspent() {
		p := &s.points[index]
		if p.Sections != nil && slices.ContainsFunc(s.seatsWantedBy(p), func(e xhstt.EventIndex) bool { return loose[e] }) {
			p.spent, isAny = true, true
		}
	}
	return isAny
}

// tooFewSeats looks for sections that more pupils must attend than they can hold.
func (s *school) tooFewSeats() (found []*shortage) {
	choices := pointsOf(s, s.unspent(), func(rule *primitive.Choice) bool { return rule.Limits.Min > 0 })
	for _, points := range collect.GroupBy(choices, func(p pointIndex) string { return fmt.Sprint(s.points[p].Sections) }) {
		sh, first := newShortage(0), &s.points[points[0]]
		needed, room := 0, 0
		for _, alike := range collect.GroupBy(points, func(p pointIndex) xhstt.ResourceIndex { return s.points[p].Resources[0] }) {
			needed += s.points[alike[0]].Limits.Min
			sh.restsOn(1, alike[0])
		}
		for _, group := range first.Sections {
			room += s.placesIn(sh, s.EventGroups[group].Events, len(first.Sections))
		}
		sh.short, sh.events = needed-room, first.events
		if sh.short <= 0 {
			continue
		}
		names := words.Each(first.Sections, func(g xhstt.EventGroupIndex) string { return words.Name(s.EventGroups[g].Label) })
		sh.summary = fmt.Sprintf("Pupils need %s in %s, but there is room for only %d", words.Plural(needed, "place"), names, room)
		if names == "" {
			sh.summary = fmt.Sprintf("Pupils need %s, but have no section to choose from", words.Plural(needed, "place"))
		}
		sh.remedy = fmt.Sprintf("Add %s there, or let as many pupils choose otherwise", words.Plural(sh.short, "place"))
		found = append(found, sh)
	}
	return found
}

// placesIn bounds how many pupils attend some events. The shortage comes to rest on the rules that keep a seat to one.
func (s *school) placesIn(sh *shortage, events []xhstt.EventIndex, groups int) (places int) {
	var counted []pointIndex
	for _, e := range events {
		for _, role := range s.Events[e].Roles {
			if !s.seats[role.Type] {
				continue
			}
			keeping := s.heaviest(pointsOf(s, s.onEvent[e], func(rule *primitive.Distinct) bool { return rule.Role == role.Name && rule.Most == 1 }))
			switch {
			case role.Resource != xhstt.NoResource:
				places++
			case keeping == noPoint:
				places += s.Events[e].Duration
			case !slices.Contains(counted, keeping):
				places, counted = places+1, append(counted, keeping)
			}
		}
	}
	for _, p := range counted {
		// A seat that is in several of the groups gives a place in each.
		sh.restsOn(min(sh.relief[p]+1, groups), p)
	}
	return places
}
