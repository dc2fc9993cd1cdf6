// Package maxsat holds weighted partial MaxSAT formulas, reads and writes them
// as WCNF, and solves them, with its own algorithms or an outside program.
package maxsat

import (
	"iter"
	"math"
	"slices"

	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/softcard"
)

// Limits on weights, those of the MaxSAT Evaluation.
const (
	MaxWeight      = math.MaxInt64
	MaxTotalWeight = math.MaxUint64 - 1
)

// Formula is a set of hard clauses, and of soft ones that cost their weight
// when false. The zero value is empty and ready to use. Its weights must keep
// to MaxWeight and MaxTotalWeight.
type Formula struct {
	variables int
	hard      clauseList
	soft      clauseList
	weights   []uint64
	total     uint64
}

// clauseList stores clauses end to end, each closed by endOfClause, in blocks
// so that growing never copies them.
type clauseList struct {
	blocks [][]sat.Lit
	count  int
}

const endOfClause sat.Lit = -1

func (c *clauseList) add(lits []sat.Lit) {
	const firstBlock, largestBlock = 1 << 8, 1 << 20
	last := len(c.blocks) - 1
	if last < 0 || len(c.blocks[last])+len(lits) >= cap(c.blocks[last]) {
		size := min(firstBlock<<min(len(c.blocks), 12), largestBlock)
		c.blocks, last = append(c.blocks, make([]sat.Lit, 0, max(size, len(lits)+1))), last+1
	}
	c.blocks[last] = append(append(c.blocks[last], lits...), endOfClause)
	c.count++
}

func (c *clauseList) literals() int {
	words := 0
	for _, block := range c.blocks {
		words += len(block)
	}
	return words - c.count
}

func (c *clauseList) all() iter.Seq2[int, []sat.Lit] {
	return func(yield func(int, []sat.Lit) bool) {
		index := 0
		for _, block := range c.blocks {
			for ; len(block) > 0; index++ {
				end := slices.Index(block, endOfClause)
				if !yield(index, block[:end:end]) {
					return
				}
				block = block[end+1:]
			}
		}
	}
}

// NewVar adds a variable and returns it.
func (f *Formula) NewVar() sat.Var {
	f.variables++
	return sat.Var(f.variables - 1)
}

// AddClause adds a hard clause. It does not keep the slice.
func (f *Formula) AddClause(lits ...sat.Lit) {
	f.cover(lits)
	f.hard.add(lits)
}

// AddSoft adds a soft clause. It does not keep the slice.
func (f *Formula) AddSoft(weight uint64, lits ...sat.Lit) {
	f.cover(lits)
	if weight > 0 {
		f.soft.add(lits)
		f.weights, f.total = append(f.weights, weight), f.total+weight
	}
}

func (f *Formula) cover(lits []sat.Lit) {
	for _, lit := range lits {
		f.variables = max(f.variables, int(lit.Var())+1)
	}
}

// Size is the size of a formula.
type Size struct {
	Variables  int
	Hard, Soft int    // clauses
	Weight     uint64 // of all soft clauses together
}

// Size returns the formula's size.
func (f *Formula) Size() Size {
	return Size{f.variables, f.hard.count, f.soft.count, f.total}
}

// CopyTo adds the formula to a sink that has no variables yet, such as a [Writer].
func (f *Formula) CopyTo(sink softcard.Sink) {
	for range f.variables {
		sink.NewVar()
	}
	for _, clause := range f.hard.all() {
		sink.AddClause(clause...)
	}
	for index, clause := range f.soft.all() {
		sink.AddSoft(f.weights[index], clause...)
	}
}

// Model is a value for each variable. Those past its end are false.
type Model []bool

// Holds reports whether a literal is true.
func (m Model) Holds(lit sat.Lit) bool {
	return (int(lit.Var()) < len(m) && m[lit.Var()]) != lit.Negated()
}

// Cost returns the weight of the soft clauses that a model breaks.
func (f *Formula) Cost(model Model) uint64 {
	cost := uint64(0)
	for index, clause := range f.soft.all() {
		if !slices.ContainsFunc(clause, model.Holds) {
			cost += f.weights[index]
		}
	}
	return cost
}

// Allows reports whether a model keeps every hard clause.
func (f *Formula) Allows(model Model) bool {
	for _, clause := range f.hard.all() {
		if !slices.ContainsFunc(clause, model.Holds) {
			return false
		}
	}
	return true
}
