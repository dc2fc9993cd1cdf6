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

	"golang.org/x/sync/errgroup"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/localsearch"
	"github.com/bellsat/bellsat/xhstt"
)

// Where each phase ends, as a fraction of the whole budget.
const (
	hybridSATEnd  = 0.03
	goalSATEnd    = 0.2
	goalAnnealEnd = 0.8
	searchEnd     = 0.98 // the rest is a polish without reductions
)

// run is one call of Solve.
type run struct {
	instance  *xhstt.Instance
	options   Options
	began     time.Time
	incumbent *incumbent

	model, unreduced func() *localsearch.Model
	sharedStart      func() (*xhstt.Solution, error)
}

// Solve returns the best timetable that it finds within the limits, and stops
// early at one that is proved best. When the context ends it returns the best
// so far, with no error: every instance gets a valid timetable.
func Solve(ctx context.Context, instance *xhstt.Instance, options Options) (Result, error) {
	options, err := withDefaults(ctx, options)
	if err != nil {
		return Result{}, err
	}
	if err := (constraints.Options{Encodings: options.Encodings}).Validate(instance); err != nil {
		return Result{}, err
	}
	ctx, finish := context.WithCancel(ctx)
	defer finish()
	r := &run{
		instance:  instance,
		options:   options,
		began:     time.Now(),
		incumbent: &incumbent{instance: instance, progress: options.Progress, finish: finish},
		model:     sync.OnceValue(func() *localsearch.Model { return localsearch.Compile(instance) }),
		unreduced: sync.OnceValue(func() *localsearch.Model { return localsearch.CompileUnreduced(instance) }),
	}
	r.sharedStart = sync.OnceValues(func() (*xhstt.Solution, error) { return r.satStart(ctx, r.phase(0, goalSATEnd)) })
	if err := r.incumbent.offer(cmp.Or(options.Start, &xhstt.Solution{})); err != nil {
		return Result{}, err
	}
	if options.Mode == MaxSAT {
		err = r.solveFormula(ctx)
	} else {
		err = r.searchLocally(ctx)
	}
	return r.incumbent.result(), err
}

func (r *run) searchLocally(ctx context.Context) error {
	workers, ctx := errgroup.WithContext(ctx)
	for worker := range r.options.Threads {
		workers.Go(func() error { return r.work(ctx, worker) })
	}
	return workers.Wait()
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

// phase returns the part of the budget between two fractions. Time that an
// earlier phase did not use goes to it too.
func (r *run) phase(from, to float64) localsearch.Budget {
	var budget localsearch.Budget
	if r.options.Time > 0 {
		budget.Deadline = r.began.Add(time.Duration(to * float64(r.options.Time)))
	}
	if r.options.Steps > 0 {
		budget.Steps = max(int64((to-from)*float64(r.options.Steps)), 1)
	}
	return budget
}

// start returns the timetable that a worker begins from, or nil for a random one.
func (r *run) start(ctx context.Context, worker int) (*xhstt.Solution, error) {
	switch {
	case r.options.Start != nil:
		return r.options.Start, nil
	case r.options.Mode == Goal:
		return r.sharedStart()
	case r.options.Mode == Hybrid && worker == 0:
		return r.satStart(ctx, r.phase(0, hybridSATEnd))
	default:
		return nil, nil
	}
}

func (r *run) work(ctx context.Context, worker int) error {
	start, err := r.start(ctx, worker)
	if err != nil || ctx.Err() != nil {
		return err
	}
	search, err := r.newSearch(r.model(), worker, start)
	if err != nil {
		return err
	}
	anneal := search.Anneal
	// Full heat melts a given timetable, which may be better than the time allows.
	if r.options.Start != nil && worker%2 == 0 {
		anneal = search.Refine
	}
	if r.options.Mode == Goal {
		if err = anneal(ctx, r.phase(0, goalAnnealEnd)); err == nil {
			err = search.Iterate(ctx, r.phase(goalAnnealEnd, searchEnd))
		}
	} else {
		err = anneal(ctx, r.phase(0, searchEnd))
	}
	if err != nil || ctx.Err() != nil {
		return err
	}
	return r.polish(ctx, worker)
}

// polish gives the best timetable what the reductions withheld: a link broken
// on purpose, say, or a move that frees one room for a whole double lesson.
func (r *run) polish(ctx context.Context, worker int) error {
	budget := r.phase(searchEnd, 1)
	if !budget.Deadline.IsZero() && time.Now().After(budget.Deadline) {
		return nil
	}
	search, err := r.newSearch(r.unreduced(), worker, r.incumbent.result().Solution)
	if err != nil {
		return err
	}
	return search.Iterate(ctx, budget)
}

func (r *run) newSearch(model *localsearch.Model, worker int, start *xhstt.Solution) (*localsearch.Search, error) {
	search := model.NewSearch(r.options.Seed + uint64(worker)<<32)
	search.Improved = r.incumbent.offer
	if start == nil {
		return search, nil
	}
	return search, search.Start(start)
}
