// Package bitset holds sets of small numbers.
package bitset

import (
	"iter"
	"math/bits"
	"slices"
)

// Set has a bit for each number. Sets that meet in a method must have been made with one size.
type Set []uint64

// New returns an empty set for the numbers below a size.
func New(size int) Set { return make(Set, (size+63)/64) }

// Add puts a number in.
func (s Set) Add(n int) { s[n/64] |= 1 << (n % 64) }

// Remove takes a number out.
func (s Set) Remove(n int) { s[n/64] &^= 1 << (n % 64) }

// Has reports whether a number is in.
func (s Set) Has(n int) bool { return s[n/64]>>(n%64)&1 == 1 }

// AddAll puts the members of another set in.
func (s Set) AddAll(other Set) {
	for w := range s {
		s[w] |= other[w]
	}
}

// Without returns a copy that lacks the members of another set.
func (s Set) Without(other Set) Set {
	rest := slices.Clone(s)
	for w := range rest {
		rest[w] &^= other[w]
	}
	return rest
}

// Common counts the numbers that are in both sets.
func (s Set) Common(other Set) (count int) {
	for w := range s {
		count += bits.OnesCount64(s[w] & other[w])
	}
	return count
}

// All yields the members in ascending order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for w, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(64*w + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
