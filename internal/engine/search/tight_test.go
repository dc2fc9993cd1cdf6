package search

import (
	"slices"
	"testing"

	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// plainSchool has one period for each list of resources, which must all get times without clashes.
func plainSchool(times int, lessons ...[]xhstt.ResourceIndex) *xhstt.Instance {
	school := &xhstt.Instance{Times: make([]xhstt.Time, times), ResourceTypes: make([]xhstt.ResourceType, 1)}
	placing := xhstt.Constraint{Kind: xhstt.AssignTime, Required: true, Weight: 1}
	for index, resources := range lessons {
		event := xhstt.Event{Duration: 1, Time: xhstt.NoTime}
		for _, resource := range resources {
			event.Roles = append(event.Roles, xhstt.Role{Resource: resource})
			for all := &school.ResourceTypes[0].Resources; len(*all) <= int(resource); {
				*all, school.Resources = append(*all, xhstt.ResourceIndex(len(*all))), append(school.Resources, xhstt.Resource{})
			}
		}
		school.Events, placing.Events = append(school.Events, event), append(placing.Events, xhstt.EventIndex(index))
	}
	school.Constraints = []xhstt.Constraint{placing, {Kind: xhstt.AvoidClashes, Required: true, Weight: 1, Resources: school.ResourceTypes[0].Resources}}
	return school
}

// triangle has six lessons of which every two share a resource, though each resource has only four.
var triangle = slices.Repeat([][]xhstt.ResourceIndex{{0, 1}, {1, 2}, {0, 2}}, 2)

func TestTheClashesOfACoreAreTolerated(t *testing.T) {
	for times, floor := range map[int]int64{4: 2, 5: 1, 6: 0} {
		s := Compile(plainSchool(times, append(triangle, []xhstt.ResourceIndex{3}, []xhstt.ResourceIndex{3})...)).NewSearch(1)
		s.SettleCore(t.Context(), Budget{Steps: 20_000})
		checkAgainstEvaluator(t, s)
		if s.excesses != nil || s.tolerance.floor != floor {
			t.Errorf("with %d times, a hard cost of %d is tolerated, and not %d", times, s.tolerance.floor, floor)
		}
		if err := s.Mend(t.Context(), Budget{Steps: 20_000}); err != nil || s.bestCost.hard != floor || s.NeedsRepair() {
			t.Errorf("with %d times, the search ends at %v: %v", times, s.bestCost, err)
		}
	}
}

func TestAResourceWithTooManyLessonsIsNoticed(t *testing.T) {
	if Compile(plainSchool(3, triangle...)).excesses == nil {
		t.Error("four lessons fit three times")
	}
}

func TestOnlyALessonThatRelievesTwoResourcesAtOnceIsExcused(t *testing.T) {
	first, second, both := []xhstt.ResourceIndex{0}, []xhstt.ResourceIndex{1}, []xhstt.ResourceIndex{0, 1}
	s := Compile(plainSchool(2, first, first, second, second, both)).NewSearch(1)
	shared := s.bundles[s.problem.BundleOf[4]].point
	if len(s.excesses) != 1 || s.excesses[0].hard != 1 || !slices.Equal(s.excesses[0].points, []pointIndex{shared}) {
		t.Fatalf("the excesses are %+v", s.excesses)
	}
	if err := s.Mend(t.Context(), Budget{Steps: 20_000}); err != nil || s.bestCost.hard != 1 {
		t.Errorf("the search ends at %v: %v", s.bestCost, err)
	}
}

func TestNoStartClashesWithAPreassignedMeet(t *testing.T) {
	school := plainSchool(3, []xhstt.ResourceIndex{0}, []xhstt.ResourceIndex{0, 1}, []xhstt.ResourceIndex{1})
	school.Events[0].Time = 1
	school.Constraints[0].Events = []xhstt.EventIndex{1, 2}
	model := Compile(school)
	for index, want := range map[int][]xhstt.TimeIndex{1: {0, 2}, 2: {0, 1, 2}} {
		if got := model.bundles[index].starts[0]; !slices.Equal(got, want) {
			t.Errorf("lesson %d may start at %v, and not %v", index, got, want)
		}
	}
}

func TestAFullSchoolIsFilledPeriodByPeriod(t *testing.T) {
	s := Compile(testenv.Archive(t, testenv.Data(t, "extra", "ArtificialAbramson15.xml.gz")).Instances[0]).NewSearch(1)
	if err := s.FillPeriods(t.Context(), Budget{Steps: 20_000_000}); err != nil {
		t.Fatal(err)
	}
	if cost := testenv.Cost(t, s.problem.Instance, s.Best()); cost != (xhstt.Cost{}) {
		t.Errorf("the cost is %v", cost)
	}
}

func TestAMeetingGetsBackInWhereClashesAreCheaperThanEjections(t *testing.T) {
	school := plainSchool(1, []xhstt.ResourceIndex{0, 2}, []xhstt.ResourceIndex{1, 3}, []xhstt.ResourceIndex{0, 1})
	school.Constraints[0].Weight = 1000
	s := Compile(school).NewSearch(1)
	const meeting = 2
	s.place(meeting, placement{xhstt.NoTime, 1})
	s.force()
	s.harden()
	for range 20 {
		s.move.limit = 0
		s.conclude(relocation, s.relocate(origin{meeting, anyTask}) && s.evaluate())
	}
	if checkAgainstEvaluator(t, s); s.total.hard != 2 {
		t.Errorf("the cost is %v, where two clashes would do", s.total)
	}
}

func TestAProvedHardCostNeedsNoRepair(t *testing.T) {
	for proved, want := range map[int64]bool{0: true, 1: true, 2: false} {
		s := Compile(plainSchool(4, triangle...)).NewSearch(1)
		s.Tolerate(proved)
		if err := s.Mend(t.Context(), Budget{Steps: 5000}); err != nil || s.bestCost.hard != 2 || s.NeedsRepair() != want {
			t.Errorf("with %d proved, the search ends at %v, and needs repair: %v; %v", proved, s.bestCost, s.NeedsRepair(), err)
		}
	}
}
