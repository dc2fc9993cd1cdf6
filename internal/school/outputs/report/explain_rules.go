package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// explainSequence returns a sentence without its subject, and the times at fault.
func (r *Report) explainSequence(s *xhstt.Sequence, g *grid) (string, []xhstt.TimeIndex) {
	var faults []string
	var times []xhstt.TimeIndex
	check := func(limits xhstt.Range, count int, what string, at []xhstt.TimeIndex) {
		if limits.Deviation(count) > 0 {
			faults, times = append(faults, fmt.Sprintf("%s (%s wanted)", what, wanted(limits, count < limits.Min))), append(times, at...)
		}
	}
	noun, total := words.SlotNoun(r.instance, slices.Concat(s.Numberings...)), 0
	isBusy := func(slot xhstt.Slot) bool { return slices.ContainsFunc(slot, g.isBusy) }
	for _, numbering := range s.Numberings {
		for first, end := 0, 0; first < len(numbering); first = end {
			for end < len(numbering) && isBusy(numbering[end]) == isBusy(numbering[first]) {
				end++
			}
			stretch := slices.Concat(numbering[first:end]...)
			if busy := g.busyAmong(stretch); len(busy) > 0 {
				total += end - first
				check(s.Consecutive, end-first, fmt.Sprintf("%s in a row from %s", words.Plural(end-first, "busy "+noun), r.timeSeries(busy[:1])), busy)
			} else if first > 0 && end < len(numbering) {
				next := g.busyAmong(numbering[end])[:1]
				check(s.Between, end-first, fmt.Sprintf("a gap of %s before %s", words.Plural(end-first, noun), r.timeSeries(next)), stretch)
			}
		}
	}
	for _, group := range s.Groups {
		if busy := g.busyAmong(group); len(busy) > 0 {
			check(s.PerGroup, len(busy), fmt.Sprintf("%s in the %s of %s", words.Plural(len(busy), "busy period"), words.SlotNoun(r.instance, s.Groups), r.timeSeries(busy[:1])), busy)
		}
	}
	check(s.Total, total, words.Plural(total, "busy "+noun)+" in all", nil)
	return "has " + words.Series(faults), sorted.Distinct(times)
}

// explainLock returns a sentence without its subject, and the meets at fault.
func (r *Report) explainLock(lock *xhstt.Lock, event xhstt.EventIndex) (string, []meetIndex) {
	var present []xhstt.Meet
	for _, meet := range r.meetsOf[event] {
		present = append(present, r.meets[meet])
	}
	var faults []string
	var starts []xhstt.TimeIndex
	for _, meet := range lock.Gone(event, present) {
		starts = append(starts, meet.Start)
	}
	if starts != nil {
		faults = append(faults, "has not stayed as it was at "+r.timeSeries(sorted.Distinct(starts)))
	}
	if covered, _ := r.meetsWhere(lock.Covers, event); lock.Avoidable(&r.instance.Events[event]) && len(covered) > len(lock.Meets[event]) {
		faults = append(faults, fmt.Sprintf("has %s more in what is locked", words.Plural(len(covered)-len(lock.Meets[event]), "lesson")))
	}
	return strings.Join(faults, ", and "), r.meetsOf[event]
}

// explainComparison points to the first violated point of the highest side.
func (r *Report) explainComparison(c *xhstt.Constraint, violation xhstt.Violation, evaluation *xhstt.Evaluation) finding {
	at := slices.IndexFunc(evaluation.Standings, func(s xhstt.Standing) bool { return s.Constraint == violation.Constraint && s.Point == violation.Point })
	comparison, values := &c.Comparisons[violation.Point], evaluation.Standings[at].Values
	highest, lowest := slices.Index(values, slices.Max(values)), slices.Index(values, slices.Min(values))
	f := finding{cost: violation.Cost, grid: r.gridOfSide(comparison.Sides[highest])}
	name := func(side int) string { return words.Name(comparison.Sides[side].Label) }
	switch c.Kind {
	case xhstt.FairRule:
		f.sentence = fmt.Sprintf("%s has %s and %s has %s, but they should differ by at most %d",
			name(highest), words.Measured(comparison.Measure, values[highest]), name(lowest), words.Measured(comparison.Measure, values[lowest]), comparison.Limit)
	case xhstt.AtLeastRule:
		f.sentence = fmt.Sprintf("%s is violated at %d of %s, but should be at no more than %d",
			words.Constraints(comparison.Sides...), values[0], words.Plural(len(comparison.Sides[0].Points), "point"), comparison.Limit)
	case xhstt.DependRule:
		f.sentence = fmt.Sprintf("%s is violated, so %s must hold, but does not", words.Constraints(comparison.Sides[0]), words.Constraints(comparison.Sides[1]))
		if comparison.Sides[0].Label == comparison.Sides[1].Label {
			f.sentence = "For " + name(0) + ", " + f.sentence
		}
	}
	return f
}

// gridOfSide returns the grid of a side's resource, or else one with its first point.
func (r *Report) gridOfSide(side xhstt.Side) gridIndex {
	if own := slices.IndexFunc(r.instance.Resources, func(resource xhstt.Resource) bool { return resource.Label == side.Label }); own >= 0 {
		return gridIndex(own)
	}
	events, resources := kinds.Subjects(r.instance, side.Points[0].Constraint, side.Points[0].Position)
	if resources != nil {
		return gridIndex(resources[0])
	}
	return r.gridShowing(r.allMeets(events...))
}
