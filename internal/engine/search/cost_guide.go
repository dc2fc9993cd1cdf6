package search

import (
	"math/bits"

	"github.com/bellsat/bellsat/internal/core/primitive"
)

// A limit on busy days costs the same whether the lightest day has one lesson
// or six, so it gives no sign of progress until a day is empty. A guide adds
// energy, but no cost, for each lesson of the lightest day that would have to go.
// It scales with the temperature, and so is gone by the end.
type guide struct {
	rule  *primitive.Price
	check check
	days  []timeSet
	// counts is set if the check just counts busy days, so that emptying any one helps.
	counts bool
}

// guidesFor returns one for each required such limit, or else for the heaviest soft one.
func (c *compiler) guidesFor(rules primitive.List[*primitive.Week]) []guide {
	var required, heaviest []guide
	for _, rule := range rules {
		g, needed := c.newGuide(rule)
		if needed && rule.Required {
			required = append(required, g)
		} else if needed && (heaviest == nil || rule.Weight > heaviest[0].rule.Weight) {
			heaviest = []guide{g}
		}
	}
	if required != nil {
		return required
	}
	return heaviest
}

func (c *compiler) newGuide(rule *primitive.Week) (g guide, needed bool) {
	if len(rule.Checks) != 1 || rule.Checks[0].Limits.Max == 0 {
		return g, false
	}
	most := 0
	for _, scan := range rule.Checks[0].Scans {
		most += scan.Reader.Most(len(scan.Slots))
		for i := 0; !scan.IsOverTimes() && i < len(scan.Slots); i++ {
			g.days = append(g.days, c.setOf(scan.Slots[i]))
		}
	}
	if g.days == nil || rule.Checks[0].Limits.Max >= most {
		return g, false
	}
	g.rule, g.check = &rule.Price, c.newWeekRule(rule).checks[0]
	_, g.counts = rule.Checks[0].Counted()
	return g, true
}

// distance counts the lessons beyond one on the lightest such day, if there are too many days.
func (g *guide) distance(week, spare timeSet) int {
	if g.counts && len(week) == 1 {
		return g.distanceInWord(week[0])
	}
	sum := sumOf(g.check.scans, week)
	if sum <= g.check.Limits.Max {
		return 0
	}
	lightest := 0
	for _, day := range g.days {
		busy := 0
		for w, members := range day {
			busy, spare[w] = busy+bits.OnesCount64(week[w]&members), week[w]&^members
		}
		if busy > 0 && (lightest == 0 || busy < lightest) && (g.counts || sumOf(g.check.scans, spare) < sum) {
			lightest = busy
		}
	}
	return max(lightest-1, 0)
}

func (g *guide) distanceInWord(week uint64) int {
	days, lightest := 0, 64
	for _, day := range g.days {
		if busy := bits.OnesCount64(week & day[0]); busy > 0 {
			days, lightest = days+1, min(lightest, busy)
		}
	}
	if days <= g.check.Limits.Max {
		return 0
	}
	return lightest - 1
}

// steepestSoftGuide is the most that a lesson weighs against its rule.
const steepestSoftGuide = 0.3

// chargeGuides is called for a row whose week changes, with what its rules would then cost.
func (s *state) chargeGuides(r rowIndex, guides []guide, after cost) {
	state := &s.rowStates[r]
	state.trialDistance = 0
	broken := after.hard > 0 || after.soft > 0 && !guides[0].rule.Required
	for i := 0; broken && i < len(guides); i++ {
		state.trialDistance += int32(guides[i].distance(s.trial[int(r)*s.words:][:s.words], s.move.scratch.some))
	}
	slope := s.guideSlope
	if rule := guides[0].rule; !rule.Required {
		slope = min(slope, steepestSoftGuide*float64(rule.Weight))
	} else {
		slope = max(slope, s.penalties.guideSlope*float64(s.penalties.weights[s.rows[r].point].hard))
	}
	energy := slope * float64(state.trialDistance-state.distance)
	if guides[0].rule.Required && s.penalties.softWeight == 0 {
		s.move.hardEnergy += energy
	} else {
		s.move.guidance += energy
	}
}
