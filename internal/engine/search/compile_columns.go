package search

import (
	"encoding/binary"

	"github.com/bellsat/bellsat/internal/core/primitive"
)

// column is a number for each pattern of a segment. It is nil if all are 0, and is never changed once made.
type column []int32

func newColumn(length int, valueOf func(int) int) column {
	c := make(column, length)
	for i := range c {
		c[i] = int32(valueOf(i))
	}
	return c
}

func (c column) at(pattern int) int {
	if c == nil {
		return 0
	}
	return int(c[pattern])
}

func (c column) plus(other column) column {
	if c == nil {
		return other
	}
	return newColumn(len(c), func(pattern int) int { return c.at(pattern) + other.at(pattern) })
}

// scanShape is all that a scan's column depends on, so most days of most resources share one.
type scanShape struct {
	reader primitive.Reader
	length int
	slots  string
}

// sumIn adds up some scans that lie within a segment.
func (t *tabulator) sumIn(segment int, scans []scan) (sum column) {
	for i := range scans {
		shape := t.shapeOf(&scans[i], segment)
		if t.columns[shape] == nil {
			t.columns[shape] = t.weekColumn(segment, scans[i].value)
		}
		sum = sum.plus(t.columns[shape])
	}
	return sum
}

func (t *tabulator) shapeOf(s *scan, index int) scanShape {
	day := &t.segments[index]
	slots := binary.AppendUvarint(nil, t.patternOf(s.times, index))
	for _, slot := range s.slots {
		members := uint64(0)
		for _, part := range slot {
			members |= day.pattern(part.members)
		}
		slots = binary.AppendUvarint(slots, members)
	}
	return scanShape{s.reader, day.length, string(slots)}
}

// weekColumn takes each pattern of a segment as the only busy part of a week.
func (t *tabulator) weekColumn(index int, valueOf func(timeSet) int) column {
	day, week := &t.segments[index], t.setOf(nil)
	return newColumn(1<<day.length, func(pattern int) int {
		week[day.word] = uint64(pattern) << day.shift
		return valueOf(week)
	})
}
