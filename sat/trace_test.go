package sat

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/bellsat/bellsat/internal/testenv"
)

// tinyIntervals makes every periodic technique run even on small formulas.
var tinyIntervals = intervals{
	reduce: 1, rephase: 1, firstMode: 2, stableRestart: 1, vivify: 2, poll: 1, collectWindow: 16,
}

// trace drives a solver with random calls and checks every answer against all
// assignments that satisfy the clauses so far.
type trace struct {
	formula
	solver *Solver
	random *rand.Rand
	models []uint32
}

func trueIn(model uint32) func(Lit) bool {
	return func(lit Lit) bool { return (model>>lit.Var()&1 == 0) == lit.Negated() }
}

func (tr *trace) addVar() {
	bit := uint32(1) << tr.solver.NewVar()
	tr.numVars++
	for _, model := range tr.models {
		tr.models = append(tr.models, model|bit)
	}
}

func (tr *trace) addClause() {
	size := 3 + tr.random.IntN(3)
	if tr.random.IntN(40) == 0 {
		size = 1 + tr.random.IntN(2)
	}
	lits := randomLits(tr.random, tr.numVars, size)
	tr.add(lits...)
	tr.solver.AddClause(lits...)
	tr.models = slices.DeleteFunc(tr.models, func(model uint32) bool {
		return !slices.ContainsFunc(lits, trueIn(model))
	})
}

func (tr *trace) satisfiable(assumptions []Lit) bool {
	return slices.ContainsFunc(tr.models, func(model uint32) bool { return all(assumptions, trueIn(model)) })
}

func all(lits []Lit, holds func(Lit) bool) bool {
	return !slices.ContainsFunc(lits, func(lit Lit) bool { return !holds(lit) })
}

// checkAnswer judges a status, given a way to decide satisfiability under assumptions.
func (f *formula) checkAnswer(t *testing.T, solver *Solver, status Status, assumptions []Lit, oracle func([]Lit) bool) {
	t.Helper()
	switch status {
	case Satisfiable:
		f.checkModel(t, solver)
		if !all(assumptions, solver.Value) {
			t.Fatalf("the model breaks the assumptions %v", assumptions)
		}
	case Unsatisfiable:
		core := solver.Core()
		if !all(core, func(lit Lit) bool { return slices.Contains(assumptions, lit) }) || oracle(core) {
			t.Fatalf("%v is no core of %v", core, assumptions)
		}
	case Unknown:
		for _, clause := range f.clauses {
			if all(clause, func(lit Lit) bool { value, assigned := solver.Closest(lit); return assigned && !value }) {
				t.Fatalf("the closest assignment falsifies %v", clause)
			}
		}
	}
}

func (tr *trace) solve(t *testing.T) {
	t.Helper()
	for _, lit := range randomLits(tr.random, tr.numVars, tr.random.IntN(3)) {
		tr.solver.SetPhase(lit)
	}
	budget := int64(-1)
	if tr.random.IntN(3) == 0 {
		budget = tr.random.Int64N(4)
	}
	tr.solver.SetConflictBudget(budget)
	assumptions := randomLits(tr.random, tr.numVars, tr.random.IntN(5))
	status := tr.solver.Solve(t.Context(), assumptions...)
	if status == Unknown && budget < 0 {
		t.Fatal("gave up without a budget")
	}
	tr.checkAnswer(t, tr.solver, status, assumptions, tr.satisfiable)
}

func TestRandomCallsAgreeWithBruteForce(t *testing.T) {
	for seed := range uint64(3000) {
		tr := trace{solver: New(seed), random: newRandom(seed), models: []uint32{0}}
		if seed%4 != 0 {
			tr.solver.intervals = tinyIntervals
		}
		for range 4 + tr.random.IntN(9) {
			tr.addVar()
		}
		for len(tr.models) > 0 {
			if tr.numVars < 15 && tr.random.IntN(4) == 0 {
				tr.addVar()
			}
			for range tr.random.IntN(20) {
				tr.addClause()
			}
			tr.solve(t)
			tr.solve(t)
		}
	}
}

func TestIncrementalCallsAgreeWithCadical(t *testing.T) {
	cadical := testenv.Program(t, "cadical")
	var reductions, rephases, switches, vivifications, simplifications int64
	for seed := range uint64(48) {
		f := []formula{random3SAT(seed, 130), timetable(seed, 5, 4, 0.3), random3SAT(seed, 90), pigeonhole(6)}[seed%4]
		solver, random := f.load(seed), newRandom(seed+100)
		if seed%3 != 0 {
			solver.intervals = tinyIntervals
		}
		oracle := func(units []Lit) bool { return runCadical(t, cadical, f.dimacs(units...)) == Satisfiable }
		for call := 0; call < 6 && !solver.contradictory; call++ {
			assumptions := randomLits(random, f.numVars, random.IntN(6))
			// Even the larger budget is finite: an assumption can turn a timetable into a pigeonhole formula.
			solver.SetConflictBudget([]int64{50, 3000}[call%2])
			f.checkAnswer(t, solver, solver.Solve(t.Context(), assumptions...), assumptions, oracle)
			checkWatches(t, solver)
			clause := randomLits(random, f.numVars, 1+random.IntN(3))
			f.add(clause...)
			solver.AddClause(clause...)
		}
		reductions += solver.reducer.rounds
		rephases += solver.phases.rephases
		switches += solver.mode.switches
		vivifications += solver.vivifier.rounds
		simplifications += int64(min(1, solver.simplifier.fixed))
	}
	if counts := []int64{reductions, rephases, switches, vivifications, simplifications}; slices.Min(counts) < 5 {
		t.Errorf("some technique hardly ran: %v", counts)
	}
}

// TestCancellingAnywhereKeepsTheSolverSound cancels at whatever point a short
// timeout happens to hit. The answers must be right wherever that is.
func TestCancellingAnywhereKeepsTheSolverSound(t *testing.T) {
	for seed := range uint64(12) {
		f := random3SAT(seed, 140)
		want := f.load(seed).Solve(t.Context())
		solver, status := f.load(seed), Unknown
		solver.intervals = tinyIntervals
		for patience := 50 * time.Microsecond; status == Unknown; patience += 5 * time.Microsecond {
			ctx, cancel := context.WithTimeout(t.Context(), patience)
			status = solver.Solve(ctx)
			cancel()
			checkWatches(t, solver)
			f.checkAnswer(t, solver, status, nil, func([]Lit) bool { return want == Satisfiable })
		}
	}
}

// checkWatches checks that each long clause is watched by just its first two literals.
func checkWatches(t *testing.T, solver *Solver) {
	t.Helper()
	a, balance := &solver.arena, 0
	for clause := a.skipGaps(0); clause < a.end(); clause = a.next(clause) {
		if a.info(clause).learnt() && clause < a.firstLearnt {
			t.Fatalf("learnt clause %d lies before %d", clause, a.firstLearnt)
		}
		for _, lit := range a.lits(clause)[:2] {
			if !slices.ContainsFunc(solver.watches.of[lit].long, func(entry watch) bool { return entry.clause == clause }) {
				t.Fatalf("clause %d is not watched by %d", clause, lit)
			}
			balance++
		}
	}
	for _, list := range solver.watches.of {
		balance -= len(list.long)
	}
	if balance != 0 {
		t.Fatalf("%d stray watches", -balance)
	}
}
