package maxsat

import (
	"context"
	"sync"

	"github.com/bellsat/bellsat/internal/clausal"
)

// bounds is what the threads know together.
type bounds struct {
	formula  *clausal.Formula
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

// offer keeps a model if it is the best, and returns its cost. The caller must not change it afterwards.
func (b *bounds) offer(model Model) uint64 {
	cost := b.formula.Cost(clausal.Model(model))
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
