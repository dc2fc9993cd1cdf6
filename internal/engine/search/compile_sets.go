package search

import (
	"math"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// CompileForSets makes the model for [Search.SettleSets]. Its lessons may lie where their teachers must be free, at the
// cost that this has, since a block could hardly move if all its teachers had to be available at each step.
func CompileForSets(instance *xhstt.Instance) *Model {
	problem := presolve.New(instance.With(rulesForSets(instance)), presolve.Heuristic)
	open := findOpenSections(problem)
	for index := range problem.Bundles {
		b := &problem.Bundles[index]
		clear(b.Blocked)
		for _, a := range b.Actors {
			for time := range b.Blocked {
				b.Blocked[time] = b.Blocked[time] || open[a] != nil && problem.Actors[a].Forbids(xhstt.TimeIndex(time))
			}
		}
	}
	return compile(problem)
}

// rulesForSets keeps of the soft rules only spreads, which blocks cannot make up for later, and choices. It draws the
// choices' weights together, or the light ones would still be molten at the temperatures that settle the others.
func rulesForSets(instance *xhstt.Instance) (rules []xhstt.Constraint) {
	const flattening = 0.25
	heaviest := 1.0
	for _, c := range instance.Constraints {
		if !c.Required && c.Kind == xhstt.StudentChoice {
			heaviest = max(heaviest, float64(c.Weight))
		}
	}
	for _, c := range instance.Constraints {
		isSoftChoice := !c.Required && c.Kind == xhstt.StudentChoice
		if isSoftChoice {
			c.Weight = int(heaviest * math.Pow(float64(c.Weight)/heaviest, flattening))
		}
		if c.Required || isSoftChoice || c.Kind == xhstt.SpreadEvents {
			rules = append(rules, c)
		}
	}
	return rules
}
