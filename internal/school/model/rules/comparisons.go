package rules

import (
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/xhstt"
)

// The first is the default.
var (
	measureNames = []string{"cost", "count", "percent_cost", "percent_count"}
	measures     = []xhstt.Measure{xhstt.ByCost, xhstt.ByCount, xhstt.ByPercentCost, xhstt.ByPercentCount}
)

func (a *applier) fair(t table, c *xhstt.Constraint) {
	comparison := xhstt.Comparison{Measure: measures[t.choice("measure", measureNames...)]}
	most := maxWeight
	if comparison.Measure >= xhstt.ByPercentCount {
		most = 100
	}
	t.need("spread")
	comparison.Limit = t.number("spread", 0, most, 0)
	switch before := len(a.found); {
	case t.has("among") && len(t.given("resources", "constraints")) > 0:
		t.fail(t.lineOf("among"), "among goes with neither resources nor constraints")
	case t.has("among"):
		for _, ids := range t.lists("among") {
			comparison.Sides = append(comparison.Sides, a.sideOf(t, ids))
		}
	case t.need("resources"):
		comparison.Sides = a.byResource(a.measured(t), a.resourcesOf(t))
		if len(comparison.Sides) < 2 && len(a.found) == before {
			t.fail(t.lineOf("resources"), "fairness needs two or more resources to compare")
		}
		a.needPoints(t, before, comparison.Sides...)
	}
	c.Comparisons = []xhstt.Comparison{comparison}
}

func (a *applier) atLeast(t table, c *xhstt.Constraint) {
	before := len(a.found)
	if t.need("percent") && len(t.given("constraints", "resources")) == 0 {
		t.fail(t.line, `[[at_least]] needs the key "constraints" or "resources"`)
	}
	side := xhstt.Side{Points: a.measured(t)}
	if resources := a.resourcesOf(t); resources != nil {
		side.Points = slices.DeleteFunc(side.Points, func(point xhstt.Point) bool {
			return !slices.ContainsFunc(a.owners(point), func(r xhstt.ResourceIndex) bool { return sorted.Has(resources, r) })
		})
	}
	a.needPoints(t, before, side)
	mayBreak := len(side.Points) * (100 - t.number("percent", 1, 100, 100)) / 100
	c.Comparisons = []xhstt.Comparison{{Sides: []xhstt.Side{side}, Limit: mayBreak}}
}

func (a *applier) depend(t table, c *xhstt.Constraint) {
	before := len(a.found)
	if !t.need("if_violated", "then") {
		return
	}
	cause, duty := a.sideOf(t, t.ids("if_violated")), a.sideOf(t, t.ids("then"))
	resources := a.resourcesOf(t)
	if resources == nil {
		c.Comparisons = []xhstt.Comparison{{Sides: []xhstt.Side{cause, duty}}}
		return
	}
	causes, duties := a.byResource(cause.Points, resources), a.byResource(duty.Points, resources)
	for i := range resources {
		if causes[i].Points != nil && duties[i].Points != nil {
			c.Comparisons = append(c.Comparisons, xhstt.Comparison{Sides: []xhstt.Side{causes[i], duties[i]}})
		}
	}
	if c.Comparisons == nil && len(a.found) == before {
		t.fail(t.lineOf("resources"), "none of these resources has a constraint of both if_violated and then")
	}
}

// needPoints refuses sides that are all empty, unless a later fault than so many explains that.
func (a *applier) needPoints(t table, faults int, sides ...xhstt.Side) {
	if len(a.found) == faults && !slices.ContainsFunc(sides, func(side xhstt.Side) bool { return len(side.Points) > 0 }) {
		t.fail(t.line, "this rule has nothing to measure: no soft constraint that it looks at applies here")
	}
}

// measured returns the points of the table's constraints, or else of all soft ones on resources.
func (a *applier) measured(t table) []xhstt.Point {
	if t.has("constraints") {
		return a.sideOf(t, t.ids("constraints")).Points
	}
	var points []xhstt.Point
	for i := range a.all {
		if c := &a.all[i]; !c.Required && c.Weight > 0 && len(c.Resources) > 0 {
			points = append(points, pointsOf(c)...)
		}
	}
	return points
}

// sideOf returns all points of some soft constraints.
func (a *applier) sideOf(t table, ids []value) xhstt.Side {
	var side xhstt.Side
	var listed []string
	for _, id := range ids {
		for _, index := range a.constraints.resolve(t, id) {
			switch c := &a.all[index]; {
			case a.compares[index] || kinds.Compares(a.instance, c):
				t.fail(id.line, "%q is itself a rule on other constraints, so it cannot be measured", c.ID)
			case a.isSoft(t, id, c) && !slices.Contains(listed, c.ID):
				listed, side.Points = append(listed, c.ID), append(side.Points, pointsOf(c)...)
			}
		}
	}
	side.ID = strings.Join(listed, " + ")
	return side
}

// isSoft refuses a required constraint, of which no cost is allowed to share or to rank.
func (a *applier) isSoft(t table, id value, c *xhstt.Constraint) bool {
	switch {
	case c.Required && a.isOwn(a.constraints.members[c.ID][0]):
		t.fail(id.line, "%q is required, but [[%s]] is about soft rules; give it a weight, or required = false", c.ID, t.key)
	case c.Required:
		t.fail(id.line, "%q is required, but [[%s]] is about soft constraints; a [[change]] can make it soft", c.ID, t.key)
	}
	return !c.Required
}

func pointsOf(c *xhstt.Constraint) []xhstt.Point {
	points := make([]xhstt.Point, c.Points())
	for i := range points {
		points[i] = xhstt.Point{Constraint: c, Position: i}
	}
	return points
}

// owners returns a point's resource, or those that are preassigned to its events.
func (a *applier) owners(point xhstt.Point) []xhstt.ResourceIndex {
	events, resources := kinds.Subjects(a.instance, point.Constraint, point.Position)
	for _, e := range events {
		for _, role := range a.instance.Events[e].Roles {
			resources = append(resources, role.Resource)
		}
	}
	return sorted.Distinct(resources)
}

// byResource returns a side for each resource, with the points that are its own.
func (a *applier) byResource(points []xhstt.Point, resources []xhstt.ResourceIndex) []xhstt.Side {
	sides := make([]xhstt.Side, len(resources))
	for i, r := range resources {
		sides[i].Label = a.instance.Resources[r].Label
	}
	for _, point := range points {
		for _, owner := range a.owners(point) {
			if i, wanted := slices.BinarySearch(resources, owner); wanted {
				sides[i].Points = append(sides[i].Points, point)
			}
		}
	}
	return sides
}
