package presolve

import (
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// BundlesOf returns the bundle of each task.
func (p *Problem) BundlesOf(tasks []TaskIndex) []BundleIndex {
	var bundles []BundleIndex
	for _, id := range tasks {
		bundles = append(bundles, p.BundleOf[p.Tasks[id].Event])
	}
	return bundles
}

// findPoints restates the rules on several events over bundles.
func (p *Problem) findPoints() {
	for _, at := range p.counts {
		p.Counts = append(p.Counts, overBundles[*primitive.Count](p, at))
	}
	for _, at := range p.orders {
		p.Orders = append(p.Orders, overBundles[*primitive.Order](p, at))
	}
	for _, at := range p.links {
		link := overBundles[*primitive.Link](p, at)
		link.Bundles = sorted.Distinct(link.Bundles)
		if len(link.Bundles) > 1 {
			p.Links = append(p.Links, link)
		}
	}
	for _, at := range p.courses {
		course := p.course(at.Primitive.(*primitive.Distinct), at.Events)
		isOnSeats := p.Sections != nil && course.Tasks == nil && course.Fixed == nil
		if !isOnSeats {
			p.Courses = append(p.Courses, course)
		}
	}
}

func overBundles[P primitive.Primitive](p *Problem, at primitive.Point) BundlePoint[P] {
	point := BundlePoint[P]{at.Primitive.(P), make([]BundleIndex, len(at.Events))}
	for i, e := range at.Events {
		point.Bundles[i] = p.BundleOf[e]
	}
	return point
}

func (p *Problem) course(rule *primitive.Distinct, events []xhstt.EventIndex) CoursePoint {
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
	course.Fixed = sorted.Distinct(course.Fixed)
	return course
}
