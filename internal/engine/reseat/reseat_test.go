package reseat_test

import (
	"math/rand/v2"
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

// mostMet tries every way to give each of some wishes one of its sections, or none.
func mostMet(wishes []wish, sections []testenv.Section, isBusy map[booking]bool) (most int) {
	if len(wishes) == 0 {
		return 0
	}
	most = mostMet(wishes[1:], sections, isBusy)
	for _, index := range wishes[0].sections {
		section := &sections[index]
		taken := booking{wishes[0].pupil, section.Time}
		if section.Seats == 0 || isBusy[taken] {
			continue
		}
		section.Seats, isBusy[taken] = section.Seats-1, true
		most = max(most, 1+mostMet(wishes[1:], sections, isBusy))
		section.Seats, isBusy[taken] = section.Seats+1, false
	}
	return most
}

type wish struct {
	pupil    xhstt.ResourceIndex
	sections []xhstt.EventGroupIndex
}

type booking struct {
	pupil xhstt.ResourceIndex
	time  xhstt.TimeIndex
}

// Pupils join one by one, as late ones do, so most find some of their subjects full.
func TestAsManyChoicesAreMetAsCanBe(t *testing.T) {
	const weight, roll = 1000, 4
	subjects := [][]xhstt.EventGroupIndex{{0}, {1}, {2, 3}, {4}}
	for seed := range testenv.Scale[uint64](3, 12) {
		random := rand.New(rand.NewPCG(seed, 1))
		var sections []testenv.Section
		for range 5 {
			sections = append(sections, testenv.Section{Time: xhstt.TimeIndex(random.IntN(4)), Seats: 1 + random.IntN(3)})
		}
		in, solution := testenv.Sections(roll, sections...)
		var wishes []wish
		for pupil := range xhstt.ResourceIndex(roll) {
			for _, subject := range random.Perm(len(subjects))[:3] {
				wishes = append(wishes, wish{pupil, subjects[subject]})
				in.Constraints = append(in.Constraints, testenv.Choice(weight, pupils{pupil}, subjects[subject]...))
			}
			var err error
			if solution, err = reseat.Keeping(t.Context(), in, solution); err != nil {
				t.Fatal(err)
			}
			want := xhstt.Cost{Soft: int64(weight * (len(wishes) - mostMet(wishes, sections, map[booking]bool{})))}
			if got := testenv.Cost(t, in, solution); got != want {
				t.Errorf("seed %d: with pupil %d the cost is %v, not %v", seed, pupil, got, want)
			}
		}
	}
}

func TestALatePupilGetsWhatHasRoomThoughTwoSubjectsAreFull(t *testing.T) {
	early := pupils{0, 1}
	in, solution := testenv.Sections(3,
		testenv.Section{Seats: 2, Seated: early},
		testenv.Section{Time: 1, Seats: 2, Seated: early},
		testenv.Section{Time: 2, Seats: 10, Seated: early},
	)
	for section := range xhstt.EventGroupIndex(3) {
		in.Constraints = append(in.Constraints, testenv.Choice(1, early, section), testenv.Choice(1000, pupils{0, 1, 2}, section))
	}
	if got, want := seated(t, in, solution), []pupils{early, early, {0, 1, 2}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("the sets are %v, not %v", got, want)
	}
}
