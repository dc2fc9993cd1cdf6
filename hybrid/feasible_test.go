package hybrid_test

import (
	"os"
	"testing"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// Each of these schools is difficult in a way of its own. The first two ceilings are the totals of FET 6.8.5.
// The last is about half of what the first feasible timetable has.
func TestFETsDifficultSchoolsGetATimetableUnderACeiling(t *testing.T) {
	schools := []struct {
		why, name string
		steps     int64
		ceiling   float64
	}{
		{"rooms' counts mislead", "Indonesia/TelPolytech-Bandung/2010-2011/TelPolytech_even.fet", 3_000_000, 6.65},
		{"teachers have few days", "Brazil/1/Brazil-more-difficult.fet", 30_000_000, 0},
		{"a cooling never gets back to hard cost 0", "../FET-6-mornings-afternoons/Morocco/1/sample-morocco-2019-10-30.fet", 20_000_000, 50},
	}
	for _, school := range schools[:testenv.Scale(1, len(schools))] {
		content, err := os.Open(testenv.FETExample(t, "FET-5-official/"+school.name))
		if err != nil {
			t.Fatal(err)
		}
		file, err := fet.Read(school.name, content, xhstt.ReadOptions{})
		if closing := content.Close(); err != nil || closing != nil {
			t.Fatal(err, closing)
		}
		cost := solve(t, file.Instance, hybrid.Options{Steps: school.steps, Seed: 1}).Evaluation.Cost
		if total, _ := fet.Conflicts(file.Instance, cost.Soft); cost.Hard > 0 || total > school.ceiling+1e-9 {
			t.Errorf("where %s, the hard cost is %d and the total %v, with a ceiling of %v", school.why, cost.Hard, total, school.ceiling)
		}
	}
}
