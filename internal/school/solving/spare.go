package solving

import (
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

type point struct {
	constraint xhstt.ConstraintIndex
	position   int
}

// sparingPins returns an instance's constraints, eased where the pins break a requirement.
// The engines rule out what a requirement forbids, so they could otherwise not leave such a pin alone.
func sparingPins(in *xhstt.Instance, draft *editing.Draft) ([]xhstt.Constraint, error) {
	broken, err := brokenByPins(in, draft)
	if err != nil {
		return nil, err
	}
	const leastWeight, mostWeight, factor = 1000, 1_000_000, 10
	heavy := min(max(factor*heaviestSoft(in.Constraints), leastWeight), mostWeight)
	var constraints []xhstt.Constraint
	for index, c := range in.Constraints {
		positions := broken[xhstt.ConstraintIndex(index)]
		eased := c
		eased.Required, eased.Weight = false, heavy
		switch {
		case positions == nil:
			constraints = append(constraints, c)
		case c.Kind == xhstt.Defined || c.Comparisons != nil: // its points go by their positions
			constraints = append(constraints, eased)
		case c.Kind == xhstt.AvoidUnavailableTimes && c.Resources != nil:
			constraints = append(constraints, atPoints(c, positions, false))
			for _, position := range positions {
				constraints = append(constraints, outsidePins(c, c.Resources[position], draft))
			}
		default:
			constraints = append(constraints, atPoints(c, positions, false), atPoints(eased, positions, true))
		}
	}
	return slices.DeleteFunc(constraints, func(c xhstt.Constraint) bool { return c.Points() == 0 }), nil
}

// brokenByPins returns the points of requirements that the draft breaks, and that its pins alone make worse than a blank timetable does.
func brokenByPins(in *xhstt.Instance, draft *editing.Draft) (map[xhstt.ConstraintIndex][]int, error) {
	alone, err := draft.PinsAlone()
	if err != nil {
		return nil, err
	}
	blank, err := draft.Cleared()
	if err != nil {
		return nil, err
	}
	var costs [3]map[point]int64
	for i, d := range []*editing.Draft{draft, alone, blank} {
		evaluation, err := in.Evaluate(d.Solution())
		if err != nil {
			return nil, err
		}
		costs[i] = map[point]int64{}
		for _, v := range evaluation.Violations {
			costs[i][point{v.Constraint, v.Point}] = v.Cost
		}
	}
	broken := map[xhstt.ConstraintIndex][]int{}
	for p := range costs[0] {
		if in.Constraints[p.constraint].Required && costs[1][p] > costs[2][p] {
			broken[p.constraint] = append(broken[p.constraint], p.position)
		}
	}
	for _, positions := range broken {
		slices.Sort(positions)
	}
	return broken, nil
}

// atPoints returns a constraint at just some of its points, or at all others.
func atPoints(c xhstt.Constraint, positions []int, wanted bool) xhstt.Constraint {
	c.Events, c.EventGroups = filter(c.Events, positions, wanted), filter(c.EventGroups, positions, wanted)
	c.EventPairs, c.Resources = filter(c.EventPairs, positions, wanted), filter(c.Resources, positions, wanted)
	return c
}

func filter[Point any](points []Point, positions []int, wanted bool) (kept []Point) {
	for position, p := range points {
		if slices.Contains(positions, position) == wanted {
			kept = append(kept, p)
		}
	}
	return kept
}

// outsidePins returns a constraint on unavailable times for one resource, without the times of its pinned lessons.
func outsidePins(c xhstt.Constraint, r xhstt.ResourceIndex, draft *editing.Draft) xhstt.Constraint {
	var pinned []xhstt.TimeIndex
	for _, l := range draft.Lessons {
		if l.IsPinned && slices.Contains(l.Resources, r) {
			pinned = append(pinned, view.TimesOf(l.Meet)...)
		}
	}
	c.Resources = []xhstt.ResourceIndex{r}
	c.Times = slices.DeleteFunc(slices.Clone(c.Times), func(t xhstt.TimeIndex) bool { return slices.Contains(pinned, t) })
	return c
}
