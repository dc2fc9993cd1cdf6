package search

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/presolve"
)

// compact packs the lists that every move reads side by side, equal ones once,
// so that a large school still fits the processor's cache.
func (c *compiler) compact() {
	var rows packer[rowIndex]
	var uses packer[spreadUse]
	var demands packer[presolve.Demand]
	starts := map[string]*bundle{}
	priced := c.packTables()
	for index := range c.bundles {
		b := &c.bundles[index]
		b.priced, b.counted = sorted.Distinct(b.rows), b.spreads
		if b.glue != noRow {
			b.priced, b.counted = slices.Insert(b.priced, 0, b.glue), c.rows[b.glue].spreads
		}
		b.priced = rows.pack(slices.DeleteFunc(b.priced, func(r rowIndex) bool { return !priced[c.rows[r].profile] }))
		b.counted = uses.pack(b.counted)
		b.clashRows, b.rows, b.spreads, b.demands = rows.pack(b.clashRows), rows.pack(b.rows), uses.pack(b.spreads), demands.pack(b.demands)
		key := fmt.Sprint(b.startSets)
		if starts[key] == nil {
			starts[key] = b
		}
		b.allowed, b.starts, b.startSets = starts[key].allowed, starts[key].starts, starts[key].startSets
	}
	c.addBrief(priced)
}

// packTables lays all tables end to end, each at a multiple of its size, and
// reports which profiles have one that is not all zero.
func (c *compiler) packTables() (priced map[*profile]bool) {
	type table struct {
		first  *entry
		length int
	}
	priced, packed := map[*profile]bool{}, map[table]entryIndex{}
	for _, row := range c.rows {
		p := row.profile
		for _, entries := range p.tables[len(p.firstEntries):] {
			key := table{&entries[0], len(entries)}
			if _, known := packed[key]; !known {
				c.entries = append(c.entries, emptyTable[:-len(c.entries)&(len(entries)-1)]...)
				packed[key], c.entries = entryIndex(len(c.entries)), append(c.entries, entries...)
			}
			p.firstEntries = append(p.firstEntries, packed[key])
			priced[p] = priced[p] || !slices.Equal(entries, emptyTable[:len(entries)])
		}
	}
	for p := range priced {
		for segment, first := range p.firstEntries {
			p.tables[segment] = c.entries[first:][:len(p.tables[segment])]
		}
	}
	return priced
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
