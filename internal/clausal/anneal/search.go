// Package anneal is simulated annealing on the choices that a MaxSAT formula was encoded from.
//
// A move shifts a true input to another of its group. Where that crowds a slot, the input in the way shifts
// to a slot that has just been left, and so on. For a timetable that is a Kempe chain. Limits may be broken
// for a while, at a penalty. The gates are never searched: package tables keeps them up to date.
package anneal

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/bellsat/bellsat/internal/clausal"
	"github.com/bellsat/bellsat/internal/clausal/choices"
	"github.com/bellsat/bellsat/internal/clausal/tables"
	"github.com/bellsat/bellsat/sat"
)

// Search walks among the values of a problem's inputs, a round of moves at a time.
type Search struct {
	problem *choices.Problem
	network *tables.Network
	random  *rand.Rand
	fillers fillers
	blocks  blocks

	trues   clausal.Set[sat.Var] // the true inputs
	shifts  []shift              // of the move that is being tried
	weights weights
	cooling cooling
	moves   int64

	best     []sat.Var
	bestCost int64
}

// New returns a search that has yet to start. The error is the context's.
func New(ctx context.Context, problem *choices.Problem, random *rand.Rand) (*Search, error) {
	network, err := tables.Compile(ctx, problem)
	if err != nil {
		return nil, err
	}
	return &Search{
		problem: problem, network: network, random: random,
		fillers: newFillers(problem, network), blocks: newBlocks(problem),
		trues: clausal.NewSet[sat.Var](problem.Variables()), weights: newWeights(network.Nodes()),
		cooling: cooling{heat: widestHeat(problem.Costs)}, bestCost: NoCost,
	}, nil
}

// Start begins a cooling from a model of the formula, or with nil from random values. Its temperatures are all
// that might matter, or if it is narrow, just those that did matter in the last one that was not.
func (s *Search) Start(model clausal.Model, isNarrow bool) {
	values := s.inputsFrom(model)
	s.trues.Clear()
	for group := range s.problem.Groups.Len() {
		for _, input := range s.problem.Groups.Of(group) {
			if values[input] {
				s.trues.Add(input)
			}
			if values[input] != s.network.IsTrue(input) {
				s.network.Flip(input)
			}
		}
	}
	s.network.Settle()
	s.network.Keep()
	s.cooling.restart(isNarrow)
	s.weights.restart(s.cooling.heat.from)
}

func (s *Search) inputsFrom(model clausal.Model) clausal.Model {
	if model != nil {
		return s.problem.Inputs(model)
	}
	values := make(clausal.Model, s.problem.Variables())
	for group := range s.problem.Groups.Len() {
		inputs := s.problem.Groups.Of(group)
		for _, at := range s.random.Perm(len(inputs))[:s.problem.Counts[group]] {
			values[inputs[at]] = true
		}
	}
	return values
}

// Work returns about how many entries of lists have been read so far.
func (s *Search) Work() int64 { return s.network.Work + workPerMove*s.moves }

const workPerMove = 10

// NoCost is the best cost until there is a model.
const NoCost = math.MaxInt64

// BestCost returns the least that a model has had.
func (s *Search) BestCost() uint64 { return uint64(s.bestCost) }

// Best returns the model with that cost, with further variables after the formula's.
func (s *Search) Best() clausal.Model { return s.problem.Model(s.best) }

// Round makes some moves, at a point from 0 to 1 of the cooling.
func (s *Search) Round(cooled float64) {
	// Before each round, all nodes are weighed afresh.
	const leastMoves, nodesPerMove = 1000, 8
	moves, uphill := max(leastMoves, int(s.network.Nodes())/nodesPerMove), 0
	temperature := s.cooling.heat.at(cooled)
	s.weights.adapt(s.network, temperature, cooled)
	for range moves {
		limit := float32(temperature * s.random.ExpFloat64())
		if !s.propose(limit+hopedGain*float32(temperature)) || s.network.Settle() > limit {
			s.network.Undo()
			continue
		}
		before := s.network.Soft
		s.keep()
		if s.network.Soft > before {
			uphill++
		}
	}
	s.moves += int64(moves)
	s.cooling.record(cooled, s.network.Soft, moves, uphill)
}

func (s *Search) keep() {
	s.network.Keep()
	for _, made := range s.shifts {
		s.trues.Remove(made.from)
		s.trues.Add(made.to)
	}
	if s.network.Hard == 0 && s.network.Soft < s.bestCost {
		s.best, s.bestCost = append(s.best[:0], s.trues.Members...), s.network.Soft
	}
}
