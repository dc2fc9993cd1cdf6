// Package engine solves rosters by column generation. A worker's allowed rows are the paths
// of a layered automaton, and only the cover ties the workers together. docs/rosters.md explains the method.
package engine

import (
	"math"
	"slices"

	"github.com/bellsat/bellsat/internal/layered"
)

// Symbol is what a worker does in one layer: a day or a period.
type Symbol uint8

// Problem asks for rows that give each slot its cover. A slot is a symbol in a layer.
type Problem struct {
	Layers, Symbols int
	// Workers each get one row, unless AnyNumber is set. Then there is one, who stands for as many as are needed.
	Workers   []Worker
	AnyNumber bool
	Cover     []Need
	// Unit is about the least cost that matters.
	Unit float64
}

// Worker is a diagram with an arc for each layer, and prices of the worker's own.
type Worker struct {
	Rules  *layered.Diagram
	Prices []int64 // by slot; 0 or more
}

// Need is how many rows must have a slot: exactly so many, or with AnyNumber at least.
type Need struct {
	Slot  layered.Slot
	Count int
}

// workerIndex indexes Problem.Workers.
type workerIndex int32

// Row is one worker's. It is never changed.
type Row struct {
	Symbols []Symbol
	worker  workerIndex
	cost    int64
}

// Plan is a roster: a row for each worker in turn, or any number of rows.
type Plan []Row

// Cost adds up the rows'.
func (p Plan) Cost() (cost int64) {
	for _, row := range p {
		cost += row.cost
	}
	return cost
}

// Slot returns that of a symbol in a layer.
func (p *Problem) Slot(layer int, s Symbol) layered.Slot {
	return layered.Slot(layer*p.Symbols + int(s))
}

// Split is the inverse of Slot.
func (p *Problem) Split(slot layered.Slot) (layer int, s Symbol) {
	return int(slot) / p.Symbols, Symbol(int(slot) % p.Symbols)
}

func (p *Problem) slots() int { return p.Layers * p.Symbols }

// Free returns the diagram that allows every row of the symbols that pass a test.
func (p *Problem) Free(allowed func(layer int, s Symbol) bool) *layered.Diagram {
	return layered.Line(p.Layers, func(layer layered.Node) (arcs []layered.Arc) {
		for s := range p.Symbols {
			if allowed(int(layer), Symbol(s)) {
				arcs = append(arcs, layered.Arc{To: layer + 1, Slot: p.Slot(int(layer), Symbol(s))})
			}
		}
		return arcs
	})
}

// RowOf costs some symbols as a worker's row. It reports false if the rules forbid them.
func (p *Problem) RowOf(worker int, symbols []Symbol) (row Row, allowed bool) {
	w := &p.Workers[worker]
	row, at := Row{symbols, workerIndex(worker), int64(w.Rules.Base)}, layered.Node(0)
	for layer, s := range symbols {
		a, found := w.Rules.Follow(at, p.Slot(layer, s))
		if !found {
			return row, false
		}
		row.cost, at = row.cost+int64(a.Cost)+w.Prices[a.Slot], a.To
	}
	return row, true
}

// counts returns how many rows have each slot.
func (p *Problem) counts(plan Plan) []int {
	counts := make([]int, p.slots())
	for _, row := range plan {
		for layer, s := range row.Symbols {
			counts[p.Slot(layer, s)]++
		}
	}
	return counts
}

// isCovered reports whether a plan meets every need.
func (p *Problem) isCovered(plan Plan) bool {
	counts := p.counts(plan)
	return (p.AnyNumber || len(plan) == len(p.Workers)) &&
		!slices.ContainsFunc(p.Cover, func(n Need) bool { return counts[n.Slot] < n.Count || counts[n.Slot] > n.Count && !p.AnyNumber })
}

// mostRows bounds the rows of some best plan, given the cost of any: each is needed, and none is cheaper than the cheapest.
func (p *Problem) mostRows(cost int64) (rows int64) {
	for _, need := range p.Cover {
		rows += int64(need.Count)
	}
	pr := &pricer{}
	pr.setPrices(&p.Workers[0], make([]int64, p.slots()), nil)
	if cheapest := pr.shortest(p.Workers[0].Rules) / scale; cheapest > 0 {
		return min(rows, cost/cheapest)
	}
	return rows
}

// margin is how near a bound should come to the best that a linear program can give, if diagrams are to be narrowed by it.
func (p *Problem) margin() float64 {
	if p.AnyNumber {
		return 0
	}
	return 0.02 * p.Unit
}

// noCost is that of no plan.
const noCost = math.MaxInt64 / 4
