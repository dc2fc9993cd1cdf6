package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/formats/stored"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/costing"
	"github.com/bellsat/bellsat/xhstt"
)

type evalFlags struct {
	inputFlags
	rulesFlags
	verbose, json bool
	schools       map[string]source.School // by the Id of an instance that has been read
}

func evalCommand() *cobra.Command {
	var flags evalFlags
	cmd := &cobra.Command{
		Use:   "eval FILE [SOLUTIONS...]",
		Short: "Cost every solution in an archive",
		Long: `Costs every solution in FILE, and in any further files, which may hold
solutions alone. Stored reports are ignored. Exits with 1 if a solution is invalid.`,
		Example: "  bellsat eval timetable.xml -v\n  bellsat eval school.xml.gz solutions.xml --json",
		Args:    archiveArgs(-1),
		RunE:    orRoster(flags.run, flags.runOnRoster, "verbose", "json"),
	}
	flags.add(cmd)
	flags.addRules(cmd, "")
	cmd.Flags().BoolVarP(&flags.verbose, "verbose", "v", false, "give the cost of each constraint")
	cmd.Flags().BoolVar(&flags.json, "json", false, "print JSON")
	return cmd
}

func (f *evalFlags) run(cmd *cobra.Command, paths []string) error {
	known, timetables, err := f.read(cmd, paths)
	if err != nil {
		return err
	}
	verdicts := []costing.Verdict{}
	for _, timetable := range timetables {
		v := costing.Judge(timetable, known, f.viewOf)
		if !f.verbose {
			v.Constraints = nil
		}
		verdicts = append(verdicts, v)
	}
	if len(verdicts) == 0 {
		fmt.Fprintln(cmd.ErrOrStderr(), "There are no solutions to cost.")
	}
	if f.json {
		err = printJSON(cmd.OutOrStdout(), verdicts)
	} else {
		err = f.print(cmd.OutOrStdout(), verdicts)
	}
	if at := slices.IndexFunc(verdicts, func(v costing.Verdict) bool { return v.Error != "" }); at >= 0 && err == nil {
		return fmt.Errorf("invalid solution: %s", verdicts[at].Error)
	}
	return err
}

func (f *evalFlags) viewOf(instance *xhstt.Instance) *view.School {
	return f.schools[instance.ID].View(instance)
}

// read gathers the files' instances and solutions. Of two instances with one
// Id the first counts, so that others' solutions are judged by FILE's rules.
func (f *evalFlags) read(cmd *cobra.Command, paths []string) (known []*xhstt.Instance, timetables []source.Timetable, err error) {
	given := cmd.Flags().Changed
	f.schools = map[string]source.School{}
	for i, path := range paths {
		var school source.School
		if i == 0 && (f.instance != "" || given("rules") || given("start")) {
			var instance *xhstt.Instance
			school, instance, err = f.readRuled(cmd, &f.inputFlags, path)
			known = append(known, instance)
		} else {
			school, err = f.open(cmd, path)
		}
		if err != nil {
			return nil, nil, err
		}
		for _, instance := range school.Instances() {
			if f.schools[instance.ID] == nil {
				f.schools[instance.ID] = school
			}
		}
		known, timetables = append(known, school.Instances()...), append(timetables, school.Timetables()...)
	}
	if f.instance != "" {
		timetables = stored.For(f.instance, timetables)
	}
	return known, timetables, nil
}

func (f *evalFlags) print(w io.Writer, verdicts []costing.Verdict) error {
	table := newTable(w)
	for _, v := range verdicts {
		fmt.Fprintf(table, "%s\t%s\t", printable.Text(v.Instance), printable.Text(v.Group))
		if v.Error != "" {
			first, _, _ := strings.Cut(v.Error, "\n")
			fmt.Fprintln(table, "invalid:", printable.Text(first))
			continue
		}
		fmt.Fprintf(table, "hard %d\tsoft %d%s", *v.Hard, *v.Soft, conflictsWords(v.Conflicts))
		if v.Rules != nil {
			fmt.Fprint(table, "\t", rulesLine(v.Rules))
		}
		if v.Choices != nil && !f.verbose {
			fmt.Fprintf(table, "\t%d of %s met", v.Choices.Met, words.Plural(v.Choices.Choices, "choice"))
		}
		fmt.Fprintln(table)
		if !f.verbose || len(v.Constraints) == 0 && v.Rules == nil && v.Choices == nil {
			continue
		}
		err := errors.Join(table.Flush(), printCosts(w, "CONSTRAINT", v.Constraints))
		if v.Rules != nil {
			err = errors.Join(err, printRules(w, v.Rules))
		}
		if err != nil {
			return err
		}
		printChoices(w, v.Choices)
	}
	return table.Flush()
}
