package hybrid

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

const (
	firstPartSize = 40 // meets
	leastPartSize = 4
	// A size grows by this factor when its part is solved, and shrinks when the conflicts run out.
	partGrowth = 1.1
)

// reoptimiser is large-neighbourhood search: it frees a part of a timetable,
// and lets MaxSAT find the best way to fill that in again.
type reoptimiser struct {
	*candidate
	strict    *presolve.Problem
	encodings []string
	random    *rand.Rand
	sizes     [neighbourhoods]float64 // in meets

	surveyed *xhstt.Solution // what the rest was made for
	breaches []breach
	problem  *presolve.Problem // that tolerates the breaches; the survey has it with the pupils in their sets
	survey   *survey
}

func newReoptimiser(current *candidate, strict *presolve.Problem, encodings []string, random *rand.Rand) *reoptimiser {
	if len(encodings) == 0 {
		// A part is small, so it can afford the encodings that propagate best.
		encodings = []string{"S,C,A"}
	}
	o := &reoptimiser{candidate: current, strict: strict, encodings: encodings, random: random}
	for kind := range o.sizes {
		o.sizes[kind] = firstPartSize
	}
	return o
}

func (o *reoptimiser) prepare() error {
	if o.surveyed == o.solution {
		return nil
	}
	if breaches := breachesOf(o.instance, o.evaluation); o.problem == nil || !slices.Equal(breaches, o.breaches) {
		o.problem, o.breaches = tolerate(o.strict, breaches), breaches
	}
	timetable, err := o.problem.Contract(o.solution)
	if err == nil {
		o.surveyed, o.survey = o.solution, newSurvey(o.problem.Enrolled(o.problem.EnrolmentOf(o.solution)), timetable, o.instance, o.evaluation)
	}
	return err
}

// try solves one part, and returns the steps that this was worth. Near a good
// timetable most of a part's cost is unavoidable, which core-guided search proves quickly.
func (o *reoptimiser) try(ctx context.Context, kind neighbourhood, conflicts int64) (steps int64, err error) {
	if err := o.prepare(); err != nil || o.survey.all == nil {
		return stepsPerConflict, err
	}
	seed, size := o.survey.costlyMeet(o.random), &o.sizes[kind]
	formula := &tieBreaking{}
	encoding, err := constraints.EncodePart(ctx, o.survey.choose(o.random, kind, seed, int(*size)), formula, o.encodings)
	steps = stepsPerConflict + int64(formula.Size().Hard)
	if err != nil {
		// Local search goes on even where no part can be encoded.
		return steps, nil
	}
	formula.preferChange(encoding.Stays(seed.bundle, o.survey.meet(seed)))
	result, err := maxsat.Solve(ctx, &formula.Formula, maxsat.Options{Algorithm: maxsat.OLL, Seed: o.random.Uint64(), Conflicts: conflicts, Hint: encoding.Present})
	if result.Status == maxsat.Optimum {
		*size = min(*size*partGrowth, float64(len(o.survey.all)))
	} else {
		*size, steps = max(*size/partGrowth, leastPartSize), steps+conflicts*stepsPerConflict
	}
	if err != nil || !result.HasModel() || !slices.ContainsFunc(encoding.Present, func(lit sat.Lit) bool { return !result.Model.Holds(lit) }) {
		return steps, err
	}
	return steps, o.consider(o.survey.problem.Expand(encoding.Decode(result.Model.Holds)))
}

// tieBreaking is a formula with room for a preference that is lighter than any cost.
type tieBreaking struct {
	maxsat.Formula
}

func (t *tieBreaking) AddSoft(weight uint64, lits ...sat.Lit) {
	t.Formula.AddSoft(min(2*weight, maxsat.MaxWeight), lits...)
}

// preferChange makes the search drift across timetables of equal cost.
func (t *tieBreaking) preferChange(stays []sat.Lit) {
	var changes []sat.Lit
	for _, lit := range stays {
		changes = append(changes, lit.Not())
	}
	t.Formula.AddSoft(1, changes...)
}
