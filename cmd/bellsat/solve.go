package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"runtime"
	"time"

	"github.com/spf13/cobra"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/files"
	"github.com/bellsat/bellsat/internal/printable"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/results"
	"github.com/bellsat/bellsat/xhstt"
)

type solveFlags struct {
	inputFlags
	output, report, mode, start     string
	time                            timeLimit
	threads                         int
	seed                            uint64
	steps                           int64
	algorithm, solver, solverFormat string
	encodings                       []string
	json, quiet                     bool
	bounding                        bool // the command is bound
}

// outcome is what solve prints with --json.
type outcome struct {
	Instance    string             `json:"instance"`
	Hard        int64              `json:"hard"`
	Soft        int64              `json:"soft"`
	LowerBound  int64              `json:"lower_bound"`
	Status      hybrid.Status      `json:"status"`
	Seconds     float64            `json:"seconds"`
	Gap         *int64             `json:"gap,omitempty"`
	Constraints []constraintCost   `json:"constraints"`
	Interrupted bool               `json:"interrupted"`
	MemoryMiB   uint64             `json:"memory_mib"`
	Trace       []results.Progress `json:"trace"`
}

func solveCommand() *cobra.Command {
	f := solveFlags{time: timeLimit(hybrid.DefaultTime)}
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Make a timetable",
		Long: `Makes a timetable and writes it, with its instance, as an archive.

The best timetable so far is saved every few seconds, and on Ctrl-C or SIGTERM.
The run ends early if it is proved best. Exits with 3 if hard constraints
remain broken.`,
		Example: `  bellsat solve example:village --time 5s -o village.xml --report village.html
  bellsat solve school.xml --start monday.xml --time 10m -o tuesday.xml
  bellsat solve school.xml --mode maxsat --algorithm oll -o proved.xml
  bellsat solve school.xml.gz --steps 50000000 --threads 1 --seed 7 --json`,
		Args: archiveArgs(0),
		RunE: action(f.run),
	}
	flags := cmd.Flags()
	flags.StringVar(&f.report, "report", "", "also write a report to `FILE`, whose name ends in .html, .xlsx or .csv")
	f.addShared(cmd)
	flags.Int64Var(&f.steps, "steps", 0, "try `N` moves on each thread, in place of a time limit; repeatable with one thread")
	flags.StringVar(&f.mode, "mode", string(hybrid.Hybrid), "the search: hybrid, maxsat, localsearch or goal")
	addAlgorithmFlag(cmd, &f.algorithm)
	addEncodingFlag(cmd, &f.encodings)
	flags.StringVar(&f.solver, "solver", "", "run an outside MaxSAT solver, as in 'clasp {}'; the `COMMAND` gets no shell")
	flags.StringVar(&f.solverFormat, "solver-format", string(maxsat.FormatLegacy), "the WCNF format that --solver reads: legacy or 2022")
	completeWith(cmd, "mode", modeNames...)
	completeWith(cmd, "solver-format", "legacy", "2022")
	return cmd
}

// addShared adds the flags that bound has too.
func (f *solveFlags) addShared(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVarP(&f.output, "output", "o", "", "write the timetable to `FILE` (.gz and .xz compress; - is standard output)")
	f.add(cmd)
	flags.Var(&f.time, "time", "wall time for the whole process; a bare number is seconds")
	flags.IntVar(&f.threads, "threads", 0, "search on `N` threads (default all cores)")
	flags.Uint64Var(&f.seed, "seed", 1, "seed the random choices with `N`")
	flags.StringVar(&f.start, "start", "", "begin from the best solution in `FILE`")
	flags.BoolVar(&f.json, "json", false, "print the result as JSON")
	flags.BoolVarP(&f.quiet, "quiet", "q", false, "show no progress")
}

func (f *solveFlags) options(cmd *cobra.Command) (hybrid.Options, error) {
	given := cmd.Flags().Changed
	mode, err := hybrid.ParseMode(f.mode)
	options := hybrid.Options{Mode: mode, Steps: f.steps, Threads: f.threads, Seed: f.seed, Encodings: f.encodings}
	switch {
	case err != nil:
		return options, usageError("%w", err)
	case given("threads") && checkThreads(f.threads) != nil:
		return options, checkThreads(f.threads)
	case given("steps") && f.steps < 1:
		return options, usageError("--steps must be at least 1")
	case given("output") && f.output == "":
		return options, usageError("--output needs a file name")
	case f.json && f.output == files.Standard:
		return options, usageError("--json and -o - cannot share standard output")
	case given("time") || !given("steps"):
		options.Time = time.Duration(f.time)
	}
	if given("algorithm") || given("solver") {
		err = f.addMaxSATOptions(&options, given)
	}
	return options, err
}

// addMaxSATOptions applies the flags that imply --mode maxsat.
func (f *solveFlags) addMaxSATOptions(options *hybrid.Options, given func(flag string) bool) (err error) {
	format, _ := maxsat.ParseFormat(f.solverFormat)
	switch {
	case given("mode") && options.Mode != hybrid.MaxSAT:
		return usageError("--algorithm and --solver go with --mode maxsat")
	case given("solver") && (given("algorithm") || given("steps")):
		return usageError("--solver takes neither --algorithm nor --steps")
	case format != maxsat.FormatLegacy && format != maxsat.Format2022:
		return usageError("--solver-format must be legacy or 2022")
	}
	options.Mode = hybrid.MaxSAT
	if options.Algorithm, err = parseAlgorithm(f.algorithm); err != nil || !given("solver") {
		return err
	}
	if options.Outside, err = maxsat.NewOutside(f.solver); err == nil {
		options.Outside.Format = format
	}
	return err
}

func (f *solveFlags) run(cmd *cobra.Command, args []string) error {
	options, err := f.options(cmd)
	if err != nil {
		return err
	}
	output, reportOutput, err := f.outputs(args[0])
	if err != nil {
		return err
	}
	archive, instance, err := f.readInstance(cmd, args[0])
	if err != nil {
		return err
	}
	if err := (constraints.Options{Encodings: f.encodings}).Validate(instance); err != nil {
		return usageError("%w", err)
	}
	made := fmt.Sprintf("bellsat solve --mode %s --seed %d", options.Mode, options.Seed)
	if f.bounding {
		made = fmt.Sprint("bellsat bound --seed ", options.Seed)
	}
	saver := newSaver(output, args[0], archive, instance, made)
	if options.Start, err = f.readStart(cmd, args[0], archive, saver); err != nil {
		return err
	}
	ctx := untilSignal(cmd.Context())
	result, trace, err := f.search(ctx, cmd, instance, options, saver)
	interrupted := ctx.Err() != nil
	if err != nil {
		return err
	}
	for _, warning := range result.Warnings {
		warn(cmd, warning)
	}
	saveErr := saver.save(result.Solution)
	if reportOutput != nil {
		saveErr = errors.Join(saveErr, reportOutput.writeRun(instance, result, trace))
	}
	if err := f.print(cmd, instance, result, trace, interrupted); err != nil {
		return err
	}
	if result.Evaluation.Cost.Hard > 0 && !f.quiet {
		fmt.Fprintln(cmd.ErrOrStderr(), "Hard constraints are broken. To learn whether they must be, and why, run bellsat explain on this file.")
	}
	if saveErr == nil && result.Evaluation.Cost.Hard > 0 && !f.bounding {
		return exit{code: exitHardBroken}
	}
	return saveErr
}

// outputs checks the files that are wanted, before any work.
func (f *solveFlags) outputs(input string) (archive *files.Output, report *reportOutput, err error) {
	if f.output != "" {
		archive, err = files.NewOutput(f.output)
	}
	switch {
	case err != nil || f.report == "":
	case filepath.Clean(f.report) == filepath.Clean(f.output):
		err = usageError("the timetable and its report cannot both go to %s", f.output)
	default:
		report, err = newReportOutput(f.report, "", input, f.start, f.output)
	}
	return archive, report, err
}

// readStart returns the best valid solution for the instance in the --start file.
func (f *solveFlags) readStart(cmd *cobra.Command, input string, archive *xhstt.Archive, saver *saver) (best *xhstt.Solution, err error) {
	if f.start == "" {
		return nil, nil
	}
	if f.start != input {
		if archive, err = f.readArchive(cmd, f.start); err != nil {
			return nil, err
		}
	}
	if best, _ = bestStored(cmd, saver.instance, archive.Solutions); best == nil {
		return nil, fmt.Errorf("%s holds no valid solution for instance %q", f.start, saver.instance.ID)
	}
	return best, saver.keep(f.start, archive)
}

// search solves until the time is up or a signal comes, showing and saving its progress.
func (f *solveFlags) search(ctx context.Context, cmd *cobra.Command, instance *xhstt.Instance, options hybrid.Options, saver *saver) (hybrid.Result, []results.Progress, error) {
	display := newDisplay(cmd.ErrOrStderr(), options.Time, f.quiet)
	watcher := watch(display, saver)
	defer watcher.stop()
	var trace []results.Progress
	options.Progress = func(result hybrid.Result) {
		cost := result.Evaluation.Cost
		trace = append(trace, results.Progress{Seconds: secondsSoFar(), Hard: cost.Hard, Soft: cost.Soft, LowerBound: result.LowerBound})
		watcher.note(result)
	}
	if options.Time > 0 {
		// Writing takes about as long as reading did, unless that waited on a pipe.
		spent := time.Since(processStart)
		options.Time = max(options.Time-spent-min(spent, time.Second), time.Millisecond)
	}
	work := hybrid.Solve
	if f.bounding {
		work = hybrid.Bound
	}
	result, err := work(ctx, instance, options)
	return result, trace, err
}

func secondsSoFar() float64 {
	return math.Round(time.Since(processStart).Seconds()*1000) / 1000
}

func (f *solveFlags) print(cmd *cobra.Command, instance *xhstt.Instance, result hybrid.Result, trace []results.Progress, interrupted bool) error {
	cost := result.Evaluation.Cost
	seconds := secondsSoFar()
	if f.json {
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		return printJSON(cmd.OutOrStdout(), outcome{
			instance.ID, cost.Hard, cost.Soft, result.LowerBound, result.Status, seconds, standing{cost, result.LowerBound}.gap(),
			costsByConstraint(instance, result.Evaluation), interrupted, memory.Sys >> 20, trace,
		})
	}
	if f.bounding && f.output == "" {
		_, err := fmt.Fprintf(cmd.OutOrStdout(), "%s: lower bound %d; the best timetable seen has hard %d, soft %d (%s) in %.1f s\n",
			printable.Text(instance.ID), result.LowerBound, cost.Hard, cost.Soft, result.Status, seconds)
		return err
	}
	return printSummary(cmd, f.output, instance, result.Evaluation, fmt.Sprintf(" (%s) in %.1f s", proofWords(result), seconds))
}
