package firstorder

import (
	"math"
	"slices"
)

// Scale is how many units of a certificate make a cost of 1.
const Scale = 1 << 20

// Certificate is a lower bound by weak duality. It is worked out in whole numbers, so
// nothing that the floating-point steps got wrong can make it too high.
type Certificate struct {
	// Value is no more than the cost of any solution, times Scale.
	Value int64
	// Duals are the rows' multipliers, and Reduced the variables' reduced costs, times Scale.
	// A solution costs more than Value by at least each positive reduced cost times its variable.
	Duals, Reduced []int64
}

// Certify rounds any duals, and gives the bound that they prove. It reports false if that could overflow.
func (p *Program) Certify(duals []float64) (c Certificate, fits bool) {
	if !p.isSafe(duals) {
		return c, false
	}
	c = Certificate{Value: Scale * p.Constant, Duals: make([]int64, len(duals)), Reduced: make([]int64, len(p.costs))}
	for column, cost := range p.costs {
		c.Reduced[column] = Scale * cost
	}
	for r, dual := range duals {
		c.Duals[r] = int64(math.Round(Scale * dual))
	}
	for _, n := range p.networks {
		clear(c.Duals[n.firstRow:][:n.nodes-1])
	}
	for r, dual := range c.Duals {
		switch {
		case dual > 0 && p.least[r] != -Unlimited:
			c.Value += dual * p.least[r]
		case dual < 0 && p.most[r] != Unlimited:
			c.Value += dual * p.most[r]
		default:
			c.Duals[r] = 0
			continue
		}
		for _, term := range p.row(r) {
			c.Reduced[term.Column] -= dual * int64(term.Factor)
		}
	}
	for _, n := range p.networks {
		c.Value += n.settle(c.Reduced, c.Duals)
	}
	for column, reduced := range c.Reduced {
		c.Value += min(reduced, 0) * p.limits[column]
	}
	return c, true
}

// Refutes reports whether some duals prove that the program has no solution: without costs, it would cost more than 0.
func (p *Program) Refutes(duals []float64) bool {
	free := *p
	free.Constant, free.costs = 0, make([]int64, len(p.costs))
	c, fits := free.Certify(duals)
	return fits && c.Value > 0
}

// settle takes the best duals for a network's own rows, which are the lengths of its
// shortest paths. It updates them and the reduced costs, and returns what the bound gains.
func (n *network) settle(reduced, duals []int64) int64 {
	toEnd := slices.Repeat([]int64{math.MaxInt64}, int(n.nodes))
	toEnd[n.nodes-1] = 0
	for _, a := range slices.Backward(n.arcs) {
		toEnd[a.From] = min(toEnd[a.From], reduced[a.Column]+toEnd[a.To])
	}
	for _, a := range n.arcs {
		reduced[a.Column] += toEnd[a.To] - toEnd[a.From]
	}
	copy(duals[n.firstRow:], toEnd[:n.nodes-1])
	return toEnd[0]
}

// isSafe adds up the magnitudes of all that Certify adds, and leaves a wide margin.
func (p *Program) isSafe(duals []float64) bool {
	const most = 1 << 59 / Scale
	sum := math.Abs(float64(p.Constant))
	for column, cost := range p.costs {
		sum += math.Abs(float64(cost)) * float64(p.limits[column]+1)
	}
	for r, dual := range duals {
		weight := 0.0
		for _, limit := range [...]int64{p.least[r], p.most[r]} {
			if limit != Unlimited && limit != -Unlimited {
				weight += math.Abs(float64(limit))
			}
		}
		for _, term := range p.row(r) {
			weight += math.Abs(float64(term.Factor)) * float64(p.limits[term.Column]+1)
		}
		sum += math.Abs(dual) * (weight + 1)
	}
	return sum < most // and so not NaN
}
