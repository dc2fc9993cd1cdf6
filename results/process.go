package results

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/base/version"
	"github.com/bellsat/bellsat/internal/school/fet"
	"github.com/bellsat/bellsat/internal/school/fingerprint"
	"github.com/bellsat/bellsat/internal/school/source"
	"github.com/bellsat/bellsat/xhstt"
)

var (
	errInterrupted = errors.New("the run was interrupted")
	errEdited      = errors.New("the instance was edited during the campaign")
)

// solve makes a run in a process of its own, and fills in its outcome.
func (c *Campaign) solve(ctx context.Context, j *job) error {
	j.Version, j.Hardware, j.Started = version.String(), thisHardware(), time.Now().UTC().Truncate(time.Second)
	scratch, err := os.MkdirTemp("", "bellsat-bench-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	output := filepath.Join(scratch, "timetable") // a name that asks for the input's own kind
	printed, err := c.execute(ctx, j.Setting.patience(), slices.Concat(
		[]string{"solve", "--json", "--quiet", "--output=" + output, "--instance=" + j.Instance, fmt.Sprint("--seed=", j.Seed)},
		j.Setting.flags(), []string{fmt.Sprint("--ignore-unknown=", c.Reading.IgnoreUnknown), "--", j.path}))
	if err != nil {
		return err
	}
	var outcome struct {
		printedCosts
		Status      string         `json:"status"`
		MemoryMiB   uint64         `json:"memory_mib"`
		Trace       []printedCosts `json:"trace"`
		Interrupted bool           `json:"interrupted"`
	}
	if err := json.Unmarshal(printed, &outcome); err != nil {
		return fmt.Errorf("solve printed no result: %w", err)
	}
	if outcome.Interrupted {
		return errInterrupted
	}
	run := j.Run
	run.Status, run.Seconds, run.MemoryMiB, run.LowerBound = outcome.Status, outcome.Seconds, outcome.MemoryMiB, outcome.inWholeNumbers(run.Decimals).LowerBound
	for _, step := range outcome.Trace {
		run.Trace = append(run.Trace, step.inWholeNumbers(run.Decimals))
	}
	if err := c.take(&run, j, output); err != nil {
		return err
	}
	j.Run = run
	return nil
}

func (c *Campaign) take(run *Run, j *job, output string) error {
	if !j.isRoster {
		return run.takeTimetable(j.path, output, c.Reading)
	}
	_, err := source.Open(j.path, c.Reading)
	problem, _, err := rosterProblem(err)
	if problem == nil {
		return cmp.Or(err, errEdited)
	}
	return run.takeRoster(problem, output)
}

// execute returns what the program prints.
func (c *Campaign) execute(ctx context.Context, patience time.Duration, args []string) ([]byte, error) {
	const exitHardBroken = 3
	if patience > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, patience)
		defer cancel()
	}
	var complaints bytes.Buffer
	command := exec.CommandContext(ctx, c.Program, args...)
	command.Stderr = &complaints
	printed, err := command.Output()
	switch complaint := firstComplaint(complaints.String()); {
	case err == nil || command.ProcessState != nil && command.ProcessState.ExitCode() == exitHardBroken:
		return printed, nil
	case ctx.Err() != nil:
		return nil, fmt.Errorf("it had not ended after %v", patience)
	case complaint != "":
		return nil, errors.New(complaint)
	default:
		return nil, err
	}
}

// firstComplaint finds the error among what a run wrote to standard error.
func firstComplaint(written string) string {
	for line := range strings.Lines(written) {
		if !strings.HasPrefix(line, "warning: ") {
			return strings.TrimPrefix(strings.TrimSpace(line), "bellsat: ")
		}
	}
	return ""
}

// takeTimetable keeps the timetable that solve wrote for an input, and costs it afresh.
func (r *Run) takeTimetable(input, path string, reading xhstt.ReadOptions) error {
	written, err := source.Open(path, reading)
	if err != nil {
		return err
	}
	if len(written.Timetables()) != 1 {
		return errors.New("solve wrote no timetable")
	}
	school := written
	// A FET file's timetable is among its constraints, so the instance is the input's.
	if _, isFET := fet.Conflicts(written.Instances()[0], 0); isFET {
		if school, err = source.Open(input, reading); err != nil {
			return err
		}
	}
	instance, solution, err := written.Timetables()[0].Load(school.Instances()...)
	if err != nil {
		return err
	}
	if fingerprint.Of(instance) != r.Fingerprint {
		return errEdited
	}
	evaluation, err := instance.Evaluate(solution)
	if err != nil {
		return err
	}
	var timetable strings.Builder
	err = instance.WriteSolution(&timetable, solution, xhstt.Credit{
		Group: "Bellsat", Contributor: "Bellsat", Date: r.Started.Format(time.DateOnly),
		Description: fmt.Sprint("bellsat solve ", strings.Join(r.Setting.flags(), " "), " --seed=", r.Seed),
	})
	r.Hard, r.Soft, r.Timetable = evaluation.Cost.Hard, evaluation.Cost.Soft, timetable.String()
	return err
}
