package results

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// Summarise gives a row for each instance and setting, with the best and the
// median of its seeds beside the published results, and each setting's mean score.
func Summarise(runs []*Run) *Table {
	t := &Table{columns: []column{
		{"Instance", textColumn}, {"Setting", textColumn}, {"Runs", numberColumn}, {"Failed", numberColumn},
		{"Best", costColumn}, {"Median", costColumn}, {"Score", numberColumn},
		{"Best known", costColumn}, {"KHE", costColumn}, {"GOAL", costColumn}, {"Seconds", numberColumn}, {"MiB", numberColumn},
	}}
	all := intoSeries(runs)
	settings := settingsOf(all)
	var names []string
	for _, setting := range settings {
		names = append(names, setting.String())
	}
	names = tellApart(names, settings)
	for _, s := range all {
		published := s.published()
		var seconds, memory string
		if !s.median().failed() {
			seconds, memory = fmt.Sprintf("%.1f", s.median().Seconds), fmt.Sprint(s.median().MemoryMiB)
		}
		if s[0].Setting.Solver != "" {
			memory = "" // only Bellsat's own is measured
		}
		t.rows = append(t.rows, row{cells: slices.Concat(
			plain(s.nameAmong(all), names[slices.Index(settings, s[0].Setting)], fmt.Sprint(len(s)), fmt.Sprint(s.failures())),
			costsOf(s[0], s.median()),
			plain(scoreOf(s), costCell(published.BestKnown), costCell(published.KHE), costCell(published.GOAL), seconds, memory),
		)})
	}
	for i, setting := range settings {
		alike := slices.DeleteFunc(slices.Clone(all), func(s series) bool { return s[0].Setting != setting })
		if mean, scored := meanScore(alike); scored > 0 {
			t.notes = append(t.notes, fmt.Sprintf("Mean score of %s: %.3f over %s.", names[i], mean, count(scored, "instance")))
		}
	}
	for _, s := range all {
		if record := s.published().BestKnown; record != nil && s[0].hasTimetable() && s[0].cost().Less(*record) {
			t.notes = append(t.notes, fmt.Sprintf("Better than the best known: %s, at %v.", s[0].describe(), s[0].cost()))
		}
	}
	if slices.ContainsFunc(all, func(s series) bool { return !s.median().failed() && !s.median().hasTimetable() }) {
		t.notes = append(t.notes, "A cost of none is no model in time.")
	}
	t.notes = slices.Concat(t.notes, editionNotes(all), claimNotes(runs, false), commandNotes(settings, names))
	t.notes = slices.Concat(t.notes, outsideNotes(settings), silentNotes(runs))
	t.notes = append(t.notes, provenance(runs)+".")
	return t
}

func meanScore(all []series) (mean float64, scored int) {
	for _, s := range all {
		if score, known := s.score(); known {
			mean, scored = mean+score, scored+1
		}
	}
	return mean / float64(max(scored, 1)), scored
}

func scoreOf(s series) string {
	if score, known := s.score(); known {
		return fmt.Sprintf("%.2f", score)
	}
	return ""
}

func costsOf(runs ...*Run) []cell {
	cells := make([]cell, len(runs))
	for i, run := range runs {
		if run.hasTimetable() {
			cells[i].text = run.costWords()
		} else if !run.failed() {
			cells[i] = cell{text: "none", isRemark: true}
		}
	}
	return cells
}

func costCell(cost *xhstt.Cost) string {
	if cost == nil {
		return ""
	}
	return cost.String()
}
