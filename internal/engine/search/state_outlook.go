package search

import (
	"math/bits"

	"github.com/bellsat/bellsat/xhstt"
)

// An outlook restates the current timetable so that the cost of shifting one
// meet can be estimated in a few loads, and without a write.
type outlook struct {
	// days holds, by segment*len(rows) + row, the entry for the row's pattern.
	// Tables are aligned, so flipping a bit of the index flips it in the pattern.
	days    []entryIndex
	spreads []spreadOutlook
	// What moves along with a piece: itself alone, or its whole glued meet.
	alone, together []block

	rows  []rowOutlook
	spots []spot // by 64*word + bit

	// What exchanges need.
	singles   [][]pieceIndex // by time: the pieces of one period
	positions []int32        // by piece: its place there
	busyAt    []uint64       // by time*rowWords + word: the rows whose times can cost anything, and that are busy
	rowWords  int
	differing []rowIndex // room for a list of rows
	hopes     []float32  // by piece: the most that its spreads can gain
}

// rowOutlook prices a change in a row's entries.
type rowOutlook struct {
	paid       packed // for its counters
	price      int32  // where that is among the brief's prices
	hard, soft float32
}

// spot is where a time is in an outlook's days.
type spot struct {
	day  int32
	flip entryIndex
}

// block is a run of periods that move as one.
type block struct {
	placement
	leader pieceIndex
}

// spreadOutlook marks the time groups in which a change of one start matters: a
// start more in the low half of each mask, and a start less in the high half.
type spreadOutlook struct {
	worse, better uint64
	hard, soft    float32 // of one more unit of deviation
	groups        int32
	point         pointIndex
}

func (m *Model) newOutlook() outlook {
	o := outlook{
		spreads: make([]spreadOutlook, len(m.spreads)), rows: make([]rowOutlook, len(m.rows)), hopes: make([]float32, len(m.pieces)), spots: make([]spot, 64*m.words),
		singles: make([][]pieceIndex, m.times), positions: make([]int32, len(m.pieces)), rowWords: (len(m.rows) + 63) / 64, differing: make([]rowIndex, len(m.rows)),
		alone: make([]block, len(m.pieces)), together: make([]block, len(m.pieces)),
	}
	for _, at := range m.moments {
		o.spots[64*int(at.word)+int(at.bit)] = spot{at.segment * int32(len(m.rows)), 1 << at.offset}
	}
	for time := range o.singles {
		o.singles[time] = make([]pieceIndex, 0, 2*len(m.pieces)/m.times+32)
	}
	o.busyAt = make([]uint64, m.times*o.rowWords)
	for segment := range m.segments {
		for _, row := range m.rows {
			o.days = append(o.days, row.profile.firstEntries[segment])
		}
	}
	return o
}

// blocksOf returns, by piece, what a chain takes along with it.
func (s *state) blocksOf(c *chain) []block {
	if c.whole {
		return s.outlook.together
	}
	return s.outlook.alone
}

// lookAtWeek follows the change of one word of a row's week.
func (s *state) lookAtWeek(r rowIndex, word int, differing uint64) {
	for rest := differing; s.brief.rows[r].priced && rest != 0; rest &= rest - 1 {
		s.outlook.busyAt[int(s.timeAt[64*word+bits.TrailingZeros64(rest)])*s.outlook.rowWords+int(r>>6)] ^= 1 << (r & 63)
	}
	for differing != 0 {
		index := s.segmentAt[64*word+bits.TrailingZeros64(differing)]
		day := &s.segments[index]
		s.outlook.days[int(index)*len(s.rows)+int(r)] ^= entryIndex(day.pattern(differing))
		differing &^= day.field << (day.shift & 63)
	}
}

func (s *state) lookAtCounters(r rowIndex) {
	o, row := &s.outlook.rows[r], &s.brief.rows[r]
	o.price = row.prices + int32(uint32(s.rowStates[r].counters)&row.counted)
	o.paid = s.brief.prices[o.price]
}

// lookAtWeights follows a change of the penalties.
func (s *state) lookAtWeights() {
	for r, row := range s.brief.rows {
		w := s.penalties.weights[row.point]
		s.outlook.rows[r].hard, s.outlook.rows[r].soft = row.copies*w.hard, row.copies*w.soft
	}
}

// lookAtPiece follows a piece that has moved, once all rows are up to date.
func (s *state) lookAtPiece(p pieceIndex) {
	o, b := &s.outlook, s.bundleOf(p)
	if was := o.alone[p]; was.periods() == 1 {
		list := o.singles[was.start]
		last := list[len(list)-1]
		list[o.positions[p]], o.positions[last], o.singles[was.start] = last, o.positions[p], list[:len(list)-1]
	}
	o.alone[p] = block{s.current.places[p], p}
	s.exchange.notes[p].energy = barred
	if at := o.alone[p]; at.periods() == 1 {
		o.positions[p], o.singles[at.start] = int32(len(o.singles[at.start])), append(o.singles[at.start], p)
	}
	o.together[p] = o.alone[p]
	for q := b.first; b.glue != noRow && q < b.end; q++ {
		if at := s.current.places[q]; at.timed() {
			meet := s.gluedMeet(b, at.start)
			o.together[q] = block{meet, s.cellsAt(meet.start)[b.glue].owner}
		}
	}
	for _, use := range b.counted {
		s.lookAtSpread(use.spread)
	}
}

func (s *state) lookAtSpread(index int32) {
	point := &s.spreads[index]
	rule, unit := point.rule, point.each
	if !rule.linear {
		sum := int(s.tally[point.tally])
		unit = priceSum(&rule.Price, max(sum, 1)).minus(priceSum(&rule.Price, max(sum, 1)-1)).times(point.copies)
	}
	o := spreadOutlook{groups: rule.groups, hard: float32(unit.hard), soft: float32(unit.soft), point: point.point}
	for group := range min(len(rule.Groups), 32) {
		limits := rule.Groups[group].Limits
		count := int(s.tally[int(point.tally)+1+group])
		o.worse |= (bit(count >= limits.Max) | bit(count <= limits.Min)<<32) << group
		o.better |= (bit(count < limits.Min) | bit(count > limits.Max)<<32) << group
	}
	s.outlook.spreads[index] = o
}

func bit(set bool) uint64 {
	if set {
		return 1
	}
	return 0
}

// gluedMeet returns the meet of a glued bundle that runs at a time.
func (s *state) gluedMeet(b *bundle, time xhstt.TimeIndex) placement {
	index := s.moments[time].segment
	day := &s.segments[index]
	pattern := day.pattern(s.busy[int(b.glue)*s.words+day.word])
	starts := s.rows[b.glue].profile.starts[index][pattern]
	bit := int(time - day.start)
	bit = bits.Len16(starts&(2<<bit-1)) - 1
	return placement{day.start + xhstt.TimeIndex(bit), int32(meetLength(pattern, starts, bit))}
}
