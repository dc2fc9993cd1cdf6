// Package constraints turns the hard constraints of an XHSTT instance into
// clauses, and a model of those clauses back into a timetable.
//
// Every timetable of hard cost 0 has a model, so an unsatisfiable formula
// proves that there is none. The converse holds too, but for one case: pooled
// resources are only counted, and meets of several periods may then find no
// resource that is free throughout. Evaluate the decoded timetable.
package constraints

import (
	"context"
	"errors"

	"github.com/bellsat/bellsat/cardenc"
	"github.com/bellsat/bellsat/internal/presolve"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// ErrWorkloadPrecision means that the workloads have no common denominator
// small enough to encode them exactly.
var ErrWorkloadPrecision = errors.New("the workloads are too finely divided to encode")

// Encoding says what the variables of a formula mean.
type Encoding struct {
	problem *presolve.Problem
	bundles []bundleVars
	tasks   [][]share // by task
}

// encoder holds what is needed only while clauses are written.
type encoder struct {
	*Encoding
	sink  cardenc.Sink
	count cardenc.Encoder
	truth sat.Lit       // a literal that is always true
	uses  [][][]sat.Lit // by actor and time
	busy  [][]sat.Lit   // by actor and time, once asked for

	workloads presolve.Workloads
	loads     [][]cardenc.Term // by actor
}

// EncodeHard writes the hard constraints of an instance to a sink. If the
// context ends first, it returns the context's cause and the formula is partial.
func EncodeHard(ctx context.Context, instance *xhstt.Instance, sink cardenc.Sink) (*Encoding, error) {
	problem := presolve.New(instance, presolve.Exact)
	e := &encoder{
		Encoding:  &Encoding{problem, make([]bundleVars, len(problem.Bundles)), make([][]share, len(problem.Tasks))},
		sink:      sink,
		count:     cardenc.Encoder{Sink: sink},
		truth:     sink.NewVar().Lit(),
		uses:      make([][][]sat.Lit, len(problem.Actors)),
		busy:      make([][]sat.Lit, len(problem.Actors)),
		workloads: problem.Workloads(),
		loads:     make([][]cardenc.Term, len(problem.Actors)),
	}
	sink.AddClause(e.truth)
	for actor := range e.uses {
		e.uses[actor] = make([][]sat.Lit, len(instance.Times))
		if e.workloads.Rounded && problem.Actors[actor].Rules.Requires(xhstt.LimitWorkload) {
			return nil, ErrWorkloadPrecision
		}
	}
	// The solver decides older variables first, so the meets come before the counters.
	for _, stage := range []struct {
		items  int
		encode func(int)
	}{
		{len(problem.Bundles), e.declareMeets},
		{len(problem.Bundles), e.encodeBundle},
		{len(problem.Tasks), e.encodeTask},
		{len(problem.Actors), e.encodeActor},
		{len(problem.Pools), e.encodePool},
		{len(problem.Courses), e.avoidSplitAssignments},
		{len(problem.Spreads), e.spreadEvents},
		{len(problem.Links), e.linkEvents},
		{len(problem.Orders), e.orderEvents},
	} {
		for index := range stage.items {
			stage.encode(index)
			if ctx.Err() != nil {
				return nil, context.Cause(ctx)
			}
		}
	}
	return e.Encoding, nil
}

func (e *encoder) encodeActor(index int) {
	actor := presolve.ActorIndex(index)
	rules := e.problem.Actors[actor].Rules.Hard()
	if rules.Requires(xhstt.AvoidClashes) {
		e.avoidClashes(actor)
	}
	for _, rule := range rules {
		switch rule.Kind {
		case xhstt.AvoidUnavailableTimes:
			e.avoidUnavailableTimes(actor, rule)
		case xhstt.LimitIdleTimes:
			e.limitIdleTimes(actor, rule)
		case xhstt.ClusterBusyTimes:
			e.clusterBusyTimes(actor, rule)
		case xhstt.LimitBusyTimes:
			e.limitBusyTimes(actor, rule)
		case xhstt.LimitWorkload:
			e.limitWorkload(actor, rule)
		}
	}
}
