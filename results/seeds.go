package results

import (
	"cmp"
	"fmt"
	"slices"
)

// evenly cuts each series down to as many runs as the shortest has, since medians of unequal numbers
// cannot be compared: that of two is the worse one. Seeds that more of them have stay first, and then low ones.
func evenly(rivals ...series) []series {
	fewest, holders := len(rivals[0]), map[uint64]int{}
	for _, s := range rivals {
		fewest = min(fewest, len(s))
		for _, run := range s {
			holders[run.Seed]++
		}
	}
	var even []series
	for _, s := range rivals {
		kept := slices.SortedStableFunc(slices.Values(s), func(a, b *Run) int {
			return cmp.Or(cmp.Compare(holders[b.Seed], holders[a.Seed]), cmp.Compare(a.Seed, b.Seed))
		})[:fewest]
		even = append(even, slices.DeleteFunc(slices.Clone(s), func(run *Run) bool { return !slices.Contains(kept, run) }))
	}
	return even
}

// seeding counts the seeds of the series that are compared.
type seeding struct {
	fewest, most, leftOut int
}

// even is [evenly], and counts them.
func (s *seeding) even(rivals ...series) []series {
	even := evenly(rivals...)
	seeds := len(even[0])
	s.fewest, s.most = min(cmp.Or(s.fewest, seeds), seeds), max(s.most, seeds)
	for _, whole := range rivals {
		s.leftOut += len(whole) - seeds
	}
	return even
}

// evenRuns keeps the order of the runs. Rivals are the settings of one instance that have the same group.
func (s *seeding) evenRuns(runs []*Run, group func(Setting) Setting) []*Run {
	rivals := map[seriesKey][]series{}
	for _, one := range intoSeries(runs) {
		key := one.key()
		key.setting = group(key.setting)
		rivals[key] = append(rivals[key], one)
	}
	isKept := map[*Run]bool{}
	for _, all := range rivals {
		for _, run := range slices.Concat(s.even(all...)...) {
			isKept[run] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(runs), func(run *Run) bool { return !isKept[run] })
}

// median says what a cell or a line stands for.
func (s *seeding) median() string {
	switch {
	case s.most <= 1:
		return "one seed"
	case s.fewest == s.most:
		return fmt.Sprintf("the median of %d seeds", s.most)
	}
	return fmt.Sprintf("the median of %d to %d seeds", s.fewest, s.most)
}

func (s *seeding) warnings() []string {
	if s.leftOut == 0 {
		return nil
	}
	return []string{"Left out, so that those compared on an instance have equally many seeds: " + count(s.leftOut, "run") + "."}
}
