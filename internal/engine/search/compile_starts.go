package search

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// A meet that clashes with a preassigned one is a trap: no chain can clear its way, and yet it
// may cost less there than anywhere else for a long time. So the search is not offered such starts.

// findFixedTimes returns, by row and time, where a preassigned meet or an absence keeps all others out.
func (c *compiler) findFixedTimes() [][]bool {
	taken := make([][]bool, len(c.problem.Actors))
	for r, actor := range c.problem.Actors {
		taken[r] = make([]bool, c.times)
		for _, rule := range actor.Weeks.Hard() {
			for _, time := range rule.Absences() {
				// The model for sets lifts absences from its bundles, and then they are no traps.
				taken[r][time] = len(actor.Bundles) == 0 || c.problem.Bundles[actor.Bundles[0]].Blocked[time]
			}
		}
		for _, index := range actor.Bundles {
			if b := &c.problem.Bundles[index]; b.Time != xhstt.NoTime && c.rows[r].clash.hard > 0 {
				for time := int(b.Time); time < min(int(b.Time)+b.Duration, c.times); time++ {
					taken[r][time] = true
				}
			}
		}
	}
	return taken
}

// withoutTraps returns those of some starts at which a meet can have all its resources, if there are any.
func (c *compiler) withoutTraps(source *presolve.Bundle, starts []xhstt.TimeIndex, length int) []xhstt.TimeIndex {
	if source.Time != xhstt.NoTime || c.problem.Level < presolve.Heuristic {
		return starts
	}
	open := slices.DeleteFunc(slices.Clone(starts), func(start xhstt.TimeIndex) bool {
		isTaken := func(r presolve.ActorIndex) bool { return slices.Contains(c.taken[r][start:][:length], true) }
		return slices.ContainsFunc(source.Actors, isTaken) || !c.canStaff(source.Tasks, isTaken)
	})
	if len(open) == 0 {
		return starts
	}
	return open
}

// canStaff matches the tasks that must be filled with different resources, by augmenting paths.
func (c *compiler) canStaff(tasks []presolve.TaskIndex, isTaken func(presolve.ActorIndex) bool) bool {
	if len(tasks) == 0 {
		return true
	}
	holders, tried := map[presolve.ActorIndex]*presolve.Task{}, map[presolve.ActorIndex]bool{}
	var serve func(*presolve.Task) bool
	serve = func(task *presolve.Task) bool {
		for _, resource := range task.Domain {
			if r := c.problem.ActorOf[resource]; !tried[r] && !isTaken(r) {
				if tried[r] = true; holders[r] == nil || c.rows[r].clash.hard == 0 || serve(holders[r]) {
					holders[r] = task
					return true
				}
			}
		}
		return false
	}
	return !slices.ContainsFunc(tasks, func(id presolve.TaskIndex) bool {
		clear(tried)
		return c.problem.Tasks[id].MustBeFilled() && !serve(&c.problem.Tasks[id])
	})
}
