package tidy

import (
	"context"
	"maps"
	"slices"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/xhstt"
)

// A search for the wishes makes this many moves for each meet, within limits.
const (
	stepsPerMeet = 2000
	leastSteps   = 10_000
	mostSteps    = 5_000_000
	// Larger weights would overflow the search's tables.
	heaviestWeight = 1 << 26
)

// wishes are what every school wants and this one does not ask for, as constraints of weight 1.
type wishes struct {
	times, roles, withinDays []xhstt.Constraint
}

func (w wishes) all() []xhstt.Constraint {
	return slices.Concat(w.times, w.roles, w.withinDays)
}

func findWishes(p *presolve.Problem) wishes {
	var w wishes
	var untimed []xhstt.EventIndex
	for _, bundle := range p.Bundles {
		if !bundle.Timed && !slices.ContainsFunc(bundle.Rules.Priced(), (*primitive.Meets).WantsTimes) {
			untimed = append(untimed, bundle.Events...)
		}
	}
	if untimed != nil {
		w.times = []xhstt.Constraint{{Kind: xhstt.AssignTime, Weight: 1, Events: untimed}}
	}
	byRole := map[string][]xhstt.EventIndex{}
	for _, task := range slices.Concat(p.Tasks, p.Unasked) {
		if name := p.Instance.Events[task.Event].Roles[task.Role].Name; name != "" && task.Fillers().Priced() == nil {
			byRole[name] = append(byRole[name], task.Event)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(byRole)) {
		w.roles = append(w.roles, xhstt.Constraint{Kind: xhstt.AssignResource, Weight: 1, Role: name, Events: byRole[name]})
	}
	w.withinDays = withinDays(p)
	return w
}

// withinDays has a wish for each duration at which some meet may run into another day.
func withinDays(p *presolve.Problem) []xhstt.Constraint {
	byDuration := map[int][]xhstt.EventIndex{}
	for _, bundle := range p.Bundles {
		if bundle.Duration == 1 || bundle.Time != xhstt.NoTime {
			continue
		}
		for _, duration := range bundle.Durations() {
			if duration > 1 && slices.ContainsFunc(bundle.Starts(duration), func(start xhstt.TimeIndex) bool { return leavesDay(p.Days, start, duration) }) {
				byDuration[duration] = append(byDuration[duration], bundle.Events...)
			}
		}
	}
	var rules []xhstt.Constraint
	for _, duration := range slices.Sorted(maps.Keys(byDuration)) {
		rule := xhstt.Constraint{Kind: xhstt.PreferTimes, Weight: 1, Duration: duration, Events: byDuration[duration]}
		for start := range xhstt.TimeIndex(len(p.Instance.Times)) {
			if !leavesDay(p.Days, start, duration) {
				rule.Times = append(rule.Times, start)
			}
		}
		rules = append(rules, rule)
	}
	return rules
}

func leavesDay(days []presolve.Span, start xhstt.TimeIndex, duration int) bool {
	return start != xhstt.NoTime && slices.ContainsFunc(days, func(day presolve.Span) bool { return start < day.Start && int(day.Start-start) < duration })
}

// unmet is the cost of some wishes.
func (s *School) unmet(wishes []xhstt.Constraint, solution *xhstt.Solution) (int64, error) {
	if len(wishes) == 0 {
		return 0, nil
	}
	evaluation, err := s.problem.Instance.With(wishes).Evaluate(solution)
	if err != nil {
		return 0, err
	}
	return evaluation.Cost.Soft, nil
}

// grantWishes searches on a copy of the instance in which all unmet wishes
// together weigh less than one unit of soft cost. The reduced model moves linked
// events together, and the unreduced one can express the timetable as it is.
func (s *School) grantWishes(ctx context.Context, t Timetable) (Timetable, error) {
	wishes := s.wishes.all()
	budget := search.Budget{Steps: min(max(stepsPerMeet*int64(len(t.Solution.Meets)), leastSteps), mostSteps)}
	for _, compile := range []func(*xhstt.Instance) *search.Model{search.Compile, search.CompileUnreduced} {
		before, err := s.unmet(wishes, t.Solution)
		if err != nil || before == 0 || ctx.Err() != nil {
			return t, err
		}
		walk := compile(s.wishing(before + 1)).NewSearch(1)
		if err := walk.Start(t.Solution); err != nil {
			return t, err
		}
		if t, err = s.iterate(ctx, walk, budget, t, before); err != nil {
			return t, err
		}
	}
	return t, nil
}

// iterate goes in turns, since the search itself would stop only at cost 0.
func (s *School) iterate(ctx context.Context, walk *search.Search, budget search.Budget, t Timetable, unmet int64) (Timetable, error) {
	const turns = 10
	for turn := 0; turn < turns && unmet > 0 && ctx.Err() == nil; turn++ {
		if err := walk.Repeat(ctx, search.Budget{Steps: budget.Steps / turns}, search.Kicking); err != nil {
			return t, err
		}
		found := walk.Best()
		left, err := s.unmet(s.wishes.all(), found)
		if err == nil && left < unmet {
			if t, err = s.unlessDearer(t, found); t.Solution == found {
				unmet = left
			}
		}
		if err != nil {
			return t, err
		}
	}
	return t, nil
}

// wishing returns the instance with the wishes, and with its soft weights scaled up.
func (s *School) wishing(scale int64) *xhstt.Instance {
	rules := slices.Clone(s.problem.Instance.Constraints)
	for i := range rules {
		if !rules[i].Required {
			rules[i].Weight = int(min(scale*int64(rules[i].Weight), heaviestWeight))
		}
	}
	return s.problem.Instance.With(append(rules, s.wishes.all()...))
}
