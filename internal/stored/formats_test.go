package stored

import (
	"errors"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/model/fingerprint"
	"github.com/bellsat/bellsat/internal/school/outputs/diff"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/results"
	"github.com/bellsat/bellsat/xhstt"
)

// Every cost and weight in this file is one that the release printed.

func fixture(name string) string { return filepath.Join("testdata", "430174b", name) }

func checkCost(t *testing.T, instance *xhstt.Instance, solution *xhstt.Solution, want string) {
	t.Helper()
	if got := testenv.Cost(t, instance, solution).String(); got != want {
		t.Errorf("the cost is %s, but was %s", got, want)
	}
}

func timetable(t *testing.T, instance *xhstt.Instance, solution *xhstt.Solution) diff.Timetable {
	t.Helper()
	timetable, err := diff.NewTimetable(instance, solution)
	if err != nil {
		t.Fatal(err)
	}
	return timetable
}

// underRules returns the stored school under a rules file, and the timetable that its lock keeps.
func underRules(t *testing.T, name string) (*xhstt.Instance, *xhstt.Solution) {
	t.Helper()
	school, start, _ := testenv.Best(t, fixture("croft.xml"))
	file, err := source.Rules(fixture(name), func(warning string) { t.Error(warning) })
	if err != nil {
		t.Fatal(err)
	}
	ruled, warnings, err := file.Apply(school, start)
	if err != nil || len(warnings) > 0 {
		t.Fatalf("error %v, warnings %q", err, warnings)
	}
	return ruled, start
}

func TestAnArchiveKeepsItsSolution(t *testing.T) {
	school, solution, _ := testenv.Best(t, fixture("croft.xml"))
	checkCost(t, school, solution, "0/13")
}

func TestRulesKeepTheirWeightsAndCost(t *testing.T) {
	for _, name := range []string{"rules.toml", "rules-version-1.toml"} {
		t.Run(name, func(t *testing.T) {
			ruled, start := underRules(t, name)
			checkCost(t, ruled, start, "0/42")
			weights := map[string]int{}
			for _, c := range ruled.Constraints {
				weights[c.ID] = c.Weight
			}
			for id, derived := range map[string]int{"Two in a row": 6, "Daily": 7} {
				if weights[id] != derived {
					t.Errorf("priorities give %q the weight %d, but gave it %d", id, weights[id], derived)
				}
			}
		})
	}
}

func TestAMapDecodesItsModelToTheSameTimetable(t *testing.T) {
	ruled, _ := underRules(t, "rules.toml")
	for _, c := range []struct {
		name, files string
		instance    *xhstt.Instance
		cost        string
		check       error
	}{
		{"plain", "plain", ruled.Standard(), "0/13", nil},
		{"under rules", "ruled", ruled, "0/38", nil},
		{"without its rules", "ruled", ruled.Standard(), "0/19", constraints.ErrRulesAbsent},
	} {
		t.Run(c.name, func(t *testing.T) {
			encoding, err := source.Parse(fixture(c.files+".map"), func(name string, content io.Reader) (*constraints.Encoding, error) {
				return constraints.ReadMap(name, content, c.instance)
			})
			if err != nil {
				t.Fatal(err)
			}
			answer, err := source.Parse(fixture(c.files+".model"), func(name string, content io.Reader) (maxsat.Answer, error) {
				return maxsat.ReadAnswer(name, content, encoding.Size.Variables)
			})
			if err != nil || len(answer.Models) != 1 {
				t.Fatalf("%d models, %v", len(answer.Models), err)
			}
			got := encoding.Decode(answer.Models[0].Holds)
			_, want, _ := testenv.Best(t, fixture(c.files+".xml.gz"))
			if changes := diff.Between(timetable(t, c.instance, want), timetable(t, c.instance, got)).Changes; len(changes) > 0 {
				t.Errorf("%d meets differ: the timetable is\n%v, but was\n%v", len(changes), got.Meets, want.Meets)
			}
			checkCost(t, c.instance, got, c.cost)
			// The encoder is free to improve: decoding needs only the map.
			if err := encoding.Check(t.Context(), answer.Models[0].Holds); !errors.Is(err, c.check) && !errors.Is(err, constraints.ErrFormulaChanged) {
				t.Errorf("checking the model gives %v", err)
			}
		})
	}
}

func TestARunStillFitsItsSchool(t *testing.T) {
	runs, err := results.Load(fixture("runs"))
	if err != nil || len(runs) != 1 {
		t.Fatalf("%d runs, %v", len(runs), err)
	}
	run, school := runs[0], testenv.Archive(t, fixture("croft.xml")).Instances[0]
	if got := fingerprint.Of(school); got != run.Fingerprint {
		t.Errorf("the school's fingerprint is %s, but was %s", got, run.Fingerprint)
	}
	if run.Instance != "croft" || run.Setting.Steps != 20_000 || run.Seed != 1 || run.Soft != 13 || run.Status != "feasible" || len(run.Trace) != 3 {
		t.Errorf("the run reads as %+v", run)
	}
	archive, err := xhstt.Read("timetable", strings.NewReader(run.Timetable))
	if err != nil {
		t.Fatal(err)
	}
	_, solution, err := archive.Solutions[0].Load(school)
	if err != nil {
		t.Fatal(err)
	}
	checkCost(t, school, solution, "0/13")
}
