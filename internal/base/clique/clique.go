// Package clique finds many nodes of which every two have something in common.
package clique

import (
	"math/bits"
	"slices"

	"github.com/bellsat/bellsat/internal/base/bitset"
)

// MostNodes is the size of the largest graph that is searched.
const MostNodes = 6000

// Above returns the largest clique of more than so many nodes that it finds in so many branches, in ascending
// order, or nil. A node is a list of keys, and two are neighbours if they share one.
func Above[Key comparable](size int, nodes [][]Key, branches int) []int {
	if len(nodes) > MostNodes {
		return nil
	}
	sharing := map[Key]bitset.Set{}
	for node, keys := range nodes {
		for _, key := range keys {
			if sharing[key] == nil {
				sharing[key] = bitset.New(len(nodes))
			}
			sharing[key].Add(node)
		}
	}
	s, all := search{toBeat: size, branches: branches}, bitset.New(len(nodes))
	for node, keys := range nodes {
		neighbours := bitset.New(len(nodes))
		for _, key := range keys {
			neighbours.AddAll(sharing[key])
		}
		neighbours.Remove(node)
		all.Add(node)
		s.neighbours = append(s.neighbours, neighbours)
	}
	s.grow(nil, all)
	slices.Sort(s.best)
	return s.best
}

// search is Tomita and Seki's branch and bound: a clique has at most one node of each colour.
type search struct {
	neighbours []bitset.Set
	best       []int
	toBeat     int
	branches   int // that are left
}

func (s *search) grow(clique []int, candidates bitset.Set) {
	if len(clique) > s.toBeat {
		s.best, s.toBeat = slices.Clone(clique), len(clique)
	}
	nodes, colours := s.colour(candidates)
	for i := len(nodes) - 1; i >= 0 && len(clique)+colours[i] > s.toBeat && s.branches > 0; i-- {
		s.branches--
		common := slices.Clone(candidates)
		for w := range common {
			common[w] &= s.neighbours[nodes[i]][w]
		}
		s.grow(append(clique, nodes[i]), common)
		candidates.Remove(nodes[i])
	}
}

// colour returns some nodes in the order of their colours, which count from 1.
func (s *search) colour(set bitset.Set) (nodes, colours []int) {
	left, open := slices.Clone(set), make(bitset.Set, len(set))
	for colour := 1; slices.ContainsFunc(left, func(word uint64) bool { return word != 0 }); colour++ {
		copy(open, left)
		for w := range open {
			for open[w] != 0 {
				node := 64*w + bits.TrailingZeros64(open[w])
				nodes, colours = append(nodes, node), append(colours, colour)
				left.Remove(node)
				open.Remove(node)
				for later := w; later < len(open); later++ {
					open[later] &^= s.neighbours[node][later]
				}
			}
		}
	}
	return nodes, colours
}
