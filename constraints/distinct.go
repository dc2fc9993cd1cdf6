package constraints

import (
	"maps"
	"slices"

	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// countDistinct counts the distinct resources of a course.
func (e *encoder) countDistinct(index int) {
	course := e.problem.Courses[index]
	if e.omits(course.Rule.Base()) {
		return
	}
	given := map[xhstt.ResourceIndex][]sat.Lit{}
	for _, resource := range course.Fixed {
		given[resource] = []sat.Lit{e.truth}
	}
	involved := count{limits: xhstt.Range{Max: course.Rule.Most}, bound: len(course.Fixed)}
	for _, id := range course.Tasks {
		task := &e.problem.Tasks[id]
		involved.bound += e.instance.Events[task.Event].Duration
		for _, s := range e.shares[id] {
			for i, resource := range task.Domain {
				given[resource] = append(given[resource], s.given[i])
			}
			if course.Rule.CountsNobody {
				given[xhstt.NoResource] = append(given[xhstt.NoResource], e.and(s.happens, e.or(s.given...).Not()))
			}
		}
	}
	for _, resource := range slices.Sorted(maps.Keys(given)) {
		involved.lits = append(involved.lits, e.or(given[resource]...))
	}
	if course.IsMadeUp() {
		e.enforce(course.Rule.Base(), e.limitOf(involved))
		return
	}
	e.charge(point{course.Rule.Base(), 1}, involved)
}
