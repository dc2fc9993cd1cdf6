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
		s.findAcross(place)
		s.pivot(entering, place)
	}
	return Stopped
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
