package hybrid

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

const (
	// A larger formula would take several gigabytes on each thread.
	maxFormulaClauses = 16_000_000
	// Costing a model takes milliseconds, so the next waits this many times as long.
	decodePatience = 20
	windUpTime     = 300 * time.Millisecond
	// Otherwise it waits a tenth of the time so far, within these limits, so that an early model is dated nearly right.
	firstDecodePause, usualDecodePause = time.Millisecond, 50 * time.Millisecond
)

// solveFormula is mode MaxSAT. If no timetable has hard cost 0, it goes on to
// the relaxed formula, for the least hard cost and then the least soft cost.
// It gives up on a formula that cannot be made.
func (r *run) solveFormula(ctx context.Context) (gaveUp bool, _ error) {
	timed := ctx
	if deadline := r.budget(0, 1).Deadline; !deadline.IsZero() {
		var cancel context.CancelFunc
		timed, cancel = context.WithDeadline(ctx, deadline)
		defer cancel()
	}
	for _, relax := range []bool{false, true} {
		f := &formulaRun{run: r}
		var err error
		switch f.encoding, err = r.encode(timed, &f.formula, constraints.Options{Relax: relax}, maxFormulaClauses); {
		case r.incumbent.result().Status == Optimal:
			return false, nil
		case timed.Err() != nil:
			r.incumbent.warn("the run ended before the formula was made")
			return false, nil
		case err != nil:
			r.incumbent.warn(fmt.Sprintf("%v, so local search took over", err))
			return true, nil
		}
		status, err := f.solve(timed)
		if err == nil && !relax {
			err = r.confirm(timed, status, maxFormulaClauses)
		}
		if err != nil || status != maxsat.Unsatisfiable {
			return false, err
		}
	}
	return false, errors.New("the relaxed formula has no model, which is a fault in Bellsat")
}

// formulaRun is the search on one formula.
type formulaRun struct {
	*run
	formula  maxsat.Formula
	encoding *constraints.Encoding
	hint     []sat.Lit
	ceiling  *int64 // if set, the formula may lack the timetables that cost more
	passed   func() // is called once the bound is above that

	decoded maxsat.Result // the last whose model was offered
	err     error
}

func (f *formulaRun) solve(ctx context.Context) (maxsat.Status, error) {
	if f.options.Start != nil {
		// A start that the formula cannot express gives no hint, but stays the one to beat.
		f.hint, _ = f.encoding.Literals(f.options.Start)
	}
	if f.options.Outside != nil {
		return f.solveOutside(ctx)
	}
	if f.isRepeatable() && f.options.Threads > 1 {
		return f.solveApart(ctx)
	}
	return f.solveInside(ctx)
}

// solveApart gives each thread a search of its own, since what they share would depend on their speeds.
func (f *formulaRun) solveApart(ctx context.Context) (maxsat.Status, error) {
	statuses := make([]maxsat.Status, f.options.Threads)
	err := f.inParallel(ctx, len(statuses), func(ctx context.Context, r *run, worker int) (err error) {
		alone := *r
		alone.options.Threads, alone.options.Seed = 1, r.options.Seed+uint64(worker)<<32
		if alone.options.Algorithm == "" && worker == 1 {
			alone.options.Algorithm = maxsat.OLL
		}
		own := *f
		own.run = &alone
		statuses[worker], err = own.solveInside(ctx)
		return err
	})
	return slices.Max(statuses), err
}

func (f *formulaRun) solveInside(ctx context.Context) (maxsat.Status, error) {
	options := maxsat.Options{Algorithm: f.options.Algorithm, Threads: f.options.Threads, Seed: f.options.Seed, Hint: f.hint}
	if f.options.Steps > 0 {
		options.Conflicts = max(f.options.Steps/stepsPerConflict, 1)
	}
	if f.isRepeatable() {
		options.Progress = f.note
		final, err := maxsat.Solve(ctx, &f.formula, options)
		f.note(final)
		return final.Status, errors.Join(err, f.err)
	}
	// Models can come faster than they are costed, so only the latest is.
	var latest atomic.Pointer[maxsat.Result]
	options.Progress = func(result maxsat.Result) { latest.Store(&result) }
	solved := make(chan error, 1)
	var final maxsat.Result
	go func() {
		var err error
		final, err = maxsat.Solve(ctx, &f.formula, options)
		solved <- err
	}()
	ended, pause, started := ctx.Done(), firstDecodePause, time.Now()
	for late := false; ; {
		select {
		case err := <-solved:
			f.note(final)
			return final.Status, errors.Join(err, f.err)
		case <-ended:
			// Encoding the cost of a huge formula cannot be interrupted, so the
			// search gets only a moment to wind up.
			ended, late, pause = nil, true, windUpTime
			continue
		case <-time.After(pause):
		}
		pause = min(max(time.Since(started)/10, firstDecodePause), usualDecodePause)
		if result := latest.Swap(nil); result != nil {
			began := time.Now()
			f.note(*result)
			pause = max(pause, decodePatience*time.Since(began))
		}
		if late {
			return f.decoded.Status, f.err
		}
	}
}

// solveOutside takes an outside solver's model, but not its word: a claim of
// optimality or infeasibility counts only if our own solver soon proves it too.
func (f *formulaRun) solveOutside(ctx context.Context) (maxsat.Status, error) {
	began := time.Now()
	result, claim, err := f.options.Outside.Solve(ctx, &f.formula)
	f.note(result)
	if err != nil || f.err != nil {
		return result.Status, errors.Join(err, f.err)
	}
	switch {
	case !result.HasModel() && (claim == maxsat.Satisfiable || claim == maxsat.Optimum):
		f.incumbent.warn("the outside solver reported a solution, but printed no usable model; it may need an option, as sat4j needs -i")
		return result.Status, nil
	case claim != maxsat.Optimum && claim != maxsat.Unsatisfiable:
		if !result.HasModel() {
			f.incumbent.warn("the outside solver found no model in time")
		}
		return result.Status, nil
	case ctx.Err() != nil:
		if f.incumbent.result().Status != Optimal {
			f.incumbent.warn(f.doubt(claim))
		}
		return result.Status, nil
	}
	ctx, cancel := context.WithTimeout(ctx, 2*time.Second+2*time.Since(began))
	defer cancel()
	if result.HasModel() {
		if f.hint, err = f.encoding.Literals(f.encoding.Decode(result.Model.Holds)); err != nil {
			return result.Status, err
		}
	}
	status, err := f.solveInside(ctx)
	switch {
	case f.decoded.HasModel() && (!result.HasModel() || f.decoded.Cost < result.Cost):
		f.incumbent.warn(f.doubt(claim) + ": it found a better model")
	case status != claim && f.incumbent.result().Status != Optimal:
		f.incumbent.warn(f.doubt(claim))
	}
	return status, err
}

// doubt is the warning of a claim that is not confirmed. Campaigns know it by its words.
func (f *formulaRun) doubt(claim maxsat.Status) string {
	scope := ""
	if f.encoding.Options.Relax {
		scope = " for the relaxed formula"
	} else if f.isRestricted() {
		scope = " for a restricted formula"
	}
	return fmt.Sprintf("the outside solver claims %s%s, which Bellsat's own search did not confirm", claim, scope)
}

// note passes a model and a bound on to the incumbent.
func (f *formulaRun) note(result maxsat.Result) {
	isLiteral := f.encoding.Options.PartSeats
	if result.Model != nil && (!isLiteral || !f.isRestricted()) && (!f.decoded.HasModel() || result.HasModel() && result.Cost < f.decoded.Cost) {
		f.decoded, f.err = result, errors.Join(f.err, f.incumbent.offer(f.encoding.Decode(result.Model.Holds)))
	}
	f.noteBound(result)
}

func (f *formulaRun) noteBound(result maxsat.Result) {
	if f.encoding.Options.Relax || !result.HasModel() || !f.encoding.Options.PartSeats && f.isRestricted() {
		return
	}
	bound := int64(result.LowerBound)
	if f.ceiling != nil {
		bound = min(bound, *f.ceiling+1)
	}
	f.incumbent.provedBound(bound)
	if f.hasPassed(f.ceiling) {
		f.passed()
	}
}
