package results

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Compare sets the medians of a campaign beside those of a baseline, for each
// instance and setting that both have. If each has just one setting, those two
// are compared whatever they are. Where one has more seeds, its further runs are left out.
// With nothing in common, it is an error.
func Compare(runs, baseline []*Run) (*Table, error) {
	t := &Table{columns: []column{
		{"Instance", textColumn}, {"Setting", textColumn}, {"Baseline", costColumn}, {"Median", costColumn},
		{"Baseline score", numberColumn}, {"Score", numberColumn}, {"Verdict", textColumn},
	}}
	all, others := intoSeries(runs), intoSeries(baseline)
	anySetting := len(settingsOf(all)) == 1 && len(settingsOf(others)) == 1
	var ours, theirs []series
	var seeds seeding
	verdicts, leanings := map[string]int{}, map[string]int{}
	for _, s := range all {
		at := slices.IndexFunc(others, func(other series) bool {
			isSameInstance := other[0].Instance == s[0].Instance && other[0].Fingerprint == s[0].Fingerprint
			return isSameInstance && (anySetting || other[0].Setting.key() == s[0].Setting.key())
		})
		if at < 0 {
			continue
		}
		pair := seeds.even(s, others[at])
		s, other := pair[0], pair[1]
		order := compareResults(s.median(), other.median())
		verdict := []string{"better", "same", "worse"}[1+order]
		leanings[s.nameAmong(all)] += order
		ours, theirs = append(ours, s), append(theirs, other)
		verdicts[verdict]++
		t.rows = append(t.rows, row{cells: slices.Concat(
			plain(s.nameAmong(all), s[0].Setting.String()), costsOf(other.median(), s.median()), plain(scoreOf(other), scoreOf(s), verdict),
		)})
	}
	if ours == nil {
		return nil, errors.New("the campaigns have no instance and setting in common; for other settings, put both in one folder, and give --columns setting")
	}
	t.notes = append(t.notes, fmt.Sprintf("Better on %d, the same on %d, worse on %d; sign test p = %.3f.",
		verdicts["better"], verdicts["same"], verdicts["worse"], signTest(votes(leanings))))
	if len(leanings) < len(ours) {
		t.notes = append(t.notes, "The test gives each instance one vote, that of most of its settings.")
	}
	t.notes = slices.Concat(t.notes, []string{"Each cost is of " + seeds.median() + "."}, seeds.warnings())
	if mean, scored := meanScore(ours); scored > 0 {
		before, _ := meanScore(theirs)
		t.notes = append(t.notes, fmt.Sprintf("Mean score %.3f, against the baseline's %.3f.", mean, before))
	}
	if unmatched := len(all) + len(others) - 2*len(ours); unmatched > 0 {
		t.notes = append(t.notes, fmt.Sprintf("Left out: %s that only one campaign has.", count(unmatched, "row")))
	}
	if ours[0][0].Setting.key() != theirs[0][0].Setting.key() {
		t.notes = append(t.notes, fmt.Sprintf("The baseline's setting is %s.", theirs[0][0].Setting))
	}
	t.notes = append(t.notes, editionNotes(ours)...)
	t.notes = append(t.notes, provenance(runs)+".", "Baseline: "+provenance(baseline)+".")
	return t, nil
}

// votes takes, by instance, its worse rows less its better ones. The rows of one instance are no independent trials.
func votes(leanings map[string]int) (wins, losses int) {
	for _, leaning := range leanings {
		if leaning < 0 {
			wins++
		} else if leaning > 0 {
			losses++
		}
	}
	return wins, losses
}

// signTest returns how likely a split at least this uneven, either way, is by chance.
func signTest(wins, losses int) float64 {
	logFactorial := func(n int) float64 {
		value, _ := math.Lgamma(float64(n + 1))
		return value
	}
	n, tail := wins+losses, 0.0
	for k := range min(wins, losses) + 1 {
		tail += math.Exp(logFactorial(n) - logFactorial(k) - logFactorial(n-k) - float64(n)*math.Ln2)
	}
	return min(2*tail, 1)
}
