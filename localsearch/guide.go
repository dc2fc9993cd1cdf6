package localsearch

import (
	"math/bits"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// The energy of one lesson on the lightest day.
const (
	guideSteepness = 2.2 // over the temperature
	steepestGuide  = 0.3 // at most, over the weight of a soft rule
)

// A limit on busy days costs the same whether the lightest day has one lesson
// or six, so it gives no sign of progress until a day is empty. A guide adds
// energy, but no cost, for each lesson of the lightest day while there are too
// many days. It scales with the temperature, and so is gone by the end.
type guide struct {
	rule   *xhstt.Constraint
	groups []timeSet
}

// guideFor returns a guide for the heaviest such limit, or nil.
func (c *compiler) guideFor(rules presolve.Rules) *guide {
	var g *guide
	for _, rule := range rules.Of(xhstt.ClusterBusyTimes) {
		if rule.Limits.Max > 0 && rule.Limits.Max < len(rule.TimeGroups) && (g == nil || rule.Required || !g.rule.Required && rule.Weight > g.rule.Weight) {
			g = &guide{rule: rule}
			for _, group := range rule.TimeGroups {
				g.groups = append(g.groups, c.setOf(c.problem.Instance.TimeGroups[group].Times))
			}
		}
	}
	return g
}

// distance counts the lessons beyond one on the lightest day, if there are too many days.
func (g *guide) distance(week timeSet) int {
	days, lightest := 0, xhstt.Unlimited
	for _, group := range g.groups {
		busy := 0
		for w, members := range group {
			busy += bits.OnesCount64(week[w] & members)
		}
		if busy > 0 {
			days, lightest = days+1, min(lightest, busy)
		}
	}
	if days <= g.rule.Limits.Max {
		return 0
	}
	return lightest - 1
}

// chargeGuide is called for a row whose week changes.
func (s *Search) chargeGuide(r rowIndex, g *guide) {
	state := &s.rowStates[r]
	state.trialDistance = int32(g.distance(s.trial[int(r)*s.words:][:s.words]))
	slope := s.guideSlope
	if !g.rule.Required {
		slope = min(slope, steepestGuide*float64(g.rule.Weight))
	}
	s.move.guidance += slope * float64(state.trialDistance-state.distance)
}
