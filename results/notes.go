package results

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
)

// commandNotes says what the outside solvers in the columns are.
func commandNotes(columns []Setting, titles []string) (notes []string) {
	for i, column := range columns {
		if column.Solver != "" {
			notes = append(notes, fmt.Sprintf("%s runs %s on the %s format.", titles[i], column.Solver, cmp.Or(column.SolverFormat, "legacy")))
		}
	}
	return notes
}

func hasOutside(settings []Setting) bool {
	return slices.ContainsFunc(settings, func(s Setting) bool { return s.Solver != "" })
}

// outsideNotes says on what terms outside solvers are compared with ours.
func outsideNotes(settings []Setting) []string {
	if !hasOutside(settings) {
		return nil
	}
	return []string{
		"The time limit includes reading, encoding and saving. An outside solver is stopped when ours would be.",
		"Threads are those of Bellsat's own search. An outside solver takes as many as its command says, and a seed only by {seed}.",
	}
}

// troubleNotes tells of the runs that failed, and of those whose costs did not come about as their settings say.
func troubleNotes(runs []*Run) []string {
	const mostNotes = 10
	var troubles []string
	sufferers := map[string][]*Run{}
	for _, run := range runs {
		// The cells show these.
		warnings := slices.DeleteFunc(slices.Clone(run.Warnings), func(w string) bool {
			return w == noModel || run.claimed != nil && strings.HasPrefix(w, claimOfOptimum)
		})
		trouble := "Failed: " + run.Error
		if !run.failed() {
			trouble = "Warning: " + strings.Join(warnings, "; ")
		}
		if run.failed() || len(warnings) > 0 {
			if sufferers[trouble] == nil {
				troubles = append(troubles, trouble)
			}
			sufferers[trouble] = append(sufferers[trouble], run)
		}
	}
	var notes []string
	for _, trouble := range troubles[:min(len(troubles), mostNotes)] {
		where := sufferers[trouble][0].describe()
		if others := len(sufferers[trouble]) - 1; others > 0 {
			where += ", and " + count(others, "other run")
		}
		notes = append(notes, fmt.Sprintf("%s (%s).", trouble, where))
	}
	if len(troubles) > mostNotes {
		notes = append(notes, "The run files hold further errors and warnings.")
	}
	return notes
}

// sameSizeNotes names the encodings that make no difference to an instance, where unequal costs are chance.
func sameSizeNotes(fields []*field, settings []Setting) (notes []string) {
	var encodings []string
	for _, setting := range settings {
		encodings = collect.AppendNew(encodings, setting.Encoding)
	}
	alike := map[[2]int]int{} // instances, by the positions of the first encoding of a size and of a later one
	for _, f := range fields {
		first := map[FormulaSize]int{}
		for later, encoding := range encodings {
			size := f.sizeUnder(encoding, settings)
			if size == nil {
				continue
			}
			if earlier, isKnown := first[*size]; isKnown {
				alike[[2]int{earlier, later}]++
			} else {
				first[*size] = later
			}
		}
	}
	for earlier, encoding := range encodings {
		var others []string
		for later, other := range encodings {
			if instances := alike[[2]int{earlier, later}]; instances > 0 {
				others = append(others, cmp.Or(other, "auto")+" on "+count(instances, "instance"))
			}
		}
		if others != nil {
			const text = "Of the same size as with %s, and so most likely the same formula: %s."
			notes = append(notes, fmt.Sprintf(text, cmp.Or(encoding, "auto"), strings.Join(others, "; ")))
		}
	}
	return notes
}

// sizeUnder is nil if no run has measured it.
func (f *field) sizeUnder(encoding string, settings []Setting) *FormulaSize {
	for _, setting := range settings {
		if s := f.series[setting]; s != nil && setting.Encoding == encoding && s[0].Formula != nil {
			return s[0].Formula
		}
	}
	return nil
}

// silentNotes names the outside solvers that have never given a model, which may be for want of an option.
func silentNotes(runs []*Run) (notes []string) {
	answers := map[string]bool{}
	for _, run := range runs {
		if run.hasTimetable() || run.failed() {
			answers[run.Setting.Solver] = true
		}
	}
	for _, run := range runs {
		command := run.Setting.Solver
		if command != "" && !answers[command] {
			notes = collect.AppendNew(notes, command+" gave no model in any run. It may need an option to print one, as toulbar2 needs -s.")
		}
	}
	return notes
}

// goalNotes keeps our mode from being taken for its namesake.
func goalNotes(settings []Setting) []string {
	if !slices.ContainsFunc(settings, func(s Setting) bool { return s.Mode == goalMode }) {
		return nil
	}
	return []string{"goal is a mode of Bellsat, and not the solver GOAL."}
}
