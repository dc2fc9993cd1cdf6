package editing

import (
	"slices"

	"github.com/bellsat/bellsat/xhstt"
)

// strain returns the name of a requirement on a teacher that a post would break or break further, such as a limit on days. It is empty if there is none.
func (b *board) strain(roles map[LessonIndex]int, r xhstt.ResourceIndex) string {
	trial := *b.Instance
	trial.Constraints = nil
	for _, c := range b.Instance.Constraints {
		if c.Required && c.Kind != xhstt.AvoidClashes && c.Kind != xhstt.AvoidUnavailableTimes && c.Comparisons == nil && slices.Contains(c.Resources, r) {
			c.Resources = []xhstt.ResourceIndex{r}
			trial.Constraints = append(trial.Constraints, c)
		}
	}
	if trial.Constraints == nil {
		return ""
	}
	trial.Events = slices.Clone(trial.Events)
	before, after := b.Solution(), b.Solution()
	for i, role := range roles {
		event := &trial.Events[b.Lessons[i].Event]
		event.Roles, after.Meets[i].Resources = slices.Clone(event.Roles), slices.Clone(after.Meets[i].Resources)
		event.Roles[role].Resource, after.Meets[i].Resources[role] = xhstt.NoResource, r
	}
	was, err := trial.Evaluate(before)
	is, laterErr := trial.Evaluate(after)
	for i := 0; err == nil && laterErr == nil && i < len(is.Violations); i++ {
		v := is.Violations[i]
		if !slices.ContainsFunc(was.Violations, func(old xhstt.Violation) bool { return old.Constraint == v.Constraint && old.Cost >= v.Cost }) {
			return trial.Constraints[v.Constraint].Name
		}
	}
	return ""
}
