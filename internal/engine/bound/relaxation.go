package bound

import (
	"math"
	"math/big"
	"slices"

	"github.com/bellsat/bellsat/internal/core/primitive"
)

// relaxation lets each part choose its week alone, at a price for each meet.
// A meet's prices add up to 0 over the parts, so they cancel in any timetable,
// and the parts' shortest paths add up to no more than its cost.
type relaxation struct {
	meets    []meet
	parts    []*part
	constant float64
	priced   bool // the prices are no longer all 0
}

func (r *relaxation) clone() *relaxation {
	copied := *r
	copied.parts = nil
	for _, p := range r.parts {
		twin := *p
		twin.prices = slices.Clone(p.prices)
		copied.parts = append(copied.parts, &twin)
	}
	return &copied
}

func (r *relaxation) isEmpty() bool {
	return slices.ContainsFunc(r.parts, func(p *part) bool { return p.Diagram == nil })
}

func (r *relaxation) size() int {
	arcs := 0
	for _, p := range r.parts {
		arcs += len(p.Arcs)
	}
	return arcs
}

func (r *relaxation) actors() int {
	count := 0
	for _, p := range r.parts {
		count += primitive.OneIf(p.isActor)
	}
	return count
}

// value is a lower bound on the cost of every timetable that the parts still allow. It is worked
// out in whole numbers, from rounded prices, so no error of floating point can make it too high.
func (r *relaxation) value() float64 {
	if r.isEmpty() {
		return math.Inf(1)
	}
	// A path has an arc for each time at most, so its price fits, and the sums are kept in big numbers.
	total, sums := big.NewInt(0), make([]int64, len(r.meets))
	add := func(whole float64, units int64) {
		base := big.NewInt(int64(min(whole, 1<<52)))
		total.Add(total, base.Mul(base, big.NewInt(priceScale))).Add(total, big.NewInt(units))
	}
	add(r.constant, 0)
	for _, p := range r.parts {
		prices := make([]int64, len(p.prices))
		for i, index := range p.meets {
			slot := int(firstMeetSlot) + i
			prices[slot] = int64(math.Round(priceScale * min(max(p.prices[slot], -maxCost), maxCost)))
			sums[index] += prices[slot]
		}
		toEnd := make([]int64, len(p.Times))
		p.ShortestExactly(prices, priceScale, toEnd)
		add(p.Base, toEnd[0])
	}
	for _, sum := range sums { // which is 0 but for rounding
		add(0, -max(sum, 0))
	}
	value, _ := new(big.Float).SetPrec(53).SetMode(big.ToNegativeInf).SetInt(total).Float64()
	return value / priceScale
}

// priceScale is how many units of a rounded price make a cost of 1.
const priceScale = 1 << 22

// slack is how much dearer than its shortest a part's path may be, in a timetable of at most some cost.
func (r *relaxation) slack(ceiling float64) float64 {
	// Filtering goes by the unrounded prices, which differ by less than this along any path.
	const safety = 1e-3
	return ceiling - r.value() + safety + 1e-6*ceiling
}

// filter drops the arcs, and then the meets, that no timetable of at most some cost can use.
func (r *relaxation) filter(ceiling float64) {
	if slack := r.slack(ceiling); !r.isEmpty() && !math.IsInf(ceiling, 1) {
		for _, p := range r.parts {
			p.Diagram = p.Filtered(p.prices, slack)
		}
	}
	for before := 0; !r.isEmpty() && r.size() != before; {
		before = r.size()
		dropped := r.dropped()
		for _, p := range r.parts {
			if slices.ContainsFunc(p.Arcs, func(a arc) bool { return a.Slot >= firstMeetSlot && dropped[p.meetAt(a.Slot)] }) {
				p.Diagram = p.Keeping(func(_ node, a arc) bool { return a.Slot < firstMeetSlot || !dropped[p.meetAt(a.Slot)] })
			}
		}
	}
}

// dropped marks the meets for which some part has no arc left.
func (r *relaxation) dropped() []bool {
	dropped := make([]bool, len(r.meets))
	for _, p := range r.parts {
		used := make([]bool, len(p.prices))
		for _, a := range p.Arcs {
			used[a.Slot] = true
		}
		for i, index := range p.meets {
			dropped[index] = dropped[index] || !used[int(firstMeetSlot)+i]
		}
	}
	return dropped
}
