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
	"github.com/bellsat/bellsat/internal/school/formats/source"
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
	input := []string{"--instance=" + j.Instance, "--", j.path}
	if c.Shuffle {
		input = []string{filepath.Join(scratch, "shuffled.xml")}
		if j.shuffled, err = c.writeShuffled(j, input[0]); err != nil {
			return err
		}
	}
	if j.isOwn && !c.Shuffle { // an archive may lack some of its wishes
		output += string(source.OwnForm)
	}
	if c.Rules != "" {
		input = slices.Insert(input, 0, "--rules="+c.Rules)
	}
	printed, err := c.execute(ctx, j.Setting.patience(), slices.Concat(
		[]string{"solve", "--json", "--quiet", "--output=" + output, fmt.Sprint("--seed=", j.Seed), fmt.Sprint("--ignore-unknown=", c.Reading.IgnoreUnknown)},
		j.Setting.flags(), input))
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
		return c.takeTimetable(run, j, output)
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
