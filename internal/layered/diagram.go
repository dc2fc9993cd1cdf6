// Package layered holds automata that are unrolled over time, with costs, as in the
// cost-regular constraint of Demassey, Pesant and Rousseau. Schools' bounds and rosters share them.
package layered

import (
	"math"
	"slices"
)

// Diagram has a path from its first node to its last for each allowed week. Nodes are in order
// of time, and an arc spans the times of its move. A diagram is never changed, and nil is one without a path.
type Diagram struct {
	Times []int32 // by node
	First []int32 // by node, and one more: where its arcs begin
	Arcs  []Arc
	Base  float64 // what every path costs beyond its arcs
}

type (
	// Node indexes a diagram's nodes.
	Node int32
	// Slot numbers the moves, each of which has a price.
	Slot int32
)

// Arc is a move.
type Arc struct {
	To   Node
	Slot Slot
	Cost int32 // up to MaxCost
}

// MaxCost is what an arc's cost is cut down to. A lower cost keeps a bound valid.
const MaxCost = 1 << 24

func capped(cost float64) int32 {
	return int32(min(cost, MaxCost))
}

// Line has a node for each time and one more, with arcs for the moves that start at each time.
func Line(times int, arcsAt func(time Node) []Arc) *Diagram {
	d := &Diagram{First: []int32{0}}
	for time := range Node(times) + 1 {
		if int(time) < times {
			d.Arcs = append(d.Arcs, arcsAt(time)...)
		}
		d.Times, d.First = append(d.Times, int32(time)), append(d.First, int32(len(d.Arcs)))
	}
	return d
}

// Last is the node at which all paths end.
func (d *Diagram) Last() Node {
	return Node(len(d.Times) - 1)
}

// From returns the arcs that leave a node.
func (d *Diagram) From(n Node) []Arc {
	return d.Arcs[d.First[n]:d.First[n+1]]
}

// Follow returns the arc that makes a move from a node.
func (d *Diagram) Follow(n Node, s Slot) (Arc, bool) {
	for _, a := range d.From(n) {
		if a.Slot == s {
			return a, true
		}
	}
	return Arc{}, false
}

// Shortest returns, by node, the least price of a path from there to the end.
func (d *Diagram) Shortest(prices []float64) []float64 {
	toEnd := make([]float64, len(d.Times))
	for n := d.Last() - 1; n >= 0; n-- {
		least := math.Inf(1)
		for _, a := range d.From(n) {
			if price := float64(a.Cost) + prices[a.Slot] + toEnd[a.To]; price < least {
				least = price
			}
		}
		toEnd[n] = least
	}
	return toEnd
}

// Barred is a price in whole numbers that no path may pay.
const Barred = 1 << 60

// ShortestExactly is Shortest in whole numbers, for prices that are so many times finer than
// the costs. It fills in toEnd, where no price is above Barred.
func (d *Diagram) ShortestExactly(prices []int64, scale int64, toEnd []int64) {
	toEnd[d.Last()] = 0
	end := d.First[d.Last()]
	for n := d.Last() - 1; n >= 0; n-- {
		least, begin := int64(Barred), d.First[n]
		for _, a := range d.Arcs[begin:end] {
			least = min(least, int64(a.Cost)*scale+prices[a.Slot]+toEnd[a.To])
		}
		toEnd[n], end = least, begin
	}
}

// longest returns the greatest price of a path, without the base.
func (d *Diagram) longest(prices []float64) float64 {
	toEnd := make([]float64, len(d.Times))
	for n := d.Last() - 1; n >= 0; n-- {
		toEnd[n] = math.Inf(-1)
		for _, a := range d.From(n) {
			toEnd[n] = max(toEnd[n], float64(a.Cost)+prices[a.Slot]+toEnd[a.To])
		}
	}
	return toEnd[0]
}

// CheapestPath returns the arcs of a shortest path.
func (d *Diagram) CheapestPath(prices []float64) []Arc {
	toEnd := d.Shortest(prices)
	var path []Arc
	for n := Node(0); n != d.Last(); n = path[len(path)-1].To {
		arcs := d.From(n)
		path = append(path, arcs[slices.IndexFunc(arcs, func(a Arc) bool { return float64(a.Cost)+prices[a.Slot]+toEnd[a.To] <= toEnd[n] })])
	}
	return path
}

// Filtered drops the arcs that lie on no path within a slack of the shortest.
func (d *Diagram) Filtered(prices []float64, slack float64) *Diagram {
	toEnd := d.Shortest(prices)
	limit := toEnd[0] + slack
	if d.longest(prices) <= limit {
		return d
	}
	fromStart := slices.Repeat([]float64{math.Inf(1)}, len(d.Times))
	fromStart[0] = 0
	return d.Keeping(func(n Node, a Arc) bool {
		reached := fromStart[n] + float64(a.Cost) + prices[a.Slot]
		if reached+toEnd[a.To] > limit {
			return false
		}
		fromStart[a.To] = min(fromStart[a.To], reached)
		return true
	})
}

// Keeping returns the diagram of the arcs that pass a test, which sees them in order.
func (d *Diagram) Keeping(keep func(Node, Arc) bool) *Diagram {
	kept := &Diagram{Times: d.Times, First: make([]int32, 1, len(d.First)), Base: d.Base}
	for n := range d.Last() + 1 {
		for _, a := range d.From(n) {
			if keep(n, a) {
				kept.Arcs = append(kept.Arcs, a)
			}
		}
		kept.First = append(kept.First, int32(len(kept.Arcs)))
	}
	if len(kept.Arcs) == len(d.Arcs) {
		return d
	}
	return kept.Reduced()
}
