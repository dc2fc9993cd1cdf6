// Package logic writes integer variables, arithmetic and formulas as weighted clauses. Both modelling languages stand on it.
package logic

import (
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

// The constants are literals that never reach a clause. Each is the other's negation.
const (
	True  sat.Lit = -2
	False sat.Lit = -1
)

// MostClauses limits the clauses of a formula, and its variables too.
const MostClauses = 10_000_000

// Formula is one that is being written. Every literal that it returns is true exactly when what it stands for is.
type Formula struct {
	cnf          maxsat.Formula
	clauses      int
	clause       []sat.Lit
	conjunctions map[string]sat.Lit
	comparisons  map[string]sat.Lit
	totals       map[string]total
	adders       map[string]cardenc.Sum
	parts        partID
	truths       map[sat.Var]*part
	objective    linear
	weight       int64 // the most that can be charged, which must not overflow

	// For the linear relaxation: what holds in every model, and the variable that a literal tells about.
	rows   []row
	fixed  map[sat.Var]bool
	owners map[sat.Var]*part
}

// New returns an empty formula.
func New() *Formula {
	return &Formula{
		conjunctions: map[string]sat.Lit{}, comparisons: map[string]sat.Lit{}, totals: map[string]total{}, adders: map[string]cardenc.Sum{},
		truths: map[sat.Var]*part{}, fixed: map[sat.Var]bool{}, owners: map[sat.Var]*part{},
	}
}

func tooLarge(what string) Limit {
	return Limit(fmt.Sprintf("the formula would pass the limit of %d %s", MostClauses, what))
}

// NewVar adds a variable.
func (f *Formula) NewVar() sat.Var {
	v := f.cnf.NewVar()
	if v >= MostClauses {
		panic(tooLarge("variables"))
	}
	return v
}

// AddClause requires one of some literals.
func (f *Formula) AddClause(lits ...sat.Lit) {
	f.clause = f.clause[:0]
	for _, lit := range lits {
		if lit == True {
			return
		}
		if lit != False {
			f.clause = append(f.clause, lit)
		}
	}
	if f.clauses++; f.clauses > MostClauses {
		panic(tooLarge("clauses"))
	}
	if len(f.clause) == 1 {
		f.fixed[f.clause[0].Var()] = !f.clause[0].Negated()
	}
	f.cnf.AddClause(f.clause...)
}

// Constant returns True or False.
func Constant(holds bool) sat.Lit {
	if holds {
		return True
	}
	return False
}

// Holds reports whether a literal, which may be a constant, is true in a model.
func Holds(model maxsat.Model, lit sat.Lit) bool {
	return lit == True || lit != False && model.Holds(lit)
}

// Negated returns the negation of each literal.
func Negated(lits []sat.Lit) []sat.Lit {
	opposite := make([]sat.Lit, len(lits))
	for i, lit := range lits {
		opposite[i] = lit.Not()
	}
	return opposite
}

// Simplified sorts a conjunction in place, and drops what says nothing. It reports false if the conjunction cannot hold.
func Simplified(lits []sat.Lit) (_ []sat.Lit, possible bool) {
	slices.Sort(lits)
	if lits = slices.Compact(lits); len(lits) > 0 && lits[0] == True {
		lits = lits[1:]
	}
	for i, lit := range lits {
		if lit == False || i > 0 && lits[i-1] == lit.Not() {
			return nil, false
		}
	}
	return lits, true
}

// Key identifies a list of literals.
func Key(lits []sat.Lit) string {
	key := make([]byte, 0, 64)
	for _, lit := range lits {
		key = binary.LittleEndian.AppendUint32(key, uint32(lit))
	}
	return string(key)
}

// And returns the same literal each time for the same operands.
func (f *Formula) And(operands ...sat.Lit) sat.Lit {
	lits, possible := Simplified(slices.Clone(operands))
	switch {
	case len(lits) == 0:
		return Constant(possible)
	case len(lits) == 1:
		return lits[0]
	}
	key := Key(lits)
	all, known := f.conjunctions[key]
	if !known {
		all = f.NewVar().Lit()
		for _, lit := range lits {
			f.AddClause(all.Not(), lit)
		}
		f.AddClause(append(Negated(lits), all)...)
		f.conjunctions[key] = all
	}
	return all
}

// Or is like And.
func (f *Formula) Or(operands ...sat.Lit) sat.Lit { return f.And(Negated(operands)...).Not() }

// Either is one of two literals, by a condition.
func (f *Formula) Either(condition, then, otherwise sat.Lit) sat.Lit {
	return f.Or(f.And(condition, then), f.And(condition.Not(), otherwise))
}

// RequireCount keeps the number of true literals within limits.
func (f *Formula) RequireCount(lits []sat.Lit, least, most int) {
	var open []sat.Lit
	for _, lit := range lits {
		if lit == True {
			least, most = least-1, most-1
		} else if lit != False {
			open = append(open, lit)
		}
	}
	if least, most = max(least, 0), min(most, len(open)); least > most {
		f.AddClause()
		return
	}
	cardenc.Encoder{Sink: f}.Range(open, least, most)
}

// Charge adds to the cost a number that is never negative.
func (f *Formula) Charge(cost Int) {
	if cost.floor() < 0 { // weights cannot be
		plain := f.NewInt(Range{0, max(cost.most, 0)})
		f.RequireEqual(plain, cost)
		cost = plain
	}
	base, terms := cost.Terms()
	f.objective.constant = Add(f.objective.constant, base)
	for _, t := range terms {
		f.objective.add(t.Lit, int64(t.Weight))
	}
	f.weight = Add(f.weight, cost.ceiling())
}

// Finish writes the cost as soft clauses, and returns the whole. Nothing may be added afterwards.
func (f *Formula) Finish() *maxsat.Formula {
	base, terms := f.objective.positive()
	if base > 0 {
		f.cnf.AddSoft(uint64(base))
	}
	for _, t := range terms {
		f.cnf.AddSoft(t.Weight, t.Lit.Not())
	}
	return &f.cnf
}
