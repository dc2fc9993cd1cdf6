package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/model"
)

type modelSolution struct {
	Cost     *int64                     `json:"cost"`
	Values   map[string]json.RawMessage `json:"values"`
	Violated []model.Violation          `json:"violated"`
}

type modelOutcome struct {
	Status model.Status `json:"status"`
	modelSolution
	LowerBound int64           `json:"lower_bound"`
	Seconds    float64         `json:"seconds"`
	Count      *int            `json:"count,omitempty"`
	Solutions  []modelSolution `json:"solutions,omitzero"`
}

func solutionForJSON(s model.Solution) modelSolution {
	values := map[string]json.RawMessage{}
	for _, v := range s.Values {
		values[v.Name] = v.JSON
	}
	return modelSolution{&s.Cost, values, append([]model.Violation{}, s.Violated...)}
}

func (f *modelFlags) conclude(cmd *cobra.Command, result model.Result) (err error) {
	for _, warning := range result.Warnings {
		warn(cmd, warning)
	}
	if f.json {
		err = printJSON(cmd.OutOrStdout(), f.outcomeOf(result))
	} else {
		err = f.print(cmd.OutOrStdout(), result)
	}
	if err == nil && result.Solutions == nil {
		return exit{code: exitHardBroken}
	}
	return err
}

func (f *modelFlags) outcomeOf(result model.Result) modelOutcome {
	outcome := modelOutcome{Status: result.Status, modelSolution: solutionForJSON(model.Solution{}), LowerBound: result.LowerBound, Seconds: secondsSoFar()}
	if outcome.Cost = nil; result.Solutions != nil {
		outcome.modelSolution = solutionForJSON(result.Solutions[0])
	}
	if f.all {
		outcome.Count, outcome.Solutions = new(len(result.Solutions)), []modelSolution{}
		for _, s := range result.Solutions {
			outcome.Solutions = append(outcome.Solutions, solutionForJSON(s))
		}
	}
	return outcome
}

func (f *modelFlags) print(out io.Writer, result model.Result) error {
	w := bufio.NewWriter(out)
	for i, s := range result.Solutions {
		if f.all {
			fmt.Fprintf(w, "Solution %d, cost %d\n", i+1, s.Cost)
		}
		for _, v := range s.Values {
			fmt.Fprintln(w, printable.Text(v.Line))
		}
		for _, v := range s.Violated {
			fmt.Fprintf(w, "violated: %s, cost %d\n", printable.Text(cmp.Or(v.Label, fmt.Sprintf("%s:%d", v.File, v.Line))), v.Cost)
		}
	}
	switch {
	case result.Status == model.Infeasible:
		fmt.Fprintln(w, "infeasible: there is no solution")
	case result.Status == model.Unknown:
		fmt.Fprintln(w, "unknown: no solution was found, nor a proof that there is none")
	case f.all:
		fmt.Fprintf(w, "%s: cost %d, solutions %d\n", result.Status, result.Solutions[0].Cost, len(result.Solutions))
	case result.Status == model.Feasible:
		fmt.Fprintf(w, "feasible: cost %d, lower bound %d\n", result.Solutions[0].Cost, result.LowerBound)
	default:
		fmt.Fprintf(w, "optimal: cost %d\n", result.Solutions[0].Cost)
	}
	return w.Flush()
}
