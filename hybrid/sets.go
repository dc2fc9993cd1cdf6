package hybrid

import (
	"context"
	"errors"

	"github.com/bellsat/bellsat/internal/engine/search"
)

// settleSets has the search go on from a timetable in which pupils' sets are in blocks.
func (s *scheduler) settleSets(ctx context.Context, budget search.Budget) (int64, error) {
	model := search.CompileForSets(s.instance)
	model.Table = s.tuning
	sets, err := s.newWalk(model, nil)
	if err != nil {
		return 0, err
	}
	sets.SettleSets(ctx, budget)
	found := sets.Best()
	return sets.Steps(), errors.Join(s.plain.Start(found), s.incumbent.offer(found))
}

// reseat moves the best timetable's pupils alone, at their true costs. A cooling scales all choices
// by the heaviest, and so hardly feels a light one, such as a wish to stay in one's set.
func (r *run) reseat(ctx context.Context, budget search.Budget) error {
	return r.fromBest(ctx, 0, budget, func(walk *search.Search) error { return walk.Reseat(ctx, budget, 1) })
}
