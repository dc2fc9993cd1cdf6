package maxsat

import (
	"math/bits"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/internal/clausal"
	"github.com/bellsat/bellsat/sat"
)

const (
	// Each stage of linear search sees weights this many times finer than the last.
	refinement = 8
	// An attempt gets this many conflicts before it starts again from the best
	// model, and as many more for every few attempts that fail in a row.
	attemptConflicts = 1000
	attemptsPerSize  = 10
	// A coarse stage ends after this many failures in a row.
	coarsePatience = 10
)

// linear asks for a cheaper model until there is none, always starting from the
// best. It rounds the weights down so that only the heaviest
// count, which keeps the encoding of the cost small while that is large.
//
// See Demirović and Stuckey, "Techniques Inspired by Local Search for Incomplete
// MaxSAT and the Linear Algorithm: Varying Resolution and Solution-Guided Search"
// (2019).
func (s *search) linear() {
	heaviest := uint64(1)
	for _, penalty := range s.penalties {
		heaviest = max(heaviest, penalty.Weight)
	}
	for unit := heaviest; !s.stopped(); {
		if s.descend(unit) {
			unit = s.finerUnit(unit)
		}
		if !s.load() {
			return
		}
	}
}

// finerUnit skips the scales at which no weight has anything more to show.
func (s *search) finerUnit(unit uint64) uint64 {
	next := uint64(1)
	for _, penalty := range s.penalties {
		next = max(next, penalty.Weight%unit)
	}
	return max(min(next, unit/refinement), 1)
}

// rounded returns the penalties in whole units, without those that round to nothing.
func (s *search) rounded(unit uint64) (terms []cardenc.Term, exact bool) {
	exact = true
	for _, penalty := range s.penalties {
		exact = exact && penalty.Weight%unit == 0
		if penalty.Weight >= unit {
			terms = append(terms, cardenc.Term{Lit: penalty.Lit, Weight: penalty.Weight / unit})
		}
	}
	return terms, exact
}

func (s *search) weightInModel(terms []cardenc.Term) uint64 {
	sum := uint64(0)
	for _, term := range terms {
		if s.solver.Value(term.Lit) {
			sum += term.Weight
		}
	}
	return sum
}

// assumptionsFor returns the literals that make the solver find a model again.
func (s *search) assumptionsFor(model Model) []sat.Lit {
	lits := make([]sat.Lit, len(model))
	for v := range sat.Var(len(lits)) {
		lits[v] = clausal.Model(model).Lit(v)
	}
	return lits
}

// waitToEncode pays in advance for the encoding of a cost, which cannot be interrupted.
// So other efforts have had their share of that time before it begins.
func (s *search) waitToEncode(terms []cardenc.Term) (goOn bool) {
	digits := 0
	for _, term := range terms {
		digits += bits.OnesCount64(term.Weight) + 1
	}
	depth := bits.Len(uint(digits))
	s.work += workPerClause * int64(digits*depth*depth)
	s.abandoned = s.pause != nil && !s.pause()
	return !s.stopped()
}

// descend lowers the rounded cost. It reports true when it can get no further at
// this unit, and false when the cost has fallen so far that a fresh, smaller
// encoding of it is worth making.
func (s *search) descend(unit uint64) (finished bool) {
	guide := s.bounds.result().Model
	if s.solve(noLimit, s.assumptionsFor(guide)...) != sat.Satisfiable {
		return true
	}
	terms, exact := s.rounded(unit)
	cost := s.weightInModel(terms)
	if cost == 0 {
		return true
	}
	ceiling, floor := cost-1, uint64(0)
	if !s.waitToEncode(terms) {
		return true
	}
	objective := cardenc.Encoder{Sink: s.solver}.Objective(terms, ceiling)
	// The stride doubles while improvements come easily, and shrinks when they do not.
	for stride, failures := uint64(1), 0; cost > floor && !s.stopped(); {
		if best := s.bounds.result(); exact && (best.Cost-s.constant)/unit < cost {
			guide, cost = best.Model, (best.Cost-s.constant)/unit // from another thread
			continue
		}
		if cost < ceiling/4 && ceiling > 64 {
			return false
		}
		stride = min(stride, cost-floor)
		s.stayNear(guide)
		limit := attemptConflicts * int64(1+failures/attemptsPerSize)
		switch target := cost - stride; s.solve(limit, objective.AtMost(target)...) {
		case sat.Satisfiable:
			guide, cost = s.model(s.solver.Value), s.weightInModel(terms)
			stride, failures = max(min(2*stride, cost/8), 1), 0
		case sat.Unsatisfiable:
			// Rounding down never raises a cost, so this bounds the true one too.
			floor, stride = target+1, max(stride/4, 1)
			s.bounds.raise(s.constant + floor*unit)
		default:
			if stride == 1 {
				failures++
			}
			if !exact && failures > coarsePatience {
				return true
			}
			stride = max(stride/4, 1)
		}
	}
	return true
}
