package hybrid

import (
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/xhstt"
)

// model is that of the instance itself.
func (s *scheduler) model() *search.Model {
	if s.compiled == nil {
		s.compiled = s.compile(s.instance)
	}
	return s.compiled
}

// compile makes the model of an instance, or of a tighter version of it.
func (s *scheduler) compile(instance *xhstt.Instance) (model *search.Model) {
	switch {
	case s.isPoolless:
		model = search.CompileWithoutPools(instance)
	case instance == s.instance:
		model = search.CompileReduced(s.reduced())
	default:
		model = search.Compile(instance)
	}
	model.Table = s.tuning
	return model
}

// dropPools gives pools up for the rest of the run, if they have misled the search. That goes on without them.
func (s *scheduler) dropPools() (dropped bool, err error) {
	if dropped, err = s.plain.IsMisled(); !dropped {
		return false, err
	}
	s.isPoolless, s.compiled, s.tight = true, nil, nil
	s.plain, err = s.newWalk(s.model(), s.plain.Best())
	return true, err
}

// newWalk returns a search on all threads.
func (s *scheduler) newWalk(model *search.Model, start *xhstt.Solution) (*search.Search, error) {
	walk, err := s.newSearch(model, 0, start)
	walk.Threads = s.options.Threads
	walk.Tolerate(s.leastHard)
	return walk, err
}

func (r *run) newSearch(model *search.Model, worker int, start *xhstt.Solution) (*search.Search, error) {
	walk := model.NewSearch(r.options.Seed + uint64(worker)<<32)
	walk.Improved = r.incumbent.offer
	if start == nil {
		return walk, nil
	}
	return walk, walk.Start(start)
}

func (r *run) forks(walk *search.Search) (forks []*search.Search) {
	for range r.options.Threads {
		forks = append(forks, walk.Fork())
	}
	return forks
}
