package fet

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/school/model/document"
	"github.com/bellsat/bellsat/xhstt"
)

// streamOf is the same for the activities that Bellsat spreads as one course.
func (m *importer) streamOf(e xhstt.EventIndex) string {
	c := &m.drafts[e]
	if c.Classes == nil {
		return fmt.Sprint(c.Subject, c.Teachers)
	}
	return fmt.Sprint(c.Subject, c.Classes, c.Groups)
}

// distance is a constraint of min days, and the events of the streams that it counts for.
type distance struct {
	entry
	days            int
	listed, claimed []xhstt.EventIndex
}

// importMinDays gives each stream the strongest constraint that lists all of it, since one wish of the kind counts for it.
func (m *importer) importMinDays(entries []entry) {
	var distances []*distance
	for _, e := range entries {
		d := &distance{entry: e, days: min(e.number("MinDays"), len(m.realDays())), listed: sorted.Distinct(m.listed(e, "Activity_Id"))}
		if len(d.listed) < 2 {
			continue
		}
		if !e.isHard() && e.truth(true, "Consecutive_If_Same_Day", "Adjacent_If_Broken") {
			m.losses.Add(LeftOut, "consecutive if on the same day", 1)
		}
		if e.percent > 0 && d.days > 0 {
			distances = append(distances, d)
		}
	}
	slices.SortStableFunc(distances, func(a, b *distance) int { return cmp.Or(cmp.Compare(b.percent, a.percent), b.days-a.days) })
	for _, stream := range collect.GroupBy(m.allEvents(), m.streamOf) {
		at := slices.IndexFunc(distances, func(d *distance) bool { return len(stream) > 1 && sorted.Includes(d.listed, stream) })
		if at >= 0 {
			distances[at].claimed = append(distances[at].claimed, stream...)
		}
	}
	for _, alike := range collect.GroupBy(distances, func(d *distance) string { return fmt.Sprint(d.days, d.importance()) }) {
		m.importDistances(alike)
	}
}

func (m *importer) importDistances(alike []*distance) {
	var events []xhstt.EventIndex
	for _, d := range alike {
		events = append(events, d.claimed...)
	}
	wishes, reached := m.wishesAbout(sorted.Distinct(events))
	for _, wish := range wishes {
		wish.Kind, wish.Importance = document.DaysApart, alike[0].importance()
		wish.Number = (alike[0].days-1)*m.perRealDay + 1
		m.addWish(wish)
	}
	for _, d := range alike {
		kept := collect.Where(d.claimed, func(e xhstt.EventIndex) bool { return sorted.Has(reached, e) })
		fate := FateOf(len(kept), len(d.listed))
		if m.perRealDay > 1 || len(collect.GroupBy(d.listed, m.streamOf)) > 1 {
			fate = fate.Weakened()
		}
		m.losses.Add(fate, d.name, 1)
	}
}
