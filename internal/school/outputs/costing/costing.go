// Package costing breaks down what a timetable costs: by constraint, and between
// the school's file and its own rules. The types are what commands print as JSON.
package costing

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/seats"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/xhstt"
)

// Pair is a hard and a soft cost in JSON.
type Pair struct {
	Hard int64 `json:"hard"`
	Soft int64 `json:"soft"`
}

// Rules is what a timetable costs under a school's own rules.
type Rules struct {
	Pair                     // of the rules, and of the constraints that they change
	Total       Pair         `json:"total"` // with all other constraints: what the search lowers
	Constraints []Constraint `json:"constraints"`
	Fairness    []Fairness   `json:"fairness"`
}

// Fairness is how far apart the sides of a fair rule are.
type Fairness struct {
	ID       string   `json:"id"`
	Best     int64    `json:"best"`
	Worst    int64    `json:"worst"`
	WorstOff []string `json:"worst_off"`
}

// Costs is a timetable's standard cost, and apart from that its cost under any rules.
type Costs struct {
	xhstt.Cost
	Constraints []Constraint
	Rules       *Rules           // nil without rules
	Conflicts   *float64         // FET's total of the standard soft cost; nil for any other school
	Choices     *choices.Outcome // nil until AddChoices has found any
}

// AddChoices says how the pupils' choices have fared. It asks for the instance's view only if there are any.
func (c *Costs) AddChoices(instance *xhstt.Instance, solution *xhstt.Solution, viewOf func(*xhstt.Instance) *view.School) (err error) {
	if seats.TypesOf(instance) != nil {
		c.Choices, err = choices.Of(viewOf(instance), instance, solution)
	}
	return err
}

// New takes the evaluation of the instance as it is, with any rules.
func New(instance *xhstt.Instance, solution *xhstt.Solution, whole *xhstt.Evaluation) (Costs, error) {
	standard, share, err := rules.Split(instance, solution, whole)
	if err != nil {
		return Costs{}, err
	}
	c := Costs{Cost: standard.Cost, Constraints: byConstraint(instance.Standard(), standard)}
	if total, isFET := fet.Conflicts(instance, c.Soft); isFET {
		c.Conflicts = &total
	}
	if share == nil {
		return c, nil
	}
	c.Rules = &Rules{Pair(share.Cost), Pair(whole.Cost), byConstraint(instance, share), []Fairness{}}
	for _, standing := range share.Standings {
		if rule := &instance.Constraints[standing.Constraint]; rule.Kind == xhstt.FairRule {
			found := Fairness{ID: rule.ID, Best: slices.Min(standing.Values), Worst: slices.Max(standing.Values)}
			for i, side := range rule.Comparisons[standing.Point].Sides {
				if standing.Values[i] == found.Worst {
					found.WorstOff = append(found.WorstOff, side.ID)
				}
			}
			c.Rules.Fairness = append(c.Rules.Fairness, found)
		}
	}
	return c, nil
}

// IsBroken reports whether there is a hard cost, by the archive or by the rules.
func (c Costs) IsBroken() bool {
	return c.Hard > 0 || c.Rules != nil && c.Rules.Total.Hard > 0
}

// Constraint is one constraint's share of a timetable's cost.
type Constraint struct {
	ID       string `json:"id"`
	Type     string `json:"type"`
	Required bool   `json:"required"`
	Points   int    `json:"violated_points"`
	Cost     int64  `json:"cost"`
}

// Gathered has one entry in place of each long list of constraints of one type and strength.
func Gathered(costs []Constraint) (gathered []Constraint) {
	const longList = 5
	for _, alike := range collect.GroupBy(costs, func(c Constraint) Constraint { return Constraint{Type: c.Type, Required: c.Required} }) {
		if len(alike) < longList {
			gathered = append(gathered, alike...)
			continue
		}
		whole := Constraint{ID: words.Plural(len(alike), "constraint"), Type: alike[0].Type, Required: alike[0].Required}
		for _, c := range alike {
			whole.Points += c.Points
			whole.Cost += c.Cost
		}
		gathered = append(gathered, whole)
	}
	return gathered
}

// byConstraint lists the constraints that cost something, hard ones first.
func byConstraint(instance *xhstt.Instance, evaluation *xhstt.Evaluation) []Constraint {
	costs := []Constraint{}
	for _, required := range []bool{true, false} {
		for _, violation := range evaluation.Violations {
			c := &instance.Constraints[violation.Constraint]
			if c.Required != required {
				continue
			}
			if len(costs) == 0 || costs[len(costs)-1].ID != c.ID {
				costs = append(costs, Constraint{ID: c.ID, Type: c.Type(), Required: required})
			}
			costs[len(costs)-1].Points++
			costs[len(costs)-1].Cost += violation.Cost
		}
	}
	return costs
}
