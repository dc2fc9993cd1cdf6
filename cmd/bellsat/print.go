package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/internal/school/outputs/costing"
	"github.com/bellsat/bellsat/xhstt"
)

func newTable(w io.Writer) *tabwriter.Writer {
	return tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
}

func printJSON[Value any](w io.Writer, value Value) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

func strength(required bool) string {
	if required {
		return "hard"
	}
	return "soft"
}

func printCosts(w io.Writer, heading string, costs []costing.Constraint) error {
	if len(costs) == 0 {
		return nil
	}
	table := newTable(w)
	fmt.Fprintln(table, "  "+heading+"\tTYPE\tPOINTS\tCOST")
	for _, c := range costs {
		fmt.Fprintf(table, "  %s\t%s\t%d\t%d %s\n", printable.Text(c.ID), c.Type, c.Points, c.Cost, strength(c.Required))
	}
	return table.Flush()
}

// printChoices takes nil for a school without any.
func printChoices(w io.Writer, outcome *choices.Outcome) {
	const mostLines = 20
	if outcome == nil {
		return
	}
	for _, line := range outcome.Lines(mostLines) {
		fmt.Fprintln(w, printable.Text(line))
	}
}

// printSummary closes a command that made a timetable, out of the way of an
// archive on standard output. The remark is about the cost under any rules.
func printSummary(cmd *cobra.Command, output string, instance *xhstt.Instance, costs costing.Costs, remark string) error {
	w := cmd.OutOrStdout()
	if files.IsStandardOutput(output) {
		w = cmd.ErrOrStderr()
	}
	standardRemark := remark
	if costs.Rules != nil {
		standardRemark = ""
	}
	fmt.Fprintf(w, "%s: hard %d, soft %d%s%s\n", printable.Text(instance.ID), costs.Hard, costs.Soft, conflictsWords(costs.Conflicts), standardRemark)
	if costs.Choices != nil {
		costs.Constraints = costing.Gathered(costs.Constraints)
	}
	err := printCosts(w, "CONSTRAINT", costs.Constraints)
	if costs.Rules != nil {
		fmt.Fprintf(w, "%s%s\n", rulesLine(costs.Rules), remark)
		err = errors.Join(err, printRules(w, costs.Rules))
	}
	printChoices(w, costs.Choices)
	if output == "" {
		fmt.Fprintln(cmd.ErrOrStderr(), "The timetable was not saved; give -o FILE to keep it.")
	}
	return err
}

// conflictsWords follows the soft cost of a FET file.
func conflictsWords(conflicts *float64) string {
	if conflicts == nil {
		return ""
	}
	return ", FET's soft conflicts " + strconv.FormatFloat(*conflicts, 'f', -1, 64)
}
