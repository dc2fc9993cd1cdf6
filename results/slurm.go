package results

import (
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/bellsat/bellsat/internal/files"
)

// Slurm refuses a longer array unless it is configured otherwise.
const mostTasks = 1000

// WriteSlurm writes a Slurm job array into the folder, and returns its path.
// Each task runs the program with the arguments, in the present directory, and
// with --shard for its share. With Shards at 0, each run gets a task.
func (c *Campaign) WriteSlurm(args []string) (string, error) {
	jobs, err := c.plan()
	if err != nil {
		return "", err
	}
	if len(jobs) == 0 {
		return "", errors.New("the campaign has no runs")
	}
	if err := c.makeFolder(); err != nil {
		return "", err
	}
	directory, err := filepath.Abs(".")
	if err != nil {
		return "", err
	}
	tasks := min(len(jobs), mostTasks)
	if c.Shards > 0 {
		tasks = min(len(jobs), c.Shards)
	}
	lines := append([]string{"#!/bin/sh"}, c.directives(jobs, tasks)...)
	command := []string{"exec", quote(c.Program), "bench", fmt.Sprintf(`--shard "$SLURM_ARRAY_TASK_ID/%d"`, tasks)}
	for _, arg := range args {
		command = append(command, quote(arg))
	}
	lines = append(lines, "cd "+quote(directory)+" || exit", strings.Join(command, " "))

	path := filepath.Join(c.Folder, "campaign.sbatch")
	output, err := files.NewOutput(path)
	if err != nil {
		return "", err
	}
	return path, output.Write(func(w io.Writer) error {
		_, err := fmt.Fprintln(w, strings.Join(lines, "\n"))
		return err
	})
}

// Slurm reads its directives itself, and gives other characters a meaning.
var plainPath = regexp.MustCompile(`^[\pL\pN/._ +,=@:-]+$`)

func (c *Campaign) directives(jobs []job, tasks int) []string {
	const readingTime = 5 * time.Minute
	threads, timed, minutes := 1, true, make([]float64, tasks)
	longest := 0.0
	for position, j := range jobs {
		minutes[position%tasks] += j.Setting.patience().Minutes()
		threads, timed, longest = max(threads, j.Setting.Threads), timed && j.Setting.patience() > 0, max(longest, minutes[position%tasks])
	}
	options := []string{"job-name=bellsat", fmt.Sprint("array=1-", tasks), fmt.Sprint("cpus-per-task=", threads)}
	if timed {
		options = append(options, fmt.Sprintf("time=%.0f", math.Ceil(longest+readingTime.Minutes())))
	}
	if folder, err := filepath.Abs(c.Folder); err == nil && plainPath.MatchString(folder) {
		options = append(options, `output="`+folder+`/slurm-%A-%a.log"`)
	}
	for i := range options {
		options[i] = "#SBATCH --" + options[i]
	}
	return options
}

// quote makes any text one word of a shell command.
func quote(text string) string {
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
