// Screen measures what many of the search's switches and numbers do to its costs, all in one set of runs.
package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/bellsat/bellsat/internal/engine/tuning"
)

var (
	program = flag.String("bellsat", "bellsat", "the program to run")
	vary    = flag.String("vary", `use\..*`, "a regular expression for the names to vary")
	factor  = flag.Float64("factor", 1.6, "by which a number goes up or down")
	steps   = flag.String("steps", "1e7", "of each run, on one thread")
	count   = flag.Int("runs", 300, "in all")
	seed    = flag.Uint64("seed", 1, "of the whole design")
)

func main() {
	flag.Parse()
	if err := screen(flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func screen(schools []string) error {
	names, err := regexp.Compile("^(" + *vary + ")$")
	if err != nil {
		return err
	}
	var rows []tuning.Row
	for _, row := range tuning.Rows() {
		if names.MatchString(row.Name) {
			rows = append(rows, row)
		}
	}
	if len(schools) == 0 || len(rows) == 0 {
		return errors.New("give some schools, and a -vary that matches some of bellsat help tuning")
	}
	random := rand.New(rand.NewPCG(*seed, 0))
	runs := make([]run, *count)
	var running errgroup.Group
	running.SetLimit(runtime.NumCPU())
	for i := range runs {
		runs[i] = draw(schools[i%len(schools)], rows, *factor, random)
		running.Go(runs[i].solve)
	}
	if err := running.Wait(); err != nil {
		return err
	}
	fmt.Println("The change in cost with a switch off, or a number higher by the factor:")
	for i, e := range effects(runs, len(rows)) {
		fmt.Printf("%-24s %+6.1f%% ± %.1f\n", rows[i].Name, 100*e.size, 100*e.error)
	}
	return nil
}

func (r *run) solve() error {
	solving := exec.Command(*program, "solve", "--json", "-q", "--threads=1", "--steps="+*steps,
		fmt.Sprint("--seed=", r.seed), "--set="+strings.Join(r.set, ","), "--", r.school)
	solving.Stderr = os.Stderr
	// A run that leaves a hard cost exits with 3, and counts all the same.
	printed, err := solving.Output()
	if len(printed) == 0 {
		return fmt.Errorf("%s: %w", r.school, err)
	}
	return json.Unmarshal(printed, &r.cost)
}
