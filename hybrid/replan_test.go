package hybrid

import (
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/internal/school/outputs/diff"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// The lightest lock is the hardest case: nothing but the search itself keeps the old timetable in sight.
func TestReplanningMovesFewMeets(t *testing.T) {
	school, old, _ := testenv.Best(t, testenv.Data(t, "xhstt2014", "BR-SN-00.xml.gz"))
	keep, err := rules.Read("keep", strings.NewReader("[[lock]]\nweight = 1"))
	if err != nil {
		t.Fatal(err)
	}
	before, _ := diff.NewTimetable(school, old)
	for meet := range slices.Chunk(old.Meets, testenv.Scale(120, 40)) {
		roles := school.Events[meet[0].Event].Roles
		teacher := roles[slices.IndexFunc(roles, func(role xhstt.Role) bool { return role.Name == "Teacher" })].Resource
		edited := *school
		edited.Constraints = append(slices.Clone(school.Constraints), xhstt.Constraint{
			Kind: xhstt.AvoidUnavailableTimes, Required: true, Weight: 1, Resources: []xhstt.ResourceIndex{teacher}, Times: []xhstt.TimeIndex{meet[0].Start},
		})
		ruled, _, err := keep.Apply(&edited, old)
		if err != nil {
			t.Fatal(err)
		}
		result, err := Solve(t.Context(), ruled, Options{Mode: LocalSearch, Start: old, Steps: 2_000_000, Threads: 1})
		if err != nil {
			t.Fatal(err)
		}
		after, _ := diff.NewTimetable(ruled, result.Solution)
		if d := diff.Between(before, after); result.Evaluation.Cost.Hard > 0 || d.Moved == 0 || 10*len(d.Changes) > d.Meets {
			t.Errorf("without the meet %v, the cost is %v and %d of %d meets change", meet[0], result.Evaluation.Cost, len(d.Changes), d.Meets)
		}
	}
}
