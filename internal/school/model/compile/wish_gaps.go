package compile

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// The wishes about gaps. Neither a time at which someone must be free is one, nor is their lunch.

func noGaps(kind xhstt.ResourceTypeIndex) func(*compiler, *document.Wish) {
	return func(k *compiler, wish *document.Wish) {
		actors := k.actors(wish, k.outsideSets(wish, k.claimedAmong(wish, k.who(wish, kind))))
		k.add(k.nameOf(wish), wish, k.limitGaps(actors, k.allDaysAt(wish.When), 0)...)
	}
}

func (k *compiler) addMostGaps(wish *document.Wish) {
	for i := range k.weeks {
		k.add(k.nameOf(wish), wish, k.limitGaps(k.actors(wish, k.outsideSets(wish, k.people(wish))), k.daysAt(&k.weeks[i], wish.When), wish.Number)...)
	}
}

// addFairGaps sets each one's gaps against a side that has none.
func (k *compiler) addFairGaps(wish *document.Wish) {
	comparison := xhstt.Comparison{Measure: xhstt.ByCost}
	for _, part := range k.limitGaps(k.actors(wish, k.outsideSets(wish, k.who(wish, teacherType))), k.allDaysAt(wish.When), 0) {
		part.Label, part.Weight = xhstt.Label{ID: "Gaps", Name: "Gaps"}, 1
		for position := range part.Points() {
			side := xhstt.Side{Points: []xhstt.Point{{Constraint: &part, Position: position}}}
			if part.Resources != nil {
				side.Label = k.in.Resources[part.Resources[position]].Label
			} else {
				side.Label = k.in.EventGroups[part.EventGroups[position]].Label
			}
			comparison.Sides = append(comparison.Sides, side)
		}
	}
	if comparison.Sides != nil {
		comparison.Sides = append(comparison.Sides, xhstt.Side{Label: xhstt.Label{ID: "nobody"}})
		k.add(k.nameOf(wish), wish, should(xhstt.Constraint{Kind: xhstt.FairRule, Comparisons: []xhstt.Comparison{comparison}}, "have no gaps"))
	}
}

// limitGaps has a part for those whose days are alike. An archive passes over the periods that may be lunch.
func (k *compiler) limitGaps(actors []actor, days []xhstt.TimeGroupIndex, most int) []xhstt.Constraint {
	var parts gathered
	plain := xhstt.Constraint{Kind: xhstt.LimitIdleTimes, Limits: xhstt.Range{Max: most}, TimeGroups: days}
	parts.get(fmt.Sprint(days), plain)
	for i := 0; days != nil && i < len(actors); i++ {
		c, beside := plain, gapsBesideLunch{most: most}
		c.TimeGroups = nil
		for _, day := range days {
			own := k.lunchDay(actors[i].resource, day)
			beside.days = append(beside.days, own)
			if outside := own.withoutLunch(); k.purpose != forArchive || own.periods == 0 {
				c.TimeGroups = append(c.TimeGroups, k.openDay(day, own.times))
			} else if outside != nil {
				c.TimeGroups = append(c.TimeGroups, k.span(k.view.TimeGroups[day].Title+", outside lunch", outside))
			}
		}
		if k.purpose == forArchive || k.lunches[actors[i].resource] == nil {
			parts.apply(fmt.Sprint(c.TimeGroups), c, actors[i])
		} else {
			parts.apply(fmt.Sprint(beside), xhstt.Constraint{Kind: xhstt.Defined, Definition: beside}, actors[i])
		}
	}
	return collect.Where(parts.all(), func(c xhstt.Constraint) bool { return c.TimeGroups != nil || c.Definition != nil })
}

// lunchDay is someone's open times of a day.
type lunchDay struct {
	times xhstt.Slot
	lunchReader
}

// lunchReader counts the gaps of a day, and lets the first few pass that are in lunch time.
type lunchReader struct {
	isLunch string // by position: y or n
	periods int    // of lunch
}

func (k *compiler) lunchDay(r xhstt.ResourceIndex, day xhstt.TimeGroupIndex) lunchDay {
	own := lunchDay{times: k.openTimes(r, day)}
	isLunch := slices.Repeat([]byte{'n'}, len(own.times))
	for _, wish := range k.lunches[r] {
		window := k.chosen(own.times, wish.When)
		if !slices.ContainsFunc(window, func(t xhstt.TimeIndex) bool { return isLunch[slices.Index(own.times, t)] == 'y' }) {
			own.periods += min(numberOf(wish), len(window))
		}
		for _, t := range window {
			isLunch[slices.Index(own.times, t)] = 'y'
		}
	}
	own.isLunch = string(isLunch)
	return own
}

func (d lunchDay) withoutLunch() (times []xhstt.TimeIndex) {
	for position, t := range d.times {
		if d.isLunch[position] == 'n' {
			times = append(times, t)
		}
	}
	return times
}

// gapsBesideLunch limits the gaps of some days together.
type gapsBesideLunch struct {
	kinds.Shared
	days []lunchDay
	most int
}

func (gapsBesideLunch) Type() string { return "GapsBesideLunch" }

// Gaps returns those of a week, and how many it may have.
func (g gapsBesideLunch) Gaps(isBusy func(xhstt.TimeIndex) bool) (gaps []xhstt.TimeIndex, most int) {
	for _, day := range g.days {
		lunch := 0
		for i, t := range day.times {
			switch {
			case isBusy(t) || !slices.ContainsFunc(day.times[:i], isBusy) || !slices.ContainsFunc(day.times[i:], isBusy):
			case day.isLunch[i] == 'y' && lunch < day.periods:
				lunch++
			default:
				gaps = append(gaps, t)
			}
		}
	}
	return gaps, g.most
}

func (g gapsBesideLunch) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) []int {
	uses := t.Uses(c, point)
	gaps, most := g.Gaps(func(time xhstt.TimeIndex) bool { return uses[time] > 0 })
	return []int{max(len(gaps)-most, 0)}
}

func (g gapsBesideLunch) Lower(s kinds.Source) primitive.Primitive {
	check := primitive.Check{Limits: xhstt.Range{Max: g.most}}
	for _, day := range collect.Where(g.days, func(day lunchDay) bool { return len(day.times) > 0 }) {
		check.Scans = append(check.Scans, primitive.Scan{Slots: primitive.EachAlone(day.times), Reader: day.lunchReader})
	}
	return s.Week(check)
}

func (g gapsBesideLunch) Duty(kinds.Source) string {
	return "have " + words.Amount(xhstt.Range{Max: g.most}, "gap") + " beside lunch"
}

// Next keeps state 0 until the first lesson. After that it holds the gap so far, and the periods of lunch that have been taken.
func (r lunchReader) Next(from primitive.State, position int, busy bool) (primitive.State, int) {
	gap, taken := int(max(from-1, 0))/(r.periods+1), int(max(from-1, 0))%(r.periods+1)
	switch {
	case busy:
		return primitive.State(1 + taken), gap
	case from == 0:
		return 0, 0
	case r.isLunch[position] == 'y' && taken < r.periods:
		return from + 1, 0
	}
	return from + primitive.State(r.periods+1), 0
}

func (lunchReader) End(primitive.State) int { return 0 }
func (lunchReader) Most(slots int) int      { return max(slots-2, 0) }
