package constraints

import (
	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// share says who may fill a task in one meet: a literal for each resource of
// its domain. A task has one for each candidate, or just one if its bundle is
// always one meet.
type share []sat.Lit

// encodeTask gives a task at most one resource in each meet, and one at least
// under a hard AssignResource. Hard PreferResources shaped the domain.
func (e *encoder) encodeTask(index int) {
	task := &e.problem.Tasks[index]
	b := e.problem.BundleOf[task.Event]
	vars := &e.bundles[b]
	if vars.whole {
		given := e.newShare(index, e.truth, e.problem.Bundles[b].Duration)
		for time, running := range vars.running {
			for i, resource := range task.Domain {
				e.addUse(resource, time, e.and(given[i], running))
			}
		}
		return
	}
	for _, c := range vars.candidates {
		given := e.newShare(index, c.chosen, c.duration)
		for time := int(c.start); c.start != xhstt.NoTime && time < c.end(); time++ {
			for i, resource := range task.Domain {
				e.addUse(resource, time, given[i])
			}
		}
	}
}

func (e *encoder) newShare(index int, happens sat.Lit, duration int) share {
	task := &e.problem.Tasks[index]
	given := make(share, len(task.Domain))
	for i, resource := range task.Domain {
		given[i] = e.newLit()
		e.sink.AddClause(given[i].Not(), happens)
		actor := e.problem.ActorOf[resource]
		e.loads[actor] = append(e.loads[actor], cardenc.Term{Lit: given[i], Weight: int64(duration) * e.workloads.PerPeriod[index]})
	}
	e.count.AtMost(given, 1)
	if task.Rules.Requires(xhstt.AssignResource) {
		e.sink.AddClause(append([]sat.Lit{happens.Not()}, given...)...)
	}
	e.tasks[index] = append(e.tasks[index], given)
	return given
}

func (e *encoder) addUse(resource xhstt.ResourceIndex, time int, use sat.Lit) {
	if use != e.truth.Not() {
		uses := &e.uses[e.problem.ActorOf[resource]][time]
		*uses = append(*uses, use)
	}
}

// encodePool keeps the demand on a pool within its capacity at each time.
func (e *encoder) encodePool(index int) {
	demands := make([][]sat.Lit, len(e.problem.Instance.Times))
	for b, bundle := range e.problem.Bundles {
		for _, demand := range bundle.Demands {
			for n := 0; int(demand.Pool) == index && n < demand.Count; n++ {
				for time, uses := range e.bundles[b].uses {
					demands[time] = append(demands[time], uses...)
				}
			}
		}
	}
	for time, capacity := range e.problem.Pools[index].Capacity {
		e.count.AtMost(demands[time], capacity)
	}
}
