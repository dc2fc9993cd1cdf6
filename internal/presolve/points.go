package presolve

import "github.com/bellsat/bellsat/xhstt"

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
