package calendar

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	hour        = 60
	firstPeriod = 8 * hour
	lastMinute  = 24*hour - 1
)

// span is when a period is, in minutes since midnight.
type span struct {
	start, end int
	isMadeUp   bool // the school does not say its start
}

// spansOf takes the times of one date in order. A start that is not after the one before is no start: an afternoon may have the morning's names.
func spansOf(shown *view.School, times []xhstt.TimeIndex) []span {
	spans, latest := make([]span, len(times)), -1
	for i, t := range times {
		start, isKnown := shown.Times[t].Start.Minutes()
		if spans[i].isMadeUp = !isKnown || start <= latest; !spans[i].isMadeUp {
			spans[i].start, latest = start, start
			spans[i].end, _ = shown.Times[t].End.Minutes()
		}
	}
	usual := usualLength(spans)
	for i := range spans {
		if !spans[i].isMadeUp && spans[i].end <= spans[i].start {
			spans[i].end = endOf(&shown.Times[times[i]], spans[i:], usual)
		}
	}
	for first := 0; first < len(spans); first++ {
		if spans[first].isMadeUp {
			first += makeUp(spans, first, usual) - 1
		}
	}
	return spans
}

// usualLength is the median of those that can be told, or else an hour.
func usualLength(spans []span) int {
	var lengths []int
	for i, s := range spans {
		switch {
		case s.isMadeUp:
		case s.end > s.start:
			lengths = append(lengths, s.end-s.start)
		case i+1 < len(spans) && !spans[i+1].isMadeUp:
			lengths = append(lengths, spans[i+1].start-s.start)
		}
	}
	if lengths == nil {
		return hour
	}
	slices.Sort(lengths)
	return lengths[(len(lengths)-1)/2]
}

// endOf lets a period with only a start last until the next period or break. If the start of that is not known, it is as long as usual.
func endOf(time *view.Time, rest []span, usual int) int {
	start := rest[0].start
	if until, isKnown := time.BreakStart.Minutes(); isKnown && until > start {
		return until
	}
	next := slices.IndexFunc(rest[1:], func(s span) bool { return !s.isMadeUp }) + 1
	switch {
	case next == 0:
		return min(start+usual, lastMinute)
	case next == 1 && !time.IsBeforeBreak:
		return rest[1].start
	}
	return start + min(usual, (rest[next].start-start)/next)
}

// makeUp fits a run of periods without a start between their neighbours, and returns how many they are.
func makeUp(spans []span, first, usual int) int {
	count := slices.IndexFunc(spans[first:], func(s span) bool { return !s.isMadeUp })
	from, until := 0, lastMinute
	if count < 0 {
		count = len(spans) - first
	} else {
		until = spans[first+count].start
	}
	switch {
	case first > 0:
		from = spans[first-1].end
	case count == len(spans):
		from = firstPeriod
	default:
		from = max(until-count*usual, 0)
	}
	length := cmp.Or(min(usual, max(until-from, 0)/count), 1)
	for i := range count {
		spans[first+i].start, spans[first+i].end = from+i*length, from+(i+1)*length
	}
	return count
}
