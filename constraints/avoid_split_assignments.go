package constraints

import (
	"maps"
	"slices"

	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// avoidSplitAssignments lets a course have one resource at most.
func (e *encoder) avoidSplitAssignments(index int) {
	course := e.problem.Courses[index]
	if !course.Rule.Required {
		return
	}
	given := map[xhstt.ResourceIndex][]sat.Lit{}
	for _, resource := range course.Fixed {
		given[resource] = []sat.Lit{e.truth}
	}
	for _, task := range course.Tasks {
		for _, share := range e.tasks[task] {
			for i, resource := range e.problem.Tasks[task].Domain {
				given[resource] = append(given[resource], share[i])
			}
		}
	}
	var involved []sat.Lit
	for _, resource := range slices.Sorted(maps.Keys(given)) {
		involved = append(involved, e.or(given[resource]...))
	}
	e.count.AtMost(involved, 1)
}
