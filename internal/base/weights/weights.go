// Package weights turns priorities among soft constraints into the least weights that keep them.
package weights

import "slices"

// Solver works on weights that its caller keeps. An Index names a constraint.
type Solver[Index comparable] struct {
	Weight  func(Index) int64
	Set     func(Index, int64)
	IsFixed func(Index) bool
	// Worst is the most that a constraint can cost at its present weight.
	Worst func(Index) int64
	// Most is the highest weight allowed. It must be below 2^62.
	Most int64
}

// Need wants some weights to reach a value, which never falls as other weights rise.
type Need[Index comparable] struct {
	of    []Index
	least func() int64
	over  []Index // those whose weights they must not be below
	alike bool    // they may equal them
}

// Same wants all weights equal.
func (s Solver[Index]) Same(ranked []Index) []Need[Index] {
	return []Need[Index]{{ranked, func() (highest int64) {
		for _, index := range ranked {
			highest = max(highest, s.Weight(index))
		}
		return highest
	}, ranked, true}}
}

// Ordered wants each weight above the next, or with a factor, so many times as high.
func (s Solver[Index]) Ordered(ranked []Index, factor int64) (needs []Need[Index]) {
	for i := len(ranked) - 1; i > 0; i-- {
		needs = append(needs, Need[Index]{ranked[i-1 : i], func() int64 {
			next := s.Weight(ranked[i])
			if factor > 0 && next > s.Most/factor {
				return s.Most + 1
			}
			return max(next+1, factor*next)
		}, ranked[i : i+1], false})
	}
	return needs
}

// Levelled wants each weight above the most that all lower levels can cost.
func (s Solver[Index]) Levelled(levels [][]Index) (needs []Need[Index]) {
	all := slices.Concat(levels...)
	for level, end := len(levels)-2, len(all); level >= 0; level-- {
		end -= len(levels[level+1])
		lower := all[end:]
		needs = append(needs, Need[Index]{levels[level], func() int64 {
			total := int64(1)
			for _, below := range lower {
				total = min(total+min(s.Worst(below), s.Most), s.Most+1)
			}
			return total
		}, lower, false})
	}
	return needs
}

// Obstacle is why no weights keep some priorities.
type Obstacle uint8

// The obstacles.
const (
	None        Obstacle = iota
	Circle               // a constraint would have to outweigh itself
	FixedWeight          // one that may not change is too low
	TooHeavy             // one would pass the limit
)

// Raise lifts weights until all needs are met, or names the constraint at which that fails. Each pass
// settles one more of the so many that are open, unless one must outweigh a comparison of its own costs.
func (s Solver[Index]) Raise(needs []Need[Index], open int) (blamed Index, found Obstacle) {
	if index, isCircle := inCircle(needs); isCircle {
		return index, Circle
	}
	for range open + 2 {
		settled := true
		for _, n := range needs {
			least := n.least()
			for _, index := range n.of {
				switch {
				case least <= s.Weight(index):
				case s.IsFixed(index):
					return index, FixedWeight
				case least > s.Most:
					return index, TooHeavy
				default:
					s.Set(index, least)
					blamed, settled = index, false
				}
			}
		}
		if settled {
			return blamed, None
		}
	}
	return blamed, Circle
}

// inCircle finds a weight that must be above one that must not be below it.
func inCircle[Index comparable](needs []Need[Index]) (index Index, found bool) {
	needsOf := map[Index][]int{}
	for i, n := range needs {
		for _, index := range n.of {
			needsOf[index] = append(needsOf[index], i)
		}
	}
	for first, strict := range needs {
		if strict.alike {
			continue
		}
		followed := map[int]bool{}
		for waiting := []int{first}; len(waiting) > 0; waiting = waiting[1:] {
			for _, index := range needs[waiting[0]].over {
				for _, next := range needsOf[index] {
					if next == first {
						return index, true
					}
					if !followed[next] {
						followed[next], waiting = true, append(waiting, next)
					}
				}
			}
		}
	}
	return index, false
}
