package hybrid_test

import (
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/xhstt"
)

// Any two of the lessons share one of three resources. SAT would take ages to see that they cannot fit.
func TestCountingProvesASchoolInfeasible(t *testing.T) {
	const lessons = 60
	all := []xhstt.ResourceIndex{0, 1, 2}
	school := &xhstt.Instance{Times: make([]xhstt.Time, lessons-1), Resources: make([]xhstt.Resource, len(all)), ResourceTypes: []xhstt.ResourceType{{Resources: all}}}
	placing := xhstt.Constraint{Kind: xhstt.AssignTime, Required: true, Weight: 1}
	for e := range xhstt.EventIndex(lessons) {
		school.Events = append(school.Events, xhstt.Event{Duration: 1, Time: xhstt.NoTime, Roles: []xhstt.Role{{Resource: all[e%3]}, {Resource: all[(e+1)%3]}}})
		placing.Events = append(placing.Events, e)
	}
	school.Constraints = []xhstt.Constraint{placing, {Kind: xhstt.AvoidClashes, Required: true, Weight: 1, Resources: all}}
	for _, threads := range []int{1, 2} {
		result := solve(t, school, hybrid.Options{Steps: 100_000, Threads: threads})
		if result.Status != hybrid.Infeasible || result.Evaluation.Cost.Hard != 1 {
			t.Errorf("on %d threads: %v (%s)", threads, result.Evaluation.Cost, result.Status)
		}
	}
}
