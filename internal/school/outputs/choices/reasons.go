package choices

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/strain"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// obstacle says what keeps a pupil from a set that has room, to follow its title, and has the subjects of any lessons
// that are in the way. It is empty if nothing does. It overlooks some sets that the pupil would leave.
func (t *Timetable) obstacle(pupil xhstt.ResourceIndex, set view.SectionIndex, leaving []view.SectionIndex) (text string, subjects []string) {
	added, runsAt := t.meetsOf(set), make([]bool, len(t.view.Times))
	for _, meet := range added {
		for _, time := range view.TimesOf(meet) {
			runsAt[time] = true
		}
	}
	var kept []xhstt.Meet
	var titles []string
	for _, meet := range t.weeks[pupil] {
		if slices.Contains(leaving, t.setOf[meet.Event]) {
			continue
		}
		kept = append(kept, *meet)
		if slices.ContainsFunc(view.TimesOf(*meet), func(time xhstt.TimeIndex) bool { return runsAt[time] }) {
			title, subject := t.namesOf(meet.Event)
			titles, subjects = collect.AppendNew(titles, title), collect.AppendNew(subjects, subject)
		}
	}
	if titles != nil {
		return "collides with " + words.Series(titles), subjects
	}
	if broken := strain.Of(t.instance, t.ceilings[pupil], kept, added); broken != "" {
		return "would break “" + broken + "”", nil
	}
	return "", nil
}

func (t *Timetable) namesOf(e xhstt.EventIndex) (title, subject string) {
	if set := t.setOf[e]; set != view.NoSection {
		return t.view.Sections[set].Title, t.view.Sections[set].Subject
	}
	course := &t.view.Courses[e]
	return cmp.Or(course.TitleInGrid, course.Title), cmp.Or(course.Subject, course.Title)
}

func (t *Timetable) meetsOf(set view.SectionIndex) (meets []xhstt.Meet) {
	for _, e := range t.instance.EventGroups[t.view.Sections[set].Group].Events {
		meets = append(meets, t.meets[e]...)
	}
	return meets
}

// explain gives a miss its cause and its reason, as the timetable stands.
func (t *Timetable) explain(miss *Miss, option view.Option, leaving []view.SectionIndex) {
	var full, open, clashes, with []string
	for _, set := range option.Sections {
		section := t.view.Sections[set]
		if slices.Contains(t.SetsOf[miss.Resource], set) { // it counts for another choice
			continue
		}
		if len(t.Members[set]) >= section.Places {
			full = append(full, section.Title)
		} else if obstacle, subjects := t.obstacle(miss.Resource, set, leaving); obstacle != "" {
			clashes, with = append(clashes, section.Title+" "+obstacle), collect.AppendNew(with, subjects...)
		} else {
			open = append(open, section.Title)
		}
	}
	switch {
	case open != nil:
		miss.Cause, miss.Reason = Unplaced, words.Choice(open)+" has a place, and fits the pupil's week"
	case clashes != nil:
		miss.Cause, miss.Reason, miss.With = Collides, inBrief(clashes, full), with
	case full == nil:
		miss.Cause, miss.Reason = Full, "it has no set"
	case len(full) == 1:
		miss.Cause, miss.Reason = Full, "its only set is full"
	default:
		miss.Cause, miss.Reason = Full, "all its sets are full"
	}
}

// inBrief takes what each set with room collides with, and the titles of the full ones. Of many, it has those with least in their way.
func inBrief(clashes, full []string) string {
	const most = 3
	if len(clashes) > most {
		slices.SortStableFunc(clashes, func(a, b string) int { return len(a) - len(b) })
		clashes = append(clashes[:most-1], fmt.Sprintf("%d more sets with room collide too", len(clashes)-most+1))
	}
	switch {
	case len(full) > most:
		clashes = append(clashes, fmt.Sprintf("the other %d are full", len(full)))
	case len(full) > 1:
		clashes = append(clashes, words.Series(full)+" are full")
	case len(full) == 1:
		clashes = append(clashes, full[0]+" is full")
	}
	return strings.Join(clashes, "; ")
}
