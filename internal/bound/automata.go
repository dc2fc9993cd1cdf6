package bound

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// charge is what a rule costs, at so many equal points, for a sum of deviations.
// Under SumSquares and SumSteps, each must have been through term.
func charge(rule *xhstt.Constraint, copies, sum int) float64 {
	value := float64(sum)
	switch {
	case sum > 0 && rule.Required:
		return forbidden
	case rule.Function == xhstt.Quadratic:
		value *= value
	case rule.Function == xhstt.Step:
		value = min(value, 1)
	}
	return min(value*float64(rule.Weight)*float64(copies), maxCost)
}

// term is one deviation's share of the sum that a rule is charged for.
func term(rule *xhstt.Constraint, deviation int) int {
	switch rule.Function {
	case xhstt.SumSquares:
		deviation *= deviation
	case xhstt.SumSteps:
		deviation = min(deviation, 1)
	}
	return min(deviation, maxCost)
}

// counter adds up something over the moves, and costs the total at the last time.
func counter(times int, add func(move) int, cost func(total int) float64) automaton {
	return func(s state, m move) (state, float64) {
		if s.total += int32(add(m)); int(m.end) < times {
			return s, 0
		}
		return s, cost(int(s.total))
	}
}

// load wants so many busy periods, or at least so many if more are possible.
func load(times, periods int, orMore bool) automaton {
	return func(s state, m move) (state, float64) {
		if m.slot != freeSlot {
			s.total += m.end - m.start
		}
		if orMore {
			s.total = min(s.total, int32(periods))
		}
		if left := periods - int(s.total); left < 0 || left > times-int(m.end) {
			return s, forbidden
		}
		return s, 0
	}
}

// onMeets is a rule on the meets of one bundle, or nil if it cannot cost anything.
func onMeets(rule *xhstt.Constraint, times int) automaton {
	const misfit = 1 << 11 // above any number of meets, so that one total holds two counts
	var add func(start xhstt.TimeIndex, length int) int
	deviation := rule.Limits.Deviation
	switch {
	case presolve.IsWatch(rule):
		return nil
	case rule.Kind == xhstt.SplitEvents:
		add = func(_ xhstt.TimeIndex, length int) int { return 1 + misfit*min(rule.Durations.Deviation(length), 1) }
		deviation = func(total int) int { return total/misfit + rule.Limits.Deviation(total%misfit) }
	case rule.Kind == xhstt.DistributeSplitEvents:
		add = func(_ xhstt.TimeIndex, length int) int { return oneIf(length == rule.Duration) }
	case rule.Kind == xhstt.PreferTimes && !rule.Required: // a hard one has left no such meets
		add = func(start xhstt.TimeIndex, length int) int {
			return length * oneIf(presolve.Misplaces(rule, start, length))
		}
		deviation = func(total int) int { return total }
	default:
		return nil
	}
	return counter(times, func(m move) int {
		if m.slot == freeSlot {
			return 0
		}
		return add(xhstt.TimeIndex(m.start), int(m.end-m.start))
	}, func(total int) float64 { return charge(rule, 1, term(rule, deviation(total))) })
}

func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// onBusyTimes is a rule on a resource's week, or nil if it is not modelled.
// Its moves must each take one time.
func onBusyTimes(in *xhstt.Instance, rule *xhstt.Constraint, copies int) automaton {
	hits := func(m move) int { return oneIf(m.slot != freeSlot) }
	switch rule.Kind {
	case xhstt.AvoidUnavailableTimes:
		return counter(len(in.Times), func(m move) int { return hits(m) * oneIf(presolve.Has(rule.Times, xhstt.TimeIndex(m.start))) },
			func(total int) float64 { return charge(rule, copies, term(rule, total)) })
	case xhstt.LimitIdleTimes, xhstt.ClusterBusyTimes, xhstt.LimitBusyTimes:
		return onGroups(in, rule, copies, hits)
	default:
		return nil
	}
}

// So many of a rule's time groups may have begun and not ended.
const openGroups = 4

// member is a time's place in one of a rule's time groups.
type member struct {
	group, cell int
	last        bool
}

// membersByTime gives each group a cell for as long as it runs, or returns nil if there are too few.
func membersByTime(in *xhstt.Instance, rule *xhstt.Constraint) [][]member {
	timesOf := func(group int) []xhstt.TimeIndex { return in.TimeGroups[rule.TimeGroups[group]].Times }
	var groups []int
	for group := range rule.TimeGroups {
		if len(timesOf(group)) > 0 {
			groups = append(groups, group)
		}
	}
	slices.SortFunc(groups, func(a, b int) int { return cmp.Compare(timesOf(a)[0], timesOf(b)[0]) })
	members := make([][]member, len(in.Times))
	var freeFrom [openGroups]xhstt.TimeIndex
	for _, group := range groups {
		times := timesOf(group)
		cell := slices.IndexFunc(freeFrom[:], func(time xhstt.TimeIndex) bool { return time <= times[0] })
		if cell < 0 {
			return nil
		}
		freeFrom[cell] = times[len(times)-1] + 1
		for i, time := range times {
			members[time] = append(members[time], member{group, cell, i == len(times)-1})
		}
	}
	return members
}

// onGroups is a rule on time groups, whose moves hit their first time so often. It may be nil.
func onGroups(in *xhstt.Instance, rule *xhstt.Constraint, copies int, hits func(move) int) automaton {
	members := membersByTime(in, rule)
	if members == nil || presolve.IsWatch(rule) {
		return nil
	}
	limitsTotal := rule.Kind == xhstt.LimitIdleTimes || rule.Kind == xhstt.ClusterBusyTimes
	return func(s state, m move) (state, float64) {
		total, count := int(s.total), hits(m)
		for time := m.start; time < m.end; time, count = time+1, 0 {
			for _, at := range members[time] {
				cell, gain := advance(rule, at, int(s.cells[at.cell]), count)
				s.cells[at.cell], total = int32(cell), total+gain
			}
		}
		s.total = int32(min(total, maxCost))
		switch ended := int(m.end) == len(in.Times); {
		case ended && limitsTotal:
			return s, charge(rule, copies, term(rule, rule.Limits.Deviation(total)))
		case ended || !limitsTotal && rule.Required:
			return s, charge(rule, copies, int(s.total))
		default:
			return s, 0
		}
	}
}

// advance returns a group's cell after one of its times, and what that adds to the total.
func advance(rule *xhstt.Constraint, at member, cell, hits int) (next, gain int) {
	switch {
	case rule.Kind != xhstt.LimitIdleTimes:
		cell += hits
	case hits > 0: // its cell is 0 until the first lesson, and then 1 more than the gap so far
		cell, gain = 1, max(cell-1, 0)
	case cell > 0:
		cell++
	}
	if rule.Kind == xhstt.ClusterBusyTimes {
		cell = min(cell, 1)
	}
	switch {
	case !at.last:
		return cell, gain
	case rule.Kind == xhstt.ClusterBusyTimes:
		return 0, cell
	case rule.Kind == xhstt.SpreadEvents:
		return 0, term(rule, rule.GroupLimits[at.group].Deviation(cell))
	case rule.Kind == xhstt.LimitBusyTimes && cell > 0:
		return 0, term(rule, rule.Limits.Deviation(cell))
	default:
		return 0, gain
	}
}
