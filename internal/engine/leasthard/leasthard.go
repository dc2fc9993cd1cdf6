// Package leasthard bounds the cost of a school that has no timetable of hard cost 0.
package leasthard

import (
	"context"
	"math"
	"time"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/xhstt"
)

// Proof is what is proved of a school that has no timetable of hard cost 0. Its keys are those of bound --json.
type Proof struct {
	// No timetable has a lower hard cost, and none with just that one has a lower soft cost.
	Hard int64 `json:"hard"`
	Soft int64 `json:"soft"`
}

// The shares of the time for counting, for cores, and for a timetable to show.
const countingShare, coreShare, timetableShare = 0.2, 0.3, 0.15

// Bound is [hybrid.Bound], but goes on where hard cost 0 is impossible. A timetable whose
// hard cost is just what the conflicts force keeps every other point. So a bound for the
// school without the conflicts' points is one on that timetable's soft cost.
func Bound(ctx context.Context, instance *xhstt.Instance, options hybrid.Options) (result hybrid.Result, least *Proof, err error) {
	whole, end := options.Time, time.Now().Add(options.Time)
	share := func(fraction float64) time.Duration {
		return max(min(time.Duration(fraction*float64(whole)), time.Until(end)), time.Millisecond)
	}
	explainer := explain.New(instance)
	counting, cancel := context.WithTimeout(ctx, share(countingShare))
	defer cancel()
	found := explainer.Count(counting, math.MaxInt)
	if found.HardBound == 0 {
		options.Time = share(1)
		if result, err = hybrid.Bound(ctx, instance, options); err != nil || result.Status != hybrid.Infeasible {
			return result, nil, err
		}
		options.Start = result.Solution
	}
	options.Time = share(timetableShare)
	if result, err = hybrid.Solve(ctx, instance, options); err != nil {
		return result, nil, err
	}
	result.Status = hybrid.Infeasible
	if found.HardBound < result.Evaluation.Cost.Hard {
		cores, cancel := context.WithTimeout(ctx, share(coreShare))
		defer cancel()
		if found, err = explainer.AddCores(cores, max(options.Threads, 1)); err != nil || found.HardBound == 0 {
			return result, &Proof{Hard: 1}, err
		}
	}
	rest, err := hybrid.Bound(ctx, explainer.Rest(), hybrid.Options{Time: share(1), Threads: options.Threads, Seed: options.Seed, Start: result.Solution})
	if rest.Status == hybrid.Infeasible { // so that hard cost is too low as well
		return result, &Proof{Hard: found.HardBound + 1}, err
	}
	return result, &Proof{found.HardBound, rest.LowerBound}, err
}
