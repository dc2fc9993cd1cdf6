package maxsat

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/sat"
)

// renaming numbers the variables that occur in a formula densely, in order, so
// that one with a few huge numbers needs no huge solver.
type renaming struct {
	original []sat.Var // by solver variable; nil if the numbers are dense enough as they are
	count    int
}

func newRenaming(f *Formula) renaming {
	const fewEnough = 1 << 16
	if f.variables <= fewEnough+4*(f.hard.count+f.soft.count) {
		return renaming{count: f.variables}
	}
	used := []sat.Var{}
	for _, list := range []*clauseList{&f.hard, &f.soft} {
		for _, clause := range list.all() {
			for _, lit := range clause {
				used = append(used, lit.Var())
			}
		}
	}
	slices.Sort(used)
	used = slices.Compact(used)
	return renaming{used, len(used)}
}

// apply appends the literals as the solver knows them, and drops any that it does not.
func (r renaming) apply(renamed, lits []sat.Lit) []sat.Lit {
	for _, lit := range lits {
		v, known := int(lit.Var()), int(lit.Var()) < r.count
		if r.original != nil {
			v, known = slices.BinarySearch(r.original, lit.Var())
		}
		if known {
			renamed = append(renamed, sat.Var(v).Lit()|lit&1)
		}
	}
	return renamed
}

func (r renaming) inFormula(v sat.Var) sat.Var {
	if r.original == nil {
		return v
	}
	return r.original[v]
}

// search is one thread's solver, with the formula's cost as a constant plus
// the weights of the true penalties.
type search struct {
	ctx       context.Context
	bounds    *bounds
	names     renaming
	random    *rand.Rand
	conflicts int64 // left

	solver    *sat.Solver
	penalties []cardenc.Term
	constant  uint64
}

const noLimit = -1

func (s *search) run(algorithm Algorithm, hint []sat.Lit) {
	if !s.load() || !s.findFirstModel(hint) {
		return
	}
	switch algorithm {
	case WPM1:
		s.wpm1()
	case Binary:
		s.binary()
	case OLL:
		s.oll()
	default:
		s.linear()
	}
}

// stopped reports whether the search is over, with or without a proof.
func (s *search) stopped() bool {
	return s.ctx.Err() != nil || s.conflicts <= 0
}

// load starts afresh with a solver that holds the hard clauses, and reports
// false if it was stopped first.
func (s *search) load() bool {
	const clausesPerPoll = 1 << 14
	f := s.bounds.formula
	s.solver = sat.New(s.random.Uint64())
	for range s.names.count {
		s.solver.NewVar()
	}
	var renamed []sat.Lit
	for index, clause := range f.hard.all() {
		if index%clausesPerPoll == 0 && s.stopped() {
			return false
		}
		renamed = s.names.apply(renamed[:0], clause)
		s.solver.AddClause(renamed...)
	}
	s.findPenalties()
	s.bounds.raise(s.constant)
	return true
}

// findPenalties gives each soft clause a literal that is true if it is broken,
// and nets those of one variable.
func (s *search) findPenalties() {
	f := s.bounds.formula
	s.penalties, s.constant = nil, 0
	position := map[sat.Var]int{}
	for index, clause := range f.soft.all() {
		term, lits := cardenc.Term{Weight: f.weights[index]}, s.names.apply(nil, clause)
		if len(lits) == 0 {
			s.constant += term.Weight
			continue
		}
		term.Lit = cardenc.Encoder{Sink: s.solver}.Or(lits...).Not()
		at, seen := position[term.Lit.Var()]
		if !seen {
			position[term.Lit.Var()], s.penalties = len(s.penalties), append(s.penalties, term)
			continue
		}
		earlier := &s.penalties[at]
		if earlier.Lit == term.Lit {
			earlier.Weight += term.Weight
			continue
		}
		if earlier.Weight < term.Weight {
			*earlier, term = term, *earlier
		}
		s.constant, earlier.Weight = s.constant+term.Weight, earlier.Weight-term.Weight
	}
	s.penalties = slices.DeleteFunc(s.penalties, func(term cardenc.Term) bool { return term.Weight == 0 })
}

// solve calls the solver for so many conflicts at most, and offers any model.
// Each call counts as a conflict, so that a budget also ends a run of easy ones.
func (s *search) solve(limit int64, assumed ...sat.Lit) sat.Status {
	if s.stopped() {
		return sat.Unknown
	}
	if limit == noLimit || limit > s.conflicts {
		limit = s.conflicts
	}
	before := s.solver.Stats().Conflicts
	s.solver.SetConflictBudget(limit)
	status := s.solver.Solve(s.ctx, assumed...)
	s.conflicts -= s.solver.Stats().Conflicts - before + 1
	if status == sat.Satisfiable {
		s.bounds.offer(s.model(s.solver.Value))
	}
	return status
}

func (s *search) model(isTrue func(sat.Lit) bool) Model {
	model := make(Model, s.bounds.formula.variables)
	for v := range sat.Var(s.names.count) {
		model[s.names.inFormula(v)] = isTrue(v.Lit())
	}
	return model
}

// findFirstModel reports whether there is one to improve on.
func (s *search) findFirstModel(hint []sat.Lit) bool {
	const hintConflicts = 10_000
	if hint != nil && s.solve(hintConflicts, s.names.apply(nil, hint)...) == sat.Satisfiable {
		return true
	}
	status := s.solve(noLimit)
	s.bounds.update(func(best *Result) bool {
		if status == sat.Unsatisfiable {
			*best = Result{Status: Unsatisfiable}
		} else if best.Status == Unknown {
			best.Model = s.model(func(lit sat.Lit) bool {
				value, assigned := s.solver.Closest(lit)
				return value && assigned
			})
		}
		return status == sat.Unsatisfiable
	})
	return status == sat.Satisfiable
}

// follow makes the solver try a model's values first.
func (s *search) follow(model Model) {
	for v := range sat.Var(s.names.count) {
		if model[s.names.inFormula(v)] {
			s.solver.SetPhase(v.Lit())
		} else {
			s.solver.SetPhase(v.Lit().Not())
		}
	}
}
