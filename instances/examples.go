// Package instances holds example schools, so that Bellsat can be tried
// without a download. They are invented, but shaped like real ones.
package instances

import (
	"fmt"
	"slices"
	"strings"
)

// Example describes a built-in school.
type Example struct {
	Name        string
	Description string
}

// Examples lists the built-in schools, smallest first.
func Examples() []Example {
	var examples []Example
	for _, s := range schools {
		examples = append(examples, Example{s.name, s.description})
	}
	return examples
}

// XML returns a built-in school as an XHSTT archive, the same on every call.
func XML(name string) ([]byte, error) {
	at := slices.IndexFunc(schools, func(s school) bool { return s.name == name })
	if at < 0 {
		var names []string
		for _, s := range schools {
			names = append(names, s.name)
		}
		return nil, fmt.Errorf("there is no example %q: choose from %s", name, strings.Join(names, ", "))
	}
	return schools[at].archive()
}
