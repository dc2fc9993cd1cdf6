package search

import (
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// A day of up to this many times is one segment, whose table has 2^n entries.
const maxSegmentLength = 13

// segment is a day, or part of a long day, as a field of bits within one word.
type segment struct {
	start  xhstt.TimeIndex
	length int
	word   int
	shift  uint8
	field  uint64 // as many low bits as it has times
}

func (s *segment) pattern(word uint64) uint64 { return word >> (s.shift & 63) & s.field }

// moment says where a time lives.
type moment struct {
	word    int32
	bit     uint8
	offset  uint8 // within its segment
	rest    uint8 // the times from it to the end of its segment
	day     int32
	segment int32
	wordEnd xhstt.TimeIndex // the first time of the next word
}

// calendar lays the times out as bits in as many words as they need. No
// segment straddles two words.
type calendar struct {
	times     int
	words     int
	wholeRuns bool // no segment ends within a day's run of live times
	segments  []segment
	moments   []moment          // by time
	timeAt    []xhstt.TimeIndex // by 64*word + bit
	segmentAt []int32           // by 64*word + bit
}

// newCalendar lays out the days. Live marks the times at which any meet may start.
func newCalendar(days []presolve.Span, live []bool) calendar {
	c := calendar{wholeRuns: true}
	used := 64
	for day, span := range days {
		for rest := live[span.Start:][:span.Length]; len(rest) > 0; {
			length := len(rest)
			if span.Length > maxSegmentLength {
				length = partLength(rest)
				c.wholeRuns = c.wholeRuns && (length == len(rest) || !rest[length-1] || !rest[length])
			}
			rest = rest[length:]
			if used+length > 64 {
				c.words, used = c.words+1, 0
				c.timeAt = append(c.timeAt, make([]xhstt.TimeIndex, 64)...)
				c.segmentAt = append(c.segmentAt, make([]int32, 64)...)
			}
			word, index := c.words-1, int32(len(c.segments))
			c.segments = append(c.segments, segment{xhstt.TimeIndex(c.times), length, word, uint8(used), 1<<length - 1})
			for offset := range uint8(length) {
				c.timeAt[64*word+used], c.segmentAt[64*word+used] = xhstt.TimeIndex(c.times), index
				c.moments = append(c.moments, moment{word: int32(word), bit: uint8(used), offset: offset, rest: uint8(length) - offset, day: int32(day), segment: index})
				c.times++
				used++
			}
		}
	}
	end := xhstt.TimeIndex(c.times)
	for time := c.times - 1; time >= 0; time-- {
		c.moments[time].wordEnd = end
		if c.moments[time].bit == 0 {
			end = xhstt.TimeIndex(time)
		}
	}
	return c
}

// partLength cuts the next segment off a long day: a run of live times with
// the dead one after it, or a run of dead ones. A run too long is cut short.
func partLength(live []bool) int {
	const short = 8
	run := slices.Index(live, !live[0])
	switch {
	case run < 0:
		run = len(live)
	case live[0] && run < maxSegmentLength:
		run++
	}
	if run > maxSegmentLength || !live[0] {
		return min(run, short)
	}
	return run
}

// timeSet is a set of times in the calendar's layout.
type timeSet []uint64

func (c *calendar) setOf(times []xhstt.TimeIndex) timeSet {
	set := make(timeSet, c.words)
	for _, time := range times {
		c.include(set, time)
	}
	return set
}

func (c *calendar) include(set timeSet, time xhstt.TimeIndex) {
	at := &c.moments[time]
	set[at.word] |= 1 << at.bit
}

func (c *calendar) has(set timeSet, time xhstt.TimeIndex) bool {
	at := &c.moments[time]
	return set[at.word]>>at.bit&1 == 1
}

// patternOf returns the part of a set that lies in a segment.
func (c *calendar) patternOf(set timeSet, index int) uint64 {
	return c.segments[index].pattern(set[c.segments[index].word])
}

// patternsIn returns the parts of some sets that lie in a segment.
func (c *calendar) patternsIn(sets []timeSet, segment int) []uint64 {
	patterns := make([]uint64, len(sets))
	for i, set := range sets {
		patterns[i] = c.patternOf(set, segment)
	}
	return patterns
}

// between returns the bits from the lowest to the highest set bit of a word.
func between(word uint64) uint64 {
	return (1<<bits.Len64(word) - 1) &^ (word&-word - 1)
}
