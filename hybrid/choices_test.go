package hybrid_test

import (
	"bytes"
	"math"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/engine/bound"
	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/xhstt"
)

// leastCosts are a tiny school's: of all timetables, and of those that a school could use.
type leastCosts struct {
	literal, whole xhstt.Cost
}

func leastCostsOf(t *testing.T, in *xhstt.Instance) leastCosts {
	t.Helper()
	worst := xhstt.Cost{Hard: math.MaxInt64}
	best := leastCosts{worst, worst}
	seatsTwice := func(meet xhstt.Meet) bool {
		return len(meet.Resources) == 2 && meet.Resources[0] != xhstt.NoResource && meet.Resources[0] == meet.Resources[1]
	}
	for solution := range rulestest.AllTimetables(in) {
		cost := testenv.Cost(t, in, solution)
		if cost.Less(best.literal) {
			best.literal = cost
		}
		if cost.Less(best.whole) && testenv.SeatsWhole(in, solution) && !slices.ContainsFunc(solution.Meets, seatsTwice) {
			best.whole = cost
		}
	}
	return best
}

// solveFormula returns the best model's timetable, through a map that is written and read, or nil.
func solveFormula(t *testing.T, in *xhstt.Instance, options constraints.Options) *xhstt.Solution {
	t.Helper()
	var formula maxsat.Formula
	encoding, err := constraints.Encode(t.Context(), in, &formula, options)
	if err != nil {
		t.Fatal(err)
	}
	result, err := maxsat.Solve(t.Context(), &formula, maxsat.Options{Algorithm: maxsat.OLL, Threads: 1, Conflicts: 500})
	if err != nil || !result.HasModel() {
		return nil
	}
	var text bytes.Buffer
	if err := encoding.WriteMap(&text); err != nil {
		t.Fatal(err)
	}
	read, err := constraints.ReadMap("map", &text, in)
	if err == nil {
		err = read.Check(t.Context(), result.Model.Holds)
	}
	if err != nil {
		t.Fatal(err)
	}
	solution := read.Decode(result.Model.Holds)
	cost := testenv.Cost(t, in, solution)
	if cost.Hard > 0 && !options.Relax || uint64(cost.Hard)*encoding.HardWeight+uint64(cost.Soft) != result.Cost {
		t.Errorf("%s with %+v: a model of weight %d costs %v", in.ID, options, result.Cost, cost)
	}
	if !options.PartSeats && !testenv.SeatsWhole(in, solution) {
		t.Errorf("%s with %+v: a seat is filled in only some meets", in.ID, options)
	}
	return solution
}

func TestAModelWithChoicesCostsWhatItsTimetableDoes(t *testing.T) {
	solved := 0
	for seed := range testenv.Scale[uint64](30, 150) {
		in := testenv.ChoosingSchool(seed)
		if len(in.Times) > 30 {
			continue
		}
		solveFormula(t, in, constraints.Options{Relax: true})
		if solveFormula(t, in, constraints.Options{}) != nil {
			solved++
		}
	}
	if solved == 0 {
		t.Error("no school has a model")
	}
}

// No timetable of ours seats a pupil for only some meets, and no proof overlooks one that does.
func TestEveryEngineAgreesWithBruteForceWherePupilsChoose(t *testing.T) {
	cheaperInPart, infeasible := 0, 0
	for seed := range testenv.Scale[uint64](60, 250) {
		in := testenv.TinyChoosingSchool(seed)
		best := leastCostsOf(t, in)
		checkFormulas(t, in, best)
		checkProofs(t, in, best)
		checkSearches(t, in, best)
		if best.literal.Hard == 0 && best.literal != best.whole {
			cheaperInPart++
		}
		infeasible += int(min(best.literal.Hard, 1))
	}
	if cheaperInPart == 0 || infeasible == 0 {
		t.Errorf("%d schools are cheaper with seats filled in part, and %d infeasible", cheaperInPart, infeasible)
	}
}

func checkFormulas(t *testing.T, in *xhstt.Instance, best leastCosts) {
	t.Helper()
	literal := solveFormula(t, in, constraints.Options{PartSeats: true})
	if (literal == nil) != (best.literal.Hard > 0) || literal != nil && testenv.Cost(t, in, literal) != best.literal {
		t.Errorf("%s: the formula for proofs misses the optimum %v", in.ID, best.literal)
	}
	whole := solveFormula(t, in, constraints.Options{})
	if best.whole.Hard == 0 && (whole == nil || best.whole.Less(testenv.Cost(t, in, whole))) {
		t.Errorf("%s: the formula misses the optimum %v", in.ID, best.whole)
	}
}

func checkProofs(t *testing.T, in *xhstt.Instance, best leastCosts) {
	t.Helper()
	found, err := explain.Explain(t.Context(), in, 1)
	if err != nil {
		t.Fatal(err)
	}
	if found.HardBound > best.literal.Hard || (found.Status == explain.Feasible) != (best.literal.Hard == 0) {
		t.Errorf("%s: explain says %s and %d, but the optimum is %v", in.ID, found.Status, found.HardBound, best.literal)
	}
	proof := bound.Prove(t.Context(), presolve.NewSeated(in, presolve.Exact, presolve.Empty), bound.Options{Steps: 100})
	if best.literal.Hard == 0 && (proof.Infeasible || proof.Bound > best.literal.Soft) {
		t.Errorf("%s: the bound is %+v, but the optimum is %v", in.ID, proof, best.literal)
	}
}

func checkSearches(t *testing.T, in *xhstt.Instance, best leastCosts) {
	t.Helper()
	for _, mode := range []hybrid.Mode{hybrid.Hybrid, hybrid.MaxSAT, hybrid.Goal, hybrid.LocalSearch} {
		options := hybrid.Options{Mode: mode, Steps: 20_000, Threads: 1}
		if mode == hybrid.MaxSAT {
			options.Steps, options.Algorithm = 1_000_000, maxsat.OLL
		}
		result, err := hybrid.Solve(t.Context(), in, options)
		if err != nil {
			t.Fatal(err)
		}
		cost, isFeasible := result.Evaluation.Cost, best.literal.Hard == 0
		if !testenv.SeatsWhole(in, result.Solution) {
			t.Errorf("%s, %s: a seat is filled in only some meets", in.ID, mode)
		}
		if isFeasible && (result.Status == hybrid.Infeasible || result.LowerBound > best.literal.Soft) {
			t.Errorf("%s, %s: it claims %s and the bound %d, but the optimum is %v", in.ID, mode, result.Status, result.LowerBound, best.literal)
		}
		if mode != hybrid.Hybrid && mode != hybrid.MaxSAT {
			continue
		}
		if best.whole.Hard == 0 && best.whole.Less(cost) || isFeasible && cost == best.literal && result.Status != hybrid.Optimal || !isFeasible && result.Status != hybrid.Infeasible {
			t.Errorf("%s, %s: it ends %s at %v, but the optima are %v", in.ID, mode, result.Status, cost, best)
		}
	}
}

func TestEveryPupilOfTheSixthFormGetsEveryChoice(t *testing.T) {
	in := openSchool(t, "example:sixthform")
	result := solve(t, in, hybrid.Options{Steps: 10_000_000, Seed: 1})
	var choices []xhstt.Constraint
	for _, c := range in.Constraints {
		if c.Required || c.Kind == xhstt.StudentChoice {
			choices = append(choices, c)
		}
	}
	if cost := testenv.Cost(t, in.With(choices), result.Solution); cost != (xhstt.Cost{}) {
		t.Errorf("requirements and choices cost %v", cost)
	}
}

func TestAHeavyChoiceLeavesTheOtherPupilsInTheirSets(t *testing.T) {
	const size = 60
	var all []xhstt.ResourceIndex
	for pupil := range xhstt.ResourceIndex(2*size + 1) {
		all = append(all, pupil)
	}
	first, second := all[:size], all[size:2*size]
	in, start := testenv.Sections(len(all), testenv.Section{Seats: size, Seated: first}, testenv.Section{Time: 1, Seats: size + 1, Seated: second})
	in.Constraints = append(in.Constraints, testenv.Choice(100_000, all, 0, 1), testenv.Choice(10, first, 0), testenv.Choice(10, second, 1))
	for seed := range uint64(3) {
		options := hybrid.Options{Start: start, Steps: 300_000, Seed: seed, Set: []string{"use.formula=off"}}
		if cost := solve(t, in, options).Evaluation.Cost; cost != (xhstt.Cost{}) {
			t.Errorf("seed %d: the cost is %v", seed, cost)
		}
	}
}
