package edition

import (
	"fmt"
	"strings"

	"github.com/bellsat/bellsat/internal/core/words"
)

// Section is a part of a report, for people.
type Section struct {
	Title  string   `json:"title"`
	Lines  []string `json:"lines"`
	IsLoss bool     `json:"isLoss"`
	Count  int      `json:"count,omitempty"` // of what it lists, where a line may have several
}

// Summary is a line on the current draft.
func (o *Outcome) Summary() string {
	pins := 0
	for _, l := range o.LostLessons {
		if l.IsPinned {
			pins++
		}
	}
	lost := fmt.Sprint(o.Lost, " lost")
	if pins > 0 {
		lost += fmt.Sprintf(" (%d pinned)", pins)
	}
	summary := fmt.Sprintf("%s kept, %s, %d to place.", words.Plural(o.Kept, "lesson"), lost, o.ToPlace)
	if o.NeedsResources() {
		summary += " Some lessons need another room or teacher, which re-planning looks for."
	}
	if o.Kept > 0 && o.OpenChoices > 0 {
		summary += fmt.Sprintf(" There is no set yet for %s.", words.Plural(o.OpenChoices, "choice"))
	}
	if o.Kept > 0 && o.BrokenAfter > o.BrokenBefore {
		summary += fmt.Sprintf(" The timetable then breaks %s, where it broke %d.", words.Plural(o.BrokenAfter, "requirement"), o.BrokenBefore)
	}
	return summary
}

// Sections lists all that is lost, and then all that is otherwise different.
func (r *Report) Sections() []Section {
	sections := r.Outcome.Sections("")
	for _, other := range r.OtherDrafts {
		sections = append(sections, other.Sections(fmt.Sprintf(" in the draft %q", other.Draft))...)
	}
	var renamed, switched []string
	if r.Current != r.Draft {
		switched = []string{fmt.Sprintf("%q comes from the file, and %q stays beside it", r.Current, r.Draft)}
	}
	for _, renaming := range r.Renamed {
		renamed = append(renamed, renaming.String())
	}
	return withLines(append(sections,
		Section{Title: "Rules that the new edition no longer has", Lines: r.WishesGone, IsLoss: true},
		Section{Title: "Sets that may overfill their rooms", Lines: r.SmallRooms, IsLoss: true},
		Section{Title: "Renamed", Lines: renamed},
		Section{Title: "Clock times and breaks", Lines: r.Retimed},
		Section{Title: "Timetables in the file, which become further drafts", Lines: r.DraftsAdded},
		Section{Title: "Another draft becomes the current one", Lines: switched})...)
}

// Sections ends each title with some words.
func (o *Outcome) Sections(where string) []Section {
	var lessons, absences, places, resources []string
	for _, l := range o.LostResources {
		resources = append(resources, l.String())
	}
	placesLost := 0
	for _, l := range o.LostPlaces {
		places = append(places, l.String())
		placesLost += len(l.Pupils)
	}
	for _, l := range o.LostLessons {
		lessons = append(lessons, l.String())
	}
	for _, a := range o.LostAbsences {
		absences = append(absences, fmt.Sprintf("%s at %s: %s", a.Who, strings.Join(a.Times, ", "), a.Reason))
	}
	return withLines(
		Section{Title: "Lessons lost" + where, Lines: lessons, IsLoss: true},
		Section{Title: "Absences lost" + where, Lines: absences, IsLoss: true},
		Section{Title: "Rooms and teachers lost" + where, Lines: resources, IsLoss: true},
		Section{Title: "Places in sets lost" + where, Lines: places, IsLoss: true, Count: placesLost},
		Section{Title: "Lessons changed" + where, Lines: o.reshaped})
}

func withLines(sections ...Section) []Section {
	kept := []Section{}
	for _, section := range sections {
		if len(section.Lines) > 0 {
			kept = append(kept, section)
		}
	}
	return kept
}

func (r Renaming) String() string {
	text := fmt.Sprintf("The %s %q is now %q", r.Kind, r.From, r.To)
	if r.IsGuess {
		text += ", going by their order alone; if that is wrong, rename one at a time"
	}
	return text
}

func (l LostLesson) String() string {
	text := l.Course
	if l.Teachers != "" {
		text += " with " + l.Teachers
	}
	text += " on " + l.Time
	if l.IsPinned {
		text += ", pinned"
	}
	return text + ": " + l.Reason
}
