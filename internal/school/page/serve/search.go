package serve

import (
	"context"
	"fmt"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/solving"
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
	name      string           // of its step in the history
	before    *document.School // that step
	isRunning bool
	best      *editing.Draft // nil at first
	trace     []results.Progress
	isBest    bool // its timetable is proved so
	hasStep   bool // that has been made
	failure   error
}

// replanningTime is for a search that follows from another action.
const replanningTime = 10 * time.Second

// solve starts a search. Its result is one step to undo.
func (d *Desk) solve(limit time.Duration, fewChanges bool) {
	ctx, cancel := context.WithCancel(context.Background())
	s := &search{cancel: cancel, ended: make(chan struct{}), started: time.Now(), limit: limit, name: searchName(d.draft, fewChanges), before: d.document.School, isRunning: true}
	from := d.draft
	d.forgetWhy()
	task := solving.Task{Draft: from, Instance: from.Instance, FewChanges: fewChanges}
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
		result, err := task.Solve(ctx, options)
		close(found)
		<-followed
		d.conclude(s, from, result, err)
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
				d.record(s)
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

func (d *Desk) conclude(s *search, from *editing.Draft, result hybrid.Result, err error) {
	var draft *editing.Draft
	if err == nil {
		draft, err = from.With(result.Solution)
	}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	s.isRunning, s.failure = false, err
	d.version++
	if err != nil && s.best == nil {
		return
	}
	if err != nil {
		draft = s.best // which may have been saved
	}
	d.note(s, draft)
	d.record(s)
	opened, _ := d.document.With(d.work.School) // only a draft differs, so nothing is compiled
	d.show(opened, draft)
	s.isBest = result.Status == hybrid.Optimal
	if draft.Evaluation.Cost.Hard > 0 {
		d.inquire(0)
	}
}

func searchName(from *editing.Draft, fewChanges bool) string {
	switch {
	case from.IsBlank():
		return "Solve"
	case fewChanges:
		return "Re-plan"
	}
	return "Improve"
}

// record saves a search's best timetable. All of them are one step to undo.
func (d *Desk) record(s *search) {
	cost, school := s.best.Evaluation.Cost, d.with(s.best)
	what := fmt.Sprintf("%s, to hard cost %d and soft cost %d", s.name, cost.Hard, cost.Soft)
	switch {
	case s.hasStep:
		d.work.Amend(what, s.before, school)
	case !school.IsSameAs(d.document.School):
		d.work.Do(what, school, nil)
		s.hasStep = true
	}
	d.save()
}

// stop waits for any search to end, and reports whether one was running. The mutex must be free.
func (d *Desk) stop() (wasRunning bool) {
	d.mutex.Lock()
	s, wasRunning := d.search, d.isSolving()
	d.mutex.Unlock()
	if s != nil {
		s.cancel()
		<-s.ended
	}
	return wasRunning
}

func (d *Desk) isSolving() bool { return d.search != nil && d.search.isRunning }
