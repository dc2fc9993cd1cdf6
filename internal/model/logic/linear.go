package logic

import (
	"maps"
	"slices"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/sat"
)

// linear is a constant, and what each variable adds when it is true.
type linear struct {
	constant int64
	weights  map[sat.Var]int64
}

func (l *linear) add(lit sat.Lit, weight int64) {
	if lit.Negated() {
		l.constant, weight = Add(l.constant, weight), -weight
	}
	if l.weights == nil {
		l.weights = map[sat.Var]int64{}
	}
	if l.weights[lit.Var()] = Add(l.weights[lit.Var()], weight); l.weights[lit.Var()] == 0 {
		delete(l.weights, lit.Var())
	}
}

func (l *linear) addTimes(other linear, factor int64) {
	l.constant = Add(l.constant, Multiply(other.constant, factor))
	for _, v := range other.variables() {
		l.add(v.Lit(), Multiply(other.weights[v], factor))
	}
}

func (l linear) variables() []sat.Var { return slices.Sorted(maps.Keys(l.weights)) }

// positive returns the same sum with no negative weight, so that its base is the least that it can be.
func (l linear) positive() (base int64, terms []cardenc.Term) {
	base = l.constant
	for _, v := range l.variables() {
		if weight := l.weights[v]; weight > 0 {
			terms = append(terms, cardenc.Term{Lit: v.Lit(), Weight: uint64(weight)})
		} else {
			base, terms = Add(base, weight), append(terms, cardenc.Term{Lit: v.Lit().Not(), Weight: uint64(-weight)})
		}
	}
	return base, terms
}
