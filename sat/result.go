package sat

import (
	"fmt"
	"slices"
)

// Status is the answer of [Solver.Solve].
type Status int

const (
	// Unknown means that the call was cancelled or used up its conflict budget.
	Unknown Status = iota
	// Satisfiable means that a model of the clauses and assumptions was found.
	Satisfiable
	// Unsatisfiable means that the clauses and assumptions have no model.
	Unsatisfiable
)

// String returns "unknown", "satisfiable" or "unsatisfiable".
func (s Status) String() string {
	switch s {
	case Unknown:
		return "unknown"
	case Satisfiable:
		return "satisfiable"
	case Unsatisfiable:
		return "unsatisfiable"
	}
	return fmt.Sprintf("Status(%d)", int(s))
}

// Stats counts a solver's work over all its calls.
type Stats struct {
	Conflicts    int64 // conflicts learnt from, which is what a budget limits
	Decisions    int64 // literals guessed, apart from assumptions
	Propagations int64 // literals whose consequences were drawn
	Restarts     int64
}

// Stats returns the work done since [New].
func (s *Solver) Stats() Stats { return s.stats }

// Value returns the value of lit in the last model found. The model outlasts
// later clauses, and later calls that find none. A variable that is newer than
// the model is false, as is every variable before the first model.
func (s *Solver) Value(lit Lit) bool {
	if int(lit) >= len(s.model) {
		return lit.Negated()
	}
	return s.model[lit] == isTrue
}

// Core returns, after [Unsatisfiable], a subset of the assumptions that cannot
// all hold. It need not be minimal. It is empty when the solver has shown that
// the clauses alone are unsatisfiable, and after any other answer. The caller
// owns the slice.
func (s *Solver) Core() []Lit { return slices.Clone(s.core) }

// Closest returns, after [Unknown], the value of lit in the largest partial
// assignment that the call saw to falsify no clause: a start for local search.
// After any other answer no literal is assigned.
func (s *Solver) Closest(lit Lit) (value, assigned bool) {
	if int(lit) >= len(s.closest) {
		return false, false
	}
	return s.closest[lit] == isTrue, s.closest[lit] != isOpen
}

// keepClosest turns the longest trail of the call into a table for Closest.
func (s *Solver) keepClosest() {
	s.closest = append(s.closest[:0], make([]truth, len(s.values))...)
	for _, lit := range s.phases.longest {
		s.closest[lit], s.closest[lit.Not()] = isTrue, isFalse
	}
}
