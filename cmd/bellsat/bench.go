package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/campaign/bench"
	"github.com/bellsat/bellsat/internal/campaign/encodings"
	"github.com/bellsat/bellsat/results"
)

type benchFlags struct {
	benchOutputFlags
	dryRun, selects                           bool
	folder, instance, baseline, shard, rules  string
	seeds                                     []string
	settings                                  settingFlags
	slurm, quiet, ignoreUnknown, fit, shuffle bool
	shards                                    int
}

func benchCommand() *cobra.Command {
	var f benchFlags
	cmd := &cobra.Command{
		Use:   "bench [FILE_OR_DIR...] -o DIR",
		Short: "Run instances × seeds × settings, and tabulate them",
		Long: `Solves every instance with every seed and setting, one run at a time, and
prints a table of all the runs in DIR. Without inputs, it only prints the table.

Each run is kept as a file of its own, so the same command resumes a campaign,
and campaigns merge by being in one folder. Exits with 1 if a run failed.`,
		Example: `  bellsat bench example:village example:town --time 5s --seed 1-3 -o runs
  bellsat bench schools/ --mode hybrid,goal --time 10s,60s -o modes
  bellsat bench schools/ --solver anytime,oll --solver 'clasp {}' --columns solver -o solvers
  bellsat bench -o solvers --cells rank --format latex --anytime anytime.svg --cactus cactus.svg
  bellsat bench -o runs --compare older-runs
  bellsat bench schools/ --seed 1-10 --threads 2 -o runs --slurm`,
		ValidArgsFunction: completeArchive,
		RunE:              action(f.run),
	}
	flags := cmd.Flags()
	flags.StringVarP(&f.folder, "output", "o", "", "keep the runs in `DIR`")
	flags.StringVar(&f.instance, "instance", "", "run only the instance with this `ID`")
	addIgnoreFlag(cmd, &f.ignoreUnknown)
	flags.StringSliceVar(&f.seeds, "seed", []string{"1"}, "the `SEEDS`, as in 1-3,7")
	f.settings.add(flags)
	flags.BoolVar(&f.shuffle, "shuffle", false, "solve copies of the schools, renamed and reordered by each seed")
	flags.StringVar(&f.rules, "rules", "", "put every school under the rules in the TOML `FILE`")
	f.addOutputs(cmd)
	flags.BoolVar(&f.dryRun, "dry-run", false, "run nothing, but list the runs to go and say how long they may take")
	flags.BoolVar(&f.selects, "select", false, "run nothing, and show only the runs in DIR that these inputs and flags ask for")
	flags.StringVar(&f.baseline, "compare", "", "compare with the campaign in `DIR`")
	flags.StringVar(&f.shard, "shard", "", "make only the `I/N`-th share of the runs, counting from 1")
	flags.BoolVar(&f.slurm, "slurm", false, "write a Slurm job array over the shards into DIR, and run nothing")
	flags.IntVar(&f.shards, "shards", 0, "give the job array `N` tasks (default one for each run)")
	flags.BoolVar(&f.fit, "fit", false, "in place of the table, fit a linear model from the inputs' SAT features to their soft costs")
	flags.BoolVarP(&f.quiet, "quiet", "q", false, "show no progress")
	completeWith(cmd, "mode", modeNames...)
	completeWith(cmd, "algorithm", algorithmNames...)
	completeWith(cmd, "solver-format", "legacy", "2022")
	return cmd
}

func (f *benchFlags) check(inputs []string, given func(flag string) bool) error {
	switch {
	case f.folder == "" || f.folder == files.Standard:
		return errors.New("bench needs a folder for its runs: give -o DIR")
	case len(inputs) == 0 && (f.slurm || given("shard")):
		return errors.New("--slurm and --shard need archives to solve")
	case f.slurm && (given("shard") || given("compare") || slices.Contains(inputs, files.Standard)):
		return errors.New("--slurm goes with neither --shard, --compare nor standard input")
	case f.fit && (len(inputs) == 0 || f.slurm || given("compare") || slices.Contains(inputs, files.Standard)):
		return errors.New("--fit needs input files, and goes with neither --slurm nor --compare")
	case given("rules") && (f.rules == "" || f.rules == files.Standard || f.fit):
		return errors.New("--rules needs a file name, and does not go with --fit")
	case given("shards") && (!f.slurm || f.shards < 1):
		return errors.New("--shards goes with --slurm, and must be at least 1")
	case (f.dryRun || f.selects) && (len(inputs) == 0 || f.slurm || f.dryRun == f.selects):
		return errors.New("--dry-run and --select need inputs, and go with neither --slurm nor each other")
	default:
		return f.checkOutputs(given)
	}
}

func (f *benchFlags) campaign(cmd *cobra.Command, inputs []string) (*results.Campaign, error) {
	if f.slurm && !cmd.Flags().Changed("threads") {
		f.settings.threads = []int{1} // the cores of this machine say nothing of a node's
	}
	c := &results.Campaign{
		Inputs: slices.Clone(inputs), Instance: f.instance, Folder: f.folder, Shards: f.shards, Rules: f.rules, Shuffle: f.shuffle,
	}
	c.Reading.IgnoreUnknown = f.ignoreUnknown
	var seedsErr, settingsErr, shardErr error
	c.Seeds, seedsErr = parseSeeds(f.seeds)
	c.Settings, settingsErr = f.settings.combine(cmd.Flags().Changed)
	if cmd.Flags().Changed("shard") {
		c.Shard, c.Shards, shardErr = parseShard(f.shard)
	}
	if err := errors.Join(f.check(inputs, cmd.Flags().Changed), seedsErr, settingsErr, shardErr); err != nil {
		return nil, usage.Errorf("%w", err)
	}
	if f.fit && len(c.Settings) > 1 {
		return nil, usage.Errorf("--fit takes one setting")
	}
	hasFormula := func(s results.Setting) bool { return s.Mode == string(hybrid.MaxSAT) }
	if f.cells == "size" && len(inputs) > 0 && !slices.ContainsFunc(c.Settings, hasFormula) {
		return nil, usage.Errorf("--cells size needs --mode maxsat, since no other mode has a formula")
	}
	f.warnOfIdleFlags(cmd, c)
	if !f.quiet || f.slurm { // which has warnings, and no progress
		c.Log = cmd.ErrOrStderr()
	}
	var err error
	c.Program, err = os.Executable()
	return c, err
}

// warnOfIdleFlags is for those that could be taken to have made a difference.
func (f *benchFlags) warnOfIdleFlags(cmd *cobra.Command, c *results.Campaign) {
	choosers := []string{"instance", "seed", "shuffle", "mode", "time", "threads", "steps", "algorithm", "solver", "encoding", "set"}
	searches := func(s results.Setting) bool { return s.Mode != string(hybrid.MaxSAT) }
	if at := slices.IndexFunc(choosers, cmd.Flags().Changed); at >= 0 && len(c.Inputs) == 0 {
		warn(cmd, "without inputs, --"+choosers[at]+" chooses nothing; to show only some runs, give their inputs and flags, and --select")
	} else if f.settings.set != nil && !slices.ContainsFunc(c.Settings, searches) {
		warn(cmd, "--set changes the local search, which mode maxsat uses only if a formula is too large")
	}
}

func (f *benchFlags) run(cmd *cobra.Command, inputs []string) error {
	campaign, err := f.campaign(cmd, inputs)
	if err != nil {
		return err
	}
	if f.slurm {
		return writeSlurm(cmd, campaign)
	}
	remove, err := bench.KeepStandardInput(campaign, cmd.InOrStdin())
	if err != nil {
		return err
	}
	defer remove()
	draw, err := f.plotter(f.folder, warner(cmd))
	if err != nil {
		return err
	}
	if f.dryRun {
		return printMissing(cmd, campaign)
	}
	// A baseline that is missing should not wait for the runs to be noticed.
	var baseline []*results.Run
	var baselineErr, runErr error
	if f.baseline != "" {
		baseline, baselineErr = bench.Load(f.baseline)
		if baseline == nil {
			return baselineErr
		}
	}
	if len(inputs) > 0 && !f.selects {
		runErr = withIgnoreHint(campaign.Run(untilSignal(cmd.Context())))
	}
	if usage.IsWrong(runErr) {
		return runErr
	}
	runs, err := f.load(campaign)
	if runs == nil && (runErr != nil || campaign.Shards > 0) {
		return runErr
	}
	if runs != nil && f.fit {
		err = errors.Join(err, printFit(cmd.Context(), cmd.OutOrStdout(), campaign, runs))
	} else if runs != nil {
		err = errors.Join(err, f.tabulate(cmd.OutOrStdout(), runs, baseline))
	}
	if runs != nil {
		err = errors.Join(err, draw(runs))
	}
	return errors.Join(runErr, baselineErr, err)
}

// load returns the runs to show. Those of this command's settings come first, so that columns are in the order in which they were given.
func (f *benchFlags) load(campaign *results.Campaign) ([]*results.Run, error) {
	if f.selects {
		return selectRuns(campaign)
	}
	runs, err := bench.Load(f.folder)
	if len(campaign.Inputs) == 0 {
		return runs, err
	}
	key := func(s results.Setting) results.Setting {
		s.Shuffled, s.Rules, s.Encoding = false, "", encodings.Key(s.Encoding)
		return s
	}
	var given []results.Setting
	for _, setting := range campaign.Settings {
		given = append(given, key(setting))
	}
	places := map[*results.Run]uint{}
	for _, run := range runs {
		places[run] = uint(slices.Index(given, key(run.Setting)))
	}
	slices.SortStableFunc(runs, func(a, b *results.Run) int { return cmp.Compare(places[a], places[b]) })
	return runs, err
}

// writeSlurm hands the tasks this command's own flags. It fixes the threads, so
// that nodes of different sizes still make the same runs.
func writeSlurm(cmd *cobra.Command, campaign *results.Campaign) error {
	var args []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if flag.Name == "slurm" || flag.Name == "shards" || !flag.Changed && flag.Name != "threads" {
			return
		}
		values := []string{flag.Value.String()}
		if list, isList := flag.Value.(pflag.SliceValue); isList {
			values = list.GetSlice()
		}
		for _, value := range values {
			args = append(args, "--"+flag.Name+"="+value)
		}
	})
	path, err := campaign.WriteSlurm(slices.Concat(args, []string{"--"}, campaign.Inputs))
	if err != nil {
		return err
	}
	if !cmd.Flags().Changed("threads") {
		fmt.Fprintln(cmd.ErrOrStderr(), "Each task asks for one core; --threads gives it more.")
		fmt.Fprintln(cmd.ErrOrStderr(), "Without --slurm, it takes --threads 1 to find these runs.")
	}
	fmt.Fprintln(cmd.ErrOrStderr(), "Submit this script with sbatch. Afterwards, bench with -o alone prints the table.")
	_, err = fmt.Fprintln(cmd.OutOrStdout(), printable.Text(path))
	return err
}
