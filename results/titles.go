package results

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

const (
	hybridMode = "hybrid"
	maxSATMode = "maxsat"
	goalMode   = "goal"
)

// outsideName is empty unless the setting has an outside solver. Without a name of
// its own, that goes by its command, less the program's folder and a last {}.
func (s Setting) outsideName() string {
	words := strings.Fields(strings.TrimSuffix(s.Solver, "{}"))
	if s.SolverName != "" || len(words) == 0 {
		return s.SolverName
	}
	if !strings.ContainsAny(words[0], `"'`) {
		words[0] = filepath.Base(words[0])
	}
	return strings.Join(words, " ")
}

// solverTitle says what searches: an outside solver, an algorithm, or else the mode.
func (s Setting) solverTitle() string { return cmp.Or(s.outsideName(), s.Algorithm, s.Mode) }

// parts has the words for each way in which settings can differ. Those that do not apply are empty.
func (s Setting) parts() []string {
	when := func(applies bool, words string) string {
		if applies {
			return words
		}
		return ""
	}
	return []string{
		s.solverTitle(), s.Encoding, s.Set, when(s.Seconds > 0, s.limit()), when(s.Steps > 0, fmt.Sprint(s.Steps, " steps")),
		when(s.Threads > 0, count(s.Threads, "thread")), when(s.Shuffled, "shuffled"), when(s.Rules != "", "under "+s.Rules),
	}
}

func joinParts(parts []string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " ")
}

// titlesOf names each of some settings by what sets it apart, and says what they share.
func titlesOf(settings []Setting) (titles []string, shared string) {
	if len(settings) == 0 {
		return nil, ""
	}
	common := settings[0].parts()
	differs := make([]bool, len(common))
	for _, setting := range settings {
		for i, part := range setting.parts() {
			differs[i] = differs[i] || part != common[i]
		}
	}
	if !slices.Contains(differs, true) {
		differs[0], differs[1] = true, true
	}
	for _, setting := range settings {
		own := setting.parts()
		for i := range own {
			if differs[i] {
				common[i] = ""
			} else {
				own[i] = ""
			}
		}
		titles = append(titles, cmp.Or(joinParts(own), "default"))
	}
	return tellApart(titles, settings), joinParts(common)
}

// tellApart adds their commands to outside solvers that share a title. A number would depend on their order, which differs from table to table.
func tellApart(titles []string, settings []Setting) []string {
	uses := map[string]int{}
	for _, title := range titles {
		uses[title]++
	}
	for i, s := range settings {
		if uses[titles[i]] > 1 && s.Solver != "" {
			titles[i] += " (" + joinParts([]string{s.Solver, s.SolverFormat}) + ")"
		}
	}
	return numberRepeats(titles)
}

func numberRepeats(titles []string) []string {
	seen := map[string]int{}
	for i, title := range titles {
		seen[title]++
		if seen[title] > 1 {
			titles[i] = fmt.Sprintf("%s (%d)", title, seen[title])
		}
	}
	return titles
}
