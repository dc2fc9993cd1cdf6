// Package reseat finds sets for pupils in a timetable that is to stay as it is.
package reseat

import (
	"context"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/seats"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	// Each aim outweighs what the next can gain: choices, leaving the others where they are, and even sets at weight 1.
	choiceFactor, stayWeight = 10_000, 100
	heaviestChoice           = 100_000
	// A move that upsets one pupil for nothing is seldom accepted.
	firstTemperature = stayWeight / 8.0
	steps            = 600_000
)

// Keeping moves no lesson. It gives seats to as many as it can of those who lack a choice, and moves few others for that.
func Keeping(ctx context.Context, in *xhstt.Instance, solution *xhstt.Solution) (*xhstt.Solution, error) {
	types := seats.TypesOf(in)
	byEvent, err := in.MeetsByEvent(solution)
	if err != nil || types == nil {
		return solution, err
	}
	aims := in.With(append(pupilsRules(in, types), staying(in, types, byEvent)...))
	walk := search.CompileUnreduced(aims).NewSearch(1)
	if err := walk.Start(solution); err != nil {
		return nil, err
	}
	if err := walk.Reseat(ctx, search.Budget{Steps: steps}, firstTemperature); err != nil {
		return nil, err
	}
	found, err := in.MeetsByEvent(walk.Best())
	if err != nil {
		return nil, err
	}
	seated := &xhstt.Solution{}
	for _, meet := range inOrderOf(solution, byEvent) {
		for position, role := range in.Events[meet.Event].Roles {
			if types.IsSeat(role) {
				meet.Resources[position] = found[meet.Event][0].Resources[position]
			}
		}
		seated.Meets = append(seated.Meets, meet)
	}
	return seated, nil
}

// inOrderOf returns the filled meets of a timetable in its own order, and then those of the events that it leaves out.
func inOrderOf(solution *xhstt.Solution, byEvent [][]xhstt.Meet) (meets []xhstt.Meet) {
	rest := slices.Clone(byEvent)
	for _, meet := range solution.Meets {
		meets, rest[meet.Event] = append(meets, rest[meet.Event][0]), rest[meet.Event][1:]
	}
	return append(meets, slices.Concat(rest...)...)
}

// pupilsRules returns the choices, the balances, and what else is required of pupils and their seats.
func pupilsRules(in *xhstt.Instance, types seats.Types) (rules []xhstt.Constraint) {
	for _, c := range in.Constraints {
		switch {
		case c.Weight == 0:
			continue
		case c.Required:
			c.Resources = collect.Where(c.Resources, func(r xhstt.ResourceIndex) bool { return types[in.Resources[r].Type] })
			if c.Resources == nil && c.Sections == nil && (c.Role == "" || c.Definition != nil) {
				continue
			}
		case c.Kind == xhstt.StudentChoice:
			c.Weight = min(c.Weight, heaviestChoice) * choiceFactor
		case c.Kind == xhstt.BalanceClassSize:
			c.Weight, c.Function = 1, xhstt.Linear
		default:
			continue
		}
		rules = append(rules, c)
	}
	return rules
}

// staying asks each pupil to attend the sections that they do now.
func staying(in *xhstt.Instance, types seats.Types, byEvent [][]xhstt.Meet) (rules []xhstt.Constraint) {
	var groups []xhstt.EventGroupIndex
	for _, c := range in.Constraints {
		groups = append(groups, c.Sections...)
	}
	for _, group := range sorted.Distinct(groups) {
		stay := xhstt.Constraint{Kind: xhstt.StudentChoice, Weight: stayWeight, Sections: []xhstt.EventGroupIndex{group}, Limits: xhstt.Range{Min: 1, Max: 1}}
		for _, e := range in.EventGroups[group].Events {
			for _, meet := range byEvent[e] {
				for position, r := range meet.Resources {
					if r != xhstt.NoResource && types.IsSeat(in.Events[e].Roles[position]) {
						stay.Resources = collect.AppendNew(stay.Resources, r)
					}
				}
			}
		}
		rules = append(rules, stay)
	}
	return rules
}
