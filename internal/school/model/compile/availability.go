package compile

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

func (k *compiler) findAbsences() {
	k.absent = make([][]bool, len(k.in.Resources))
	mark := func(r xhstt.ResourceIndex, times []xhstt.TimeIndex) {
		for _, t := range times {
			if k.absent[r] == nil {
				k.absent[r] = make([]bool, len(k.slots))
			}
			k.absent[r][t] = true
		}
	}
	for i := range k.Wishes {
		wish := &k.Wishes[i]
		barsTimes := wish.Kind == document.Unavailable || wish.Kind == document.NotAt || wish.Kind == document.OnlyAt
		if barsTimes && wish.Importance == document.Must && !isAboutSubjects(wish) {
			times := k.barredBy(wish)
			for _, r := range k.withPupils(wish, k.who(wish, classType, teacherType, roomType)) {
				mark(r, times)
			}
		}
	}
	for _, a := range k.absences {
		for _, r := range k.absentees(a) {
			mark(r, a.Times)
		}
	}
}

// absentees returns a room with its copies, and a class with its pupils who choose.
func (k *compiler) absentees(a Absence) []xhstt.ResourceIndex {
	own := []xhstt.ResourceIndex{a.Resource}
	return k.withCopies(append(own, resourcesOf(k.choosersAmong(own))...))
}

// openTimes returns those of a group at which a resource may be busy. For NoResource, that is all.
func (k *compiler) openTimes(r xhstt.ResourceIndex, group xhstt.TimeGroupIndex) []xhstt.TimeIndex {
	times := k.in.TimeGroups[group].Times
	if r == xhstt.NoResource || k.absent[r] == nil {
		return times
	}
	return slices.DeleteFunc(slices.Clone(times), func(t xhstt.TimeIndex) bool { return k.absent[r][t] })
}

// firstOpenTimes has one for each day that has any.
func (k *compiler) firstOpenTimes(r xhstt.ResourceIndex, w *week) []xhstt.TimeIndex {
	var firsts []xhstt.TimeIndex
	for _, day := range w.days {
		if open := k.openTimes(r, day); len(open) > 0 {
			firsts = append(firsts, open[0])
		}
	}
	return firsts
}

// openDay is the day itself, unless some of its times are left out between two that are open.
func (k *compiler) openDay(day xhstt.TimeGroupIndex, open []xhstt.TimeIndex) xhstt.TimeGroupIndex {
	if k.purpose == forFirstMaps || len(open) == 0 || int(open[len(open)-1]-open[0]) == len(open)-1 {
		return day
	}
	key := fmt.Sprint(open)
	if _, isKnown := k.spans[key]; !isKnown {
		whole := k.in.TimeGroups[day].Label
		label := xhstt.Label{ID: whole.ID + ", when available", Name: whole.Name}
		k.spans[key] = k.timeGroup(label, xhstt.PlainTimeGroup, open, view.TimeGroup{Title: k.view.TimeGroups[day].Title, IsDay: true})
	}
	return k.spans[key]
}

// loads returns the periods that each resource must attend in a week.
func (k *compiler) loads(w *week) []int {
	loads := make([]int, len(k.in.Resources))
	for _, c := range k.courses {
		for i := 0; c.eventIn(w) != nil && i < len(c.attending); i++ {
			loads[c.attending[i]] += c.eventIn(w).periods
		}
	}
	for _, class := range k.in.ResourceTypes[classType].Resources {
		loads[class] = k.classLoad(class, w)
	}
	return loads
}
