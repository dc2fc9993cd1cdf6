package reseat_test

import (
	"slices"
	"testing"

	"github.com/bellsat/bellsat/internal/engine/reseat"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

type pupils = []xhstt.ResourceIndex

// seated returns each section's pupils afterwards.
func seated(t *testing.T, in *xhstt.Instance, before *xhstt.Solution) (members []pupils) {
	t.Helper()
	after, err := reseat.Keeping(t.Context(), in, before)
	if err != nil {
		t.Fatal(err)
	}
	if cost := testenv.Cost(t, in, after); cost.Hard > 0 {
		t.Errorf("the timetable now costs %v", cost)
	}
	for i, meet := range after.Meets {
		if meet.Start != before.Meets[i].Start {
			t.Errorf("lesson %d has moved", i)
		}
		own := slices.DeleteFunc(slices.Clone(meet.Resources), func(r xhstt.ResourceIndex) bool { return r == xhstt.NoResource })
		slices.Sort(own)
		members = append(members, own)
	}
	return members
}

func TestOnePupilChangesSetsToMakeRoomForALateOne(t *testing.T) {
	in, solution := testenv.Sections(4,
		testenv.Section{Seats: 2, Seated: pupils{0, 1}},
		testenv.Section{Time: 1, Seats: 2, Seated: pupils{2}},
		testenv.Section{Time: 1, Seats: 2, Seated: pupils{0}},
	)
	in.Constraints = append(in.Constraints, testenv.Choice(1000, pupils{0, 1, 2, 3}, 0, 1), testenv.Choice(1000, pupils{0, 3}, 2))
	if got, want := seated(t, in, solution), []pupils{{0, 3}, {1, 2}, {0, 3}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("the sets are %v, not %v", got, want)
	}
}

func TestALatePupilGetsOneOfTwoChoicesThatCollide(t *testing.T) {
	in, solution := testenv.Sections(3, testenv.Section{Seats: 2, Seated: pupils{0}}, testenv.Section{Seats: 2, Seated: pupils{1}})
	in.Constraints = append(in.Constraints, testenv.Choice(1000, pupils{0, 2}, 0), testenv.Choice(800, pupils{1, 2}, 1))
	if got, want := seated(t, in, solution), []pupils{{0, 2}, {1}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("the sets are %v, not %v", got, want)
	}
}

func TestNobodyMovesForNothing(t *testing.T) {
	in, solution := testenv.Sections(3, testenv.Section{Seats: 1, Seated: pupils{0}}, testenv.Section{Time: 1, Seats: 1, Seated: pupils{1}})
	in.Constraints = append(in.Constraints, testenv.Choice(1000, pupils{0, 1, 2}, 0, 1))
	if got, want := seated(t, in, solution), []pupils{{0}, {1}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("the sets are %v, not %v", got, want)
	}
}
