package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
)

// A sequence has the clause schemes of Haspeslagh and others' translation of nurse
// rostering: a literal for each slot, a clause for each window that breaks a
// limit on runs or gaps, and a totalizer for each count.

func (e *encoder) sequence(actor presolve.ActorIndex, at point) {
	s := at.rule.Sequence
	total := count{limits: s.Total}
	for _, numbering := range s.Numberings {
		var busy []sat.Lit
		for _, slot := range numbering {
			busy = append(busy, e.or(e.busyAt(actor, slot)...))
		}
		e.limitRuns(at, busy)
		e.limitGaps(at, busy)
		total.lits = append(total.lits, busy...)
	}
	e.charge(at, total)
	e.limitBusyGroups(actor, at, s.PerGroup, s.Groups)
}

func (e *encoder) limitRuns(at point, busy []sat.Lit) {
	limits := at.rule.Sequence.Consecutive
	for first := 0; first < len(busy)-limits.Max; first++ {
		e.demand(at, 1, negated(busy[first:][:limits.Max+1])...)
	}
	// A run at either end is as short as any other.
	never := []sat.Lit{e.truth.Not()}
	e.forbidShortRuns(at, slices.Concat(never, busy, never), limits.Min)
}

func (e *encoder) limitGaps(at point, busy []sat.Lit) {
	limits := at.rule.Sequence.Between
	if len(busy)-2 > limits.Max {
		// Free slots before the first run or after the last are no gap.
		before, after := e.runningOr(busy), e.remainingOr(busy)
		for first, end := 1, limits.Max+2; end < len(busy); first, end = first+1, end+1 {
			e.demand(at, 1, slices.Concat(busy[first:end], []sat.Lit{before[first-1].Not(), after[end].Not()})...)
		}
	}
	e.forbidShortRuns(at, negated(busy), limits.Min)
}

// forbidShortRuns rules out fewer than least true literals between two false ones.
func (e *encoder) forbidShortRuns(at point, lits []sat.Lit, least int) {
	for length := 1; length < min(least, len(lits)); length++ {
		for first := 1; first+length < len(lits); first++ {
			e.demand(at, uint64(least-length), append(negated(lits[first:][:length]), lits[first-1], lits[first+length])...)
		}
	}
}
