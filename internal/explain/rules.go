package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/words"
	"github.com/bellsat/bellsat/xhstt"
)

// tooStrictSequence looks for a resource whose sequence leaves too few times for its lessons.
func (s *school) tooStrictSequence(t team) *shortage {
	if len(t.resources) > 1 {
		return nil
	}
	r, periods := t.resources[0], s.periods(t.demands)
	for _, index := range s.of(xhstt.SequenceRule, s.onResource[r]) {
		sh, sequence := newShortage(0), s.points[index].Sequence
		free := func(times xhstt.Slot) int { return s.freeAmong(sh, r, times...) }
		all := make(xhstt.Slot, len(s.Times))
		for time := range all {
			all[time] = xhstt.TimeIndex(time)
		}
		lost, longest := lostTimes(sequence, free)
		room := free(all) - lost
		if sh.short = periods - room; sh.short > 0 && lost > 0 {
			sh.restsOn(longest, index)
			return s.overbooked(sh, t, room)
		}
	}
	return nil
}

// lostTimes returns how many free times a resource must leave unused under the
// strictest of a sequence's upper limits, and the most that one slot has.
func lostTimes(sequence *xhstt.Sequence, free func(xhstt.Slot) int) (lost, longest int) {
	byGroups, byRuns, byTotal := 0, 0, 0
	for _, group := range sequence.Groups {
		byGroups += max(free(group)-sequence.PerGroup.Max, 0)
	}
	var all []int
	for _, numbering := range sequence.Numberings {
		// least[n] is the least loss among the first n slots, if the last of them stays free.
		least := []int{0}
		for _, slot := range slices.Concat(numbering, []xhstt.Slot{nil}) {
			run := min(sequence.Consecutive.Max, len(least)-1)
			least = append(least, free(slot)+slices.Min(least[len(least)-1-run:]))
			all, longest = append(all, free(slot)), max(longest, len(slot))
		}
		byRuns += least[len(least)-1]
	}
	slices.Sort(all)
	for _, times := range all[:max(len(all)-sequence.Total.Max, 0)] {
		byTotal += times
	}
	return max(byGroups, byRuns, byTotal), longest
}

// sequenceDuty is what a sequence asks, to follow "must".
func (s *school) sequenceDuty(sequence *xhstt.Sequence) string {
	var duties []string
	add := func(limits xhstt.Range, noun, rest string) {
		if limits != (xhstt.Range{Max: xhstt.Unlimited}) {
			duties = append(duties, amount(limits, noun)+" "+rest)
		}
	}
	noun := words.SlotNoun(s.Instance, slices.Concat(sequence.Numberings...))
	add(sequence.Consecutive, "busy "+noun, "in a row")
	add(sequence.Between, "free "+noun, "in each gap")
	add(sequence.Total, "busy "+noun, "in all")
	add(sequence.PerGroup, "busy period", "in each "+words.SlotNoun(s.Instance, sequence.Groups)+" that has any")
	return "have " + words.Series(duties)
}

func (s *school) lockDuty(lock *xhstt.Lock) string {
	duty := "stay as in the earlier timetable"
	if len(lock.Resources) > 0 {
		duty += ", for " + series(lock.Resources, s.resourceName)
	}
	if len(lock.Times) > 0 {
		duty += ", at " + series(lock.Times, func(t xhstt.TimeIndex) string { return words.Name(s.Times[t].Label) })
	}
	return duty
}

// comparisonSubject names the sides of a point of a rule on other constraints.
func comparisonSubject(comparison *xhstt.Comparison) string {
	var names []string
	for _, side := range comparison.Sides {
		names = append(names, cmp.Or(named(side.Label), words.Constraints(side)))
	}
	return words.Series(slices.Compact(names))
}

func comparisonDuty(c *xhstt.Constraint) string {
	comparison := &c.Comparisons[0]
	switch c.Kind {
	case xhstt.FairRule:
		unit := strings.TrimPrefix(words.Measured(comparison.Measure, int64(comparison.Limit)), "a cost of ")
		if comparison.Measure == xhstt.ByCost {
			unit += " in cost"
		}
		return fmt.Sprintf("differ by at most %s, over %s", unit, words.Constraints(comparison.Sides...))
	case xhstt.AtLeastRule:
		points := len(comparison.Sides[0].Points)
		return fmt.Sprintf("hold at %d or more of %s", points-comparison.Limit, words.Plural(points, "point"))
	default:
		return fmt.Sprintf("not have both %s and %s violated", words.Constraints(comparison.Sides[0]), words.Constraints(comparison.Sides[1]))
	}
}
