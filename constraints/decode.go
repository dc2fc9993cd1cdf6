package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// Decode turns the literals that are true into a timetable. It gives a valid
// one for any assignment, a partial one too: meets beyond an event's duration
// are dropped, and what is missing is left without a time.
func (e *Encoding) Decode(isTrue func(sat.Lit) bool) *xhstt.Solution {
	timetable := make(presolve.Timetable, len(e.bundles))
	for b, vars := range e.bundles {
		bundle := &e.problem.Bundles[b]
		left := bundle.Duration
		for index, c := range vars.candidates {
			if !isTrue(c.chosen) || c.duration > left {
				continue
			}
			left -= c.duration
			meet := presolve.Meet{Start: c.start, Duration: c.duration}
			for _, task := range bundle.Tasks {
				shares := e.tasks[task]
				resource := xhstt.NoResource
				if i := slices.IndexFunc(shares[min(index, len(shares)-1)], isTrue); i >= 0 {
					resource = e.problem.Tasks[task].Domain[i]
				}
				meet.Resources = append(meet.Resources, resource)
			}
			timetable[b] = append(timetable[b], meet)
		}
		if left > 0 {
			nobody := slices.Repeat([]xhstt.ResourceIndex{xhstt.NoResource}, len(bundle.Tasks))
			timetable[b] = append(timetable[b], presolve.Meet{Start: bundle.Time, Duration: left, Resources: nobody})
		}
	}
	return e.problem.Expand(timetable)
}
