package clique_test

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bellsat/bellsat/internal/base/clique"
)

// isClique reports whether the nodes of a mask all share keys.
func isClique(nodes [][]int, mask uint) bool {
	for a := range nodes {
		for b := range a {
			if mask>>a&(mask>>b)&1 == 1 && !slices.ContainsFunc(nodes[a], func(key int) bool { return slices.Contains(nodes[b], key) }) {
				return false
			}
		}
	}
	return true
}

func TestTheLargestCliqueIsThatOfBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		nodes := make([][]int, 10)
		for node := range nodes {
			nodes[node] = random.Perm(9)[:random.IntN(4)]
		}
		largest := 0
		for mask := range uint(1) << len(nodes) {
			if isClique(nodes, mask) {
				largest = max(largest, bits.OnesCount(mask))
			}
		}
		found, mask := clique.Above(largest-1, nodes, 10_000), uint(0)
		for _, node := range found {
			mask |= 1 << node
		}
		if bits.OnesCount(mask) != largest || !isClique(nodes, mask) || clique.Above(largest, nodes, 10_000) != nil {
			t.Fatalf("found %v in %v, whose largest clique has %d nodes", found, nodes, largest)
		}
	}
}
