package hardness_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/bellsat/bellsat/internal/hardness"
	"github.com/bellsat/bellsat/sat"
)

func TestTheFeaturesOfASmallFormula(t *testing.T) {
	var f hardness.Formula
	for _, clause := range [][]int{{1, 2, -900}, {-1, -2}, {900}, {1, 2}} {
		var lits []sat.Lit
		for _, number := range clause {
			lits = append(lits, sat.FromDimacs(number))
		}
		f.AddClause(lits...)
	}
	want := map[string]float64{
		"variables": 3, "clauses": 4, "clause_length_mean": 2, "variable_degree_max": 3, "variable_graph_degree_min": 2,
		"clause_graph_degree_mean": 1.5, "binary_share": 0.5, "horn_share": 0.5, "horn_occurrences_mean": 1, "variable_positive_share_min": 0.5,
	}
	for _, feature := range f.Features() {
		if value, checked := want[feature.Name]; checked && math.Abs(value-feature.Value) > 1e-9 {
			t.Errorf("%s is %g, not %g", feature.Name, feature.Value, value)
		}
		delete(want, feature.Name)
	}
	if len(want) > 0 {
		t.Errorf("%v are missing", want)
	}
	for _, feature := range new(hardness.Formula).Features() {
		if feature.Value != 0 {
			t.Errorf("the empty formula has %v", feature)
		}
	}
}

func TestAFitFindsALawAndNoneInNoise(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var lawful, noisy []hardness.Sample
	for range 80 {
		features := []hardness.Feature{{Name: "idle", Value: random.Float64()}, {Name: "cause", Value: random.Float64()}, {Name: "fixed", Value: 3}}
		lawful = append(lawful, hardness.Sample{Features: features, Cost: 5 + 100*features[1].Value + random.NormFloat64()})
		noisy = append(noisy, hardness.Sample{Features: features, Cost: random.Float64()})
	}
	if fit, err := hardness.NewFit(lawful); err != nil || fit.R2 < 0.99 || fit.Effects[0].Name != "cause" || fit.HeldOut != 20 {
		t.Errorf("%+v, %v", fit, err)
	}
	if fit, _ := hardness.NewFit(noisy); fit.R2 > 0.2 {
		t.Errorf("noise gives %+v", fit)
	}
}
