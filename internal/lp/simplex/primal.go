package simplex

import "math"

// primal lowers the cost while it keeps the limits.
func (s *Solver) primal(pivots *int) Status {
	s.findReducedCosts()
	for ; *pivots > 0; *pivots-- {
		entering, found := s.steepestColumn()
		if !found {
			return Optimal
		}
		c := &s.columns[entering]
		s.findDown(entering)
		direction := -math.Copysign(1, c.reduced)
		place, step := s.firstToBlock(direction)
		far := c.most
		if direction < 0 {
			far = c.least
		}
		if room := math.Abs(far - c.value); room <= step {
			if math.IsInf(room, 1) {
				return Unbounded
			}
			s.shift(entering, direction*room)
			c.value = far
			continue
		}
		leaving := &s.columns[s.basis[place]]
		limit := leaving.limitTowards(-direction * s.down[place])
		s.shift(entering, direction*step)
		leaving.value = limit
		s.pivot(entering, place)
	}
	return Stopped
}

// edgeWeight is that of the column of findDown.
func (s *Solver) edgeWeight() float64 {
	weight := 1.0
	for _, entry := range s.down {
		weight += entry * entry
	}
	return weight
}

// pivot takes a column into the basis, after findDown, and keeps the reduced costs and the known weights exact.
//
// See Goldfarb and Reid, "A Practicable Steepest-Edge Simplex Algorithm" (1977).
func (s *Solver) pivot(entering Column, place int) {
	element, weight, reduced := s.down[place], s.edgeWeight(), s.columns[entering].reduced
	s.findPairs(place)
	pairs, work := s.pairs, 0
	for _, index := range s.movable {
		c := &s.columns[index]
		if c.place != notBasic {
			continue
		}
		across, product := 0.0, 0.0
		for _, e := range c.entries {
			pair := &pairs[e.Row]
			across, product = across+e.Value*pair[0], product+e.Value*pair[1]
		}
		c.reduced, work = c.reduced-across*reduced, work+len(c.entries)+4
		if c.weight != 0 {
			c.weight = max(c.weight+across*(across*weight-2*product), 1+across*across)
		}
	}
	out := &s.columns[s.basis[place]]
	out.reduced, out.weight = -reduced/element, weight/(element*element)
	s.Work += int64(work)
	s.exchange(entering, place)
}

func (s *Solver) findPairs(place int) {
	product := s.duals // which are worked out afresh at the end
	clear(product)
	for i, entry := range s.down {
		if math.Abs(entry) > negligible {
			addScaled(product, entry, s.inverse[i])
			s.Work += int64(len(product) / 2)
		}
	}
	s.pairs = s.pairs[:0]
	for r, entry := range s.inverse[place] {
		s.pairs = append(s.pairs, [2]float64{entry / s.down[place], product[r]})
	}
}

func (c *column) limitTowards(change float64) float64 {
	if change > 0 {
		return c.most
	}
	return c.least
}

func (s *Solver) steepestColumn() (best Column, found bool) {
	steepest := 0.0
	for _, index := range s.movable {
		c := &s.columns[index]
		if c.place == notBasic && (c.reduced < -optimality && c.value < c.most || c.reduced > optimality && c.value > c.least) {
			if c.weight == 0 {
				s.findDown(index)
				c.weight = s.edgeWeight()
			}
			if slope := c.reduced * c.reduced / c.weight; slope > steepest {
				best, steepest = index, slope
			}
		}
	}
	return best, steepest > 0
}

// firstToBlock returns the basic variable that stops the entering one, and after what
// step. Of those that nearly tie it takes the largest pivot, as in Harris's ratio test.
func (s *Solver) firstToBlock(direction float64) (place int, step float64) {
	room := func(place int) float64 {
		c, change := &s.columns[s.basis[place]], -direction*s.down[place]
		return max((c.limitTowards(change)-c.value)/change, 0)
	}
	longest := math.Inf(1)
	for i, entry := range s.down {
		if size := math.Abs(entry); size > leastPivot {
			longest = min(longest, room(i)+feasibility/size)
		}
	}
	step, largest := math.Inf(1), leastPivot
	for i, entry := range s.down {
		if size := math.Abs(entry); size > largest && room(i) <= longest {
			place, step, largest = i, room(i), size
		}
	}
	return place, step
}
