package firstorder_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/bellsat/bellsat/internal/lp/firstorder"
)

// assignment gives each of n workers one of n jobs. Its optimum is whole, so trying all orders finds it.
func assignment(random *rand.Rand, n int, room int64) (p *firstorder.Program, optimum int64) {
	p = &firstorder.Program{}
	costs, jobs := make([][]int64, n), make([][]firstorder.Term, n)
	for worker := range costs {
		var arcs []firstorder.Arc
		for job := range n {
			costs[worker] = append(costs[worker], random.Int64N(50))
			column := p.NewColumn(costs[worker][job], 1)
			arcs, jobs[job] = append(arcs, firstorder.Arc{Column: column, To: 1}), append(jobs[job], firstorder.Term{Column: column, Factor: 1})
		}
		p.AddNetwork(2, arcs)
	}
	for job, terms := range jobs {
		p.AddRow(terms, -firstorder.Unlimited, min(int64(job)+room, 1))
	}
	var least func(worker, taken int) int64
	least = func(worker, taken int) int64 {
		if worker == n {
			return 0
		}
		best := int64(math.MaxInt32)
		for job := range n {
			if taken>>job&1 == 0 {
				best = min(best, costs[worker][job]+least(worker+1, taken|1<<job))
			}
		}
		return best
	}
	return p, least(0, 0)
}

func solved(t *testing.T, p *firstorder.Program, check func(firstorder.Certificate)) *firstorder.Solver {
	t.Helper()
	start, _ := p.Certify(make([]float64, p.Rows()))
	solver := firstorder.NewSolver(p, 1, &start, nil)
	for range 30 {
		solver.Advance(t.Context(), 40)
		certificate, _ := p.Certify(solver.Duals())
		check(certificate)
	}
	return solver
}

func TestTheBoundRisesToTheOptimumAndNeverPassesIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 100 {
		p, optimum := assignment(random, 2+round%5, 1)
		best := int64(math.MinInt64)
		solver := solved(t, p, func(c firstorder.Certificate) { best = max(best, c.Value) })
		if best > optimum*firstorder.Scale || best <= (optimum-1)*firstorder.Scale || p.Refutes(solver.Duals()) {
			t.Errorf("round %d: bound %g, optimum %d", round, float64(best)/firstorder.Scale, optimum)
		}
	}
}

func TestAProgramWithoutASolutionIsRefuted(t *testing.T) {
	p, _ := assignment(rand.New(rand.NewPCG(3, 4)), 4, 0)
	if !p.Refutes(solved(t, p, func(firstorder.Certificate) {}).Duals()) {
		t.Error("four workers have three jobs")
	}
}

func TestDualsThatCouldOverflowProveNothing(t *testing.T) {
	p, _ := assignment(rand.New(rand.NewPCG(3, 4)), 2, 1)
	for _, dual := range []float64{-1e18, math.NaN(), math.Inf(1)} {
		if _, fits := p.Certify([]float64{0, 0, dual, 0}); fits {
			t.Errorf("%g was taken", dual)
		}
	}
}
