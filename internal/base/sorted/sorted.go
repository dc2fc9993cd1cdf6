// Package sorted treats ascending lists of indices as sets.
package sorted

import "slices"

// Has reports whether an ascending list holds a value.
func Has[Index ~int32](ascending []Index, value Index) bool {
	_, found := slices.BinarySearch(ascending, value)
	return found
}

// Distinct returns the values in ascending order, each once.
func Distinct[Index ~int32 | ~int](values []Index) []Index {
	return slices.Compact(slices.Sorted(slices.Values(values)))
}

// Includes reports whether an ascending list holds all of some values.
func Includes[Index ~int32](ascending, values []Index) bool {
	return !slices.ContainsFunc(values, func(value Index) bool { return !Has(ascending, value) })
}
