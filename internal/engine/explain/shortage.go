package explain

import (
	"maps"
	"slices"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/xhstt"
)

// shortage is a counting argument: more of something is needed than there is.
type shortage struct {
	short int
	cost  int64 // that it proves, if that is known without the reliefs
	// relief has the points that the argument rests on, each with the most by
	// which one unit of its deviation can lessen the shortage.
	relief          map[pointIndex]int
	summary, remedy string
	who             []xhstt.ResourceIndex
	events          []xhstt.EventIndex
	// isIndirect is set if others keep those from some times, and are the likelier cause.
	isIndirect bool
}

func newShortage(short int) *shortage {
	return &shortage{short: short, relief: map[pointIndex]int{}}
}

// restsOn passes over noPoint.
func (sh *shortage) restsOn(relief int, points ...pointIndex) {
	for _, p := range points {
		if p != noPoint {
			sh.relief[p] = max(sh.relief[p], relief, 1)
		}
	}
}

func (sh *shortage) isPlainerThan(other *shortage) bool {
	if sh.isIndirect != other.isIndirect {
		return other.isIndirect
	}
	return len(sh.relief) < len(other.relief)
}

func (sh *shortage) points() []pointIndex {
	return slices.Sorted(maps.Keys(sh.relief))
}

// leastCost is what making up the shortage must cost: at best, all of it at
// the cheapest rate. A point that charges by steps makes up any amount at once.
func (s *school) leastCost(sh *shortage) int64 {
	if sh.cost > 0 {
		return sh.cost
	}
	var costs []int64
	for index, relief := range sh.relief {
		p := &s.points[index]
		cost := int64(p.Weight)
		if !p.rule.Base().IsStep() {
			cost = max(cost, (cost*int64(sh.short)+int64(relief)-1)/int64(relief))
		}
		costs = append(costs, cost)
	}
	return slices.Min(costs)
}

// worstShortage returns the one that proves the highest cost in the plainest way, or nil.
func (s *school) worstShortage() *shortage {
	found := append(s.tooFewSeats(), s.cannotBeCut())
	demands := s.demands()
	for _, d := range demands {
		found = append(found, s.nobodyFits(d))
	}
	for _, t := range s.teams(demands) {
		found = append(found, s.overwork(t))
		if busy, exclusive := s.timedDemands(t); exclusive {
			found = append(found, s.tooFewTimes(busy), s.tooFewDays(busy), s.tooShortRuns(busy))
		}
	}
	for _, p := range pointsOf[*primitive.Count](s, s.unspent(), nil) {
		found = append(found, s.tooManyToSpread(p, false), s.tooManyToSpread(p, true))
	}
	var worst *shortage
	var worstCost int64
	for _, sh := range found {
		if sh == nil {
			continue
		}
		if cost := s.leastCost(sh); cost > worstCost || cost == worstCost && sh.isPlainerThan(worst) {
			worst, worstCost = sh, cost
		}
	}
	if worst == nil {
		return s.tooManyApart()
	}
	return worst
}
