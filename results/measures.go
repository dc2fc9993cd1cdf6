package results

import (
	"fmt"
	"slices"
)

// measure is what the cells of a layout show.
type measure struct {
	kind           columnKind
	cell           func(contest, *Run) cell
	totals         []total
	notes          []string
	showsBestKnown bool
}

// total is a row that sums up each column.
type total struct {
	title        string
	of           func(contests []contest, column int) string
	isForOutside bool // it is left out unless an outside solver has run
}

const (
	rankNote  = "Rank 1 is the least cost. Equal costs share a rank, and runs without a timetable share the last."
	markNote  = "A star marks a run in which Bellsat proved the cost optimal, and † one in which only the outside solver claimed so."
	scoreNote = "A score is (best soft + 1) / (soft + 1), or 0 at a higher hard cost, against the best known or else the best run."
)

var (
	meanOfScores = total{title: "Mean score", of: func(contests []contest, column int) string {
		sum := 0.0
		for _, c := range contests {
			sum += c.score(c.medians[column])
		}
		return fmt.Sprintf("%.3f", sum/float64(len(contests)))
	}}
	sumOfRanks = total{title: "Sum of ranks", of: func(contests []contest, column int) string {
		sum := 0
		for _, c := range contests {
			sum += rank(c.medians[column], c.entrants())
		}
		return fmt.Sprint(sum)
	}}
	sumOfSizes = total{title: "Sum", of: func(contests []contest, column int) string {
		var sum FormulaSize
		for _, c := range contests {
			size := c.medians[column].Formula
			if size == nil {
				return ""
			}
			sum = FormulaSize{sum.Variables + size.Variables, sum.Hard + size.Hard, sum.Soft + size.Soft}
		}
		return sizeText(sum)
	}}
	proofs = total{title: "Proved optimal", of: countOf(func(_ *field, run *Run) bool { return run.isProved() })}
	claims = total{title: "Only claimed optimal", of: countOf((*field).isOnlyClaimed), isForOutside: true}
)

func countOf(counts func(*field, *Run) bool) func([]contest, int) string {
	return func(contests []contest, column int) string {
		sum := 0
		for _, c := range contests {
			if counts(c.field, c.medians[column]) {
				sum++
			}
		}
		return fmt.Sprint(sum)
	}
}

var measures = map[string]measure{
	"cost": {
		kind: costColumn, cell: contest.costCell, totals: []total{meanOfScores, sumOfRanks, proofs, claims}, showsBestKnown: true,
		notes: []string{
			"Costs are hard/soft. The best of a row is bold, and none is no model in time.", markNote, scoreNote, rankNote,
		},
	},
	"proof": {kind: numberColumn, cell: contest.proofCell, totals: []total{proofs, claims}, notes: []string{
		"Cells are the seconds until the median seed's solver ended with an optimum, less any that Bellsat took to confirm it.", markNote,
	}},
	"score": {kind: numberColumn, cell: contest.scoreCell, totals: []total{meanOfScores}, notes: []string{scoreNote}},
	"rank":  {kind: numberColumn, cell: contest.rankCell, totals: []total{sumOfRanks}, notes: []string{rankNote}},
	"size": {kind: sizeColumn, cell: contest.sizeCell, totals: []total{sumOfSizes}, notes: []string{
		"Sizes are variables; all clauses, hard and soft together; the soft ones among those.",
		"The fewest clauses of a row are bold. Only mode maxsat has sizes.",
	}},
}

// wins reports whether a run is the best of several.
func (c contest) wins(run *Run) bool {
	return run.hasTimetable() && len(c.entrants()) > 1 && rank(run, c.entrants()) == 1
}

func (c contest) costCell(run *Run) cell {
	switch {
	case run.failed():
		return cell{text: "failed", isRemark: true}
	case !run.hasTimetable():
		return cell{text: "none", isRemark: true}
	default:
		return cell{text: run.costWords(), isBest: c.wins(run), isProved: run.isProved(), isClaimed: c.isOnlyClaimed(run)}
	}
}

func (c contest) proofCell(run *Run) cell {
	seconds := c.claimTime(run)
	if seconds == never {
		return cell{}
	}
	return cell{text: fmt.Sprintf("%.2f", seconds), isProved: run.isProved(), isClaimed: c.isOnlyClaimed(run)}
}

func (c contest) scoreCell(run *Run) cell {
	return cell{text: fmt.Sprintf("%.2f", c.score(run)), isBest: c.wins(run)}
}

func (c contest) rankCell(run *Run) cell {
	return cell{text: fmt.Sprint(rank(run, c.entrants()))}
}

func (c contest) sizeCell(run *Run) cell {
	if run.Formula == nil {
		return cell{}
	}
	isSmaller := func(other *Run) bool { return other.Formula != nil && other.Formula.clauses() < run.Formula.clauses() }
	return cell{text: sizeText(*run.Formula), isBest: len(c.entrants()) > 1 && !slices.ContainsFunc(c.entrants(), isSmaller)}
}

func sizeText(size FormulaSize) string {
	return fmt.Sprint(size.Variables, sizeSeparator, size.clauses(), sizeSeparator, size.Soft)
}
