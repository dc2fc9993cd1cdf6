package hybrid

import (
	"context"
	"sync"

	"github.com/bellsat/bellsat/xhstt"
)

// incumbent is the best timetable that any worker has offered.
type incumbent struct {
	instance  *xhstt.Instance
	progress  func(Result)
	finish    context.CancelFunc // ends the run, once nothing can be better
	proofOnly bool               // so it ends too once there is nothing to bound

	mutex      sync.Mutex
	best       Result
	infeasible bool
}

// offer costs a timetable with the reference evaluator and keeps it if it is better.
func (i *incumbent) offer(solution *xhstt.Solution) error {
	evaluation, err := i.instance.Evaluate(solution)
	if err == nil {
		i.keep(solution, evaluation)
	}
	return err
}

// keep is offer for a timetable that the reference evaluator has costed.
func (i *incumbent) keep(solution *xhstt.Solution, evaluation *xhstt.Evaluation) {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	if i.best.Solution == nil || evaluation.Cost.Less(i.best.Evaluation.Cost) {
		i.best.Solution, i.best.Evaluation = solution, evaluation
		i.publish()
	}
}

// prefer is keep for a timetable that should also win a tie.
func (i *incumbent) prefer(solution *xhstt.Solution, evaluation *xhstt.Evaluation) {
	i.keep(solution, evaluation)
	i.mutex.Lock()
	defer i.mutex.Unlock()
	if evaluation.Cost == i.best.Evaluation.Cost {
		i.best.Solution, i.best.Evaluation = solution, evaluation
	}
}

// fork returns one that knows the same, and tells nobody what it learns.
func (i *incumbent) fork(finish context.CancelFunc) *incumbent {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	return &incumbent{instance: i.instance, finish: finish, best: i.best, infeasible: i.infeasible}
}

// merge takes in what a fork has learnt, once that is no longer in use.
func (i *incumbent) merge(fork *incumbent) {
	i.keep(fork.best.Solution, fork.best.Evaluation)
	i.provedBound(fork.best.LowerBound)
	if fork.infeasible {
		i.provedInfeasible()
	}
}

func (i *incumbent) publish() {
	i.judge()
	if i.progress != nil {
		i.progress(i.best)
	}
}

// provedBound records a lower bound on the soft cost of timetables with hard cost 0.
func (i *incumbent) provedBound(bound int64) {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	if bound > i.best.LowerBound && !i.infeasible {
		i.best.LowerBound = bound
		i.publish()
	}
}

func (i *incumbent) warn(warning string) {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	i.best.Warnings = append(i.best.Warnings, warning)
}

func (i *incumbent) note(phase Phase) {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	i.best.Phases = append(i.best.Phases, phase)
}

func (i *incumbent) leaves(undone []string) {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	i.best.Undone = undone
}

func (i *incumbent) provedInfeasible() {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	i.infeasible = true
	i.judge()
}

func (i *incumbent) judge() {
	switch cost := i.best.Evaluation.Cost; {
	case cost.Hard == 0 && cost.Soft == i.best.LowerBound:
		i.best.Status = Optimal
		i.finish()
	case cost.Hard == 0:
		i.best.Status = Feasible
	case i.infeasible:
		i.best.Status = Infeasible
		if i.proofOnly {
			i.finish()
		}
	default:
		i.best.Status = Unknown
	}
}

func (i *incumbent) result() Result {
	i.mutex.Lock()
	defer i.mutex.Unlock()
	return i.best
}
