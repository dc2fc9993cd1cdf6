package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// attendsGroup says whether a resource is in some meet of a group.
func (e *encoder) attendsGroup(group *presolve.Audience, r xhstt.ResourceIndex) sat.Lit {
	if sorted.Has(group.Sure, r) {
		return e.truth
	}
	var ways []sat.Lit
	for _, index := range group.Sections {
		if i, isOpen := slices.BinarySearch(e.problem.Sections[index].Open, r); isOpen {
			ways = append(ways, e.enrolled[index][i])
		}
	}
	for _, id := range group.Tasks {
		if i, isOpen := slices.BinarySearch(e.problem.Tasks[id].Domain, r); isOpen {
			for _, s := range e.shares[id] {
				ways = append(ways, s.given[i])
			}
		}
	}
	return e.or(ways...)
}

func (e *encoder) limitChoice(index int) {
	at := &e.problem.Choices[index]
	if e.omits(at.Rule.Base()) {
		return
	}
	attended := count{limits: at.Rule.Limits}
	for _, group := range at.Groups {
		attended.lits = append(attended.lits, e.attendsGroup(group, at.Pupil))
	}
	e.charge(point{at.Rule.Base(), 1}, attended)
}

// sizeKey names a group's size as one rule counts it.
type sizeKey struct {
	group *presolve.Audience
	rule  *primitive.Balance
}

func (e *encoder) sizeOf(group *presolve.Audience, rule *primitive.Balance) number {
	key := sizeKey{group, rule}
	if e.sizes[key] == nil {
		var present []sat.Lit
		for r, resource := range e.instance.Resources {
			if rule.Counts(resource.Type) {
				present = append(present, e.attendsGroup(group, xhstt.ResourceIndex(r)))
			}
		}
		size := e.countOf(rule.Base(), present)
		e.sizes[key] = size[:min(len(size), 1+e.mostJoining(group))]
	}
	return e.sizes[key]
}

// mostJoining bounds how many attend a group beyond those who are sure to.
func (e *encoder) mostJoining(group *presolve.Audience) (most int) {
	for _, index := range group.Sections {
		most += e.problem.Sections[index].Room()
	}
	for _, id := range group.Tasks {
		most += e.instance.Events[e.problem.Tasks[id].Event].Duration
	}
	return most
}

// countOf returns how many of some literals are true.
func (e *encoder) countOf(rule *primitive.Rule, lits []sat.Lit) number {
	var terms []cardenc.Term
	for _, lit := range lits {
		terms = append(terms, cardenc.Term{Lit: lit, Weight: 1})
	}
	return e.sum(rule, terms)
}

// balance has a literal for each unit of the deviation: the group's size is that far beyond the limit from the least or the greatest.
func (e *encoder) balance(index int) {
	at := &e.problem.Balances[index]
	if e.omits(at.Rule.Base()) {
		return
	}
	own := e.sizeOf(at.Own, at.Rule)
	sizes := []number{own}
	for _, other := range at.Others {
		if other != at.Own {
			sizes = append(sizes, e.sizeOf(other, at.Rule))
		}
	}
	lowest, highest := e.extreme(sizes, e.and), e.extreme(sizes, e.or)
	var units []sat.Lit
	for gap := int64(at.Rule.Most) + 1; gap <= highest[len(highest)-1].value-lowest[0].value; gap++ {
		units = append(units, e.or(e.exceeds(own, lowest, gap), e.exceeds(highest, own, gap)))
		if e.enforces(at.Rule.Base()) {
			break
		}
	}
	e.charge(point{at.Rule.Base(), 1}, none(units, 0))
}

// exceeds says whether one number is at least so much greater than another.
func (e *encoder) exceeds(high, low number, gap int64) sat.Lit {
	var ways []sat.Lit
	for _, level := range high {
		ways = append(ways, e.and(level.lit, e.reaches(low, level.value-gap+1).Not()))
	}
	return e.or(ways...)
}
