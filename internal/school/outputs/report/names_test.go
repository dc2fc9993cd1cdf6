package report

import (
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/xhstt"
)

func TestTheIndexIsInNaturalOrder(t *testing.T) {
	want := []string{"7a", "7B", "9A", "10A", "Émile", "Eve", "r0", "r01", "r2", "r10", "x09_4", "x09_10", "x10_1"}
	in := &xhstt.Instance{ResourceTypes: make([]xhstt.ResourceType, 1)}
	for _, name := range slices.Backward(want) {
		in.ResourceTypes[0].Resources = append(in.ResourceTypes[0].Resources, xhstt.ResourceIndex(len(in.Resources)))
		in.Resources = append(in.Resources, xhstt.Resource{Label: xhstt.Label{ID: name}})
	}
	r := laidOut(t, func() (*xhstt.Instance, *xhstt.Solution) { return in, &xhstt.Solution{} })
	var got []string
	for _, index := range r.sections()[0].grids {
		got = append(got, r.grids[index].name)
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

// namesakes has two constraints of one name, and two rooms.
func namesakes() (*xhstt.Instance, *xhstt.Solution) {
	in, solution := school()
	in.Constraints[xhstt.LimitIdleTimes].Name, in.Constraints[xhstt.OrderEvents].Name = "Tidy", "Tidy"
	in.Resources[lab].Label, in.Resources[hall].Label = xhstt.Label{ID: "L1", Name: "Lab"}, xhstt.Label{ID: "L2", Name: "Lab"}
	return in, solution
}

func TestNamesakesGetTheirIds(t *testing.T) {
	file := opened(t, laidOut(t, namesakes))
	expectCells(t, file, "Violations", map[string]string{"D4": "AvoidUnavailableTimes", "D5": "Tidy (LimitIdleTimes)", "D6": "Tidy (OrderEvents)"})
	expectCells(t, file, "Room", map[string]string{"A1": "Room Lab (L1)", "A9": "Room Lab (L2)"})
}

func TestSentencesMakeSenseWhateverARoleIsCalled(t *testing.T) {
	for _, test := range []struct {
		role, kind string
		hasTwin    bool
		want       string
	}{
		{"0", "Room", false, "room"},
		{"ROOM", "Room", false, "room"},
		{"0", "ICT room", false, "ICT room"},
		{"0", "2", false, "resource"},
		{"RoomGym", "Room", false, `room (role "RoomGym")`},
		{"0", "Room", true, `room (role "0")`},
	} {
		in, solution := school()
		in.ResourceTypes[2].Name, in.Events[art].Roles[2].Name, in.Events[music].Roles[1].Name = test.kind, test.role, test.role
		for _, kind := range []xhstt.Kind{xhstt.AssignResource, xhstt.PreferResources, xhstt.AvoidSplitAssignments} {
			in.Constraints[kind].Role = test.role
		}
		want := []string{"Music has no " + test.want + " for", "in place of a preferred " + test.want + " for", "should have one " + test.want + ", but"}
		if test.hasTwin {
			in.Events[music].Roles, want = append(in.Events[music].Roles, xhstt.Role{Name: "1", Type: 2, Resource: xhstt.NoResource}), want[:1]
		}
		got := strings.Join(laidOut(t, func() (*xhstt.Instance, *xhstt.Solution) { return in, solution }).Violations(), "\n")
		for _, part := range want {
			if !strings.Contains(got, part) {
				t.Errorf("no sentence has %q:\n%s", part, got)
			}
		}
	}
}
