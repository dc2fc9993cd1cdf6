package maxsat

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"

	"github.com/bellsat/bellsat/sat"
)

// Algorithm is a way to search for the optimum.
type Algorithm string

// The algorithms.
const (
	// Linear asks for ever better models, guided by the best, coarse weights first.
	Linear Algorithm = "linear"
	// WPM1 relaxes unsatisfiable cores with fresh variables, heavy weights first.
	WPM1 Algorithm = "wpm1"
	// Binary halves the range between the bounds.
	Binary Algorithm = "binary"
	// OLL relaxes trimmed cores with counters. It gives the best lower bounds.
	OLL Algorithm = "oll"
)

var algorithms = []string{string(Linear), string(WPM1), string(Binary), string(OLL)}

// ParseAlgorithm returns the algorithm with a name.
func ParseAlgorithm(name string) (Algorithm, error) {
	if !slices.Contains(algorithms, name) {
		return "", fmt.Errorf("unknown algorithm %q: choose from %s", name, strings.Join(algorithms, ", "))
	}
	return Algorithm(name), nil
}

// Options configure [Solve]. The zero value runs Linear on one thread until it is done.
type Options struct {
	// Algorithm runs on every thread, each with its own seed. If it is empty, the
	// second thread runs OLL and the others Linear. The threads share their bounds.
	Algorithm Algorithm
	Threads   int
	Seed      uint64
	// Conflicts, if positive, is the most that each thread may have. With one
	// thread, the same seed then gives the same result.
	Conflicts int64
	// Hint holds literals to start from, if some model has them all.
	Hint []sat.Lit
	// Progress receives the result each time either bound improves. Calls do not
	// overlap, and hold up the search while they run.
	Progress func(Result)
}

// Status says what is known about a formula.
type Status uint8

// The statuses.
const (
	Unknown Status = iota
	Satisfiable
	Optimum
	Unsatisfiable
)

// String returns the status as the MaxSAT Evaluation's "s" line has it.
func (s Status) String() string {
	switch s {
	case Satisfiable:
		return "SATISFIABLE"
	case Optimum:
		return "OPTIMUM FOUND"
	case Unsatisfiable:
		return "UNSATISFIABLE"
	default:
		return "UNKNOWN"
	}
}

// Result is what a search has found and proved.
type Result struct {
	Status Status
	// Model is the best one. While the status is Unknown, it is nil or the fullest
	// partial assignment that was seen, which may break hard clauses.
	Model      Model
	Cost       uint64 // of the model, if HasModel
	LowerBound uint64 // proved
}

// HasModel reports whether Model keeps the hard clauses.
func (r Result) HasModel() bool {
	return r.Status == Satisfiable || r.Status == Optimum
}

// Solve searches until it has a proof, the context ends or the conflicts run
// out, and returns the best that it has. Only an unknown algorithm is an error.
func Solve(ctx context.Context, formula *Formula, options Options) (Result, error) {
	if _, err := ParseAlgorithm(string(cmp.Or(options.Algorithm, Linear))); err != nil {
		return Result{}, err
	}
	ctx, finish := context.WithCancel(ctx)
	defer finish()
	shared := &bounds{formula: formula, progress: options.Progress, finish: finish}
	names := newRenaming(formula)
	var threads sync.WaitGroup
	for thread := range max(options.Threads, 1) {
		algorithm := cmp.Or(options.Algorithm, Linear)
		if options.Algorithm == "" && thread == 1 {
			algorithm = OLL
		}
		s := &search{ctx: ctx, bounds: shared, names: names, random: rand.New(rand.NewPCG(options.Seed, uint64(thread))), conflicts: math.MaxInt64}
		if options.Conflicts > 0 {
			s.conflicts = options.Conflicts
		}
		threads.Go(func() { s.run(algorithm, options.Hint) })
	}
	threads.Wait()
	return shared.result(), nil
}

// bounds is what the threads know together.
type bounds struct {
	formula  *Formula
	progress func(Result)
	finish   context.CancelFunc

	mutex sync.Mutex
	best  Result
}

func (b *bounds) result() Result {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.best
}

// update applies a change, and passes the result on if that reports any.
func (b *bounds) update(change func(best *Result) bool) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if !change(&b.best) {
		return
	}
	if b.best.HasModel() && b.best.LowerBound >= b.best.Cost {
		b.best.Status, b.best.LowerBound = Optimum, b.best.Cost
	}
	if b.progress != nil {
		b.progress(b.best)
	}
	if b.best.Status == Optimum || b.best.Status == Unsatisfiable {
		b.finish()
	}
}

// offer keeps a model if it is the best, and returns its cost.
func (b *bounds) offer(model Model) uint64 {
	cost := b.formula.Cost(model)
	b.update(func(best *Result) bool {
		better := !best.HasModel() || cost < best.Cost
		if better {
			best.Status, best.Model, best.Cost = Satisfiable, model, cost
		}
		return better
	})
	return cost
}

// raise records a proof that every model costs at least the bound, or no less than the best.
func (b *bounds) raise(bound uint64) {
	b.update(func(best *Result) bool {
		higher := bound > best.LowerBound && best.Status != Optimum
		if higher {
			best.LowerBound = bound
		}
		return higher
	})
}
