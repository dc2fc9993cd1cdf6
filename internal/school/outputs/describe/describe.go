// Package describe counts the parts of an instance and measures its formulas. The
// types are what info prints as JSON.
package describe

import (
	"context"
	"slices"

	"github.com/bellsat/bellsat/internal/core/seats"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/stored"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/costing"
	"github.com/bellsat/bellsat/xhstt"
)

// Description is what is known of an instance before it is solved.
type Description struct {
	Instance      string            `json:"instance"`
	Name          string            `json:"name"`
	Times         int               `json:"times"`
	Days          int               `json:"days"`
	Resources     int               `json:"resources"`
	ResourceTypes []TypeCount       `json:"resource_types"`
	Events        int               `json:"events"`
	Duration      int               `json:"duration"`
	OpenRoles     int               `json:"open_roles"` // without seats
	Choices       *ChoiceCount      `json:"choices,omitempty"`
	Solutions     int               `json:"solutions"`
	Constraints   []ConstraintCount `json:"constraints"`
	SpecialCases  []SpecialCase     `json:"special_cases"`
	Encodings     []FormulaSize     `json:"encodings"`
	Unmeasured    []Unmeasured      `json:"unmeasured,omitempty"`
	Rules         []costing.Weight  `json:"rules,omitempty"`
}

// ChoiceCount is the size of what pupils choose.
type ChoiceCount struct {
	Pupils   int `json:"pupils"`
	Choices  int `json:"choices"`
	Reserves int `json:"reserves"`
	Sets     int `json:"sets"`
	Places   int `json:"places"`
}

func countChoices(shown *view.School) *ChoiceCount {
	if !shown.HasChoices() {
		return nil
	}
	n := &ChoiceCount{Pupils: len(shown.Choosers), Sets: len(shown.Sections)}
	for _, section := range shown.Sections {
		n.Places += section.Places
	}
	for _, chooser := range shown.Choosers {
		for _, option := range chooser.Options {
			if option.IsReserve {
				n.Reserves++
			} else {
				n.Choices++
			}
		}
	}
	return n
}

// TypeCount is how many resources a type has.
type TypeCount struct {
	ID        string `json:"id"`
	Resources int    `json:"resources"`
}

// ConstraintCount is how many hard or soft constraints a type has.
type ConstraintCount struct {
	Type        string `json:"type"`
	Required    bool   `json:"required"`
	Constraints int    `json:"constraints"`
	Points      int    `json:"points"`
}

// Instance describes one of a school's instances, under any rules. It measures the
// formula of the chosen encoding, or those of the usual ones if that is nil.
func Instance(ctx context.Context, school source.School, instance *xhstt.Instance, encoding []string) *Description {
	d := count(instance.Standard())
	d.Solutions = len(stored.For(instance.ID, school.Timetables()))
	d.Choices = countChoices(school.View(instance))
	d.Rules = costing.Weights(instance)
	d.addFormulas(ctx, instance, encoding)
	return d
}

func count(in *xhstt.Instance) *Description {
	d := &Description{
		Instance: in.ID, Name: in.Name, Times: len(in.Times), Resources: len(in.Resources), Events: len(in.Events),
		ResourceTypes: []TypeCount{}, Constraints: []ConstraintCount{}, SpecialCases: []SpecialCase{}, Encodings: []FormulaSize{},
	}
	for _, group := range in.TimeGroups {
		if group.Kind == xhstt.Day {
			d.Days++
		}
	}
	for _, kind := range in.ResourceTypes {
		d.ResourceTypes = append(d.ResourceTypes, TypeCount{kind.ID, len(kind.Resources)})
	}
	types := seats.TypesOf(in)
	for _, event := range in.Events {
		d.Duration += event.Duration
		for _, role := range event.Roles {
			if role.Resource == xhstt.NoResource && !types.IsSeat(role) {
				d.OpenRoles++
			}
		}
	}
	for _, c := range in.Constraints {
		at := slices.IndexFunc(d.Constraints, func(n ConstraintCount) bool { return n.Type == c.Type() && n.Required == c.Required })
		if at < 0 {
			at, d.Constraints = len(d.Constraints), append(d.Constraints, ConstraintCount{Type: c.Type(), Required: c.Required})
		}
		d.Constraints[at].Constraints++
		d.Constraints[at].Points += c.Points()
	}
	return d
}
