package primitive

import (
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/xhstt"
)

// Role is a rule on who fills an open role of an event. The deviation is the
// periods of the meets to whose resource it objects.
type Role struct {
	Rule
	Name string
	// Filled objects to an empty role, and Restricted to a resource outside Allowed.
	Filled, Restricted bool
	Allowed            []xhstt.ResourceIndex // ascending
}

// Objects takes a resource, or NoResource.
func (r *Role) Objects(resource xhstt.ResourceIndex) bool {
	if resource == xhstt.NoResource {
		return r.Filled
	}
	return r.Restricted && !sorted.Has(r.Allowed, resource)
}

// Worst is as in [Primitive].
func (*Role) Worst(in *xhstt.Instance, at Point) int {
	return at.periods(in)
}

// Distinct limits how many different resources fill a role in some events.
type Distinct struct {
	Rule
	Role string
	Most int
	// CountsNobody takes an empty role for one more resource.
	CountsNobody bool
}

// Worst is as in [Primitive].
func (*Distinct) Worst(in *xhstt.Instance, at Point) int {
	return at.periods(in)
}

// Load limits a resource's workload. A part of a unit beyond a limit counts as a whole one.
type Load struct {
	Rule
	Limits xhstt.Range
}

// Worst is as in [Primitive].
func (l *Load) Worst(in *xhstt.Instance, at Point) int {
	_, workload := mostWork(in, at.Resource)
	return furthest(l.Limits, 0, workload)
}

// Clash is a rule that a resource is in one meet at a time. Each time has a
// deviation: the meets beyond the first.
type Clash struct {
	Rule
}

// Worst is as in [Primitive].
func (*Clash) Worst(in *xhstt.Instance, at Point) int {
	if at.Resource == xhstt.NoResource {
		return at.periods(in)
	}
	periods, _ := mostWork(in, at.Resource)
	return periods
}

// mostWork is what a resource has if it fills every role that it can.
func mostWork(in *xhstt.Instance, r xhstt.ResourceIndex) (periods, workload int) {
	for _, event := range in.Events {
		for _, role := range event.Roles {
			if role.Resource == r || role.Resource == xhstt.NoResource && role.Type == in.Resources[r].Type {
				periods, workload = periods+event.Duration, workload+role.Workload
			}
		}
	}
	return periods, workload
}
