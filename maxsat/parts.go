package maxsat

import (
	"context"
	"math"
	"slices"

	"github.com/bellsat/bellsat/internal/clausal"
	"github.com/bellsat/bellsat/internal/clausal/parts"
	"github.com/bellsat/bellsat/sat"
)

const (
	firstPartSize, leastPartSize = 600, 10 // variables
	// A size grows by one factor when its part is solved, and shrinks by the other when the conflicts run out.
	partGrowth, partShrinking = 1.15, 1.1
	// The conflicts for a part, at first. They rise by 1 after every so many parts without a better model.
	partConflicts, partsPerConflict = 150, 10
	// The mean weight of the wish for a change, over the lightest weight of the formula.
	partHeat = 0.5
)

var growths = []parts.Growth{{Samples: 1, Seeds: 2}, {Samples: 4, Seeds: 2}, {Samples: 2, Recent: 100, Seeds: 2}, {Samples: 4, Seeds: 10}, {Seeds: 2}}

// partSearch is large-neighbourhood search. It walks on from the best model, and may go uphill.
type partSearch struct {
	*task
	graph  *parts.Graph
	walk   *parts.Walk
	solver sat.Solver // for each part in turn

	sizes    []float64 // by growth
	lightest uint64    // of the weights
	known    uint64    // the best cost that the walk has had
	inVain   int64     // the parts since then
}

func (t *task) partSearch() func(work int64) bool {
	f := t.bounds.formula
	p := &partSearch{task: t, known: math.MaxUint64, sizes: slices.Repeat([]float64{firstPartSize}, len(growths)), lightest: slices.Min(f.Weights)}
	p.graph = parts.NewGraph(f)
	return func(work int64) bool {
		for end := t.work + work; t.work < end && !t.stopped(); {
			p.step()
		}
		return true
	}
}

func (p *partSearch) step() {
	before := int64(0)
	if best := p.bounds.result(); best.Cost < p.known || p.walk == nil {
		p.walk, p.known = p.graph.NewWalk(clausal.Model(best.Model), p.random), best.Cost
	} else {
		before = p.walk.Work()
	}
	kind := p.random.IntN(len(growths))
	size := &p.sizes[kind]
	result := p.solve(p.walk.Cut(growths[kind], int(*size)))
	p.walk.Paste(clausal.Model(result.Model))
	p.charge(p.walk.Work() - before)
	if result.Status == Optimum {
		*size = min(*size*partGrowth, float64(p.bounds.formula.Variables))
	} else {
		*size = max(*size/partShrinking, leastPartSize)
	}
	p.inVain++
	if p.walk.Cost() < p.known {
		p.known, p.inVain = p.bounds.offer(Model(slices.Clone(p.walk.Model()))), 0
	}
}

// solve runs OLL on a part. Its result proves nothing of the whole formula.
func (p *partSearch) solve(part *parts.Part) Result {
	p.rewardChange(part)
	ctx, finish := context.WithCancel(p.ctx)
	defer finish()
	budget := min(partConflicts+p.inVain/partsPerConflict, p.conflicts)
	s := (&task{ctx: ctx, bounds: &bounds{formula: &part.Formula, finish: finish}, random: p.random, conflicts: budget}).newSearch()
	s.solver, s.isPart = &p.solver, true
	s.bounds.offer(Model(part.Present))
	if s.load() {
		s.oll()
	}
	p.work, p.conflicts = p.work+s.work, p.conflicts-(budget-s.conflicts)
	return s.bounds.result()
}

// rewardChange adds a soft clause against one of the present choices. Its weight is
// drawn like the threshold of annealing, so that the walk drifts, and sometimes climbs.
func (p *partSearch) rewardChange(part *parts.Part) {
	const headroom = 1 << 58
	total := uint64(0)
	for _, weight := range part.Weights {
		total += weight
	}
	if len(part.Choices) == 0 || max(total, p.lightest) > headroom {
		return
	}
	for i := range part.Weights {
		part.Weights[i] *= 2
	}
	part.Soft.Add(part.Choices[p.random.IntN(len(part.Choices))].Not())
	part.Weights = append(part.Weights, 1+2*uint64(partHeat*float64(p.lightest)*min(p.random.ExpFloat64(), 8)))
}
