package rules

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// window limits what a resource has in any few slots in a row.
type window struct {
	kinds.Shared
	rows    [][]xhstt.Slot // no window reaches from one into another
	size    int
	limits  xhstt.Range
	periods bool // it counts busy times, and not busy slots
}

func (a *applier) window(t table, c *xhstt.Constraint) {
	if !t.need("resources", "size") {
		return
	}
	if len(t.given("min_busy", "max_busy")) == 0 {
		t.fail(t.line, `[[window]] needs the key "min_busy" or "max_busy"`)
	}
	w := window{rows: a.numberings(t), size: t.number("size", 1, 10_000, 1), limits: t.limits("busy"), periods: t.choice("count", "slots", "periods") == 1}
	if over, _ := t.get("over"); over.text == "days" {
		w.rows = [][]xhstt.Slot{slices.Concat(w.rows...)}
	}
	a.keepCountedTimes(t, w.rows...)
	c.Resources, c.Definition = a.resourcesOf(t), w
}

func (window) Type() string { return "Window" }

func (w window) Deviations(t xhstt.Timetable, c *xhstt.Constraint, point int) (deviations []int) {
	uses := t.Uses(c, point)
	for _, row := range w.rows {
		for first := 0; first == 0 || first+w.size <= len(row); first++ {
			busy := 0
			for _, slot := range row[first:min(first+w.size, len(row))] {
				periods := 0
				for _, time := range slot {
					periods += min(uses[time], 1)
				}
				if !w.periods {
					periods = min(periods, 1)
				}
				busy += periods
			}
			deviations = append(deviations, w.limits.Deviation(busy))
		}
	}
	return deviations
}

func (w window) Lower(s kinds.Source) primitive.Primitive {
	var checks []primitive.Check
	for _, row := range w.rows {
		size := min(w.size, len(row))
		for end := size; end <= len(row); end++ {
			slots := row[end-size : end]
			if w.periods {
				slots = primitive.EachAlone(sorted.Distinct(slices.Concat(slots...)))
			}
			checks = append(checks, kinds.BusySlots(slots, w.limits))
		}
	}
	return s.Week(checks...)
}

func (w window) Duty(s kinds.Source) string {
	slot := words.SlotNoun(s.In, slices.Concat(w.rows...))
	counted := slot
	if w.periods {
		counted = "period"
	}
	return fmt.Sprintf("have %s in any %s in a row", words.Amount(w.limits, "busy "+counted), words.Plural(w.size, slot))
}
