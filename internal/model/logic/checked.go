package logic

import "math/bits"

// Largest is the most that any number may be, either side of 0.
const Largest = 1_000_000_000_000_000_000

// Limit is what this package panics with when a model is too large. Its text is for the user.
type Limit string

// Overflow is the limit on numbers.
const Overflow Limit = "overflow: a number here can pass the limit of 10^18"

// Add is a + b, within the limit.
func Add(a, b int64) int64 {
	if a+b > Largest || a+b < -Largest {
		panic(Overflow)
	}
	return a + b
}

// Multiply is a × b, within the limit.
func Multiply(a, b int64) int64 {
	if high, low := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b))); high > 0 || low > Largest {
		panic(Overflow)
	}
	return a * b
}

// Divide leaves a remainder that is never negative. The divisor must not be 0.
func Divide(a, b int64) (quotient, remainder int64) {
	if remainder = a % b; remainder < 0 {
		remainder += max(b, -b)
	}
	return (a - remainder) / b, remainder
}
