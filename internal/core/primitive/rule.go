// Package primitive is the small language that all engines understand. Package
// kinds translates each constraint into it, so no engine knows a kind of constraint.
//
// A rule measures one or more deviations at a point, and its [Price] turns those into a cost.
package primitive

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Rule is what all primitives have.
type Rule struct {
	Price
	// Origin is the constraint that the rule comes from. It serves to name the
	// rule to users, and says nothing about how to solve it.
	Origin *xhstt.Constraint
}

// Base returns the rule of the primitive that embeds it.
func (r *Rule) Base() *Rule { return r }

// Primitive is a pointer to one of the types in [All].
type Primitive interface {
	Base() *Rule
	// Worst bounds the sum of the deviations that it can have at a point.
	Worst(in *xhstt.Instance, at Point) int
}

// All has one of each type of primitive, for tests that none is overlooked.
var All = []Primitive{
	&Meets{}, &Count{}, &Link{}, &Order{}, &Pair{}, &Labels{}, &Keep{}, &Role{}, &Distinct{}, &Load{}, &Clash{}, &Week{}, &Compare{},
	&Choice{}, &Balance{},
}

// Point is a primitive at one place where it applies: some events, or a resource. A rule
// on a resource that is given events takes them to be those of a resource of their own.
type Point struct {
	Primitive
	Position int // among the points of its origin
	Events   []xhstt.EventIndex
	Resource xhstt.ResourceIndex // or NoResource
}

func (p Point) periods(in *xhstt.Instance) int {
	periods := 0
	for _, e := range p.Events {
		periods += in.Events[e].Duration
	}
	return periods
}

// List is the rules of one type at one place. A rule that costs twice there appears twice.
type List[P Primitive] []P

// Where returns the rules that pass a test.
func (l List[P]) Where(wanted func(P) bool) List[P] {
	var found List[P]
	for _, rule := range l {
		if wanted(rule) {
			found = append(found, rule)
		}
	}
	return found
}

// Hard returns the required rules.
func (l List[P]) Hard() List[P] {
	return l.Where(func(rule P) bool { return rule.Base().Required })
}

// Priced returns the rules that are not watches.
func (l List[P]) Priced() List[P] {
	return l.Where(func(rule P) bool { return !rule.Base().IsWatch() })
}

// AllHard reports whether every rule is required.
func (l List[P]) AllHard() bool {
	return !slices.ContainsFunc(l, func(rule P) bool { return !rule.Base().Required })
}

// Watched reports whether one of the rules is a watch.
func (l List[P]) Watched() bool {
	return slices.ContainsFunc(l, func(rule P) bool { return rule.Base().IsWatch() })
}

// HardWeight adds up the weights of the required rules.
func (l List[P]) HardWeight() int {
	weight := 0
	for _, rule := range l {
		if base := rule.Base(); base.Required {
			weight += base.Weight
		}
	}
	return weight
}

// Bases returns the part that rules of all types have.
func (l List[P]) Bases() []*Rule {
	bases := make([]*Rule, len(l))
	for i, rule := range l {
		bases[i] = rule.Base()
	}
	return bases
}

// Key is equal for equal lists.
func (l List[P]) Key() string {
	var key []byte
	for _, rule := range l {
		key = fmt.Appendf(key, "%p", rule.Base())
	}
	return string(key)
}

// furthest is the greatest deviation of a number from least to most.
func furthest(limits xhstt.Range, least, most int) int {
	return max(limits.Deviation(least), limits.Deviation(max(least, most)))
}

// OneIf counts a truth.
func OneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
