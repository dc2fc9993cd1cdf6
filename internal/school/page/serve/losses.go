package serve

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/edition"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
)

// Saying what the drafts lose by a change to the school's data.

// mostLosses of one kind get a sentence each.
const mostLosses = 5

func losses(report edition.Report) (lines []string) {
	for _, o := range append([]edition.Outcome{report.Outcome}, report.OtherDrafts...) {
		var lost []string
		for _, l := range o.LostLessons {
			lost = append(lost, l.Course+" on "+l.Time+map[bool]string{true: " (pinned)"}[l.IsPinned])
		}
		for _, a := range o.LostAbsences {
			lost = append(lost, "an absence of "+a.Who)
		}
		if lost != nil {
			lines = append(lines, fmt.Sprintf("The draft %s has lost %s. Undo takes this back.", o.Draft, words.Series(lost)))
		}
		lines = slices.Concat(lines, lostResources(o), lostPlaces(o))
		if o.Kept > 0 && o.BrokenAfter > o.BrokenBefore {
			lines = append(lines, fmt.Sprintf("The draft %s breaks a requirement now. Re-plan mends it with few changes.", o.Draft))
		}
	}
	for _, line := range report.SmallRooms {
		lines = append(lines, line+". Give it a larger room or fewer places, since nothing else keeps it from overfilling.")
	}
	return lines
}

func lostPlaces(o edition.Outcome) (lines []string) {
	for _, l := range o.LostPlaces[:min(len(o.LostPlaces), mostLosses)] {
		lines = append(lines, fmt.Sprintf("In the draft %s, %s has lost %s: %s.", o.Draft, l.Set, strings.Join(l.Pupils, ", "), l.Reason))
	}
	if len(o.LostPlaces) > mostLosses {
		var sets []string
		for _, l := range o.LostPlaces[mostLosses:] {
			sets = collect.AppendNew(sets, l.Set)
		}
		lines = append(lines, words.Series(sets)+" lost pupils too.")
	}
	if lines != nil {
		lines[len(lines)-1] += " Undo takes this back."
	}
	return lines
}

func lostResources(o edition.Outcome) (lines []string) {
	for _, l := range o.LostResources[:min(len(o.LostResources), mostLosses)] {
		lines = append(lines, fmt.Sprintf("In the draft %s, %s.", o.Draft, l))
	}
	if len(o.LostResources) > mostLosses {
		var courses []string
		for _, l := range o.LostResources[mostLosses:] {
			courses = collect.AppendNew(courses, l.Course)
		}
		lines = append(lines, words.Series(courses)+" lost a room or a teacher too.")
	}
	if o.NeedsResources() {
		lines[len(lines)-1] += " Re-plan looks for another, and Undo takes this back."
	} else if lines != nil {
		lines[len(lines)-1] += " Undo takes this back."
	}
	return lines
}

// retitled is for sets, since a change to one may give others new numbers.
func retitled(sets []edition.Renaming) []string {
	var changes []string
	for _, set := range sets {
		changes = append(changes, set.From+" is now called "+set.To)
	}
	if changes == nil {
		return nil
	}
	return []string{words.Series(changes) + ". Lists that were printed before are out of date."}
}

// leavers takes the draft as it was. Comparing it with the later one would go by names, which may have changed.
func leavers(before *editing.Draft, lost []edition.LostPlaces) (moves []choices.Move) {
	for _, l := range lost {
		set := slices.IndexFunc(before.View.Sections, func(s view.Section) bool { return s.Title == l.Set })
		change := choices.Dropped
		if l.IsMissed {
			change = choices.Lost
		}
		for _, chooser := range before.View.Choosers {
			if name := before.View.Resources[chooser.Pupil].Name; slices.Contains(l.Pupils, name) {
				moves = append(moves, choices.Move{Pupil: name, Class: chooser.Class, Subject: before.View.Sections[set].Subject, From: l.Set, Change: change})
			}
		}
	}
	return view.ByName(moves, func(m choices.Move) string { return m.Pupil })
}
