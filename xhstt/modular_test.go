package xhstt_test

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

type pupils = []xhstt.ResourceIndex

func TestEachSectionPaysForItsWidestDifferenceInSize(t *testing.T) {
	four := testenv.Section{Seats: 4, Seated: pupils{0, 1, 2, 3}}
	for want, sections := range map[int64][]testenv.Section{
		40: {four, {Seats: 4, Seated: pupils{4}}},
		95: {four, {Seats: 4, Seated: pupils{4, 5}}, {Seats: 4}},
		0:  {four, {Time: 1, Seats: 4, Seated: pupils{0, 1, 2}}},
	} {
		in, solution := testenv.Sections(6, sections...)
		groups := []xhstt.EventGroupIndex{0, 1, 2}[:len(sections)]
		in.Constraints = append(in.Constraints, xhstt.Constraint{
			Kind: xhstt.BalanceClassSize, Weight: 5, Function: xhstt.Quadratic, EventGroups: groups, Sections: groups, Limits: xhstt.Range{Max: 1},
		})
		if got := testenv.Cost(t, in, solution); got != (xhstt.Cost{Soft: want}) {
			t.Errorf("%v cost %v, not %d", sections, got, want)
		}
	}
}

func TestAChoiceCountsTheSectionsThatAPupilAttends(t *testing.T) {
	in, solution := testenv.Sections(3, testenv.Section{Seats: 2, Seated: pupils{0, 1}}, testenv.Section{Time: 1, Seats: 2, Seated: pupils{1}})
	in.Constraints = append(in.Constraints, testenv.Choice(7, pupils{0, 1, 2}, 0, 1))
	if got := testenv.Cost(t, in, solution); got != (xhstt.Cost{Soft: 14}) {
		t.Errorf("one pupil too often and one never cost %v", got)
	}
}

func TestASeatInOneMeetMeetsAChoiceUnlessNobodyCounts(t *testing.T) {
	in, _ := testenv.Sections(1, testenv.Section{Time: xhstt.NoTime, Seats: 1})
	in.Events[0].Duration = 2
	in.Constraints = []xhstt.Constraint{
		{Kind: xhstt.AvoidSplitAssignments, Weight: 3, Role: "Seat 0", EventGroups: []xhstt.EventGroupIndex{0}},
		testenv.Choice(1, pupils{0}, 0),
	}
	solution := &xhstt.Solution{Meets: []xhstt.Meet{
		{Duration: 1, Start: xhstt.NoTime, Resources: pupils{0}},
		{Duration: 1, Start: 1, Resources: pupils{xhstt.NoResource}},
	}}
	for countsNobody, want := range map[bool]xhstt.Cost{false: {}, true: {Soft: 3}} {
		in.Constraints[0].CountsNobody = countsNobody
		if got := testenv.Cost(t, in, solution); got != want {
			t.Errorf("counting nobody %v: the cost is %v, not %v", countsNobody, got, want)
		}
	}
}

func TestAModularSchoolCostsTheSameWhenWrittenAndRead(t *testing.T) {
	for seed := range uint64(30) {
		in := testenv.ChoosingSchool(seed)
		archive, err := xhstt.NewArchive(in)
		if err != nil {
			t.Fatal(err)
		}
		solution := rulestest.Timetable(in, rand.New(rand.NewPCG(seed, 1)))
		var text bytes.Buffer
		if err := archive.WriteWith(&text, in, solution, xhstt.Credit{Group: "Bellsat"}); err != nil {
			t.Fatal(err)
		}
		read, err := xhstt.Read("written", &text)
		if err != nil {
			t.Fatal(err)
		}
		if got, want := testenv.Cost(t, read.Instances[0], solution), testenv.Cost(t, in, solution); got != want {
			t.Errorf("seed %d: the cost was %v and is %v", seed, want, got)
		}
	}
}

func TestThePublishedModularSchoolsCostWhatTheirDescriptionSays(t *testing.T) {
	for name, want := range map[string]xhstt.Cost{"NRWE1": {Hard: 253, Soft: 40260}, "RHPF2": {Hard: 5, Soft: 99387}, "RHPF3": {Hard: 38, Soft: 5970}} {
		in, solution, _ := testenv.Best(t, testenv.Modular(t, name))
		if got := testenv.Cost(t, in, solution); got != want {
			t.Errorf("%s costs %v, not %v", name, got, want)
		}
	}
}
