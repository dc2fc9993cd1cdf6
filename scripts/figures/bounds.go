package main

import (
	"fmt"
	"time"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/xhstt"
)

// boundRuns are made one at a time, on two threads. A changed limit makes a new run.
var boundRuns = []struct {
	school string
	limit  time.Duration
}{
	{"ES-SS-08", 5 * time.Minute},
	{"DK-FG-12", time.Minute},
	{"DK-VG-09", 8 * time.Minute},
	{"NL-KP-09", 2 * time.Minute},
}

func boundMinutes() (minutes float64) {
	for _, run := range boundRuns {
		minutes += run.limit.Minutes()
	}
	return minutes
}

func bounds(w *workspace) (figures, error) {
	t := table{{"School", "Limit", "Bellsat's bound", "Published bound", "Best known cost", "Memory"}}
	for _, run := range some(w, boundRuns) {
		school, err := w.school(run.school)
		if err != nil {
			return figures{}, err
		}
		limit := w.limit(run.limit)
		result, err := w.search("bound", school, limit, 2)
		if err != nil {
			return figures{}, err
		}
		bound := result.LeastHardBound
		if bound == nil {
			bound = &xhstt.Cost{Soft: result.LowerBound}
		}
		published := instances.PublishedFor(run.school)
		t.add(run.school, seconds(limit), costCell(bound), costCell(published.LowerBound), costCell(published.BestKnown),
			fmt.Sprint(result.MemoryMiB, " MiB"))
	}
	return figures{table: t}, nil
}
