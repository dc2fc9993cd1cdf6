// Package optima gives tests tiny schools whose best timetables are known.
package optima

import (
	"sync"
	"testing"

	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// School is an instance with a best timetable, and what that costs.
type School struct {
	Instance *xhstt.Instance
	Best     *xhstt.Solution
	Optimum  xhstt.Cost
}

// Run gives a test the generated schools, and then the tiny benchmarks. Each is
// a subtest, so that only the second skips where the benchmark data is absent.
func Run(t *testing.T, test func(t *testing.T, schools []School)) {
	t.Helper()
	t.Run("generated", func(t *testing.T) {
		schools, err := generated()
		if err != nil {
			t.Fatal(err)
		}
		test(t, schools)
	})
	t.Run("benchmark", func(t *testing.T) {
		var schools []School
		for _, path := range testenv.DataFiles(t, testenv.Scale("tiny/*[39].xml.gz", "tiny/*.xml.gz")) {
			instance, best, optimum := testenv.Best(t, path)
			schools = append(schools, School{instance, best, optimum})
		}
		test(t, schools)
	})
}

var generated = sync.OnceValues(func() (schools []School, err error) {
	for seed := range testenv.Scale[uint64](12, 40) {
		school, err := BruteForce(testenv.TinySchool(seed))
		if err != nil {
			return nil, err
		}
		schools = append(schools, school)
	}
	return schools, nil
})

// BruteForce has the reference evaluator cost every timetable of a tiny school.
func BruteForce(instance *xhstt.Instance) (School, error) {
	school := School{Instance: instance}
	for solution := range rulestest.AllTimetables(instance) {
		evaluation, err := instance.Evaluate(solution)
		if err != nil {
			return School{}, err
		}
		if school.Best == nil || evaluation.Cost.Less(school.Optimum) {
			school.Best, school.Optimum = solution, evaluation.Cost
		}
	}
	return school, nil
}
