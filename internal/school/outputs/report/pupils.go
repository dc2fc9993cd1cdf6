package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/printable"
	"github.com/bellsat/bellsat/internal/core/seats"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/internal/school/outputs/choices"
	"github.com/bellsat/bellsat/xhstt"
)

// pupilNoun is the kind of a pupil's grid, whatever an archive calls their type.
const pupilNoun = "Pupil"

func (r *Report) readChoices(meets [][]xhstt.Meet) {
	if !r.view.HasChoices() {
		return
	}
	r.sets, r.seats = choices.New(r.view, r.instance, meets), seats.TypesOf(r.instance)
	r.choosers = map[xhstt.ResourceIndex]*view.Chooser{}
	for i, chooser := range r.view.Choosers {
		r.choosers[chooser.Pupil] = &r.view.Choosers[i]
	}
}

// setOf returns a meet's set, or view.NoSection.
func (r *Report) setOf(meet xhstt.Meet) view.SectionIndex {
	if r.sets == nil {
		return view.NoSection
	}
	return r.sets.SetOf(meet.Event)
}

// classOf is empty if a pupil's is not known.
func (r *Report) classOf(pupil xhstt.ResourceIndex) string {
	if chooser := r.choosers[pupil]; chooser != nil {
		return chooser.Class
	}
	return ""
}

// classesIn returns those that a set's pupils come from.
func (r *Report) classesIn(set view.SectionIndex) (classes []string) {
	for _, pupil := range r.sets.Members[set] {
		if class := r.classOf(pupil); class != "" {
			classes = collect.AppendNew(classes, class)
		}
	}
	return classes
}

// headcount is for a set's lesson, in any grid but a pupil's. It is empty otherwise.
func (r *Report) headcount(meet xhstt.Meet, g *grid) string {
	if r.setOf(meet) == view.NoSection || r.view.IsPupil(g.resource) {
		return ""
	}
	if pupils := collect.Where(meet.Resources, r.view.IsPupil); pupils != nil {
		return words.Plural(len(pupils), "pupil")
	}
	return ""
}

// pupilNotes has a pupil's class and sets, and what they lack. Anyone else has none.
func (r *Report) pupilNotes(pupil xhstt.ResourceIndex) (lines []string) {
	chooser := r.choosers[pupil]
	if chooser == nil {
		return nil
	}
	if chooser.Class != "" {
		lines = append(lines, "Class: "+chooser.Class)
	}
	if sets := r.sets.SetsOf[pupil]; sets != nil {
		lines = append(lines, "Sets: "+strings.Join(r.setTitles(sets), ", "))
	}
	return append(lines, choices.Sentences(r.sets.Misses(chooser))...)
}

// ShowSet prints the list of the set with some title, and reports whether there is one.
func (r *Report) ShowSet(w io.Writer, title string) (bool, error) {
	if r.sets == nil {
		return false, nil
	}
	lists := r.sets.Lists()
	at := slices.IndexFunc(lists, func(l choices.List) bool { return strings.EqualFold(l.Title, words.OneLine(title)) })
	if at < 0 {
		return false, nil
	}
	list := lists[at]
	lines := []string{fmt.Sprintf("Set %s: %s in %s", list.Title, words.Plural(len(list.Pupils), "pupil"), words.Plural(list.Places, "place"))}
	for _, fact := range factsOf(list) {
		lines = append(lines, fact.name+": "+fact.value)
	}
	for _, pupil := range list.Pupils {
		line := "  " + r.grids[pupil].name
		if class := r.classOf(pupil); class != "" {
			line += " (" + class + ")"
		}
		if slices.Contains(list.Reserves, pupil) {
			line += ", as a reserve"
		}
		lines = append(lines, line)
	}
	for i := range lines {
		lines[i] = printable.Text(lines[i])
	}
	_, err := fmt.Fprintln(w, strings.Join(lines, "\n"))
	return true, err
}

type fact struct{ name, value string }

// factsOf has those that are known of a set.
func factsOf(list choices.List) []fact {
	facts := []fact{{"Teacher", strings.Join(list.Teachers, ", ")}, {"Room", strings.Join(list.Rooms, ", ")}, {"Times", strings.Join(list.Times, ", ")}}
	facts = append(facts, fact{"Too full", list.Crowding})
	return collect.Where(facts, func(f fact) bool { return f.value != "" })
}
