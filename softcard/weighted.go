package softcard

import (
	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/sat"
)

// WeightedLimit wants the weights of the true literals to add up to a number
// from Least to Most. Its deviation is the distance outside in whole Units,
// rounded up. The weights together must fit in 62 bits.
type WeightedLimit struct {
	Terms       []cardenc.Term
	Least, Most int64
	Unit        int64
}

// WeightedRange charges for a weighted limit's deviation.
func (e Encoder) WeightedRange(limit WeightedLimit, cost Cost) {
	total := int64(0)
	for _, term := range limit.Terms {
		total += int64(term.Weight)
	}
	if limit.Least <= 0 && limit.Most >= total {
		return
	}
	sum := e.hard().Sum(limit.Terms)
	reached := func(number int64) sat.Lit { return sum.AtLeast(uint64(max(number, 0))) }
	for deviation := 1; ; deviation++ {
		passed := int64(deviation-1) * limit.Unit
		above, below := limit.Most+passed < total, limit.Least-passed > 0
		if !above && !below {
			return
		}
		weight := cost(deviation) - cost(deviation-1)
		if above && weight > 0 {
			e.Sink.AddSoft(weight, reached(limit.Most+passed+1).Not())
		}
		if below && weight > 0 {
			e.Sink.AddSoft(weight, reached(limit.Least-passed))
		}
	}
}
