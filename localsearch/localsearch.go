// Package localsearch improves timetables by simulated annealing and iterated
// local search.
//
// [Compile] turns an instance into a [Model], which any number of goroutines
// may share, each with a [Search] of its own. The search keeps costs only to
// guide itself: take the cost of its timetables from [xhstt.Instance.Evaluate].
package localsearch

import (
	"context"
	"time"

	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/xhstt"
)

// Budget says how long a search may run: until the deadline or for so many
// moves, whichever ends first. A zero field sets no limit, but with neither
// there is no budget at all.
type Budget struct {
	Deadline time.Time
	Steps    int64
}

// Model is an instance compiled for fast moves. It is read-only.
type Model struct {
	compiled *search.Model
}

// Compile prepares an instance for search, with every reduction that pays.
// Some are heuristic: the model may lack the best timetable.
func Compile(instance *xhstt.Instance) *Model {
	return &Model{search.Compile(instance)}
}

// CompileUnreduced gives a slower model that can express every timetable.
// It suits a polish.
func CompileUnreduced(instance *xhstt.Instance) *Model {
	return &Model{search.CompileUnreduced(instance)}
}

// Search is one walk through the timetables of a Model. It is not safe for
// concurrent use.
type Search struct {
	// Improved, if set, is given the best timetable now and then as it gets
	// better, and at the end of a run. An error from it ends the run.
	Improved func(*xhstt.Solution) error
	// Threads is how many goroutines Anneal, Refine and Repair use. With more
	// than one, a seed no longer settles the result.
	Threads int

	walk *search.Search
}

// NewSearch starts a search from a random timetable.
func (m *Model) NewSearch(seed uint64) *Search {
	return &Search{walk: m.compiled.NewSearch(seed)}
}

// NewSearch starts another search of the same model, from a random timetable.
func (s *Search) NewSearch(seed uint64) *Search {
	return &Search{walk: s.walk.NewSearch(seed)}
}

func (s *Search) configured() *search.Search {
	s.walk.Improved, s.walk.Threads = s.Improved, s.Threads
	return s.walk
}

// Calibrate finds the temperatures that matter, by a quick cooling over all of
// them on one thread. A long budget starts with shorter coolings, each a tenth
// of the next, so that an early interruption leaves a fair timetable too.
//
// Like every run, it stops early at cost 0, and returns the first error of
// Improved.
func (s *Search) Calibrate(ctx context.Context, budget Budget) error {
	return s.configured().Calibrate(ctx, search.Budget(budget))
}

// Anneal searches afresh: it melts the current timetable and cools it once,
// slowly. It calibrates first, unless that is done. Without soft constraints
// there is nothing to cool, and it is Repair.
func (s *Search) Anneal(ctx context.Context, budget Budget) error {
	return s.configured().Cool(ctx, search.Budget(budget), search.Melted)
}

// Refine is Anneal for a timetable worth keeping: it goes back to the best
// one, and cools it over the lower half of the temperatures.
func (s *Search) Refine(ctx context.Context, budget Budget) error {
	return s.configured().Cool(ctx, search.Budget(budget), search.Kept)
}

// Reheat warms the best timetable a little and cools it quickly, again and
// again, and goes on from each result that is no worse.
func (s *Search) Reheat(ctx context.Context, budget Budget) error {
	return s.configured().Repeat(ctx, search.Budget(budget), search.Reheating)
}

// Repair searches for a lower hard cost than the best timetable's, ignoring
// soft costs. Then it anneals the soft cost of the best one that it found.
func (s *Search) Repair(ctx context.Context, budget Budget) error {
	walk, half := s.configured(), search.Budget{Steps: (budget.Steps + 1) / 2}
	if !walk.HasSoftRules() {
		return walk.Mend(ctx, search.Budget(budget))
	}
	if !budget.Deadline.IsZero() {
		half.Deadline = time.Now().Add(time.Until(budget.Deadline) / 2)
	}
	if err := walk.Mend(ctx, half); err != nil {
		return err
	}
	return walk.Cool(ctx, search.Budget{Deadline: budget.Deadline, Steps: half.Steps}, search.Kept)
}

// Iterate is iterated local search from the best timetable so far: kick it
// with a few Kempe chains and permutations, descend, and keep the result
// unless it is worse. It stops early at cost 0, and returns the first error of
// Improved.
func (s *Search) Iterate(ctx context.Context, budget Budget) error {
	return s.configured().Repeat(ctx, search.Budget(budget), search.Kicking)
}

// Mend looks for the cheapest repair of a timetable that has a hard cost.
// A strict search would take the first repair that it met, however much that
// upset. So penalties rise from about one soft cost, again and again from the
// same timetable. The best timetable so far stays, unless a repair is better.
func (s *Search) Mend(ctx context.Context, broken *xhstt.Solution, budget Budget) error {
	repairing, err := s.walk.Repairing(broken)
	if err != nil {
		return err
	}
	return s.configured().Repeat(ctx, search.Budget(budget), repairing)
}

// Start makes the search go on from a timetable, or from the nearest one that
// its model can express, and forget its best. An invalid one gives an error.
func (s *Search) Start(solution *xhstt.Solution) error {
	return s.walk.Start(solution)
}

// Best returns the best timetable that the search has seen.
func (s *Search) Best() *xhstt.Solution {
	return s.walk.Best()
}

// Steps returns how many moves the search has tried.
func (s *Search) Steps() int64 {
	return s.walk.Steps()
}

// Fork returns another search on one thread, with the same timetables and
// temperatures.
func (s *Search) Fork() *Search {
	return &Search{walk: s.walk.Fork()}
}
