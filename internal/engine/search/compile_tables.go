package search

import (
	"math"
	"math/bits"
	"slices"
)

// tableBudget bounds the entries of all tables of a model, at 16 bytes each.
const tableBudget = 1 << 22

// A measure is one rule on one row, in the form that tables can hold: a number
// that adds up over segments, and the cost of the total.
type measure struct {
	// part returns the numbers for a segment, by pattern.
	part func(segment int) column
	// unplaced is the number for a glued bundle's periods without a time, or nil.
	unplaced func(periods int) int
	price    func(total int) cost
}

// entry is what one segment's pattern of busy times contributes.
type entry struct {
	hard, soft int32
	counters   uint64 // packed
}

// entryIndex indexes a model's entries.
type entryIndex uint32

// counter is a field of the packed counters, for a cost that is not a sum over segments.
type counter struct {
	shift  uint8
	field  uint64
	prices []cost // by value
}

// profile costs a row's busy times, mostly by looking them up.
type profile struct {
	tables       [][]entry    // by segment and pattern
	unplaced     []entry      // of a glued bundle, by the number of periods without a time
	firstEntries []entryIndex // by segment: where its table starts in the model's entries
	counters     []counter
	constant     cost
	direct       []weekRule // those that the tables cannot hold

	starts [][]uint16 // of a glued bundle: where its meets start, by segment and pattern
	width  int        // bits taken by counters
}

// tabulator builds profiles, sharing equal tables so that they stay in cache.
type tabulator struct {
	*calendar
	spent   int
	shared  map[uint64][]entry
	columns map[scanShape]column
}

// newProfile returns an empty profile, and false if its tables are over budget
// and must be left alone.
func (t *tabulator) newProfile() (*profile, bool) {
	p := &profile{}
	affordable := t.spent < tableBudget
	for _, segment := range t.segments {
		if affordable {
			p.tables = append(p.tables, make([]entry, 1<<segment.length))
			t.spent += 1 << segment.length
		} else {
			p.tables = append(p.tables, emptyTable[:1<<segment.length])
		}
	}
	return p, affordable
}

var emptyTable [1 << maxSegmentLength]entry

// add puts a measure into the tables, and reports whether it fitted.
func (p *profile) add(m measure) bool {
	tables, values, most := p.tabulate(m)
	prices := make([]cost, most+1)
	linear := true
	for total := range prices {
		prices[total] = m.price(total)
		linear = linear && (total < 2 || prices[total].minus(prices[total-1]) == prices[1].minus(prices[0]))
	}
	if linear || len(tables) == 1 {
		p.addPrices(tables, values, prices)
		return true
	}
	width := bits.Len(uint(most))
	if p.width+width > 64 {
		return false
	}
	for i, table := range tables {
		for pattern, value := range values[i] {
			table[pattern].counters += uint64(value) << p.width
		}
	}
	p.counters = append(p.counters, counter{uint8(p.width), 1<<width - 1, prices})
	p.width += width
	return true
}

func (p *profile) addPrices(tables [][]entry, values []column, prices []cost) {
	p.constant = p.constant.plus(prices[0])
	free := slices.IndexFunc(prices, func(c cost) bool { return c != prices[0] })
	for i := 0; free >= 0 && i < len(tables); i++ {
		for pattern, value := range values[i] {
			if int(value) >= free {
				tables[i][pattern].add(prices[value].minus(prices[0]))
			}
		}
	}
}

// tabulate returns the tables that a measure touches, its values in each, and
// the most that they can add up to.
func (p *profile) tabulate(m measure) (tables [][]entry, values []column, most int) {
	fill := func(table []entry, c column) {
		tables, values, most = append(tables, table), append(values, c), most+int(slices.Max(c))
	}
	for segment, table := range p.tables {
		if part := m.part(segment); part != nil {
			fill(table, part)
		}
	}
	if m.unplaced != nil {
		fill(p.unplaced, newColumn(len(p.unplaced), m.unplaced))
	}
	return tables, values, most
}

func (e *entry) cost() cost { return cost{int64(e.hard), int64(e.soft)} }

func (e *entry) add(c cost) {
	clamp := func(x int64) int32 { return int32(min(max(x, math.MinInt32), math.MaxInt32)) }
	e.hard, e.soft = clamp(int64(e.hard)+c.hard), clamp(int64(e.soft)+c.soft)
}

// share replaces each of a finished profile's tables by an equal earlier one.
func (t *tabulator) share(p *profile) {
	for i, table := range p.tables {
		key := hashOf(table)
		if earlier := t.shared[key]; slices.Equal(earlier, table) {
			p.tables[i] = earlier
			if &earlier[0] != &table[0] && &table[0] != &emptyTable[0] {
				t.spent -= len(table)
			}
		} else {
			t.shared[key] = table
		}
	}
}

const hashPrime = 0x9e3779b97f4a7c15

func hashOf(table []entry) uint64 {
	hash := uint64(len(table))
	for _, e := range table {
		hash = bits.RotateLeft64(hash*hashPrime, 31) + (uint64(uint32(e.hard))<<32 | uint64(uint32(e.soft))) + e.counters*hashPrime
	}
	return hash
}

// idle returns the cost and the counters of a row that is never busy.
func (p *profile) idle(words int) (cost, uint64) {
	total, counters := p.constant, uint64(0)
	for _, table := range p.tables {
		total, counters = total.plus(table[0].cost()), counters+table[0].counters
	}
	if n := len(p.unplaced); n > 0 {
		all := p.unplaced[n-1]
		total, counters = total.plus(all.cost()), counters+all.counters
	}
	for _, c := range p.counters {
		total = total.plus(c.prices[counters>>c.shift&c.field])
	}
	return total.plus(p.directCost(make(timeSet, words))), counters
}

func (p *profile) directCost(week timeSet) (total cost) {
	for i := range p.direct {
		total = total.plus(p.direct[i].cost(week))
	}
	return total
}

// counterChange prices a change of the packed counters.
func (p *profile) counterChange(before, after uint64) cost {
	var change cost
	for i := range p.counters {
		c := &p.counters[i]
		change = change.plus(c.prices[after>>(c.shift&63)&c.field].minus(c.prices[before>>(c.shift&63)&c.field]))
	}
	return change
}
