// Package collect has the ways to gather items from a list that package slices lacks.
package collect

import "slices"

// Where returns the items that are wanted, in a new list. It is nil if there are none.
func Where[Item any](items []Item, isWanted func(Item) bool) (wanted []Item) {
	for _, item := range items {
		if isWanted(item) {
			wanted = append(wanted, item)
		}
	}
	return wanted
}

// GroupBy puts together the items that have the same key, in the order in which the keys first occur.
func GroupBy[Item any, Key comparable](items []Item, keyOf func(Item) Key) (groups [][]Item) {
	positions := map[Key]int{}
	for _, item := range items {
		key := keyOf(item)
		if _, isKnown := positions[key]; !isKnown {
			positions[key] = len(groups)
			groups = append(groups, nil)
		}
		groups[positions[key]] = append(groups[positions[key]], item)
	}
	return groups
}

// AppendNew appends those of some items that a list does not have yet.
func AppendNew[Item comparable](list []Item, items ...Item) []Item {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
