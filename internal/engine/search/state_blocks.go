package search

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/xhstt"
)

// Blocks take a search far longer to form than to use. So a first timetable has them already: each cohort gets
// as many patterns of times as fit into its week without overlapping, and each of its sets takes one of those.

// pattern is the times of one block.
type pattern struct {
	model setIndex // whose meets it has room for
	times timeSet
}

// placeInBlocks places the sections, and returns by cohort the times that their blocks take.
func (s *mover) placeInBlocks(t timetable) (taken []timeSet) {
	var known []pattern
	for cohort, sets := range s.cohorts {
		patterns := s.patternsFor(cohort, known)
		known, taken = append(known, patterns...), append(taken, s.setOf(nil))
		for _, own := range patterns {
			for w, word := range own.times {
				taken[cohort][w] |= word
			}
		}
		for _, index := range sets {
			if s.isSection(index) && patterns != nil {
				s.placeIn(t, index, s.choosePattern(index, patterns))
			}
		}
	}
	return taken
}

func (m *Model) periodsOfSet(index setIndex) (periods int) {
	for _, b := range m.sets[index].bundles {
		periods += m.problem.Bundles[b].Duration
	}
	return periods
}

func (m *Model) shapeOfSet(index setIndex) string {
	var shapes []presolve.Shape
	for _, b := range m.sets[index].bundles {
		shapes = append(shapes, m.bundles[b].cut)
	}
	return fmt.Sprint(shapes)
}

// blocksFor returns a set for each block of a cohort: the longest that any pupil has, the longest second one, and so on.
// While the week has room beside the pupils' other lessons, there are more.
func (s *mover) blocksFor(cohort int, open timeSet) (models []setIndex) {
	longestFirst := func(a, b setIndex) int { return cmp.Compare(s.periodsOfSet(b), s.periodsOfSet(a)) }
	others := 0
	for _, p := range s.pupils {
		if s.sets[s.choices[p.first].options[0].set].cohort != cohort {
			continue
		}
		var own []setIndex
		for _, c := range s.choices[p.first:p.end] {
			if c.missed != (cost{}) {
				own = append(own, pick(&s.random, c.options).set)
			}
		}
		periods := 0
		for _, index := range p.sure {
			if s.isSection(index) {
				own = append(own, index)
			} else {
				periods += s.periodsOfSet(index)
			}
		}
		others = max(others, periods)
		slices.SortStableFunc(own, longestFirst)
		models = append(models, own[min(len(models), len(own)):]...)
		for i, index := range own {
			models[i] = slices.MinFunc([]setIndex{models[i], index}, longestFirst)
		}
	}
	spare := common(open, open) - others
	for _, index := range models {
		spare -= s.periodsOfSet(index)
	}
	for _, index := range slices.Concat(models, models) {
		if periods := s.periodsOfSet(index); periods <= spare {
			models, spare = append(models, index), spare-periods
		}
	}
	return models
}

// isSection also holds for the set of one bundle that pupils attend because they are settled in a section.
func (m *Model) isSection(index setIndex) bool {
	return m.sets[index].isSection || m.bundles[m.sets[index].bundles[0]].hasSeats
}

// openTimes returns those at which some set of a cohort may run, and its first pupil is not absent.
func (s *mover) openTimes(cohort int) timeSet {
	open := s.setOf(nil)
	for _, index := range s.cohorts[cohort] {
		for _, b := range s.sets[index].bundles {
			for length, starts := range s.bundles[b].starts {
				for _, start := range starts {
					s.include(open, start)
					s.include(open, start+xhstt.TimeIndex(length))
				}
			}
		}
	}
	first := slices.IndexFunc(s.pupils, func(p pupil) bool { return s.sets[s.choices[p.first].options[0].set].cohort == cohort })
	for w := 0; first >= 0 && w < len(open); w++ {
		open[w] &^= s.pupils[first].absent[w]
	}
	return open
}

// patternsFor takes those of other cohorts where it can, since teachers who have sets in both then clash wholly or not at all.
func (s *mover) patternsFor(cohort int, known []pattern) (patterns []pattern) {
	free := s.openTimes(cohort)
	var fresh []pattern
	for _, model := range s.blocksFor(cohort, free) {
		at := slices.IndexFunc(known, func(other pattern) bool {
			return s.shapeOfSet(other.model) == s.shapeOfSet(model) && common(other.times, free) == s.periodsOfSet(model)
		})
		if at < 0 {
			fresh = append(fresh, pattern{model, s.setOf(nil)})
			continue
		}
		patterns = append(patterns, known[at])
		for w, word := range known[at].times {
			free[w] &^= word
		}
	}
	type meet struct {
		pattern
		bundle       presolve.BundleIndex
		length, turn int
	}
	var meets []meet
	for _, own := range fresh {
		for _, b := range s.sets[own.model].bundles {
			for turn, length := range s.bundles[b].cut {
				meets = append(meets, meet{own, b, length, turn})
			}
		}
	}
	slices.SortStableFunc(meets, func(a, b meet) int { return cmp.Or(b.length-a.length, a.turn-b.turn) })
	for _, own := range meets {
		at := s.placeFor(own.times, s.problem.Bundles[own.bundle].Starts(own.length), int32(own.length), free)
		s.exclude(free, at)
		for time := at.start; at.covers(time); time++ {
			s.include(own.times, time)
		}
	}
	return append(patterns, fresh...)
}

// placeFor finds a pattern's next meet a place that is free, on a day of its own that has much room, and packed against others.
func (s *mover) placeFor(own timeSet, starts []xhstt.TimeIndex, length int32, free timeSet) placement {
	const taken, disliked, sameDay, loose = 1000, 300, 100, 20
	best, least := placement{xhstt.NoTime, length}, 0.0
	for start := range xhstt.TimeIndex(s.times - int(length) + 1) {
		at, day, fault := placement{start, length}, s.problem.Days[s.moments[start].day], s.random.fraction()
		for time := day.Start; int(time-day.Start) < day.Length; time++ {
			fault += sameDay*float64(bit(s.has(own, time))) - float64(bit(s.has(free, time)))
		}
		fault += taken * float64(bit(!s.liesWithin(at, free)))
		fault += disliked * float64(length) * float64(bit(!slices.Contains(starts, start)))
		fault += loose * float64(bit(start > day.Start && s.has(free, start-1)))
		if !best.timed() || fault < least {
			best, least = at, fault
		}
	}
	return best
}

// choosePattern draws among the shortest that are long enough.
func (s *mover) choosePattern(index setIndex, patterns []pattern) timeSet {
	best, least := patterns[0].times, 0.0
	for i, own := range patterns {
		spare := float64(common(own.times, own.times) - s.periodsOfSet(index))
		if fault := max(spare, -100*spare) + s.random.fraction(); i == 0 || fault < least {
			best, least = own.times, fault
		}
	}
	return slices.Clone(best)
}

// placeIn puts a set's meets at some times, as far as they fit there.
func (s *mover) placeIn(t timetable, index setIndex, free timeSet) {
	for _, id := range s.sets[index].bundles {
		b := &s.bundles[id]
		if b.fixed || t.places[b.first].length > 0 {
			continue
		}
		for i, length := range b.shape {
			at := placement{xhstt.NoTime, int32(length)}
			if at.length <= b.longest {
				at.start = s.startWithin(b, at.length, free)
			}
			s.exclude(free, at)
			t.places[b.first+pieceIndex(i)] = at
		}
	}
}
