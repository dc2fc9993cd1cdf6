package explain

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/internal/testenv/optima"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

func explained(t *testing.T, instance *xhstt.Instance) Explanation {
	t.Helper()
	found, err := Explain(t.Context(), instance, 1)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

// cheapest returns the least hard cost of some points that MaxSAT finds, with all of the school's events.
func cheapest(t *testing.T, s *school, points []pointIndex) (cost int64, proved bool) {
	t.Helper()
	instance := *s.Instance
	instance.Constraints = nil
	for _, p := range points {
		rule := s.points[p].Constraint
		rule.Required = false
		instance.Constraints = append(instance.Constraints, rule)
	}
	var formula maxsat.Formula
	if _, err := constraints.Encode(t.Context(), &instance, &formula, constraints.Options{}); err != nil {
		t.Fatal(err)
	}
	best, err := maxsat.Solve(t.Context(), &formula, maxsat.Options{Algorithm: maxsat.Linear, Conflicts: 1000})
	if err != nil || !best.HasModel() {
		t.Fatal(best.Status, err)
	}
	return int64(best.Cost), best.Cost == best.LowerBound
}

func TestTinySchoolsAreJudgedRightly(t *testing.T) {
	optima.Run(t, func(t *testing.T, schools []optima.School) {
		for _, school := range schools {
			instance, optimum := school.Instance, school.Optimum
			if found := explained(t, instance); !found.Complete || found.HardBound > optimum.Hard || (found.Status == Feasible) != (optimum.Hard == 0) {
				t.Errorf("%s: %+v, but the optimum is %v", instance.ID, found, optimum)
			}
		}
	})
}

// strictSchool is a small random school with many hard constraints, often with rules of its own, or nil.
func strictSchool(t *testing.T, seed uint64) *xhstt.Instance {
	instance := testenv.RandomSchool(seed)
	if len(instance.Times) > 6 {
		return nil
	}
	if seed%3 > 0 {
		instance = rulestest.Under(t, instance, seed)
	}
	for i := range instance.Constraints {
		instance.Constraints[i].Required = (uint64(i)+seed)%5 > 0
	}
	return instance
}

func TestACountNeverOverstatesItsCost(t *testing.T) {
	counts := 0
	for seed := range testenv.Scale[uint64](200, 600) {
		if instance := strictSchool(t, seed); instance != nil {
			s := newSchool(instance)
			for sh := s.worstShortage(); sh != nil; sh = s.worstShortage() {
				if cost, _ := cheapest(t, s, sh.points()); cost < s.leastCost(sh) {
					t.Errorf("seed %d: %s: cost %d is claimed, but %d is possible", seed, sh.summary, s.leastCost(sh), cost)
				}
				for _, p := range sh.points() {
					s.points[p].spent = true
				}
				counts++
			}
		}
	}
	if counts < testenv.Scale(16, 50) {
		t.Errorf("only %d counts were checked", counts)
	}
}

// pairedSchool has lessons of two resources each, some of them linked, in a few times.
func pairedSchool(random *rand.Rand) *xhstt.Instance {
	const resources, events = 7, 7
	in := &xhstt.Instance{Times: make([]xhstt.Time, 3+random.IntN(2)), Resources: make([]xhstt.Resource, resources), ResourceTypes: make([]xhstt.ResourceType, 1)}
	rule := func(kind xhstt.Kind) xhstt.Constraint {
		return xhstt.Constraint{Label: xhstt.Label{ID: kind.String()}, Kind: kind, Required: true, Weight: 1 + random.IntN(2)}
	}
	timed, apart, linked := rule(xhstt.AssignTime), rule(xhstt.AvoidClashes), rule(xhstt.LinkEvents)
	for e := range xhstt.EventIndex(events) {
		event := xhstt.Event{Duration: 1 + random.IntN(5)/4, Time: xhstt.NoTime}
		for _, r := range random.Perm(resources)[:2] {
			event.Roles = append(event.Roles, xhstt.Role{Resource: xhstt.ResourceIndex(r)})
		}
		in.Events, timed.Events, apart.Resources = append(in.Events, event), append(timed.Events, e), append(apart.Resources, xhstt.ResourceIndex(e))
		if e > 0 && random.IntN(3) == 0 {
			linked.EventGroups = append(linked.EventGroups, xhstt.EventGroupIndex(len(in.EventGroups)))
			in.EventGroups = append(in.EventGroups, xhstt.EventGroup{Events: []xhstt.EventIndex{xhstt.EventIndex(random.IntN(int(e))), e}})
		}
	}
	in.ResourceTypes[0].Resources, in.Constraints = apart.Resources, []xhstt.Constraint{timed, apart, linked}
	return in
}

func TestLessonsThatAllShareSomethingCostWhatIsClaimed(t *testing.T) {
	random, found := rand.New(rand.NewPCG(1, 2)), 0
	for range 120 {
		s := newSchool(pairedSchool(random))
		if sh := s.tooManyApart(); sh != nil {
			found++
			if cost, _ := cheapest(t, s, sh.points()); cost < s.leastCost(sh) {
				t.Errorf("%s: cost %d is claimed, but %d is possible", sh.summary, s.leastCost(sh), cost)
			}
		}
	}
	if found < 40 {
		t.Errorf("only %d sets of lessons were checked", found)
	}
}

func TestACoreCannotHoldAndEveryPartOfItCan(t *testing.T) {
	cores := 0
	for seed := uint64(0); cores < testenv.Scale(4, 12); seed++ {
		instance := strictSchool(t, seed)
		if instance == nil {
			continue
		}
		s := newSchool(instance)
		for i := range s.points { // which leaves conflicts of several points
			s.points[i].spent = s.decide(t.Context(), []pointIndex{pointIndex(i)}, firstConflicts) != sat.Satisfiable
		}
		if s.decide(t.Context(), s.unspent(), firstConflicts) != sat.Unsatisfiable {
			continue
		}
		cores++
		core := (&shrinker{school: s, conflicts: 1e6}).shrink(t.Context(), nil, s.unspent(), false)
		bound, _, err := s.leastBreach(t.Context(), core)
		if cost, proved := cheapest(t, s, core); err != nil || cost < bound || proved && cost != bound {
			t.Errorf("seed %d: a core costs %d, and its bound is %d, %v", seed, cost, bound, err)
		}
		for i := range core {
			if cost, proved := cheapest(t, s, slices.Delete(slices.Clone(core), i, i+1)); proved && cost > 0 {
				t.Errorf("seed %d: the core is a conflict without its point %d too", seed, i)
			}
		}
	}
}

func TestThreeRealSchoolsAreExplainedByCounting(t *testing.T) {
	for name, want := range map[string]int64{"DK-VG-09": 2, "DK-HG-12": 12, "UK-SP-06": 2} {
		s, bound := newSchool(testenv.Archive(t, testenv.Data(t, "xhstt2014", name+".xml.gz")).Instances[0]), int64(0)
		for sh := s.worstShortage(); sh != nil; sh = s.worstShortage() {
			bound += s.leastCost(sh)
			for _, p := range sh.points() {
				s.points[p].spent = true
			}
		}
		if bound != want {
			t.Errorf("%s: bound %d, want %d", name, bound, want)
		}
	}
}

func TestWithoutTimeNothingIsClaimed(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if found, err := Explain(ctx, testenv.RandomSchool(1), 1); err != nil || found.Status != Unknown || found.Complete {
		t.Errorf("%+v, %v", found, err)
	}
}
