package costing

import (
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/stored"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/xhstt"
)

// Verdict is what is found of a stored timetable: its costs, or an error.
type Verdict struct {
	Instance    string           `json:"instance"`
	Group       string           `json:"group"`
	Hard        *int64           `json:"hard,omitempty"`
	Soft        *int64           `json:"soft,omitempty"`
	Constraints []Constraint     `json:"constraints,omitzero"`
	Rules       *Rules           `json:"rules,omitempty"`
	Conflicts   *float64         `json:"fet_conflicts,omitempty"`
	Choices     *choices.Outcome `json:"choices,omitempty"`
	Error       string           `json:"error,omitempty"`
}

// Judge costs a timetable by the first of the instances that has its Id.
func Judge(timetable source.Timetable, instances []*xhstt.Instance, viewOf func(*xhstt.Instance) *view.School) Verdict {
	v := Verdict{Instance: timetable.Instance, Group: timetable.Group}
	found, err := stored.Evaluate(timetable, instances...)
	var costs Costs
	if err == nil {
		costs, err = New(found.Instance, found.Solution, found.Evaluation)
	}
	if err == nil {
		err = costs.AddChoices(found.Instance, found.Solution, viewOf)
	}
	if err != nil {
		v.Error = err.Error()
		return v
	}
	v.Hard, v.Soft, v.Constraints, v.Rules = &costs.Hard, &costs.Soft, costs.Constraints, costs.Rules
	v.Conflicts, v.Choices = costs.Conflicts, costs.Choices
	return v
}
