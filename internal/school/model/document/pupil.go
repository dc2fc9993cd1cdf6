package document

import (
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
)

// PupilKind is that of a single pupil. It is not among ResourceKinds, since no course names one.
const PupilKind ResourceKind = "pupil"

// Pupil is one who chooses subjects, and attends one set of each beside the lessons of a class.
type Pupil struct {
	Person
	Class    ResourceID  `json:"class,omitempty"`
	Groups   []GroupID   `json:"groups,omitempty" jsonschema:"Of that class, and one of each division at most"`
	Subjects []SubjectID `json:"subjects,omitempty" jsonschema:"Those that are chosen"`
	Reserves []SubjectID `json:"reserves,omitempty" jsonschema:"Each may stand in for a subject that cannot be had, the first by preference"`
	Origin
}

// Attends reports whether a pupil is in the lessons of some classes, or of some groups of those.
func (x *Index) Attends(p *Pupil, classes []ResourceID, groups []GroupID) bool {
	if !slices.Contains(classes, p.Class) {
		return false
	}
	ofClass := collect.Where(groups, func(id GroupID) bool { return x.Group[id].Class.ID == p.Class })
	return ofClass == nil || slices.ContainsFunc(ofClass, func(id GroupID) bool { return slices.Contains(p.Groups, id) })
}

// indexPupils calls two of one name by their classes too.
func (x *Index) indexPupils() {
	x.Pupil = byID(x.Pupils, func(p *Pupil) ResourceID { return p.ID })
	bearers := make(map[string]int, len(x.Pupils))
	for _, p := range x.Pupils {
		bearers[Fold(p.Name)]++
	}
	for _, p := range x.Pupils {
		name := p.Name
		if p.Class != "" && bearers[Fold(p.Name)] > 1 {
			name += " (" + Name(x, p.Class) + ")"
		}
		x.names[string(p.ID)], x.kinds[p.ID] = name, PupilKind
	}
}

// IsAboutSets reports whether a kind of wish means nothing to a school without them.
func (k WishKind) IsAboutSets() bool { return k == ChoicesMet || k == EvenSets }

// MayNamePupils reports whether a wish can be about single pupils.
func (w *Wish) MayNamePupils() bool {
	return w.Kind == ChoicesMet || w.BindsPupils()
}

// BindsPupils reports whether a wish that is about a class holds for each of its pupils too, with their sets.
func (w *Wish) BindsPupils() bool {
	ceilings := []WishKind{Unavailable, NotAt, OnlyAt, Lunch, MostPerDay, MostInARow}
	return slices.Contains(ceilings, w.Kind) && len(w.Subjects) == 0 && w.Course == ""
}

// HasChoices reports whether a school says anything of pupils or sets.
func (s *School) HasChoices() bool {
	isSet := func(c Course) bool { return c.IsSet() }
	isAboutSets := func(w Wish) bool { return w.Kind.IsAboutSets() }
	hasRolls := func(d Draft) bool { return len(d.Rolls) > 0 }
	return len(s.Pupils) > 0 || slices.ContainsFunc(s.Courses, isSet) ||
		slices.ContainsFunc(s.Wishes, isAboutSets) || slices.ContainsFunc(s.Drafts, hasRolls)
}

func (p *Pupil) remove(gone removal) {
	if gone[string(p.Class)] {
		p.Class = ""
	}
	from(gone, &p.Groups)
	from(gone, &p.Subjects)
	from(gone, &p.Reserves)
}

// dropRepeats leaves each subject in the first place that has it.
func (p *Pupil) dropRepeats() {
	p.Subjects = distinct(p.Subjects)
	p.Reserves = collect.Where(distinct(p.Reserves), func(id SubjectID) bool { return !slices.Contains(p.Subjects, id) })
}
