package choices

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Fit is how a set would suit a pupil.
type Fit struct {
	Free int // places
	// Lessons has the titles of the pupil's that run at one of its times, and Subjects their subjects.
	Lessons, Subjects []string
	IsAway            bool // the pupil is unavailable at one of its times
}

// Collides reports whether the pupil could not attend all of it.
func (f Fit) Collides() bool { return f.Lessons != nil || f.IsAway }

// Clash says what it collides with, to follow the set's title. It is empty if there is nothing.
func (f Fit) Clash() string {
	switch {
	case f.Lessons != nil:
		return "collides with " + words.Series(f.Lessons)
	case f.IsAway:
		return "runs when the pupil is unavailable"
	}
	return ""
}

// Fit overlooks some sets that the pupil would leave.
func (t *Timetable) Fit(pupil xhstt.ResourceIndex, set view.SectionIndex, leaving ...view.SectionIndex) Fit {
	section := t.view.Sections[set]
	fit := Fit{Free: max(section.Places-len(t.Members[set]), 0)}
	runsAt := make([]bool, len(t.view.Times))
	for _, e := range t.instance.EventGroups[section.Group].Events {
		for _, meet := range t.meets[e] {
			for _, time := range view.TimesOf(meet) {
				runsAt[time] = true
			}
		}
	}
	isRunning := func(time xhstt.TimeIndex) bool { return runsAt[time] }
	fit.IsAway = slices.ContainsFunc(t.away[pupil], isRunning)
	for _, meet := range t.weeks[pupil] {
		other := t.setOf[meet.Event]
		isLeft := other != view.NoSection && (other == set || slices.Contains(leaving, other))
		if isLeft || !slices.ContainsFunc(view.TimesOf(*meet), isRunning) {
			continue
		}
		course := &t.view.Courses[meet.Event]
		title, subject := cmp.Or(course.TitleInGrid, course.Title), cmp.Or(course.Subject, course.Title)
		if other != view.NoSection {
			title, subject = t.view.Sections[other].Title, t.view.Sections[other].Subject
		}
		fit.Lessons, fit.Subjects = collect.AppendNew(fit.Lessons, title), collect.AppendNew(fit.Subjects, subject)
	}
	return fit
}

// explain gives a miss its cause and its reason, as the timetable stands.
func (t *Timetable) explain(miss *Miss, option view.Option, leaving []view.SectionIndex) {
	var full, open, clashes, with []string
	for _, set := range option.Sections {
		title, fit := t.view.Sections[set].Title, t.Fit(miss.Resource, set, leaving...)
		switch {
		case slices.Contains(t.SetsOf[miss.Resource], set): // it counts for another choice
		case fit.Free == 0:
			full = append(full, title)
		case fit.Collides():
			clashes, with = append(clashes, title+" "+fit.Clash()), collect.AppendNew(with, fit.Subjects...)
		default:
			open = append(open, title)
		}
	}
	switch {
	case open != nil:
		miss.Cause, miss.Reason = Unplaced, words.Choice(open)+" has a place, and fits the pupil's week"
	case clashes != nil:
		if full != nil {
			clashes = append(clashes, areFull(full))
		}
		miss.Cause, miss.Reason, miss.With = Collides, strings.Join(clashes, "; "), with
	case full == nil:
		miss.Cause, miss.Reason = Full, "it has no set"
	case len(full) == 1:
		miss.Cause, miss.Reason = Full, "its only set is full"
	default:
		miss.Cause, miss.Reason = Full, "all its sets are full"
	}
}

func areFull(titles []string) string {
	if len(titles) == 1 {
		return titles[0] + " is full"
	}
	return words.Series(titles) + " are full"
}
