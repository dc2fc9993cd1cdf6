package hybrid

import (
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// balance shares a pass between insisting on hard cost and cooling, by what each gained in the
// last. Its zero value is for cooling alone, which is for good once a cooling has reached hard cost 0.
type balance struct {
	insisting float64
	lead      float64 // the share of the way that does better
	isUntried bool    // the two have yet to be compared on soft cost
}

const even = 0.5

// newBalance is for a school on which calibration has failed. Short trials often
// misjudge what a long cooling would reach, so the kind of school says which way leads at first.
func newBalance(lead float64, isMostlyRequired bool, best xhstt.Cost) balance {
	b := balance{insisting: 1 - lead, lead: lead}
	if isMostlyRequired {
		b.insisting = lead
	}
	if best.Hard == 0 {
		b.mended()
	}
	return b
}

// share returns that for insisting, and whether the pass cools at all. The last has nothing to learn from the way that is behind.
func (b *balance) share(isLast, hasSoftRules bool) (insisting float64, cools bool) {
	if isLast && b.insisting < even || b.insisting == 0 {
		return 0, true
	}
	return b.insisting, hasSoftRules && (!isLast || b.insisting == even)
}

// mended is told that the best timetable has hard cost 0, and not by a cooling.
func (b *balance) mended() {
	if b.insisting < even {
		b.insisting = 0
		return
	}
	b.insisting, b.isUntried = even, true
}

// judge is given the best cost before a pass, after its insisting, and after its cooling.
// A cooling has the mended timetable to start from, so it must halve the hard cost to take the lead.
func (b *balance) judge(before, insisted, cooled xhstt.Cost) {
	b.isUntried = false
	hasGained := cooled.Hard < insisted.Hard
	switch {
	case b.insisting == 0 || cooled.Hard == 0 && cooled != insisted:
		b.insisting = 0
	case hasGained && (b.insisting < even || 2*cooled.Hard <= insisted.Hard):
		b.insisting = 1 - b.lead
	case cooled.Hard > 0 && cooled.Hard == before.Hard && b.insisting < even:
		b.insisting = even
	default:
		b.insisting = b.lead
	}
}

// isMostlyRequired reports whether most limits on resources' weeks are hard, as in FET's schools. The hard cost
// is then the difficulty. Where they are soft, one long cooling mostly does better on both costs.
func isMostlyRequired(instance *xhstt.Instance) bool {
	hard, soft := 0, 0
	for index := range instance.Constraints {
		rule := &instance.Constraints[index]
		if rule.Points() == 0 || rule.Weight == 0 {
			continue
		}
		switch kinds.LowerAt(instance, rule, 0).(type) {
		case *primitive.Week, *primitive.Distinct:
			if rule.Required {
				hard += rule.Points()
			} else {
				soft += rule.Points()
			}
		}
	}
	return hard >= soft
}
