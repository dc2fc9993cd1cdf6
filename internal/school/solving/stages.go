package solving

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// Keeping each course in one room makes the search choose every room itself, which a large school cannot
// afford in a short run. That does better to find its times first, with rooms only counted.
const (
	leastLessonsForStages = 1500
	// A run is short if its threads together have less than this for each lesson.
	shortTimeEach, shortStepsEach = 10 * time.Millisecond, 10_000
	// The first stage has so many tenths of the run.
	timesTenths = 7
)

func (t Task) isShortOfTime(options hybrid.Options) bool {
	lessons, threads := len(t.Draft.Lessons), cmp.Or(options.Threads, runtime.GOMAXPROCS(0))
	isShort := options.Time > 0 && options.Time*time.Duration(threads) < shortTimeEach*time.Duration(lessons) ||
		options.Steps >= 10 && options.Steps*int64(threads) < shortStepsEach*int64(lessons)
	return isShort && lessons >= leastLessonsForStages && options.Start == nil && options.Mode != hybrid.MaxSAT
}

// solveInStages is [hybrid.Solve] on the task's instance.
func (t Task) solveInStages(ctx context.Context, options hybrid.Options) (hybrid.Result, error) {
	others := slices.DeleteFunc(slices.Clone(t.Instance.Constraints), func(c xhstt.Constraint) bool {
		return !c.Required && t.Draft.View.Origins[c.ID].Kind == document.SameRoom
	})
	if len(others) == len(t.Instance.Constraints) || !t.isShortOfTime(options) {
		return hybrid.Solve(ctx, t.Instance, options)
	}
	best := &incumbent{Task: t, judge: t.Instance, progress: options.Progress}
	first, began := options, time.Now()
	first.Time, first.Steps, first.Progress = options.Time*timesTenths/10, options.Steps*timesTenths/10, best.offer
	timed, err := hybrid.Solve(ctx, t.Instance.With(others), first)
	if err != nil {
		return timed, err
	}
	if best.offer(timed); best.err != nil {
		return timed, best.err
	}
	options.Start, options.Steps = best.result.Solution, options.Steps-first.Steps
	if options.Time > 0 {
		options.Time = max(options.Time-time.Since(began), 1)
	}
	result, err := hybrid.Solve(ctx, t.Instance, options)
	result.Phases = slices.Concat(timed.Phases, result.Phases)
	return result, err
}
