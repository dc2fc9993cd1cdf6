package fet

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// glossed is embedded by the kinds that are alike at all points, and whose constraints have their duty in words already.
type glossed struct {
	kinds.Shared
}

func (glossed) Duty(s kinds.Source) string { return s.Gloss.Duty }

// busyIn marks the busy ones among some times.
func busyIn(uses []int, times xhstt.Slot) []bool {
	busy := make([]bool, len(times))
	for i, time := range times {
		busy[i] = uses[time] > 0
	}
	return busy
}

// dayRule limits a measure of each day. On so many days, it may be 1 higher.
type dayRule struct {
	glossed
	measure          dayMeasure
	days             []xhstt.Slot
	most, exceptions int
}

// dayMeasure is 0 on a free day.
type dayMeasure uint8

const (
	gaps     dayMeasure = iota
	span                // the hours from the first busy one to the last
	lateness            // the free hours before the first busy one
)

func (dayRule) Type() string { return "Day" }

func (r dayRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	uses := t.Uses(c, point)
	beyond, excused := 0, 0
	for _, day := range r.days {
		busy := busyIn(uses, day)
		first, last, count := slices.Index(busy, true), 0, 0
		for position, isBusy := range busy {
			if isBusy {
				last, count = position, count+1
			}
		}
		excess := map[dayMeasure]int{gaps: last - first + 1 - count, span: last - first + 1, lateness: first}[r.measure] - r.most
		if count > 0 && excess > 0 {
			beyond, excused = beyond+excess-1, excused+1
		}
	}
	return []int{beyond, max(excused-r.exceptions, 0)}
}

func (r dayRule) Lower(s kinds.Source) primitive.Primitive {
	reader := map[dayMeasure]primitive.Reader{gaps: primitive.Idle{}, span: spanReader{}, lateness: latenessReader{}}[r.measure]
	if r.exceptions == 0 {
		return s.Week(kinds.ReadEach(excessReader{reader, r.most, xhstt.Unlimited}, r.days, atMost(0)))
	}
	return s.Week(
		kinds.ReadEach(excessReader{reader, r.most + 1, xhstt.Unlimited}, r.days, atMost(0)),
		kinds.ReadEach(excessReader{reader, r.most, 1}, r.days, atMost(r.exceptions)))
}

// spanReader gains the hours since the last busy one, at each busy one.
type spanReader struct{}

func (spanReader) Next(from primitive.State, position int, busy bool) (primitive.State, int) {
	next, idle := primitive.Idle{}.Next(from, position, busy)
	return next, idle + primitive.OneIf(busy)
}

func (spanReader) End(primitive.State) int { return 0 }
func (spanReader) Most(slots int) int      { return slots }

// latenessReader gains the position of the first busy slot. Its state is 1 from then on.
type latenessReader struct{}

func (latenessReader) Next(from primitive.State, position int, busy bool) (primitive.State, int) {
	if busy && from == 0 {
		return 1, position
	}
	return from, 0
}

func (latenessReader) End(primitive.State) int { return 0 }
func (latenessReader) Most(slots int) int      { return max(slots-1, 0) }

// excessReader gains what another does beyond so much, up to a limit. The other must gain nothing at its end.
type excessReader struct {
	inner      primitive.Reader
	free, most int
}

// gainedBits of the state hold what the inner reader has gained, as far as that matters.
const gainedBits = 12

func (r excessReader) Next(from primitive.State, position int, busy bool) (primitive.State, int) {
	inner, gain := r.inner.Next(from>>gainedBits, position, busy)
	before := int(from & (1<<gainedBits - 1))
	after := min(before+gain, r.free+r.most)
	excess := max(after-r.free, 0) - max(before-r.free, 0)
	if r.most == xhstt.Unlimited {
		after = min(after, r.free)
	}
	return inner<<gainedBits | primitive.State(after), excess
}

func (excessReader) End(primitive.State) int { return 0 }
func (r excessReader) Most(slots int) int    { return min(max(r.inner.Most(slots)-r.free, 0), r.most) }

// bothHalvesRule limits the real days on which both halves are busy.
type bothHalvesRule struct {
	glossed
	halves []xhstt.Slot
	most   int
}

func (bothHalvesRule) Type() string { return "BothHalves" }

func (r bothHalvesRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	uses, whole := t.Uses(c, point), 0
	for day := range slices.Chunk(r.halves, 2) {
		if slices.Contains(busyIn(uses, day[0]), true) && slices.Contains(busyIn(uses, day[1]), true) {
			whole++
		}
	}
	return []int{max(whole-r.most, 0)}
}

func (r bothHalvesRule) Lower(s kinds.Source) primitive.Primitive {
	check := primitive.Check{Limits: atMost(r.most)}
	for day := range slices.Chunk(r.halves, 2) {
		check.Scans = append(check.Scans, primitive.Scan{Slots: day, Reader: excessReader{primitive.Busy{}, 1, 1}})
	}
	return s.Week(check)
}

// longRunRule counts the runs of busy hours that are too long, by any amount.
type longRunRule struct {
	glossed
	days []xhstt.Slot
	most int
}

func (longRunRule) Type() string { return "LongRuns" }

func (r longRunRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	uses, long := t.Uses(c, point), 0
	for _, day := range r.days {
		run := 0
		for _, busy := range append(busyIn(uses, day), false) {
			if busy {
				run++
				continue
			}
			if run > r.most {
				long++
			}
			run = 0
		}
	}
	return []int{long}
}

func (r longRunRule) Lower(s kinds.Source) primitive.Primitive {
	return s.Week(kinds.ReadEach(longRunReader{r.most}, r.days, atMost(0)))
}

// longRunReader keeps the length of the run, and gains 1 as that passes a limit.
type longRunReader struct {
	most int
}

func (r longRunReader) Next(from primitive.State, _ int, busy bool) (primitive.State, int) {
	if !busy {
		return 0, 0
	}
	return min(from+1, primitive.State(r.most+1)), primitive.OneIf(int(from) == r.most)
}

func (longRunReader) End(primitive.State) int { return 0 }
func (r longRunReader) Most(slots int) int    { return (slots + 1) / (r.most + 2) }
