package compile_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/internal/school/formats/workbook"
	"github.com/bellsat/bellsat/internal/school/formats/workbook/workbooktest"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/fingerprint"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/school/model/standard"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

func must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}

func TestAnArchiveCostsTheSameButForWhatItNames(t *testing.T) {
	random, whole := rand.New(rand.NewPCG(1, 2)), 0
	for seed, s := range workbooktest.Schools(t, testenv.Scale[uint64](80, 400)) {
		compiled := compile.School(s)
		plain, unsaid := compiled.Archive()
		var text bytes.Buffer
		must(0, must(xhstt.NewArchive(plain)).Write(&text))
		plain = must(xhstt.Read("archive", &text)).Instances[0]
		solution := rulestest.Timetable(compiled.Instance, random)
		got, want := testenv.Cost(t, plain, standard.Widen(plain, solution)), testenv.Cost(t, compiled.Instance, solution)
		if unsaid == nil && got != want || got.Hard > want.Hard || got.Soft > want.Soft {
			t.Errorf("seed %d: the archive costs %v, the school %v, and it lacks %q", seed, got, want, unsaid)
		}
		whole += 1 - min(len(unsaid), 1)
	}
	if whole == 0 {
		t.Error("no archive had all its school's wishes")
	}
}

func TestAnyTimetableIsStoredAndReportedAndAnySchoolExported(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for seed, s := range workbooktest.Schools(t, testenv.Scale[uint64](80, 400)) {
		compiled := compile.School(s)
		draft := must(must(editing.NewDraft(compiled, nil, nil)).With(rulestest.Timetable(compiled.Instance, random)))
		if again := must(editing.Load(compiled, draft.Stored(document.Draft{}))); again.Evaluation.Cost != draft.Evaluation.Cost {
			t.Errorf("seed %d: a draft of cost %v is loaded at %v", seed, draft.Evaluation.Cost, again.Evaluation.Cost)
		}
		for _, sentence := range must(report.New(draft.View, draft.Instance, draft.Solution())).Violations() {
			if strings.Contains(sentence, " : ") || strings.Contains(sentence, "time group") {
				t.Errorf("seed %d: %s", seed, sentence)
			}
		}
		var file bytes.Buffer
		unsaid := must(workbook.Write(&file, s))
		again, _, err := workbook.Read(s.Name, &file)
		if err != nil || unsaid != nil || !slices.Equal(costsOf(t, compile.School(again), draft), costsOf(t, compiled, draft)) {
			t.Errorf("seed %d: its workbook is another school (%v), without %q", seed, err, unsaid)
		}
		if fingerprint.Of(compile.School(s).Instance) != fingerprint.Of(compiled.Instance) {
			t.Errorf("seed %d: compiling again gives another instance", seed)
		}
	}
}

func costsOf(t *testing.T, school *compile.Compiled, draft *editing.Draft) []int64 {
	cost := testenv.Cost(t, school.Instance, draft.Solution())
	return []int64{cost.Hard, cost.Soft, int64(len(school.Instance.Constraints))}
}

func TestExplainAgreesWithTheSolverUnderEveryKindOfWish(t *testing.T) {
	statuses := map[explain.Status]int{}
	for seed, s := range workbooktest.Schools(t, testenv.Scale[uint64](40, 160)) {
		instance := compile.School(s).Instance
		solved := must(hybrid.Solve(t.Context(), instance, hybrid.Options{Steps: 20_000, Threads: 1}))
		found := must(explain.Explain(t.Context(), instance, 1))
		isFeasible := solved.Evaluation.Cost.Hard == 0
		if statuses[found.Status]++; isFeasible && (found.Status != explain.Feasible || compile.Overloads(s) != nil) || solved.Status == hybrid.Infeasible && found.Conflicts == nil {
			t.Errorf("seed %d is %s, but explain says %s, and counting %v", seed, solved.Status, found.Status, compile.Overloads(s))
		}
	}
	if statuses[explain.Feasible] == 0 || statuses[explain.Infeasible] == 0 {
		t.Errorf("the schools are all alike: %v", statuses)
	}
}
