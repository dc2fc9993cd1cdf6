package sat_test

import (
	"math/rand/v2"
	"testing"

	"github.com/bellsat/bellsat/sat"
)

func addRandomClauses(s *sat.Solver, seed uint64) {
	random := rand.New(rand.NewPCG(seed, 0))
	variables := 20 + random.IntN(60)
	for range variables {
		s.NewVar()
	}
	for range 4 * variables {
		s.AddClause(sat.Lit(random.IntN(2*variables)), sat.Lit(random.IntN(2*variables)), sat.Lit(random.IntN(2*variables)))
	}
}

func TestAResetSolverActsLikeANewOne(t *testing.T) {
	reused := sat.New(0)
	for seed := range uint64(50) {
		fresh := sat.New(seed)
		reused.Reset(seed)
		addRandomClauses(fresh, seed)
		addRandomClauses(reused, seed)
		if fresh.Solve(t.Context()) != reused.Solve(t.Context()) || fresh.Stats() != reused.Stats() {
			t.Fatalf("seed %d: %+v after a reset, but %+v", seed, reused.Stats(), fresh.Stats())
		}
	}
}

func TestAPinnedPhaseOutlastsAModelAgainstIt(t *testing.T) {
	s := sat.New(1)
	lit := s.NewVar().Lit()
	s.PinPhase(lit)
	s.Solve(t.Context(), lit.Not())
	if s.Solve(t.Context()) != sat.Satisfiable || !s.Value(lit) {
		t.Error("the search drifted")
	}
}
