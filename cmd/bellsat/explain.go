package main

import (
	"context"
	"fmt"
	"io"
	"runtime"
	"time"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/internal/school/solving"
)

type explainFlags struct {
	inputFlags
	rulesFlags
	time    timeLimit
	threads int
	json    bool
}

func explainCommand() *cobra.Command {
	f := explainFlags{time: timeLimit(hybrid.DefaultTime)}
	cmd := &cobra.Command{
		Use:   "explain FILE",
		Short: "Say why no timetable keeps all hard constraints",
		Long: `Lists small sets of hard constraints that cannot all hold, each with the least
change that would remove it, and the hard cost that no timetable can avoid.
If the school is feasible, or the time runs out, it says so.`,
		Example: "  bellsat explain school.xml\n  bellsat explain school.xml --time 5m --json",
		Args:    archiveArgs(0),
		RunE:    action(f.run),
	}
	f.add(cmd)
	f.addRules(cmd, "")
	cmd.Flags().Var(&f.time, "time", "wall time for the whole process; a bare number is seconds")
	cmd.Flags().IntVar(&f.threads, "threads", min(runtime.GOMAXPROCS(0), maxThreads), "look for a timetable on `N` threads")
	cmd.Flags().BoolVar(&f.json, "json", false, "print the result as JSON")
	return cmd
}

func (f *explainFlags) run(cmd *cobra.Command, args []string) error {
	if err := checkThreads(f.threads); err != nil {
		return err
	}
	school, instance, err := f.readRuled(cmd, &f.inputFlags, args[0])
	if err != nil {
		return err
	}
	if draft := source.DraftOf(school); draft != nil {
		instance = solving.WithPins(instance, draft)
	}
	ctx, cancel := context.WithDeadline(untilSignal(cmd.Context()), processStart.Add(time.Duration(f.time)))
	defer cancel()
	found, err := explain.Explain(ctx, instance, f.threads)
	if err != nil {
		return err
	}
	if f.json {
		return printJSON(cmd.OutOrStdout(), struct {
			Instance string `json:"instance"`
			explain.Explanation
			Seconds float64 `json:"seconds"`
		}{instance.ID, found, secondsSoFar()})
	}
	return printExplanation(cmd.OutOrStdout(), instance.ID, found)
}

func printExplanation(w io.Writer, instance string, found explain.Explanation) error {
	var text string
	line := func(format string, args ...any) { text += printable.Text(fmt.Sprintf(format, args...)) + "\n" }
	switch found.Status {
	case explain.Feasible:
		line("%s: feasible. There is a timetable that keeps every hard constraint.", instance)
	case explain.Unknown:
		line("%s: unknown. The time ran out before a timetable or a conflict was found; try a longer --time.", instance)
	default:
		line("%s: infeasible, with %s. Every timetable has a hard cost of at least %d.", instance, words.Plural(len(found.Conflicts), "conflict"), found.HardBound)
		for number, conflict := range found.Conflicts {
			line("")
			line("%d. %s (hard cost at least %d).", number+1, conflict.Summary, conflict.HardBound)
			for _, rule := range conflict.Constraints {
				line("   - %s: %s.", rule.ID, rule.Sentence)
			}
			line("   Least change: %s.", conflict.LeastChange)
		}
		line("")
		if found.Complete {
			line("All other hard constraints can be kept together. Mending a conflict may uncover another that shares a constraint with it.")
		} else {
			line("The time ran out, so there may be more conflicts.")
		}
	}
	_, err := io.WriteString(w, text)
	return err
}
