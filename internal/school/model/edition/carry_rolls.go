package edition

import (
	"cmp"
	"slices"

	"github.com/bellsat/bellsat/internal/base/collect"
	"github.com/bellsat/bellsat/internal/base/sorted"
	"github.com/bellsat/bellsat/internal/core/words"
	"github.com/bellsat/bellsat/internal/school/model/editing"
	"github.com/bellsat/bellsat/internal/school/model/view"
	"github.com/bellsat/bellsat/xhstt"
)

// LostPlaces is the pupils who leave one set for one reason.
type LostPlaces struct {
	Set    string   `json:"set"`
	Pupils []string `json:"pupils"`
	Reason string   `json:"reason"`
	// IsMissed is set if they have lost a subject that they would have kept.
	IsMissed bool `json:"-"`
}

func (l LostPlaces) String() string {
	return words.Series(l.Pupils) + " in " + l.Set + ": " + l.Reason
}

// place is that of a pupil in a set of the earlier edition.
type place struct {
	pupil    xhstt.ResourceIndex
	section  view.SectionIndex
	isPinned bool
}

// registrar fills the sets of the later edition.
type registrar struct {
	*carrier
	rolls   []editing.Roll
	options map[xhstt.ResourceIndex][]view.Option // by later pupil
	lacks   map[xhstt.ResourceIndex]int           // how many of their choices each of those is without so far
}

// carryRolls keeps each pupil in their sets as far as those still have room, and are still wanted.
// Pinned pupils are the last to go, and those who have a subject as a reserve the first.
func (c *carrier) carryRolls() []editing.Roll {
	r := &registrar{c, make([]editing.Roll, len(c.after.View.Sections)), map[xhstt.ResourceIndex][]view.Option{}, map[xhstt.ResourceIndex]int{}}
	for _, chooser := range c.after.View.Choosers {
		r.options[chooser.Pupil] = append(r.options[chooser.Pupil], chooser.Options...)
		r.lacks[chooser.Pupil] += len(collect.Where(chooser.Options, func(o view.Option) bool { return !o.IsReserve }))
	}
	var places []place
	for s, roll := range c.draft.Rolls {
		for _, pupil := range roll.Pupils {
			places = append(places, place{pupil, view.SectionIndex(s), roll.IsPinned(pupil)})
		}
	}
	for _, p := range collect.Where(places, r.meetsChoice) {
		r.lacks[r.resources[p.pupil]]--
	}
	slices.SortStableFunc(places, func(a, b place) int { return r.turnOf(a) - r.turnOf(b) })
	for _, turn := range collect.GroupBy(places, r.turnOf) {
		r.admitAll(turn)
	}
	for i, lost := range r.LostPlaces {
		r.LostPlaces[i].Pupils = view.ByName(lost.Pupils, func(name string) string { return name })
	}
	for s, roll := range c.draft.Rolls {
		for _, pupil := range roll.KeptOut {
			r.keepOut(place{pupil: pupil, section: view.SectionIndex(s)})
		}
	}
	for i, roll := range r.rolls {
		r.rolls[i] = editing.Roll{Pupils: sorted.Distinct(roll.Pupils), Pinned: sorted.Distinct(roll.Pinned), KeptOut: sorted.Distinct(roll.KeptOut)}
	}
	return r.rolls
}

// admitAll spreads the losses among places of one turn. The sets that can keep fewest go first, since they have least choice.
func (r *registrar) admitAll(places []place) {
	sets := collect.GroupBy(places, func(p place) view.SectionIndex { return r.sections[p.section] })
	slices.SortStableFunc(sets, func(a, b []place) int { return r.vacancies(a) - r.vacancies(b) })
	for _, claims := range sets {
		slices.SortStableFunc(claims, r.byNeed)
		for _, p := range claims {
			reason, isMissed := r.admit(p)
			if reason == "" {
				continue
			}
			r.losePlace(p, reason, isMissed)
			if isMissed && r.meetsChoice(p) {
				r.lacks[r.resources[p.pupil]]++
			}
		}
	}
}

// vacancies takes the claims to one set. It is 0 if they all fit, since the order of such sets does not matter.
func (r *registrar) vacancies(claims []place) int {
	section := r.sections[claims[0].section]
	if section == none {
		return 0
	}
	free := r.after.View.Sections[section].Places - len(r.rolls[section].Pupils)
	if free >= len(claims) {
		return 0
	}
	return free
}

// byNeed puts first the pupils who lack most already, and then those with the fewest reserves to fall back on.
func (r *registrar) byNeed(a, b place) int {
	first, second := r.resources[a.pupil], r.resources[b.pupil]
	reserves := func(pupil xhstt.ResourceIndex) int {
		return len(collect.Where(r.options[pupil], func(o view.Option) bool { return o.IsReserve }))
	}
	return cmp.Or(r.lacks[second]-r.lacks[first], reserves(first)-reserves(second))
}

func (r *registrar) meetsChoice(p place) bool {
	option, isWanted := r.optionFor(p)
	return isWanted && !option.IsReserve
}

// optionFor returns the later one that a place would meet.
func (r *registrar) optionFor(p place) (option view.Option, exists bool) {
	for _, option := range r.options[r.resources[p.pupil]] {
		if slices.Contains(option.Sections, r.sections[p.section]) {
			return option, true
		}
	}
	return view.Option{}, false
}

func (r *registrar) turnOf(p place) int {
	option, _ := r.optionFor(p)
	return slices.Index([]bool{p.isPinned && !option.IsReserve, !option.IsReserve, p.isPinned, true}, true)
}

func (r *registrar) has(pupil xhstt.ResourceIndex, option view.Option) bool {
	return slices.ContainsFunc(option.Sections, func(s view.SectionIndex) bool { return slices.Contains(r.rolls[s].Pupils, pupil) })
}

// admit says why it cannot, if it cannot, and whether the pupil then misses the subject.
func (r *registrar) admit(p place) (reason string, isMissed bool) {
	pupil, section := r.resources[p.pupil], r.sections[p.section]
	option, isWanted := r.optionFor(p)
	chosen := collect.Where(r.options[pupil], func(o view.Option) bool { return !o.IsReserve })
	held := collect.Where(r.options[pupil], func(o view.Option) bool { return r.has(pupil, o) })
	switch {
	case pupil == none:
		return "no longer at the school", false
	case section == none:
		return "the set is gone", true
	case !isWanted:
		return "its subject is no longer chosen", false
	case slices.Contains(r.rolls[section].Pupils, pupil): // two sets have become one
		return "", false
	case r.has(pupil, option):
		return "another set now has the same subject", false
	case option.IsReserve && len(held) >= len(chosen):
		return "the reserve is no longer needed", false
	case len(r.rolls[section].Pupils) >= r.after.View.Sections[section].Places:
		return "the set now has " + words.Plural(r.after.View.Sections[section].Places, "place"), true
	}
	roll := &r.rolls[section]
	roll.Pupils = append(roll.Pupils, pupil)
	if p.isPinned {
		roll.Pinned = append(roll.Pinned, pupil)
	}
	return "", false
}

// keepOut bars the subject's new sets too.
func (r *registrar) keepOut(p place) {
	pupil := r.resources[p.pupil]
	if option, isWanted := r.optionFor(p); isWanted && !r.has(pupil, option) {
		for _, s := range option.Sections {
			r.rolls[s].KeptOut = append(r.rolls[s].KeptOut, pupil)
		}
	}
}

func (r *registrar) losePlace(p place, reason string, isMissed bool) {
	title := r.before.View.Sections[p.section].Title
	at := slices.IndexFunc(r.LostPlaces, func(l LostPlaces) bool { return l.Set == title && l.Reason == reason })
	if at < 0 {
		at, r.LostPlaces = len(r.LostPlaces), append(r.LostPlaces, LostPlaces{Set: title, Reason: reason, IsMissed: isMissed})
	}
	r.LostPlaces[at].Pupils = append(r.LostPlaces[at].Pupils, r.before.View.Resources[p.pupil].Name)
}
