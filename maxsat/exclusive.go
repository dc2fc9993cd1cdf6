package maxsat

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/clausal"
	"github.com/bellsat/bellsat/sat"
)

// mergeExclusive finds sets of wishes of which binary clauses let at most one hold. All but one
// of each must be paid, which would take as many cores as it has members, and a counter.
//
// See Ignatiev, Morgado and Marques-Silva, "RC2: An Efficient MaxSAT Solver" (2019).
func (s *search) mergeExclusive(w *wishes) {
	rivals := s.rivalsAmong(w)
	order := make([]wishIndex, rivals.Len())
	for i := range order {
		order[i] = wishIndex(i)
	}
	slices.SortStableFunc(order, func(a, b wishIndex) int { return cmp.Compare(len(rivals.Of(a)), len(rivals.Of(b))) })
	for _, first := range order {
		for w.list[first].weight > 0 && !s.stopped() {
			set := w.exclusiveWith(first, &rivals)
			if len(set) < 2 {
				break
			}
			weight := w.pay(set)
			w.bound += uint64(len(set)-2) * weight
			some := s.solver.NewVar().Lit()
			s.solver.AddClause(append(set, some.Not())...)
			w.add(some, weight)
		}
	}
	s.bounds.raise(w.bound)
}

// wishIndex indexes a list of wishes.
type wishIndex int32

// rivalsAmong lists, in order, the wishes that each one excludes.
func (s *search) rivalsAmong(w *wishes) clausal.Lists[wishIndex, wishIndex] {
	wishAgainst := slices.Repeat([]wishIndex{-1}, 2*s.solver.NumVars())
	for i, wish := range w.list {
		wishAgainst[wish.lit.Not()] = wishIndex(i)
	}
	rivals := clausal.Group(len(w.list), func(add func(wishIndex, wishIndex)) {
		for c := range s.formula.Hard.Len() {
			if clause := s.formula.Hard.Of(c); len(clause) == 2 && wishAgainst[clause[0]] >= 0 && wishAgainst[clause[1]] >= 0 {
				add(wishAgainst[clause[0]], wishAgainst[clause[1]])
				add(wishAgainst[clause[1]], wishAgainst[clause[0]])
			}
		}
	})
	for i := range rivals.Len() {
		slices.Sort(rivals.Of(i))
	}
	return rivals
}

// exclusiveWith greedily gathers unpaid wishes that exclude a first one and each other.
func (w *wishes) exclusiveWith(first wishIndex, rivals *clausal.Lists[wishIndex, wishIndex]) []sat.Lit {
	members, lits := []wishIndex{first}, []sat.Lit{w.list[first].lit}
	for _, rival := range rivals.Of(first) {
		if w.list[rival].weight > 0 && !slices.ContainsFunc(members, func(member wishIndex) bool { return !sorted.Has(rivals.Of(rival), member) }) {
			members, lits = append(members, rival), append(lits, w.list[rival].lit)
		}
	}
	return lits
}
