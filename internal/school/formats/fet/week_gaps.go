package fet

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Constraints on the gaps in a teacher's or a leaf's week.

func (w week) maxGapsInAll() {
	most := w.number("Max_Gaps")
	w.limit("have "+words.Amount(atMost(most), "gap")+" in the week", xhstt.LimitIdleTimes, w.open(w.resource, w.spans), atMost(most))
}

func (w week) noGaps() {
	w.limit("have no gaps in any "+w.noun, xhstt.LimitIdleTimes, w.open(w.resource, w.spans), atMost(0))
}

const exceptionField = "Allow_One_Day_Exception_of_Plus_One"

func (w week) maxGapsInEach() {
	most, days := w.number("Max_Gaps"), w.open(w.resource, w.spans)
	duty := "have " + words.Amount(atMost(most), "gap") + " in any " + w.noun
	switch {
	case w.truth(false, exceptionField) && most > 0: // FET makes no exception to a limit of 0
		w.require(duty+", or one more in one of them", xhstt.Constraint{Definition: dayRule{measure: gaps, days: days, most: most, exceptions: 1}})
	case most == 0:
		w.noGaps()
	default:
		for _, day := range days {
			w.limit(duty, xhstt.LimitIdleTimes, []xhstt.Slot{day}, atMost(most))
		}
	}
}

func (w week) maxGapsInBothHalves() {
	most := w.number("Max_Gaps")
	for halves := range slices.Chunk(w.open(w.resource, w.eachDay()), 2) {
		w.limit("have "+words.Amount(atMost(most), "gap")+" in any morning and its afternoon", xhstt.LimitIdleTimes, halves, atMost(most))
	}
}

func (w week) limitSingleGaps(where string, patterns []pattern) {
	if most := w.number("Max_Single_Gaps"); len(patterns) > most {
		w.require("have "+words.Amount(atMost(most), "single gap")+" "+where, xhstt.Constraint{Definition: patternRule{patterns: patterns, most: most}})
	}
}

func (w week) singleGapsInSlots() {
	selected := w.slots(w.entry, "Selected_Time_Slot")
	var patterns []pattern
	for _, three := range windows(w.open(w.resource, w.spans), 3) {
		if sorted.Has(selected, three[1]) {
			patterns = append(patterns, pattern{[]xhstt.TimeIndex{three[0], three[2]}, three[1]})
		}
	}
	w.limitSingleGaps("in the selected slots", patterns)
}

func (w week) singleEarlyGaps() {
	var patterns []pattern
	for _, day := range w.open(w.resource, w.spans) {
		if len(day) > 1 {
			patterns = append(patterns, pattern{day[1:2], day[0]})
		}
	}
	w.limitSingleGaps("at the start of a "+w.noun, patterns)
}

func (w week) singleGapsAtNoon() {
	var patterns []pattern
	for halves := range slices.Chunk(w.open(w.resource, w.eachDay()), 2) {
		morning, afternoon := halves[0], halves[1]
		last := len(morning) - 1
		if last >= 0 && len(afternoon) > 1 {
			patterns = append(patterns, pattern{[]xhstt.TimeIndex{morning[last], afternoon[1]}, afternoon[0]})
		}
		if last > 0 && len(afternoon) > 0 {
			patterns = append(patterns, pattern{[]xhstt.TimeIndex{morning[last-1], afternoon[0]}, morning[last]})
		}
	}
	w.limitSingleGaps("between morning and afternoon", patterns)
}
