package edition

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bellsat/bellsat/internal/school/model/document"
)

// keptIDs gives, by their Ids in the later data, the earlier Ids of the things that are the same.
func (m *Matching) keptIDs(earlier, later *document.Data) (kept map[string]string, wishesGone []string) {
	kept = map[string]string{}
	if earlier.Source != nil {
		return kept, []string{}
	}
	k := &keeper{kept: kept, taken: map[string]bool{}, was: document.NewIndex(earlier), is: document.NewIndex(later)}
	before, after := m.before.View, m.after.View
	for t, other := range m.times {
		if other != none {
			was, is := before.Times[t].ID, after.Times[other].ID
			keep(k, was.Week, is.Week)
			keep(k, was.Day, is.Day)
			keep(k, was.Period, is.Period)
		}
	}
	for r, other := range m.resources {
		if other != none {
			keep(k, before.Resources[r].ID, after.Resources[other].ID)
		}
	}
	for e, other := range m.events {
		if other != none {
			keep(k, before.Courses[e].ID, after.Courses[other].ID)
		}
	}
	k.keepSubjects(m.subjects)
	k.keepUnscheduled()
	k.keepGroups()
	return kept, k.keepWishes()
}

// keeper pairs the things that a view leaves out.
type keeper struct {
	kept    map[string]string
	taken   map[string]bool // earlier Ids
	was, is *document.Index
}

func keep[ID ~string](k *keeper, earlier, later ID) {
	if earlier != "" && later != "" && k.kept[string(later)] == "" && !k.taken[string(earlier)] {
		k.kept[string(later)], k.taken[string(earlier)] = string(earlier), true
	}
}

// keepEqual pairs in order those that are still free, and have equal keys.
func keepEqual[Thing any, ID ~string](k *keeper, was, is []Thing, id func(*Thing) ID, key func(x *document.Index, thing *Thing) string) {
	free := map[string][]ID{}
	for i := range was {
		if own := id(&was[i]); !k.taken[string(own)] {
			text := key(k.was, &was[i])
			free[text] = append(free[text], own)
		}
	}
	for i := range is {
		if own, text := id(&is[i]), key(k.is, &is[i]); k.kept[string(own)] == "" && len(free[text]) > 0 {
			keep(k, free[text][0], own)
			free[text] = free[text][1:]
		}
	}
}

// earlierIDs returns some of either edition's as the earlier one has them, sorted.
func earlierIDs[ID ~string](k *keeper, x *document.Index, ids ...ID) []string {
	var found []string
	for _, id := range ids {
		switch {
		case x == k.was || id == "":
			found = append(found, string(id))
		case k.kept[string(id)] == "":
			found = append(found, "new "+string(id))
		default:
			found = append(found, k.kept[string(id)])
		}
	}
	slices.Sort(found)
	return found
}

func (k *keeper) keepSubjects(later map[string]string) {
	keepEqual(k, k.was.Subjects, k.is.Subjects, func(s *document.Subject) document.SubjectID { return s.ID }, func(x *document.Index, s *document.Subject) string {
		if renamed := later[document.Fold(s.Name)]; x == k.was && renamed != "" {
			return renamed
		}
		return document.Fold(s.Name)
	})
}

// keepUnscheduled is for breaks, parallels, and what has no periods.
func (k *keeper) keepUnscheduled() {
	keepEqual(k, k.was.Cycle.Weeks, k.is.Cycle.Weeks, func(w *document.Week) document.WeekID { return w.ID },
		func(_ *document.Index, w *document.Week) string { return w.Name })
	keepEqual(k, k.was.Cycle.Days, k.is.Cycle.Days, func(d *document.Day) document.DayID { return d.ID },
		func(_ *document.Index, d *document.Day) string { return d.Name })
	periodID := func(p *document.Period) document.PeriodID { return p.ID }
	keepEqual(k, k.was.Cycle.Periods, k.is.Cycle.Periods, periodID, func(_ *document.Index, p *document.Period) string { return p.Name })
	keepEqual(k, k.was.Courses, k.is.Courses, func(c *document.Course) document.CourseID { return c.ID }, func(x *document.Index, c *document.Course) string {
		return fmt.Sprint(earlierIDs(k, x, c.Subject), earlierIDs(k, x, c.Classes...), earlierIDs(k, x, c.Teachers...))
	})
	keepEqual(k, k.was.Parallels, k.is.Parallels, func(p *document.Parallel) document.CourseID { return p.ID },
		func(_ *document.Index, p *document.Parallel) string { return document.Fold(p.Name) })
	for _, course := range k.is.Courses {
		if earlier := k.was.Course[document.CourseID(k.kept[string(course.ID)])]; earlier != nil {
			keep(k, earlier.Together, course.Together)
		}
	}
}

// keepGroups goes by their names, and then by the courses that have just one.
func (k *keeper) keepGroups() {
	places := func(x *document.Index) []document.GroupPlace {
		return slices.SortedFunc(maps.Values(x.Group), func(a, b document.GroupPlace) int { return strings.Compare(string(a.ID), string(b.ID)) })
	}
	keepEqual(k, places(k.was), places(k.is), func(g *document.GroupPlace) document.GroupID { return g.ID }, func(x *document.Index, g *document.GroupPlace) string {
		return fmt.Sprint(earlierIDs(k, x, g.Class.ID), document.Fold(g.Title()))
	})
	for _, course := range k.is.Courses {
		if earlier := k.was.Course[document.CourseID(k.kept[string(course.ID)])]; earlier != nil && len(earlier.Groups) == 1 && len(course.Groups) == 1 {
			keep(k, earlier.Groups[0], course.Groups[0])
		}
	}
}

// keepWishes pairs equal ones, and then those that are about the same. It names the rest.
func (k *keeper) keepWishes() (gone []string) {
	id := func(w *document.Wish) document.WishID { return w.ID }
	about := func(x *document.Index, w *document.Wish) string {
		return fmt.Sprint(w.Kind, w.Who.All, earlierIDs(k, x, w.Who.Named...), earlierIDs(k, x, w.Course), earlierIDs(k, x, w.Subjects...), earlierIDs(k, x, w.Others...))
	}
	keepEqual(k, k.was.Wishes, k.is.Wishes, id, func(x *document.Index, w *document.Wish) string {
		return fmt.Sprint(about(x, w), w.Number, earlierIDs(k, x, w.When.Weeks...), earlierIDs(k, x, w.When.Days...), earlierIDs(k, x, w.When.Periods...))
	})
	keepEqual(k, k.was.Wishes, k.is.Wishes, id, about)
	gone = []string{}
	for i := range k.was.Wishes {
		wish := &k.was.Wishes[i]
		isUsual := wish.Kind.Form().IsGeneral && wish.Kind.Form().Usual == wish.Importance && wish.Parts() == 0
		isWithin := func(later document.Wish) bool {
			return wish.Kind == document.Unavailable && later.Importance == wish.Importance &&
				about(k.is, &later) == about(k.was, wish) && k.covers(later.When, wish.When)
		}
		if !k.taken[string(wish.ID)] && !isUsual && !slices.ContainsFunc(k.is.Wishes, isWithin) {
			gone = append(gone, describe(k.was, wish))
		}
	}
	return gone
}

// covers reports whether some times of the later data take in all of some earlier ones.
func (k *keeper) covers(later, earlier document.When) bool {
	return coversIDs(k, later.Weeks, earlier.Weeks) && coversIDs(k, later.Days, earlier.Days) && coversIDs(k, later.Periods, earlier.Periods)
}

// coversIDs takes an empty list for all.
func coversIDs[ID ~string](k *keeper, later, earlier []ID) bool {
	kept := earlierIDs(k, k.is, later...)
	isLeftOut := func(id ID) bool { return !slices.Contains(kept, string(id)) }
	return len(later) == 0 || len(earlier) > 0 && !slices.ContainsFunc(earlier, isLeftOut)
}

func describe(x *document.Index, wish *document.Wish) string {
	var parts []string
	if who := x.WhoText(wish.Who); who != "" {
		parts = append(parts, who)
	}
	if wish.Course != "" {
		parts = append(parts, x.Title(x.Course[wish.Course]))
	}
	parts = slices.Concat(parts, document.Names(x, wish.Subjects), document.Names(x, wish.Others))
	if wish.Number > 0 || slices.Contains(document.Limits, wish.Kind) {
		parts = append(parts, fmt.Sprint(wish.Number))
	}
	parts = slices.Concat(parts, document.Names(x, wish.When.Weeks), document.Names(x, wish.When.Days), document.Names(x, wish.When.Periods))
	if parts == nil {
		return "The importance given to " + string(wish.Kind)
	}
	return string(wish.Kind) + ": " + strings.Join(parts, ", ")
}
