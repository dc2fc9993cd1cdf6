package constraints

import "github.com/bellsat/bellsat/internal/presolve"

func (e *encoder) spreadEvents(index int) {
	at := e.problem.Spreads[index]
	if e.omits(at.Rule) {
		return
	}
	meets := 0
	for _, b := range at.Bundles {
		if meets++; !e.bundles[b].whole {
			meets += e.problem.Bundles[b].Duration - 1
		}
	}
	var counts []count
	for i, group := range at.Rule.TimeGroups {
		starts := count{limits: at.Rule.GroupLimits[i], bound: meets}
		if starts.limits.Min == 0 && starts.limits.Max >= meets {
			continue
		}
		times := e.instance.TimeGroups[group].Times
		for _, b := range at.Bundles {
			starts.lits = append(starts.lits, e.meetsIf(&e.bundles[b], func(c candidate) bool { return presolve.Has(times, c.start) })...)
		}
		counts = append(counts, starts)
	}
	e.chargeEach(point{at.Rule, 1}, counts...)
}
