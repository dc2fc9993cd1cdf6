package constraints

import (
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// orderEvents bounds the second event's first start by the first one's last
// end, unless a meet of either has no time.
func (e *encoder) orderEvents(index int) {
	point := e.problem.Orders[index]
	if !point.Rule.Required {
		return
	}
	first, second := &e.bundles[point.First], &e.bundles[point.Second]
	untimed := func(c candidate) bool { return c.start == xhstt.NoTime }
	exempt := e.or(append(first.chosenIf(untimed), second.chosenIf(untimed)...)...)

	times := len(e.problem.Instance.Times)
	// startedBefore[t]: the second event runs at some time before t.
	startedBefore := []sat.Lit{e.truth.Not()}
	for _, running := range second.running {
		startedBefore = append(startedBefore, e.or(startedBefore[len(startedBefore)-1], running))
	}
	runsLater := e.truth.Not()
	for end := times; end > 0; end-- {
		running := first.running[end-1]
		e.sink.AddClause(exempt, running.Not(), startedBefore[min(end+point.Separation.Min, times)].Not())
		if point.Separation.Max < times-end {
			e.sink.AddClause(exempt, running.Not(), runsLater, startedBefore[end+point.Separation.Max+1])
		}
		runsLater = e.or(runsLater, running)
	}
}
