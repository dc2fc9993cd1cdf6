package serve_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/testenv"
)

func TestAChainNamesEveryLessonThatMoves(t *testing.T) {
	s := start(t, t.TempDir())
	s.load("sixth.xlsx", testenv.Workbook("Lessons\nClass|Subject|Teacher|Periods|Places|Together\n|Art|Ash|1|5|A\n|Biology|Kim|1|5|A\n|Maths|Ash|1|5",
		"Choices\nPupil|Subjects\nP1|Art\nP2|Biology; Maths", "Week\nPeriod|Days\n1|Mon\n2|Mon"))
	lesson := func(title string) int {
		draft := s.draft()
		return slices.IndexFunc(draft.Lessons, func(l editing.Lesson) bool { return draft.View.Courses[l.Event].Title == title })
	}
	s.act("move", request{Lessons: []int{lesson("Art")}, Times: []int{0}, Grid: -1})
	s.act("move", request{Lessons: []int{lesson("Maths")}, Times: []int{1}, Grid: -1})
	for start, c := range []struct{ title, want string }{{"Maths", "{[] [[{Art} {Biology}]]}"}, {"Art", "{[{Biology}] [[{Maths}]]}"}} {
		var answer struct {
			Along []struct{ Course string }
			Steps [][]struct{ Course string }
		}
		text := s.post("/ask/chain", fmt.Sprintf(`"lessons": [%d], "times": [%d], "grid": -1`, lesson(c.title), start))
		must(0, json.Unmarshal([]byte(text), &answer))
		if got := fmt.Sprint(answer); got != c.want {
			t.Errorf("moving %s names %s, want %s", c.title, got, c.want)
		}
	}
}
