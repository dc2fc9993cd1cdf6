package rules

import (
	"slices"

	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// idle puts a cost on a resource's free times between two lessons of a day.
type idle struct {
	kinds.Shared
	days    []xhstt.Slot
	gaps    bool // a run of idle times counts once
	allowed int
	daily   bool // that many are allowed each day, and not in all
}

func (a *applier) idle(t table, c *xhstt.Constraint) {
	if !t.need("resources") {
		return
	}
	if t.has("allowed") && t.has("allowed_per_day") {
		t.fail(t.lineOf("allowed"), "allowed and allowed_per_day need an [[idle]] each")
	}
	rule := idle{days: a.days(t, "resources"), gaps: t.choice("count", "periods", "gaps") == 1, daily: t.has("allowed_per_day")}
	rule.allowed = t.number("allowed", 0, 10_000, 0) + t.number("allowed_per_day", 0, 10_000, 0)
	a.keepCountedTimes(t, rule.days)
	c.Resources, c.Definition = a.resourcesOf(t), rule
}

func (idle) Type() string { return "Idle" }

func (r idle) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) (deviations []int) {
	busy := func(time xhstt.TimeIndex) bool { return t.Uses(c, point)[time] > 0 }
	total := 0
	for _, day := range r.days {
		count := 0
		for i, time := range day {
			if !busy(time) && slices.ContainsFunc(day[:i], busy) && slices.ContainsFunc(day[i:], busy) && (!r.gaps || busy(day[i-1])) {
				count++
			}
		}
		total, deviations = total+count, append(deviations, max(count-r.allowed, 0))
	}
	if r.daily {
		return deviations
	}
	return []int{max(total-r.allowed, 0)}
}

func (r idle) Lower(s kinds.Source) primitive.Primitive {
	reader, limits := primitive.Reader(primitive.Idle{}), xhstt.Range{Max: r.allowed}
	if r.gaps {
		reader = gapReader{}
	}
	if !r.daily {
		return s.Week(kinds.ReadEach(reader, r.days, limits))
	}
	var checks []primitive.Check
	for _, day := range r.days {
		checks = append(checks, kinds.ReadEach(reader, []xhstt.Slot{day}, limits))
	}
	return s.Week(checks...)
}

func (r idle) Duty(kinds.Source) string {
	noun, span := "idle period", " in all"
	if r.gaps {
		noun = "gap"
	}
	if r.daily {
		span = " on any day"
	}
	return "have " + words.Amount(xhstt.Range{Max: r.allowed}, noun) + span
}

// gapReader gains 1 for each lesson that ends a gap.
type gapReader struct{}

const (
	beforeLessons primitive.State = iota
	inLesson
	afterLesson
)

func (gapReader) Next(from primitive.State, _ int, busy bool) (primitive.State, int) {
	switch {
	case busy:
		return inLesson, primitive.OneIf(from == afterLesson)
	case from == beforeLessons:
		return beforeLessons, 0
	default:
		return afterLesson, 0
	}
}

func (gapReader) End(primitive.State) int { return 0 }
func (gapReader) Most(slots int) int      { return max(slots-1, 0) / 2 }
