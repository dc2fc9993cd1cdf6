package explain

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// Lessons of which every two share a resource need different times, even if no one resource has them all.

const (
	// The search for them is left out beyond so many periods, and gives up after so many branches.
	mostCliquePeriods  = 6000
	mostCliqueBranches = 20_000
)

// lesson is an event that must have a time, with those that must run along with it.
type lesson struct {
	event   xhstt.EventIndex
	because []pointIndex
	clashes []pointIndex // of all its resources that must not clash
}

func (s *school) clashesOf(e xhstt.EventIndex) (points []pointIndex) {
	for _, role := range s.Events[e].Roles {
		if role.Resource == xhstt.NoResource {
			continue
		}
		if p := s.heaviest(pointsOf[*primitive.Clash](s, s.onResource[role.Resource], nil)); p != noPoint {
			points = append(points, p)
		}
	}
	return points
}

// lessonsByPeriod returns each lesson once for each of its periods. No event is in two lessons.
func (s *school) lessonsByPeriod() (periods []*lesson) {
	taken := make([]bool, len(s.Events))
	for e := range xhstt.EventIndex(len(s.Events)) {
		timed, isTimed := s.timed(e)
		l := &lesson{e, []pointIndex{timed}, s.clashesOf(e)}
		if taken[e] || !isTimed || l.clashes == nil {
			continue
		}
		l.because, taken[e] = append(l.because, l.clashes[0]), true // which keeps its own periods apart
		for link := range rulesOf[*primitive.Link](s, s.onEvent[e]) {
			for _, other := range s.points[link].events {
				if !taken[other] {
					l.because, l.clashes, taken[other] = append(l.because, link), append(l.clashes, s.clashesOf(other)...), true
				}
			}
		}
		periods = append(periods, slices.Repeat([]*lesson{l}, s.Events[e].Duration)...)
	}
	return periods
}

// tooManyApart looks for more such periods than there are times.
func (s *school) tooManyApart() *shortage {
	periods := s.lessonsByPeriod()
	if len(periods) > mostCliquePeriods {
		return nil
	}
	sharing := map[pointIndex]nodeSet{}
	for node, l := range periods {
		for _, p := range l.clashes {
			if sharing[p] == nil {
				sharing[p] = newNodeSet(len(periods))
			}
			sharing[p].add(node)
		}
	}
	search, all := cliqueSearch{toBeat: len(s.Times)}, newNodeSet(len(periods))
	for node, l := range periods {
		neighbours := newNodeSet(len(periods))
		for _, p := range l.clashes {
			for w := range neighbours {
				neighbours[w] |= sharing[p][w]
			}
		}
		neighbours.remove(node)
		all.add(node)
		search.neighbours = append(search.neighbours, neighbours)
	}
	if search.grow(nil, all); search.best == nil {
		return nil
	}
	sh, firstUser := newShortage(len(search.best)-len(s.Times)), map[pointIndex]*lesson{}
	var names []string
	slices.Sort(search.best)
	for _, node := range search.best {
		l := periods[node]
		sh.restsOn(1, l.because...)
		for _, p := range l.clashes {
			if first, isUsed := firstUser[p]; !isUsed {
				firstUser[p] = l
			} else if first != l {
				sh.restsOn(1, p)
			}
		}
		names = append(names, words.WithID(s.Events[l.event].Label))
	}
	sh.summary = fmt.Sprintf("%s of lessons need different times, since any two of them, with those linked to them, share a class, a teacher or a room; but there are only %s. The lessons are %s",
		words.Plural(len(search.best), "period"), words.Plural(len(s.Times), "time"), words.Series(slices.Compact(names)))
	sh.remedy = fmt.Sprintf("Take %s from these lessons, or staff them so that as many pairs have nothing in common", words.Plural(sh.short, "period"))
	return sh
}

// nodeSet has a bit for each node of a graph.
type nodeSet []uint64

func newNodeSet(nodes int) nodeSet { return make(nodeSet, (nodes+63)/64) }
func (n nodeSet) add(node int)     { n[node/64] |= 1 << (node % 64) }
func (n nodeSet) remove(node int)  { n[node/64] &^= 1 << (node % 64) }

// cliqueSearch is Tomita and Seki's branch and bound: a clique has at most one node of each colour.
type cliqueSearch struct {
	neighbours []nodeSet
	best       []int
	toBeat     int
	branches   int
}

func (c *cliqueSearch) grow(clique []int, candidates nodeSet) {
	if len(clique) > c.toBeat {
		c.best, c.toBeat = slices.Clone(clique), len(clique)
	}
	nodes, colours := c.colour(candidates)
	for i := len(nodes) - 1; i >= 0 && len(clique)+colours[i] > c.toBeat && c.branches < mostCliqueBranches; i-- {
		c.branches++
		common := slices.Clone(candidates)
		for w := range common {
			common[w] &= c.neighbours[nodes[i]][w]
		}
		c.grow(append(clique, nodes[i]), common)
		candidates.remove(nodes[i])
	}
}

// colour returns some nodes in the order of their colours, which count from 1.
func (c *cliqueSearch) colour(set nodeSet) (nodes, colours []int) {
	left, open := slices.Clone(set), make(nodeSet, len(set))
	for colour := 1; slices.ContainsFunc(left, func(word uint64) bool { return word != 0 }); colour++ {
		copy(open, left)
		for w := range open {
			for open[w] != 0 {
				node := 64*w + bits.TrailingZeros64(open[w])
				nodes, colours = append(nodes, node), append(colours, colour)
				left.remove(node)
				open.remove(node)
				for later := w; later < len(open); later++ {
					open[later] &^= c.neighbours[node][later]
				}
			}
		}
	}
	return nodes, colours
}
