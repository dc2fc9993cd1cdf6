package sat

// polarity is the sign bit of a literal, inverted so that the zero value is false.
type polarity uint8

func polarityOf(lit Lit) polarity { return polarity(lit&1) ^ 1 }

func (p polarity) lit(v Var) Lit { return v.Lit() | Lit(p^1) }

// phase holds the values that a variable might be given when it is decided.
type phase struct {
	saved    polarity // its last value
	target   polarity // its value on the longest conflict-free trail since the last reset
	best     polarity // the same, but kept until rephasing returns to it
	original polarity // what SetPhase asked for; false by default
	pinned   bool     // it is always decided as the original
}

type phases struct {
	of      []phase // by variable
	longest []Lit   // the longest conflict-free trail of this call

	targetPeak, bestPeak, longestPeak peak

	requested bool // SetPhase was called since the last Solve
	guided    bool // SetPhase was called before this Solve
	rephases  int64
	lastReset int64 // in conflicts
}

// peak tracks the longest conflict-free trail, so that only what has changed
// need be copied when a longer one appears.
type peak struct {
	length    int
	unchanged int // how much of the current trail is as it was then
}

// raise returns the part of trail that is new if it is the longest yet.
func (p *peak) raise(trail []Lit) []Lit {
	if len(trail) <= p.length {
		return nil
	}
	changed := trail[p.unchanged:]
	p.length, p.unchanged = len(trail), len(trail)
	return changed
}

// SetPhase asks for lit to be tried before its negation. The next call of Solve
// follows this on its first descent and takes it as its target; the search may
// then drift away, and comes back from time to time. Without it a variable is
// first tried as false, and later as in the last model.
func (s *Solver) SetPhase(lit Lit) {
	s.mustKnow(lit)
	sign := polarityOf(lit)
	s.phases.of[lit.Var()] = phase{saved: sign, target: sign, best: sign, original: sign}
	s.phases.requested = true
}

// PinPhase is like [Solver.SetPhase], but the search does not drift: every decision on
// the variable makes lit true, until SetPhase or PinPhase is called on it again.
//
// See Demirović, Chu and Stuckey, "Solution-Based Phase Saving for CP" (2018).
func (s *Solver) PinPhase(lit Lit) {
	s.SetPhase(lit)
	s.phases.of[lit.Var()].pinned = true
}

// startPhases forgets the peaks, which other clauses and assumptions may have
// put out of reach, and keeps rephasing from undoing SetPhase at once.
func (s *Solver) startPhases() {
	p := &s.phases
	p.targetPeak, p.bestPeak, p.longestPeak, p.longest = peak{}, peak{}, peak{}, p.longest[:0]
	p.guided, p.requested = p.requested, false
	if p.guided {
		p.lastReset = s.stats.Conflicts
	}
}

// preferredLit returns the literal of v to decide. Following the target pulls
// the search towards a model, and timetabling formulas mostly have one. Saved
// phases suit refutation, and get every second focused spell.
//
// See Biere and Fleury, "Chasing Target Phases" (2020).
func (s *Solver) preferredLit(v Var) Lit {
	if of := &s.phases.of[v]; of.pinned {
		return of.original.lit(v)
	}
	if s.phases.guided || s.mode.switches%4 != 2 {
		return s.phases.of[v].target.lit(v)
	}
	return s.phases.of[v].saved.lit(v)
}

// observe takes note of a conflict-free prefix of the trail.
func (p *phases) observe(trail []Lit) {
	for _, lit := range p.targetPeak.raise(trail) {
		p.of[lit.Var()].target = polarityOf(lit)
	}
	for _, lit := range p.bestPeak.raise(trail) {
		p.of[lit.Var()].best = polarityOf(lit)
	}
	if changed := p.longestPeak.raise(trail); changed != nil {
		p.longest = append(p.longest[:len(trail)-len(changed)], changed...)
	}
}

func (p *phases) trailCut(length int) {
	p.targetPeak.unchanged = min(p.targetPeak.unchanged, length)
	p.bestPeak.unchanged = min(p.bestPeak.unchanged, length)
	p.longestPeak.unchanged = min(p.longestPeak.unchanged, length)
}

// aimAt makes a model the target of the next call.
func (p *phases) aimAt(model []Lit) {
	for _, lit := range model {
		of := &p.of[lit.Var()]
		of.target, of.best = polarityOf(lit), polarityOf(lit)
	}
}
