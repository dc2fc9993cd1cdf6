package hybrid

import (
	"context"

	"golang.org/x/sync/errgroup"
)

// isRepeatable reports whether the run is limited by steps alone. Nothing may then depend on which thread is quicker.
func (t *timeline) isRepeatable() bool {
	return t.time == 0
}

// inParallel runs some work on so many workers, which share their timetables as they find them. In a repeatable run,
// each has an incumbent of its own instead, and those are merged in order at the end. The first worker's is the run's.
func (r *run) inParallel(ctx context.Context, workers int, work func(ctx context.Context, r *run, worker int) error) error {
	var running errgroup.Group
	runs := []*run{r}
	contexts := []context.Context{ctx}
	for range workers - 1 {
		own := *r
		private, finish := context.WithCancel(ctx)
		defer finish()
		if r.isRepeatable() {
			own.incumbent = r.incumbent.fork(finish)
		}
		runs, contexts = append(runs, &own), append(contexts, private)
	}
	for worker, own := range runs {
		running.Go(func() error { return work(contexts[worker], own, worker) })
	}
	err := running.Wait()
	for _, own := range runs {
		// Once the first has a proof, the others were stopped at some moment or other.
		if own.incumbent != r.incumbent && r.incumbent.result().Status != Optimal {
			r.incumbent.merge(own.incumbent)
		}
	}
	return err
}
