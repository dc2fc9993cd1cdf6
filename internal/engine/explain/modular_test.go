package explain

import (
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func TestTooFewSeatsAreCounted(t *testing.T) {
	in, _ := testenv.Sections(5, testenv.Section{Seats: 2}, testenv.Section{Time: 1, Seats: 1})
	in.Constraints = append(in.Constraints, testenv.Choice(1, []xhstt.ResourceIndex{0, 1, 2, 3, 4}, 0, 1))
	found := explained(t, in)
	if found.HardBound != 2 || len(found.Conflicts) != 1 || !strings.Contains(found.Conflicts[0].Summary, "need 5 places in EG0 and EG1, but there is room for only 3") {
		t.Errorf("%+v", found)
	}
}

func TestEveryEventThatCannotBeSplitIsNamed(t *testing.T) {
	in := testenv.Archive(t, testenv.Modular(t, "NRWE1")).Instances[0]
	found := New(in).Count(t.Context(), 1000)
	var events []string
	for _, conflict := range found.Conflicts {
		for _, rule := range conflict.Constraints {
			if rule.Type == xhstt.SplitEvents.String() {
				events = append(events, rule.Events...)
			}
		}
	}
	slices.Sort(events)
	if named := len(slices.Compact(events)); named != 199 || found.HardBound != 201 {
		t.Errorf("%d events are named, and the bound is %d", named, found.HardBound)
	}
}
