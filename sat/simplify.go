package sat

import "slices"

// simplifier removes what root-level assignments have made useless: satisfied
// clauses and false literals. MaxSAT leaves many behind as it tightens bounds.
type simplifier struct {
	fixed     int   // root-level literals at the last pass
	lastTicks int64 // when that was
}

// itemsPerPoll is how many clauses or lists are handled between looks at the context.
const itemsPerPoll = 1 << 10

// simplifyDue waits until the search has done about as much work as a pass over
// the whole formula takes, so that passes never dominate.
func (s *Solver) simplifyDue() bool {
	if s.level() > 0 || len(s.trail) == s.simplifier.fixed {
		return false
	}
	cost := int64(len(s.arena.words)+len(s.values)) + s.watches.binaries
	return s.ticks-s.simplifier.lastTicks >= cost
}

// simplify needs a fully propagated root level.
func (s *Solver) simplify() {
	s.simplifier = simplifier{fixed: len(s.trail), lastTicks: s.ticks}
	s.simplifyLong()
	s.simplifyBinaries()
	s.collect(0)
}

func (s *Solver) simplifyLong() {
	a := &s.arena
	for clause, count := a.skipGaps(0), 0; clause < a.end(); clause, count = a.next(clause), count+1 {
		if count%itemsPerPoll == 0 && s.interrupt.poll() {
			return
		}
		lits := a.lits(clause)
		if a.info(clause).garbage() {
			continue
		}
		if slices.ContainsFunc(lits, s.holds) {
			s.drop(clause)
			continue
		}
		// The clause is neither satisfied nor unit, so both its watches are open.
		size := 2
		for index, lit := range lits[2:] {
			if s.values[lit] == isOpen {
				lits[size], lits[2+index] = lit, lits[size]
				size++
			}
		}
		if size < len(lits) {
			s.proveAdded(lits[:size])
			s.proveDropped(lits)
		}
		if size == 2 {
			s.watches.addBinary(lits[0], lits[1])
			a.flag(clause, garbageFlag)
		} else if size < len(lits) {
			a.truncate(clause, size)
		}
	}
}

func (s *Solver) simplifyBinaries() {
	for lit := range s.watches.of {
		if lit%itemsPerPoll == 0 && s.interrupt.poll() {
			return
		}
		if list := &s.watches.of[lit]; s.values[lit] == isOpen {
			list.binaries = slices.DeleteFunc(list.binaries, s.holds)
		} else {
			list.binaries = nil
		}
	}
}

func (a *assignment) holds(lit Lit) bool { return a.values[lit] == isTrue }
