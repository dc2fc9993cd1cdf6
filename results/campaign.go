package results

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/bellsat/bellsat/internal/base/files"
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/xhstt"
)

// Campaign is a run for each instance, seed and setting.
type Campaign struct {
	// Program is the path of bellsat. Each run is a process of it, so that a run
	// can fail alone, and its time and memory are those that a user would see.
	Program string
	// Inputs are archives, folders of archives, or example:NAME.
	Inputs []string
	// Instance, if set, leaves out the instances with other Ids.
	Instance string
	// Reading says how the inputs are read, here and in each run.
	Reading xhstt.ReadOptions
	// Rules, if set, is the path of a rules file that every school is put under.
	Rules string
	// Shuffle has each run solve a copy of its school, renamed and reordered by its seed.
	Shuffle  bool
	Seeds    []uint64
	Settings []Setting
	Folder   string
	// Shard and Shards, if set, choose every Shards-th run, from the Shard-th on.
	Shard, Shards int
	// Log, if set, gets a line for each run.
	Log io.Writer
}

// Run makes the runs that the folder lacks, one at a time, and tries again
// those that failed. Inputs that cannot be read and runs that fail make the
// error, but only a folder that cannot be written or the context ends it early.
func (c *Campaign) Run(ctx context.Context) error {
	if c.Shards < 0 || c.Shards > 0 && (c.Shard < 1 || c.Shard > c.Shards) {
		return fmt.Errorf("there is no shard %d of %d", c.Shard, c.Shards)
	}
	if err := c.makeFolder(); err != nil {
		return err
	}
	all, unread := c.plan()
	if unread != nil {
		c.log("warning: some inputs cannot be read, and are left out")
	}
	jobs, failures := c.pending(all), 0
	for position, j := range jobs {
		err := c.solve(ctx, &j)
		if ctx.Err() != nil || errors.Is(err, errInterrupted) {
			return fmt.Errorf("interrupted with %s to go; the same command resumes", count(len(jobs)-position, "run"))
		}
		outcome := fmt.Sprintf("%s in %.1f s", j.costWords(), j.Seconds)
		if err != nil {
			j.Error, outcome = err.Error(), "failed: "+err.Error()
			failures++
		}
		if err := j.saveIn(c.Folder); err != nil {
			return err
		}
		c.log(fmt.Sprintf("[%d/%d] %s: %s", position+1, len(jobs), j.describe(), outcome))
	}
	if failures > 0 {
		return errors.Join(unread, fmt.Errorf("%s failed; the same command tries again", count(failures, "run")))
	}
	return unread
}

func (c *Campaign) makeFolder() error {
	if err := os.MkdirAll(c.Folder, 0o777); err != nil {
		return err
	}
	_, err := files.NewOutput(filepath.Join(c.Folder, "any"+runSuffix))
	return err
}

// pending returns the jobs of the shard that are not done.
func (c *Campaign) pending(all []job) []job {
	// A damaged file is as good as none, and its run is made again.
	kept, _ := Load(c.Folder)
	done := map[string]bool{}
	for _, run := range kept {
		done[run.identity()] = !run.failed()
	}
	var jobs []job
	skipped := 0
	for position, j := range all {
		switch {
		case c.Shards > 0 && position%c.Shards != c.Shard-1:
		case done[j.identity()]:
			skipped++
		default:
			jobs = append(jobs, j)
		}
	}
	if skipped > 0 {
		c.log(fmt.Sprintf("%s done already, %d to go", count(skipped, "run"), len(jobs)))
	}
	return jobs
}

func (c *Campaign) log(line string) {
	if c.Log != nil {
		fmt.Fprintln(c.Log, printable.Text(line))
	}
}
