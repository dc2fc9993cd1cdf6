package main

import (
	"context"
	"fmt"
	"io"
	"math"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/files"
	"github.com/bellsat/bellsat/xhstt"
)

// Beyond this many threads, memory would run out before any good came of it.
const maxThreads = 1024

type solveFlags struct {
	output, instance, mode, start string
	time                          timeLimit
	threads                       int
	seed                          uint64
	steps                         int64
	json, quiet                   bool
}

// outcome is what solve prints with --json.
type outcome struct {
	Instance    string           `json:"instance"`
	Hard        int64            `json:"hard"`
	Soft        int64            `json:"soft"`
	LowerBound  int64            `json:"lower_bound"`
	Status      hybrid.Status    `json:"status"`
	Seconds     float64          `json:"seconds"`
	Constraints []constraintCost `json:"constraints"`
}

func solveCommand() *cobra.Command {
	f := solveFlags{time: timeLimit(hybrid.DefaultTime)}
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Make a timetable",
		Long: `Makes a timetable and writes it, with its instance, as an archive.

The best timetable so far is saved every few seconds, and on Ctrl-C or SIGTERM.
The run ends early at cost 0. Exits with 3 if hard constraints remain broken.`,
		Example: `  bellsat solve example:village --time 5s -o village.xml
  bellsat solve school.xml --start monday.xml --time 10m -o tuesday.xml
  bellsat solve school.xml.gz --steps 50000000 --threads 1 --seed 7 --json`,
		Args: archiveArgs(0),
		RunE: action(f.run),
	}
	flags := cmd.Flags()
	flags.StringVarP(&f.output, "output", "o", "", "write the timetable to `FILE` (.gz and .xz compress; - is standard output)")
	addInstanceFlag(cmd, &f.instance)
	flags.Var(&f.time, "time", "wall time for the whole process; a bare number is seconds")
	flags.IntVar(&f.threads, "threads", 0, "search on `N` threads (default all cores)")
	flags.Uint64Var(&f.seed, "seed", 1, "seed the random choices with `N`")
	flags.Int64Var(&f.steps, "steps", 0, "try `N` moves on each thread, in place of a time limit; repeatable with one thread")
	flags.StringVar(&f.mode, "mode", string(hybrid.Hybrid), "the search: hybrid, localsearch or goal")
	flags.StringVar(&f.start, "start", "", "begin from the best solution in `FILE`")
	flags.BoolVar(&f.json, "json", false, "print the result as JSON")
	flags.BoolVarP(&f.quiet, "quiet", "q", false, "show no progress")
	return cmd
}

func (f *solveFlags) options(cmd *cobra.Command) (hybrid.Options, error) {
	given := cmd.Flags().Changed
	mode, err := hybrid.ParseMode(f.mode)
	options := hybrid.Options{Mode: mode, Steps: f.steps, Threads: f.threads, Seed: f.seed}
	switch {
	case err != nil:
		return options, usageError("%w", err)
	case given("threads") && (f.threads < 1 || f.threads > maxThreads):
		return options, usageError("--threads must be from 1 to %d", maxThreads)
	case given("steps") && f.steps < 1:
		return options, usageError("--steps must be at least 1")
	case given("output") && f.output == "":
		return options, usageError("--output needs a file name")
	case f.json && f.output == files.Standard:
		return options, usageError("--json and -o - cannot share standard output")
	case given("time") || !given("steps"):
		options.Time = time.Duration(f.time)
	}
	return options, nil
}

func (f *solveFlags) run(cmd *cobra.Command, args []string) error {
	options, err := f.options(cmd)
	if err != nil {
		return err
	}
	var output *files.Output
	if f.output != "" {
		if output, err = files.NewOutput(f.output); err != nil {
			return err
		}
	}
	archive, instance, err := readInstance(args[0], f.instance)
	if err != nil {
		return err
	}
	if options.Start, err = f.readStart(args[0], archive, instance, cmd.ErrOrStderr()); err != nil {
		return err
	}
	// Writing over the input must not lose its other instances and solutions.
	if output == nil || !output.Is(args[0]) {
		archive = archive.Only(instance)
	}
	saver := newSaver(output, archive, instance, options)
	result, err := f.search(cmd, instance, options, saver)
	if err != nil {
		return err
	}
	saveErr := saver.save(result)
	if err := f.report(cmd, instance, result); err != nil {
		return err
	}
	if saveErr == nil && result.Evaluation.Cost.Hard > 0 {
		return exit{code: exitHardBroken}
	}
	return saveErr
}

// readStart returns the best valid solution for the instance in the --start file.
func (f *solveFlags) readStart(input string, archive *xhstt.Archive, instance *xhstt.Instance, warnings io.Writer) (best *xhstt.Solution, err error) {
	if f.start == "" {
		return nil, nil
	}
	if f.start != input {
		if archive, err = readArchive(f.start); err != nil {
			return nil, err
		}
	}
	var bestCost xhstt.Cost
	for _, stored := range archive.Solutions {
		if stored.Instance != instance.ID {
			continue
		}
		_, solution, evaluation, err := costed(stored, instance)
		if err != nil {
			fmt.Fprintln(warnings, "warning: passing over an invalid solution:", printable(err.Error()))
		} else if best == nil || evaluation.Cost.Less(bestCost) {
			best, bestCost = solution, evaluation.Cost
		}
	}
	if best == nil {
		return nil, fmt.Errorf("%s holds no valid solution for instance %q", f.start, instance.ID)
	}
	return best, nil
}

// search solves until the time is up or a signal comes, showing and saving its progress.
func (f *solveFlags) search(cmd *cobra.Command, instance *xhstt.Instance, options hybrid.Options, saver *saver) (hybrid.Result, error) {
	ctx, stopListening := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	// A second signal ends the process at once. A first one that comes after
	// the search is held back, so that the last save can finish.
	context.AfterFunc(ctx, stopListening)

	display := newDisplay(cmd.ErrOrStderr(), options.Time, f.quiet)
	watcher := watch(display, saver)
	defer watcher.stop()
	options.Progress = watcher.note
	if options.Time > 0 {
		// Writing takes about as long as reading did, unless that waited on a pipe.
		spent := time.Since(processStart)
		options.Time = max(options.Time-spent-min(spent, time.Second), time.Millisecond)
	}
	return hybrid.Solve(ctx, instance, options)
}

func (f *solveFlags) report(cmd *cobra.Command, instance *xhstt.Instance, result hybrid.Result) error {
	cost, costs := result.Evaluation.Cost, costsByConstraint(instance, result.Evaluation)
	seconds := math.Round(time.Since(processStart).Seconds()*1000) / 1000
	w := cmd.OutOrStdout()
	if f.json {
		return printJSON(w, outcome{instance.ID, cost.Hard, cost.Soft, result.LowerBound, result.Status, seconds, costs})
	}
	if f.output == files.Standard {
		w = cmd.ErrOrStderr()
	}
	fmt.Fprintf(w, "%s: hard %d, soft %d (%s) in %.1f s\n", printable(instance.ID), cost.Hard, cost.Soft, result.Status, seconds)
	if err := printCosts(w, costs); err != nil {
		return err
	}
	if f.output == "" {
		fmt.Fprintln(cmd.ErrOrStderr(), "The timetable was not saved; give -o FILE to keep it.")
	}
	return nil
}
