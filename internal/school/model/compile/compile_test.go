package compile_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func school(t *testing.T, sheets ...string) *document.School {
	t.Helper()
	read, _, err := workbook.Read("school.xlsx", strings.NewReader(testenv.Workbook(sheets...)))
	if err != nil {
		t.Fatal(err)
	}
	return read
}

const lessons, week = "Lessons\nClass|Subject|Teacher|Periods\n7A|Art|Kim|2\n7B|Art|Lee|2", "Week\nPeriod\n1\n2\n3"

func TestEventsAndConstraintsLeadBackToTheirCells(t *testing.T) {
	s := school(t, lessons, week, "Limits\nWho|Most per day|Most days\nKim||4")
	compiled := compile.School(s)
	if origin := compiled.View.Origins["Most days: Kim"]; origin.Cell != "Limits!C2" || origin.Wish != s.Wishes[0].ID {
		t.Errorf("the limit comes from %v", origin)
	}
	if course := compiled.View.Courses[1]; course.Cell != "Lessons!A3" || course.ID != s.Courses[1].ID {
		t.Errorf("the second event comes from %v", course)
	}
}

func TestATimeThatMustBeFreeIsNoGapAlsoUnderRules(t *testing.T) {
	compiled := compile.School(school(t, lessons, week, "Unavailable\nWho|Periods\n7A|2", "Wishes\nWish|Importance\nSubjects spread over the week|off\nDays apart|off"))
	lee := xhstt.ResourceIndex(slices.IndexFunc(compiled.Instance.Resources, func(r xhstt.Resource) bool { return r.ID == "Lee" }))
	gappy := &xhstt.Solution{Meets: []xhstt.Meet{{Event: 0, Duration: 1, Start: 0}, {Event: 0, Duration: 1, Start: 2}, {Event: 1, Duration: 1, Start: 0}, {Event: 1, Duration: 1, Start: 2}}}
	if cost := testenv.Cost(t, compiled.Instance, gappy); cost.Soft != 25+2 { // 7B, and both teachers
		t.Errorf("it costs %v", cost)
	}
	if cost := testenv.Cost(t, compiled.Under([]compile.Absence{{Resource: lee, Times: []xhstt.TimeIndex{1}}}).Instance, gappy); cost.Soft != 25+1 {
		t.Errorf("with an absence, it costs %v", cost)
	}
	file, err := rules.Read("rules", strings.NewReader("[[change]]\nconstraints = \"No gaps for classes\"\nweight = 3"))
	if err != nil {
		t.Fatal(err)
	}
	ruled, _, err := file.Apply(compiled.Instance, nil)
	var weights []int
	for i := 0; err == nil && i < len(ruled.Constraints); i++ {
		if c := ruled.Constraints[i]; c.Name == "No gaps for classes" {
			weights = append(weights, c.Weight)
		}
	}
	if !slices.Equal(weights, []int{3, 3}) {
		t.Errorf("the parts have the weights %v (%v)", weights, err)
	}
}
