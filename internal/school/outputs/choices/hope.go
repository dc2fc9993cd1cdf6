package choices

import (
	"slices"

	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// MayYieldToMoves reports whether moving lessons might meet a choice while nobody loses a subject.
// It cannot if all the subject's sets are full, or if a pin or a block keeps the pupil out of each.
func (t *Timetable) MayYieldToMoves(miss Miss) bool {
	chooser := &t.view.Choosers[slices.IndexFunc(t.view.Choosers, func(c view.Chooser) bool { return c.Pupil == miss.Resource })]
	sets := chooser.Options[miss.Option].Sections
	hasPlace := func(set view.SectionIndex) bool { return len(t.Members[set]) < t.view.Sections[set].Places }
	isInReach := func(set view.SectionIndex) bool { return !t.isOutOfReach(chooser, set) }
	return slices.ContainsFunc(sets, hasPlace) && slices.ContainsFunc(sets, isInReach)
}

// isOutOfReach reports whether a pupil is pinned out of a set, or it is tied to a lesson of their class, or to all sets of a choice that they have.
func (t *Timetable) isOutOfReach(chooser *view.Chooser, set view.SectionIndex) bool {
	section := &t.view.Sections[set]
	isTiedToClass := func(meet *xhstt.Meet) bool {
		return t.setOf[meet.Event] == view.NoSection && section.Ties[meet.Event] != ""
	}
	if slices.Contains(section.KeptOut, chooser.Pupil) || slices.ContainsFunc(t.weeks[chooser.Pupil], isTiedToClass) {
		return true
	}
	isUntied := func(other view.SectionIndex) bool { return t.view.TieBetween(t.instance, set, other) == "" }
	for i, taken := range chooser.Taken(t.SetsOf[chooser.Pupil]) {
		option := chooser.Options[i]
		if taken != view.NoSection && !option.IsReserve && !slices.ContainsFunc(option.Sections, isUntied) {
			return true
		}
	}
	return false
}
