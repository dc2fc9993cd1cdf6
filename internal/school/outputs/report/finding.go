package report

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// finding is a violation in words, and the place that shows it.
type finding struct {
	sentence string
	cost     int64
	cell     string // of the workbook, with what it breaks
	grid     gridIndex
	meets    []meetIndex       // at fault, if the constraint is on events
	times    []xhstt.TimeIndex // at fault, if it is on a resource

	// Only a school with choices has these.
	subject subject
	pupils  []gridIndex // whose fault it is
	shares  []share     // of the cost, if it stands for several that are no pupils'
}

// share is what one of some merged findings costs, and the grid that shows it.
type share struct {
	Grid gridIndex `json:"grid"`
	Cost int64     `json:"cost,string"`
}

func (r *Report) explain(c *xhstt.Constraint, violation xhstt.Violation, evaluation *xhstt.Evaluation) finding {
	if f, isExplained := r.explainChoices(c, violation.Point); isExplained {
		f.cost = violation.Cost
		return f
	}
	if _, isCompiled := r.view.Origins[c.ID]; isCompiled {
		if f, isExplained := r.explainWish(c, violation, evaluation); isExplained {
			return f
		}
	}
	f := finding{cost: violation.Cost}
	switch point := violation.Point; {
	case len(c.Comparisons) > 0:
		return r.explainComparison(c, violation, evaluation)
	case c.Gloss.Duty != "":
		return r.explainGlossed(c, violation)
	case len(c.Resources) > 0:
		g := &r.grids[c.Resources[point]]
		f.sentence, f.times = r.explainResource(c, point, g)
		if f.grid, f.sentence = r.gridOf(g.resource), g.title()+" "+f.sentence; r.view.Resources[g.resource].IsMarker {
			f.grid = r.gridShowing(g.meets)
		}
		return f
	case len(c.EventGroups) > 0:
		f.sentence, f.meets = r.explainGroup(c, point)
	case len(c.EventPairs) > 0:
		f.sentence, f.meets = r.explainPair(c, point)
	default:
		f.sentence, f.meets = r.explainEvent(c, point)
		f.sentence = r.eventName(c.Events[point]) + " " + f.sentence
	}
	f.grid = r.gridShowing(f.meets)
	return f
}

// explainGlossed speaks in the terms of the format that a constraint came from.
func (r *Report) explainGlossed(c *xhstt.Constraint, violation xhstt.Violation) finding {
	f := finding{cost: violation.Cost, sentence: r.failedDuty(c, violation.Point)}
	events, resources := kinds.Subjects(r.instance, c, violation.Point)
	if resources != nil {
		f.grid = gridIndex(resources[0])
		g := &r.grids[f.grid]
		f.sentence, f.times = g.title()+" "+f.sentence, r.timesOfFailedChecks(c, violation.Point, g)
		if c.Kind == xhstt.AvoidClashes {
			f.times = g.clashes()
		}
		if len(f.times) > 0 {
			f.sentence += ", but is busy at " + r.timeSeries(f.times)
		}
		return f
	}
	subject := words.Each(slices.Compact(slices.Clone(events)), func(e xhstt.EventIndex) string { return words.WithID(r.instance.Events[e].Label) })
	if len(c.EventGroups) > 0 {
		subject = words.Name(r.instance.EventGroups[c.EventGroups[violation.Point]].Label)
	}
	f.meets = r.allMeets(events...)
	f.sentence, f.grid = subject+" "+f.sentence, r.gridShowing(f.meets)
	return f
}

// failedDuty is the sentence, without its subject, of a kind that has none of its own here.
func (r *Report) failedDuty(c *xhstt.Constraint, point int) string {
	return "should " + kinds.Duty(r.instance, c, point)
}

// gridShowing returns the first grid that has the most of the meets. A resource
// that is preassigned counts double, as the lessons are more its own.
func (r *Report) gridShowing(meets []meetIndex) gridIndex {
	best, counts := gridIndex(len(r.grids)-1), map[gridIndex]int{}
	for _, meet := range meets {
		for role, resource := range r.meets[meet].Resources {
			if resource == xhstt.NoResource || r.view.Resources[resource].IsMarker {
				continue
			}
			g := r.gridOf(resource)
			if r.view.IsPupil(resource) { // one will do if nobody else attends
				if counts[best] == 0 {
					best = g
				}
				continue
			}
			if r.instance.Events[r.meets[meet].Event].Roles[role].Resource == resource {
				counts[g]++
			}
			counts[g]++
			if counts[g] > counts[best] {
				best = g
			}
		}
	}
	return best
}

// line is the finding as people read it.
func (f finding) line(of *brokenRule) string {
	line := fmt.Sprintf("%s: cost %d", f.sentence, f.cost)
	if of.Required {
		line = fmt.Sprintf("%s: hard cost %d", f.sentence, f.cost)
	}
	if of.own {
		line += " under the rules"
	}
	return line
}

// concerns reports whether a finding is about a grid's resource or one of its meets.
func (f finding) concerns(index gridIndex, g *grid) bool {
	if f.grid == index || slices.Contains(f.pupils, index) {
		return true
	}
	return slices.ContainsFunc(f.meets, func(meet meetIndex) bool { return slices.Contains(g.meets, meet) })
}

// Violations returns a sentence for each, with its cost: hard ones first.
func (r *Report) Violations() []string {
	var lines []string
	for _, rule := range r.broken {
		for _, f := range rule.findings {
			lines = append(lines, f.line(&rule))
		}
	}
	return lines
}

// firstBreach ends a warning with an example, since a hand-out itself marks none.
func (r *Report) firstBreach() string {
	for _, rule := range r.broken {
		if rule.Required && len(rule.findings) > 0 {
			return ". For one: " + rule.findings[0].sentence
		}
	}
	return ""
}
