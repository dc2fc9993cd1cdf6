// Package strain finds the requirement on a pupil's week that further lessons would break.
package strain

import (
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// IsCeiling reports whether a constraint is a requirement that more lessons can break, other than by a clash.
func IsCeiling(c *xhstt.Constraint) bool {
	return c.Required && (c.Kind == xhstt.AvoidUnavailableTimes || c.Kind == xhstt.LimitBusyTimes || c.Kind == xhstt.ClusterBusyTimes)
}

// Of returns the name of one of someone's ceilings that further lessons would break, or break further. It is empty if there is none.
// It costs a school of just those lessons, since a large one would take too long.
func Of(in *xhstt.Instance, ceilings []*xhstt.Constraint, kept, added []xhstt.Meet) string {
	if len(ceilings) == 0 {
		return ""
	}
	trial := xhstt.Instance{Times: in.Times, TimeGroups: in.TimeGroups, Resources: []xhstt.Resource{{}}}
	for i, c := range ceilings {
		trial.Constraints = append(trial.Constraints, *c)
		trial.Constraints[i].Resources = []xhstt.ResourceIndex{0}
	}
	costs := func(meets []xhstt.Meet) []int64 {
		for _, meet := range meets {
			trial.Events = append(trial.Events, xhstt.Event{Duration: meet.Duration, Time: meet.Start, Roles: []xhstt.Role{{}}})
		}
		byConstraint := make([]int64, len(trial.Constraints))
		if evaluation, err := trial.Evaluate(&xhstt.Solution{}); err == nil { // the meets are those of a valid timetable
			for _, v := range evaluation.Violations {
				byConstraint[v.Constraint] = v.Cost
			}
		}
		return byConstraint
	}
	before := costs(kept)
	for i, cost := range costs(added) {
		if cost > before[i] {
			return words.Name(trial.Constraints[i].Label)
		}
	}
	return ""
}
