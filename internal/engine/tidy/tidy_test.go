package tidy_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/engine/tidy"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func school(t *testing.T, name string) *xhstt.Instance {
	t.Helper()
	return testenv.Archive(t, "testdata/"+name+".xml").Instances[0]
}

// tidied also checks that the cost is true, and no higher.
func tidied(t *testing.T, in *xhstt.Instance, solution *xhstt.Solution) (*xhstt.Solution, []string) {
	t.Helper()
	before, err := in.Evaluate(solution)
	if err != nil {
		t.Fatal(err)
	}
	s := tidy.NewSchool(presolve.New(in, presolve.Heuristic))
	after, err := s.Tidy(t.Context(), tidy.Timetable{Solution: solution, Evaluation: before})
	if err != nil {
		t.Fatal(err)
	}
	if cost := testenv.Cost(t, in, after.Solution); cost != after.Evaluation.Cost || before.Cost.Less(cost) {
		t.Fatalf("the cost was %v and is %v, but is said to be %v", before.Cost, cost, after.Evaluation.Cost)
	}
	warnings, err := s.Undone(after.Solution)
	if err != nil {
		t.Fatal(err)
	}
	return after.Solution, warnings
}

func annealed(t *testing.T, in *xhstt.Instance, steps int64) *xhstt.Solution {
	t.Helper()
	walk := search.Compile(in).NewSearch(1)
	if err := walk.Cool(t.Context(), search.Budget{Steps: steps}, search.Melted); err != nil {
		t.Fatal(err)
	}
	return walk.Best()
}

func college(t *testing.T) *xhstt.Instance {
	t.Helper()
	content, err := instances.XML("college")
	if err != nil {
		t.Fatal(err)
	}
	archive, err := xhstt.Read("college", bytes.NewReader(content))
	if err != nil {
		t.Fatal(err)
	}
	return archive.Instances[0]
}

func TestEveryModePlacesLessonsThatNothingAsksToPlace(t *testing.T) {
	for _, mode := range []hybrid.Mode{hybrid.Hybrid, hybrid.MaxSAT, hybrid.LocalSearch, hybrid.Goal} {
		result, err := hybrid.Solve(t.Context(), school(t, "no-assign-time"), hybrid.Options{Mode: mode, Steps: 100_000, Threads: 1})
		if err != nil {
			t.Fatal(err)
		}
		placed := 0
		for _, meet := range result.Solution.Meets {
			if meet.Start != xhstt.NoTime {
				placed += meet.Duration
			}
		}
		if placed != 8 || result.Status != hybrid.Optimal || len(result.Undone) != 1 || !strings.HasPrefix(result.Undone[0], "nothing asks for the times of 3 events") {
			t.Errorf("mode %s: %d periods placed, %s, warnings %q", mode, placed, result.Status, result.Undone)
		}
	}
}

func TestALessonStaysWithinItsDayWhereThatIsFree(t *testing.T) {
	in := school(t, "overnight")
	overnight := &xhstt.Solution{Meets: []xhstt.Meet{{Event: 0, Duration: 2, Start: 0}, {Event: 1, Duration: 2, Start: 2}, {Event: 2, Duration: 2, Start: 4}}}
	if _, warnings := tidied(t, in, overnight); len(warnings) != 1 || !strings.Contains(warnings[0], `1 lesson running into another day, such as "Lab2" from "Mon3"`) {
		t.Errorf("three doubles in two days of three periods: warnings %q", warnings)
	}
	in.Events[2].Roles = nil // so that it may run beside another
	solution, warnings := tidied(t, in, overnight)
	if warnings != nil || slices.ContainsFunc(solution.Meets, func(meet xhstt.Meet) bool { return meet.Start == 2 }) {
		t.Errorf("meets %v, warnings %q", solution.Meets, warnings)
	}
}

func TestADayWhoseTimesAreNotConsecutiveIsNamed(t *testing.T) {
	in := school(t, "hour-major")
	_, warnings := tidied(t, in, annealed(t, in, 10_000))
	if len(warnings) != 2 || !strings.Contains(warnings[0], `the day "Mon" are not consecutive`) || !strings.Contains(warnings[1], "4 lessons running into another day") {
		t.Errorf("warnings %q", warnings)
	}
}

func TestRolesThatNothingAsksForAreFilled(t *testing.T) {
	in := college(t)
	solution := annealed(t, in, 1_000_000)
	for _, meet := range solution.Meets {
		if role := in.Events[meet.Event].RoleNamed("Room"); role >= 0 {
			meet.Resources[role] = xhstt.NoResource
		}
	}
	in = in.With(slices.DeleteFunc(slices.Clone(in.Constraints), func(c xhstt.Constraint) bool { return c.Kind == xhstt.AssignResource && c.Role == "Room" }))
	solution, warnings := tidied(t, in, solution)
	if empty := slices.IndexFunc(solution.Meets, func(meet xhstt.Meet) bool { return slices.Contains(meet.Resources, xhstt.NoResource) }); empty >= 0 || warnings != nil {
		t.Errorf("meet %d has an empty role; warnings %q", empty, warnings)
	}
}

func TestAClassKeepsToFewRooms(t *testing.T) {
	in := college(t)
	// The share of the classes' periods in a classroom that are in the one that each uses most.
	atHome := func(solution *xhstt.Solution) float64 {
		periods, most, all := map[[2]xhstt.ResourceIndex]int{}, map[xhstt.ResourceIndex]int{}, 0
		for _, meet := range solution.Meets {
			class := meet.Resources[slices.IndexFunc(meet.Resources, func(r xhstt.ResourceIndex) bool { return in.ResourceTypes[in.Resources[r].Type].ID == "Class" })]
			for _, room := range meet.Resources {
				if key := [2]xhstt.ResourceIndex{class, room}; strings.HasPrefix(in.Resources[room].ID, "Classroom") {
					periods[key], all = periods[key]+meet.Duration, all+meet.Duration
					most[class] = max(most[class], periods[key])
				}
			}
		}
		home := 0
		for _, count := range most {
			home += count
		}
		return float64(home) / float64(all)
	}
	solution := annealed(t, in, 1_000_000)
	settled, _ := tidied(t, in, solution)
	if before, after := atHome(solution), atHome(settled); after < 0.75 || before > 0.5 {
		t.Errorf("classes were in their main room for %.2f of their periods, and are for %.2f", before, after)
	}
}

func TestTidyingNeverRaisesTheCostOfARandomSchool(t *testing.T) {
	for seed := range uint64(40) {
		in := testenv.RandomSchool(seed)
		tidied(t, in, annealed(t, in, 2_000))
	}
}

func TestManyEmptyRolesAreOneWarning(t *testing.T) {
	in := school(t, "overnight")
	in.ResourceTypes = append(in.ResourceTypes, xhstt.ResourceType{Label: xhstt.Label{ID: "Piano"}})
	for _, name := range []string{"First", "Second", "Third"} {
		role := xhstt.Role{Name: name, Type: xhstt.ResourceTypeIndex(len(in.ResourceTypes) - 1), Resource: xhstt.NoResource}
		in.Events[0].Roles = append(in.Events[0].Roles, role)
	}
	_, warnings := tidied(t, in, annealed(t, in, 1000))
	warnings = slices.DeleteFunc(warnings, func(warning string) bool { return !strings.Contains(warning, "left empty") })
	if len(warnings) != 1 || !strings.HasPrefix(warnings[0], `3 roles are left empty 3 times in all, such as "First" of "Lab1"`) {
		t.Errorf("warnings %q", warnings)
	}
}
