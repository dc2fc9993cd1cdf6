package report

import (
	"slices"
	"testing"

	"github.com/bellsat/bellsat/xhstt"
)

// setSchool books 7A by a lesson that has no teacher. Linked to it are a set, which
// has a teacher and a room but no class, and a lesson of another class.
func setSchool() (*xhstt.Instance, *xhstt.Solution) {
	in, _ := school()
	const class7B = hall + 1
	in.Resources = append(in.Resources, xhstt.Resource{Label: xhstt.Label{ID: "7B"}})
	in.ResourceTypes[0].Resources = append(in.ResourceTypes[0].Resources, class7B)
	in.Events[maths].Roles = []xhstt.Role{{Resource: class7A}}
	in.Events[art].Roles = []xhstt.Role{{Type: 1, Resource: teacherT4}, {Type: 2, Resource: lab}}
	in.Events[music].Roles = []xhstt.Role{{Resource: class7B}, {Type: 2, Resource: hall}}
	in.EventGroups[1].Events = []xhstt.EventIndex{maths, art, music}
	in.Constraints = in.Constraints[xhstt.LinkEvents : xhstt.LinkEvents+1]
	return in, &xhstt.Solution{Meets: []xhstt.Meet{
		{Event: maths, Duration: 2, Start: 0}, {Event: maths, Duration: 1, Start: 4},
		{Event: art, Duration: 2, Start: 0}, {Event: music, Duration: 1, Start: 0},
	}}
}

func TestAGridShowsWhoIsInItsLinkedLessons(t *testing.T) {
	r := laidOut(t, setSchool)
	for _, test := range []struct {
		resource xhstt.ResourceIndex
		day      int
		want     []string
	}{
		{class7A, 0, []string{"Maths", "+ T4, Café lab"}},
		{class7A, 1, []string{"Maths"}}, // where the link is broken
		{lab, 0, []string{"Art", "T4", "+ 7A"}},
	} {
		g := &r.grids[test.resource]
		if got := r.lines(g, r.cells(g, test.day)[0]); !slices.Equal(got, test.want) {
			t.Errorf("%s on day %d: %q", g.name, test.day, got)
		}
	}
}
