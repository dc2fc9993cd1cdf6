// Package partition deals items out to groups so that no two in a group share a key,
// where so many keys must be in every group that few groups are possible at all.
package partition

import (
	"math/rand/v2"
	"slices"

	"github.com/bellsat/bellsat/internal/base/bitset"
)

// Any first groups will do, since many ways are left to finish. Only the last few are scarce. So an attempt
// takes groups at random, lists all that the remaining items could form, and looks for an exact cover by those.
const (
	// The exact part starts with so many groups, and gets one more after so many failures.
	firstExact, failuresPerGroup = 4, 6
	// No more groups than this are listed.
	mostListed = 50_000
	// No larger problem is tried.
	mostItems = 2048
)

// Find returns the group of each item, which is a list of keys from 0 up. It gives nil if it finds no partition
// before goOn, which is asked at each branch, says no. Every item needs a key that has as many items as there are groups.
func Find(items [][]int, groups int, random *rand.Rand, goOn func() bool) []int {
	if len(items) > mostItems {
		return nil
	}
	f := newFinder(items, random, goOn)
	if len(items) == 0 || !f.isTight(groups) {
		return nil
	}
	for failures := 0; failures < 2*failuresPerGroup*groups && len(f.listed) < mostListed && goOn(); failures++ {
		if groupOf := f.attempt(groups, min(firstExact+failures/failuresPerGroup, groups)); groupOf != nil {
			return groupOf
		}
	}
	return nil
}

type set = bitset.Set

type finder struct {
	items   [][]int
	holders []set // by key
	rivals  []set // by item: those that share a key with it, itself too
	all     set
	listed  []set
	random  *rand.Rand
	goOn    func() bool
}

func newFinder(items [][]int, random *rand.Rand, goOn func() bool) *finder {
	f := &finder{items: items, all: bitset.New(len(items)), random: random, goOn: goOn}
	for item, keys := range items {
		f.all.Add(item)
		for _, key := range keys {
			for len(f.holders) <= key {
				f.holders = append(f.holders, bitset.New(len(items)))
			}
			f.holders[key].Add(item)
		}
	}
	for _, keys := range items {
		rivals := bitset.New(len(items))
		for _, key := range keys {
			rivals.AddAll(f.holders[key])
		}
		f.rivals = append(f.rivals, rivals)
	}
	return f
}

func (f *finder) isTight(groups int) bool {
	load := func(key int) int { return f.holders[key].Common(f.all) }
	return !slices.ContainsFunc(f.items, func(keys []int) bool {
		heaviest := 0
		for _, key := range keys {
			heaviest = max(heaviest, load(key))
		}
		return heaviest != groups
	})
}

// attempt returns the group of each item, or nil.
func (f *finder) attempt(groups, exact int) []int {
	groupOf, left := make([]int, len(f.items)), f.all
	for group := exact; group < groups; group++ {
		if f.list(left, groups-group+exact, 1); len(f.listed) == 0 {
			return nil
		}
		for item := range f.listed[0].All() {
			groupOf[item] = group
		}
		left = left.Without(f.listed[0])
	}
	// The rest are numbered anew, which makes their sets short.
	numbers, items := slices.Collect(left.All()), [][]int{}
	for _, item := range numbers {
		items = append(items, f.items[item])
	}
	rest := newFinder(items, f.random, f.goOn)
	rest.list(rest.all, exact, mostListed)
	f.listed = rest.listed
	chosen, covered := rest.cover(rest.all, rest.listed)
	if !covered || len(chosen) > exact {
		return nil
	}
	for group, members := range chosen {
		for item := range members.All() {
			groupOf[numbers[item]] = group
		}
	}
	return groupOf
}

// list finds up to so many groups of some items that have every key that no later group can do without.
func (f *finder) list(items set, groups, most int) {
	var needed []set
	for _, holders := range f.holders {
		if holders.Common(items) >= groups {
			needed = append(needed, holders)
		}
	}
	f.listed = nil
	f.extend(bitset.New(len(f.items)), items, needed, most)
}

// extend branches on the needed key that has the fewest open items.
func (f *finder) extend(group, open set, needed []set, most int) {
	var scarcest set
	fewest := len(f.items) + 1
	for _, holders := range needed {
		if count := holders.Common(open); count < fewest && (count > 0 || holders.Common(group) == 0) {
			scarcest, fewest = holders, count
		}
	}
	if scarcest == nil {
		f.listed = append(f.listed, slices.Clone(group))
		return
	}
	choices := make([]int, 0, fewest)
	for item := range scarcest.All() {
		if open.Has(item) {
			choices = append(choices, item)
		}
	}
	f.random.Shuffle(len(choices), func(i, j int) { choices[i], choices[j] = choices[j], choices[i] })
	for i := 0; i < len(choices) && len(f.listed) < most && f.goOn(); i++ {
		group.Add(choices[i])
		f.extend(group, open.Without(f.rivals[choices[i]]), needed, most)
		group.Remove(choices[i])
	}
}

// cover branches on the item that the fewest groups have.
func (f *finder) cover(items set, groups []set) (chosen []set, covered bool) {
	counts, scarcest := make([]int, len(f.items)), -1
	for _, group := range groups {
		for item := range group.All() {
			counts[item]++
		}
	}
	for item := range items.All() {
		if scarcest < 0 || counts[item] < counts[scarcest] {
			scarcest = item
		}
	}
	if scarcest < 0 {
		return nil, true
	}
	var apart []set
	for _, group := range groups {
		if !group.Has(scarcest) || !f.goOn() {
			continue
		}
		apart = apart[:0]
		for _, other := range groups {
			if other.Common(group) == 0 {
				apart = append(apart, other)
			}
		}
		if chosen, covered = f.cover(items.Without(group), apart); covered {
			return append(chosen, group), true
		}
	}
	return nil, false
}
