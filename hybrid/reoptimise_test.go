package hybrid

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/engine/tuning"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func reoptimiserOn(t *testing.T, instance *xhstt.Instance, steps int64) *reoptimiser {
	t.Helper()
	start, err := Solve(t.Context(), instance, Options{Mode: LocalSearch, Steps: steps, Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	current := &candidate{instance, start.Solution, start.Evaluation}
	return newReoptimiser(current, presolve.New(instance, presolve.Heuristic), nil, rand.New(rand.NewPCG(1, 1)))
}

func builtIn(t *testing.T, name string) *xhstt.Instance {
	t.Helper()
	archive, err := source.Open(source.ExamplePrefix+name, xhstt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return archive.Instances()[0]
}

func TestEveryNeighbourhoodImprovesARoughTimetable(t *testing.T) {
	rough := reoptimiserOn(t, builtIn(t, "college"), 30_000)
	for kind := range neighbourhoods {
		current := *rough.candidate
		o := newReoptimiser(&current, rough.strict, nil, rough.random)
		for try := 0; try < 40 && o.evaluation.Cost == rough.evaluation.Cost; try++ {
			if _, err := o.try(t.Context(), kind, 300); err != nil {
				t.Fatal(err)
			}
		}
		// Other teachers at the same times need not be better, but they are a change.
		drifted := kind == staffOnly && o.solution != rough.solution
		if cost := testenv.Cost(t, o.instance, o.solution); !cost.Less(rough.evaluation.Cost) && !drifted {
			t.Errorf("neighbourhood %d went from %v to %v", kind, rough.evaluation.Cost, cost)
		}
	}
}

func TestNeighbourhoodsMendAViolation(t *testing.T) {
	o := reoptimiserOn(t, builtIn(t, "village"), 300_000)
	broken := &xhstt.Solution{Meets: slices.Clone(o.solution.Meets)}
	broken.Meets[0].Start, broken.Meets[40].Start = xhstt.NoTime, xhstt.TimeIndex(0)
	var err error
	if o.evaluation, err = o.instance.Evaluate(broken); err != nil || o.evaluation.Cost.Hard < 2 {
		t.Fatalf("the timetable is not broken: %v", err)
	}
	o.solution = broken
	for try := 0; try < 60 && o.evaluation.Cost.Hard > 0 && err == nil; try++ {
		_, err = o.try(t.Context(), wholeWeeks, 1000)
	}
	if cost := testenv.Cost(t, o.instance, o.solution); err != nil || cost.Hard > 0 {
		t.Errorf("ended at %v, %v", cost, err)
	}
}

func TestToleratingKeepsTheCostOfEveryPoint(t *testing.T) {
	for seed, instance := range rulestest.Schools(t, testenv.Scale[uint64](20, 100), testenv.Scale[uint64](15, 60)) {
		if instance.Standard() != instance && len(instance.Times) > 30 {
			continue // too slow
		}
		o := reoptimiserOn(t, instance, 50)
		tolerant := tolerate(o.strict, breachesOf(o.instance, o.evaluation)).Instance
		cost, before := testenv.Cost(t, tolerant, o.solution), o.evaluation.Cost
		if want := (xhstt.Cost{Soft: before.Soft + before.Hard<<16}); cost.Hard > 0 || cost != want && o.strict.Pooled == nil {
			t.Fatalf("seed %d: %v became %v", seed, before, cost)
		}
		for kind := range neighbourhoods {
			if !kind.suits(o.strict) {
				continue
			}
			if _, err := o.try(t.Context(), kind, 50); err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
		}
	}
}

func TestHeavyRules(t *testing.T) {
	instance := &xhstt.Instance{}
	for _, weight := range []int{1, 10, 30, 100} {
		instance.Constraints = append(instance.Constraints, xhstt.Constraint{Weight: weight, Events: []xhstt.EventIndex{0}})
	}
	for _, c := range []struct {
		soft         int64
		melting      float64
		broken, want []xhstt.ConstraintIndex
	}{
		{400, 0, []xhstt.ConstraintIndex{0, 1}, []xhstt.ConstraintIndex{3}},
		{400, 0, []xhstt.ConstraintIndex{0, 1, 3}, []xhstt.ConstraintIndex{3}},
		{400, 0, []xhstt.ConstraintIndex{0, 2}, []xhstt.ConstraintIndex{2, 3}},
		{1200, 0, []xhstt.ConstraintIndex{0, 2}, nil},
		{6000, 0, []xhstt.ConstraintIndex{0, 1}, nil},
		{16, 0, []xhstt.ConstraintIndex{0}, []xhstt.ConstraintIndex{1, 2, 3}},
		{150, 2, []xhstt.ConstraintIndex{0, 1}, []xhstt.ConstraintIndex{1, 2, 3}},
		{150, 12, []xhstt.ConstraintIndex{0, 1}, []xhstt.ConstraintIndex{3}},
		{40, 12, []xhstt.ConstraintIndex{0, 1}, []xhstt.ConstraintIndex{1, 2, 3}},
		{0, 0, nil, nil},
	} {
		quick := &xhstt.Evaluation{Cost: xhstt.Cost{Soft: c.soft}}
		for _, index := range c.broken {
			quick.Violations = append(quick.Violations, xhstt.Violation{Constraint: index})
		}
		if got := heavyRules(instance, quick, c.melting, tuning.Defaults().Heavy); !slices.Equal(got, c.want) {
			t.Errorf("cost %d from rules %v: got %v, want %v", c.soft, c.broken, got, c.want)
		}
	}
}

func TestOnlyCheapViolationsOfHeavyRulesStaySoft(t *testing.T) {
	instance := &xhstt.Instance{Constraints: []xhstt.Constraint{
		{Weight: 1, Resources: []xhstt.ResourceIndex{0}}, {Weight: 100, Resources: []xhstt.ResourceIndex{5, 6, 7}},
	}}
	heavy := []xhstt.ConstraintIndex{1}
	best := &xhstt.Evaluation{Cost: xhstt.Cost{Soft: 700}, Violations: []xhstt.Violation{{Cost: 300}, {Constraint: 1, Point: 1, Cost: 100}, {Constraint: 1, Point: 2, Cost: 300}}}
	want := []xhstt.Constraint{
		instance.Constraints[0], {Required: true, Weight: 1, Resources: []xhstt.ResourceIndex{5, 7}}, {Weight: 100, Resources: []xhstt.ResourceIndex{6}},
	}
	if got := requiring(instance, heavy, cheapAmong(best.Violations[1:], heavy, best)).Constraints; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestFairnessAndLocksNeitherAreHeavyNorHideWhatIs(t *testing.T) {
	events := []xhstt.EventIndex{0}
	instance := &xhstt.Instance{Constraints: []xhstt.Constraint{
		{Weight: 1, Events: events}, {Weight: 100, Events: events},
		{Kind: xhstt.FairRule, Weight: 500, Comparisons: make([]xhstt.Comparison, 1)}, {Kind: xhstt.LockRule, Weight: 500, Events: events, Lock: &xhstt.Lock{}},
	}}
	quick := &xhstt.Evaluation{Cost: xhstt.Cost{Soft: 5400}, Violations: []xhstt.Violation{{Cost: 300}, {Constraint: 1, Cost: 100}, {Constraint: 2, Cost: 5000}}}
	if got := heavyRules(instance, quick, 0, tuning.Defaults().Heavy); !slices.Equal(got, []xhstt.ConstraintIndex{1}) {
		t.Errorf("got %v", got)
	}
}

func TestTimeGoesToTheArmThatPaysMostInASecond(t *testing.T) {
	arms := []struct{ reward, seconds float64 }{{0, 0.01}, {0.1, 0.01}, {0.2, 0.1}}
	shares, random := newBandit(len(arms)), rand.New(rand.NewPCG(1, 1))
	spent := make([]float64, len(arms))
	for range 20_000 {
		arm := shares.choose(random)
		shares.pay(arm, arms[arm].reward, arms[arm].seconds)
		spent[arm] += arms[arm].seconds
	}
	if spent[1] < 3*spent[2] || spent[2] < spent[0] || spent[0] < spent[1]/30 {
		t.Errorf("the arms had %v seconds", spent)
	}
}
