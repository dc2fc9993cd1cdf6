package bound

import (
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// charge is what a rule costs, at so many equal points, for a sum of terms.
func charge(rule *primitive.Price, copies, sum int) float64 {
	if sum > 0 && rule.Required {
		return forbidden
	}
	return min(float64(rule.Units(min(sum, maxCost)))*float64(rule.Weight)*float64(copies), maxCost)
}

// term is one deviation's share of the sum that a rule is charged for.
func term(rule *primitive.Price, deviation int) int {
	return min(rule.Term(deviation), maxCost)
}

// load wants so many busy periods, or at least so many if more are possible.
func load(times, periods int, orMore bool) automaton {
	return func(s state, m move) (state, float64) {
		if m.Slot != freeSlot {
			s.Total += m.End - m.Start
		}
		if orMore {
			s.Total = min(s.Total, int32(periods))
		}
		if left := periods - int(s.Total); left < 0 || left > times-int(m.End) {
			return s, forbidden
		}
		return s, 0
	}
}

// onMeets is a rule on the meets of one bundle, or nil if it cannot cost
// anything: all the meets here have times, and none breaks a hard rule on starts.
func onMeets(rule *primitive.Meets, times int) automaton {
	if rule.IsWatch() || rule.WantsTimes() || rule.Sees == primitive.Start && rule.Required || len(rule.Sums) > cells {
		return nil
	}
	return func(s state, m move) (state, float64) {
		deviation := 0
		for i, sum := range rule.Sums {
			if m.Slot != freeSlot {
				s.Cells[i] += int32(sum.Value(xhstt.TimeIndex(m.Start), int(m.End-m.Start)))
			}
			deviation += sum.Limits.Deviation(int(s.Cells[i]))
		}
		if int(m.End) < times {
			return s, 0
		}
		return s, charge(&rule.Price, 1, term(&rule.Price, deviation))
	}
}

// onBusyTimes returns automata whose costs add up to a rule on a resource's
// week, or to less where a part is too intricate. Their moves must each take one time.
func onBusyTimes(rule *primitive.Week, times, copies int) []automaton {
	hits := func(m move) int { return primitive.OneIf(m.Slot != freeSlot) }
	if whole := onChecks(&rule.Price, rule.Checks, times, copies, hits); whole != nil || !rule.AddsUp() && !rule.Required {
		return []automaton{whole}
	}
	var each []automaton
	for i := range rule.Checks {
		each = append(each, onChecks(&rule.Price, rule.Checks[i:i+1], times, copies, hits))
	}
	return each
}

// onStarts is a rule on counts, whose moves hit their first time so often. It may be nil.
func onStarts(rule *primitive.Count, times int, hits func(move) int) automaton {
	if !rule.IsPlain() {
		return nil
	}
	var checks []primitive.Check
	for _, group := range rule.Groups {
		checks = append(checks, kinds.BusySlots(primitive.EachAlone(group.Times), group.Limits))
	}
	return onChecks(&rule.Price, checks, times, 1, hits)
}
