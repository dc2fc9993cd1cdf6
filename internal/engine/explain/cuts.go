package explain

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// cannotBeCut looks for events that have no way to be cut into meets. A fault in a
// conversion makes them by the hundred, so they are one shortage.
func (s *school) cannotBeCut() *shortage {
	sh := newShortage(0)
	for e := range xhstt.EventIndex(len(s.Events)) {
		points := pointsOf(s, s.onEvent[e], func(rule *primitive.Meets) bool { return rule.Sees == primitive.LengthOnly })
		if points == nil || s.leastCutCost(e, points...) == 0 {
			continue
		}
		if alone := slices.IndexFunc(points, func(p pointIndex) bool { return s.leastCutCost(e, p) > 0 }); alone >= 0 {
			points = points[alone : alone+1]
		}
		sh.restsOn(1, points...)
		sh.short, sh.cost, sh.events = sh.short+1, sh.cost+s.leastCutCost(e, points...), append(sh.events, e)
	}
	switch sh.short {
	case 0:
		return nil
	case 1:
		event := sh.events[0]
		sh.summary = fmt.Sprintf("%s has %s, which cannot be split as required", s.nameOf(event), words.Plural(s.Events[event].Duration, "period"))
		sh.remedy = "Change its duration, or the number or the lengths of its lessons"
	default:
		var names []string
		for _, e := range sh.events {
			names = append(names, s.nameOf(e))
		}
		sh.summary = fmt.Sprintf("%d events have durations that cannot be split as required: %s", sh.short, strings.Join(names, ", "))
		sh.remedy = "Change their durations, or the numbers or the lengths of their lessons"
	}
	return sh
}

// leastCutCost is what some points cost at least. It is 0 for an event that is too long to be cut in every way.
func (s *school) leastCutCost(e xhstt.EventIndex, points ...pointIndex) int64 {
	shapes, isComplete := presolve.Shapes(s.Events[e].Duration)
	if !isComplete {
		return 0
	}
	least := int64(math.MaxInt64)
	for _, shape := range shapes {
		cost := int64(0)
		for _, p := range points {
			rule := s.points[p].rule.(*primitive.Meets)
			cost += int64(rule.Weight) * int64(rule.UnitsOf(rule.CutDeviation(shape)))
		}
		least = min(least, cost)
	}
	return least
}
