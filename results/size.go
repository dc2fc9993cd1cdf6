package results

import (
	"context"
	"strings"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/campaign/encodings"
	"github.com/bellsat/bellsat/internal/roster/nurses"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
)

// FormulaSize is that of the formula which bellsat encode writes for a run's instance and encoding.
type FormulaSize struct {
	Variables int `json:"variables"`
	Hard      int `json:"hard_clauses"`
	Soft      int `json:"soft_clauses"`
}

func (s FormulaSize) clauses() int { return s.Hard + s.Soft }

// formulaKey is the same for runs that solve the same formula.
type formulaKey struct {
	fingerprint, encoding string
	shuffledBy            uint64
}

// sizes holds those that a campaign has measured. A nil one could not be.
type sizes map[formulaKey]*FormulaSize

// sizeFor is nil unless a job solves a formula. That is measured here and not in the
// run, so that it takes none of the run's time, and is known even if the run fails.
func (c *Campaign) sizeFor(ctx context.Context, j *job, path string, known sizes) *FormulaSize {
	if j.Setting.Mode != maxSATMode {
		return nil
	}
	size := c.sizeUnder(ctx, j, j.Setting.Encoding, path, known)
	if switches, rest := encodings.SplitSwitches(j.Setting.Encoding); size != nil && switches != nil && c.Log != nil {
		if usual := c.sizeUnder(ctx, j, strings.Join(rest, ","), path, known); usual != nil && *usual == *size {
			c.log("warning: " + encodings.IdleWarning(switches, j.Instance))
		}
	}
	return size
}

func (c *Campaign) sizeUnder(ctx context.Context, j *job, encoding, path string, known sizes) *FormulaSize {
	key, id := formulaKey{fingerprint: j.Fingerprint, encoding: encodings.Key(encoding)}, j.Instance
	if c.Shuffle {
		key.shuffledBy, id = j.Seed, ""
	}
	if _, measured := known[key]; !measured {
		known[key] = nil
		// What keeps a formula from being made, the run itself reports.
		if size, err := c.measure(ctx, path, id, encoding); err == nil {
			known[key] = &FormulaSize{size.Variables, size.Hard, size.Soft}
		}
	}
	return known[key]
}

// discard is a sink that keeps no clause.
type discard struct{ cardenc.Size }

func (*discard) AddSoft(uint64, ...sat.Lit) {}

func (c *Campaign) measure(ctx context.Context, path, id, spec string) (maxsat.Size, error) {
	school, err := source.Open(path, c.Reading)
	if err != nil {
		problem, _, _ := rosterProblem(err)
		if ward, isWard := problem.(*nurses.Ward); isWard {
			made, err := ward.Formula(ctx, false)
			if err != nil {
				return maxsat.Size{}, err
			}
			return made.Size(), nil
		}
		return maxsat.Size{}, err
	}
	instance, err := school.Instance(id)
	if err != nil {
		return maxsat.Size{}, err
	}
	if instance, err = c.underRules(instance, func(string) {}); err != nil {
		return maxsat.Size{}, err
	}
	var options constraints.Options
	if spec != "" {
		options.Encodings = []string{spec}
	}
	encoding, err := constraints.Encode(ctx, instance, &discard{}, options)
	if err != nil {
		return maxsat.Size{}, err
	}
	return encoding.Size, nil
}
