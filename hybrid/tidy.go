package hybrid

import (
	"context"
	"time"

	"github.com/bellsat/bellsat/internal/engine/tidy"
)

const (
	// What the search leaves for tidying, if there can be anything to tidy.
	tidyShare    = 0.02
	mostTidyTime = 2 * time.Second
	// An interrupted run is still tidied, for this long.
	hurriedTidyTime = 200 * time.Millisecond
)

// searchAndTidy takes the caller's context, and the one that a proof ends too.
func (r *run) searchAndTidy(caller, searching context.Context) error {
	school, end := tidy.NewSchool(r.reduced()), r.budget(0, 1).Deadline
	if school.MayNeedWork() {
		r.time -= min(time.Duration(tidyShare*float64(r.time)), mostTidyTime)
	}
	if err := r.search(searching); err != nil {
		return err
	}
	ctx := caller
	if caller.Err() != nil {
		ctx, end = context.WithoutCancel(caller), time.Now().Add(hurriedTidyTime)
	}
	if !end.IsZero() {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, end)
		defer cancel()
	}
	return r.timed("tidying", func(*Phase) error { return r.tidy(ctx, school) })
}

func (r *run) tidy(ctx context.Context, school *tidy.School) error {
	best := r.incumbent.result()
	tidied, err := school.Tidy(ctx, tidy.Timetable{Solution: best.Solution, Evaluation: best.Evaluation})
	if err != nil {
		return err
	}
	r.incumbent.prefer(tidied.Solution, tidied.Evaluation)
	undone, err := school.Undone(tidied.Solution)
	r.incumbent.leaves(undone)
	return err
}
