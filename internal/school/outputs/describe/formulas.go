package describe

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/school/outputs/formula"
	"github.com/bellsat/bellsat/xhstt"
)

// SpecialCase is a pattern that makes the problem smaller.
type SpecialCase struct {
	Description string `json:"description"`
	Count       int    `json:"count"`
	Exact       bool   `json:"exact"`
}

// FormulaSize is the size of the formula under one encoding.
type FormulaSize struct {
	Name      string `json:"name"`
	Variables int    `json:"variables"`
	Hard      int    `json:"hard_clauses"`
	Soft      int    `json:"soft_clauses"`
}

// Unmeasured is an encoding whose size is not known.
type Unmeasured struct {
	Name   string `json:"name"`
	Reason string `json:"reason"`
}

// The encodings that are measured unless one is chosen: ours, and the paper's triples.
var measuredEncodings = []string{"auto", "smallest", "S,C,A", "S,S,-", "S,CN,-", "S,A,-", "CN,C,A", "CN,CN,-", "T,T,-"}

// addFormulas measures the chosen encoding or else the usual ones, and lists the
// special cases of the formula, then those that local search adds.
func (d *Description) addFormulas(ctx context.Context, in *xhstt.Instance, chosen []string) {
	choices := [][]string{chosen}
	if chosen == nil {
		choices = slices.Collect(slices.Chunk(measuredEncodings, 1))
	}
	encodings, faults := encodeEach(ctx, in, choices)
	for i, encoding := range encodings {
		name := strings.Join(choices[i], ",")
		if faults[i] != nil {
			d.Unmeasured = append(d.Unmeasured, Unmeasured{name, faults[i].Error()})
			continue
		}
		if len(d.Encodings) == 0 {
			for _, found := range encoding.SpecialCases {
				d.SpecialCases = append(d.SpecialCases, SpecialCase(found))
			}
		}
		d.Encodings = append(d.Encodings, FormulaSize{name, encoding.Size.Variables, encoding.Size.Hard, encoding.Size.Soft})
	}
	for _, found := range presolve.New(in, presolve.Heuristic).Reductions {
		if found.Level > presolve.Exact {
			d.SpecialCases = append(d.SpecialCases, SpecialCase{found.Name, found.Count, false})
		}
	}
}

var errNotTried = errors.New("not tried, as another is past the limit; --encoding measures it alone")

// encodeEach starts no more once one has failed, since it takes minutes to reach the limit.
func encodeEach(ctx context.Context, in *xhstt.Instance, choices [][]string) ([]*constraints.Encoding, []error) {
	encodings, faults := make([]*constraints.Encoding, len(choices)), make([]error, len(choices))
	workers, failed := errgroup.WithContext(ctx)
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i, choice := range choices {
		workers.Go(func() error {
			if i > 0 && failed.Err() != nil {
				faults[i] = errNotTried
			} else {
				encodings[i], faults[i] = formula.Measure(ctx, in, constraints.Options{Encodings: choice})
			}
			return faults[i]
		})
	}
	_ = workers.Wait() // each fault is kept
	return encodings, faults
}
