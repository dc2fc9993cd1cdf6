package costing

import (
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/xhstt"
)

// Weight is a rule, or a constraint that the rules change, as it is in force.
type Weight struct {
	ID       string `json:"id"`
	Type     string `json:"type"`
	Required bool   `json:"required"`
	Weight   int    `json:"weight"`
	Points   int    `json:"points"`
}

// Weights lists what the rules add to an instance, or change in it.
func Weights(instance *xhstt.Instance) []Weight {
	var weights []Weight
	for index, c := range instance.Constraints {
		if rules.Affects(instance, xhstt.ConstraintIndex(index)) {
			weights = append(weights, Weight{c.ID, c.Type(), c.Required, c.Weight, c.Points()})
		}
	}
	return weights
}
