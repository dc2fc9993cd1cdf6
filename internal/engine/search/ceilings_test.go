package search_test

import (
	"bytes"
	"testing"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// meanCost anneals a built-in school at fixed seeds and steps. A hard cost counts 1000 times.
func meanCost(t *testing.T, school string, steps int64, change func(*search.Parameters)) int64 {
	t.Helper()
	content, err := instances.XML(school)
	if err != nil {
		t.Fatal(err)
	}
	archive, err := xhstt.Read(school, bytes.NewReader(content))
	if err != nil {
		t.Fatal(err)
	}
	model := search.Compile(archive.Instances[0])
	change(&model.Parameters)
	const seeds = 3
	total := int64(0)
	for seed := range uint64(seeds) {
		walk := model.NewSearch(seed)
		if err := walk.Anneal(t.Context(), search.Budget{Steps: steps}); err != nil {
			t.Fatal(err)
		}
		cost := testenv.Cost(t, archive.Instances[0], walk.Best())
		total += 1000*cost.Hard + cost.Soft
	}
	return total / seeds
}

// The ceiling is a little above what the search reaches, and each of its main ideas is needed to get under it.
func TestAnnealingStaysUnderItsCeilingOnlyWithAllItsParts(t *testing.T) {
	const school, steps, ceiling = "town", 1_000_000, 84
	if cost := meanCost(t, school, steps, func(*search.Parameters) {}); cost > ceiling {
		t.Errorf("the mean cost is %d, above the ceiling of %d", cost, ceiling)
	}
	for part, disable := range map[string]func(*search.Parameters){
		"cooling":            func(p *search.Parameters) { p.Cooling.Heat = 0 },
		"scouting":           func(p *search.Parameters) { p.Moves.Scouts = false },
		"adaptive penalties": func(p *search.Parameters) { p.Penalties.RiseFactor, p.Penalties.SteeringRate = 0, 0 },
	} {
		if cost := meanCost(t, school, steps, disable); cost <= ceiling {
			t.Errorf("without %s the mean cost is %d, so the ceiling of %d does not guard that", part, cost, ceiling)
		}
	}
}
