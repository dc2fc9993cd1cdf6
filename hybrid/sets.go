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
