package fet

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Fate is what a conversion to or from FET does with something.
type Fate string

// The fates, of which all but the first head a warning.
const (
	Kept    Fate = ""
	LeftOut Fate = "left out"
	InPart  Fate = "kept only in part"
	Changed Fate = "changed"
	Settled Fate = "settled here, since FET cannot choose"
)

// Losses counts, by kind, what a conversion does not carry over as it is.
type Losses map[Fate]map[string]int

// Add counts so many of a kind.
func (l Losses) Add(fate Fate, kind string, count int) {
	if fate == Kept || count == 0 {
		return
	}
	if l[fate] == nil {
		l[fate] = map[string]int{}
	}
	l[fate][kind] += count
}

// Warnings has one for each fate.
func (l Losses) Warnings() (warnings []string) {
	for _, fate := range []Fate{LeftOut, InPart, Changed, Settled} {
		var kinds []string
		for _, kind := range slices.Sorted(maps.Keys(l[fate])) {
			kinds = append(kinds, fmt.Sprintf("%s (%d)", kind, l[fate][kind]))
		}
		if kinds != nil {
			warnings = append(warnings, string(fate)+": "+strings.Join(kinds, "; "))
		}
	}
	return warnings
}

// FateOf is that of something of which only so much is kept.
func FateOf(kept, all int) Fate {
	switch kept {
	case all:
		return Kept
	case 0:
		return LeftOut
	}
	return InPart
}

// Weakened is the fate of something that is kept in a weaker form at best.
func (f Fate) Weakened() Fate {
	if f == Kept {
		return InPart
	}
	return f
}
