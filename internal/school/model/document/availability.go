package document

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
)

// IsAbout reports whether it takes in someone of a kind.
func (w Who) IsAbout(id ResourceID, kind ResourceKind) bool {
	return slices.Contains(w.Named, id) || slices.Contains(w.All, kind)
}

// SetUnavailable says how much it matters that someone is free at some times. With Off they are available then.
// A wish that names others too stays as it is for those. One about everyone of a kind is not touched.
// It changes the data in place.
func (d *Data) SetUnavailable(who ResourceID, times []Time, importance Importance) {
	slots := d.Cycle.Slots()
	// Each of these stands for the person's wishes that differ only in their times.
	likes := []Wish{{Kind: Unavailable, Importance: importance}}
	sets := []map[Time]bool{{}}
	var others []Wish
	for _, wish := range d.Wishes {
		isShared := len(wish.Who.Named) > 1 || wish.Who.All != nil
		if wish.Kind != Unavailable || !slices.Contains(wish.Who.Named, who) || isShared && !slices.ContainsFunc(times, wish.When.Has) {
			others = append(others, wish)
			continue
		}
		at := slices.IndexFunc(likes, func(like Wish) bool { return like.Importance == wish.Importance && maps.Equal(like.Notes, wish.Notes) })
		if at < 0 {
			at = len(likes)
			likes = append(likes, Wish{Kind: Unavailable, Importance: wish.Importance, Origin: Origin{Notes: wish.Notes}})
			sets = append(sets, map[Time]bool{})
		}
		for _, slot := range slots {
			sets[at][slot.Time] = sets[at][slot.Time] || wish.When.Has(slot.Time) && !slices.Contains(times, slot.Time)
		}
		if isShared {
			wish.Who.Named, wish.Spelling = collect.Where(wish.Who.Named, func(id ResourceID) bool { return id != who }), ""
			others = append(others, wish)
		}
	}
	for _, t := range times {
		sets[0][t] = sets[0][t] || importance != Off
	}
	d.Wishes = others
	for i, like := range likes {
		for _, like.When = range d.Cycle.covering(sets[i]) {
			like.Who = Who{Named: []ResourceID{who}}
			d.PutWish(like)
		}
	}
}

// covering returns a few choices that have just some times between them.
func (c *Cycle) covering(times map[Time]bool) (choices []When) {
	var ofWeeks []When
	for _, week := range c.Weeks {
		var ofDays []When
		for _, day := range c.Days {
			slots := c.SlotsOf(week.ID, day.ID)
			chosen := collect.Where(slots, func(s Slot) bool { return times[s.Time] })
			when := When{Weeks: []WeekID{week.ID}, Days: []DayID{day.ID}}
			for i := 0; len(chosen) < len(slots) && i < len(chosen); i++ {
				when.Periods = append(when.Periods, chosen[i].Period)
			}
			if chosen != nil {
				ofDays = append(ofDays, when)
			}
		}
		for _, alike := range collect.GroupBy(ofDays, func(w When) string { return fmt.Sprint(w.Periods) }) {
			for _, other := range alike[1:] {
				alike[0].Days = append(alike[0].Days, other.Days...)
			}
			ofWeeks = append(ofWeeks, alike[0])
		}
	}
	for _, alike := range collect.GroupBy(ofWeeks, func(w When) string { return fmt.Sprint(w.Days, w.Periods) }) {
		when := alike[0]
		for _, other := range alike[1:] {
			when.Weeks = append(when.Weeks, other.Weeks...)
		}
		if len(when.Weeks) == len(c.Weeks) {
			when.Weeks = nil
		}
		if len(when.Days) == len(c.Days) {
			when.Days = nil
		}
		choices = append(choices, when)
	}
	return choices
}
