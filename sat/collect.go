package sat

// collector compacts the arena. It visits only the watch lists of clauses that
// move or go, so that a reduction costs nothing for the bulk of a huge formula.
//
// A garbage clause still follows from the formula. It stays watched, and may
// even be a reason, until it is collected.
type collector struct {
	stale   []Lit  // literals whose watch lists need repair
	isStale []bool // by literal
}

// gone is the new address of a clause that has none.
const gone Lit = -1

// collect removes garbage from start on, which must not lie after the first
// learnt clause. It works a window at a time, so that it can be cancelled.
func (s *Solver) collect(start clauseRef) {
	a, c := &s.arena, &s.collector
	if start >= a.end() {
		return
	}
	c.isStale = append(c.isStale, make([]bool, len(s.values)-len(c.isStale))...)
	a.firstLearnt = noClause
	free := start
	for start = a.skipGaps(start); start < a.end(); {
		if s.interrupt.poll() {
			a.leaveGap(free, start)
			a.firstLearnt = min(a.firstLearnt, free)
			return
		}
		end := s.planMoves(start, free)
		s.repairWatches(start, end)
		free = a.move(start, end, free)
		start = end
	}
	a.words = a.words[:free]
}

// planMoves writes the new address of each clause in a window over its search
// position, updates the reasons, and returns where the window ends.
func (s *Solver) planMoves(start, free clauseRef) clauseRef {
	a, c := &s.arena, &s.collector
	clause := start
	for ; clause < a.end() && int(clause-start) < s.intervals.collectWindow; clause = a.next(clause) {
		lits, address := a.lits(clause), gone
		if reason := s.isReason(clause); reason || !a.info(clause).garbage() {
			if reason {
				s.origins[lits[0].Var()].clause = free
			}
			address = Lit(free)
			free += a.endOf(clause) - clause
		}
		a.words[clause+searchWord] = address
		if address == Lit(clause) {
			continue
		}
		for _, lit := range lits[:2] {
			if !c.isStale[lit] {
				c.isStale[lit] = true
				c.stale = append(c.stale, lit)
			}
		}
	}
	return clause
}

// repairWatches redirects or drops the watches that point into a window.
func (s *Solver) repairWatches(start, end clauseRef) {
	c := &s.collector
	for _, lit := range c.stale {
		c.isStale[lit] = false
		list := &s.watches.of[lit]
		kept := list.long[:0]
		for _, entry := range list.long {
			if start <= entry.clause && entry.clause < end {
				address := s.arena.words[entry.clause+searchWord]
				if address == gone {
					continue
				}
				entry.clause = clauseRef(address)
			}
			kept = append(kept, entry)
		}
		list.long = kept
	}
	c.stale = c.stale[:0]
}

// move slides the surviving clauses of a window down to free, and returns the
// first word after them.
func (a *arena) move(start, end, free clauseRef) clauseRef {
	for clause := start; clause < end; {
		next := a.next(clause)
		if a.words[clause+searchWord] != gone {
			if a.info(clause).learnt() {
				a.firstLearnt = min(a.firstLearnt, free)
			}
			a.words[clause+searchWord] = 2
			free += clauseRef(copy(a.words[free:], a.words[clause:a.endOf(clause)]))
		}
		clause = next
	}
	return free
}
