// Package hybrid is the front door of the library: [Solve] makes a timetable
// for an instance, with SAT, MaxSAT and local search.
package hybrid

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"sync"
	"time"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/engine/tuning"
	"github.com/bellsat/bellsat/xhstt"
)

// run is one call of Solve or Bound.
type run struct {
	timeline
	instance        *xhstt.Instance
	options         Options
	tuning          tuning.Table
	incumbent       *incumbent
	isStartFeasible bool

	// Made once, if a thread needs them.
	reduced   func() *presolve.Problem
	unreduced func() *search.Model
}

// Solve returns the best timetable that it finds within the limits, and stops
// early at one that is proved best. When the context ends it returns the best
// so far, with no error: every instance gets a valid timetable.
//
// Where it costs nothing, the timetable has every lesson placed within one day,
// every role filled, and each class in few rooms. Undone says what is left.
func Solve(ctx context.Context, instance *xhstt.Instance, options Options) (Result, error) {
	return runWith(ctx, instance, options, func(r *run, searching context.Context) error {
		return r.searchAndTidy(ctx, searching)
	})
}

func runWith(ctx context.Context, instance *xhstt.Instance, options Options, work func(*run, context.Context) error) (Result, error) {
	options, err := withDefaults(ctx, options)
	if err != nil {
		return Result{}, err
	}
	if err := kinds.Check(instance); err != nil {
		return Result{}, err
	}
	if err := (constraints.Options{Encodings: options.Encodings}).Validate(instance); err != nil {
		return Result{}, err
	}
	table, err := tuning.With(options.Set)
	if err != nil {
		return Result{}, err
	}
	ctx, finish := context.WithCancel(ctx)
	defer finish()
	r := &run{
		instance:  instance,
		options:   options,
		tuning:    table,
		timeline:  timeline{began: time.Now(), time: options.Time, steps: options.Steps},
		incumbent: &incumbent{instance: instance, progress: options.Progress, finish: finish},
		reduced:   sync.OnceValue(func() *presolve.Problem { return presolve.New(instance, presolve.Heuristic) }),
		unreduced: sync.OnceValue(func() *search.Model {
			model := search.CompileUnreduced(instance)
			model.Table = table
			return model
		}),
	}
	if err := r.incumbent.offer(cmp.Or(options.Start, &xhstt.Solution{})); err != nil {
		return Result{}, err
	}
	r.isStartFeasible = r.cost().Hard == 0
	err = work(r, ctx)
	return r.incumbent.result(), err
}

func withDefaults(ctx context.Context, options Options) (Options, error) {
	if options.Time < 0 || options.Steps < 0 || options.Threads < 0 {
		return options, errors.New("time, steps and threads must not be negative")
	}
	options.Threads = cmp.Or(options.Threads, runtime.GOMAXPROCS(0))
	if options.Time == 0 && options.Steps == 0 {
		options.Time = DefaultTime
	}
	if deadline, limited := ctx.Deadline(); limited && options.Time > 0 {
		options.Time = max(min(options.Time, time.Until(deadline)), 1)
	}
	var err error
	options.Mode, err = ParseMode(string(cmp.Or(options.Mode, Hybrid)))
	return options, err
}
