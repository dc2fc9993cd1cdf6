package report

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Times that belong to no day are shown in columns of this many.
const looseColumn = 10

// week gives each time a place in a grid.
type week struct {
	days   []day
	places []place // by time
	rows   int
}

type day struct {
	name  string
	times []xhstt.TimeIndex
}

type place struct {
	day, row int
}

func newWeek(in *xhstt.Instance) week {
	w := week{places: make([]place, len(in.Times))}
	taken := make([]bool, len(in.Times))
	take := func(times []xhstt.TimeIndex) []xhstt.TimeIndex {
		free := slices.DeleteFunc(slices.Clone(times), func(time xhstt.TimeIndex) bool { return taken[time] })
		for _, time := range free {
			taken[time] = true
		}
		return free
	}
	for _, group := range in.TimeGroups {
		if group.Kind != xhstt.Day {
			continue
		}
		if times := take(group.Times); len(times) > 0 {
			w.days = append(w.days, day{words.Name(group.Label), times})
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
		w.days = append(w.days, day{name, times})
	}
	slices.SortFunc(w.days, func(a, b day) int { return cmp.Compare(a.times[0], b.times[0]) })
	for column, d := range w.days {
		for row, time := range d.times {
			w.places[time] = place{column, row}
		}
		w.rows = max(w.rows, len(d.times))
	}
	return w
}

// timesOf returns the times that a meet takes, which are none if it has no start.
func timesOf(meet xhstt.Meet) []xhstt.TimeIndex {
	var times []xhstt.TimeIndex
	for offset := 0; meet.Start != xhstt.NoTime && offset < meet.Duration; offset++ {
		times = append(times, meet.Start+xhstt.TimeIndex(offset))
	}
	return times
}
