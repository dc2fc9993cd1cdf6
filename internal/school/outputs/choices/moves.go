package choices

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/view"
)

// Move is a pupil's change of set. One of From and To is empty if the pupil only joins one, or only leaves one.
type Move struct {
	Pupil   string `json:"pupil"`
	Class   string `json:"class,omitempty"`
	Subject string `json:"subject"`
	From    string `json:"from,omitempty"`
	To      string `json:"to,omitempty"`
	Change  Change `json:"change"`
}

// Change is what a move means to its pupil.
type Change string

// The changes.
const (
	Lost       Change = "lost the subject"
	HasReserve Change = "now has a reserve"
	Gained     Change = "now has the subject"
	Switched   Change = "changed sets"
	Dropped    Change = "no longer needs it" // a reserve, or a subject that is no longer chosen
)

// Words say it, to follow the pupil's name.
func (m Move) Words() string {
	switch m.Change {
	case Lost:
		return "loses " + m.Subject
	case HasReserve:
		return "joins " + m.To + " as a reserve"
	case Gained:
		return "joins " + m.To
	case Dropped:
		return "leaves " + m.From
	}
	return "goes from " + m.From + " to " + m.To
}

// Moves compares two timetables, which may be of different editions of a school. It goes by their instances' Ids.
func Moves(before, after *Timetable) (moves []Move) {
	was, is := before.enrolments(), after.enrolments()
	for _, id := range slices.Concat(is.order, was.onlyIn(is)) {
		moves = append(moves, movesOf(was.byID[id], is.byID[id])...)
	}
	return view.ByName(moves, func(m Move) string { return m.Pupil })
}

// CountPupils counts each once.
func CountPupils(moves []Move) int {
	return len(collect.GroupBy(moves, func(m Move) [2]string { return [2]string{m.Pupil, m.Class} }))
}

// Tally says how many pupils each kind of change has, the gravest first.
func Tally(moves []Move) string {
	var parts []string
	count := func(change Change, predicate string) {
		if own := collect.Where(moves, func(m Move) bool { return m.Change == change }); own != nil {
			parts = append(parts, words.Plural(CountPupils(own), "pupil")+" "+predicate)
		}
	}
	count(Lost, "lost a subject")
	count(HasReserve, "got a reserve")
	count(Gained, "got a subject")
	count(Switched, "changed sets")
	count(Dropped, "left a set that is no longer needed")
	return cmp.Or(strings.Join(parts, ", "), "0 pupils changed sets")
}

// enrolment is a pupil with their sets.
type enrolment struct {
	name, class string
	sets        []namedSet
	options     []view.Option
}

func (e enrolment) wants(subject string, asReserve bool) bool {
	return slices.ContainsFunc(e.options, func(o view.Option) bool { return o.Subject == subject && o.IsReserve == asReserve })
}

// changeOf takes a move that has led to it.
func (e enrolment) changeOf(m Move) Change {
	chosen := collect.Where(e.options, func(o view.Option) bool { return !o.IsReserve })
	switch {
	case m.From != "" && m.To != "":
		return Switched
	case m.To != "" && e.wants(m.Subject, true):
		return HasReserve
	case m.To != "":
		return Gained
	case e.wants(m.Subject, false), e.wants(m.Subject, true) && len(e.sets) < len(chosen):
		return Lost
	}
	return Dropped
}

type namedSet struct{ id, title, subject string }

type enrolments struct {
	order []string
	byID  map[string]enrolment
}

func (e enrolments) onlyIn(other enrolments) []string {
	return collect.Where(e.order, func(id string) bool {
		_, isShared := other.byID[id]
		return !isShared
	})
}

func (t *Timetable) enrolments() enrolments {
	all := enrolments{byID: map[string]enrolment{}}
	for _, chooser := range t.view.Choosers {
		own := enrolment{name: t.view.Resources[chooser.Pupil].Name, class: chooser.Class, options: chooser.Options}
		for _, set := range t.SetsOf[chooser.Pupil] {
			section := t.view.Sections[set]
			first := t.instance.EventGroups[section.Group].Events[0]
			own.sets = append(own.sets, namedSet{t.instance.Events[first].ID, section.Title, section.Subject})
		}
		id := t.instance.Resources[chooser.Pupil].ID
		all.order, all.byID[id] = append(all.order, id), own
	}
	return all
}

func movesOf(was, is enrolment) (moves []Move) {
	without := func(sets, others []namedSet) []namedSet {
		return collect.Where(sets, func(set namedSet) bool {
			return !slices.ContainsFunc(others, func(other namedSet) bool { return other.id == set.id })
		})
	}
	name, class := cmp.Or(is.name, was.name), cmp.Or(is.class, was.class)
	for _, left := range without(was.sets, is.sets) {
		moves = append(moves, Move{Pupil: name, Class: class, Subject: left.subject, From: left.title})
	}
	for _, joined := range without(is.sets, was.sets) {
		at := slices.IndexFunc(moves, func(m Move) bool { return m.Subject == joined.subject && m.To == "" })
		if at < 0 {
			at, moves = len(moves), append(moves, Move{Pupil: name, Class: class, Subject: joined.subject})
		}
		moves[at].To = joined.title
	}
	for i := range moves {
		moves[i].Change = is.changeOf(moves[i])
	}
	return moves
}
