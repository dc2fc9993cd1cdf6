package fet

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// grid is the week's shape. With mornings and afternoons, each of its days is half a real one.
type grid struct {
	days, hours int
	perRealDay  int    // days
	breaks      []bool // by time
}

func (g grid) time(day, hour int) xhstt.TimeIndex { return xhstt.TimeIndex(day*g.hours + hour) }
func (g grid) day(time xhstt.TimeIndex) int       { return int(time) / g.hours }
func (g grid) hour(time xhstt.TimeIndex) int      { return int(time) % g.hours }
func (g grid) realDay(time xhstt.TimeIndex) int   { return g.day(time) / g.perRealDay }

// where returns the times that pass a test.
func (g grid) where(wanted func(xhstt.TimeIndex) bool) []xhstt.TimeIndex {
	var times []xhstt.TimeIndex
	for time := range g.time(g.days, 0) {
		if wanted(time) {
			times = append(times, time)
		}
	}
	return times
}

func (g grid) all() []xhstt.TimeIndex {
	return g.where(func(xhstt.TimeIndex) bool { return true })
}

// blocks cuts the week into runs of so many days.
func (g grid) blocks(days int) []xhstt.Slot {
	var blocks []xhstt.Slot
	for block := range slices.Chunk(g.all(), days*g.hours) {
		blocks = append(blocks, block)
	}
	return blocks
}

func (g grid) eachDay() []xhstt.Slot    { return g.blocks(1) }
func (g grid) realDays() []xhstt.Slot   { return g.blocks(g.perRealDay) }
func (g grid) wholeWeek() []xhstt.Slot  { return g.blocks(g.days) }
func (g grid) mornings() []xhstt.Slot   { return everyOther(g.eachDay()) }
func (g grid) afternoons() []xhstt.Slot { return everyOther(g.eachDay()[1:]) }

func everyOther(days []xhstt.Slot) []xhstt.Slot {
	var chosen []xhstt.Slot
	for pair := range slices.Chunk(days, 2) {
		chosen = append(chosen, pair[0])
	}
	return chosen
}

// columns has each hour's times.
func (g grid) columns() []xhstt.Slot {
	columns := make([]xhstt.Slot, g.hours)
	for _, time := range g.all() {
		columns[g.hour(time)] = append(columns[g.hour(time)], time)
	}
	return columns
}

// without returns some spans with the marked times left out.
func without(spans []xhstt.Slot, marked []bool) []xhstt.Slot {
	var open []xhstt.Slot
	for _, span := range spans {
		open = append(open, slices.DeleteFunc(slices.Clone(span), func(time xhstt.TimeIndex) bool { return marked[time] }))
	}
	return open
}

// windows returns every run of so many times within a span.
func windows(spans []xhstt.Slot, length int) []xhstt.Slot {
	var found []xhstt.Slot
	for _, span := range spans {
		for end := length; end <= len(span); end++ {
			found = append(found, span[end-length:end])
		}
	}
	return found
}

// covered counts the hours of a place that are among some times.
func covered(times []xhstt.TimeIndex, start xhstt.TimeIndex, duration int) int {
	first, _ := slices.BinarySearch(times, start)
	end, _ := slices.BinarySearch(times, start+xhstt.TimeIndex(duration))
	return end - first
}
