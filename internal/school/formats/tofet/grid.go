package tofet

import (
	"slices"
	"strconv"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/formats/fet"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// grid is the cycle as FET has it: every day has the same hours, and those that a day lacks are breaks.
type grid struct {
	dayNames, hourNames []string
	days                [][]cell // without the breaks
	cellAt              map[document.Time]cell
}

// cell is a time in which there may be lessons.
type cell struct {
	document.Slot
	day, hour int
}

// hour is a period, or without one a break.
type hour struct {
	period document.PeriodID
	name   string
}

func newGrid(cycle *document.Cycle) grid {
	g := grid{cellAt: map[document.Time]cell{}}
	var days [][]document.Slot
	var dayNames, hourNames names
	for _, week := range cycle.Weeks {
		for _, day := range cycle.Days {
			if slots := cycle.SlotsOf(week.ID, day.ID); slots != nil {
				days = append(days, slots)
				dayNames.add(dayTitle(cycle, week, day))
			}
		}
	}
	hours := mergedHours(days)
	isLinedUp := g.place(days, hours)
	if !isLinedUp {
		hours = nil
		for _, slots := range days {
			for len(hours) < len(hoursOf(slots)) {
				hours = append(hours, hour{name: strconv.Itoa(len(hours) + 1)})
			}
		}
		g.place(days, nil)
	}
	for _, h := range hours {
		hourNames.add(h.name)
	}
	g.dayNames, g.hourNames = dayNames, hourNames
	return g
}

func dayTitle(cycle *document.Cycle, week document.Week, day document.Day) string {
	if len(cycle.Weeks) == 1 {
		return day.Name
	}
	return day.Name + " (" + week.Name + ")"
}

func hoursOf(slots []document.Slot) (hours []hour) {
	for position, slot := range slots {
		hours = append(hours, hour{slot.Period, slot.Name})
		if slot.EndsRun && position+1 < len(slots) {
			hours = append(hours, hour{name: slot.Break})
		}
	}
	return hours
}

// mergedHours has those of every day in their order.
func mergedHours(days [][]document.Slot) (merged []hour) {
	for _, slots := range days {
		next := 0
		for _, own := range hoursOf(slots) {
			// An hour that is a period on other days serves as this one's break.
			found := slices.IndexFunc(merged[next:], func(h hour) bool { return h == own || own.period == "" && h.name == own.name })
			if found < 0 {
				merged = slices.Insert(merged, next, own)
			}
			next += max(found, 0) + 1
		}
	}
	return merged
}

// place puts each slot at its period's hour, or without hours just counts them.
// It reports whether two slots are neighbours just where no break parts them.
func (g *grid) place(days [][]document.Slot, hours []hour) (isTrue bool) {
	g.days = make([][]cell, len(days))
	for day, slots := range days {
		next := 0
		for position, slot := range slots {
			if hours != nil {
				skipped := slices.IndexFunc(hours[min(next, len(hours)):], func(h hour) bool { return h.period == slot.Period })
				if skipped < 0 || skipped > 0 && position > 0 && !slots[position-1].EndsRun {
					return false
				}
				next += skipped
			}
			g.cellAt[slot.Time] = cell{slot, day, next}
			g.days[day] = append(g.days[day], g.cellAt[slot.Time])
			next++
			if slot.EndsRun {
				next++
			}
		}
	}
	return true
}

func (g *grid) cells(when document.When) []cell {
	return collect.Where(slices.Concat(g.days...), func(c cell) bool { return when.Has(c.Time) })
}

// eachDay returns what is chosen of each day that has any.
func (g *grid) eachDay(when document.When) (days [][]cell) {
	for _, day := range g.days {
		if chosen := collect.Where(day, func(c cell) bool { return when.Has(c.Time) }); chosen != nil {
			days = append(days, chosen)
		}
	}
	return days
}

// fits reports whether a lesson can start in a cell without crossing a break.
func (g *grid) fits(start cell, length int) bool {
	return len(collect.Where(g.days[start.day], func(c cell) bool { return c.hour >= start.hour && c.hour < start.hour+length })) == length
}

// slots lists some cells under a tag. FET's names for their days and hours have a prefix.
func (g *grid) slots(tag, prefix string, cells []cell) []element {
	var all []element
	for _, c := range cells {
		all = append(all, parent(tag, field(prefix+"Day", g.dayNames[c.day]), field(prefix+"Hour", g.hourNames[c.hour])))
	}
	return counted("Number_of_"+tag+"s", all)
}

func (x *exporter) addBreaks() {
	var breaks []cell
	for day, cells := range x.days {
		for position := range x.hourNames {
			if !slices.ContainsFunc(cells, func(c cell) bool { return c.hour == position }) {
				breaks = append(breaks, cell{day: day, hour: position})
			}
		}
	}
	if breaks != nil {
		x.time = append(x.time, constraint("BreakTimes", fet.MustPercent, x.slots("Break_Time", "", breaks)...))
	}
}
