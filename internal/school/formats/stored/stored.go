// Package stored chooses among the timetables that files hold: the one to show,
// to compare, or to start from.
package stored

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/nearest"
	"github.com/bellsat/bellsat/internal/base/usage"
	"github.com/bellsat/bellsat/internal/school/formats/source"
	"github.com/bellsat/bellsat/xhstt"
)

// Evaluated is a stored timetable that is valid, with what it costs.
type Evaluated struct {
	Instance   *xhstt.Instance
	Solution   *xhstt.Solution
	Evaluation *xhstt.Evaluation
}

// Evaluate loads a timetable against its instance, which must be among those given.
func Evaluate(timetable source.Timetable, instances ...*xhstt.Instance) (Evaluated, error) {
	instance, solution, err := timetable.Load(instances...)
	if err != nil {
		return Evaluated{}, err
	}
	evaluation, err := instance.Evaluate(solution)
	return Evaluated{instance, solution, evaluation}, err
}

// For returns the timetables of the instance with an Id.
func For(instance string, timetables []source.Timetable) []source.Timetable {
	return slices.DeleteFunc(slices.Clone(timetables), func(t source.Timetable) bool { return t.Instance != instance })
}

// Choice is the timetables from which one is wanted for an instance.
type Choice struct {
	Files      string // names, in messages, where they are from
	Instance   *xhstt.Instance
	Timetables []source.Timetable
	Group      string // empty for any
	Warn       func(warning string)
}

// Best returns the valid timetable of least cost, or a school's current draft, and the group that it is in.
func (c Choice) Best() (best Evaluated, group string, err error) {
	candidates, err := c.candidates()
	if err != nil {
		return best, "", err
	}
	best, from := bestValid(c.Instance, candidates, c.Warn)
	if best.Solution == nil {
		return best, "", fmt.Errorf("%s: there is no valid solution to show", c.Files)
	}
	return best, from.Group, nil
}

// BestOrAdapted is like [Choice.Best]. If none is valid, it takes what still
// fits of the others, as [Start] does.
func (c Choice) BestOrAdapted() (*xhstt.Solution, error) {
	candidates, err := c.candidates()
	if err != nil {
		return nil, err
	}
	if anyValid(c.Instance, candidates) {
		best, _ := bestValid(c.Instance, candidates, c.Warn)
		return best.Solution, nil
	}
	solution, misfits := bestAdapted(c.Instance, candidates, c.Warn)
	if solution == nil {
		return nil, fmt.Errorf("%s: there is no valid solution to compare", c.Files)
	}
	c.Warn(c.Files + " holds no valid solution, so it is read as --start would read it")
	for _, misfit := range misfits {
		c.Warn(misfit)
	}
	return solution, nil
}

func (c Choice) candidates() ([]source.Timetable, error) {
	own := For(c.Instance.ID, c.Timetables)
	if len(own) == 0 {
		return nil, fmt.Errorf("%s: there is no solution for instance %q; make one with bellsat solve", c.Files, c.Instance.ID)
	}
	if current := slices.IndexFunc(own, func(t source.Timetable) bool { return t.IsCurrent }); c.Group == "" && current >= 0 {
		return own[current : current+1], nil
	}
	if c.Group == "" {
		return own, nil
	}
	var groups []string
	for _, timetable := range own {
		groups = append(groups, timetable.Group)
	}
	groups = slices.Compact(groups)
	if !slices.Contains(groups, c.Group) {
		return nil, usage.Errorf("there is no solution group %q among %q%s", c.Group, groups, nearest.Hint(c.Group, groups))
	}
	return slices.DeleteFunc(own, func(t source.Timetable) bool { return t.Group != c.Group }), nil
}

func anyValid(instance *xhstt.Instance, candidates []source.Timetable) bool {
	return slices.ContainsFunc(candidates, func(timetable source.Timetable) bool {
		_, err := Evaluate(timetable, instance)
		return err == nil
	})
}

// bestValid returns a nil solution if no candidate is valid.
func bestValid(instance *xhstt.Instance, candidates []source.Timetable, warn func(string)) (best Evaluated, from source.Timetable) {
	for _, timetable := range candidates {
		found, err := Evaluate(timetable, instance)
		if err != nil {
			warnOfInvalid(err, warn)
		} else if best.Solution == nil || found.Evaluation.Cost.Less(best.Evaluation.Cost) {
			best, from = found, timetable
		}
	}
	return best, from
}

// bestAdapted returns a nil solution if every candidate is malformed.
func bestAdapted(instance *xhstt.Instance, candidates []source.Timetable, warn func(string)) (best *xhstt.Solution, misfits []string) {
	var bestCost xhstt.Cost
	for _, timetable := range candidates {
		solution, lost, err := timetable.Adapt(instance)
		var evaluation *xhstt.Evaluation
		if err == nil {
			evaluation, err = instance.Evaluate(solution)
		}
		if err != nil {
			warnOfInvalid(err, warn)
		} else if best == nil || evaluation.Cost.Less(bestCost) {
			best, misfits, bestCost = solution, lost, evaluation.Cost
		}
	}
	return best, misfits
}

// warnOfInvalid gives only the first of the faults that an error lists.
func warnOfInvalid(err error, warn func(string)) {
	var first *xhstt.Error
	if errors.As(err, &first) {
		err = first
	}
	warn(fmt.Sprint("passing over an invalid solution: ", err))
}
