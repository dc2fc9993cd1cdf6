package serve

import (
	"context"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/results"
	"github.com/bellsat/bellsat/xhstt"
)

// search is the one that runs, or the last.
type search struct {
	cancel  context.CancelFunc
	ended   chan struct{}
	started time.Time
	limit   time.Duration
	// These are under the desk's mutex.
	isRunning bool
	best      *editing.Draft // nil at first
	trace     []results.Progress
	isBest    bool // its timetable is proved so
	failure   error
}

// solve starts a search. Its result is one step to undo.
func (d *Desk) solve(limit time.Duration, fewChanges bool) {
	ctx, cancel := context.WithCancel(context.Background())
	s := &search{cancel: cancel, ended: make(chan struct{}), started: time.Now(), limit: limit, isRunning: true}
	from, instance := d.draft, d.draft.ToSolve(fewChanges)
	d.search, d.version = s, d.version+1
	found := make(chan *xhstt.Solution, 1)
	options := hybrid.Options{Time: limit, Seed: uint64(d.version), Progress: func(result hybrid.Result) {
		select { // only the latest is of use
		case <-found:
		default:
		}
		found <- result.Solution
	}}
	if !from.IsBlank() {
		options.Start = from.Solution()
	}
	followed := make(chan struct{})
	go func() {
		d.follow(s, from, found)
		close(followed)
	}()
	go func() {
		defer close(s.ended)
		defer cancel()
		result, err := hybrid.Solve(ctx, instance, options)
		close(found)
		<-followed
		d.conclude(s, from, instance, result, err)
	}()
}

// follow shows a search's timetables, and saves one every few seconds. It pauses, so as to take little from the search.
func (d *Desk) follow(s *search, from *editing.Draft, found <-chan *xhstt.Solution) {
	const pause, savePause = 250 * time.Millisecond, 2 * time.Second
	ticks := time.NewTicker(savePause)
	defer ticks.Stop()
	for isSaved := true; ; {
		select {
		case <-ticks.C:
			if d.mutex.Lock(); !isSaved {
				d.save(s.best)
			}
			d.mutex.Unlock()
			isSaved = true
		case solution, isOpen := <-found:
			if !isOpen {
				return
			}
			if draft, err := from.With(solution); err == nil {
				d.mutex.Lock()
				d.note(s, draft)
				d.mutex.Unlock()
				isSaved = false
			}
			time.Sleep(pause)
		}
	}
}

func (d *Desk) note(s *search, draft *editing.Draft) {
	cost := draft.Evaluation.Cost
	s.best, s.trace, d.version = draft, append(s.trace, results.Progress{Seconds: time.Since(s.started).Seconds(), Hard: cost.Hard, Soft: cost.Soft}), d.version+1
}

func (d *Desk) conclude(s *search, from *editing.Draft, solved *xhstt.Instance, result hybrid.Result, err error) {
	var draft *editing.Draft
	if err == nil {
		draft, err = from.With(result.Solution)
	}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if s.isRunning, s.failure, d.version = false, err, d.version+1; err != nil {
		return
	}
	d.note(s, draft)
	d.commit(draft)
	// A proof under pins, or under a cost for changes, is none about the school itself.
	s.isBest = result.Status == hybrid.Optimal && solved == from.Instance
	if result.Evaluation.Cost.Hard > 0 {
		d.inquire(from.ToSolve(false))
	}
}

// stop waits for any search to end. The mutex must be free.
func (d *Desk) stop() {
	d.mutex.Lock()
	s := d.search
	d.mutex.Unlock()
	if s != nil {
		s.cancel()
		<-s.ended
	}
}

// inquiry looks for the reasons why a search has left requirements broken.
type inquiry struct {
	cancel context.CancelFunc
	found  *explain.Explanation // nil while it runs
}

func (d *Desk) inquire(instance *xhstt.Instance) {
	const limit = 30 * time.Second
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	why := &inquiry{cancel: cancel}
	d.why = why
	go func() {
		defer cancel()
		found, err := explain.Explain(ctx, instance, 1)
		if err != nil {
			found = explain.Explanation{Status: explain.Unknown}
		}
		d.mutex.Lock()
		defer d.mutex.Unlock()
		if why.found = &found; d.why == why {
			d.version++
		}
	}()
}

func (d *Desk) forgetWhy() {
	if d.why != nil {
		d.why.cancel()
		d.why = nil
	}
}
