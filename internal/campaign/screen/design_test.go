package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/bellsat/bellsat/internal/engine/tuning"
)

func TestPlantedEffectsAreFoundOnSchoolsOfAnySize(t *testing.T) {
	rows, random := tuning.Rows(), rand.New(rand.NewPCG(1, 2))
	planted := make([]float64, len(rows))
	planted[0], planted[len(rows)-1] = 0.2, -0.1
	var runs []run
	for range 500 {
		for _, size := range []float64{1e3, 1e6} {
			r := draw(fmt.Sprint(size), rows, 1.6, random)
			if _, err := tuning.With(r.set); err != nil {
				t.Fatal(err)
			}
			r.cost.Soft = int64(size * math.Exp(dot(planted, r.levels)+0.05*random.NormFloat64()))
			runs = append(runs, r)
		}
	}
	for i, e := range effects(runs, len(rows)) {
		if math.Abs(e.size-planted[i]) > 0.02 || e.error <= 0 || e.error > 0.01 {
			t.Errorf("%s has the effect %+v, and %v was planted", rows[i].Name, e, planted[i])
		}
	}
}
