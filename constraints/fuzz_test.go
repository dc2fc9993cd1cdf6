package constraints_test

import (
	"strings"
	"testing"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/sat"
	"github.com/bellsat/bellsat/xhstt"
)

// FuzzReadMap wants a map to be refused by name, or to decode to what the evaluator can judge.
func FuzzReadMap(f *testing.F) {
	var schools []*xhstt.Instance
	for seed := uint64(1); len(schools) < 4; seed++ {
		instance := testenv.RandomSchool(seed)
		testenv.GiveIDs(instance)
		if len(instance.Times) > 12 {
			continue // short maps fuzz faster
		}
		encoding, err := constraints.Encode(f.Context(), instance, &maxsat.Formula{}, constraints.Options{})
		var text strings.Builder
		if err != nil || encoding.WriteMap(&text) != nil {
			f.Fatal(err)
		}
		f.Add(text.String(), uint8(len(schools)), seed*0x1234567890abcdef)
		schools = append(schools, instance)
	}
	f.Fuzz(func(t *testing.T, text string, school uint8, values uint64) {
		instance := schools[int(school)%len(schools)]
		encoding, err := constraints.ReadMap("m", strings.NewReader(text), instance)
		if err != nil {
			if !strings.HasPrefix(err.Error(), "m:") {
				t.Fatalf("the error has no place: %v", err)
			}
			return
		}
		solution := encoding.Decode(func(lit sat.Lit) bool { return values>>(lit.Var()%64)&1 == 1 != lit.Negated() })
		if evaluation, err := instance.Evaluate(solution); err == nil && min(evaluation.Cost.Hard, evaluation.Cost.Soft) < 0 {
			t.Fatalf("cost %v", evaluation.Cost)
		}
	})
}
