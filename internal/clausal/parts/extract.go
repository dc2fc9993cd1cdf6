package parts

import (
	"github.com/bellsat/bellsat/internal/clausal"
	"github.com/bellsat/bellsat/sat"
)

// Part is a formula over some free variables, numbered afresh, given the values of all others.
type Part struct {
	clausal.Formula
	Present clausal.Model
	Choices []sat.Lit // those that were taken back
}

func (w *Walk) extract() *Part {
	p := &w.part
	p.Variables, p.Weights, p.Present, p.Choices = len(w.free.Members), p.Weights[:0], p.Present[:0], p.Choices[:0]
	p.Hard.Clear()
	p.Soft.Clear()
	w.takenLong.Clear()
	w.takenSoft.Clear()
	for _, v := range w.free.Members {
		p.Present = append(p.Present, w.model[v])
		w.extractClausesOf(v.Lit())
		w.extractClausesOf(v.Lit().Not())
	}
	for _, choice := range w.choices {
		if w.free.Has(choice.Var()) {
			p.Choices = append(p.Choices, w.inPart(choice))
		}
	}
	return p
}

func (w *Walk) inPart(lit sat.Lit) sat.Lit {
	return sat.Var(w.free.Place(lit.Var())).Lit() | lit&1
}

func (w *Walk) extractClausesOf(lit sat.Lit) {
	p, others, long := &w.part, w.implied.Of(lit.Not()), w.inLong.Of(lit)
	w.work += int64(len(others) + len(long))
	for _, other := range others {
		switch {
		case w.standings[other] == fixed:
		case !w.free.Has(other.Var()):
			if w.standings[other] == untrue {
				p.Hard.Add(w.inPart(lit))
			}
		case other > lit:
			p.Hard.Add(w.inPart(lit), w.inPart(other))
		}
	}
	for _, c := range long {
		if w.supports[c].fixedTrues == 0 && !w.takenLong.Has(c) {
			w.takenLong.Add(c)
			if w.shorten(w.long.Of(c)) {
				p.Hard.Add(w.clause...)
			}
		}
	}
	for _, c := range w.inSoft.Of(lit) {
		if !w.takenSoft.Has(c) {
			w.takenSoft.Add(c)
			if w.shorten(w.formula.Soft.Of(c)) {
				p.Soft.Add(w.clause...)
				p.Weights = append(p.Weights, w.formula.Weights[c])
			}
		}
	}
}

// shorten puts a clause's free literals in w.clause. It reports false if another one is true.
func (w *Walk) shorten(clause []sat.Lit) bool {
	w.clause = w.clause[:0]
	w.work += int64(len(clause))
	for _, lit := range clause {
		if w.free.Has(lit.Var()) {
			w.clause = append(w.clause, w.inPart(lit))
		} else if w.standings[lit] != untrue {
			return false
		}
	}
	return true
}
