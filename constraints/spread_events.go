package constraints

import (
	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
)

func (e *encoder) spreadEvents(index int) {
	point := e.problem.Spreads[index]
	if !point.Rule.Required {
		return
	}
	most := 0
	for _, b := range point.Bundles {
		if most++; !e.bundles[b].whole {
			most += e.problem.Bundles[b].Duration - 1
		}
	}
	for i, group := range point.Rule.TimeGroups {
		limits, times := point.Rule.GroupLimits[i], e.problem.Instance.TimeGroups[group].Times
		if limits.Min == 0 && limits.Max >= most {
			continue
		}
		var starts []sat.Lit
		for _, b := range point.Bundles {
			within := e.bundles[b].chosenIf(func(c candidate) bool { return presolve.Has(times, c.start) })
			if e.bundles[b].whole {
				within = []sat.Lit{e.or(within...)}
			}
			starts = append(starts, within...)
		}
		e.limit(starts, limits)
	}
}
