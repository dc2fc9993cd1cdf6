package search

import (
	"math"
	"slices"

	"github.com/bellsat/bellsat/internal/engine/tuning"
)

// mix draws neighbourhoods in proportion to what they have lately achieved for
// the work that they took.
type mix struct {
	wheel   [256]neighbourhood
	pieces  [neighbourhoods][]pieceIndex // those that each applies to
	tried   [neighbourhoods]float64
	work    [neighbourhoods]float64
	rewards [neighbourhoods]float64
	isFixed bool
}

func (m *Model) newMix() mix {
	var x mix
	for kind, row := range moveKinds {
		x.pieces[kind] = row.pieces(m)
	}
	x.rebalance(&m.Moves)
	return x
}

// fix draws only some kinds from now on, in proportion to their weights.
func (x *mix) fix(weights map[neighbourhood]int) {
	var drawn []neighbourhood
	for kind := range neighbourhoods {
		if len(x.pieces[kind]) > 0 {
			drawn = append(drawn, slices.Repeat([]neighbourhood{kind}, weights[kind])...)
		}
	}
	for slot := range x.wheel {
		x.wheel[slot] = drawn[slot*len(drawn)/len(x.wheel)]
	}
	x.isFixed = true
}

// rebalance shares out the work anew, and lets old evidence fade.
func (x *mix) rebalance(p *tuning.Moves) {
	const memory = 0.9
	if x.isFixed {
		return
	}
	var yields, shares [neighbourhoods]float64
	best := 0.0
	for kind := range yields {
		yields[kind] = x.rewards[kind] / (x.work[kind] + 1)
		best = max(best, yields[kind])
	}
	total := 0.0
	for kind := range shares {
		if len(x.pieces[kind]) == 0 {
			continue
		}
		share := 1.0
		if best > 0 {
			share = max(math.Pow(yields[kind]/best, p.Greed), p.LeastShare)
		}
		shares[kind] = share * (x.tried[kind] + 1) / (x.work[kind] + 1)
		total += shares[kind]
		x.tried[kind], x.work[kind], x.rewards[kind] = memory*x.tried[kind], memory*x.work[kind], memory*x.rewards[kind]
	}
	slot, reached, kinds := 0, 0.0, neighbourhoods
	if x.pieces[reseating] == nil {
		kinds = reseating
	}
	for kind := range neighbourhoods {
		if shares[kind] == 0 {
			continue
		}
		// Every neighbourhood keeps a slot, so that it can earn more.
		reached += 1 + shares[kind]/total*float64(len(x.wheel)-int(kinds))
		for ; slot < int(reached); slot++ {
			x.wheel[slot] = kind
		}
	}
	for rest := slot; slot > 0 && rest < len(x.wheel); rest++ {
		x.wheel[rest] = x.wheel[(rest-slot)*slot/(len(x.wheel)-slot)]
	}
}
