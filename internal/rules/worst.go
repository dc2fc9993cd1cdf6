package rules

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// capped keeps a number small enough to multiply with another, and still too large for a weight.
func capped(n int64) int64 {
	return min(n, 2*maxWeight)
}

// worstCase bounds what constraints can cost in any timetable.
type worstCase struct {
	*xhstt.Instance
	known map[xhstt.Point]int64
}

func newWorstCase(in *xhstt.Instance) worstCase {
	return worstCase{in, map[xhstt.Point]int64{}}
}

func (w worstCase) cost(c *xhstt.Constraint) int64 {
	units := int64(0)
	for _, point := range pointsOf(c) {
		units = capped(units + w.units(point))
	}
	return capped(units * int64(c.Weight))
}

// units is a point's cost at weight 1.
func (w worstCase) units(point xhstt.Point) int64 {
	c := point.Constraint
	if c.Comparisons != nil {
		return w.comparison(c.Kind, &c.Comparisons[point.Position])
	}
	if _, known := w.known[point]; !known {
		units := capped(int64(w.deviation(c, point.Position)))
		switch c.Function {
		case xhstt.Step:
			units = min(units, 1)
		case xhstt.Quadratic, xhstt.SumSquares:
			units = capped(units * units)
		}
		w.known[point] = units
	}
	return w.known[point]
}

func (w worstCase) comparison(kind xhstt.Kind, comparison *xhstt.Comparison) int64 {
	var values []int64
	for _, side := range comparison.Sides {
		value := int64(len(side.Points))
		if comparison.Measure >= xhstt.ByPercentCount {
			value = 100
		} else if comparison.Measure == xhstt.ByCost {
			value = 0
			for _, point := range side.Points {
				value = capped(value + w.units(point)*int64(point.Constraint.Weight))
			}
		}
		values = append(values, value)
	}
	if kind == xhstt.DependRule {
		return slices.Min(values)
	}
	return max(slices.Max(values)-int64(comparison.Limit), 0)
}

// furthest is the greatest deviation of a number from least to most.
func furthest(limits xhstt.Range, least, most int) int {
	return max(limits.Deviation(least), limits.Deviation(max(least, most)))
}

// deviation bounds the sum of a point's deviations.
func (w worstCase) deviation(c *xhstt.Constraint, point int) int {
	events, resources := presolve.Subjects(w.Instance, c, point)
	if resources != nil {
		return w.resourceDeviation(c, resources[0])
	}
	periods := 0
	for _, e := range events {
		periods += w.Events[e].Duration
	}
	switch c.Kind {
	case xhstt.SplitEvents:
		return periods + furthest(c.Limits, 1, periods)
	case xhstt.DistributeSplitEvents:
		return furthest(c.Limits, 0, periods/c.Duration)
	case xhstt.SpreadEvents:
		total := 0
		for _, limits := range c.GroupLimits {
			total += furthest(limits, 0, periods)
		}
		return total
	case xhstt.OrderEvents:
		return furthest(c.EventPairs[point].Separation, -len(w.Times), len(w.Times))
	case xhstt.LockRule:
		if c.Lock.Avoidable(&w.Events[events[0]]) {
			return periods
		}
		return len(c.Lock.Meets[events[0]])
	default:
		return periods
	}
}

func (w worstCase) resourceDeviation(c *xhstt.Constraint, r xhstt.ResourceIndex) int {
	var groups []xhstt.Slot
	for _, group := range c.TimeGroups {
		groups = append(groups, w.TimeGroups[group].Times)
	}
	switch c.Kind {
	case xhstt.AvoidUnavailableTimes:
		return len(c.Times)
	case xhstt.ClusterBusyTimes:
		return furthest(c.Limits, 0, len(groups))
	case xhstt.LimitBusyTimes:
		return busyDeviation(c.Limits, groups)
	case xhstt.LimitIdleTimes:
		idle := 0
		for _, group := range groups {
			idle += max(len(group)-2, 0)
		}
		return furthest(c.Limits, 0, idle)
	case xhstt.SequenceRule:
		return sequenceDeviation(c.Sequence)
	}
	periods, workload := 0, 0
	for _, event := range w.Events {
		for _, role := range event.Roles {
			if role.Resource == r || role.Resource == xhstt.NoResource && role.Type == w.Resources[r].Type {
				periods, workload = periods+event.Duration, workload+role.Workload
			}
		}
	}
	if c.Kind == xhstt.AvoidClashes {
		return periods
	}
	return furthest(c.Limits, 0, workload)
}

func busyDeviation(limits xhstt.Range, groups []xhstt.Slot) int {
	total := 0
	for _, group := range groups {
		total += furthest(limits, 1, len(group))
	}
	return total
}

func sequenceDeviation(s *xhstt.Sequence) int {
	total, slots := busyDeviation(s.PerGroup, s.Groups), 0
	for _, numbering := range s.Numberings {
		// Runs and gaps are too short most often when they are single slots in turn.
		runs := (len(numbering) + 1) / 2
		total += runs*(s.Consecutive.Deviation(1)+s.Between.Deviation(1)) + max(len(numbering)-s.Consecutive.Max, 0) + max(len(numbering)-2-s.Between.Max, 0)
		slots += len(numbering)
	}
	return total + furthest(s.Total, 0, slots)
}
