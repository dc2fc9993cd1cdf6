package kinds

import (
	"cmp"
	"fmt"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
)

// The kinds that say who fills open roles.

func assignResource(s Source) primitive.Primitive {
	return &primitive.Role{Rule: s.Rule, Name: s.Role, Filled: true}
}

func assignResourceDuty(s Source) string {
	return fmt.Sprintf("have the role %s filled", words.OneLine(s.Role))
}

func preferResources(s Source) primitive.Primitive {
	return &primitive.Role{Rule: s.Rule, Name: s.Role, Restricted: true, Allowed: s.Preferred}
}

func preferResourcesDuty(s Source) string {
	return fmt.Sprintf("fill the role %s only from: %s", words.OneLine(s.Role), cmp.Or(words.Resources(s.In, s.Preferred), "nobody"))
}

func avoidSplitAssignments(s Source) primitive.Primitive {
	return &primitive.Distinct{Rule: s.Rule, Role: s.Role, Most: 1, CountsNobody: s.CountsNobody}
}

func avoidSplitAssignmentsDuty(s Source) string {
	if s.CountsNobody {
		return fmt.Sprintf("have one resource in the role %s throughout, or none", words.OneLine(s.Role))
	}
	return "keep one resource in the role " + words.OneLine(s.Role)
}

func limitWorkload(s Source) primitive.Primitive {
	return &primitive.Load{Rule: s.Rule, Limits: s.Limits}
}

func limitWorkloadDuty(s Source) string {
	return "have a workload of " + words.Amount(s.Limits, "unit")
}
