package primitive

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Group is some events. A resource attends it if it is in any of their meets.
type Group []xhstt.EventIndex

// Choice limits how many of some groups a resource attends.
type Choice struct {
	Rule
	Groups []Group
	Limits xhstt.Range
}

// Worst is as in [Primitive].
func (c *Choice) Worst(*xhstt.Instance, Point) int {
	return furthest(c.Limits, 0, len(c.Groups))
}

// Balance limits how far the number of resources that attend a point's events differs from that of each of some groups.
// The deviation is the greatest excess.
type Balance struct {
	Rule
	Groups []Group
	Most   int
	Types  []xhstt.ResourceTypeIndex // of the resources that count; all if there are none
}

// Counts reports whether resources of a type are part of a size.
func (b *Balance) Counts(kind xhstt.ResourceTypeIndex) bool {
	return len(b.Types) == 0 || slices.Contains(b.Types, kind)
}

// Worst is as in [Primitive].
func (*Balance) Worst(in *xhstt.Instance, _ Point) int {
	return len(in.Resources)
}
