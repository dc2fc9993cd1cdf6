package bound_test

import (
	"strings"
	"testing"

	"github.com/bellsat/bellsat/internal/core/presolve"
	"github.com/bellsat/bellsat/internal/engine/bound"
	"github.com/bellsat/bellsat/internal/school/model/rules"
	"github.com/bellsat/bellsat/xhstt"
)

func TestTheBoundSeesASchoolsOwnRules(t *testing.T) {
	// A teacher has five lessons in two days of three periods, so one day is full.
	school := &xhstt.Instance{
		Times: make([]xhstt.Time, 6), Resources: []xhstt.Resource{{Label: xhstt.Label{ID: "T"}}}, ResourceTypes: []xhstt.ResourceType{{Resources: []xhstt.ResourceIndex{0}}},
		TimeGroups: []xhstt.TimeGroup{{Kind: xhstt.Day, Times: []xhstt.TimeIndex{0, 1, 2}}, {Kind: xhstt.Day, Times: []xhstt.TimeIndex{3, 4, 5}}},
		Events:     []xhstt.Event{{Duration: 5, Time: xhstt.NoTime, Roles: []xhstt.Role{{}}}},
		Constraints: []xhstt.Constraint{
			{Kind: xhstt.AssignTime, Required: true, Weight: 1, Events: []xhstt.EventIndex{0}},
			{Kind: xhstt.AvoidClashes, Required: true, Weight: 1, Resources: []xhstt.ResourceIndex{0}},
		},
	}
	for text, optimum := range map[string]int64{
		"[[sequence]]\nmax_consecutive = 1":                   20,
		"[[sequence]]\nover = \"days\"\nmax_consecutive = 1":  10,
		"[[window]]\nsize = 2\nmax_busy = 1":                  20,
		"[[window]]\nover = \"days\"\nsize = 2\nmax_busy = 1": 10,
	} {
		file, err := rules.Read("rules", strings.NewReader(text+"\nresources = \"T\"\nweight = 10"))
		if err != nil {
			t.Fatal(err)
		}
		ruled, _, err := file.Apply(school, nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := bound.Prove(t.Context(), presolve.New(ruled, presolve.Exact), bound.Options{Steps: 200}).Bound; got != optimum {
			t.Errorf("%q: the bound is %d, and the optimum %d", text, got, optimum)
		}
	}
}
