package choices

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/strain"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// obstacle says what keeps a pupil from a set, whether or not it has room, to follow its title, and has the subjects of any lessons
// that are in the way. It is empty if nothing does. It overlooks some sets that the pupil would leave.
func (t *Timetable) obstacle(pupil xhstt.ResourceIndex, set view.SectionIndex, leaving []view.SectionIndex) (text string, subjects []string) {
	added, runsAt := t.meetsOf(set), make([]bool, len(t.view.Times))
	for _, meet := range added {
		for _, time := range view.TimesOf(meet) {
			runsAt[time] = true
		}
	}
	var kept []xhstt.Meet
	var titles, ties []string
	for _, meet := range t.weeks[pupil] {
		if slices.Contains(leaving, t.setOf[meet.Event]) {
			continue
		}
		kept = append(kept, *meet)
		if slices.ContainsFunc(view.TimesOf(*meet), func(time xhstt.TimeIndex) bool { return runsAt[time] }) {
			title, subject := t.namesOf(meet.Event)
			titles, subjects = collect.AppendNew(titles, title), collect.AppendNew(subjects, subject)
			if tie := t.view.Sections[set].Ties[meet.Event]; tie != "" {
				ties = append(ties, "always collides with "+title+", since "+tie)
			}
		}
	}
	if ties != nil {
		return ties[0], subjects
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

// prospects are the sets of a subject that a pupil lacks, by what keeps the pupil out.
type prospects struct {
	open, full     []view.SectionIndex // that fit the pupil's week
	barred         []view.SectionIndex // by a pin
	blocked        []string            // a clause for each that does not fit
	hasRoom        bool                // one of those has
	with, withFull []string            // the subjects in the way of those with room, and of the others
}

func (t *Timetable) prospectsOf(pupil xhstt.ResourceIndex, option view.Option, leaving []view.SectionIndex) (p prospects) {
	for _, set := range option.Sections {
		if slices.Contains(t.SetsOf[pupil], set) { // it counts for another choice
			continue
		}
		section := t.view.Sections[set]
		isFull := len(t.Members[set]) >= section.Places
		obstacle, subjects := t.obstacle(pupil, set, leaving)
		switch {
		case slices.Contains(section.KeptOut, pupil):
			p.barred = append(p.barred, set)
		case obstacle != "" && isFull:
			p.blocked, p.withFull = append(p.blocked, section.Title+" is full, and "+obstacle), collect.AppendNew(p.withFull, subjects...)
		case obstacle != "":
			p.blocked, p.with = append(p.blocked, section.Title+" "+obstacle), collect.AppendNew(p.with, subjects...)
			p.hasRoom = true
		case isFull:
			p.full = append(p.full, set)
		default:
			p.open = append(p.open, set)
		}
	}
	return p
}

func (t *Timetable) titlesOf(sets []view.SectionIndex) (titles []string) {
	for _, set := range sets {
		titles = append(titles, t.view.Sections[set].Title)
	}
	return titles
}

// explain gives a miss its cause and its reason, as the timetable stands.
func (t *Timetable) explain(miss *Miss, p prospects) {
	switch {
	case p.open != nil:
		miss.Cause, miss.Reason = Unplaced, words.Choice(t.titlesOf(p.open))+" has a place, and fits the pupil's week"
		return
	case p.blocked != nil:
		miss.Cause, miss.Reason, miss.With = Collides, inBrief(p.blocked, t.titlesOf(p.full)), p.with
		if p.full == nil { // more places would not help
			miss.With = collect.AppendNew(miss.With, p.withFull...)
		} else if !p.hasRoom {
			miss.Cause = Full
		}
	case p.full == nil && p.barred != nil:
		miss.Cause, miss.Reason = TakenOut, "the pupil was taken out of it by hand, and stays out until that is unpinned"
		return
	case p.full == nil:
		miss.Cause, miss.Reason = Full, "it has no set"
	case p.barred != nil:
		miss.Cause, miss.Reason = Full, inBrief(nil, t.titlesOf(p.full))
	case len(p.full) == 1:
		miss.Cause, miss.Reason = Full, "its only set is full"
	default:
		miss.Cause, miss.Reason = Full, "all its sets are full"
	}
	if p.barred != nil {
		miss.Reason += "; the pupil is pinned out of " + words.Series(t.titlesOf(p.barred))
	}
}

// explainRivals is for a pupil's misses that would each fit alone, but not together. It takes the sets that fit, by miss.
func (t *Timetable) explainRivals(misses []Miss, fitting []view.Option) {
	for i := range misses {
		rivals := t.rivalsOf(fitting[i], slices.Delete(slices.Clone(fitting), i, i+1))
		if rivals == nil {
			continue
		}
		miss := &misses[i]
		var subjects []string
		for _, rival := range rivals {
			subjects = append(subjects, rival.Subject)
		}
		joint := "; it also"
		if miss.Cause == Unplaced {
			miss.Cause, joint = Collides, ", but"
		}
		miss.With = collect.AppendNew(miss.With, subjects...)
		miss.Reason += joint + " collides with " + words.Choice(subjects) + ", which the pupil lacks too"
		if tie := t.view.TieBetween(t.instance, fitting[i].Sections[0], rivals[0].Sections[0]); tie != "" && len(rivals) == 1 {
			miss.Reason += ", since " + tie
		}
	}
}

// rivalsOf returns some options that cannot all be had beside one, though they could without it.
func (t *Timetable) rivalsOf(own view.Option, others []view.Option) []view.Option {
	if own.Sections == nil {
		return nil
	}
	together := []view.Option{own}
	for _, other := range collect.Where(others, func(o view.Option) bool { return o.Sections != nil }) {
		switch found := view.Irreconcilable(append(slices.Clip(together), other), t.collide); {
		case found == nil:
			together = append(together, other)
		case found[0].Subject == own.Subject:
			return found[1:]
		}
	}
	return nil
}

func (t *Timetable) collide(a, b view.SectionIndex) bool {
	return slices.ContainsFunc(t.timesOf[a], func(time xhstt.TimeIndex) bool { return sorted.Has(t.timesOf[b], time) })
}

// ClashOf says what one of a pupil's own sets collides with. It is empty if nothing does.
func (t *Timetable) ClashOf(pupil xhstt.ResourceIndex, set view.SectionIndex) string {
	if text, subjects := t.obstacle(pupil, set, []view.SectionIndex{set}); subjects != nil {
		return text
	}
	return ""
}

// inBrief takes a clause for each set that does not fit, and the titles of those that are only full. Of many, it has those with least in their way.
func inBrief(clashes, full []string) string {
	const most = 3
	if len(clashes) > most {
		slices.SortStableFunc(clashes, func(a, b string) int { return len(a) - len(b) })
		clashes = append(clashes[:most-1], fmt.Sprintf("%d more sets collide too", len(clashes)-most+1))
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
