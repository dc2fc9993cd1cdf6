package search

import (
	"fmt"

	"github.com/bellsat/bellsat/xhstt"
)

const (
	// An estimate sees the counters in so many bits of a row, while their tables are within a budget.
	mostBriefWidth   = 12
	briefPriceBudget = 1 << 20
)

// brief restates what estimates read of a model in small, flat tables, which stay in the processor's cache.
type brief struct {
	pieces  []pieceBrief
	rows    []rowBrief
	lists   []int32  // of rows and of spreads
	allowed []bool   // the bundles' tables, end to end
	groups  []uint32 // for each rule on starts and each time: a bit for each of the first groups that it is in
	alike   []uint64 // by time: those of its word that every rule on starts has in the same groups
	entries []packed // like the model's
	prices  []packed // of counters, by their values
}

type pieceBrief struct {
	// Its lists follow each other: the clash rows, the priced rows, and the spreads.
	clashRows, priced, spreads, end int32
	allowed                         int32
	// Equal for pieces that it would be no change to swap.
	twin           int32
	longest        int16
	glued, staffed bool
}

type rowBrief struct {
	prices  int32  // where those of its counters start
	counted uint32 // the bits of the counters that they go by
	point   pointIndex
	copies  float32
	priced  bool // its times can cost anything
}

// packed is a soft cost in the low 32 bits, a hard one in the next 16, and counters in the
// rest. So one addition adds all three. Great costs are cut short, which an estimate can bear.
type packed int64

func pack(c cost, counters uint64) packed {
	const mostHard, mostSoft = 1 << 12, 1 << 28
	return packed(min(c.soft, mostSoft) + min(c.hard, mostHard)<<32 + int64(counters&(1<<mostBriefWidth-1))<<48)
}

func (p packed) soft() float32   { return float32(int32(p)) }
func (p packed) hard() float32   { return float32(int16((p + 1<<31) >> 32)) }
func (p packed) counters() int32 { return int32((p + 1<<47) >> 48) }

func (c *compiler) addBrief(priced map[*profile]bool) {
	c.addRowBriefs(priced)
	c.addGroups()
	c.addPieceBriefs()
}

func (c *compiler) addRowBriefs(priced map[*profile]bool) {
	b := &c.brief
	b.prices = []packed{0}
	known := map[*profile]rowBrief{}
	type table struct {
		first   entryIndex
		counted uint32
	}
	tables := map[table]entryIndex{}
	for _, row := range c.rows {
		p := row.profile
		if _, isKnown := known[p]; !isKnown {
			made := b.addPrices(p.counters)
			made.priced = priced[p]
			known[p] = made
			for segment, first := range p.firstEntries {
				key := table{first, made.counted}
				if _, isPacked := tables[key]; !isPacked {
					tables[key] = b.addTable(p.tables[segment], made.counted)
				}
				p.firstEntries[segment] = tables[key]
			}
		}
		made := known[p]
		made.point, made.copies = row.point, float32(row.copies)
		b.rows = append(b.rows, made)
	}
}

// addTable puts a table at a multiple of its size, so that flipping a bit of an index flips it in the pattern.
func (b *brief) addTable(table []entry, counted uint32) entryIndex {
	b.entries = append(b.entries, make([]packed, -len(b.entries)&(len(table)-1))...)
	for _, e := range table {
		b.entries = append(b.entries, pack(e.cost(), e.counters&uint64(counted)))
	}
	return entryIndex(len(b.entries) - len(table))
}

// addPrices tabulates the first few counters together.
func (b *brief) addPrices(counters []counter) (made rowBrief) {
	fitting := 0
	for _, c := range counters {
		if end := (c.field + 1) << c.shift; c.shift < mostBriefWidth && end <= 1<<mostBriefWidth && len(b.prices) < briefPriceBudget {
			made.prices, made.counted = int32(len(b.prices)), uint32(end-1)
			fitting++
		}
	}
	for values := uint64(0); fitting > 0 && values <= uint64(made.counted); values++ {
		var total cost
		for _, c := range counters[:fitting] {
			total = total.plus(c.prices[min(int(values>>c.shift&c.field), len(c.prices)-1)])
		}
		b.prices = append(b.prices, pack(total, 0))
	}
	return made
}

func (c *compiler) addGroups() {
	b := &c.brief
	starts, signatures := map[string]int32{}, make([]uint64, c.times)
	for i := range c.spreads {
		rule := c.spreads[i].rule
		if rule.groupsAt == nil {
			continue
		}
		key := fmt.Sprint(rule.groupsAt)
		if _, known := starts[key]; !known {
			starts[key], b.groups = int32(len(b.groups)), append(b.groups, rule.groupsAt...)
			for time, groups := range rule.groupsAt {
				signatures[time] = (signatures[time]+1)*hashPrime + uint64(groups)
			}
		}
		rule.groups, rule.groupsAt = starts[key], nil
	}
	b.alike = make([]uint64, c.times)
	for time, here := range c.moments {
		for other := xhstt.TimeIndex(time) - xhstt.TimeIndex(here.bit); other < here.wordEnd; other++ {
			b.alike[time] |= bit(signatures[other] == signatures[time]) << c.moments[other].bit
		}
	}
}

func (c *compiler) addPieceBriefs() {
	b := &c.brief
	allowedAt := map[*bool]int32{}
	addRows := func(rows []rowIndex) (end int32) {
		for _, r := range rows {
			b.lists = append(b.lists, int32(r))
		}
		return int32(len(b.lists))
	}
	for i := range c.bundles {
		bundle := &c.bundles[i]
		made := pieceBrief{clashRows: int32(len(b.lists)), longest: int16(bundle.longest), glued: bundle.glue != noRow, staffed: len(bundle.tasks) > 0}
		made.priced = addRows(bundle.clashRows)
		made.spreads = addRows(bundle.priced)
		for _, use := range bundle.counted {
			b.lists = append(b.lists, use.spread)
		}
		made.end = int32(len(b.lists))
		if len(bundle.allowed) > 0 {
			if _, known := allowedAt[&bundle.allowed[0]]; !known {
				allowedAt[&bundle.allowed[0]], b.allowed = int32(len(b.allowed)), append(b.allowed, bundle.allowed...)
			}
			made.allowed = allowedAt[&bundle.allowed[0]]
		}
		for p := bundle.first; p < bundle.end; p++ {
			if made.twin = int32(bundle.twin); made.staffed {
				made.twin = -1 - int32(p)
			}
			b.pieces = append(b.pieces, made)
		}
	}
}

// allowsBlock reports whether a piece, or the glued meet that it is part of, may lie at a place.
func (m *Model) allowsBlock(p *pieceBrief, at placement) bool {
	first, last := p.allowed+(at.length-1)*int32(m.times)+int32(at.start), int32(0)
	if p.glued {
		first, last = p.allowed+int32(at.start), at.length-1
	} else if at.length > int32(p.longest) {
		return false
	}
	return at.start >= 0 && int(at.end()) <= m.times && m.brief.allowed[first] && m.brief.allowed[first+last]
}
