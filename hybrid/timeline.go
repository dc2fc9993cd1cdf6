package hybrid

import (
	"context"
	"time"

	"github.com/bellsat/bellsat/internal/engine/search"
)

// timeline deals a run's time and steps out to its phases, by fractions of the whole.
type timeline struct {
	began time.Time
	time  time.Duration
	steps int64
	dealt float64
}

func (t *timeline) budget(from, to float64) search.Budget {
	var budget search.Budget
	if t.time > 0 {
		budget.Deadline = t.began.Add(time.Duration(to * float64(t.time)))
	}
	if t.steps > 0 {
		budget.Steps = max(int64((to-from)*float64(t.steps)), 1)
	}
	return budget
}

// shareFor returns the share of the whole that some time is. Steps are reckoned at a typical speed.
func (t *timeline) shareFor(length time.Duration) (share float64) {
	if t.time > 0 {
		share = float64(length) / float64(t.time)
	}
	if t.steps > 0 {
		share = max(share, length.Seconds()*search.StepsPerSecond/float64(t.steps))
	}
	return share
}

// until deals out all up to a fraction, with any time that earlier phases did not use.
func (t *timeline) until(end float64) search.Budget {
	from := t.dealt
	t.dealt = end
	return t.budget(from, end)
}

// next deals out a share. Its time counts from now, so that neither a phase that
// ended early nor one that took long to set up changes its length.
func (t *timeline) next(share float64) search.Budget {
	budget := t.until(t.dealt + share)
	if t.time > 0 {
		now := float64(time.Since(t.began)) / float64(t.time)
		budget.Deadline = t.budget(0, min(now+share, 1)).Deadline
	}
	return budget
}

// refund takes back what a share was dealt but did not need.
func (t *timeline) refund(share float64, steps int64) {
	if t.steps > 0 {
		t.dealt -= max(share-float64(steps)/float64(t.steps), 0)
	} else {
		t.dealt = min(t.dealt, float64(time.Since(t.began))/float64(t.time))
	}
}

func isPast(budget search.Budget) bool {
	return !budget.Deadline.IsZero() && time.Now().After(budget.Deadline)
}

// restart makes what is left the whole, after work that had a share of the steps.
func (t *timeline) restart(share float64) {
	now := time.Now()
	if t.time > 0 {
		t.time = max(t.time-now.Sub(t.began), 1)
	}
	t.began, t.dealt, t.steps = now, 0, t.steps-int64(share*float64(t.steps))
}

// within ends a context at a budget's deadline, if it has one.
func within(ctx context.Context, budget search.Budget) (context.Context, context.CancelFunc) {
	if budget.Deadline.IsZero() {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, budget.Deadline)
}
