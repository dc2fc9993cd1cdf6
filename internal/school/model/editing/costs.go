package editing

import (
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/bellsat/bellsat/xhstt"
)

// Costs returns what dropping the lesson at each time would add to the cost, or nil where it cannot go.
// They come from the reference evaluator, on just that part of the school which the move can change.
func (g *Drag) Costs() ([]*xhstt.Cost, error) {
	costs := make([]*xhstt.Cost, len(g.Instance.Times))
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for start := range xhstt.TimeIndex(len(costs)) {
		workers.Go(func() (err error) {
			if m, refusal := g.moveTo(start); refusal == nil {
				costs[start], err = g.costOf(m)
			}
			return err
		})
	}
	return costs, workers.Wait()
}

// reach is the events and resources that a move changes.
type reach struct {
	*xhstt.Instance
	events, resources, groups []bool
}

func (g *Drag) reachOf(m move) *reach {
	in := g.Instance
	r := &reach{in, make([]bool, len(in.Events)), make([]bool, len(in.Resources)), make([]bool, len(in.EventGroups))}
	for i, meet := range m {
		r.events[meet.Event] = true
		for _, resource := range slices.Concat(meet.Resources, g.Lessons[i].Resources) {
			if resource != xhstt.NoResource {
				r.resources[resource] = true
			}
		}
	}
	for i, group := range in.EventGroups {
		r.groups[i] = slices.ContainsFunc(group.Events, func(e xhstt.EventIndex) bool { return r.events[e] })
	}
	return r
}

func (r *reach) has(c *xhstt.Constraint, point int) bool {
	switch {
	case len(c.Events) > 0:
		return r.events[c.Events[point]]
	case len(c.EventGroups) > 0:
		return r.groups[c.EventGroups[point]]
	case len(c.Resources) > 0:
		return r.resources[c.Resources[point]]
	case len(c.EventPairs) > 0:
		return r.events[c.EventPairs[point].First] || r.events[c.EventPairs[point].Second]
	}
	return true
}

func kept[Point any](r *reach, c *xhstt.Constraint, points []Point) (within []Point) {
	for i, point := range points {
		if r.has(c, i) {
			within = append(within, point)
		}
	}
	return within
}

func (g *Drag) costOf(m move) (*xhstt.Cost, error) {
	r := g.reachOf(m)
	var constraints []xhstt.Constraint
	isWhole := make([]bool, len(r.Constraints)) // another format's constraint may read anything, and go by its points' positions
	for i := range r.Constraints {
		c := &r.Constraints[i]
		if isWhole[i] = c.Kind == xhstt.Defined; isWhole[i] {
			constraints = append(constraints, *c)
			continue
		}
		part := *c
		part.Events, part.EventGroups, part.Resources, part.EventPairs = kept(r, c, c.Events), kept(r, c, c.EventGroups), kept(r, c, c.Resources), kept(r, c, c.EventPairs)
		if part.Points() > 0 {
			constraints = append(constraints, part)
		}
	}
	part, solution := *r.Standard().With(constraints), g.Solution()
	for i, meet := range m {
		solution.Meets[i] = meet
	}
	if !slices.Contains(isWhole, true) {
		r.dropRoles(&part, solution)
	}
	after, err := part.Evaluate(solution)
	if err != nil {
		return nil, err
	}
	cost := after.Cost
	for _, v := range g.Evaluation.Violations {
		switch c := &r.Constraints[v.Constraint]; {
		case !isWhole[v.Constraint] && !r.has(c, v.Point):
		case c.Required:
			cost.Hard -= v.Cost
		default:
			cost.Soft -= v.Cost
		}
	}
	return &cost, nil
}

// dropRoles leaves out who attends the other events, unless the move concerns them. Where students are resources, that is most of the work.
func (r *reach) dropRoles(part *xhstt.Instance, solution *xhstt.Solution) {
	isNeeded := func(role xhstt.Role) bool { return role.Resource == xhstt.NoResource || r.resources[role.Resource] }
	isRead := slices.Clone(r.events)
	for _, c := range part.Constraints {
		for i := 0; c.Role != "" && i < len(c.EventGroups); i++ {
			for _, e := range r.EventGroups[c.EventGroups[i]].Events {
				isRead[e] = true
			}
		}
	}
	// The lists are cut from two arrays, since making thousands of them would take most of the time.
	roles, holders := make([]xhstt.Role, 0, 2*len(r.Events)), make([]xhstt.ResourceIndex, 0, 2*len(solution.Meets))
	part.Events = slices.Clone(r.Events)
	for e, event := range r.Events {
		if first := len(roles); !isRead[e] {
			for _, role := range event.Roles {
				if isNeeded(role) {
					roles = append(roles, role)
				}
			}
			part.Events[e].Roles = roles[first:len(roles):len(roles)]
		}
	}
	for i, meet := range solution.Meets {
		if first := len(holders); !isRead[meet.Event] {
			for at, role := range r.Events[meet.Event].Roles {
				if isNeeded(role) {
					holders = append(holders, meet.Resources[at])
				}
			}
			solution.Meets[i].Resources = holders[first:len(holders):len(holders)]
		}
	}
}
