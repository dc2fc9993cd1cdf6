package kinds

import (
	"fmt"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// Check returns an error if a constraint has a definition that the engines cannot follow.
func Check(in *xhstt.Instance) error {
	for i := range in.Constraints {
		c := &in.Constraints[i]
		_, defined := c.Definition.(Defined)
		if _, listed := table[c.Kind]; !defined && !listed {
			return fmt.Errorf("constraint %q has the type %s, which can be evaluated but not solved", c.ID, c.Type())
		}
	}
	return nil
}

// Lower returns the points of the constraints that can cost something, and then
// the watches that their comparisons look at.
func Lower(in *xhstt.Instance) []primitive.Point {
	l := lowering{in: in, known: map[xhstt.Point]primitive.Point{}}
	var points []primitive.Point
	for i := range in.Constraints {
		if c := &in.Constraints[i]; c.Weight > 0 {
			points = l.add(points, c, primitive.Price{Required: c.Required, Weight: c.Weight, Function: c.Function})
		}
	}
	return append(points, l.watches...)
}

// LowerOne returns the points of one constraint, whatever its weight.
func LowerOne(in *xhstt.Instance, c *xhstt.Constraint) []primitive.Point {
	l := lowering{in: in, known: map[xhstt.Point]primitive.Point{}}
	return l.add(nil, c, primitive.Price{Required: c.Required, Weight: c.Weight, Function: c.Function})
}

// LowerAt returns the primitive of one point.
func LowerAt(in *xhstt.Instance, c *xhstt.Constraint, position int) primitive.Primitive {
	return LowerOne(in, new(AtPoint(*c, position)))[0].Primitive
}

// Compares reports whether a constraint looks at others, so that none may look at it.
func Compares(in *xhstt.Instance, c *xhstt.Constraint) bool {
	if c.Kind != xhstt.Defined || c.Points() == 0 {
		return c.Comparisons != nil
	}
	_, compares := LowerAt(in, c, 0).(*primitive.Compare)
	return compares
}

type lowering struct {
	in      *xhstt.Instance
	watches []primitive.Point
	known   map[xhstt.Point]primitive.Point
}

func (l *lowering) add(points []primitive.Point, c *xhstt.Constraint, price primitive.Price) []primitive.Point {
	row := kindOf(c)
	var made primitive.Primitive
	for position := range c.Points() {
		if made == nil || row.perPoint {
			made = row.lower(Source{c, l.in, position, primitive.Rule{Price: price, Origin: c}, l.watch})
		}
		point := primitive.Point{Primitive: made, Position: position, Resource: xhstt.NoResource}
		switch {
		case len(c.Resources) > 0:
			point.Resource = c.Resources[position]
		case len(c.EventGroups) > 0:
			point.Events = l.in.EventGroups[c.EventGroups[position]].Events
		case len(c.Comparisons) == 0:
			point.Events, _ = Subjects(l.in, c, position)
		}
		points = append(points, point)
	}
	return points
}

func (l *lowering) watch(point xhstt.Point) primitive.Point {
	if _, made := l.known[point]; !made {
		alone := AtPoint(*point.Constraint, point.Position)
		l.watches = l.add(l.watches, &alone, primitive.Price{Function: alone.Function})
		l.known[point] = l.watches[len(l.watches)-1]
	}
	return l.known[point]
}

// AtPoint returns a constraint with one of its points alone.
func AtPoint(c xhstt.Constraint, point int) xhstt.Constraint {
	c.Events, c.EventGroups, c.EventPairs = only(c.Events, point), only(c.EventGroups, point), only(c.EventPairs, point)
	c.Resources, c.Comparisons = only(c.Resources, point), only(c.Comparisons, point)
	return c
}

func only[Item any](points []Item, position int) []Item {
	if len(points) == 0 {
		return nil
	}
	return points[position : position+1]
}

// Subjects returns what a point of a constraint is about. For a comparison,
// that is what all the points of its sides are about.
func Subjects(in *xhstt.Instance, c *xhstt.Constraint, point int) (events []xhstt.EventIndex, resources []xhstt.ResourceIndex) {
	switch {
	case len(c.Sections) > 0:
		for _, group := range c.Sections {
			events = append(events, in.EventGroups[group].Events...)
		}
		return sorted.Distinct(events), only(c.Resources, point)
	case len(c.Events) > 0:
		return c.Events[point : point+1], nil
	case len(c.EventGroups) > 0:
		return in.EventGroups[c.EventGroups[point]].Events, nil
	case len(c.EventPairs) > 0:
		return []xhstt.EventIndex{c.EventPairs[point].First, c.EventPairs[point].Second}, nil
	case len(c.Resources) > 0:
		return nil, c.Resources[point : point+1]
	}
	for _, side := range c.Comparisons[point].Sides {
		for _, watched := range side.Points {
			moreEvents, moreResources := Subjects(in, watched.Constraint, watched.Position)
			events, resources = append(events, moreEvents...), append(resources, moreResources...)
		}
	}
	return sorted.Distinct(events), sorted.Distinct(resources)
}
