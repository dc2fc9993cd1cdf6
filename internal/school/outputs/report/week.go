package report

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Times that belong to no day are shown in columns of this many.
const looseColumn = 10

// week gives each time a place in a grid, and a name.
type week struct {
	days   []day
	rows   []string // their headings
	places []place  // by time
	// namesInCells is set if the headings of a day and a row do not make up a time's name.
	namesInCells bool
	// The names that sentences use, which tell apart what the archive calls the same.
	timeNames, groupNames []string
}

type day struct {
	name, heading string
	times         []xhstt.TimeIndex // in rising rows, some of which it may lack
}

type place struct {
	day, row int
}

func newWeek(in *xhstt.Instance) week {
	w := week{places: make([]place, len(in.Times)), groupNames: timeGroupNames(in)}
	w.days = daysOf(in, w.groupNames)
	var names []string
	for _, time := range in.Times {
		names = append(names, words.Name(time.Label))
	}
	chosen := chooseLineUp(w.days, names)
	for column, d := range w.days {
		for _, time := range d.times {
			w.places[time] = place{column, chosen.rows[time]}
		}
	}
	w.nameRows(chosen, names)
	w.timeNames = timeNames(in, &w)
	return w
}

// daysOf puts each time in one day.
func daysOf(in *xhstt.Instance, groupNames []string) []day {
	var days []day
	taken := make([]bool, len(in.Times))
	take := func(times []xhstt.TimeIndex) []xhstt.TimeIndex {
		free := slices.DeleteFunc(slices.Clone(times), func(time xhstt.TimeIndex) bool { return taken[time] })
		for _, time := range free {
			taken[time] = true
		}
		return free
	}
	for index, group := range in.TimeGroups {
		if group.Kind != xhstt.Day {
			continue
		}
		if times := take(group.Times); len(times) > 0 {
			days = append(days, day{groupNames[index], groupNames[index], times})
		}
	}
	var all []xhstt.TimeIndex
	for time := range in.Times {
		all = append(all, xhstt.TimeIndex(time))
	}
	for times := range slices.Chunk(take(all), looseColumn) {
		name := words.Name(in.Times[times[0]].Label)
		if len(times) > 1 {
			name += " to " + words.Name(in.Times[times[len(times)-1]].Label)
		}
		days = append(days, day{name, name, times})
	}
	slices.SortFunc(days, func(a, b day) int { return cmp.Compare(a.times[0], b.times[0]) })
	return days
}

// period returns a time's position in its day, from 0.
func (w *week) period(time xhstt.TimeIndex) int {
	return slices.Index(w.days[w.places[time].day].times, time)
}

// label names a time under its day's heading.
func (w *week) label(time xhstt.TimeIndex) string {
	if w.namesInCells {
		return w.timeNames[time]
	}
	return w.rows[w.places[time].row]
}

// timesOf returns the times that a meet takes, which are none if it has no start.
func timesOf(meet xhstt.Meet) []xhstt.TimeIndex {
	var times []xhstt.TimeIndex
	for offset := 0; meet.Start != xhstt.NoTime && offset < meet.Duration; offset++ {
		times = append(times, meet.Start+xhstt.TimeIndex(offset))
	}
	return times
}
