package advice

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// A school's own count of someone's load knows of lunch and of limits on days, which the count on an instance does not.

// loadLimits are the wishes that it counts.
var loadLimits = []document.WishKind{document.Unavailable, document.Lunch, document.MostDays, document.MostPerDay, document.MostPerWeek, document.LeastPerDay}

// overloads returns those of each one who has any. Under a rules file the wishes may not be musts, so there are none.
func (in *inquiry) overloads(school *document.School) [][]compile.Overload {
	if school.Source != nil || in.UnderRules != nil {
		return nil
	}
	own := collect.Where(compile.Overloads(school), func(o compile.Overload) bool { return o.Resource != "" })
	return collect.GroupBy(own, func(o compile.Overload) document.ResourceID { return o.Resource })
}

// withOverloads puts a conflict for each overload in place of those that see less of it.
func (in *inquiry) withOverloads(found explain.Explanation) explain.Explanation {
	for _, weeks := range in.overloads(in.School.School) {
		conflict := in.conflictOf(weeks)
		isOwn := func(c explain.Conflict) bool {
			return slices.Contains(in.describe(c).Resources, conflict.Detail.Who[0])
		}
		counted := 0
		for _, other := range collect.Where(found.Conflicts, isOwn) {
			counted += other.Detail.Short
		}
		// Where a count has shown the same shortage in another's lessons, it is one cause.
		sharesLessons := func(c explain.Conflict) bool {
			return c.Detail.Short >= conflict.Detail.Short && in.hasAllOf(c, conflict.Detail.Events)
		}
		if counted >= conflict.Detail.Short || slices.ContainsFunc(found.Conflicts, sharesLessons) {
			continue
		}
		found.Conflicts = slices.Insert(slices.DeleteFunc(slices.Clone(found.Conflicts), isOwn), 0, conflict)
		found.Status, found.HardBound = explain.Infeasible, max(found.HardBound, 1)
	}
	return found
}

func (in *inquiry) hasAllOf(c explain.Conflict, events []xhstt.EventIndex) bool {
	own := in.describe(c).Events
	return !slices.ContainsFunc(events, func(e xhstt.EventIndex) bool { return !slices.Contains(own, e) })
}

// mustHave reports whether an event leaves no choice but to have someone.
func (in *inquiry) mustHave(r xhstt.ResourceIndex, e xhstt.EventIndex) bool {
	isOneOfSeveral := func(choice view.Choice) bool {
		return slices.Contains(choice.Among, r) && slices.ContainsFunc(choice.Among, func(other xhstt.ResourceIndex) bool { return in.draft.View.Original(other) != r })
	}
	return in.mayHave(r, e) && !slices.ContainsFunc(in.draft.View.Courses[e].Choices, isOneOfSeveral)
}

func (in *inquiry) conflictOf(weeks []compile.Overload) explain.Conflict {
	who := xhstt.ResourceIndex(slices.IndexFunc(in.draft.View.Resources, func(r view.Resource) bool { return r.ID == weeks[0].Resource }))
	c := explain.Conflict{Summary: weeks[0].Sentence, Method: explain.ByCounting, HardBound: 1, Constraints: []explain.Rule{}}
	c.Detail.Who = []xhstt.ResourceIndex{who}
	for _, week := range weeks {
		c.Detail.Short += week.Short
	}
	c.LeastChange = fmt.Sprintf("Take %s from %s, or ask less of the week", words.Plural(weeks[0].Short, "period"), in.draft.View.Resources[who].Name)
	for e, course := range in.draft.View.Courses {
		isThen := slices.ContainsFunc(weeks, func(o compile.Overload) bool { return o.Week == course.WeekID })
		if isThen && !course.IsFrame() && in.mustHave(who, xhstt.EventIndex(e)) {
			c.Detail.Events = append(c.Detail.Events, xhstt.EventIndex(e))
		}
	}
	for i, rule := range in.instance.Constraints {
		isLimit := rule.Kind == xhstt.AvoidClashes || slices.Contains(loadLimits, in.draft.View.Origins[rule.ID].Kind)
		if rule.Required && isLimit && slices.Contains(rule.Resources, who) {
			c.Detail.Points = append(c.Detail.Points, explain.Point{Constraint: xhstt.ConstraintIndex(i), Resources: c.Detail.Who})
			c.Constraints = append(c.Constraints, explain.Rule{ID: rule.ID, Type: rule.Kind.String(), Sentence: rule.Name, Resources: []string{in.instance.Resources[who].ID}})
		}
	}
	return c
}

// staysOverloaded reports whether one who is at the heart of a counted conflict has too much after a change too.
func (in *inquiry) staysOverloaded(c *Cause, changed *document.School) bool {
	return c.Detail.Short > 0 && len(c.Resources) == 1 && slices.ContainsFunc(in.overloads(changed), func(weeks []compile.Overload) bool {
		return weeks[0].Resource == in.draft.View.Resources[c.Resources[0]].ID
	})
}
