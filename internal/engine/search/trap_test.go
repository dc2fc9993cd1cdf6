package search

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/xhstt"
)

// twoSittings has days of two hours, and two sets of exams that fill every room. Each set keeps to one hour.
// If both choose the same, neither can leave it, and the lack of a room only wanders from exam to exam.
func twoSittings(t *testing.T, days, rooms int) *xhstt.Instance {
	t.Helper()
	each := func(from, count int, format string) string {
		var text strings.Builder
		for i := range count {
			fmt.Fprintf(&text, format, from+i)
		}
		return text.String()
	}
	rule := func(kind, body string) string {
		return fmt.Sprintf("<Constraint%[1]s><Weight_Percentage>100</Weight_Percentage>%s</Constraint%[1]s>", kind, body)
	}
	exams := days * rooms
	text := `<fet version="6.8.5"><Days_List>` + each(1, days, "<Day><Name>d%d</Name></Day>") +
		"</Days_List><Hours_List>" + each(1, 2, "<Hour><Name>h%d</Name></Hour>") +
		"</Hours_List><Subjects_List><Subject><Name>exam</Name></Subject></Subjects_List><Activities_List>" +
		each(1, 2*exams, "<Activity><Subject>exam</Subject><Duration>1</Duration><Id>%d</Id></Activity>") +
		"</Activities_List><Rooms_List>" + each(1, rooms, "<Room><Name>r%d</Name></Room>") +
		"</Rooms_List><Time_Constraints_List>" + rule("BasicCompulsoryTime", "") +
		rule("ActivitiesSameStartingHour", each(1, exams, "<Activity_Id>%d</Activity_Id>")) +
		rule("ActivitiesSameStartingHour", each(1+exams, exams, "<Activity_Id>%d</Activity_Id>")) +
		"</Time_Constraints_List><Space_Constraints_List>" + rule("BasicCompulsorySpace", "") +
		rule("SubjectPreferredRooms", "<Subject>exam</Subject>"+each(1, rooms, "<Preferred_Room>r%d</Preferred_Room>")) +
		"</Space_Constraints_List></fet>"
	file, err := fet.Read("exams.fet", strings.NewReader(text), xhstt.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Instance
}

func TestARestartLeavesATrapThatMendingCannot(t *testing.T) {
	const days, rooms = 5, 4
	s := Compile(twoSittings(t, days, rooms)).NewSearch(1)
	// As in a large school, where no violation stays long enough for its penalty to rise far.
	s.Use.Penalties, s.Mending.Many = false, days*rooms/2
	for piece := range pieceIndex(len(s.pieces)) {
		s.place(piece, placement{xhstt.TimeIndex(piece % days * 2), 1})
	}
	s.force()
	s.keepAsBest()
	if s.bestCost.hard != days*rooms {
		t.Fatalf("with all exams in the first hour, the cost is %v", s.bestCost)
	}
	if err := s.Mend(t.Context(), Budget{Steps: 200_000}); err != nil || s.bestCost.hard == 0 {
		t.Fatalf("mending ends at %v: %v", s.bestCost, err)
	}
	if err := s.MendOrRestart(t.Context(), Budget{Steps: 2_800_000}); err != nil || s.bestCost.hard != 0 {
		t.Errorf("the search ends at %v: %v", s.bestCost, err)
	}
	checkAgainstEvaluator(t, s)
}
