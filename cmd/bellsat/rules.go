package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/stored"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/internal/school/outputs/costing"
	"github.com/bellsat/bellsat/xhstt"
)

// rulesFlags are those of every command that can put an instance under a school's own rules.
type rulesFlags struct {
	rules, start string
	// These are kept once they are read, since either may come from a pipe.
	file   *rules.File
	locked *xhstt.Solution
}

// addRules takes what the command does with --start, if that is more than to serve locks.
func (f *rulesFlags) addRules(cmd *cobra.Command, startUsage string) {
	cmd.Flags().StringVar(&f.rules, "rules", "", "the school's own rules, in the TOML `FILE`: priorities, fairness, sequences and locks")
	cmd.Flags().StringVar(&f.start, "start", "", startUsage+"the best solution in `FILE`, which the rules' locks keep")
}

// checkRules comes before any reading. The input is the archive's path.
func (f *rulesFlags) checkRules(cmd *cobra.Command, input string) error {
	switch given := cmd.Flags().Changed; {
	case given("rules") && f.rules == "" || given("start") && f.start == "":
		return usage.Errorf("--rules and --start each need a file name")
	case f.rules == files.Standard && (input == files.Standard || f.start == files.Standard):
		return usage.Errorf("the rules and an archive cannot both come from standard input")
	default:
		return nil
	}
}

// readRuled reads an instance and puts it under the rules, for a command that has no other use for --start.
func (f *rulesFlags) readRuled(cmd *cobra.Command, in *inputFlags, path string) (source.School, *xhstt.Instance, error) {
	if err := f.checkRules(cmd, path); err != nil {
		return nil, nil, err
	}
	if f.start != "" && f.rules == "" {
		return nil, nil, usage.Errorf("%s takes --start only for the locks of --rules", cmd.Name())
	}
	school, instance, err := in.readInstance(cmd, path)
	if err != nil {
		return nil, nil, err
	}
	start, _, err := f.readStart(cmd, in, path, school, instance)
	if err != nil {
		return nil, nil, err
	}
	instance, err = f.apply(cmd, instance, start)
	return school, instance, err
}

// readStart returns the timetable of --start, as far as it still fits the
// instance, and the school that holds it. Input is the path of the given school.
func (f *rulesFlags) readStart(cmd *cobra.Command, in *inputFlags, input string, school source.School, instance *xhstt.Instance) (*xhstt.Solution, source.School, error) {
	if f.start == "" {
		return nil, nil, nil
	}
	holder := school
	if f.start != input || in.unlocks {
		var err error
		if holder, err = in.open(cmd, f.start); err != nil {
			return nil, nil, err
		}
	}
	start, err := stored.Start(files.Name(f.start), holder, school, instance, warner(cmd))
	return start, holder, err
}

// apply returns the instance itself if there are no rules.
func (f *rulesFlags) apply(cmd *cobra.Command, instance *xhstt.Instance, start *xhstt.Solution) (*xhstt.Instance, error) {
	if f.rules == "" {
		return instance, nil
	}
	file, err := source.Rules(f.rules, warner(cmd))
	if err != nil {
		return nil, err
	}
	f.file, f.locked = file, start
	ruled, warnings, err := file.Apply(instance, start)
	if errors.Is(err, rules.ErrNoStart) {
		return nil, usage.Errorf("%w: give --start FILE", err)
	}
	for _, warning := range warnings {
		warn(cmd, warning)
	}
	return ruled, err
}

func rulesLine(r *costing.Rules) string {
	return fmt.Sprintf("rules: hard %d, soft %d; in all hard %d, soft %d", r.Hard, r.Soft, r.Total.Hard, r.Total.Soft)
}

// printRules lists the cost of each rule, and how fair the timetable is.
func printRules(w io.Writer, r *costing.Rules) error {
	err := printCosts(w, "RULE", r.Constraints)
	for _, f := range r.Fairness {
		line := fmt.Sprintf("  %s: the best-off have %d, the worst-off %d", f.ID, f.Best, f.Worst)
		if f.Worst > f.Best {
			line += " (" + words.Series(f.WorstOff) + ")"
		}
		fmt.Fprintln(w, printable.Text(line))
	}
	return err
}

// showWeights says which soft weights are in force, since priorities work them out.
func showWeights(cmd *cobra.Command, instance *xhstt.Instance) {
	var weights []string
	for _, rule := range costing.Weights(instance) {
		if !rule.Required {
			weights = append(weights, fmt.Sprint(rule.ID, " ", rule.Weight))
		}
	}
	if weights != nil {
		fmt.Fprintln(cmd.ErrOrStderr(), printable.Text("Weights under the rules: "+strings.Join(weights, ", ")))
	}
}
