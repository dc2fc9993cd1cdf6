package edition_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/tofet"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func artWith(changes ...string) string {
	const school = "Lessons\nClass|Subject|Teacher|Periods|Room|Pupils\n7A|Art|Ash|2|Studio|20\n\n" +
		"Rooms\nRoom|Kind|Capacity\nR1|Studio|22\nR2|Studio|30\nR3|Studio|30\nR4|Gym|30\nR5|Gym|30"
	return testenv.Workbook(strings.Split(strings.NewReplacer(changes...).Replace(school), "\n\n")...)
}

// inR1 has a lesson at each start.
func inR1(d *source.Document, starts ...xhstt.TimeIndex) *source.Document {
	var resources []xhstt.ResourceIndex
	for _, role := range d.Compiled.Instance.Events[0].Roles {
		resources = append(resources, role.Resource)
	}
	if at := slices.Index(resources, xhstt.NoResource); at >= 0 {
		resources[at] = workbooktest.Resource(d.Compiled.View, "R1")
	}
	var lessons []editing.Lesson
	for _, start := range starts {
		lessons = append(lessons, editing.Lesson{Meet: xhstt.Meet{Duration: 1, Start: start, Resources: resources}})
	}
	return with(d, must(editing.NewDraft(d.Compiled, lessons, nil)))
}

func TestALostRoomOrTeacherHasItsReason(t *testing.T) {
	const lost = "Art no longer has R1 on Mon 1 and Tue 1: "
	for _, c := range []struct {
		before, after []string
		want          string
		isOpen        bool
	}{
		{nil, []string{"Studio|20", "Studio|26"}, lost + "the room holds 22, and the course has 26 pupils", true},
		{nil, []string{"Studio|22", "Studio|12"}, lost + "the room holds 12, and the course has 20 pupils", true},
		{nil, []string{"Studio|20", "Gym|26"}, lost + "the course no longer asks for this room", true},
		{nil, []string{"R1|Studio|22\n", ""}, lost + "the school no longer has this room", true},
		{[]string{"Studio|20", "R1|20"}, []string{"Studio|20", "Gym|20"}, lost + "the course no longer asks for this room", true},
		{nil, []string{"Ash", ""}, "Art no longer has Ash on Mon 1 and Tue 1: the school no longer has this teacher", false},
		{[]string{"Studio|20", "R1|20"}, []string{"Studio|20", "R2|20"}, "[]", false},
	} {
		_, report := update(t, inR1(open(artWith(c.before...)), 0, 1), artWith(c.after...))
		got := fmt.Sprint(report.LostResources)
		if !strings.Contains(got, c.want) || report.NeedsResources() != c.isOpen || strings.Contains(report.Summary(), "another room") != c.isOpen {
			t.Errorf("%q gives %s and %q, want %s", c.after, got, report.Summary(), c.want)
		}
		if c.isOpen && !report.Sections()[0].IsLoss {
			t.Errorf("%q gives %v", c.after, report.Sections())
		}
	}
}

func TestALessonWithoutATimeKeepsItsRoomInAFETFile(t *testing.T) {
	before := inR1(open(artWith()), xhstt.NoTime, 1)
	var file strings.Builder
	must(tofet.Write(&file, open(artWith()).School))
	after, report := update(t, before, file.String())
	draft := must(after.Draft())
	for _, l := range draft.Lessons {
		if rooms := draft.View.Lesson(l.Meet).Rooms; !slices.Equal(rooms, []string{"R1"}) || report.Kept != 1 {
			t.Errorf("a lesson is in %v, with %s", rooms, report.Summary())
		}
	}
}
