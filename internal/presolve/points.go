package presolve

import "github.com/bellsat/bellsat/xhstt"

// AtPoint returns a constraint with one of its points alone.
func AtPoint(c xhstt.Constraint, point int) xhstt.Constraint {
	switch {
	case len(c.Events) > 0:
		c.Events = c.Events[point : point+1]
	case len(c.EventGroups) > 0:
		c.EventGroups = c.EventGroups[point : point+1]
	case len(c.EventPairs) > 0:
		c.EventPairs = c.EventPairs[point : point+1]
	case len(c.Resources) > 0:
		c.Resources = c.Resources[point : point+1]
	default:
		c.Comparisons = c.Comparisons[point : point+1]
	}
	return c
}

// Subjects returns what a point of a constraint is about. For a comparison,
// that is what all the points of its sides are about.
func Subjects(in *xhstt.Instance, c *xhstt.Constraint, point int) (events []xhstt.EventIndex, resources []xhstt.ResourceIndex) {
	switch {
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
	return Distinct(events), Distinct(resources)
}

// BundlesOf returns the bundle of each task.
func (p *Problem) BundlesOf(tasks []TaskIndex) []BundleIndex {
	var bundles []BundleIndex
	for _, id := range tasks {
		bundles = append(bundles, p.BundleOf[p.Tasks[id].Event])
	}
	return bundles
}

// findPoints restates the constraints on event groups and pairs over bundles.
func (p *Problem) findPoints() {
	for rule := range p.active {
		for _, pair := range rule.EventPairs {
			p.Orders = append(p.Orders, OrderPoint{rule, p.BundleOf[pair.First], p.BundleOf[pair.Second], pair.Separation})
		}
		for _, group := range rule.EventGroups {
			events := p.Instance.EventGroups[group].Events
			bundles := make([]BundleIndex, len(events))
			for i, e := range events {
				bundles[i] = p.BundleOf[e]
			}
			switch rule.Kind {
			case xhstt.SpreadEvents:
				p.Spreads = append(p.Spreads, BundlePoint{rule, bundles})
			case xhstt.LinkEvents:
				if bundles = Distinct(bundles); len(bundles) > 1 {
					p.Links = append(p.Links, BundlePoint{rule, bundles})
				}
			default:
				p.Courses = append(p.Courses, p.course(rule, events))
			}
		}
	}
}

func (p *Problem) course(rule *xhstt.Constraint, events []xhstt.EventIndex) CoursePoint {
	course := CoursePoint{Rule: rule}
	for _, e := range events {
		event := &p.Instance.Events[e]
		role := event.RoleNamed(rule.Role)
		if role >= 0 && event.Roles[role].Resource != xhstt.NoResource {
			course.Fixed = append(course.Fixed, event.Roles[role].Resource)
		}
		for _, task := range p.Bundles[p.BundleOf[e]].Tasks {
			if p.Tasks[task].Event == e && p.Tasks[task].Role == role {
				course.Tasks = append(course.Tasks, task)
			}
		}
	}
	course.Fixed = Distinct(course.Fixed)
	return course
}
