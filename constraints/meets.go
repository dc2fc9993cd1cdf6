package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// candidate is a meet that a bundle may have. Where meets may coincide, there
// are as many equal candidates as can.
type candidate struct {
	start    xhstt.TimeIndex // or NoTime
	duration int
	chosen   sat.Lit
}

func (c candidate) end() int { return int(c.start) + c.duration }

type bundleVars struct {
	candidates []candidate
	whole      bool        // it is always one meet
	running    []sat.Lit   // by time: some meet runs then
	uses       [][]sat.Lit // by time: as many are true as meets run then
}

// declareMeets makes variables only for the meets that can happen. That is all
// that hard AssignTime and PreferTimes constraints need, and hard
// AvoidUnavailableTimes on preassigned resources.
func (e *encoder) declareMeets(index int) {
	bundle, vars := &e.problem.Bundles[index], &e.bundles[index]
	durations := allowedDurations(bundle)
	vars.whole = slices.Equal(durations, []int{bundle.Duration})
	apart := e.problem.KeepsApart(bundle)
	for _, duration := range durations {
		starts := bundle.Starts(duration)
		if bundle.Time == xhstt.NoTime && !bundle.Rules.Requires(xhstt.AssignTime) {
			starts = append(starts, xhstt.NoTime)
		}
		for _, start := range starts {
			copies := bundle.Duration / duration
			if apart && start != xhstt.NoTime {
				copies = 1
			}
			for n := range copies {
				chosen := e.newLit()
				if n > 0 {
					e.sink.AddClause(chosen.Not(), vars.candidates[len(vars.candidates)-1].chosen)
				}
				vars.candidates = append(vars.candidates, candidate{start, duration, chosen})
			}
		}
	}
}

// allowedDurations returns every duration that a meet can have without a hard
// cost, and for a very long event perhaps more.
func allowedDurations(bundle *presolve.Bundle) []int {
	shapes, complete := bundle.Rules.AllowedShapes(bundle.Duration)
	var durations []int
	for duration := 1; duration <= bundle.Duration; duration++ {
		inShape := slices.ContainsFunc(shapes, func(shape presolve.Shape) bool { return slices.Contains(shape, duration) })
		excluded := slices.ContainsFunc(bundle.Rules, func(rule *xhstt.Constraint) bool {
			return rule.Required && rule.Kind == xhstt.SplitEvents && rule.Durations.Deviation(duration) > 0
		})
		if inShape || !complete && !excluded {
			durations = append(durations, duration)
		}
	}
	return durations
}

// encodeBundle makes the chosen meets add up to the bundle's duration.
func (e *encoder) encodeBundle(index int) {
	bundle, vars := &e.problem.Bundles[index], &e.bundles[index]
	vars.uses = make([][]sat.Lit, len(e.problem.Instance.Times))
	var periods []sat.Lit
	for _, c := range vars.candidates {
		if c.start == xhstt.NoTime {
			periods = append(periods, slices.Repeat([]sat.Lit{c.chosen}, c.duration)...)
			continue
		}
		for time := int(c.start); time < c.end(); time++ {
			vars.uses[time] = append(vars.uses[time], c.chosen)
		}
	}
	apart := e.problem.KeepsApart(bundle)
	for time, covering := range vars.uses {
		vars.running = append(vars.running, e.or(covering...))
		if apart && !vars.whole {
			e.count.AtMost(covering, 1)
		}
		if len(covering) > 0 && (apart || vars.whole) {
			vars.uses[time] = []sat.Lit{vars.running[time]}
		}
		periods = append(periods, vars.uses[time]...)
		for _, actor := range bundle.Actors {
			e.uses[actor][time] = append(e.uses[actor][time], vars.uses[time]...)
		}
	}
	if vars.whole {
		e.count.Range(vars.chosenIf(func(candidate) bool { return true }), 1, 1)
		return
	}
	e.count.Range(periods, bundle.Duration, bundle.Duration)
	e.splitEvents(bundle, vars)
}

func (v *bundleVars) chosenIf(wanted func(candidate) bool) []sat.Lit {
	var lits []sat.Lit
	for _, c := range v.candidates {
		if wanted(c) {
			lits = append(lits, c.chosen)
		}
	}
	return lits
}
