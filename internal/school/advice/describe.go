package advice

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/internal/school/model/compile"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// describe leaves out what every timetable needs, such as that a lesson has a time.
func (in *inquiry) describe(conflict explain.Conflict) Cause {
	c := Cause{Conflict: conflict, Resources: conflict.Detail.Who, Events: conflict.Detail.Events}
	for _, p := range conflict.Detail.Points {
		if conflict.Detail.Who == nil {
			c.Resources = collect.AppendNew(c.Resources, in.ownersOf(p)...)
		}
		if conflict.Detail.Events == nil && in.rule(p).Kind != xhstt.AvoidClashes {
			c.Events = collect.AppendNew(c.Events, p.Events...)
		}
	}
	c.Named = c.Events
	if pins := collect.Where(conflict.Detail.Points, in.isPin); pins != nil {
		c.Named = nil
		for _, p := range pins {
			c.Named = append(c.Named, p.Events...)
		}
	}
	if in.draft.IsForeign() {
		return c
	}
	points := slices.Clone(conflict.Detail.Points)
	slices.SortStableFunc(points, func(a, b explain.Point) int { return in.rank(a) - in.rank(b) })
	for _, p := range points {
		if reason := in.reasonAt(&c, p); reason.Sentence != "" {
			c.Reasons = collect.AppendNew(c.Reasons, reason)
		}
	}
	c.Reasons = collect.AppendNew(c.Reasons, in.sizeReasons(&c)...)
	if conflict.Detail.Short == 0 {
		who := words.Series(collect.AppendNew(nil, in.draft.View.Names(c.Resources)...))
		if who == "" {
			who = words.Series(in.titles(c.Events))
		}
		c.Summary = "The lessons of " + who + " cannot be placed so that all of this holds"
	}
	c.LeastChange = strings.SplitAfter(c.LeastChange, "Relax one of them")[0] // its cheapest breach may be none that a school can allow
	in.describeLackOfSets(&c)
	return c
}

// rank puts the lessons first, then their lengths, and then what is asked of them.
func (in *inquiry) rank(p explain.Point) int {
	return slices.Index([]bool{in.rule(p).Kind == xhstt.AvoidClashes, in.wishAt(p) == nil && !in.isBeyondDraft(p), true}, true)
}

func (in *inquiry) rule(p explain.Point) *xhstt.Constraint {
	return &in.instance.Constraints[p.Constraint]
}

// ownersOf returns whom a point is about. For the lessons of a group, that is its class.
func (in *inquiry) ownersOf(p explain.Point) []xhstt.ResourceIndex {
	if p.Resources != nil || in.draft.IsForeign() {
		return p.Resources
	}
	for _, g := range in.rule(p).EventGroups {
		if owner := in.draft.View.EventGroups[g].Owner; owner != xhstt.NoResource && slices.Equal(in.instance.EventGroups[g].Events, p.Events) {
			return []xhstt.ResourceIndex{owner}
		}
	}
	return nil
}

func (in *inquiry) titles(events []xhstt.EventIndex) (titles []string) {
	for _, e := range events {
		titles = collect.AppendNew(titles, in.draft.View.Courses[e].TitleInGrid)
	}
	return titles
}

// wishAt returns the wish behind a point, or nil.
func (in *inquiry) wishAt(p explain.Point) *document.Wish {
	origin := in.draft.View.Origins[in.rule(p).ID]
	if at := slices.IndexFunc(in.names.Wishes, func(w document.Wish) bool { return w.ID == origin.Wish }); at >= 0 {
		return &in.names.Wishes[at]
	}
	if origin.Kind != "" {
		return &document.Wish{Kind: origin.Kind, Importance: document.Must}
	}
	return nil
}

// isPin reports whether a point is of the pinned lessons.
func (in *inquiry) isPin(p explain.Point) bool { return in.isBeyondDraft(p) && !in.isPupilPin(p) }

func (in *inquiry) isBeyondDraft(p explain.Point) bool {
	return int(p.Constraint) >= len(in.draft.Instance.Constraints)
}

// isAbsence reports whether a point is one of the draft's own.
func (in *inquiry) isAbsence(p explain.Point) bool {
	c := in.rule(p)
	return c.Kind == xhstt.AvoidUnavailableTimes && slices.ContainsFunc(in.draft.Absences, func(a compile.Absence) bool {
		return len(c.Resources) > 0 && c.Resources[0] == a.Resource && slices.Equal(c.Times, a.Times) && in.wishAt(p) == nil
	})
}

func (in *inquiry) timeTitles(times []xhstt.TimeIndex) string {
	return words.Each(times, func(t xhstt.TimeIndex) string { return in.draft.View.Times[t].Title })
}

// reasonAt is empty for a point that goes without saying.
func (in *inquiry) reasonAt(c *Cause, p explain.Point) Reason {
	rule, shown := in.rule(p), in.draft.View
	_, isCompiled := shown.Origins[rule.ID]
	isCentral := c.Detail.Events == nil || slices.ContainsFunc(p.Events, func(e xhstt.EventIndex) bool { return slices.Contains(c.Events, e) })
	switch wish := in.wishAt(p); {
	case wish != nil && in.isOfOtherWeeks(c, wish):
	case wish != nil:
		return Reason{in.names.Sentence(wish), wish.Cell, wish.ID}
	case in.isPupilPin(p):
		return in.pupilPinAt(p)
	case in.isPin(p):
		return Reason{Sentence: fmt.Sprintf("%s is pinned on %s", shown.Courses[p.Events[0]].Title, in.timeTitles(in.pinnedStarts(c, p.Events[0])))}
	case in.isAbsence(p):
		return Reason{Sentence: fmt.Sprintf("%s is absent on %s, in this draft", shown.Resources[rule.Resources[0]].Name, in.timeTitles(rule.Times))}
	case !isCompiled:
		return Reason{Sentence: fmt.Sprintf("The rule “%s” of the rules file", words.Name(rule.Label))}
	case rule.Kind == xhstt.AvoidClashes:
		return in.loadAt(c, p)
	case rule.Kind == xhstt.PreferTimes && rule.Duration > 1:
		return Reason{Sentence: "A long lesson cannot cross a break, or the end of a day"}
	case !isCentral:
	case rule.Kind == xhstt.SplitEvents || rule.Kind == xhstt.DistributeSplitEvents:
		return shapeOf(&shown.Courses[p.Events[0]])
	case rule.Kind == xhstt.LinkEvents:
		return Reason{Sentence: words.Series(in.titles(p.Events)) + " run together"}
	}
	return Reason{}
}

// isOfOtherWeeks reports whether a wish is only about weeks in which none of a conflict's lessons are.
func (in *inquiry) isOfOtherWeeks(c *Cause, wish *document.Wish) bool {
	return c.Events != nil && !slices.ContainsFunc(c.Events, func(e xhstt.EventIndex) bool {
		week := in.draft.View.Courses[e].WeekID
		return week == document.AnyWeek || document.Includes(wish.When.Weeks, week)
	})
}

// mayHave reports whether someone attends an event, or may be chosen for it.
func (in *inquiry) mayHave(r xhstt.ResourceIndex, e xhstt.EventIndex) bool {
	course := &in.draft.View.Courses[e]
	return in.hasChosen(r, e) || slices.Contains(course.Classes, r) ||
		slices.ContainsFunc(in.instance.Events[e].Roles, func(role xhstt.Role) bool { return role.Resource == r }) ||
		slices.ContainsFunc(course.Choices, func(choice view.Choice) bool { return slices.Contains(choice.Among, r) })
}

// loadAt lists the courses in a conflict of one who is at its heart.
func (in *inquiry) loadAt(c *Cause, p explain.Point) Reason {
	owners := in.ownersOf(p)
	if owners == nil || !slices.Contains(c.Resources, owners[0]) {
		return Reason{}
	}
	events := collect.Where(c.Events, func(e xhstt.EventIndex) bool { return in.mayHave(owners[0], e) })
	var courses []string
	for _, e := range events {
		course := &in.draft.View.Courses[e]
		courses = collect.AppendNew(courses, fmt.Sprintf("%s (%s)", course.TitleInGrid, words.Plural(in.instance.Events[e].Duration, "period")))
	}
	who := in.draft.View.Resources[owners[0]].Name + " has "
	if len(c.Detail.Who) > 1 {
		who = words.Choice(collect.AppendNew(nil, in.draft.View.Names(c.Resources)...)) + " must have "
	}
	if courses == nil {
		return Reason{}
	}
	return Reason{Sentence: who + words.Series(courses)}
}

func shapeOf(course *view.Course) Reason {
	var parts []string
	for _, alike := range collect.GroupBy(course.Lengths, func(length int) int { return length }) {
		noun := cmp.Or(map[int]string{1: "single lesson", 2: "double lesson"}[alike[0]], fmt.Sprintf("%d-period lesson", alike[0]))
		parts = append(parts, words.Plural(len(alike), noun))
	}
	return Reason{Sentence: course.TitleInGrid + " has " + words.Series(parts), Cell: course.Cell}
}
