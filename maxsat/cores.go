package maxsat

import (
	"math"
	"slices"

	"github.com/bellsat/bellsat/sat"
)

// What the core-guided algorithms share. Each assumes that no penalty is paid.
// A core of assumptions that cannot all hold raises the lower bound by its least
// weight, and is replaced by new penalties that allow one of it to fail.

// wish is an assumption, with the weight still to be paid if it fails.
type wish struct {
	lit    sat.Lit
	weight uint64
}

// wishes are those of a search, in a fixed order.
type wishes struct {
	list     []wish
	position map[sat.Lit]int
	stratum  uint64 // lighter ones are not assumed yet
	bound    uint64 // what the cores so far have proved
}

func (s *search) newWishes() *wishes {
	w := &wishes{position: map[sat.Lit]int{}, stratum: math.MaxUint64, bound: s.constant}
	for _, penalty := range s.penalties {
		w.add(penalty.Lit.Not(), penalty.Weight)
	}
	w.lowerStratum()
	return w
}

func (w *wishes) add(lit sat.Lit, weight uint64) {
	if _, known := w.position[lit]; !known {
		w.position[lit], w.list = len(w.list), append(w.list, wish{lit: lit})
	}
	w.list[w.position[lit]].weight += weight
}

func (w *wishes) assumed() []sat.Lit {
	var lits []sat.Lit
	for _, wish := range w.list {
		if wish.weight >= w.stratum {
			lits = append(lits, wish.lit)
		}
	}
	return lits
}

// lowerStratum admits the heaviest wishes still left out, and those over half as
// heavy. It reports false if there are none.
//
// Stratification and hardening are from Ansótegui, Bonet, Gabàs and Levy,
// "Improving SAT-Based Weighted MaxSAT Solvers" (2012).
func (w *wishes) lowerStratum() bool {
	heaviest := uint64(0)
	for _, wish := range w.list {
		if wish.weight < w.stratum {
			heaviest = max(heaviest, wish.weight)
		}
	}
	w.stratum = heaviest/2 + 1
	return heaviest > 0
}

// pay takes a core's least weight off each of its wishes, and returns it.
func (w *wishes) pay(core []sat.Lit) uint64 {
	least := uint64(math.MaxUint64)
	for _, lit := range core {
		least = min(least, w.list[w.position[lit]].weight)
	}
	for _, lit := range core {
		w.list[w.position[lit]].weight -= least
	}
	w.bound += least
	return least
}

// nextCore returns a core of the current stratum. With a model in its place it
// returns nil and true, and when the search is over nil and false.
func (s *search) nextCore(w *wishes) (core []sat.Lit, goOn bool) {
	// A stratum that is barely satisfiable can take very long, and more
	// assumptions make a core easier to find.
	const stratumConflicts = 20_000
	status := s.solve(stratumConflicts, w.assumed()...)
	for status == sat.Unknown && !s.stopped() {
		if w.lowerStratum() {
			status = s.solve(stratumConflicts, w.assumed()...)
		} else {
			status = s.solve(noLimit, w.assumed()...)
		}
	}
	switch status {
	case sat.Satisfiable:
		return nil, true
	case sat.Unknown:
		return nil, false
	}
	core = s.trim(s.solver.Core())
	if len(core) == 0 {
		// Only hardening can have done that, so nothing beats the best model.
		s.bounds.raise(s.bounds.result().Cost)
	}
	return core, len(core) > 0
}

// trim shrinks a core: by solving on it alone while that helps, and then by
// trying to do without each literal, on a small budget.
//
// Both are described by Ignatiev, Morgado and Marques-Silva, "RC2: An Efficient
// MaxSAT Solver" (2019).
func (s *search) trim(core []sat.Lit) []sat.Lit {
	const rounds, conflicts, largestToMinimise, patience = 5, 300, 200, 12
	if s.isPart {
		return core
	}
	for round := 0; round < rounds && len(core) > 1; round++ {
		slices.Reverse(core)
		if s.solve(conflicts, core...) != sat.Unsatisfiable || len(s.solver.Core()) == len(core) {
			break
		}
		core = s.solver.Core()
	}
	for kept, failures := 0, 0; kept < len(core) && len(core) > 1 && len(core) <= largestToMinimise && failures < patience; {
		rest := slices.Delete(slices.Clone(core), kept, kept+1)
		switch s.solve(conflicts, rest...) {
		case sat.Unsatisfiable:
			smaller := s.solver.Core()
			core = slices.DeleteFunc(rest, func(lit sat.Lit) bool { return !slices.Contains(smaller, lit) })
			kept = min(kept, len(core))
		case sat.Unknown:
			kept, failures = kept+1, failures+1
		default:
			kept++
		}
	}
	return core
}

// harden makes a wish a hard clause if paying it would lose to the best model.
func (s *search) harden(w *wishes) {
	gap := s.bounds.result().Cost - w.bound
	for i, wish := range w.list {
		if wish.weight >= gap && wish.weight > 0 {
			s.solver.AddClause(wish.lit)
			w.list[i].weight = 0
		}
	}
}
