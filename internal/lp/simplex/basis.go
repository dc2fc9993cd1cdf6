package simplex

import (
	"math"
	"slices"
)

// negligible entries of a column are taken for 0, which keeps the inverse sparse.
const negligible = 1e-11

// prepare puts each variable outside the basis at a limit, and works out the others.
func (s *Solver) prepare() {
	if s.sinceInversion > 500+10*len(s.basis) {
		s.invert()
	}
	rest := make([]float64, len(s.sums))
	s.movable = s.movable[:0]
	for index := range s.columns {
		c := &s.columns[index]
		if c.least < c.most {
			s.movable = append(s.movable, Column(index))
		} else {
			c.weight = 0
		}
		if c.place != notBasic {
			continue
		}
		switch low, high := !math.IsInf(c.least, 0), !math.IsInf(c.most, 0); {
		case high && (!low || c.most-c.value < c.value-c.least):
			c.value = c.most
		case low:
			c.value = c.least
		}
		for i := 0; c.value != 0 && i < len(c.entries); i++ {
			rest[c.entries[i].Row] -= c.value * c.entries[i].Value
		}
	}
	for place, index := range s.basis {
		value := 0.0
		for r, entry := range s.inverse[place] {
			value += entry * rest[r]
		}
		s.columns[index].value = value
	}
	s.across = slices.Grow(s.across[:0], len(s.movable))[:len(s.movable)]
	s.Work += int64(len(s.basis)*len(s.basis) + 4*len(s.columns))
}

func (s *Solver) findDuals() {
	clear(s.duals)
	for place, index := range s.basis {
		if cost := s.columns[index].cost; cost != 0 {
			addScaled(s.duals, cost, s.inverse[place])
			s.Work += int64(len(s.duals))
		}
	}
}

func (s *Solver) findReducedCosts() {
	s.findDuals()
	for _, index := range s.movable {
		c := &s.columns[index]
		c.reduced = c.cost - dot(c.entries, s.duals)
		s.Work += int64(len(c.entries))
	}
}

// findAcross works out a row of the tableau, for the movable columns.
func (s *Solver) findAcross(place int) {
	row, work := s.inverse[place], 0
	for i, index := range s.movable {
		s.across[i] = 0
		if c := &s.columns[index]; c.place == notBasic {
			s.across[i], work = dot(c.entries, row), work+len(c.entries)+4
		}
	}
	s.Work += int64(work)
}

// findDown works out a column of the tableau.
func (s *Solver) findDown(entering Column) {
	entries := s.columns[entering].entries
	s.down = s.down[:0]
	for _, row := range s.inverse {
		s.down = append(s.down, dot(entries, row))
	}
	s.Work += int64(len(entries) * len(s.inverse))
}

// shift changes a variable outside the basis, after findDown.
func (s *Solver) shift(entering Column, step float64) {
	s.columns[entering].value += step
	for place, index := range s.basis {
		s.columns[index].value -= step * s.down[place]
	}
}

func (s *Solver) forgetWeights() {
	for i := range s.columns {
		s.columns[i].weight = 0
	}
}

// exchange updates the basis and its inverse, after findDown.
func (s *Solver) exchange(entering Column, place int) {
	s.columns[s.basis[place]].place, s.columns[entering].place, s.basis[place] = notBasic, int32(place), entering
	row, factor := s.inverse[place], 1/s.down[place]
	for r, entry := range row {
		row[r] = entry * factor
		if math.Abs(row[r]) < negligible*negligible {
			row[r] = 0
		}
	}
	for other, entry := range s.down {
		if other != place && math.Abs(entry) > negligible {
			addScaled(s.inverse[other], -entry, row)
			s.Work += int64(len(row) / 2)
		}
	}
	s.sinceInversion++
}

// invert works the inverse out afresh, since each pivot adds some error. A column that has become dependent leaves the basis.
func (s *Solver) invert() {
	wanted, stays := slices.Clone(s.basis), make([]bool, len(s.basis))
	for r, sum := range s.sums {
		stays[r] = s.IsBasic(sum)
	}
	for _, index := range wanted {
		s.columns[index].place = notBasic
	}
	for r, sum := range s.sums {
		clear(s.inverse[r])
		s.basis[r], s.columns[sum].place, s.inverse[r][r] = sum, int32(r), -1
	}
	for _, index := range slices.DeleteFunc(wanted, s.IsBasic) {
		s.findDown(index)
		best, largest := 0, 0.0
		for place, entry := range s.down {
			if !stays[place] && math.Abs(entry) > largest {
				best, largest = place, math.Abs(entry)
			}
		}
		if largest > leastPivot {
			s.exchange(index, best)
			stays[best] = true
		}
	}
	s.sinceInversion = 0
}
