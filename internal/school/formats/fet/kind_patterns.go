package fet

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// pattern is some hours that are to be busy, and one that is to be free, as a single gap is.
type pattern struct {
	busy []xhstt.TimeIndex
	free xhstt.TimeIndex
}

// patternRule limits how many of some patterns a week has.
type patternRule struct {
	glossed
	patterns []pattern
	most     int
}

func (patternRule) Type() string { return "Patterns" }

func (r patternRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	uses, found := t.Uses(c, point), 0
	for _, p := range r.patterns {
		found += primitive.OneIf(uses[p.free] == 0 && !slices.Contains(busyIn(uses, p.busy), false))
	}
	return []int{max(found-r.most, 0)}
}

func (r patternRule) Lower(s kinds.Source) primitive.Primitive {
	check := primitive.Check{Limits: atMost(r.most)}
	for _, p := range r.patterns {
		times := slices.Sorted(slices.Values(append([]xhstt.TimeIndex{p.free}, p.busy...)))
		check.Scans = append(check.Scans, primitive.Scan{Slots: primitive.EachAlone(times), Reader: patternReader{slices.Index(times, p.free)}})
	}
	return s.Week(check)
}

// patternReader gains 1 if just the slot at some position is free. Its state is 1 once that cannot be.
type patternReader struct {
	free int
}

func (r patternReader) Next(from primitive.State, position int, busy bool) (primitive.State, int) {
	return from | primitive.State(primitive.OneIf(busy == (position == r.free))), 0
}

func (patternReader) End(last primitive.State) int { return 1 - int(last) }
func (patternReader) Most(int) int                 { return 1 }

// farDaysRule counts the busy days that are too far from the next busy one.
type farDaysRule struct {
	glossed
	days       []xhstt.Slot
	most       int
	isCircular bool // the first of the next week follows the last
}

func (farDaysRule) Type() string { return "FarDays" }

func (r farDaysRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	uses, far := t.Uses(c, point), 0
	var busy []int
	for day, times := range r.days {
		if slices.Contains(busyIn(uses, times), true) {
			busy = append(busy, day)
		}
	}
	if r.isCircular && busy != nil {
		busy = append(busy, busy[0]+len(r.days))
	}
	for i := 1; i < len(busy); i++ {
		far += primitive.OneIf(busy[i]-busy[i-1] > r.most)
	}
	return []int{far}
}

func (r farDaysRule) Lower(s kinds.Source) primitive.Primitive {
	return s.Week(primitive.Check{Scans: []primitive.Scan{{Slots: r.days, Reader: farDaysReader{r.most, r.isCircular}}}, Limits: atMost(0)})
}

// farDaysReader keeps, once a day has been busy, the free days since the last one and those before the first, each as far as it matters.
type farDaysReader struct {
	most       int
	isCircular bool
}

func (r farDaysReader) Next(from primitive.State, position int, busy bool) (primitive.State, int) {
	before, since := r.unpack(from)
	switch {
	case from == 0 && busy:
		return r.pack(primitive.OneIf(r.isCircular)*position, 0), 0
	case from == 0:
		return 0, 0
	case busy:
		return r.pack(before, 0), primitive.OneIf(since >= r.most)
	}
	return r.pack(before, since+1), 0
}

func (r farDaysReader) pack(before, since int) primitive.State {
	return primitive.State(1 + min(before, r.most)*(r.most+1) + min(since, r.most))
}

func (r farDaysReader) unpack(state primitive.State) (before, since int) {
	return int(state-1) / (r.most + 1), int(state-1) % (r.most + 1)
}

func (r farDaysReader) End(last primitive.State) int {
	before, since := r.unpack(last)
	return primitive.OneIf(r.isCircular && last > 0 && before+since >= r.most)
}

func (farDaysReader) Most(slots int) int { return slots }

// runRule wants some activities to fill so many hours running of one day.
type runRule struct {
	glossed
	days  []xhstt.Slot // without their breaks
	hours int
}

func (runRule) Type() string { return "OneRun" }

func (r runRule) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	uses, runs, hours := t.Uses(c, point), 0, 0
	for _, day := range r.days {
		busy := busyIn(uses, day)
		for i, isBusy := range busy {
			hours += primitive.OneIf(isBusy)
			runs += primitive.OneIf(isBusy && (i == 0 || !busy[i-1]))
		}
	}
	return []int{max(runs-1, 0), max(r.hours-hours, 0)}
}

func (r runRule) Lower(s kinds.Source) primitive.Primitive {
	return s.Week(kinds.ReadEach(longRunReader{0}, r.days, atMost(1)), kinds.ReadEach(primitive.Busy{}, r.days, atLeast(r.hours)))
}
