package edition

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/school/model/document"
)

// keepDetails keeps what another program's file cannot say, and what it says of nobody.
func keepDetails(earlier, later *document.Data) {
	keepOf(earlier.Subjects, later.Subjects, func(s *document.Subject) (string, *string) { return string(s.ID), &s.Short })
	keepOf(earlier.Teachers, later.Teachers, func(t *document.Teacher) (string, *string) { return string(t.ID), &t.Short })
	keepOf(earlier.Teachers, later.Teachers, func(t *document.Teacher) (string, *string) { return string(t.ID), &t.Colour })
	keepOf(earlier.Classes, later.Classes, func(c *document.Class) (string, *string) { return string(c.ID), &c.Year })
	keepOf(earlier.Classes, later.Classes, func(c *document.Class) (string, *int) { return string(c.ID), &c.Size })
	was := document.NewIndex(earlier).Subject
	for i, subject := range later.Subjects {
		if was[subject.ID] != nil {
			later.Subjects[i].Colour = cmp.Or(was[subject.ID].Colour, subject.Colour)
		}
	}
	later.Unfinished = collect.Where(earlier.Unfinished, func(row document.Row) bool { return !earlier.Has(row.ID) || later.Has(row.ID) })
}

// keepOf keeps one detail, unless a later thing has it.
func keepOf[Thing any, Detail comparable](earlier, later []Thing, detail func(*Thing) (id string, own *Detail)) {
	var none Detail
	hasIt := func(thing Thing) bool {
		_, own := detail(&thing)
		return *own != none
	}
	if slices.ContainsFunc(later, hasIt) {
		return
	}
	was := map[string]Detail{}
	for i := range earlier {
		id, own := detail(&earlier[i])
		was[id] = *own
	}
	for i := range later {
		id, own := detail(&later[i])
		*own = was[id]
	}
}
