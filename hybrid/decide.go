package hybrid

import (
	"context"
	"time"

	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	mostConflicts = 16 // limits the counting where no clock does
	// What counting and SAT need to get anywhere, for each role of an event and each time.
	countingSetUp, satSetUp = 15 * time.Nanosecond, time.Microsecond
)

// decide asks whether hard cost 0 is possible, first by the counting arguments of explain and then by SAT, as far as
// there is time. It returns the hard cost that counting proves of every timetable, or else SAT's timetable, if any.
func (r *run) decide(ctx context.Context, budget search.Budget) (leastHard int64, _ *xhstt.Solution, _ error) {
	affords := func(setUp time.Duration) bool {
		return r.shareFor(setUp*time.Duration(rolesTimesTimes(r.instance))) <= r.tuning.Plan.Calibration
	}
	if affords(countingSetUp) {
		counting, cancel := within(ctx, budget)
		defer cancel()
		if leastHard = explain.New(r.instance).Count(counting, mostConflicts).HardBound; leastHard > 0 {
			r.incumbent.provedInfeasible()
		}
	}
	if leastHard > 0 || !affords(satSetUp) {
		return leastHard, nil, nil
	}
	start, err := r.satStart(ctx, budget)
	return 0, start, err
}
