package compile

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// The wishes that set two subjects against each other.

func (k *compiler) addNotRightAfter(wish *document.Wish) {
	rule := nearness{spanOf: k.numbered(k.runsAt(document.When{}, k.isBeforeRest)), mustTouch: true, counts: k.mask(wish.When)}
	k.addPairs(wish, should(xhstt.Constraint{Kind: xhstt.Defined, Definition: rule}, "not follow each other in that order%s", k.whenText(wish.When)))
}

func (k *compiler) addNotSameDay(wish *document.Wish) {
	rule := nearness{spanOf: k.numbered(k.runsAt(document.When{}, never)), counts: k.mask(wish.When)}
	k.addPairs(wish, should(xhstt.Constraint{Kind: xhstt.Defined, Definition: rule}, "not be on one day%s", k.amongDays(wish.When)))
}

func never(xhstt.TimeIndex) bool { return false }

// numbered gives each time the position of its span.
func (k *compiler) numbered(spans []xhstt.Slot) []int {
	numbers := make([]int, len(k.slots))
	for position, span := range spans {
		for _, t := range span {
			numbers[t] = position
		}
	}
	return numbers
}

func (k *compiler) mask(when document.When) (isChosen []bool) {
	for _, slot := range k.slots {
		isChosen = append(isChosen, when.Has(slot.Time))
	}
	return isChosen
}

func (k *compiler) addPairs(wish *document.Wish, c xhstt.Constraint) {
	isOther := func(own *course) bool { return !own.isFrame && slices.Contains(wish.Others, own.Subject) }
	for _, r := range k.who(wish, classType) {
		courses := collect.Where(k.coursesOf[r], func(own *course) bool { return isOther(own) || hasSubject(wish, own) })
		if at := slices.IndexFunc(courses, func(own *course) bool { return !own.has(r) }); at >= 0 {
			k.doubtChoice(wish, courses[at], r)
		}
		c.EventPairs = append(c.EventPairs, k.pairsOf(r, func(first, second *course) bool {
			isTwice := wish.Kind == document.NotSameDay && (first.stream == second.stream || first.id > second.id && hasSubject(wish, first) && isOther(second))
			return isOther(first) && hasSubject(wish, second) && !isTwice
		})...)
	}
	c.EventPairs = distinctPairs(c.EventPairs)
	k.add(k.nameOf(wish)+", against "+words.Series(document.Names(k.Index, wish.Others)), wish, c)
}

// pairsOf returns, in both orders, the events of a resource that one person may have on one day.
func (k *compiler) pairsOf(r xhstt.ResourceIndex, isWanted func(first, second *course) bool) (pairs []xhstt.EventPair) {
	courses := collect.Where(k.coursesOf[r], func(c *course) bool { return !c.isFrame && c.has(r) })
	for _, first := range courses {
		for _, second := range collect.Where(courses, func(second *course) bool { return isWanted(first, second) }) {
			areOptions := first != second && first.parallel != nil && first.parallel == second.parallel
			if areOptions || !k.overlap(k.groupsIn(first, r), k.groupsIn(second, r)) {
				continue
			}
			for _, a := range first.events {
				for _, b := range collect.Where(second.events, func(b *weekEvent) bool { return a.week == b.week || a.isExtra() || b.isExtra() }) {
					pairs = append(pairs, xhstt.EventPair{First: a.event, Second: b.event})
				}
			}
		}
	}
	return pairs
}

func distinctPairs(pairs []xhstt.EventPair) []xhstt.EventPair {
	seen := map[xhstt.EventPair]bool{}
	return collect.Where(pairs, func(pair xhstt.EventPair) bool {
		isNew := !seen[pair]
		seen[pair] = true
		return isNew
	})
}

// nearness counts the pairs of lessons that start in one span of time.
type nearness struct {
	spanOf    []int  // by time
	counts    []bool // by time: a second lesson that starts then
	mustTouch bool   // and that only straight after the first
	places    places // if set, only at another place
}

func (nearness) Type() string               { return "Nearness" }
func (nearness) Duty(s kinds.Source) string { return s.Gloss.Duty }

func (n nearness) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	pair, count := c.EventPairs[point], 0
	for _, a := range timed(t.MeetsOf(pair.First)) {
		for _, b := range timed(t.MeetsOf(pair.Second)) {
			isNear := n.spanOf[a.Start] == n.spanOf[b.Start] && n.counts[b.Start] && (!n.mustTouch || int(a.Start)+a.Duration == int(b.Start))
			if isNear && (n.places.ofEvent == nil || differ(n.places.of(a.Event, t.Holder(a, roomRole)), n.places.of(b.Event, t.Holder(b, roomRole)))) {
				count++
			}
		}
	}
	return []int{count}
}

func timed(meets []xhstt.Meet) []xhstt.Meet {
	return collect.Where(meets, func(meet xhstt.Meet) bool { return meet.Start != xhstt.NoTime })
}

func (n nearness) Lower(s kinds.Source) primitive.Primitive {
	events := s.EventPairs[s.Position]
	pair := &primitive.Pair{Rule: s.Rule, Most: 1, OnlyFollowing: n.mustTouch, Roles: [2]string{n.places.roleIn(events.First), n.places.roleIn(events.Second)}}
	pair.Value = func(a, b primitive.Place) int {
		if n.mustTouch && a.End() != b.Start || n.spanOf[a.Start] != n.spanOf[b.Start] || !n.counts[b.Start] {
			return 0
		}
		return primitive.OneIf(n.places.ofEvent == nil || differ(n.places.of(events.First, a.Resource), n.places.of(events.Second, b.Resource)))
	}
	return pair
}
