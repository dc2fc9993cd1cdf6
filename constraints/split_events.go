package constraints

import (
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// splitEvents encodes the counts of SplitEvents and DistributeSplitEvents.
// Meets of a forbidden duration have no variables.
func (e *encoder) splitEvents(bundle *presolve.Bundle, vars *bundleVars) {
	var done presolve.Rules
	for _, rule := range bundle.Rules.Of(xhstt.SplitEvents, xhstt.DistributeSplitEvents).Hard() {
		if slices.Contains(done, rule) {
			continue
		}
		done = append(done, rule)
		limits := rule.Limits
		// The duration alone already gives one meet at least, and at most one a period.
		if rule.Kind == xhstt.SplitEvents && limits.Min == 1 {
			limits.Min = 0
		}
		if limits.Max >= bundle.Duration {
			limits.Max = xhstt.Unlimited
		}
		e.limit(vars.chosenIf(func(c candidate) bool { return rule.Kind == xhstt.SplitEvents || c.duration == rule.Duration }), limits)
	}
}
