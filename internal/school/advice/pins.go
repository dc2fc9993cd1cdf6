package advice

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/engine/explain"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// pinsOf returns all the pinned lessons of the courses in a conflict, and those of them that stand where it is.
func (in *inquiry) pinsOf(c *Cause) (pinned, suspects []editing.LessonIndex) {
	for _, p := range collect.Where(c.Detail.Points, in.isPin) {
		for i, l := range in.draft.Lessons {
			if l.IsPinned && l.Event == p.Events[0] {
				pinned = append(pinned, editing.LessonIndex(i))
			}
		}
	}
	timesOf := func(i editing.LessonIndex) []xhstt.TimeIndex { return view.TimesOf(in.draft.Lessons[i].Meet) }
	var taken, troubled []xhstt.TimeIndex
	for _, i := range pinned {
		for _, t := range timesOf(i) {
			if slices.Contains(taken, t) {
				troubled = append(troubled, t)
			}
			taken = append(taken, t)
		}
	}
	for _, p := range c.Detail.Points {
		troubled = append(troubled, in.overfilled(p, taken)...)
	}
	return pinned, collect.Where(pinned, func(i editing.LessonIndex) bool { return shares(timesOf(i), troubled) })
}

// overfilled returns the times at which a point cannot have all that is taken.
func (in *inquiry) overfilled(p explain.Point, taken []xhstt.TimeIndex) (times []xhstt.TimeIndex) {
	rule := in.rule(p)
	if rule.Kind == xhstt.AvoidUnavailableTimes {
		return rule.Times
	}
	for i := 0; rule.Kind == xhstt.LimitBusyTimes && i < len(rule.TimeGroups); i++ {
		busy := collect.Where(in.instance.TimeGroups[rule.TimeGroups[i]].Times, func(t xhstt.TimeIndex) bool { return slices.Contains(taken, t) })
		if len(busy) > rule.Limits.Max {
			times = append(times, busy...)
		}
	}
	return times
}

// pinnedStarts returns those of an event's lessons that stand where a conflict is, or else of all that are pinned.
func (in *inquiry) pinnedStarts(c *Cause, e xhstt.EventIndex) (starts []xhstt.TimeIndex) {
	pinned, suspects := in.pinsOf(c)
	for _, lessons := range [][]editing.LessonIndex{suspects, pinned} {
		for _, i := range lessons {
			if l := in.draft.Lessons[i]; l.Event == e {
				starts = append(starts, l.Start)
			}
		}
		if starts != nil {
			break
		}
	}
	return starts
}
