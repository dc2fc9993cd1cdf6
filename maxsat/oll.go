package maxsat

import (
	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/sat"
)

// tally counts the failed wishes of one core.
type tally struct {
	failed  []sat.Lit
	weight  uint64
	reached []sat.Lit // reached[i]: more than i+1 have failed; made as they are needed
	wished  int       // how many of reached have become wishes
}

// oll replaces each core by a count of its failures, and wishes that to stay at
// one, then at two. The counts wait until no core is left without them, which
// keeps the cores small and yields models on the way.
//
// See Morgado, Dodaro and Marques-Silva, "Core-Guided MaxSAT with Soft
// Cardinality Constraints" (2014), and for the waiting Berg and Järvisalo,
// "Weight-Aware Core Extraction in SAT-Based MaxSAT Solving" (2017).
func (s *search) oll() {
	w := s.newWishes()
	latest := map[sat.Lit]*tally{} // by the last wish made of each
	var waiting []*tally
	if !s.isPart {
		s.mergeExclusive(w)
	}
	for {
		core, goOn := s.nextCore(w)
		switch {
		case !goOn:
			return
		case core != nil:
			fresh := &tally{weight: w.pay(core)}
			s.bounds.raise(w.bound)
			for _, lit := range core {
				fresh.failed = append(fresh.failed, lit.Not())
				if earlier := latest[lit]; earlier != nil {
					waiting = append(waiting, earlier)
					delete(latest, lit)
				}
			}
			s.solver.AddClause(fresh.failed...)
			waiting = append(waiting, fresh)
		case len(waiting) > 0:
			for _, t := range waiting {
				if lit, more := s.nextWish(t); more {
					w.add(lit, t.weight)
					latest[lit] = t
				}
			}
			waiting = nil
		case w.lowerStratum():
			s.harden(w)
		default:
			return
		}
	}
}

// nextWish returns the wish that no more fail than are paid for already.
func (s *search) nextWish(t *tally) (sat.Lit, bool) {
	if t.wished+2 > len(t.failed) {
		return 0, false
	}
	if t.wished == len(t.reached) {
		counter := cardenc.Encoder{Sink: s.solver, Method: cardenc.Totalizer}
		longer := counter.Count(t.failed, 2, min(2*t.wished+4, len(t.failed)))
		for i, lit := range t.reached {
			// What was learnt of the old count should hold for the new one.
			s.solver.AddClause(lit.Not(), longer[i])
			s.solver.AddClause(lit, longer[i].Not())
		}
		t.reached = longer
	}
	t.wished++
	return t.reached[t.wished-1].Not(), true
}
