// Package solving searches from a draft. Its pins are never traded for anything: a requirement that they break stays broken.
package solving

import (
	"context"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/xhstt"
)

// Task is a search that keeps a draft's pins.
type Task struct {
	Draft *editing.Draft
	// Instance is the draft's, under any rules.
	Instance *xhstt.Instance
	// FewChanges adds a cost for each lesson that leaves its place in the draft, and for each pupil who leaves a set.
	// Nobody then loses a subject for the sake of others' choices, unless those are required.
	FewChanges bool
}

func named(c xhstt.Constraint, name string, required bool, weight int) xhstt.Constraint {
	c.Label, c.Required, c.Weight = xhstt.Label{ID: name, Name: name}, required, weight
	return c
}

// PinnedPupils is the name of the constraints that keep those in their sets.
const PinnedPupils = "Pinned pupils"

func pinLocks(draft *editing.Draft, weight int) (locks []xhstt.Constraint) {
	if draft.HasLessonPins() {
		lock := named(draft.Lock(true), "Pinned lessons", true, weight)
		lock.Gloss.Duty = "keep its pinned lessons where they are"
		locks = append(locks, lock)
	}
	return append(locks, allNamed(draft.PupilLocks(true), PinnedPupils, true, weight)...)
}

func allNamed(constraints []xhstt.Constraint, name string, required bool, weight int) []xhstt.Constraint {
	for i, c := range constraints {
		constraints[i] = named(c, name, required, weight)
		constraints[i].ID = fmt.Sprintf("%s (%d)", name, i+1)
	}
	return constraints
}

// WithPins returns an instance that requires a draft's pins, for finding out what conflicts with them.
func WithPins(in *xhstt.Instance, draft *editing.Draft) *xhstt.Instance {
	if !draft.HasPins() {
		return in
	}
	return in.With(append(slices.Clone(in.Constraints), pinLocks(draft, 1)...))
}

func heaviestSoft(constraints []xhstt.Constraint) (weight int) {
	for _, c := range constraints {
		if !c.Required {
			weight = max(weight, c.Weight)
		}
	}
	return weight
}

// Solve is like [hybrid.Solve]. Its results are costed by the task's instance. They claim no
// proof that rests on pins or on a cost for changes, since that would be none about the school.
func (t Task) Solve(ctx context.Context, options hybrid.Options) (hybrid.Result, error) {
	if !t.Draft.HasPins() && !t.FewChanges {
		return t.solveInStages(ctx, options)
	}
	start, err := t.start(options.Start)
	if err != nil {
		return hybrid.Result{}, err
	}
	best := &incumbent{Task: t, judge: t.judge(), progress: options.Progress}
	searched, err := t.searched(best.judge, start)
	if err != nil {
		return hybrid.Result{}, err
	}
	best.offer(hybrid.Result{Solution: start})
	options.Start, options.Progress = start, best.offer
	last, err := hybrid.Solve(ctx, searched, options)
	if err != nil {
		return hybrid.Result{}, err
	}
	best.offer(last)
	best.result.Warnings, best.result.Undone, best.result.Phases = last.Warnings, last.Undone, last.Phases
	return best.result, best.err
}

// start has the pins, and as much of a given start as leaves room for them.
func (t Task) start(given *xhstt.Solution) (*xhstt.Solution, error) {
	draft, err := t.Draft.PinsAlone()
	if given != nil {
		draft, err = t.Draft.With(given)
	}
	if err != nil {
		return nil, err
	}
	return draft.Solution(), nil
}

// judge returns the instance by which timetables that keep the pins are compared.
func (t Task) judge() *xhstt.Instance {
	const leastWeight, mostWeight = 10, 1000
	if !t.FewChanges {
		return t.Instance
	}
	// A choice that is met is worth several changes.
	wishes := collect.Where(t.Instance.Constraints, func(c xhstt.Constraint) bool { return c.Kind != xhstt.StudentChoice })
	weight := min(max(heaviestSoft(wishes), leastWeight), mostWeight)
	changes := allNamed(t.Draft.PupilLocks(false), "Few changes of set", false, weight)
	if gain := costOfChoices(t.Draft); gain > 0 {
		changes = append(changes, allNamed(t.Draft.SubjectLocks(xhstt.NoResource), "Subjects kept", false, gain+1)...)
	}
	if lessons := named(t.Draft.Lock(false), "Few changes", false, weight); lessons.Points() > 0 {
		changes = append(changes, lessons)
	}
	if changes == nil {
		return t.Instance
	}
	return t.Instance.With(slices.Concat(t.Instance.Constraints, changes))
}

// costOfChoices is the most that all pupils together could gain.
func costOfChoices(draft *editing.Draft) int {
	const most = 100_000
	var cost int64
	for _, v := range draft.Evaluation.Violations {
		if c := &draft.Instance.Constraints[v.Constraint]; c.Kind == xhstt.StudentChoice && !c.Required {
			cost += v.Cost
		}
	}
	return int(min(cost, most))
}

// searched returns the instance for the engines. One moved pin costs more there than all that is wrong with the start.
func (t Task) searched(judge *xhstt.Instance, start *xhstt.Solution) (*xhstt.Instance, error) {
	if !t.Draft.HasPins() {
		return judge, nil
	}
	constraints, err := sparingPins(judge, t.Draft)
	if err != nil {
		return nil, err
	}
	atStart, err := judge.With(constraints).Evaluate(start)
	if err != nil {
		return nil, err
	}
	const mostWeight = 1_000_000
	return judge.With(append(constraints, pinLocks(t.Draft, int(min(atStart.Cost.Hard+1, mostWeight)))...)), nil
}

// incumbent is the best timetable so far that keeps the pins.
type incumbent struct {
	Task
	judge    *xhstt.Instance
	progress func(hybrid.Result)

	result hybrid.Result
	cost   xhstt.Cost // by the judge
	err    error
}

// offer lets a timetable win a tie, as the last one has been tidied.
func (i *incumbent) offer(found hybrid.Result) {
	if found.Solution == i.result.Solution || !i.Draft.KeepsPins(found.Solution) {
		return
	}
	judged, err := i.judge.Evaluate(found.Solution)
	own := judged
	if err == nil && i.judge != i.Instance {
		own, err = i.Instance.Evaluate(found.Solution)
	}
	if err != nil {
		i.err = err
		return
	}
	if i.result.Solution != nil && i.cost.Less(judged.Cost) {
		return
	}
	i.cost, i.result = judged.Cost, hybrid.Result{Solution: found.Solution, Evaluation: own, Status: statusOf(own.Cost)}
	if i.progress != nil {
		i.progress(i.result)
	}
}

func statusOf(cost xhstt.Cost) hybrid.Status {
	switch {
	case cost.Hard > 0:
		return hybrid.Unknown
	case cost.Soft > 0:
		return hybrid.Feasible
	}
	return hybrid.Optimal
}
