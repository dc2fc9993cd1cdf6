package search_test

import (
	"bytes"
	"testing"

	"github.com/bellsat/bellsat/instances"
	"github.com/bellsat/bellsat/internal/engine/search"
	"github.com/bellsat/bellsat/internal/engine/tuning"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/xhstt"
)

// meanCost anneals a school at fixed seeds and steps. A hard cost counts 1000 times.
func meanCost(t *testing.T, school *xhstt.Instance, change func(*tuning.Table)) int64 {
	t.Helper()
	model := search.Compile(school)
	change(&model.Table)
	const seeds, steps = 4, 1_000_000
	total := int64(0)
	for seed := range uint64(seeds) {
		walk := model.NewSearch(seed)
		if err := walk.Cool(t.Context(), search.Budget{Steps: steps}, search.Melted); err != nil {
			t.Fatal(err)
		}
		cost := testenv.Cost(t, school, walk.Best())
		total += 1000*cost.Hard + cost.Soft
	}
	return total / seeds
}

// checkCeiling wants a ceiling that is a little above what the search reaches, and that needs each of some parts.
func checkCeiling(t *testing.T, school *xhstt.Instance, ceiling int64, parts map[string]func(*tuning.Table)) {
	t.Helper()
	if cost := meanCost(t, school, func(*tuning.Table) {}); cost > ceiling {
		t.Errorf("the mean cost is %d, above the ceiling of %d", cost, ceiling)
	}
	for part, disable := range parts {
		if cost := meanCost(t, school, disable); cost <= ceiling {
			t.Errorf("without %s the mean cost is %d, so the ceiling of %d does not guard that", part, cost, ceiling)
		}
	}
}

func TestAnnealingStaysUnderItsCeilingOnlyWithCoolingAndScouting(t *testing.T) {
	content, err := instances.XML("town")
	if err != nil {
		t.Fatal(err)
	}
	archive, err := xhstt.Read("town", bytes.NewReader(content))
	if err != nil {
		t.Fatal(err)
	}
	checkCeiling(t, archive.Instances[0], 97, map[string]func(*tuning.Table){
		"cooling":  func(p *tuning.Table) { p.Use.Heat = false },
		"scouting": func(p *tuning.Table) { p.Use.Scouts = false },
	})
}

func TestATightSchoolStaysUnderItsCeilingOnlyWithAdaptivePenalties(t *testing.T) {
	checkCeiling(t, testenv.Archive(t, testenv.Data(t, "xhstt2014", "FI-PB-98.xml.gz")).Instances[0], 60, map[string]func(*tuning.Table){
		"adaptive penalties": func(p *tuning.Table) { p.Use.Penalties = false },
	})
}
