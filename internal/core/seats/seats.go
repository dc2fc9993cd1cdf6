// Package seats tells which open roles are places for pupils who choose their courses.
package seats

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Types marks the resource types whose members choose. An open role of such a type is a seat.
type Types []bool

// TypesOf returns nil for an instance without choices.
func TypesOf(in *xhstt.Instance) (types Types) {
	for i := range in.Constraints {
		c := &in.Constraints[i]
		if c.Kind != xhstt.StudentChoice {
			continue
		}
		for _, pupil := range c.Resources {
			if types == nil {
				types = make(Types, len(in.ResourceTypes))
			}
			types[in.Resources[pupil].Type] = true
		}
	}
	return types
}

// IsSeat reports whether a role is one.
func (t Types) IsSeat(role xhstt.Role) bool {
	return t != nil && role.Resource == xhstt.NoResource && t[role.Type]
}

// Emptied returns a meet with nobody in its seats.
func (t Types) Emptied(in *xhstt.Instance, meet xhstt.Meet) xhstt.Meet {
	meet.Resources = slices.Clone(meet.Resources)
	for position := range meet.Resources {
		if t.IsSeat(in.Events[meet.Event].Roles[position]) {
			meet.Resources[position] = xhstt.NoResource
		}
	}
	return meet
}
