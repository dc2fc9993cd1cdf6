package results

import (
	"encoding/json"
	"errors"
	"math"
	"os"
	"strings"

	"github.com/bellsat/bellsat/internal/roster"
	"github.com/bellsat/bellsat/internal/roster/inputs"
)

// rosterProblem reads the ward or shop that opening a school has met, if it has.
func rosterProblem(opening error) (problem roster.Problem, warnings []string, err error) {
	if file, isRoster := errors.AsType[*inputs.File](opening); isRoster {
		return file.Read()
	}
	return nil, nil, opening
}

// printedCosts are those of solve --json, which for a shop have decimals.
type printedCosts struct {
	Seconds    float64     `json:"seconds"`
	Hard       int64       `json:"hard"`
	Soft       json.Number `json:"soft"`
	LowerBound json.Number `json:"lower_bound"`
}

func (p printedCosts) inWholeNumbers(decimals int) Progress {
	whole := func(number json.Number) int64 {
		if value, err := number.Int64(); err == nil && decimals == 0 {
			return value
		}
		value, _ := number.Float64()
		return int64(math.Round(value * math.Pow10(decimals)))
	}
	return Progress{p.Seconds, p.Hard, whole(p.Soft), whole(p.LowerBound)}
}

// takeRoster keeps the roster that solve wrote, and costs it afresh.
func (r *Run) takeRoster(problem roster.Problem, path string) error {
	if problem.Fingerprint() != r.Fingerprint {
		return errEdited
	}
	written, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	read, err := problem.ReadRoster(path, strings.NewReader(string(written)))
	if err != nil {
		return err
	}
	evaluation := read.Evaluate()
	r.Hard, r.Soft, r.Timetable = evaluation.Hard, evaluation.Soft, string(written)
	return nil
}
