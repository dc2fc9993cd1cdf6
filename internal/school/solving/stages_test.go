package solving_test

import (
	"bytes"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/solving"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func TestAShortRunOnALargeSchoolReportsOnlyTrueCostsThatFall(t *testing.T) {
	var file bytes.Buffer
	if err := workbook.WriteExample(&file, "town-x3"); err != nil {
		t.Fatal(err)
	}
	school, _, err := workbook.Read("town", &file)
	if err != nil {
		t.Fatal(err)
	}
	draft, err := editing.NewDraft(compile.School(school), nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	last := xhstt.Cost{Hard: xhstt.Unlimited}
	check := func(result hybrid.Result) {
		cost := testenv.Cost(t, draft.Instance, result.Solution)
		if cost != result.Evaluation.Cost || last.Less(cost) {
			t.Errorf("after %v, a timetable of cost %v is said to cost %v", last, cost, result.Evaluation.Cost)
		}
		last = cost
	}
	result, err := solving.Task{Draft: draft, Instance: draft.Instance}.Solve(t.Context(), hybrid.Options{Mode: hybrid.LocalSearch, Steps: 30_000, Threads: 1, Progress: check})
	if err != nil {
		t.Fatal(err)
	}
	check(result)
}
