package primitive

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Labels is a rule on the labels that some events' meets carry, such as the
// buildings that a class is in, along each of some spans of time.
type Labels struct {
	Rule
	// Of gives a meet's label from its event and the resource in Role, which may be NoResource.
	Of    func(xhstt.EventIndex, xhstt.ResourceIndex) Label
	Role  string
	Spans []xhstt.Slot
	Count LabelCount
	// Within is how near two labelled times must be for a change between them to
	// count: fewer than so many lie between. At 0, all changes count.
	Within int
	// Most is allowed in each span, or if InAll is set, in all together.
	Most  int
	InAll bool
	// Only, if set, leaves some meets without a label.
	Only *Condition
	// Alike, if set, says which label makes no change after a different one.
	Alike func(a, b Label) bool
	// Amounts, if set, is what the rule limits, in place of its Count. It goes without Only, and with labels that depend on the resource alone.
	Amounts *Amounts
}

// Amounts limits how much of each label there is in each span. The spans share no time, and each span and label has a deviation.
type Amounts struct {
	Labels int // how many there are
	Limits xhstt.Range
	// ByStart counts a meet once, where it starts, and not for each of its periods.
	ByStart bool
	// Weights, if set, has what each event's meets count for. The rule is then linear, and has no least amount.
	Weights map[xhstt.EventIndex]int
}

// WeightOf is 1 unless the rule has weights.
func (a *Amounts) WeightOf(e xhstt.EventIndex) int {
	if a.Weights == nil {
		return 1
	}
	return a.Weights[e]
}

// Units is how often a meet counts in a span.
func (a *Amounts) Units(span xhstt.Slot, start xhstt.TimeIndex, length int) (units int) {
	for _, time := range span {
		units += OneIf(time == start || !a.ByStart && time > start && int(time-start) < length)
	}
	return units
}

// Condition holds for the meets in which a resource fills an open role, and for all of an event that it does not apply to.
type Condition struct {
	Role      string
	Resource  xhstt.ResourceIndex
	AppliesTo func(xhstt.EventIndex) bool
}

// IsConditional reports whether an event's labels depend on Only.
func (l *Labels) IsConditional(e xhstt.EventIndex) bool { return l.Only != nil && l.Only.AppliesTo(e) }

// Label is a number from 0, or NoLabel. Meets without one are passed over.
type Label int32

// NoLabel is the absence of a label.
const NoLabel Label = -1

// LabelCount is what a [Labels] rule counts in a span.
type LabelCount uint8

const (
	// Changes counts the times whose label is not that of the last labelled time
	// before. Where meets overlap, the lowest label holds.
	Changes LabelCount = iota
	// Variety counts the different labels, of which there may be MostVariety.
	Variety
)

// MostVariety is how many labels a rule on variety can tell apart.
const MostVariety = 64

// Worst is as in [Primitive].
func (l *Labels) Worst(in *xhstt.Instance, at Point) int {
	if a := l.Amounts; a != nil {
		worst := a.Limits.Min * a.Labels * len(l.Spans)
		for _, e := range at.Events {
			worst += a.WeightOf(e) * in.Events[e].Duration
		}
		return worst
	}
	if l.Count == Variety {
		return MostVariety * len(l.Spans)
	}
	return len(slices.Concat(l.Spans...))
}
