package kinds

import (
	"fmt"

	"github.com/bellsat/bellsat/internal/core/primitive"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/xhstt"
)

// The kinds that say which sections pupils attend.

func studentChoice(s Source) primitive.Primitive {
	return &primitive.Choice{Rule: s.Rule, Groups: s.sections(), Limits: s.Limits}
}

func studentChoiceDuty(s Source) string {
	if len(s.Sections) == 1 && s.Limits.Min == 1 {
		return "attend " + s.sectionNames()
	}
	return fmt.Sprintf("attend %s among %s", words.Amount(s.Limits, "section"), s.sectionNames())
}

func balanceClassSize(s Source) primitive.Primitive {
	return &primitive.Balance{Rule: s.Rule, Groups: s.sections(), Most: s.Limits.Max, Types: s.CountedTypes}
}

func balanceClassSizeDuty(s Source) string {
	return fmt.Sprintf("differ in size by at most %d from each of %s", s.Limits.Max, s.sectionNames())
}

func (s Source) sections() []primitive.Group {
	groups := make([]primitive.Group, len(s.Sections))
	for i, group := range s.Sections {
		groups[i] = s.In.EventGroups[group].Events
	}
	return groups
}

func (s Source) sectionNames() string {
	return words.Each(s.Sections, func(group xhstt.EventGroupIndex) string { return words.Name(s.In.EventGroups[group].Label) })
}
