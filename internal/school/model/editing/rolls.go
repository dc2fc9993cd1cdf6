package editing

import (
	"context"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/engine/reseat"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// Roll says who is in a set. Its lists are ascending.
type Roll struct {
	Pupils  []xhstt.ResourceIndex
	Pinned  []xhstt.ResourceIndex // those of them whom a search must leave there
	KeptOut []xhstt.ResourceIndex // those whom a search must not put there
}

// Has reports whether a pupil is in the set.
func (r Roll) Has(pupil xhstt.ResourceIndex) bool { return sorted.Has(r.Pupils, pupil) }

// IsPinned reports whether a pupil is pinned in the set, or out of it.
func (r Roll) IsPinned(pupil xhstt.ResourceIndex) bool {
	return sorted.Has(r.Pinned, pupil) || sorted.Has(r.KeptOut, pupil)
}

func (r Roll) hasPins() bool { return len(r.Pinned)+len(r.KeptOut) > 0 }

func with(pupils []xhstt.ResourceIndex, others ...xhstt.ResourceIndex) []xhstt.ResourceIndex {
	return sorted.Distinct(slices.Concat(pupils, others))
}

func without(pupils []xhstt.ResourceIndex, others ...xhstt.ResourceIndex) []xhstt.ResourceIndex {
	return collect.Where(pupils, func(r xhstt.ResourceIndex) bool { return !slices.Contains(others, r) })
}

func (r Roll) unpinning(pupil xhstt.ResourceIndex) Roll {
	return Roll{r.Pupils, without(r.Pinned, pupil), without(r.KeptOut, pupil)}
}

func (r Roll) striking(pupil xhstt.ResourceIndex) Roll {
	return Roll{without(r.Pupils, pupil), without(r.Pinned, pupil), without(r.KeptOut, pupil)}
}

// WithRolls returns the draft with other pupils in its sets. It takes a roll for each.
func (d *Draft) WithRolls(rolls []Roll) (*Draft, error) { return d.withBoth(d.Lessons, rolls) }

// underPins returns the rolls of some meets, as far as the draft's pins allow.
func (d *Draft) underPins(meets []xhstt.Meet) []Roll {
	rolls := d.rollsIn(meets)
	if !d.HasPupilPins() {
		return rolls
	}
	for _, chooser := range d.View.Choosers {
		for _, option := range chooser.Options {
			own := d.SectionFor(chooser.Pupil, option)
			for i := 0; own != view.NoSection && d.Rolls[own].IsPinned(chooser.Pupil) && i < len(option.Sections); i++ {
				rolls[option.Sections[i]] = rolls[option.Sections[i]].striking(chooser.Pupil)
			}
		}
	}
	for i, own := range d.Rolls {
		rolls[i] = Roll{with(without(rolls[i].Pupils, own.KeptOut...), own.Pinned...), own.Pinned, own.KeptOut}
	}
	return rolls
}

// ViewWithPins returns the school's view, with who is pinned out of each set.
func (d *Draft) ViewWithPins() *view.School {
	if !d.HasPupilPins() {
		return d.View
	}
	shown := *d.View
	shown.Sections = slices.Clone(shown.Sections)
	for i, roll := range d.Rolls {
		shown.Sections[i].KeptOut = roll.KeptOut
	}
	return &shown
}

// HasPupilPins reports whether any pupil is pinned in a set, or out of one.
func (d *Draft) HasPupilPins() bool { return slices.ContainsFunc(d.Rolls, Roll.hasPins) }

func (d *Draft) keepsPupilPins(meets []xhstt.Meet) bool {
	if !d.HasPupilPins() {
		return true
	}
	for i, roll := range d.rollsIn(meets) {
		if !sorted.Includes(roll.Pupils, d.Rolls[i].Pinned) || slices.ContainsFunc(d.Rolls[i].KeptOut, roll.Has) {
			return false
		}
	}
	return true
}

// PupilLocks returns rules that keep the pinned pupils in their sets or out of them, or else all others in theirs.
// They have no names and no weights yet.
func (d *Draft) PupilLocks(pinned bool) (locks []xhstt.Constraint) {
	add := func(section view.Section, pupils []xhstt.ResourceIndex, count int, duty string) {
		if len(pupils) > 0 {
			locks = append(locks, xhstt.Constraint{
				Kind: xhstt.StudentChoice, Resources: pupils, Sections: []xhstt.EventGroupIndex{section.Group},
				Limits: xhstt.Range{Min: count, Max: count}, Gloss: xhstt.Gloss{Duty: duty + section.Title},
			})
		}
	}
	for i, roll := range d.Rolls {
		if pinned {
			add(d.View.Sections[i], roll.Pinned, 1, "stay in ")
			add(d.View.Sections[i], roll.KeptOut, 0, "stay out of ")
		} else {
			add(d.View.Sections[i], without(roll.Pupils, roll.Pinned...), 1, "stay in ")
		}
	}
	return locks
}

// SectionFor returns the set in which a pupil has a subject, or view.NoSection.
func (d *Draft) SectionFor(pupil xhstt.ResourceIndex, option view.Option) view.SectionIndex {
	if at := slices.IndexFunc(option.Sections, func(s view.SectionIndex) bool { return d.Rolls[s].Has(pupil) }); at >= 0 {
		return option.Sections[at]
	}
	return view.NoSection
}

// IsPupilPinned reports whether a pupil is pinned in a set of a subject, or out of it.
func (d *Draft) IsPupilPinned(pupil xhstt.ResourceIndex, option view.Option) bool {
	return slices.ContainsFunc(option.Sections, func(s view.SectionIndex) bool { return d.Rolls[s].IsPinned(pupil) })
}

// optionWith returns a pupil's choices, and the one among them that has a set.
func (d *Draft) optionWith(pupil xhstt.ResourceIndex, section view.SectionIndex) (all []view.Option, own view.Option, err error) {
	for _, chooser := range d.View.Choosers {
		for i := 0; chooser.Pupil == pupil && i < len(chooser.Options); i++ {
			if slices.Contains(chooser.Options[i].Sections, section) {
				return chooser.Options, chooser.Options[i], nil
			}
		}
	}
	return nil, own, fmt.Errorf("%s has not chosen %s", d.View.Resources[pupil].Name, d.View.Sections[section].Subject)
}

// MovePupil pins a pupil in a set that has room, in place of any other of its subject. It may clash.
// If they would then have more subjects than they chose, it takes the place of their last reserve.
func (d *Draft) MovePupil(pupil xhstt.ResourceIndex, to view.SectionIndex) (*Draft, error) {
	options, option, err := d.optionWith(pupil, to)
	if err != nil {
		return nil, err
	}
	if !d.hasRoomFor(pupil, to) {
		return nil, fmt.Errorf("%s is full; move another pupil out first, or give it more places", d.View.Sections[to].Title)
	}
	given, isPossible := d.givenUpFor(pupil, options, option)
	if !isPossible {
		return nil, fmt.Errorf("%s has every subject that they chose; take them out of one before they have a reserve", d.View.Resources[pupil].Name)
	}
	rolls := slices.Clone(d.Rolls)
	for _, s := range slices.Concat(option.Sections, given) {
		rolls[s] = rolls[s].striking(pupil)
	}
	rolls[to].Pupils, rolls[to].Pinned = with(rolls[to].Pupils, pupil), with(rolls[to].Pinned, pupil)
	return d.WithRolls(rolls)
}

func (d *Draft) hasRoomFor(pupil xhstt.ResourceIndex, s view.SectionIndex) bool {
	return d.Rolls[s].Has(pupil) || len(d.Rolls[s].Pupils) < d.seating.capacity[s]
}

// givenUpFor returns the sets of the reserve that must go if a pupil is to have a subject. There are none if they have room for it.
func (d *Draft) givenUpFor(pupil xhstt.ResourceIndex, options []view.Option, wanted view.Option) (given []view.SectionIndex, isPossible bool) {
	chosen := collect.Where(options, func(o view.Option) bool { return !o.IsReserve })
	held := collect.Where(options, func(o view.Option) bool { return d.SectionFor(pupil, o) != view.NoSection })
	if len(held) < len(chosen) || d.SectionFor(pupil, wanted) != view.NoSection {
		return nil, true
	}
	reserves := collect.Where(held, func(o view.Option) bool { return o.IsReserve })
	if reserves == nil {
		return nil, false
	}
	return reserves[len(reserves)-1].Sections, true
}

// TakeOut leaves a pupil without the subject of a set, and pins them so.
func (d *Draft) TakeOut(pupil xhstt.ResourceIndex, of view.SectionIndex) (*Draft, error) {
	_, option, err := d.optionWith(pupil, of)
	if err != nil {
		return nil, err
	}
	rolls := slices.Clone(d.Rolls)
	for _, s := range option.Sections {
		rolls[s] = rolls[s].striking(pupil)
		rolls[s].KeptOut = with(rolls[s].KeptOut, pupil)
	}
	return d.WithRolls(rolls)
}

// PlacePupils finds sets for as many as it can of those who lack a choice. It moves no lesson, no pinned pupil, and few others.
func (d *Draft) PlacePupils(ctx context.Context) (*Draft, error) {
	constraints := slices.Clone(d.Instance.Constraints)
	for _, lock := range d.PupilLocks(true) {
		lock.Required, lock.Weight = true, heaviestPin
		constraints = append(constraints, lock)
	}
	seated, err := reseat.Keeping(ctx, d.Instance.With(constraints), d.Solution())
	if err != nil {
		return nil, err
	}
	return d.WithRolls(d.underPins(seated.Meets))
}

// heaviestPin outweighs any clashes that a pupil's pin causes.
const heaviestPin = 1000

// UnpinPupil lets a search decide again whether a pupil has the subject of a set, and in which.
func (d *Draft) UnpinPupil(pupil xhstt.ResourceIndex, of view.SectionIndex) *Draft {
	_, option, _ := d.optionWith(pupil, of) // one who has not chosen it can only be pinned in that set
	next := *d
	next.Rolls = slices.Clone(d.Rolls)
	for _, s := range append([]view.SectionIndex{of}, option.Sections...) {
		next.Rolls[s] = next.Rolls[s].unpinning(pupil)
	}
	return &next
}

// UnpinPupils returns the draft in which none is pinned.
func (d *Draft) UnpinPupils() *Draft {
	next := *d
	next.Rolls = slices.Clone(d.Rolls)
	for i, roll := range d.Rolls {
		next.Rolls[i] = Roll{Pupils: roll.Pupils}
	}
	return &next
}
