package report

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/xhstt"
)

// explainChoices reports false unless a constraint is on choices, on the sizes of sets or on seats.
func (r *Report) explainChoices(c *xhstt.Constraint, point int) (f finding, isExplained bool) {
	switch {
	case r.sets == nil:
		return f, false
	case c.Kind == xhstt.StudentChoice:
		pupil := c.Resources[point]
		return finding{grid: r.gridOf(pupil), sentence: r.grids[pupil].title() + " " + r.explainChoice(c, pupil)}, true
	case c.Kind == xhstt.BalanceClassSize && r.setsAmong(c.Sections) != nil:
		f.sentence, f.meets = r.explainBalance(c)
	case r.isOnSeats(c):
		f.sentence, f.meets = r.explainSeat(c, point)
	default:
		return f, false
	}
	f.grid = r.gridShowing(f.meets)
	return f, true
}

func (r *Report) setsAmong(groups []xhstt.EventGroupIndex) (sets []view.SectionIndex) {
	for i, section := range r.view.Sections {
		if slices.Contains(groups, section.Group) {
			sets = append(sets, view.SectionIndex(i))
		}
	}
	return sets
}

func (r *Report) setTitles(sets []view.SectionIndex) (titles []string) {
	for _, set := range sets {
		titles = append(titles, r.view.Sections[set].Title)
	}
	return titles
}

func (r *Report) meetsOfSet(set view.SectionIndex) []meetIndex {
	return r.allMeets(r.instance.EventGroups[r.view.Sections[set].Group].Events...)
}

// explainChoice returns a sentence without its subject.
func (r *Report) explainChoice(c *xhstt.Constraint, pupil xhstt.ResourceIndex) string {
	sets := r.setsAmong(c.Sections)
	isListed := func(set view.SectionIndex) bool { return slices.Contains(sets, set) }
	attended := collect.Where(r.sets.SetsOf[pupil], isListed)
	switch {
	case len(attended) > c.Limits.Max && c.Gloss.Duty != "":
		return fmt.Sprintf("is in %s, but should %s", words.Series(r.setTitles(attended)), c.Gloss.Duty)
	case len(attended) > c.Limits.Max:
		return fmt.Sprintf("is in %s, but should be in %s of them", words.Series(r.setTitles(attended)), wanted(c.Limits, false))
	}
	var misses []choices.Miss
	if chooser := r.choosers[pupil]; chooser != nil {
		for _, miss := range r.sets.Lacks(chooser) {
			if slices.ContainsFunc(chooser.Options[miss.Option].Sections, isListed) {
				misses = append(misses, miss)
			}
		}
	}
	if misses != nil {
		return choices.Fates(misses)
	}
	if c.Limits.Min == 1 {
		return "should be in " + words.Choice(r.setTitles(sets))
	}
	return fmt.Sprintf("is in %d of %s, but should be in %s", len(attended), words.Series(r.setTitles(sets)), wanted(c.Limits, true))
}

// explainBalance says the same at each point, so that those become one line.
func (r *Report) explainBalance(c *xhstt.Constraint) (string, []meetIndex) {
	sets := r.setsAmong(c.Sections)
	size := func(set view.SectionIndex) int { return len(r.sets.Members[set]) }
	bySize := func(a, b view.SectionIndex) int { return size(a) - size(b) }
	largest, smallest := slices.MaxFunc(sets, bySize), slices.MinFunc(sets, bySize)
	sentence := fmt.Sprintf("%s has %s and %s has %d, but they should differ by at most %d",
		r.view.Sections[largest].Title, words.Plural(size(largest), "pupil"), r.view.Sections[smallest].Title, size(smallest), c.Limits.Max)
	if size(largest)-size(smallest) <= c.Limits.Max { // it counts others than pupils too
		sentence = fmt.Sprintf("%s should differ in size by at most %d", words.Series(r.setTitles(sets)), c.Limits.Max)
	}
	return sentence, slices.Concat(r.meetsOfSet(largest), r.meetsOfSet(smallest))
}

// eventsAt returns those of a point of a constraint on a role.
func (r *Report) eventsAt(c *xhstt.Constraint, point int) []xhstt.EventIndex {
	if len(c.EventGroups) > 0 {
		return r.instance.EventGroups[c.EventGroups[point]].Events
	}
	return c.Events[point : point+1]
}

// isOnSeats reports whether a constraint is on a role that is a pupil's place.
func (r *Report) isOnSeats(c *xhstt.Constraint) bool {
	if c.Kind != xhstt.AssignResource && c.Kind != xhstt.PreferResources && c.Kind != xhstt.AvoidSplitAssignments {
		return false
	}
	for point := range c.Points() {
		for _, e := range r.eventsAt(c, point) {
			if at := r.instance.Events[e].OpenRoleNamed(c.Role); at >= 0 {
				return r.seats.IsSeat(r.instance.Events[e].Roles[at])
			}
		}
	}
	return false
}

// explainSeat names no seat, since their numbers mean nothing.
func (r *Report) explainSeat(c *xhstt.Constraint, point int) (string, []meetIndex) {
	events := r.eventsAt(c, point)
	name, meets := r.eventName(events[0]), r.allMeets(events...)
	switch c.Kind {
	case xhstt.AssignResource:
		if set := r.sets.SetOf(events[0]); set != view.NoSection {
			return fmt.Sprintf("%s has %s, and places are empty that should be filled", name, words.Plural(len(r.sets.Members[set]), "pupil")), meets
		}
		return name + " has empty places that should be filled", meets
	case xhstt.PreferResources:
		meets, _ = r.meetsWhere(func(m xhstt.Meet) bool {
			pupil := r.holder(m, c.Role)
			return pupil != xhstt.NoResource && !slices.Contains(c.Preferred, pupil)
		}, events...)
		return fmt.Sprintf("%s has %s, for whom it is not meant", name, r.holders(meets, c.Role)), meets
	}
	return name + " does not have the same pupils in all its lessons", meets
}

// choicesTitle is the one title of all the constraints of some kind on choices or seats. It is empty for any other.
func (r *Report) choicesTitle(c *xhstt.Constraint) string {
	origin, isCompiled := r.view.Origins[c.ID]
	switch {
	case origin.Kind == document.ChoicesMet, origin.Kind == document.EvenSets:
		return string(origin.Kind)
	case r.sets == nil || isCompiled:
		return ""
	case c.Kind == xhstt.StudentChoice:
		return "Pupils' choices"
	case c.Kind == xhstt.BalanceClassSize:
		return "Even sets"
	case r.isOnSeats(c):
		return "Places in sets"
	}
	return ""
}
