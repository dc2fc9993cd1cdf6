package constraints

import (
	"maps"
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// byLabel has, for each label, the ways in which something may have it.
type byLabel map[primitive.Label][]sat.Lit

func (b byLabel) labels() []primitive.Label {
	return slices.Sorted(maps.Keys(b))
}

// countLabels encodes a rule on the labels along some spans of time.
func (e *encoder) countLabels(index int) {
	at := &e.problem.Labels[index]
	rule := at.Rule
	if e.omits(rule.Base()) {
		return
	}
	if rule.Amounts != nil {
		e.limitAmounts(at)
		return
	}
	ways := e.labelsByTime(at)
	var counts []count
	for i, span := range rule.Spans {
		if i == 0 || !rule.InAll {
			counts = append(counts, count{limits: xhstt.Range{Max: rule.Most}})
		}
		sum := &counts[len(counts)-1]
		if rule.Count == primitive.Variety {
			sum.lits = append(sum.lits, e.variety(ways, span)...)
		} else {
			sum.lits = append(sum.lits, e.changes(ways, span, rule)...)
		}
	}
	e.chargeEach(point{rule.Base(), 1}, counts...)
}

func (e *encoder) labelsByTime(at *presolve.LabelPoint) []byLabel {
	ways := make([]byLabel, len(e.instance.Times))
	for time := range ways {
		ways[time] = byLabel{}
	}
	for _, member := range at.Members {
		vars := &e.bundles[member.Bundle]
		for i, c := range vars.candidates {
			first, end := int(c.start), c.end()
			if vars.whole {
				first, end = 0, len(ways)
			} else if c.untimed() {
				continue
			}
			carried := e.labelsOf(at.Rule, member, i)
			for _, label := range carried.labels() {
				lit := e.gate(vars, carried[label])
				for time := first; time < end; time++ {
					runs := c.chosen
					if vars.whole {
						runs = vars.running[time]
					}
					if runs != e.truth.Not() {
						ways[time][label] = append(ways[time][label], e.gate(vars, []sat.Lit{runs.Not(), lit.Not()}).Not())
					}
				}
			}
			if vars.whole {
				break
			}
		}
	}
	return ways
}

// labelsOf says how one of a member's candidates may get each label.
func (e *encoder) labelsOf(rule *primitive.Labels, member presolve.Member, candidate int) byLabel {
	carried := byLabel{}
	add := func(resource xhstt.ResourceIndex, lit func() sat.Lit) {
		if label := rule.Of(member.Event, resource); label != primitive.NoLabel {
			carried[label] = append(carried[label], e.conditional(lit(), rule, member, candidate))
		}
	}
	if member.Task == presolve.NoTask {
		add(member.Resource, func() sat.Lit { return e.truth })
		return carried
	}
	id := e.problem.Bundles[member.Bundle].Tasks[member.Task]
	given := e.shareOf(id, member.Bundle, candidate).given
	for i, resource := range e.problem.Tasks[id].Domain {
		add(resource, func() sat.Lit { return given[i] })
	}
	add(xhstt.NoResource, func() sat.Lit { return e.or(given...).Not() })
	return carried
}

// conditional makes a label's literal depend on the rule's condition.
func (e *encoder) conditional(lit sat.Lit, rule *primitive.Labels, member presolve.Member, candidate int) sat.Lit {
	if member.Condition == presolve.NoTask {
		return lit
	}
	id := e.problem.Bundles[member.Bundle].Tasks[member.Condition]
	return e.and(lit, e.shareOf(id, member.Bundle, candidate).given[slices.Index(e.problem.Tasks[id].Domain, rule.Only.Resource)])
}

func (e *encoder) variety(ways []byLabel, span xhstt.Slot) (present []sat.Lit) {
	all := byLabel{}
	for _, time := range span {
		for label, lits := range ways[time] {
			all[label] = append(all[label], lits...)
		}
	}
	for _, label := range all.labels() {
		present = append(present, e.or(all[label]...))
	}
	return present
}

// changes follows the last label through a span, and marks each time that has another.
func (e *encoder) changes(ways []byLabel, span xhstt.Slot, rule *primitive.Labels) (changed []sat.Lit) {
	last := byLabel{}      // one literal each
	var labelled []sat.Lit // by position
	for position, time := range span {
		now, lower := byLabel{}, e.truth.Not()
		var same []sat.Lit
		for _, label := range ways[time].labels() {
			here := e.or(ways[time][label]...)
			now[label] = []sat.Lit{e.and(here, lower.Not())}
			lower = e.or(lower, here)
			for _, earlier := range last.labels() {
				if earlier == label || rule.Alike != nil && rule.Alike(earlier, label) {
					same = append(same, e.and(now[label][0], last[earlier][0]))
				}
			}
		}
		first := 0
		if rule.Within > 0 {
			first = max(position-rule.Within, 0)
		}
		changed = append(changed, e.and(lower, e.or(labelled[first:]...), e.or(same...).Not()))
		labelled = append(labelled, lower)
		for _, label := range last.labels() {
			now[label] = []sat.Lit{e.or(append(now[label], e.and(last[label][0], lower.Not()))...)}
		}
		last = now
	}
	return changed
}
