package reassign_test

import (
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/school/model/reassign"
)

func TestASetStaysOneWhoeverTeachesIt(t *testing.T) {
	school := workbooktest.Read(t, "Lessons\nClass|Subject|Teacher|Periods|Places\n|Maths|Ash|2|2\n|Maths|Birch|2|2\n12A|Sport|Ash|1",
		"Choices\nPupil|Class|Subjects\nP1|12A|Maths\nP2|12A|Maths", "Week\nPeriod\n1\n2")
	draft := workbooktest.Draft(t, school, "Mon 1, Tue 1: P1; Wed 1, Thu 1: P2; Fri 1")
	school = school.WithDraft(draft.Stored(document.Draft{Name: "A"}))
	if seat, pupil := reassign.ScopeOf(school, draft, 0, 1), reassign.ScopeOf(school, draft, 2, 2); seat != pupil || seat != (reassign.Scope{}) {
		t.Errorf("a seat has the scope %v, and a pupil %v", seat, pupil)
	}
	for _, c := range []struct {
		post    editing.Post
		teacher string
		rows    int
	}{
		{editing.Post{Lesson: 1}, "Birch", 4},
		{editing.Post{Lesson: 0, ForCourse: true}, "Birch", 3},
		{editing.Post{Lesson: 0, ForCourse: true}, "Ash", 3},
		{editing.Post{Lesson: 2, ForCourse: true}, "Ash", 3},
	} {
		next, _, err := reassign.Give(edition.Edition{School: school, Compiled: draft.Compiled}, draft, c.post, workbooktest.Resource(draft.View, c.teacher))
		school = must(next, err)
		draft = must(editing.Load(compile.School(school), school.CurrentDraft()))
		if got := workbooktest.Rolls(draft); got != "Maths 1: P1; Maths 2: P2" || len(school.Courses) != c.rows || draft.Evaluation.Cost.Hard > 0 {
			t.Fatalf("%v leaves %d rows, the sets %s and the cost %v", c.post, len(school.Courses), got, draft.Evaluation.Cost)
		}
	}
}
