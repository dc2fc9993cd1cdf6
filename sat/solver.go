package sat

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// Solver holds a growing set of clauses and what it has learnt about them.
// Make one with [New]. It is not safe for concurrent use. Methods that take
// clauses, phases or assumptions panic on a variable that NewVar did not make.
type Solver struct {
	// The formula.
	arena         arena
	watches       watchTable
	contradictory bool // the clauses alone are known to be unsatisfiable

	assignment

	// The techniques, each with its own state.
	queue      queue
	heap       heap
	phases     phases
	analysis   analysis
	restarts   restarts
	mode       mode
	reducer    reducer
	collector  collector
	simplifier simplifier
	vivifier   vivifier
	proof      proof

	// The current call.
	assumptions []Lit
	interrupt   interrupt

	// The answers.
	model, closest []truth // by literal
	core           []Lit

	intervals intervals
	budget    int64
	random    *rand.Rand
	stats     Stats
	ticks     int64 // estimated cache misses in propagation: a clock that is the same on every run

	incoming   []Lit  // the clause that AddClause is cleaning
	isIncoming []bool // by literal
}

// intervals says how often the periodic techniques run. Most are base values,
// which grow as the search goes on.
type intervals struct {
	reduce        int64 // conflicts
	rephase       int64 // conflicts
	firstMode     int64 // conflicts
	stableRestart int64 // conflicts
	vivify        int64 // conflicts
	poll          int64 // ticks between looks at the context
	collectWindow int   // arena words compacted between looks at the context
}

var defaultIntervals = intervals{
	reduce:        300,
	rephase:       1000,
	firstMode:     1000,
	stableRestart: 1024,
	vivify:        2000,
	poll:          1 << 13,
	collectWindow: 1 << 18,
}

// New returns a solver without variables or clauses. The seed shuffles the order
// of decisions: equal seeds and calls give equal answers, unless a call is
// cancelled, and different seeds tend to give different models.
func New(seed uint64) *Solver {
	return &Solver{
		arena:     arena{firstLearnt: noClause},
		queue:     queue{front: noVar, back: noVar, cursor: noVar},
		heap:      heap{increment: 1},
		intervals: defaultIntervals,
		budget:    -1,
		random:    rand.New(rand.NewPCG(seed, 0)),
	}
}

// Reset makes the solver like one from [New], but keeps most of its memory,
// which saves much of the time where many small formulas are solved.
func (s *Solver) Reset(seed uint64) {
	old := *s
	*s = *New(seed)
	s.arena.words, s.watches.of = old.arena.words[:0], old.watches.of[:0]
	s.watches.binaryPool, s.watches.longPool = old.watches.binaryPool, old.watches.longPool
	s.assignment = assignment{values: old.values[:0], origins: old.origins[:0], trail: old.trail[:0], levelStarts: old.levelStarts[:0]}
	s.queue.links, s.queue.stamps = old.queue.links[:0], old.queue.stamps[:0]
	s.phases.of, s.phases.longest = old.phases.of[:0], old.phases.longest[:0]
	s.analysis.marks, s.analysis.involved, s.analysis.keys = old.analysis.marks[:0], old.analysis.involved[:0], old.analysis.keys[:0]
	s.model, s.closest, s.isIncoming = old.model[:0], old.closest[:0], old.isIncoming[:0]
}

// NewVar adds a variable and returns it. Older variables tend to be decided
// first, so it pays to make auxiliary variables last.
func (s *Solver) NewVar() Var {
	if s.NumVars() == maxVars {
		panic("sat: too many variables")
	}
	v := Var(s.NumVars())
	s.values = append(s.values, isOpen, isOpen)
	s.isIncoming = append(s.isIncoming, false, false)
	s.phases.of = append(s.phases.of, phase{})
	s.watches.addVar()
	s.origins = append(roomFor(s.origins, 1), origin{})
	return v
}

// NumVars returns the number of variables.
func (s *Solver) NumVars() int { return len(s.origins) }

// AddClause requires at least one of lits to be true. Duplicates, tautologies
// and the empty clause are allowed. It neither keeps nor modifies lits.
func (s *Solver) AddClause(lits ...Lit) {
	for _, lit := range lits {
		s.mustKnow(lit)
	}
	clause, satisfied := s.incoming[:0], false
	for _, lit := range lits {
		if s.values[lit] == isTrue || s.isIncoming[lit.Not()] {
			satisfied = true
			break
		}
		if s.values[lit] == isOpen && !s.isIncoming[lit] {
			s.isIncoming[lit] = true
			clause = append(clause, lit)
		}
	}
	for _, lit := range clause {
		s.isIncoming[lit] = false
	}
	s.incoming = clause
	if !satisfied && !s.contradictory {
		if len(clause) > 0 && len(clause) < len(lits) {
			s.proveAdded(clause)
		}
		s.store(clause, 0)
	}
}

// store adds a clause whose first two literals are fit to watch, and returns
// its place in the arena if it needs one. A glue of 0 means that it is not
// learnt. A unit clause may be stored only at the root level.
func (s *Solver) store(lits []Lit, glue int) clauseRef {
	switch len(lits) {
	case 0:
		s.contradict()
	case 1:
		s.assign(lits[0], noClause, noLit)
	case 2:
		s.watches.addBinary(lits[0], lits[1])
	default:
		clause := s.arena.add(lits, glue)
		s.watches.addLong(lits[0], watch{lits[1], clause})
		s.watches.addLong(lits[1], watch{lits[0], clause})
		return clause
	}
	return noClause
}

// SetConflictBudget lets each later call of Solve learn from n conflicts; it
// returns [Unknown] at the next one. A negative n, the default, sets no limit.
func (s *Solver) SetConflictBudget(n int64) { s.budget = n }

func (s *Solver) mustKnow(lit Lit) {
	if uint(lit) >= uint(len(s.values)) {
		s.panicUnknown(lit)
	}
}

func (s *Solver) panicUnknown(lit Lit) {
	panic(fmt.Sprintf("sat: literal of variable %d, but the solver has %d variables", lit.Var(), s.NumVars()))
}

// roomFor makes room for count more elements by doubling. Append grows a large
// slice by only a quarter, and so copies each element several times more often.
func roomFor[T any](slice []T, count int) []T {
	if cap(slice)-len(slice) >= count {
		return slice
	}
	return slices.Grow(slice, max(count, len(slice), 16))
}
