package simplex

import (
	"math"
	"slices"
)

// dual brings the basic variables within their limits. It returns Optimal once they
// are, which holds for costs that it has shifted to suit the basis and to break ties.
func (s *Solver) dual(pivots *int) Status {
	place, limit, found := s.steepestRow()
	if found {
		s.shiftCosts()
		s.forgetWeights()
	}
	for ; found; place, limit, found = s.steepestRow() {
		if *pivots--; *pivots < 0 {
			return Stopped
		}
		leaving := &s.columns[s.basis[place]]
		s.findAcross(place)
		entering, exists := s.cheapestColumn(math.Copysign(1, leaving.value-limit), 10*widening)
		if !exists {
			if entering, exists = s.cheapestColumn(math.Copysign(1, leaving.value-limit), 0); !exists {
				return Infeasible
			}
		}
		s.findDown(entering)
		// Rounding errors grow fastest here, where pivots may be small and the basis far from feasible.
		if s.sinceInversion > 0 && s.hasDrifted(entering) {
			s.invert()
			s.prepare()
			s.shiftCosts()
			continue
		}
		s.shift(entering, (leaving.value-limit)/s.down[place])
		leaving.value = limit
		ratio := s.columns[entering].reduced / s.down[place]
		for i, entry := range s.across {
			s.columns[s.movable[i]].reduced -= ratio * entry
		}
		leaving.reduced = -ratio
		s.exchange(entering, place)
	}
	return Optimal
}

func (s *Solver) shiftCosts() {
	const tieBreak = 1e-6
	s.findReducedCosts()
	for _, index := range s.movable {
		switch c := &s.columns[index]; c.value {
		case c.least:
			c.reduced = max(c.reduced, 0) + tieBreak*(1+s.fraction())
		case c.most:
			c.reduced = min(c.reduced, 0) - tieBreak*(1+s.fraction())
		default:
			c.reduced = 0
		}
	}
}

// steepestRow returns the basic variable that is furthest outside its limits, for the length of its row of the inverse.
//
// See Forrest and Goldfarb, "Steepest-Edge Simplex Algorithms for Linear Programming" (1992).
func (s *Solver) steepestRow() (best int, limit float64, found bool) {
	steepest := 0.0
	for place, index := range s.basis {
		c := &s.columns[index]
		if c.value >= c.least-10*feasibility && c.value <= c.most+10*feasibility {
			continue
		}
		nearest, squares := min(max(c.value, c.least), c.most), 0.0
		for _, entry := range s.inverse[place] {
			squares += entry * entry
		}
		s.Work += int64(len(s.basis))
		if slope := (c.value - nearest) * (c.value - nearest) / squares; slope > steepest {
			best, limit, steepest = place, nearest, slope
		}
	}
	return best, limit, steepest > 0
}

// cheapestColumn is the dual ratio test, for a leaving variable that is too high (1) or
// too low (-1). It passes over the variables with less than some room, which would only leave again.
func (s *Solver) cheapestColumn(excess, leastRoom float64) (best Column, found bool) {
	const tolerance = 1e-7
	ratioAt := func(i int) (ratio float64, helps bool) {
		c, entry := &s.columns[s.movable[i]], s.across[i]*excess
		helps = c.most-c.least > leastRoom && (entry > 0 && c.value < c.most || entry < 0 && c.value > c.least)
		return max(c.reduced/entry, 0), helps
	}
	longest := math.Inf(1)
	for i, entry := range s.across {
		if size := math.Abs(entry); size > leastPivot {
			if ratio, helps := ratioAt(i); helps {
				longest = min(longest, ratio+tolerance/size)
			}
		}
	}
	largest := leastPivot
	for i, entry := range s.across {
		if size := math.Abs(entry); size > largest {
			if ratio, helps := ratioAt(i); helps && ratio <= longest {
				best, largest, found = s.movable[i], size, true
			}
		}
	}
	return best, found
}

// hasDrifted reports whether the basis times the column of findDown no longer gives the entering column. It looks now and then.
func (s *Solver) hasDrifted(entering Column) bool {
	const every, tolerance = 8, 1e-7
	if s.sinceInversion%every != 0 {
		return false
	}
	rest := make([]float64, len(s.sums))
	for _, e := range s.columns[entering].entries {
		rest[e.Row] = e.Value
	}
	for place, index := range s.basis {
		for i := 0; s.down[place] != 0 && i < len(s.columns[index].entries); i++ {
			e := s.columns[index].entries[i]
			rest[e.Row] -= e.Value * s.down[place]
		}
	}
	return slices.ContainsFunc(rest, func(off float64) bool { return math.Abs(off) > tolerance })
}
