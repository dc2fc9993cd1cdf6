// Package choices says how a timetable meets the pupils' choices: who is in each set, who is left
// without a subject and why, and which subjects collide. The keys of its types are those that commands print.
package choices

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/strain"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Outcome is how the choices have fared.
type Outcome struct {
	Pupils   int `json:"pupils"`
	Choices  int `json:"choices"` // without reserves
	Met      int `json:"met"`
	Reserves int `json:"reserves"` // that stand in for some of the others
	Left     int `json:"left"`     // that are neither met nor stood in for
	// Unmet has the choices that are not met, those without a reserve first.
	Unmet      []Miss      `json:"unmet"`
	Collisions []Collision `json:"collisions"` // the commonest first
}

// Cause is the kind of reason for a [Miss].
type Cause string

// The causes.
const (
	Full     Cause = "full"      // more places would help
	Collides Cause = "collision" // the sets with room, or all, do not fit the pupil's week
	Unplaced Cause = "unplaced"  // one has a place and fits
	TakenOut Cause = "taken_out" // the pupil is pinned out of the subject
)

// Miss is a subject that a pupil has chosen and does not get.
type Miss struct {
	Resource xhstt.ResourceIndex `json:"-"`
	Option   int                 `json:"-"` // among the pupil's
	Pupil    string              `json:"pupil"`
	Class    string              `json:"class,omitempty"`
	Subject  string              `json:"subject"`
	Reserve  string              `json:"reserve,omitempty"` // that the pupil has instead
	Cause    Cause               `json:"cause"`
	Reason   string              `json:"reason"`
	// With has the subjects of the lessons that are in the way.
	With []string `json:"collides_with,omitempty"`
}

// Collision is two subjects, and how many pupils lack one of them with the other in the way.
type Collision struct {
	Subjects [2]string `json:"subjects"`
	Pupils   int       `json:"pupils"`
}

// Timetable is one of a school with choices.
type Timetable struct {
	view.Seating
	view     *view.School
	instance *xhstt.Instance
	meets    [][]xhstt.Meet        // by event
	setOf    []view.SectionIndex   // by event
	timesOf  [][]xhstt.TimeIndex   // by set, ascending
	weeks    [][]*xhstt.Meet       // by pupil
	ceilings [][]*xhstt.Constraint // by pupil
}

// New takes the meets by event, with their resources filled in.
func New(shown *view.School, in *xhstt.Instance, meets [][]xhstt.Meet) *Timetable {
	t := &Timetable{Seating: shown.Seating(in, meets), view: shown, instance: in, meets: meets, setOf: shown.SectionsByEvent(in)}
	t.weeks, t.ceilings = make([][]*xhstt.Meet, len(in.Resources)), make([][]*xhstt.Constraint, len(in.Resources))
	for _, own := range meets {
		for i := range own {
			for _, r := range own[i].Resources {
				if shown.IsPupil(r) {
					t.weeks[r] = append(t.weeks[r], &own[i])
				}
			}
		}
	}
	for set := range view.SectionIndex(len(shown.Sections)) {
		var times []xhstt.TimeIndex
		for _, meet := range t.meetsOf(set) {
			times = append(times, view.TimesOf(meet)...)
		}
		t.timesOf = append(t.timesOf, sorted.Distinct(times))
	}
	for i := range in.Constraints {
		if c := &in.Constraints[i]; strain.IsCeiling(c) {
			for _, r := range c.Resources {
				t.ceilings[r] = append(t.ceilings[r], c)
			}
		}
	}
	return t
}

// Of returns nil for a school in which nobody chooses.
func Of(shown *view.School, in *xhstt.Instance, solution *xhstt.Solution) (*Outcome, error) {
	if len(shown.Choosers) == 0 {
		return nil, nil //nolint:nilnil // there is nothing to say
	}
	meets, err := in.MeetsByEvent(solution)
	if err != nil {
		return nil, err
	}
	return New(shown, in, meets).Outcome(), nil
}

// SetOf returns an event's, or [view.NoSection].
func (t *Timetable) SetOf(e xhstt.EventIndex) view.SectionIndex { return t.setOf[e] }

// Outcome looks at every choice.
func (t *Timetable) Outcome() *Outcome {
	o := &Outcome{Pupils: len(t.view.Choosers), Unmet: []Miss{}}
	for i := range t.view.Choosers {
		chooser := &t.view.Choosers[i]
		for _, option := range chooser.Options {
			if !option.IsReserve {
				o.Choices++
			}
		}
		o.Unmet = append(o.Unmet, t.Misses(chooser)...)
	}
	var left, stoodIn []Miss
	for _, miss := range view.ByName(o.Unmet, func(m Miss) string { return m.Pupil }) {
		if miss.Reserve == "" {
			left = append(left, miss)
		} else {
			stoodIn = append(stoodIn, miss)
		}
	}
	o.Unmet = append(append(o.Unmet[:0], left...), stoodIn...)
	o.Met, o.Reserves, o.Left = o.Choices-len(o.Unmet), len(stoodIn), len(left)
	o.Collisions = collisionsOf(o.Unmet)
	return o
}

// Misses returns one pupil's.
func (t *Timetable) Misses(chooser *view.Chooser) []Miss {
	misses, reserveSets := t.lacks(chooser)
	fitting := make([]view.Option, len(misses))
	for i := range misses {
		p := t.prospectsOf(chooser.Pupil, chooser.Options[misses[i].Option], reserveSets)
		t.explain(&misses[i], p)
		fitting[i] = view.Option{Subject: misses[i].Subject, Sections: p.open}
		if p.open == nil {
			fitting[i].Sections = p.full
		}
	}
	t.explainRivals(misses, fitting)
	return misses
}

// Lacks is like Misses, without the reasons.
func (t *Timetable) Lacks(chooser *view.Chooser) []Miss {
	misses, _ := t.lacks(chooser)
	return misses
}

// lacks has the sets of the pupil's reserves too. A first choice would replace one, so they are not in its way.
func (t *Timetable) lacks(chooser *view.Chooser) (misses []Miss, reserveSets []view.SectionIndex) {
	taken := chooser.Taken(t.SetsOf[chooser.Pupil])
	var reserves []int
	for i, option := range chooser.Options {
		if option.IsReserve && taken[i] != view.NoSection {
			reserves, reserveSets = append(reserves, i), append(reserveSets, taken[i])
		}
	}
	for i, option := range chooser.Options {
		if option.IsReserve || taken[i] != view.NoSection {
			continue
		}
		miss := Miss{Resource: chooser.Pupil, Option: i, Pupil: t.view.Resources[chooser.Pupil].Name, Class: chooser.Class, Subject: option.Subject}
		if len(reserves) > 0 {
			miss.Reserve, reserves = chooser.Options[reserves[0]].Subject, reserves[1:]
		}
		misses = append(misses, miss)
	}
	return misses, reserveSets
}

func collisionsOf(misses []Miss) []Collision {
	type charge struct {
		pupil    xhstt.ResourceIndex
		subjects [2]string
	}
	collisions, positions, isCounted := []Collision{}, map[[2]string]int{}, map[charge]bool{}
	for _, miss := range misses {
		for _, other := range miss.With {
			pair := [2]string{min(miss.Subject, other), max(miss.Subject, other)}
			if _, isKnown := positions[pair]; !isKnown {
				positions[pair], collisions = len(collisions), append(collisions, Collision{Subjects: pair})
			}
			if own := (charge{miss.Resource, pair}); !isCounted[own] {
				isCounted[own] = true
				collisions[positions[pair]].Pupils++
			}
		}
	}
	slices.SortFunc(collisions, func(a, b Collision) int {
		return cmp.Or(b.Pupils-a.Pupils, slices.Compare(a.Subjects[:], b.Subjects[:]))
	})
	return collisions
}
