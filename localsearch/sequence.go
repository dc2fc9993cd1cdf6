package localsearch

import (
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// A numbering over several segments is tabulated by the set of its busy slots,
// which takes 2^n prices.
const maxTabulatedSlots = 12

var noLimits = xhstt.Range{Max: xhstt.Unlimited}

// slot is a set of times, as the words of a week that it has bits in.
type slot []slotWord

type slotWord struct {
	word    int32
	members uint64
}

func (s slot) busyTimes(week timeSet) int {
	busy := 0
	for _, part := range s {
		busy += bits.OnesCount64(week[part.word] & part.members)
	}
	return busy
}

// sequence is the parts of an xhstt.Sequence that can deviate, or some of them.
type sequence struct {
	limits     *xhstt.Sequence
	numberings [][]slot
	groups     []slot
	counted    []slot
	total      xhstt.Range // of counted
}

func (c *calendar) newSequence(source *xhstt.Sequence) *sequence {
	q := &sequence{limits: source, total: source.Total}
	for _, numbering := range source.Numberings {
		slots := c.slotsOf(numbering)
		if source.Consecutive != noLimits || source.Between != noLimits {
			q.numberings = append(q.numberings, slots)
		}
		if source.Total != noLimits {
			q.counted = append(q.counted, slots...)
		}
	}
	if source.PerGroup != noLimits {
		q.groups = c.slotsOf(source.Groups)
	}
	return q
}

func (c *calendar) slotsOf(sources []xhstt.Slot) []slot {
	slots := make([]slot, len(sources))
	for i, times := range sources {
		for word, members := range c.setOf(times) {
			if members != 0 {
				slots[i] = append(slots[i], slotWord{int32(word), members})
			}
		}
	}
	return slots
}

func (q *sequence) deviation(week timeSet) int {
	deviation := q.total.Deviation(busySlots(q.counted, week))
	for _, numbering := range q.numberings {
		deviation += q.runDeviation(len(numbering), func(number int) bool { return numbering[number].busyTimes(week) > 0 })
	}
	for _, group := range q.groups {
		if busy := group.busyTimes(week); busy > 0 {
			deviation += q.limits.PerGroup.Deviation(busy)
		}
	}
	return deviation
}

func busySlots(slots []slot, week timeSet) int {
	busy := 0
	for _, s := range slots {
		busy += min(s.busyTimes(week), 1)
	}
	return busy
}

// runDeviation is that of the runs and gaps of one numbering.
func (q *sequence) runDeviation(slots int, isBusy func(number int) bool) int {
	deviation, run, gap := 0, 0, 0 // the last run, and the free slots since
	for number := range slots {
		switch {
		case !isBusy(number):
			gap++
		case run > 0 && gap > 0:
			deviation += q.limits.Consecutive.Deviation(run) + q.limits.Between.Deviation(gap)
			run, gap = 1, 0
		default:
			run, gap = run+1, 0
		}
	}
	if run > 0 {
		deviation += q.limits.Consecutive.Deviation(run)
	}
	return deviation
}

// addSequence moves what it can of a rule's sequence into a profile's tables,
// and reports whether that is all of it.
func (t *tabulator) addSequence(p *profile, rule busyRule) bool {
	q := rule.sequence
	linear := func(deviation int) cost { return price(rule.Constraint, deviation) }
	q.groups = slices.DeleteFunc(q.groups, func(group slot) bool {
		part := &sequence{limits: q.limits, groups: []slot{group}}
		return t.segmentsOf(group) <= 1 && p.add(t.weekMeasure(part.groups, part.deviation, linear))
	})
	q.numberings = slices.DeleteFunc(q.numberings, func(numbering []slot) bool {
		if part := (&sequence{limits: q.limits, numberings: [][]slot{numbering}}); t.segmentsOf(numbering...) <= 1 {
			return p.add(t.weekMeasure(numbering, part.deviation, linear))
		}
		asBits := func(week timeSet) (set int) {
			for number, s := range numbering {
				set |= min(s.busyTimes(week), 1) << number
			}
			return set
		}
		return len(numbering) <= maxTabulatedSlots && t.areLocal(numbering) && p.add(t.weekMeasure(numbering, asBits, func(set int) cost {
			return linear(q.runDeviation(len(numbering), func(number int) bool { return set>>number&1 == 1 }))
		}))
	})
	count := func(week timeSet) int { return busySlots(q.counted, week) }
	if t.areLocal(q.counted) && p.add(t.weekMeasure(q.counted, count, func(busy int) cost { return linear(q.total.Deviation(busy)) })) {
		q.counted, q.total = nil, noLimits
	}
	return len(q.groups)+len(q.numberings) == 0 && q.total == noLimits
}

// weekMeasure adds up a value over the segments that some slots have times in,
// each taken as the only busy part of a week.
func (t *tabulator) weekMeasure(slots []slot, value func(week timeSet) int, price func(total int) cost) measure {
	times := t.union(slots)
	return measure{price: price, part: func(index int) func(uint64) int {
		if t.patternOf(times, index) == 0 {
			return nil
		}
		day, week := &t.segments[index], t.setOf(nil)
		return func(pattern uint64) int {
			week[day.word] = pattern << day.shift
			return value(week)
		}
	}}
}

func (c *calendar) union(slots []slot) timeSet {
	times := c.setOf(nil)
	for _, part := range slices.Concat(slots...) {
		times[part.word] |= part.members
	}
	return times
}

func (c *calendar) segmentsOf(slots ...slot) int {
	return c.segmentsMet(c.union(slots))
}

// areLocal reports whether each slot lies within one segment.
func (c *calendar) areLocal(slots []slot) bool {
	return !slices.ContainsFunc(slots, func(s slot) bool { return c.segmentsOf(s) > 1 })
}
