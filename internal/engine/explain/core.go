package explain

import (
	"context"
	"slices"
	"time"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/report"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// The first round's effort. Each further round makes more.
const (
	firstConflicts = 2_000
	movesPerRound  = 150 // for each conflict
	firstPrefix    = 16
)

// hardSolver is a SAT solver as a sink for hard clauses alone.
type hardSolver struct {
	*sat.Solver
}

func (hardSolver) AddSoft(uint64, ...sat.Lit) {}

// decide says whether some points can all hold. Each question gets a formula of its
// own, since the encoding leans on the hard constraints in ways that no selector could undo.
func (s *school) decide(ctx context.Context, points []pointIndex, conflicts int64) sat.Status {
	if ctx.Err() != nil {
		return sat.Unknown
	}
	solver := sat.New(1)
	if _, err := constraints.Encode(ctx, s.only(points), hardSolver{solver}, constraints.Options{HardOnly: true, PartSeats: true}); err != nil {
		return sat.Unknown
	}
	solver.SetConflictBudget(conflicts)
	return solver.Solve(ctx)
}

// findCore returns unspent points that cannot all hold, or says why it has none.
// Local search either keeps them all, or shows where to look first.
func (s *school) findCore(ctx context.Context, threads int) (core []pointIndex, conflicts int64, status sat.Status, err error) {
	all := s.unspent()
	instance, locked := s.only(all), s.lockedTimetable()
	walk := search.Compile(instance).NewSearch(1)
	walk.Threads = threads
	if locked != nil {
		broken, err := brokenBy(instance, all, locked)
		core = s.withLocks(broken)
		if err != nil || core != nil && s.decide(ctx, core, firstConflicts) == sat.Unsatisfiable {
			return core, firstConflicts, sat.Unsatisfiable, err
		}
		if err := walk.Start(locked); err != nil {
			return nil, 0, sat.Unknown, err
		}
	}
	for conflicts = firstConflicts; ctx.Err() == nil; conflicts *= 3 {
		if err := walk.Mend(ctx, search.Budget{Steps: conflicts * movesPerRound}); err != nil {
			return nil, 0, sat.Unknown, err
		}
		found := walk.Best()
		broken, err := brokenBy(instance, all, found)
		if err != nil || broken == nil {
			return nil, 0, sat.Satisfiable, err
		}
		order := s.around(broken, found)
		for size, whole := firstPrefix, false; !whole; size *= 2 {
			whole = size >= len(order)
			prefix := order[:min(size, len(order))]
			if status := s.decide(ctx, prefix, conflicts); status == sat.Unsatisfiable || status == sat.Satisfiable && whole {
				return prefix, conflicts, status, nil
			}
		}
	}
	return nil, 0, sat.Unknown, nil
}

// brokenBy takes an instance that has only some points, and returns those that a timetable breaks.
func brokenBy(instance *xhstt.Instance, points []pointIndex, solution *xhstt.Solution) ([]pointIndex, error) {
	evaluation, err := instance.Evaluate(solution)
	if err != nil {
		return nil, err
	}
	var broken []pointIndex
	for _, violation := range evaluation.Violations {
		if int(violation.Constraint) < len(points) {
			broken = append(broken, points[violation.Constraint])
		}
	}
	return broken, nil
}

// shrinker minimises a core by Junker's QuickXplain, which favours its first
// points. A question that stays open counts as satisfiable, which keeps more
// points than needed, but never too few.
type shrinker struct {
	*school
	conflicts int64
	unsure    bool
}

// shrink returns those of some points that are needed for a conflict beside the kept ones.
func (sh *shrinker) shrink(ctx context.Context, kept, points []pointIndex, keptGrew bool) []pointIndex {
	if keptGrew {
		status := sh.decide(ctx, kept, sh.conflicts)
		if status == sat.Unsatisfiable {
			return nil
		}
		sh.unsure = sh.unsure || status == sat.Unknown
	}
	if len(points) == 1 {
		return points
	}
	first, second := points[:len(points)/2], points[len(points)/2:]
	second = sh.shrink(ctx, slices.Concat(kept, first), second, true)
	return slices.Concat(sh.shrink(ctx, slices.Concat(kept, second), first, second != nil), second)
}

// leastBreach returns a bound on what a core's points cost in any timetable, and
// the violations of the cheapest timetable that it finds.
func (s *school) leastBreach(ctx context.Context, core []pointIndex) (int64, []string, error) {
	const mostTime, mostConflicts = 5 * time.Second, 40_000
	ctx, cancel := context.WithTimeout(ctx, mostTime)
	defer cancel()
	// With the points as soft constraints, the least cost comes with its proof.
	hard, soft, lightest := s.only(core), s.only(core), s.points[core[0]].Weight
	for i := range core {
		soft.Constraints[i].Required, lightest = false, min(lightest, soft.Constraints[i].Weight)
	}
	// Seats whose rules are soft make a formula far too large for what it would add.
	if slices.ContainsFunc(core, func(p pointIndex) bool { return s.points[p].isOnSeat }) {
		return int64(lightest), nil, nil
	}
	var formula maxsat.Formula
	encoding, err := constraints.Encode(ctx, soft, &formula, constraints.Options{PartSeats: true})
	if err != nil {
		return int64(lightest), nil, nil // the core alone proves this much
	}
	best, err := maxsat.Solve(ctx, &formula, maxsat.Options{Algorithm: maxsat.OLL, Conflicts: mostConflicts})
	bound := max(int64(best.LowerBound), int64(lightest))
	if err != nil || !best.HasModel() || int64(best.Cost) > bound {
		return bound, nil, err
	}
	breaches, err := report.Breaches(view.Guess(hard), hard, encoding.Decode(best.Model.Holds))
	return bound, breaches, err
}
