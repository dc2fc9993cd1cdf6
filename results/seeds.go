package results

import (
	"fmt"
	"maps"
	"slices"
)

// seeding is some runs, cut down to those that can be compared. The median of more seeds may be the worse one,
// so on each instance every setting keeps only the seeds that all have.
type seeding struct {
	runs         []*Run
	leftOut      int
	fewest, most int      // seeds of a series
	unshared     []string // the instances whose settings have no seed in common, and keep all
}

func withSharedSeeds(runs []*Run) seeding {
	var s seeding
	isKept := map[*Run]bool{}
	fields, _ := intoFields(runs)
	for _, f := range fields {
		all := slices.Collect(maps.Values(f.series))
		isLacking := func(run *Run) bool {
			return slices.ContainsFunc(all, func(other series) bool { return !other.hasSeed(run.Seed) })
		}
		sharesAny := slices.ContainsFunc(all[0], func(run *Run) bool { return !isLacking(run) })
		if !sharesAny {
			s.unshared = append(s.unshared, f.name)
		}
		for _, run := range slices.Concat(all...) {
			isKept[run] = !sharesAny || !isLacking(run)
		}
	}
	s.runs = slices.DeleteFunc(slices.Clone(runs), func(run *Run) bool { return !isKept[run] })
	s.leftOut, s.fewest = len(runs)-len(s.runs), len(s.runs)
	for _, kept := range intoSeries(s.runs) {
		s.fewest, s.most = min(s.fewest, len(kept)), max(s.most, len(kept))
	}
	return s
}

func (s series) hasSeed(seed uint64) bool {
	return slices.ContainsFunc(s, func(run *Run) bool { return run.Seed == seed })
}

// median says what a cell or a line stands for.
func (s seeding) median() string {
	switch {
	case s.most <= 1:
		return "one seed"
	case s.fewest == s.most:
		return fmt.Sprintf("the median of %d seeds", s.most)
	}
	return fmt.Sprintf("the median of %d to %d seeds", s.fewest, s.most)
}

func (s seeding) warnings() (notes []string) {
	if s.leftOut > 0 {
		notes = append(notes, "Left out, since another setting lacks that seed on the instance: "+count(s.leftOut, "run")+".")
	}
	if s.unshared != nil {
		notes = append(notes, fmt.Sprintf("The settings have no seed in common on %s, such as %s.", count(len(s.unshared), "instance"), s.unshared[0]))
	}
	return notes
}
