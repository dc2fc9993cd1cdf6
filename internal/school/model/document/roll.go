package document

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
)

// Roll says who is in one set of a draft. The order of its lists means nothing.
type Roll struct {
	Set     CourseID     `json:"set" jsonschema:"Its first course"`
	Pupils  []ResourceID `json:"pupils,omitempty" jsonschema:"They attend all its lessons"`
	Pinned  []ResourceID `json:"pinned,omitempty" jsonschema:"Those of them whom a search must leave there"`
	KeptOut []ResourceID `json:"kept_out,omitempty" jsonschema:"Those whom a search must not put there"`
}

// IsEmpty reports whether it names nobody.
func (r Roll) IsEmpty() bool { return len(r.Pupils)+len(r.Pinned)+len(r.KeptOut) == 0 }

// without returns what another roll lacks of it.
func (r Roll) without(other Roll) Roll {
	beyond := func(own, others []ResourceID) []ResourceID {
		return collect.Where(own, func(id ResourceID) bool { return !slices.Contains(others, id) })
	}
	return Roll{r.Set, beyond(r.Pupils, other.Pupils), beyond(r.Pinned, other.Pinned), beyond(r.KeptOut, other.KeptOut)}
}

// rollsWithout returns what some rolls have beyond some others.
func rollsWithout(rolls, others []Roll) (left []Roll) {
	bySet := byID(others, func(r *Roll) CourseID { return r.Set })
	for _, roll := range rolls {
		if other := bySet[roll.Set]; other != nil {
			roll = roll.without(*other)
		}
		if !roll.IsEmpty() {
			left = append(left, roll)
		}
	}
	return left
}

// SortedRolls returns one for each set that some rolls name anyone for. They and their lists are in the order of their Ids.
func SortedRolls(rolls []Roll) (all []Roll) {
	for _, parts := range collect.GroupBy(rolls, func(r Roll) CourseID { return r.Set }) {
		whole := Roll{Set: parts[0].Set}
		for _, part := range parts {
			whole.Pupils = append(whole.Pupils, part.Pupils...)
			whole.Pinned = append(whole.Pinned, part.Pinned...)
			whole.KeptOut = append(whole.KeptOut, part.KeptOut...)
		}
		slices.Sort(whole.Pupils)
		slices.Sort(whole.Pinned)
		slices.Sort(whole.KeptOut)
		if !whole.IsEmpty() {
			all = append(all, whole)
		}
	}
	slices.SortFunc(all, func(a, b Roll) int { return cmp.Compare(a.Set, b.Set) })
	return all
}

// PinsAlone returns the draft with only the lessons and the pupils that are pinned.
func (d *Draft) PinsAlone() Draft {
	alone := *d
	alone.Lessons = collect.Where(d.Lessons, func(l Lesson) bool { return l.IsPinned })
	alone.Rolls = slices.Clone(d.Rolls)
	for i, roll := range alone.Rolls {
		alone.Rolls[i].Pupils = roll.Pinned
	}
	alone.Rolls = SortedRolls(alone.Rolls)
	return alone
}
