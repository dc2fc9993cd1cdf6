package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/internal/printable"
	"github.com/bellsat/bellsat/xhstt"
)

type evalFlags struct {
	inputFlags
	verbose, json bool
}

// verdict is what eval says of one solution: its costs, or an error.
type verdict struct {
	Instance    string           `json:"instance"`
	Group       string           `json:"group"`
	Hard        *int64           `json:"hard,omitempty"`
	Soft        *int64           `json:"soft,omitempty"`
	Constraints []constraintCost `json:"constraints,omitzero"`
	Error       string           `json:"error,omitempty"`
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
		RunE:    action(flags.run),
	}
	flags.add(cmd)
	cmd.Flags().BoolVarP(&flags.verbose, "verbose", "v", false, "give the cost of each constraint")
	cmd.Flags().BoolVar(&flags.json, "json", false, "print JSON")
	return cmd
}

func (f *evalFlags) run(cmd *cobra.Command, paths []string) error {
	known, stored, err := f.read(cmd, paths)
	if err != nil {
		return err
	}
	verdicts := []verdict{}
	for _, solution := range stored {
		verdicts = append(verdicts, f.judge(solution, known))
	}
	if len(verdicts) == 0 {
		fmt.Fprintln(cmd.ErrOrStderr(), "There are no solutions to cost.")
	}
	if f.json {
		err = printJSON(cmd.OutOrStdout(), verdicts)
	} else {
		err = printVerdicts(cmd.OutOrStdout(), verdicts)
	}
	if at := slices.IndexFunc(verdicts, func(v verdict) bool { return v.Error != "" }); at >= 0 && err == nil {
		return fmt.Errorf("invalid solution: %s", verdicts[at].Error)
	}
	return err
}

// read gathers the files' instances and solutions. Of two instances with one
// Id the first counts, so that others' solutions are judged by FILE's rules.
func (f *evalFlags) read(cmd *cobra.Command, paths []string) (known []*xhstt.Instance, stored []*xhstt.StoredSolution, err error) {
	for i, path := range paths {
		var archive *xhstt.Archive
		if i == 0 && f.instance != "" {
			archive, _, err = f.readInstance(cmd, path)
		} else {
			archive, err = f.readArchive(cmd, path)
		}
		if err != nil {
			return nil, nil, err
		}
		known, stored = append(known, archive.Instances...), append(stored, archive.Solutions...)
	}
	return known, slices.DeleteFunc(stored, func(s *xhstt.StoredSolution) bool { return f.instance != "" && s.Instance != f.instance }), nil
}

func (f *evalFlags) judge(stored *xhstt.StoredSolution, known []*xhstt.Instance) verdict {
	v := verdict{Instance: stored.Instance, Group: stored.Group}
	instance, _, evaluation, err := costed(stored, known...)
	if err != nil {
		v.Error = err.Error()
		return v
	}
	v.Hard, v.Soft = &evaluation.Cost.Hard, &evaluation.Cost.Soft
	if f.verbose {
		v.Constraints = costsByConstraint(instance, evaluation)
	}
	return v
}

func printVerdicts(w io.Writer, verdicts []verdict) error {
	table := newTable(w)
	for _, v := range verdicts {
		fmt.Fprintf(table, "%s\t%s\t", printable.Text(v.Instance), printable.Text(v.Group))
		if v.Error != "" {
			first, _, _ := strings.Cut(v.Error, "\n")
			fmt.Fprintln(table, "invalid:", printable.Text(first))
			continue
		}
		fmt.Fprintf(table, "hard %d\tsoft %d\n", *v.Hard, *v.Soft)
		if len(v.Constraints) == 0 {
			continue
		}
		if err := table.Flush(); err != nil {
			return err
		}
		if err := printCosts(w, v.Constraints); err != nil {
			return err
		}
	}
	return table.Flush()
}
