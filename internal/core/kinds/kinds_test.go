package kinds_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/bellsat/bellsat/constraints"
	"github.com/bellsat/bellsat/hybrid"
	"github.com/bellsat/bellsat/internal/core/kinds"
	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/internal/school/model/rules/rulestest"
	"github.com/bellsat/bellsat/internal/testenv"
	"github.com/bellsat/bellsat/maxsat"
	"github.com/bellsat/bellsat/xhstt"
)

// The engines are held to the evaluator on rulestest's schools. So a kind or a
// primitive that those lack would go untested, and fails here.
func TestRandomSchoolsHaveEveryKindAndEveryPrimitive(t *testing.T) {
	types, primitives := map[string]bool{}, map[string]bool{}
	var schools []*xhstt.Instance
	for _, school := range rulestest.Schools(t, 30, 90) {
		schools = append(schools, school)
	}
	for seed := range uint64(5) {
		schools = append(schools, testenv.ChoosingSchool(seed))
	}
	for _, school := range schools {
		for _, point := range kinds.Lower(school) {
			origin := point.Base().Origin
			types[origin.Type()], primitives[fmt.Sprintf("%T", point.Primitive)] = true, true
			if kinds.Duty(school, origin, point.Position) == "" {
				t.Errorf("%s has no duty in words", origin.Type())
			}
		}
	}
	for kind := xhstt.Kind(0); !strings.HasPrefix(kind.String(), "Kind("); kind++ {
		if kind != xhstt.Defined && !types[kind.String()] {
			t.Errorf("no random school has a constraint of type %s", kind)
		}
	}
	for _, each := range primitive.All {
		if !primitives[fmt.Sprintf("%T", each)] {
			t.Errorf("no random school has the primitive %T", each)
		}
	}
	if len(primitives) != len(primitive.All) {
		t.Errorf("primitive.All lacks one of %v", primitives)
	}
}

func TestEveryTableOfARulesFileIsDrawnForRandomSchools(t *testing.T) {
	_, err := rules.Read("rules", strings.NewReader("[[zzzzzzzz]]"))
	_, choices, listed := strings.Cut(fmt.Sprint(err), "choose from ")
	if !listed {
		t.Fatalf("the error lists no tables: %v", err)
	}
	for table := range strings.SplitSeq(choices, ", ") {
		if table != "version" && !slices.ContainsFunc(rulestest.Kinds, func(kind string) bool { return strings.Fields(kind)[0] == table }) {
			t.Errorf("rulestest.Kinds lacks [[%s]]", table)
		}
	}
}

// foreign can be evaluated, but has no lowering.
type foreign struct{}

func (foreign) Type() string                                             { return "Foreign" }
func (foreign) Deviations(xhstt.Timetable, *xhstt.Constraint, int) []int { return []int{2} }

func TestAKindWithoutALoweringIsRefusedAndNotIgnored(t *testing.T) {
	school := testenv.RandomSchool(1).With([]xhstt.Constraint{{Kind: xhstt.Defined, Definition: foreign{}, Weight: 3, Events: []xhstt.EventIndex{0}}})
	if cost := testenv.Cost(t, school, &xhstt.Solution{}); cost.Soft != 6 {
		t.Errorf("the evaluator gives %v", cost)
	}
	_, solving := hybrid.Solve(t.Context(), school, hybrid.Options{Steps: 10})
	_, encoding := constraints.Encode(t.Context(), school, &maxsat.Formula{}, constraints.Options{})
	for _, err := range []error{solving, encoding} {
		if err == nil || !strings.Contains(err.Error(), "Foreign, which can be evaluated but not solved") {
			t.Errorf("the error is %v", err)
		}
	}
}
