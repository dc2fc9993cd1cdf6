package engine

import (
	"cmp"
	"slices"
	"sync"

	"github.com/bellsat/bellsat/internal/layered"
)

// scale is how many units of a price make a cost of 1. Prices are whole numbers, so every bound is exact.
const scale, scaleBits = 1 << scaleBits, 18

// pricer finds workers' cheapest rows, on one thread.
type pricer struct {
	prices, toEnd []int64
	work          int64
}

// offer is what pricing one worker gives.
type offer struct {
	least int64 // the price of the cheapest row; layered.Barred or more if there is none
	rows  []Row
}

// setPrices takes a worker's own prices, less what each slot earns, and bars some slots.
func (pr *pricer) setPrices(w *Worker, earnings []int64, bars []int16) {
	pr.prices = append(pr.prices[:0], w.Prices...)
	for slot, earned := range earnings {
		pr.prices[slot] = pr.prices[slot]*scale - earned
		if bars != nil && bars[slot] > 0 {
			pr.prices[slot] = 2 * layered.Barred
		}
	}
}

func (pr *pricer) shortest(d *layered.Diagram) int64 {
	pr.toEnd = slices.Grow(pr.toEnd[:0], len(d.Times))[:len(d.Times)]
	d.ShortestExactly(pr.prices, scale, pr.toEnd)
	pr.work += int64(len(d.Arcs) + len(d.Times) + 2*len(pr.prices))
	return int64(d.Base)*scale + pr.toEnd[0]
}

func (pr *pricer) price(p *Problem, index workerIndex) offer {
	d := p.Workers[index].Rules
	found := offer{least: pr.shortest(d)}
	if found.least > layered.Barred/2 {
		return offer{least: layered.Barred}
	}
	if p.AnyNumber {
		found.rows = pr.rowsByStart(p)
	} else {
		found.rows = []Row{pr.finish(p, Row{worker: index, cost: int64(d.Base)}, 0)}
	}
	return found
}

// finish goes on from a node by the cheapest way.
func (pr *pricer) finish(p *Problem, row Row, at layered.Node) Row {
	w := &p.Workers[row.worker]
	row.Symbols = append(make([]Symbol, 0, p.Layers), row.Symbols...)
	for at != w.Rules.Last() {
		arcs := w.Rules.From(at)
		a := slices.MinFunc(arcs, func(a, b layered.Arc) int { return cmp.Compare(pr.through(a), pr.through(b)) })
		row, at = extended(p, row, a), a.To
	}
	return row
}

func (pr *pricer) through(a layered.Arc) int64 {
	return int64(a.Cost)*scale + pr.prices[a.Slot] + pr.toEnd[a.To]
}

func extended(p *Problem, row Row, a layered.Arc) Row {
	_, s := p.Split(a.Slot)
	return Row{append(row.Symbols, s), row.worker, row.cost + int64(a.Cost) + p.Workers[row.worker].Prices[a.Slot]}
}

// rowsByStart returns many good rows from one pass: the cheapest for each way to leave symbol 0 for the first time.
func (pr *pricer) rowsByStart(p *Problem) (rows []Row) {
	const most = 40
	type start struct {
		row   Row
		at    layered.Node
		price int64
	}
	var starts []start
	d := p.Workers[0].Rules
	waiting := start{row: Row{cost: int64(d.Base)}, price: int64(d.Base) * scale}
	for goOn := true; goOn && waiting.at != d.Last(); {
		from := waiting
		goOn = false
		for _, a := range d.From(from.at) {
			if _, s := p.Split(a.Slot); s == 0 && pr.prices[a.Slot] < layered.Barred {
				waiting, goOn = start{extended(p, from.row, a), a.To, from.price + int64(a.Cost)*scale + pr.prices[a.Slot]}, true
			} else if price := from.price + pr.through(a); price < 0 {
				starts = append(starts, start{extended(p, Row{slices.Clip(from.row.Symbols), 0, from.row.cost}, a), a.To, price})
			}
		}
	}
	slices.SortStableFunc(starts, func(a, b start) int { return cmp.Compare(a.price, b.price) })
	for _, s := range starts[:min(len(starts), most)] {
		rows = append(rows, pr.finish(p, s.row, s.at))
	}
	return rows
}

// inParallel shares some indices out among the pricers, and returns the work that the busiest did.
func inParallel(pricers []pricer, count int, visit func(pr *pricer, index int)) (work int64) {
	var running sync.WaitGroup
	share := func(thread int) {
		for index := thread; index < count; index += len(pricers) {
			visit(&pricers[thread], index)
		}
	}
	for thread := 1; thread < min(len(pricers), count); thread++ {
		running.Go(func() { share(thread) })
	}
	share(0)
	running.Wait()
	for i := range pricers {
		work, pricers[i].work = max(work, pricers[i].work), 0
	}
	return work
}
