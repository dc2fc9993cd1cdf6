package primitive

import "github.com/bellsat/bellsat/xhstt"

// Link is a rule that some events run together. The deviation is the times at
// which some of them run, but not all.
type Link struct {
	Rule
}

// Worst is as in [Primitive].
func (*Link) Worst(in *xhstt.Instance, at Point) int {
	return at.periods(in)
}

// Order limits the times between the last end of one event and the first start
// of another. It has no deviation while a meet of either has no time.
type Order struct {
	Rule
	Separation xhstt.Range
}

// Worst is as in [Primitive].
func (o *Order) Worst(in *xhstt.Instance, _ Point) int {
	return furthest(o.Separation, -len(in.Times), len(in.Times))
}

// Pair is any rule on two events' places. Its deviation adds up a value over
// all pairs of their meets that have times. The two may be the same event.
type Pair struct {
	Rule
	// Roles names, for each event, the role whose resource Value looks at, if any.
	Roles [2]string
	Value func(first, second Place) int
	Most  int // that Value can give
	// Together hints that the events are best moved as one, where they touch or overlap.
	Together bool
	// OnlyFollowing hints that Value is 0 unless the second starts just as the first ends.
	OnlyFollowing bool
}

// Place is where a meet lies, and the resource in one of its roles, or NoResource.
type Place struct {
	Start    xhstt.TimeIndex
	Length   int
	Resource xhstt.ResourceIndex
}

// End is the time after the meet's last.
func (p Place) End() xhstt.TimeIndex {
	return p.Start + xhstt.TimeIndex(p.Length)
}

// Worst is as in [Primitive].
func (p *Pair) Worst(in *xhstt.Instance, at Point) int {
	return p.Most * in.Events[at.Events[0]].Duration * in.Events[at.Events[1]].Duration
}
