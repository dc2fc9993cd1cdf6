package partition_test

import (
	"math/rand/v2"
	"testing"

	"github.com/bellsat/bellsat/internal/base/partition"
)

// planted returns items of three keys that fill all groups.
func planted(random *rand.Rand, size, groups int) (items [][]int) {
	for range groups {
		second, third := random.Perm(size), random.Perm(size)
		for first := range size {
			items = append(items, []int{first, size + second[first], 2*size + third[first]})
		}
	}
	random.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items
}

func within(branches int) func() bool {
	return func() bool {
		branches--
		return branches > 0
	}
}

func TestPlantedPartitionsAreFound(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, shape := range [][2]int{{1, 1}, {3, 2}, {5, 7}, {8, 30}, {12, 20}} {
		items := planted(random, shape[0], shape[1])
		groups := partition.Find(items, shape[1], random, within(5_000_000))
		if len(groups) != len(items) {
			t.Fatalf("%v: no partition", shape)
		}
		taken := map[[2]int]bool{}
		for item, group := range groups {
			for _, key := range items[item] {
				if taken[[2]int{key, group}] || group >= shape[1] {
					t.Fatalf("%v: key %d cannot be in group %d", shape, key, group)
				}
				taken[[2]int{key, group}] = true
			}
		}
	}
}

func TestNoPartitionIsMadeUp(t *testing.T) {
	for why, items := range map[string][][]int{
		"an odd cycle":     {{0, 1}, {1, 2}, {2, 0}},
		"a key too common": {{0}, {0}, {0}},
		"no tight key":     {{0}, {1}},
		"no key":           {{0}, {0}, {}},
		"no item":          nil,
	} {
		if groups := partition.Find(items, 2, rand.New(rand.NewPCG(1, 2)), within(1000)); groups != nil {
			t.Errorf("with %s: %v", why, groups)
		}
	}
}
