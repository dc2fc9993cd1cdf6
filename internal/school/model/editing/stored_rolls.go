package editing

import (
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

func (d *Draft) storedRolls() []document.Roll {
	idsOf := func(pupils []xhstt.ResourceIndex) (ids []document.ResourceID) {
		for _, r := range pupils {
			ids = append(ids, d.View.Resources[r].ID)
		}
		return ids
	}
	var rolls []document.Roll
	for i, roll := range d.Rolls {
		rolls = append(rolls, document.Roll{Set: d.View.Sections[i].ID, Pupils: idsOf(roll.Pupils), Pinned: idsOf(roll.Pinned), KeptOut: idsOf(roll.KeptOut)})
	}
	return document.SortedRolls(rolls)
}

// rolls puts the stored ones in place of some others.
func (k *loader) rolls(seats *seating, rolls []Roll, stored []document.Roll) error {
	isListed := make([]bool, len(rolls))
	for i, own := range stored {
		at := slices.IndexFunc(k.View.Sections, func(s view.Section) bool { return s.ID == own.Set })
		var err error
		switch {
		case at < 0:
			err = fmt.Errorf("no set has the course %.100q as its first", own.Set)
		case isListed[at]:
			err = fmt.Errorf("%s is listed twice; put all its pupils in one entry", k.View.Sections[at].Title)
		default:
			isListed[at] = true
			rolls[at], err = k.roll(seats, own, view.SectionIndex(at))
		}
		if err != nil {
			return document.Fault{Pointer: fmt.Sprint("/sets/", i), Cause: err.Error()}
		}
	}
	return nil
}

func (k *loader) roll(seats *seating, stored document.Roll, section view.SectionIndex) (Roll, error) {
	var lists [3][]xhstt.ResourceIndex
	for i, ids := range [][]document.ResourceID{stored.Pupils, stored.Pinned, stored.KeptOut} {
		for _, id := range ids {
			r, isKnown := k.resources[id]
			if !isKnown || seats.types == nil || !seats.types[k.Instance.Resources[r].Type] {
				return Roll{}, fmt.Errorf("no pupil who chooses has the Id %.100q", id)
			}
			lists[i] = append(lists[i], r)
		}
		lists[i] = sorted.Distinct(lists[i])
	}
	roll, title := Roll{lists[0], lists[1], lists[2]}, k.View.Sections[section].Title
	switch {
	case len(roll.Pupils) > seats.capacity[section]:
		return roll, fmt.Errorf("%s has %d pupils, but places for only %d who chose its subject", title, len(roll.Pupils), seats.capacity[section])
	case !sorted.Includes(roll.Pupils, roll.Pinned) || slices.ContainsFunc(roll.KeptOut, roll.Has):
		return roll, fmt.Errorf("those who are pinned in %s must be among its pupils, and those who are kept out must not", title)
	}
	return roll, nil
}
