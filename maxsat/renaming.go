package maxsat

import (
	"slices"

	"github.com/bellsat/bellsat/internal/clausal"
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

// layOut renames a formula, and drops repeated literals and the clauses that always hold.
func (r renaming) layOut(f *Formula) *clausal.Formula {
	laid := &clausal.Formula{Variables: r.count}
	lits := clausal.NewSet[sat.Lit](2 * r.count)
	var renamed []sat.Lit
	matters := func(clause []sat.Lit) bool {
		lits.Clear()
		renamed = r.apply(renamed[:0], clause)
		for _, lit := range renamed {
			if lits.Has(lit.Not()) {
				return false
			}
			lits.Add(lit)
		}
		return true
	}
	laid.Hard.Reserve(f.hard.count, f.hard.literals())
	for _, clause := range f.hard.all() {
		if matters(clause) {
			laid.Hard.Add(lits.Members...)
		}
	}
	for index, clause := range f.soft.all() {
		if matters(clause) {
			laid.Soft.Add(lits.Members...)
			laid.Weights = append(laid.Weights, f.weights[index])
		}
	}
	return laid
}

// restore gives a result's model the formula's own numbers.
func (r renaming) restore(result Result, variables int) Result {
	if r.original != nil && result.Model != nil {
		model := make(Model, variables)
		for v, value := range result.Model {
			model[r.original[v]] = value
		}
		result.Model = model
	}
	return result
}
