package localsearch

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/presolve"
)

// compact packs the lists that every move reads side by side, equal ones once,
// so that a large school still fits the processor's cache.
func (c *compiler) compact() {
	var rows packer[rowIndex]
	var uses packer[spreadUse]
	var demands packer[presolve.Demand]
	starts := map[string]*bundle{}
	for index := range c.bundles {
		b := &c.bundles[index]
		b.witnesses, b.rows, b.spreads, b.demands = rows.pack(b.witnesses), rows.pack(b.rows), uses.pack(b.spreads), demands.pack(b.demands)
		key := fmt.Sprint(b.startSets)
		if starts[key] == nil {
			starts[key] = b
		}
		b.allowed, b.starts, b.startSets = starts[key].allowed, starts[key].starts, starts[key].startSets
	}
}

type packer[Item comparable] struct {
	arena  []Item
	packed map[string][]Item
}

func (p *packer[Item]) pack(items []Item) []Item {
	key := fmt.Sprint(items)
	if p.packed == nil {
		p.packed = map[string][]Item{}
	}
	if _, known := p.packed[key]; !known {
		if len(items) > cap(p.arena)-len(p.arena) {
			p.arena = make([]Item, 0, max(len(items), 1<<12))
		}
		p.arena = append(p.arena, items...)
		p.packed[key] = slices.Clip(p.arena[len(p.arena)-len(items):])
	}
	return p.packed[key]
}
